use super::{FileType, Metadata};
use crate::ffi::OsString;
use crate::fmt::{self, Debug, Formatter};
use crate::io::{ErrorKind, Result};
use crate::path::{Path, PathBuf};
use crate::sys::folder::{self, Node, fail};
use crate::vec;

pub fn create_dir<P: AsRef<Path>>(path: P) -> Result<()> {
    let path = folder::resolve(path.as_ref())?;
    if folder::lookup(&path).is_some() {
        return fail(folder::EXISTS);
    }
    folder::add(path, true);
    Ok(())
}

pub fn create_dir_all<P: AsRef<Path>>(path: P) -> Result<()> {
    let path = path.as_ref();
    if path.as_os_str().is_empty() || path.is_dir() {
        return Ok(());
    }
    match (create_dir(path), path.parent()) {
        (Err(error), Some(parent)) if error.kind() == ErrorKind::NotFound => {
            create_dir_all(parent).and_then(|()| create_dir(path))
        }
        (result, _) => result,
    }
}

pub fn remove_dir<P: AsRef<Path>>(path: P) -> Result<()> {
    if read_dir(&path)?.next().is_some() { fail(folder::NOT_EMPTY) } else { remove_dir_all(path) }
}

pub fn remove_dir_all<P: AsRef<Path>>(path: P) -> Result<()> {
    folder::remove(&folder::existing_directory(path.as_ref())?);
    Ok(())
}

pub fn read_dir<P: AsRef<Path>>(path: P) -> Result<ReadDir> {
    let children = folder::children(&folder::existing_directory(path.as_ref())?).into_iter();
    Ok(ReadDir { path: path.as_ref().to_path_buf(), children })
}

#[derive(Debug)]
pub struct DirBuilder {
    recursive: bool,
}

impl DirBuilder {
    pub fn new() -> DirBuilder {
        DirBuilder { recursive: false }
    }

    pub fn recursive(&mut self, recursive: bool) -> &mut Self {
        self.recursive = recursive;
        self
    }

    pub fn create<P: AsRef<Path>>(&self, path: P) -> Result<()> {
        if self.recursive { create_dir_all(path) } else { create_dir(path) }
    }
}

pub struct ReadDir {
    path: PathBuf,
    children: vec::IntoIter<(OsString, Node)>,
}

impl Iterator for ReadDir {
    type Item = Result<DirEntry>;

    fn next(&mut self) -> Option<Result<DirEntry>> {
        let (name, node) = self.children.next()?;
        Some(Ok(DirEntry { path: self.path.join(&name), name, node }))
    }
}

impl Debug for ReadDir {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ReadDir").field(&self.path).finish()
    }
}

pub struct DirEntry {
    path: PathBuf,
    name: OsString,
    node: Node,
}

impl DirEntry {
    pub fn path(&self) -> PathBuf {
        self.path.clone()
    }

    pub fn file_name(&self) -> OsString {
        self.name.clone()
    }

    pub fn metadata(&self) -> Result<Metadata> {
        Ok(Metadata::of(self.node))
    }

    pub fn file_type(&self) -> Result<FileType> {
        Ok(Metadata::of(self.node).file_type())
    }
}

impl Debug for DirEntry {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("DirEntry").field(&self.path).finish()
    }
}
