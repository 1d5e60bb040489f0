use super::{Component, Components, Iter, Path, PathBuf};
use crate::borrow::Cow;
use crate::cmp::Ordering;
use crate::convert::Infallible;
use crate::ffi::{OsStr, OsString};
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{Hash, Hasher};
use crate::ops::{Deref, DerefMut};
use crate::str::FromStr;

impl Deref for PathBuf {
    type Target = Path;

    fn deref(&self) -> &Path {
        self.as_path()
    }
}

impl DerefMut for PathBuf {
    fn deref_mut(&mut self) -> &mut Path {
        unsafe { core::mem::transmute::<&mut OsStr, &mut Path>(&mut self.0) }
    }
}

impl ToOwned for Path {
    type Owned = PathBuf;

    fn to_owned(&self) -> PathBuf {
        self.to_path_buf()
    }
}

impl FromStr for PathBuf {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<PathBuf, Infallible> {
        Ok(PathBuf::from(text))
    }
}

impl<P: AsRef<Path>> Extend<P> for PathBuf {
    fn extend<I: IntoIterator<Item = P>>(&mut self, parts: I) {
        for part in parts {
            self.push(part);
        }
    }
}

impl<P: AsRef<Path>> FromIterator<P> for PathBuf {
    fn from_iter<I: IntoIterator<Item = P>>(parts: I) -> PathBuf {
        let mut path = PathBuf::new();
        path.extend(parts);
        path
    }
}
alloc::__owned_and_borrowed!(PathBuf, Path, into_boxed_path, into_path_buf);

alloc::__conversions! {
    [T: AsRef<OsStr> + ?Sized] &T => PathBuf, |text| Path::new(text).to_path_buf();
    [] OsString => PathBuf, |text| PathBuf(text);
    [] String => PathBuf, |text| PathBuf(OsString::from(text));
    [] PathBuf => OsString, |path| path.0;
}

macro_rules! as_path {
    ($($t:ty),*) => {$(
        impl AsRef<Path> for $t {
            fn as_ref(&self) -> &Path {
                Path::new(self)
            }
        }
    )*};
}

as_path!(Path, str, String, OsStr, OsString, Cow<'_, OsStr>, Component<'_>, Components<'_>, Iter<'_>);

impl AsRef<OsStr> for Component<'_> {
    fn as_ref(&self) -> &OsStr {
        self.as_os_str()
    }
}

impl AsRef<OsStr> for Components<'_> {
    fn as_ref(&self) -> &OsStr {
        &self.as_path().0
    }
}

impl AsRef<OsStr> for Iter<'_> {
    fn as_ref(&self) -> &OsStr {
        &self.as_path().0
    }
}

macro_rules! by_components {
    ($t:ty) => {
        impl AsRef<OsStr> for $t {
            fn as_ref(&self) -> &OsStr {
                &self.0
            }
        }

        impl PartialEq for $t {
            fn eq(&self, other: &$t) -> bool {
                self.components() == other.components()
            }
        }

        impl Eq for $t {}

        impl PartialOrd for $t {
            fn partial_cmp(&self, other: &$t) -> Option<Ordering> {
                Some(Ord::cmp(self, other))
            }
        }

        impl Ord for $t {
            fn cmp(&self, other: &$t) -> Ordering {
                Iterator::cmp(self.components(), other.components())
            }
        }

        impl Hash for $t {
            fn hash<H: Hasher>(&self, state: &mut H) {
                for name in self.iter() {
                    name.hash(state);
                }
            }
        }

        impl Debug for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }

        impl<'a> IntoIterator for &'a $t {
            type Item = &'a OsStr;
            type IntoIter = Iter<'a>;

            fn into_iter(self) -> Iter<'a> {
                self.iter()
            }
        }
    };
}

by_components!(Path);
by_components!(PathBuf);

compare_as! {
    Path;
    PathBuf, Path;
    PathBuf, &Path;
    PathBuf, OsStr;
    PathBuf, &OsStr;
    PathBuf, OsString;
    PathBuf, str;
    PathBuf, String;
    Path, OsStr;
    Path, &OsStr;
    Path, OsString;
    Path, str;
    Path, String;
    &Path, OsStr;
    &Path, OsString;
    Cow<'_, Path>, Path;
    Cow<'_, Path>, &Path;
    Cow<'_, Path>, PathBuf;
}

pub struct Display<'a>(&'a Path);

impl Path {
    pub fn display(&self) -> Display<'_> {
        Display(self)
    }
}

impl Debug for Display<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl fmt::Display for Display<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(&self.0.to_string_lossy())
    }
}
