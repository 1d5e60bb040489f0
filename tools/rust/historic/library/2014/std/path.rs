//! POSIX paths, which are kept in normal form: no `.`, no repeated or final `/`, and `..` only at the start.

#![lacks(GenericPathUnsafe, WindowsPath, windows)]

use base::intrinsics::{str_from_bytes, str_view_bytes};
use c_str::CString;
use fmt;
use from_str::FromStr;
use iter::{Map, Rev};
use slice::Splits;
use str::{MaybeOwned, from_utf8, from_utf8_lossy};

pub use PosixPath = self::Path;

pub mod posix {
    pub use path::{RevComponents, RevStrComponents};
    pub use path::{Components, Path, SEP, SEP_BYTE, StrComponents, is_sep, is_sep_byte};
}

pub static SEP: char = '/';
pub static SEP_BYTE: u8 = '/' as u8;

pub fn is_sep(c: char) -> bool { c == SEP }
pub fn is_sep_byte(byte: &u8) -> bool { *byte == SEP_BYTE }

pub type Components<'a> = Splits<'a, u8>;
pub type StrComponents<'a> = Map<'a, &'a [u8], Option<&'a str>, Components<'a>>;
#[deprecated = "use `Rev`"]
pub type RevComponents<'a> = Rev<Components<'a>>;
#[deprecated = "use `Rev`"]
pub type RevStrComponents<'a> = Rev<StrComponents<'a>>;

#[lacks(container_into_owned_bytes, is_str)]
pub trait BytesContainer {
    fn container_as_bytes<'a>(&'a self) -> &'a [u8];
    fn container_as_str<'a>(&'a self) -> Option<&'a str> { from_utf8(self.container_as_bytes()) }
}

macro_rules! containers(($($Container:ty, |$container:ident| $bytes:expr;)*) => ($(
    impl<'a> BytesContainer for $Container {
        fn container_as_bytes<'b>(&'b self) -> &'b [u8] { let $container = self; $bytes }
    }
)*))

containers!(
    &'a str, |text| text.as_bytes();
    ~str, |text| text.as_bytes();
    StrBuf, |text| text.as_bytes();
    MaybeOwned<'a>, |text| text.as_slice().as_bytes();
    &'a [u8], |bytes| *bytes;
    ~[u8], |bytes| bytes.as_slice();
    Vec<u8>, |bytes| bytes.as_slice();
    CString, |text| text.as_bytes_no_nul();
    Path, |path| path.as_vec();
    &'a Path, |path| path.as_vec();
)

/// `text` need not be UTF-8.
#[deriving(Clone, Eq, TotalEq, Hash)]
pub struct Path { text: ~str }

fn normalized(text: &str) -> Path {
    let is_absolute = text.starts_with("/");
    let mut names: Vec<&str> = Vec::new();
    for name in text.split('/').filter(|name| *name != "" && *name != ".") {
        let can_go_up = is_absolute || names.last().map_or(false, |last| *last != "..");
        if name == ".." && can_go_up { names.pop(); } else { names.push(name); }
    }
    let start = if is_absolute { "/" } else if names.is_empty() { "." } else { "" };
    Path { text: start + names.connect("/") }
}

fn text_of<T: BytesContainer>(path: &T) -> ~str {
    if path.container_as_bytes().contains(&0) { ::rt::fail_assertion("!contains_nul(&path)") }
    str_from_bytes(path.container_as_bytes())
}

impl Path {
    pub fn new<T: BytesContainer>(path: T) -> Path { normalized(text_of(&path)) }

    pub fn new_opt<T: BytesContainer>(path: T) -> Option<Path> {
        if path.container_as_bytes().contains(&0) { None } else { Some(Path::new(path)) }
    }

    pub fn components<'a>(&'a self) -> Components<'a> {
        let relative = self.text.trim_left_chars('/').as_bytes();
        let mut components = relative.split(|byte| is_sep_byte(byte));
        if relative.is_empty() { components.next(); }
        components
    }

    pub fn str_components<'a>(&'a self) -> StrComponents<'a> { self.components().map(|name| from_utf8(name)) }

    #[deprecated = "use `.rev()`"]
    pub fn rev_components<'a>(&'a self) -> Rev<Components<'a>> { self.components().rev() }

    #[deprecated = "use `.rev()`"]
    pub fn rev_str_components<'a>(&'a self) -> Rev<StrComponents<'a>> { self.str_components().rev() }

    fn names<'a>(&'a self) -> Vec<&'a str> { self.text.split('/').filter(|name| *name != "" && *name != ".").collect() }

    /// The directory and the file name.
    fn halves<'a>(&'a self) -> (&'a str, Option<&'a str>) {
        let text = self.text.as_slice();
        let (directory, name) = match text.bytes().rposition(|byte| byte == SEP_BYTE) {
            Some(0) => ("/", text.slice_from(1)),
            Some(index) => (text.slice_to(index), text.slice_from(index + 1)),
            None => (".", text)
        };
        if name == "" || name == "." || name == ".." { (text, None) } else { (directory, Some(name)) }
    }

    /// The stem and the extension of the file name.
    fn name_parts<'a>(&'a self) -> (Option<&'a [u8]>, Option<&'a [u8]>) {
        let name = match self.filename() { Some(name) => name, None => return (None, None) };
        match name.rposition_elem(&('.' as u8)) {
            Some(dot) if dot > 0 => (Some(name.slice_to(dot)), Some(name.slice_from(dot + 1))),
            _ => (Some(name), None)
        }
    }
}

#[condensed]
pub trait GenericPath: Clone {
    #[private]
    fn as_posix_path<'a>(&'a self) -> &'a Path;
    #[private]
    fn from_posix_path(path: Path) -> Self;

    fn new<T: BytesContainer>(path: T) -> Self { GenericPath::from_posix_path(Path::new(path)) }
    fn new_opt<T: BytesContainer>(path: T) -> Option<Self> { Path::new_opt(path).map(|valid| GenericPath::new(valid)) }

    fn as_vec<'a>(&'a self) -> &'a [u8] { self.as_posix_path().text.as_bytes() }
    fn as_str<'a>(&'a self) -> Option<&'a str> { from_utf8(self.as_vec()) }
    fn into_vec(self) -> Vec<u8> { Vec::from_slice(self.as_vec()) }
    fn display<'a>(&'a self) -> Display<'a, Self> { Display { bytes: self.as_vec() } }
    fn filename_display<'a>(&'a self) -> Display<'a, Self> { Display { bytes: self.filename().unwrap_or(&[]) } }

    fn dirname<'a>(&'a self) -> &'a [u8] { self.as_posix_path().halves().val0().as_bytes() }
    fn filename<'a>(&'a self) -> Option<&'a [u8]> { self.as_posix_path().halves().val1().map(|name| name.as_bytes()) }
    fn filestem<'a>(&'a self) -> Option<&'a [u8]> { self.as_posix_path().name_parts().val0() }
    fn extension<'a>(&'a self) -> Option<&'a [u8]> { self.as_posix_path().name_parts().val1() }
    fn dirname_str<'a>(&'a self) -> Option<&'a str> { from_utf8(self.dirname()) }
    fn filename_str<'a>(&'a self) -> Option<&'a str> { self.filename().and_then(|bytes| from_utf8(bytes)) }
    fn filestem_str<'a>(&'a self) -> Option<&'a str> { self.filestem().and_then(|bytes| from_utf8(bytes)) }
    fn extension_str<'a>(&'a self) -> Option<&'a str> { self.extension().and_then(|bytes| from_utf8(bytes)) }

    fn is_absolute(&self) -> bool { self.as_vec()[0] == SEP_BYTE }
    fn is_relative(&self) -> bool { !self.is_absolute() }
    fn dir_path(&self) -> Self { GenericPath::new(self.dirname()) }
    fn root_path(&self) -> Option<Self> { if self.is_absolute() { Some(GenericPath::new("/")) } else { None } }

    fn join<T: BytesContainer>(&self, path: T) -> Self {
        let added = text_of(&path);
        GenericPath::new(if added.starts_with("/") { added } else { self.as_posix_path().text + "/" + added })
    }

    fn join_many<T: BytesContainer>(&self, paths: &[T]) -> Self {
        paths.iter().fold((*self).clone(), |joined, path| joined.join(path.container_as_bytes()))
    }

    fn with_filename<T: BytesContainer>(&self, name: T) -> Self { self.dir_path().join("./" + text_of(&name)) }

    fn with_extension<T: BytesContainer>(&self, extension: T) -> Self {
        let added = text_of(&extension);
        let suffix = if added.is_empty() { added } else { "." + added };
        self.filestem().map_or((*self).clone(), |stem| self.with_filename(str_view_bytes(stem) + suffix))
    }

    fn push<T: BytesContainer>(&mut self, path: T) { *self = self.join(path); }
    fn push_many<T: BytesContainer>(&mut self, paths: &[T]) { *self = self.join_many(paths); }
    fn set_filename<T: BytesContainer>(&mut self, name: T) { *self = self.with_filename(name); }
    fn set_extension<T: BytesContainer>(&mut self, extension: T) { *self = self.with_extension(extension); }

    fn pop(&mut self) -> bool {
        let names = self.as_posix_path().names();
        if names.is_empty() { return false; }
        let start = if self.is_absolute() { "/" } else { "" };
        *self = GenericPath::new(start + names.init().connect("/"));
        true
    }

    fn is_ancestor_of(&self, other: &Self) -> bool {
        let (mine, theirs) = (self.as_posix_path().names(), other.as_posix_path().names());
        let shared = shared_length(mine.as_slice(), theirs.as_slice());
        self.is_absolute() == other.is_absolute() && !goes_up(theirs.slice_from(shared))
            && mine.slice_from(shared).iter().all(|name| *name == "..")
    }

    fn path_relative_from(&self, base: &Self) -> Option<Self> {
        if self.is_absolute() != base.is_absolute() {
            return if self.is_absolute() { Some((*self).clone()) } else { None };
        }
        let (mine, theirs) = (self.as_posix_path().names(), base.as_posix_path().names());
        let shared = shared_length(mine.as_slice(), theirs.as_slice());
        if goes_up(theirs.slice_from(shared)) { return None; }
        Some(GenericPath::new("../".repeat(theirs.len() - shared) + mine.slice_from(shared).connect("/")))
    }

    fn ends_with_path(&self, child: &Self) -> bool {
        let (mine, theirs) = (self.as_posix_path().names(), child.as_posix_path().names());
        child.is_relative() && mine.as_slice().ends_with(theirs.as_slice())
    }
}

fn shared_length(left: &[&str], right: &[&str]) -> uint {
    left.iter().zip(right.iter()).take_while(|&(a, b)| a == b).len()
}

fn goes_up(names: &[&str]) -> bool { names.starts_with([".."]) }

impl GenericPath for Path {
    fn as_posix_path<'a>(&'a self) -> &'a Path { self }
    fn from_posix_path(path: Path) -> Path { path }
}

impl FromStr for Path {
    fn from_str(text: &str) -> Option<Path> { Path::new_opt(text) }
}

impl ToCStr for Path {
    unsafe fn to_c_str_unchecked(&self) -> CString { self.as_vec().to_c_str_unchecked() }
}

pub struct Display<'a, P> { bytes: &'a [u8] }

impl<'a, P: GenericPath> Display<'a, P> {
    pub fn as_maybe_owned(&self) -> MaybeOwned<'a> { from_utf8_lossy(self.bytes) }
}

impl<'a, P: GenericPath> fmt::Show for Display<'a, P> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { f.pad(self.as_maybe_owned().as_slice()) }
}
