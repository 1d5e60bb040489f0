// The sandbox has no files or processes. Code that uses them can be checked, but running it is unsupported.

fn no_files() -> ! { unsupported("files") }
fn no_processes() -> ! { unsupported("processes") }

// A part that is nothing but a slash kept it, and so gave two.
fn joined(folder: str, rest: str) -> str {
    let folder_length = length_of(&folder), rest_length = length_of(&rest);
    let end = if folder_length > 1u && str::ends_with(folder, "/") { folder_length - 1u } else { folder_length };
    let start = if rest_length > 1u && str::starts_with(rest, "/") { 1u } else { 0u };
    str::part(folder, 0u, end) + "/" + str::part(rest, start, rest_length)
}

fn list_dir(_folder: str) -> ~[str] { no_files() }
fn make_absolute(name: str) -> str { if name[0] == '/' as u8 { name } else { no_files() } }
fn getcwd() -> str { no_files() }

#[cfg(since = "2012-01")]
mod folders {
    fn path_exists(_name: str) -> bool { no_files() }
    fn path_is_dir(_name: str) -> bool { no_files() }
    fn make_dir(_name: str, _mode: i32) -> bool { no_files() }
    fn remove_dir(_name: str) -> bool { no_files() }
    fn change_dir(_name: str) -> bool { no_files() }

    fn homedir() -> option<str> {
        let home = environment::variable("HOME");
        if home == some("") { none } else { home }
    }
}
