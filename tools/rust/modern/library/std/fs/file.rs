use super::{Metadata, Permissions};
use crate::cell::Cell;
use crate::fmt::{self, Debug, Formatter};
use crate::io::{self, Error, ErrorKind, IsTerminal, Read, Result, Seek, SeekFrom, Write};
use crate::panic::RefUnwindSafe;
use crate::path::{Path, PathBuf};
use crate::sync::Arc;
use crate::sys::folder::{self, Node, fail};
use crate::time::SystemTime;

#[derive(Clone, Debug)]
pub struct OpenOptions {
    read: bool,
    write: bool,
    append: bool,
    truncate: bool,
    create: bool,
    create_new: bool,
}

macro_rules! setters {
    ($($name:ident)*) => {$(
        pub fn $name(&mut self, $name: bool) -> &mut Self {
            self.$name = $name;
            self
        }
    )*};
}

impl OpenOptions {
    pub fn new() -> Self {
        OpenOptions { read: false, write: false, append: false, truncate: false, create: false, create_new: false }
    }
    setters!(read write append truncate create create_new);

    pub fn open<P: AsRef<Path>>(&self, path: P) -> Result<File> {
        self.open_path(path.as_ref())
    }

    fn writes(&self) -> bool {
        self.write || self.append
    }

    fn check(&self) -> Result<()> {
        let changes_file = self.truncate || self.create || self.create_new;
        let message = if !self.writes() && changes_file || self.append && self.truncate && !self.create_new {
            "creating or truncating a file requires write or append access"
        } else if !self.writes() && !self.read {
            "must specify at least one of read, write, or append access"
        } else {
            return Ok(());
        };
        Err(Error::new(ErrorKind::InvalidInput, message))
    }

    fn open_path(&self, path: &Path) -> Result<File> {
        self.check()?;
        let path = folder::resolve(path)?;
        let node = match folder::lookup(&path) {
            Some(_) if self.create_new => return fail(folder::EXISTS),
            Some(node) if node.is_directory() && self.writes() => return fail(folder::IS_A_DIRECTORY),
            Some(node) => node,
            None if self.create || self.create_new => folder::add(path.clone(), false),
            None => return fail(folder::NO_ENTRY),
        };
        if self.truncate {
            node.content().bytes.clear();
        }
        Ok(File(Arc::new(Opened { node, path, options: self.clone(), position: Cell::new(0) })))
    }
}

// Clones of a file share this, and so its position.
struct Opened {
    node: Node,
    path: PathBuf,
    options: OpenOptions,
    position: Cell<usize>,
}

unsafe impl Sync for Opened {}
impl RefUnwindSafe for Opened {}

impl Opened {
    fn read(&self, buf: &mut [u8]) -> Result<usize> {
        if self.node.is_directory() {
            return fail(folder::IS_A_DIRECTORY);
        }
        if !self.options.read {
            return fail(folder::BAD_DESCRIPTOR);
        }
        let bytes = &self.node.content().bytes;
        let count = (&bytes[self.position.get().min(bytes.len())..]).read(buf)?;
        self.position.set(self.position.get() + count);
        Ok(count)
    }

    fn write(&self, buf: &[u8]) -> Result<usize> {
        if !self.options.writes() {
            return fail(folder::BAD_DESCRIPTOR);
        }
        let content = self.node.content();
        let start = if self.options.append { content.bytes.len() } else { self.position.get() };
        self.position.set(start + io::write_at(&mut content.bytes, start, buf));
        content.modified = SystemTime::now();
        Ok(buf.len())
    }

    fn seek(&self, pos: SeekFrom) -> Result<u64> {
        let len = self.node.content().bytes.len() as u64;
        let Some(target) = pos.target(self.position.get() as u64, len) else { return fail(folder::INVALID) };
        self.position.set(target as usize);
        Ok(target)
    }
}

pub struct File(Arc<Opened>);

impl File {
    pub fn open<P: AsRef<Path>>(path: P) -> Result<File> {
        OpenOptions::new().read(true).open(path)
    }

    pub fn create<P: AsRef<Path>>(path: P) -> Result<File> {
        OpenOptions::new().write(true).create(true).truncate(true).open(path)
    }

    pub fn create_new<P: AsRef<Path>>(path: P) -> Result<File> {
        OpenOptions::new().read(true).write(true).create_new(true).open(path)
    }

    pub fn options() -> OpenOptions {
        OpenOptions::new()
    }

    fn opened(&self) -> &Opened {
        &self.0
    }

    pub fn sync_all(&self) -> Result<()> {
        Ok(())
    }

    pub fn sync_data(&self) -> Result<()> {
        Ok(())
    }

    pub fn set_len(&self, size: u64) -> Result<()> {
        if !self.0.options.writes() {
            return fail(folder::INVALID);
        }
        self.0.node.content().bytes.resize(size as usize, 0);
        Ok(())
    }

    pub fn metadata(&self) -> Result<Metadata> {
        Ok(Metadata::of(self.0.node))
    }

    pub fn try_clone(&self) -> Result<File> {
        Ok(File(self.0.clone()))
    }

    pub fn set_modified(&self, time: SystemTime) -> Result<()> {
        self.0.node.content().modified = time;
        Ok(())
    }
    unsupported_functions! {
        "file permissions and locks";
        pub fn set_permissions[](&self, perm: Permissions) -> Result<()>;
        pub fn lock[](&self) -> Result<()>;
        pub fn lock_shared[](&self) -> Result<()>;
        pub fn unlock[](&self) -> Result<()>;
    }
}

macro_rules! stream {
    ($file:ty) => {
        impl Read for $file {
            fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
                self.opened().read(buf)
            }
        }

        impl Write for $file {
            fn write(&mut self, buf: &[u8]) -> Result<usize> {
                self.opened().write(buf)
            }

            fn flush(&mut self) -> Result<()> {
                Ok(())
            }
        }

        impl Seek for $file {
            fn seek(&mut self, pos: SeekFrom) -> Result<u64> {
                self.opened().seek(pos)
            }
        }
    };
}

stream!(File);
stream!(&File);
stream!(Arc<File>);

impl IsTerminal for File {}

impl Debug for File {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Opened { path, options, .. } = self.opened();
        f.debug_struct("File")
            .field("path", path)
            .field("read", &options.read)
            .field("write", &options.writes())
            .finish()
    }
}
