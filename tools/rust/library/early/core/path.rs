#[lacks(consts, normalize, splitext)];

type path = str;

fn path_sep() -> str { "/" }
fn path_is_absolute(whole: path) -> bool { whole[0] == '/' as u8 }
fn split(whole: path) -> ~[path] { str::split_char_nonempty(whole, '/') }
fn dirname(whole: path) -> path { option::fold(str::rfind_char(whole, '/'), ".", |cut| str::slice(whole, 0u, cut)) }
fn basename(whole: path) -> path { vec::last(str::split_char(whole, '/')) }

fn connect(folder: path, rest: path) -> path {
    let left = if str::ends_with(folder, "/") { folder } else { folder + "/" };
    left + (if str::starts_with(rest, "/") { str::slice(rest, 1u, str::len(rest)) } else { rest })
}

fn connect_many(parts: ~[path]) -> path { vec::folded(parts[0], vec::tail(parts), |left, rest| connect(left, rest)) }
