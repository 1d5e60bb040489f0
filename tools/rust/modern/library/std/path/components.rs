use super::Path;
use crate::cmp::Ordering;
use crate::ffi::OsStr;
use crate::fmt::{self, Debug, Formatter};
use crate::iter::FusedIterator;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Component<'a> {
    Prefix(PrefixComponent<'a>),
    RootDir,
    CurDir,
    ParentDir,
    Normal(&'a OsStr),
}

// Only paths on Windows have one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PrefixComponent<'a> {
    parsed: Prefix<'a>,
    raw: &'a OsStr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Prefix<'a> {
    Verbatim(&'a OsStr),
    VerbatimUNC(&'a OsStr, &'a OsStr),
    VerbatimDisk(u8),
    DeviceNS(&'a OsStr),
    UNC(&'a OsStr, &'a OsStr),
    Disk(u8),
}

impl<'a> Prefix<'a> {
    pub fn is_verbatim(&self) -> bool {
        matches!(self, Prefix::Verbatim(_) | Prefix::VerbatimUNC(..) | Prefix::VerbatimDisk(_))
    }
}

impl<'a> PrefixComponent<'a> {
    pub fn kind(&self) -> Prefix<'a> {
        self.parsed
    }

    pub fn as_os_str(&self) -> &'a OsStr {
        self.raw
    }
}

impl<'a> Component<'a> {
    fn named(name: &'a [u8]) -> Component<'a> {
        match name {
            b"/" => Component::RootDir,
            b"." => Component::CurDir,
            b".." => Component::ParentDir,
            _ => Component::Normal(OsStr::from_bytes(name)),
        }
    }

    pub fn as_os_str(self) -> &'a OsStr {
        match self {
            Component::Prefix(prefix) => prefix.raw,
            Component::RootDir => OsStr::new("/"),
            Component::CurDir => OsStr::new("."),
            Component::ParentDir => OsStr::new(".."),
            Component::Normal(name) => name,
        }
    }
}

// What remains starts and ends with a component. A slash or a `.` counts as one only at the very start of the path.
#[derive(Clone)]
pub struct Components<'a> {
    rest: &'a [u8],
}

fn trim_start(mut bytes: &[u8]) -> &[u8] {
    while let [b'/', ..] | [b'.'] | [b'.', b'/', ..] = bytes {
        bytes = &bytes[1..];
    }
    bytes
}

fn trim_end(mut bytes: &[u8]) -> &[u8] {
    while let [.., _, b'/'] | [.., b'/', b'.'] = bytes {
        bytes = &bytes[..bytes.len() - 1];
    }
    bytes
}

impl<'a> Components<'a> {
    pub fn as_path(&self) -> &'a Path {
        Path::from_bytes(self.rest)
    }
}

impl<'a> Iterator for Components<'a> {
    type Item = Component<'a>;

    fn next(&mut self) -> Option<Component<'a>> {
        if self.rest.is_empty() {
            return None;
        }
        let (name, rest) = self.rest.split_at(self.rest.iter().take_while(|byte| **byte != b'/').count().max(1));
        self.rest = trim_start(rest);
        Some(Component::named(name))
    }
}

impl<'a> DoubleEndedIterator for Components<'a> {
    fn next_back(&mut self) -> Option<Component<'a>> {
        if self.rest.is_empty() {
            return None;
        }
        let len = self.rest.iter().rev().take_while(|byte| **byte != b'/').count().max(1);
        let (rest, name) = self.rest.split_at(self.rest.len() - len);
        self.rest = trim_end(rest);
        Some(Component::named(name))
    }
}

impl FusedIterator for Components<'_> {}

impl PartialEq for Components<'_> {
    fn eq(&self, other: &Self) -> bool {
        Iterator::eq(self.clone(), other.clone())
    }
}

impl Eq for Components<'_> {}

impl PartialOrd for Components<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(Ord::cmp(self, other))
    }
}

impl Ord for Components<'_> {
    fn cmp(&self, other: &Self) -> Ordering {
        Iterator::cmp(self.clone(), other.clone())
    }
}

impl Debug for Components<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Components").field(&Vec::from_iter(self.clone())).finish()
    }
}

#[derive(Clone)]
pub struct Iter<'a>(Components<'a>);

impl<'a> Iter<'a> {
    pub fn as_path(&self) -> &'a Path {
        self.0.as_path()
    }
}

impl<'a> Iterator for Iter<'a> {
    type Item = &'a OsStr;

    fn next(&mut self) -> Option<&'a OsStr> {
        Some(self.0.next()?.as_os_str())
    }
}

impl<'a> DoubleEndedIterator for Iter<'a> {
    fn next_back(&mut self) -> Option<&'a OsStr> {
        Some(self.0.next_back()?.as_os_str())
    }
}

impl FusedIterator for Iter<'_> {}

impl Debug for Iter<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Iter").field(&Vec::from_iter(self.clone())).finish()
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Ancestors<'a> {
    next: Option<&'a Path>,
}

impl<'a> Iterator for Ancestors<'a> {
    type Item = &'a Path;

    fn next(&mut self) -> Option<&'a Path> {
        let path = self.next?;
        self.next = path.parent();
        Some(path)
    }
}

impl FusedIterator for Ancestors<'_> {}

impl Path {
    pub fn components(&self) -> Components<'_> {
        Components { rest: trim_end(self.bytes()) }
    }

    pub fn iter(&self) -> Iter<'_> {
        Iter(self.components())
    }

    pub fn ancestors(&self) -> Ancestors<'_> {
        Ancestors { next: Some(self) }
    }
}
