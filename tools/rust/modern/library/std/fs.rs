// Files in the sandbox's folder, which `sys::folder` keeps. There are no symbolic links and no permissions.

mod directory;
mod file;
mod metadata;

pub use self::directory::{
    DirBuilder, DirEntry, ReadDir, create_dir, create_dir_all, read_dir, remove_dir, remove_dir_all,
};
pub use self::file::{File, OpenOptions};
pub use self::metadata::{FileType, Metadata, Permissions};

use crate::io::{self, Error, ErrorKind, Read, Result, Write};
use crate::path::{Path, PathBuf};
use crate::sys::folder::{self, fail};

pub fn read<P: AsRef<Path>>(path: P) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.read_to_end(&mut bytes)?;
    Ok(bytes)
}

pub fn read_to_string<P: AsRef<Path>>(path: P) -> Result<String> {
    io::read_to_string(File::open(path)?)
}

pub fn write<P: AsRef<Path>, C: AsRef<[u8]>>(path: P, contents: C) -> Result<()> {
    File::create(path)?.write_all(contents.as_ref())
}

pub fn copy<P: AsRef<Path>, Q: AsRef<Path>>(from: P, to: Q) -> Result<u64> {
    let mut source = File::open(from)?;
    if !source.metadata()?.is_file() {
        return Err(Error::with_message(
            ErrorKind::InvalidInput,
            "the source path is neither a regular file nor a symlink to a regular file",
        ));
    }
    io::copy(&mut source, &mut File::create(to)?)
}

pub fn metadata<P: AsRef<Path>>(path: P) -> Result<Metadata> {
    Ok(Metadata::of(folder::existing(path.as_ref())?.1))
}

pub fn symlink_metadata<P: AsRef<Path>>(path: P) -> Result<Metadata> {
    metadata(path)
}

pub fn exists<P: AsRef<Path>>(path: P) -> Result<bool> {
    match metadata(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(false),
        result => result.and(Ok(true)),
    }
}

pub fn canonicalize<P: AsRef<Path>>(path: P) -> Result<PathBuf> {
    Ok(folder::existing(path.as_ref())?.0)
}

pub fn read_link<P: AsRef<Path>>(path: P) -> Result<PathBuf> {
    folder::existing(path.as_ref())?;
    fail(folder::INVALID)
}

pub fn remove_file<P: AsRef<Path>>(path: P) -> Result<()> {
    let (path, node) = folder::existing(path.as_ref())?;
    if node.is_directory() {
        return fail(folder::IS_A_DIRECTORY);
    }
    folder::remove(&path);
    Ok(())
}

pub fn rename<P: AsRef<Path>, Q: AsRef<Path>>(from: P, to: Q) -> Result<()> {
    let ((from, node), to) = (folder::existing(from.as_ref())?, folder::resolve(to.as_ref())?);
    match folder::lookup(&to).map(|target| target.is_directory()) {
        _ if from == to => return Ok(()),
        _ if to.starts_with(&from) => return fail(folder::INVALID),
        Some(true) if !node.is_directory() => return fail(folder::IS_A_DIRECTORY),
        Some(_) if node.is_directory() => remove_dir(&to)?,
        _ => folder::remove(&to),
    }
    for (path, _) in folder::entries() {
        if let Ok(rest) = path.strip_prefix(&from) {
            *path = to.components().chain(rest.components()).collect();
        }
    }
    Ok(())
}

pub fn hard_link<P: AsRef<Path>, Q: AsRef<Path>>(original: P, link: Q) -> Result<()> {
    let ((_, node), link) = (folder::existing(original.as_ref())?, folder::resolve(link.as_ref())?);
    if folder::lookup(&link).is_some() {
        return fail(folder::EXISTS);
    }
    if node.is_directory() {
        return fail(folder::NOT_PERMITTED);
    }
    folder::entries().push((link, node));
    Ok(())
}

unsupported_functions! {
    "file permissions";
    pub fn set_permissions[P: AsRef<Path>](path: P, perm: Permissions) -> Result<()>;
}

impl Path {
    pub fn metadata(&self) -> Result<Metadata> {
        metadata(self)
    }

    pub fn symlink_metadata(&self) -> Result<Metadata> {
        metadata(self)
    }

    pub fn canonicalize(&self) -> Result<PathBuf> {
        canonicalize(self)
    }

    pub fn read_link(&self) -> Result<PathBuf> {
        read_link(self)
    }

    pub fn read_dir(&self) -> Result<ReadDir> {
        read_dir(self)
    }

    pub fn exists(&self) -> bool {
        metadata(self).is_ok()
    }

    pub fn try_exists(&self) -> Result<bool> {
        exists(self)
    }

    pub fn is_file(&self) -> bool {
        metadata(self).is_ok_and(|metadata| metadata.is_file())
    }

    pub fn is_dir(&self) -> bool {
        metadata(self).is_ok_and(|metadata| metadata.is_dir())
    }

    pub fn is_symlink(&self) -> bool {
        metadata(self).is_ok_and(|metadata| metadata.is_symlink())
    }
}
