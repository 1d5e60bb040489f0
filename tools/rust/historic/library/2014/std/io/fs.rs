//! Files. Code that uses them can be checked, but running it is unsupported.

use base::intrinsics::unsupported;
use io::pipe::Descriptor;
use io::{FileAccess, FileMode, FilePermission, FileStat, IoResult, SeekStyle};

fn no_files() -> ! { unsupported("files") }

pub struct File { path: Path, descriptor: Descriptor }

impl File {
    pub fn open(_: &Path) -> IoResult<File> { no_files() }
    pub fn create(_: &Path) -> IoResult<File> { no_files() }
    pub fn open_mode(_: &Path, _: FileMode, _: FileAccess) -> IoResult<File> { no_files() }
    pub fn path<'a>(&'a self) -> &'a Path { &self.path }
    pub fn fsync(&mut self) -> IoResult<()> { no_files() }
    pub fn datasync(&mut self) -> IoResult<()> { no_files() }
    pub fn truncate(&mut self, _: i64) -> IoResult<()> { no_files() }
    pub fn eof(&self) -> bool { no_files() }
}

impl Reader for File {
    fn read(&mut self, _: &mut [u8]) -> IoResult<uint> { no_files() }
}

impl Writer for File {
    fn write(&mut self, _: &[u8]) -> IoResult<()> { no_files() }
}

impl Seek for File {
    fn tell(&self) -> IoResult<u64> { no_files() }
    fn seek(&mut self, _: i64, _: SeekStyle) -> IoResult<()> { no_files() }
}

impl Path {
    pub fn stat(&self) -> IoResult<FileStat> { no_files() }
    pub fn lstat(&self) -> IoResult<FileStat> { no_files() }
    pub fn exists(&self) -> bool { no_files() }
    pub fn is_file(&self) -> bool { no_files() }
    pub fn is_dir(&self) -> bool { no_files() }
}

pub fn copy(_: &Path, _: &Path) -> IoResult<()> { no_files() }
pub fn link(_: &Path, _: &Path) -> IoResult<()> { no_files() }
pub fn readdir(_: &Path) -> IoResult<Vec<Path>> { no_files() }
pub fn readlink(_: &Path) -> IoResult<Path> { no_files() }
pub fn rename(_: &Path, _: &Path) -> IoResult<()> { no_files() }
pub fn rmdir(_: &Path) -> IoResult<()> { no_files() }
pub fn rmdir_recursive(_: &Path) -> IoResult<()> { no_files() }
pub fn symlink(_: &Path, _: &Path) -> IoResult<()> { no_files() }
pub fn unlink(_: &Path) -> IoResult<()> { no_files() }
pub fn change_file_times(_: &Path, _: u64, _: u64) -> IoResult<()> { no_files() }
pub fn chmod(_: &Path, _: FilePermission) -> IoResult<()> { no_files() }
pub fn chown(_: &Path, _: int, _: int) -> IoResult<()> { no_files() }
pub fn mkdir(_: &Path, _: FilePermission) -> IoResult<()> { no_files() }
pub fn mkdir_recursive(_: &Path, _: FilePermission) -> IoResult<()> { no_files() }
pub fn stat(_: &Path) -> IoResult<FileStat> { no_files() }
pub fn lstat(_: &Path) -> IoResult<FileStat> { no_files() }
pub fn walk_dir(_: &Path) -> IoResult<Directories> { no_files() }

pub struct Directories { unvisited: Vec<Path> }

impl Iterator<Path> for Directories {
    fn next(&mut self) -> Option<Path> { no_files() }
}
