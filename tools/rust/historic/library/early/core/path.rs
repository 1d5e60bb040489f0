#[lacks(splitext)];

type path = str;

mod consts {
    const path_sep: char = '/';
    const alt_path_sep: char = '/';
}

fn path_sep() -> str { "/" }
fn path_is_absolute(whole: path) -> bool { whole[0] == '/' as u8 }
fn split(whole: path) -> ~[path] { str::split_char_nonempty(whole, '/') }
fn dirname(whole: path) -> path { option::fold(str::rfind_char(whole, '/'), ".", |cut| str::slice(whole, 0u, cut)) }
fn basename(whole: path) -> path { vec::last(str::split_char(whole, '/')) }

fn connect(folder: path, rest: path) -> path { files::joined(folder, rest) }

fn connect_many(parts: ~[path]) -> path { vec::folded(parts[0], vec::tail(parts), |left, rest| connect(left, rest)) }

fn normalize(whole: path) -> path {
    let mut names = ~[];
    for split(whole).each |name| {
        if name == ".." && names.is_empty() { unsupported("normalising a path that climbs above its start"); }
        if name == ".." { vec::pop(names); } else if name != "." { vec::push(names, name); }
    }
    let start = if path_is_absolute(whole) { "/" } else { "" }, end = if whole.ends_with("/") { "/" } else { "" };
    let plain = start + str::connect(names, "/") + end;
    if plain.is_empty() { "." } else { plain }
}
