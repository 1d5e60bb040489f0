use crate::io::Result;
use crate::sys::folder::Node;
use crate::time::SystemTime;

#[derive(Clone, Debug)]
pub struct Metadata {
    file_type: FileType,
    len: u64,
    modified: SystemTime,
    created: SystemTime,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FileType {
    is_dir: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Permissions {
    readonly: bool,
}

impl Metadata {
    pub(super) fn of(node: Node) -> Metadata {
        let content = node.content();
        Metadata {
            file_type: FileType { is_dir: content.is_directory },
            len: content.bytes.len() as u64,
            modified: content.modified,
            created: content.created,
        }
    }

    pub fn file_type(&self) -> FileType {
        self.file_type
    }

    pub fn is_dir(&self) -> bool {
        self.file_type.is_dir()
    }

    pub fn is_file(&self) -> bool {
        self.file_type.is_file()
    }

    pub fn is_symlink(&self) -> bool {
        self.file_type.is_symlink()
    }

    pub fn len(&self) -> u64 {
        self.len
    }

    pub fn permissions(&self) -> Permissions {
        Permissions { readonly: false }
    }

    pub fn modified(&self) -> Result<SystemTime> {
        Ok(self.modified)
    }

    pub fn accessed(&self) -> Result<SystemTime> {
        Ok(self.modified)
    }

    pub fn created(&self) -> Result<SystemTime> {
        Ok(self.created)
    }
}

impl FileType {
    pub fn is_dir(&self) -> bool {
        self.is_dir
    }

    pub fn is_file(&self) -> bool {
        !self.is_dir
    }

    pub fn is_symlink(&self) -> bool {
        false
    }
}

impl Permissions {
    pub fn readonly(&self) -> bool {
        self.readonly
    }

    pub fn set_readonly(&mut self, readonly: bool) {
        self.readonly = readonly;
    }
}
