// Paths as on Linux. `components` takes them apart, and the methods that ask the file system are in `fs`.

mod components;
mod traits;

pub use self::components::{Ancestors, Component, Components, Iter, Prefix, PrefixComponent};
pub use self::traits::Display;

use crate::borrow::Cow;
use crate::collections::TryReserveError;
use crate::ffi::{OsStr, OsString};
use crate::{env, io};
use core::intrinsics::transmute;

pub const MAIN_SEPARATOR: char = '/';
pub const MAIN_SEPARATOR_STR: &str = "/";

pub fn is_separator(c: char) -> bool {
    c == MAIN_SEPARATOR
}

#[repr(transparent)]
pub struct Path(OsStr);

#[derive(Clone, Default)]
#[repr(transparent)]
pub struct PathBuf(OsString);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StripPrefixError(());

error_messages!([] StripPrefixError, |_| "prefix not found";);

// A dot at the start of a name does not begin an extension.
fn split_extension(name: &OsStr) -> (&OsStr, Option<&OsStr>) {
    match name.0.iter().rposition(|byte| *byte == b'.') {
        None | Some(0) => (name, None),
        Some(dot) => (OsStr::from_bytes(&name.0[..dot]), Some(OsStr::from_bytes(&name.0[dot + 1..]))),
    }
}

impl Path {
    pub fn new<S: AsRef<OsStr> + ?Sized>(s: &S) -> &Path {
        Path::from_bytes(&OsStr::new(s).0)
    }

    fn from_bytes(bytes: &[u8]) -> &Path {
        unsafe { transmute(bytes) }
    }

    fn bytes(&self) -> &[u8] {
        &self.0.0
    }

    pub fn as_os_str(&self) -> &OsStr {
        &self.0
    }

    pub fn as_mut_os_str(&mut self) -> &mut OsStr {
        &mut self.0
    }

    pub fn to_str(&self) -> Option<&str> {
        self.0.to_str()
    }

    pub fn to_string_lossy(&self) -> Cow<'_, str> {
        self.0.to_string_lossy()
    }

    pub fn to_path_buf(&self) -> PathBuf {
        PathBuf(self.0.to_os_string())
    }

    pub fn into_path_buf(self: Box<Self>) -> PathBuf {
        PathBuf(unsafe { transmute::<Box<Path>, Box<OsStr>>(self) }.into_os_string())
    }

    pub fn has_root(&self) -> bool {
        matches!(self.bytes(), [b'/', ..])
    }

    pub fn is_absolute(&self) -> bool {
        self.has_root()
    }

    pub fn is_relative(&self) -> bool {
        !self.has_root()
    }

    pub fn parent(&self) -> Option<&Path> {
        let mut components = self.components();
        match components.next_back()? {
            Component::RootDir => None,
            _ => Some(components.as_path()),
        }
    }

    pub fn file_name(&self) -> Option<&OsStr> {
        match self.components().next_back()? {
            Component::Normal(name) => Some(name),
            _ => None,
        }
    }

    pub fn file_stem(&self) -> Option<&OsStr> {
        Some(split_extension(self.file_name()?).0)
    }

    pub fn extension(&self) -> Option<&OsStr> {
        split_extension(self.file_name()?).1
    }

    pub fn file_prefix(&self) -> Option<&OsStr> {
        let name = &self.file_name()?.0;
        Some(OsStr::from_bytes(&name[..1 + name[1..].iter().take_while(|byte| **byte != b'.').count()]))
    }

    pub fn strip_prefix<P: AsRef<Path>>(&self, base: P) -> Result<&Path, StripPrefixError> {
        let mut rest = self.components();
        if base.as_ref().components().all(|component| rest.next() == Some(component)) {
            Ok(rest.as_path())
        } else {
            Err(StripPrefixError(()))
        }
    }

    pub fn starts_with<P: AsRef<Path>>(&self, base: P) -> bool {
        self.strip_prefix(base).is_ok()
    }

    pub fn ends_with<P: AsRef<Path>>(&self, child: P) -> bool {
        let mut rest = self.components();
        child.as_ref().components().rev().all(|component| rest.next_back() == Some(component))
    }

    pub fn join<P: AsRef<Path>>(&self, path: P) -> PathBuf {
        let mut joined = self.to_path_buf();
        joined.push(path);
        joined
    }

    pub fn with_file_name<S: AsRef<OsStr>>(&self, file_name: S) -> PathBuf {
        let mut changed = self.to_path_buf();
        changed.set_file_name(file_name);
        changed
    }

    pub fn with_extension<S: AsRef<OsStr>>(&self, extension: S) -> PathBuf {
        let mut changed = self.to_path_buf();
        changed.set_extension(extension);
        changed
    }

    pub fn with_added_extension<S: AsRef<OsStr>>(&self, extension: S) -> PathBuf {
        let mut changed = self.to_path_buf();
        changed.add_extension(extension);
        changed
    }
}

impl PathBuf {
    pub const fn new() -> PathBuf {
        PathBuf(OsString::new())
    }

    pub fn with_capacity(capacity: usize) -> PathBuf {
        PathBuf(OsString::with_capacity(capacity))
    }

    pub fn as_path(&self) -> &Path {
        Path::from_bytes(&self.0.0)
    }

    pub fn as_mut_os_string(&mut self) -> &mut OsString {
        &mut self.0
    }

    pub fn into_os_string(self) -> OsString {
        self.0
    }

    pub fn into_boxed_path(self) -> Box<Path> {
        unsafe { transmute(self.0.into_boxed_os_str()) }
    }

    pub fn leak<'a>(self) -> &'a mut Path {
        unsafe { transmute(self.0.leak()) }
    }

    pub fn push<P: AsRef<Path>>(&mut self, path: P) {
        let path = path.as_ref();
        if path.has_root() {
            self.clear();
        } else if !matches!(self.bytes(), [] | [.., b'/']) {
            self.0.0.push(b'/');
        }
        self.0.0.extend_from_slice(path.bytes());
    }

    pub fn pop(&mut self) -> bool {
        let Some(len) = self.parent().map(|parent| parent.bytes().len()) else { return false };
        self.0.0.truncate(len);
        true
    }

    pub fn set_file_name<S: AsRef<OsStr>>(&mut self, file_name: S) {
        if self.file_name().is_some() {
            self.pop();
        }
        self.push(file_name.as_ref());
    }

    // Puts an extension in place of all that follows the part of the path that `kept` picks.
    fn put_extension(&mut self, kept: fn(&Path) -> Option<&OsStr>, extension: &OsStr) -> bool {
        assert!(!extension.0.contains(&b'/'), "extension cannot contain path separators: {extension:?}");
        let Some(kept) = kept(self) else { return false };
        let end = kept.0.as_ptr() as usize + kept.len() - self.bytes().as_ptr() as usize;
        self.0.0.truncate(end);
        if !extension.is_empty() {
            self.0.push(".");
            self.0.push(extension);
        }
        true
    }

    pub fn set_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool {
        self.put_extension(Path::file_stem, extension.as_ref())
    }

    pub fn add_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool {
        self.put_extension(Path::file_name, extension.as_ref())
    }
    capacity_methods!();
}

pub fn absolute<P: AsRef<Path>>(path: P) -> io::Result<PathBuf> {
    let path = path.as_ref();
    if path.bytes().is_empty() {
        return Err(io::Error::with_message(io::ErrorKind::InvalidInput, "cannot make an empty path absolute"));
    }
    let mut absolute: PathBuf = env::current_dir()?.join(path).components().collect();
    if let [.., b'/'] = path.bytes() {
        absolute.push("");
    }
    Ok(absolute)
}
