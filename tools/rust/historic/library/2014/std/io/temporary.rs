//! Temporary folders. Code that uses them can be checked, but running it is unsupported.

use io::fs::no_files;

#[lacks(Drop)]
pub struct TempDir { path: Path }

impl TempDir {
    pub fn new(_: &str) -> Option<TempDir> { no_files() }
    pub fn new_in(_: &Path, _: &str) -> Option<TempDir> { no_files() }
    pub fn path<'a>(&'a self) -> &'a Path { &self.path }
    pub fn unwrap(self) -> Path { self.path }
}
