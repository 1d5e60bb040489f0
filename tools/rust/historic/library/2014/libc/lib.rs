//! The C library, in a module per standard. The root passes on the names that most programs want.

#![lacks(AF_INET, AF_INET6, AF_UNIX, CLOCK_MONOTONIC, CLOCK_REALTIME, EADDRINUSE, EADDRNOTAVAIL, ECANCELED)]
#![lacks(ECONNABORTED, ECONNREFUSED, ECONNRESET, EINPROGRESS, EISDIR, ENODEV, ENOTCONN, EWOULDBLOCK, IPPROTO_IP)]
#![lacks(IPPROTO_IPV6, IPPROTO_TCP, IPV6_ADD_MEMBERSHIP, IPV6_DROP_MEMBERSHIP, IP_ADD_MEMBERSHIP, IP_DROP_MEMBERSHIP)]
#![lacks(IP_MULTICAST_LOOP, IP_MULTICAST_TTL, IP_TTL, MAP_ANON, MAP_FAILED, MAP_FILE, MAP_FIXED, MAP_PRIVATE)]
#![lacks(MAP_STACK, PROT_EXEC, PROT_NONE, PROT_READ, PROT_WRITE, SHUT_WR, SIG_IGN, SOCK_DGRAM, SOCK_STREAM)]
#![lacks(SOL_SOCKET, SO_BROADCAST, SO_ERROR, SO_KEEPALIVE, SO_REUSEADDR, S_IEXEC, S_IFBLK, S_IFCHR, S_IFDIR, S_IFIFO)]
#![lacks(S_IFLNK, S_IFMT, S_IFREG, S_IREAD, TCP_NODELAY, WNOHANG, _PC_NAME_MAX, _SC_PAGESIZE, accept, addrinfo, bind)]
#![lacks(chmod, chown, closedir, connect, execv, execve, execvp, fcntl, fdatasync, fgetpos, freopen, fsetpos, fstat)]
#![lacks(fsync, ftruncate, getpeername, getsockname, in6_addr, in_addr, ip6_mreq, ip_mreq, link, listen, lstat, mkdir)]
#![lacks(mmap, mprotect, munmap, nanosleep, opendir, pathconf, pread, pthread_attr_t, pwrite, readdir_r, readlink)]
#![lacks(recv, recvfrom, send, sendto, setbuf, setgid, setsid, setsockopt, setuid, setvbuf, shutdown, sockaddr)]
#![lacks(sockaddr_in, sockaddr_in6, sockaddr_storage, sockaddr_un, socket, stat, strcoll, strcspn, strncat, strpbrk)]
#![lacks(strspn, strtok, strxfrm, symlink, sysconf, ungetc, utimbuf, utime)]

pub use consts::os::c95::{EXIT_FAILURE, EXIT_SUCCESS, RAND_MAX, EOF, SEEK_SET, SEEK_CUR, SEEK_END, _IOFBF, _IONBF};
pub use consts::os::c95::{_IOLBF, BUFSIZ, FOPEN_MAX, FILENAME_MAX, L_tmpnam, TMP_MAX};
pub use consts::os::posix88::{O_RDONLY, O_WRONLY, O_RDWR, O_APPEND, O_CREAT, O_EXCL, O_TRUNC, S_IRWXU, S_IXUSR};
pub use consts::os::posix88::{S_IWUSR, S_IRUSR, F_OK, R_OK, W_OK, X_OK, STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO};
pub use consts::os::posix88::{SIGINT, SIGKILL, SIGPIPE, SIGTERM, EPERM, ENOENT, EINTR, EBADF, EAGAIN, ENOMEM, EACCES};
pub use consts::os::posix88::{EINVAL, EPIPE};
pub use funcs::c95::ctype::{isalnum, isalpha, iscntrl, isdigit, islower, isprint, ispunct, isspace, isupper, isxdigit};
pub use funcs::c95::ctype::{tolower, toupper};
pub use funcs::c95::stdio::{fopen, fflush, fclose, remove, rename, tmpfile, fgetc, fgets, fputc, fputs, puts, fread};
pub use funcs::c95::stdio::{fwrite, fseek, ftell, rewind, feof, ferror, perror};
pub use funcs::c95::stdlib::{abs, labs, atof, atoi, strtod, strtol, strtoul, malloc, calloc, realloc, free, exit};
pub use funcs::c95::stdlib::{_exit, system, getenv, rand, srand};
pub use funcs::c95::string::{strlen, strcpy, strncpy, strcat, strcmp, strncmp, strchr, strrchr, strstr, strerror};
pub use funcs::c95::string::{memcmp, memchr};
pub use funcs::posix88::fcntl::{open, creat};
pub use funcs::posix88::stdio::{popen, pclose, fdopen, fileno};
pub use funcs::posix88::unistd::{access, chdir, close, dup, dup2, getcwd, getpid, getuid, getgid, isatty, lseek, pipe};
pub use funcs::posix88::unistd::{read, write, rmdir, unlink};
pub use types::common::c95::{c_void, FILE, fpos_t};
pub use types::common::c99::{int8_t, int16_t, int32_t, int64_t, uint8_t, uint16_t, uint32_t, uint64_t};
pub use types::common::posix88::{DIR, dirent_t};
pub use types::os::arch::c95::{c_char, c_uchar, c_short, c_ushort, c_int, c_uint, c_long, c_ulong, c_float, c_double};
pub use types::os::arch::c95::{size_t, ptrdiff_t, clock_t, time_t, suseconds_t};
pub use types::os::arch::c99::{c_longlong, c_ulonglong, intptr_t, uintptr_t};
pub use types::os::arch::posix88::{off_t, dev_t, ino_t, pid_t, uid_t, gid_t, mode_t, ssize_t};
pub use types::os::common::bsd44::{socklen_t, sa_family_t};
pub use types::os::common::posix01::{pthread_t, timeval, timespec, timezone};

pub mod consts;
pub mod funcs;
pub mod types;

pub enum Nullable<T> { Null, Some(T) }
