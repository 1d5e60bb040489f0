// The sandbox's folder, kept in memory. Operations fail with the error numbers that Linux gives.

use super::host_list;
use crate::ffi::{OsStr, OsString};
use crate::io::{Error, Result};
use crate::path::{Component, Path, PathBuf};
use crate::time::SystemTime;
use core::intrinsics::{HostList, unsupported};

const ROOT: &str = "/sandbox";
// It starts empty in each run.
const TEMPORARY: &str = "/tmp";

pub const NOT_PERMITTED: i32 = 1;
pub const NO_ENTRY: i32 = 2;
pub const BAD_DESCRIPTOR: i32 = 9;
pub const EXISTS: i32 = 17;
pub const NOT_A_DIRECTORY: i32 = 20;
pub const IS_A_DIRECTORY: i32 = 21;
pub const INVALID: i32 = 22;
pub const NOT_EMPTY: i32 = 39;

pub fn fail<T>(code: i32) -> Result<T> {
    Err(Error::from_system(code))
}

pub struct Content {
    pub is_directory: bool,
    pub bytes: Vec<u8>,
    pub created: SystemTime,
    pub modified: SystemTime,
}

// A file or directory. It is never freed, because an open file outlives its name.
#[derive(Clone, Copy)]
pub struct Node(*mut Content);

unsafe impl Send for Node {}
unsafe impl Sync for Node {}

impl Node {
    fn new(is_directory: bool) -> Node {
        let now = SystemTime::now();
        Node(Box::into_raw(Box::new(Content { is_directory, bytes: Vec::new(), created: now, modified: now })))
    }

    pub fn content(self) -> &'static mut Content {
        unsafe { &mut *self.0 }
    }

    pub fn is_directory(self) -> bool {
        self.content().is_directory
    }
}

// Each node is listed with its absolute path, which has no `.` or `..` in it.
static mut ENTRIES: Vec<(PathBuf, Node)> = Vec::new();
static mut WORKING_DIRECTORY: Option<PathBuf> = None;

pub fn working_directory() -> &'static mut PathBuf {
    unsafe { &mut *&raw mut WORKING_DIRECTORY }.get_or_insert_with(|| PathBuf::from(ROOT))
}

pub fn entries() -> &'static mut Vec<(PathBuf, Node)> {
    let entries = unsafe { &mut *&raw mut ENTRIES };
    if entries.is_empty() {
        entries.push((PathBuf::from(ROOT), Node::new(true)));
        entries.push((PathBuf::from(TEMPORARY), Node::new(true)));
        load_host_files();
    }
    entries
}

fn load_host_files() {
    for (name, bytes) in host_list(HostList::FilePaths).into_iter().zip(host_list(HostList::FileContents)) {
        let mut path = PathBuf::from(ROOT);
        for component in Path::new(OsStr::from_bytes(&name)).components() {
            if lookup(&path).is_none() {
                add(path.clone(), true);
            }
            if let Component::Normal(name) = component {
                path.push(name);
            }
        }
        add(path, false).content().bytes = bytes;
    }
}

pub fn lookup(path: &Path) -> Option<Node> {
    for (name, node) in entries() {
        if name.as_os_str().0 == path.as_os_str().0 {
            return Some(*node);
        }
    }
    None
}

pub fn add(path: PathBuf, is_directory: bool) -> Node {
    let node = Node::new(is_directory);
    entries().push((path, node));
    node
}

fn require_directory(path: &Path) -> Result<()> {
    match lookup(path) {
        // The way to the sandbox leads through the root.
        None if path.as_os_str().len() == 1 => Ok(()),
        None => fail(NO_ENTRY),
        Some(node) if node.is_directory() => Ok(()),
        Some(_) => fail(NOT_A_DIRECTORY),
    }
}

fn require_inside(path: &Path) {
    if !path.starts_with(ROOT) && !path.starts_with(TEMPORARY) {
        unsupported("paths outside the example's folder");
    }
}

// Gives the absolute form of a path. All but its last component must exist.
pub fn resolve(path: &Path) -> Result<PathBuf> {
    if path.as_os_str().is_empty() {
        return fail(NO_ENTRY);
    }
    let mut resolved = working_directory().clone();
    for component in path.components() {
        if let Component::RootDir = component {
            resolved = PathBuf::from("/");
            continue;
        }
        require_directory(&resolved)?;
        match component {
            Component::Normal(name) => resolved.push(name),
            Component::ParentDir => drop(resolved.pop()),
            _ => {}
        }
        require_inside(&resolved);
    }
    require_inside(&resolved);
    Ok(resolved)
}

pub fn existing(path: &Path) -> Result<(PathBuf, Node)> {
    let path = resolve(path)?;
    match lookup(&path) {
        Some(node) => Ok((path, node)),
        None => fail(NO_ENTRY),
    }
}

pub fn existing_directory(path: &Path) -> Result<PathBuf> {
    let path = resolve(path)?;
    require_directory(&path)?;
    Ok(path)
}

pub fn children(directory: &Path) -> Vec<(OsString, Node)> {
    if *directory == *TEMPORARY {
        unsupported("listing the machine's temporary directory");
    }
    let inside = entries().iter().filter(|(path, _)| path.parent() == Some(directory));
    inside.filter_map(|(path, node)| Some((path.file_name()?.to_os_string(), *node))).collect()
}

// Removes a node with all that is below it.
pub fn remove(path: &Path) {
    if *path == *ROOT || *path == *TEMPORARY {
        unsupported("removing the example's folder or the temporary directory");
    }
    entries().retain(|(name, _)| !name.starts_with(path));
}
