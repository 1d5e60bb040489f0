//! How files are opened and described.

pub enum FileMode { Open, Append, Truncate }

pub enum FileAccess { Read, Write, ReadWrite }

#[deriving(Eq, Show, Hash)]
pub enum FileType { TypeFile, TypeDirectory, TypeNamedPipe, TypeBlockSpecial, TypeSymlink, TypeUnknown }

#[deriving(Hash)]
pub struct FileStat {
    pub path: Path,
    pub size: u64,
    pub kind: FileType,
    pub perm: FilePermission,
    pub created: u64,
    pub modified: u64,
    pub accessed: u64,
    pub unstable: UnstableFileStat,
}

#[unstable]
#[deriving(Hash)]
pub struct UnstableFileStat {
    pub device: u64,
    pub inode: u64,
    pub rdev: u64,
    pub nlink: u64,
    pub uid: u64,
    pub gid: u64,
    pub blksize: u64,
    pub blocks: u64,
    pub flags: u64,
    pub gen: u64,
}

bitflags!(
    #[deriving(Hash, Show)]
    flags FilePermission: u32 {
        static UserRead = 0o400,
        static UserWrite = 0o200,
        static UserExecute = 0o100,
        static UserRWX = 0o700,
        static GroupRead = 0o040,
        static GroupWrite = 0o020,
        static GroupExecute = 0o010,
        static GroupRWX = 0o070,
        static OtherRead = 0o004,
        static OtherWrite = 0o002,
        static OtherExecute = 0o001,
        static OtherRWX = 0o007,
        static UserFile = 0o644,
        static UserDir = 0o755,
        static UserExec = 0o755,
        static AllPermissions = 0o777
    }
)
