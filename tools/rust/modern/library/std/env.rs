use crate::error::Error;
use crate::ffi::{OsStr, OsString};
use crate::fmt::{self, Debug, Display, Formatter};
use crate::path::{Path, PathBuf};
use crate::sys::{folder, host_list};
use crate::{io, vec};
use core::intrinsics::{HostList, unsupported};

pub mod consts {
    pub const ARCH: &str = "x86_64";
    pub const FAMILY: &str = "unix";
    pub const OS: &str = "linux";
    pub const DLL_PREFIX: &str = "lib";
    pub const DLL_SUFFIX: &str = ".so";
    pub const DLL_EXTENSION: &str = "so";
    pub const EXE_SUFFIX: &str = "";
    pub const EXE_EXTENSION: &str = "";
}

fn os_strings(list: HostList) -> Vec<OsString> {
    host_list(list).into_iter().map(OsString).collect()
}

fn to_text(text: OsString) -> String {
    text.into_string().unwrap()
}

pub struct Args {
    inner: vec::IntoIter<OsString>,
}

pub struct ArgsOs {
    inner: vec::IntoIter<OsString>,
}

pub struct Vars {
    inner: vec::IntoIter<(OsString, OsString)>,
}

pub struct VarsOs {
    inner: vec::IntoIter<(OsString, OsString)>,
}

mapped_iterator!([] Args, String, |argument| to_text(argument));
mapped_iterator!([] ArgsOs, OsString, |argument| argument);
mapped_iterator!([] Vars, (String, String), |(name, value)| (to_text(name), to_text(value)));
mapped_iterator!([] VarsOs, (OsString, OsString), |variable| variable);

impl DoubleEndedIterator for Args {
    fn next_back(&mut self) -> Option<String> {
        self.inner.next_back().map(to_text)
    }
}

impl DoubleEndedIterator for ArgsOs {
    fn next_back(&mut self) -> Option<OsString> {
        self.inner.next_back()
    }
}

macro_rules! host_iterator {
    ($name:ident) => {
        impl !Send for $name {}
        impl !Sync for $name {}

        impl Debug for $name {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name)).field("inner", &self.inner.as_slice()).finish()
            }
        }
    };
}

host_iterator!(Args);
host_iterator!(ArgsOs);
host_iterator!(Vars);
host_iterator!(VarsOs);

pub fn args() -> Args {
    Args { inner: args_os().inner }
}

pub fn args_os() -> ArgsOs {
    ArgsOs { inner: os_strings(HostList::Arguments).into_iter() }
}

static mut VARIABLES: Option<Vec<(OsString, OsString)>> = None;

fn variables() -> &'static mut Vec<(OsString, OsString)> {
    let variables = unsafe { &mut *&raw mut VARIABLES };
    variables.get_or_insert_with(|| {
        os_strings(HostList::VariableNames).into_iter().zip(os_strings(HostList::VariableValues)).collect()
    })
}

pub fn vars() -> Vars {
    Vars { inner: vars_os().inner }
}

pub fn vars_os() -> VarsOs {
    VarsOs { inner: variables().clone().into_iter() }
}

pub fn var<K: AsRef<OsStr>>(key: K) -> Result<String, VarError> {
    var_os(key).ok_or(VarError::NotPresent)?.into_string().map_err(VarError::NotUnicode)
}

pub fn var_os<K: AsRef<OsStr>>(key: K) -> Option<OsString> {
    Some(variables().iter().find(|(name, _)| *name == *key.as_ref())?.1.clone())
}

#[rustc_deprecated_safe_2024]
pub unsafe fn set_var<K: AsRef<OsStr>, V: AsRef<OsStr>>(key: K, value: V) {
    let (key, value) = (key.as_ref(), value.as_ref());
    if key.is_empty() || key.0.contains(&b'=') {
        panic!("failed to set environment variable `{key:?}` to `{value:?}`: Invalid argument (os error 22)");
    }
    unsafe { remove_var(key) };
    variables().push((key.to_os_string(), value.to_os_string()));
}

#[rustc_deprecated_safe_2024]
pub unsafe fn remove_var<K: AsRef<OsStr>>(key: K) {
    variables().retain(|(name, _)| *name != *key.as_ref());
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum VarError {
    NotPresent,
    NotUnicode(OsString),
}

impl Display for VarError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            VarError::NotPresent => f.write_str("environment variable not found"),
            VarError::NotUnicode(value) => write!(f, "environment variable was not valid unicode: {value:?}"),
        }
    }
}

impl Error for VarError {}

pub fn current_dir() -> io::Result<PathBuf> {
    Ok(folder::working_directory().clone())
}

pub fn set_current_dir<P: AsRef<Path>>(path: P) -> io::Result<()> {
    *folder::working_directory() = folder::existing_directory(path.as_ref())?;
    Ok(())
}

pub fn current_exe() -> io::Result<PathBuf> {
    unsupported("the path of the running program")
}

pub fn home_dir() -> Option<PathBuf> {
    match var_os("HOME") {
        Some(home) => Some(PathBuf::from(home)),
        None => unsupported("the user's home folder"),
    }
}

pub fn temp_dir() -> PathBuf {
    var_os("TMPDIR").map_or(PathBuf::from("/tmp"), PathBuf::from)
}

pub struct SplitPaths<'a>(core::slice::Split<'a, u8, fn(&u8) -> bool>);

opaque_debug!([] SplitPaths<'_>, "SplitPaths";);

impl Iterator for SplitPaths<'_> {
    type Item = PathBuf;

    fn next(&mut self) -> Option<PathBuf> {
        Some(PathBuf::from(OsStr::from_bytes(self.0.next()?)))
    }
}

pub fn split_paths<T: AsRef<OsStr> + ?Sized>(unparsed: &T) -> SplitPaths<'_> {
    let is_separator: fn(&u8) -> bool = |byte| *byte == b':';
    SplitPaths(T::as_ref(unparsed).0.split(is_separator))
}

pub struct JoinPathsError(());

impl Debug for JoinPathsError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("JoinPathsError").field("inner", &format_args!("JoinPathsError")).finish()
    }
}

error_messages!([] JoinPathsError, |_| "path segment contains separator `:`";);

pub fn join_paths<I: IntoIterator<Item = T>, T: AsRef<OsStr>>(paths: I) -> Result<OsString, JoinPathsError> {
    let mut joined = OsString::new();
    for (index, path) in paths.into_iter().enumerate() {
        if path.as_ref().0.contains(&b':') {
            return Err(JoinPathsError(()));
        }
        joined.push(if index > 0 { ":" } else { "" });
        joined.push(path);
    }
    Ok(joined)
}
