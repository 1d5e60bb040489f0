//! The types of C on 64-bit Linux, and some of its functions. The interpreter runs the harmless ones, and a call of
//! any other is unsupported.

#![lacks(AF_INET, AF_INET6, AF_UNIX, BUFSIZ, CLOCK_MONOTONIC, CLOCK_REALTIME, DIR, EACCES, EADDRINUSE, EADDRNOTAVAIL)]
#![lacks(EAGAIN, EBADF, ECANCELED, ECONNABORTED, ECONNREFUSED, ECONNRESET, EINPROGRESS, EINTR, EINVAL, EISDIR)]
#![lacks(ENODEV, ENOENT, ENOMEM, ENOTCONN, EPERM, EPIPE, EWOULDBLOCK, FILENAME_MAX, FOPEN_MAX, F_FULLFSYNC, F_OK)]
#![lacks(IPPROTO_IP, IPPROTO_IPV6, IPPROTO_TCP, IPV6_ADD_MEMBERSHIP, IPV6_DROP_MEMBERSHIP, IP_ADD_MEMBERSHIP)]
#![lacks(IP_DROP_MEMBERSHIP, IP_MULTICAST_LOOP, IP_MULTICAST_TTL, IP_TTL, L_tmpnam, MAP_ANON, MAP_FAILED, MAP_FILE)]
#![lacks(MAP_FIXED, MAP_PRIVATE, MAP_STACK, O_APPEND, O_CREAT, O_EXCL, O_RDONLY, O_RDWR, O_TRUNC, O_WRONLY)]
#![lacks(PROT_EXEC, PROT_NONE, PROT_READ, PROT_WRITE, R_OK, SEEK_CUR, SEEK_END, SEEK_SET, SHUT_WR, SIGINT, SIGKILL)]
#![lacks(SIGPIPE, SIGTERM, SIG_IGN, SOCK_DGRAM, SOCK_STREAM, SOL_SOCKET, SO_BROADCAST, SO_ERROR, SO_KEEPALIVE)]
#![lacks(SO_REUSEADDR, S_IEXEC, S_IFBLK, S_IFCHR, S_IFDIR, S_IFIFO, S_IFLNK, S_IFMT, S_IFREG, S_IREAD, S_IRUSR)]
#![lacks(S_IRWXU, S_IWUSR, S_IXUSR, TCP_KEEPALIVE, TCP_KEEPIDLE, TCP_NODELAY, TMP_MAX, WNOHANG, W_OK, X_OK, _IOFBF)]
#![lacks(_IOLBF, _IONBF, _PC_NAME_MAX, _SC_PAGESIZE, _exit, accept, access, addrinfo, bind, chdir, chmod, chown)]
#![lacks(close, closedir, connect, creat, dev_t, dirent_t, dup, dup2, execv, execve, execvp, fclose, fcntl)]
#![lacks(fdatasync, fdopen, feof, ferror, fflush, fgetc, fgetpos, fgets, fileno, fopen, fpos_t, fputc, fputs, fread)]
#![lacks(freopen, fseek, fsetpos, fstat, fsync, ftell, ftruncate, fwrite, getcwd, getgid, getpeername, getsockname)]
#![lacks(getuid, gid_t, in6_addr, in_addr, ino_t, ip6_mreq, ip_mreq, isalnum, isalpha, isatty, iscntrl, isdigit)]
#![lacks(islower, isprint, ispunct, isspace, isupper, isxdigit, link, listen, lseek, lstat, mach_timebase_info)]
#![lacks(memchr, mkdir, mmap, mprotect, munmap, nanosleep, open, opendir, pathconf, pclose, perror, pipe, popen)]
#![lacks(pread, pthread_attr_t, pthread_t, pwrite, read, readdir_r, readlink, recv, recvfrom, remove, rename, rewind)]
#![lacks(rmdir, sa_family_t, send, sendto, setbuf, setgid, setsid, setsockopt, setuid, setvbuf, shutdown, sockaddr)]
#![lacks(sockaddr_in, sockaddr_in6, sockaddr_storage, sockaddr_un, socket, socklen_t, stat, strcat, strchr, strcoll)]
#![lacks(strcpy, strcspn, strerror, strncat, strncmp, strncpy, strpbrk, strrchr, strspn, strstr, strtod, strtok)]
#![lacks(strtol, strtoul, strxfrm, suseconds_t, symlink, sysconf, system, timespec, timeval, timezone, tmpfile)]
#![lacks(tolower, toupper, uid_t, ungetc, unlink, utimbuf, utime, write, consts, funcs, types, Nullable, Null, Some)]

pub type c_char = i8;
pub type c_uchar = u8;
pub type c_short = i16;
pub type c_ushort = u16;
pub type c_int = i32;
pub type c_uint = u32;
pub type c_long = i64;
pub type c_ulong = u64;
pub type c_longlong = i64;
pub type c_ulonglong = u64;
pub type c_float = f32;
pub type c_double = f64;
pub type size_t = u64;
pub type ssize_t = i64;
pub type ptrdiff_t = i64;
pub type intptr_t = int;
pub type uintptr_t = uint;
pub type clock_t = i64;
pub type time_t = i64;
pub type off_t = i64;
pub type pid_t = i32;
pub type mode_t = u32;
pub type int8_t = i8;
pub type int16_t = i16;
pub type int32_t = i32;
pub type int64_t = i64;
pub type uint8_t = u8;
pub type uint16_t = u16;
pub type uint32_t = u32;
pub type uint64_t = u64;

/// Two variants give it a size of one byte.
pub enum c_void { __first, __second }

pub enum FILE {}

pub static EXIT_SUCCESS: c_int = 0;
pub static EXIT_FAILURE: c_int = 1;
pub static EOF: c_int = -1;
pub static RAND_MAX: c_int = 0x7fff_ffff;
pub static STDIN_FILENO: c_int = 0;
pub static STDOUT_FILENO: c_int = 1;
pub static STDERR_FILENO: c_int = 2;

extern {
    pub fn abs(value: c_int) -> c_int;
    pub fn labs(value: c_long) -> c_long;
    pub fn atof(text: *c_char) -> c_double;
    pub fn atoi(text: *c_char) -> c_int;
    pub fn rand() -> c_int;
    pub fn srand(seed: c_uint);

    pub fn malloc(size: size_t) -> *mut c_void;
    pub fn calloc(count: size_t, size: size_t) -> *c_void;
    pub fn realloc(memory: *mut c_void, size: size_t) -> *mut c_void;
    pub fn free(memory: *mut c_void);

    pub fn strlen(text: *c_char) -> size_t;
    pub fn strcmp(left: *c_char, right: *c_char) -> c_int;
    pub fn memcmp(left: *c_void, right: *c_void, size: size_t) -> c_int;

    pub fn puts(text: *c_char) -> c_int;
    pub fn getenv(name: *c_char) -> *c_char;
    pub fn getpid() -> pid_t;
    pub fn exit(status: c_int) -> !;
}
