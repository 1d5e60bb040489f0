// The C types of 64-bit Linux. The functions are declared so that they check; few of them can be called.

#[lacks(types, funcs, consts, fpos_t, DIR, dirent, _IOFBF, _IONBF, _IOLBF, BUFSIZ, FOPEN_MAX, FILENAME_MAX, L_tmpnam)];
#[lacks(TMP_MAX, O_RDONLY, O_WRONLY, O_RDWR, O_APPEND, O_CREAT, O_EXCL, O_TRUNC, S_IFIFO, S_IFCHR, S_IFBLK, S_IFDIR)];
#[lacks(S_IFREG, S_IFMT, S_IEXEC, S_IWRITE, S_IREAD, S_IRWXU, S_IXUSR, S_IWUSR, S_IRUSR, F_OK, R_OK, W_OK, X_OK)];
#[lacks(freopen, remove, tmpfile, setvbuf, setbuf, ungetc, fseek, ftell, rewind, fgetpos, fsetpos, feof, ferror)];
#[lacks(strtod, strtol, strtoul, strncpy, strcat, strncat, strcoll, strrchr, strspn, strcspn, strpbrk, strstr)];
#[lacks(strerror, strtok, strxfrm, chmod, mkdir, popen, pclose, fdopen, fileno, creat, access, chdir, dup, dup2)];
#[lacks(execv, execve, execvp, getcwd, isatty, lseek, pipe, rmdir, iscntrl)];

enum c_void {}
enum FILE {}

type c_char = i8;
type c_schar = i8;
type c_uchar = u8;
type c_short = i16;
type c_ushort = u16;
type c_int = i32;
type c_uint = u32;
type c_long = i64;
type c_ulong = u64;
type c_longlong = i64;
type c_ulonglong = u64;
type c_float = f32;
type c_double = f64;
type size_t = u64;
type ssize_t = i64;
type ptrdiff_t = i64;
type intptr_t = int;
type uintptr_t = uint;
type clock_t = i64;
type time_t = i64;
type off_t = i64;
type dev_t = u64;
type ino_t = u64;
type pid_t = i32;
type mode_t = u32;

const EXIT_SUCCESS: int = 0;
const EXIT_FAILURE: int = 1;
const RAND_MAX: int = 2147483647;
const EOF: int = -1;
const SEEK_SET: int = 0;
const SEEK_CUR: int = 1;
const SEEK_END: int = 2;
const STDIN_FILENO: int = 0;
const STDOUT_FILENO: int = 1;
const STDERR_FILENO: int = 2;

#[private]
#[nolink]
extern mod functions {
    fn isalnum(c: c_int) -> c_int;
    fn isalpha(c: c_int) -> c_int;
    fn isdigit(c: c_int) -> c_int;
    fn islower(c: c_int) -> c_int;
    fn isspace(c: c_int) -> c_int;
    fn isupper(c: c_int) -> c_int;
    fn isprint(c: c_int) -> c_int;
    fn ispunct(c: c_int) -> c_int;
    fn isxdigit(c: c_int) -> c_int;
    fn tolower(c: c_char) -> c_char;
    fn toupper(c: c_char) -> c_char;
    fn abs(number: c_int) -> c_int;
    fn labs(number: c_long) -> c_long;
    fn atof(digits: *c_char) -> c_double;
    fn atoi(digits: *c_char) -> c_int;
    fn strlen(string: *c_char) -> size_t;
    fn strcmp(left: *c_char, right: *c_char) -> c_int;
    fn strncmp(left: *c_char, right: *c_char, most: size_t) -> c_int;
    fn strcpy(target: *c_char, source: *c_char) -> *c_char;
    fn strchr(string: *c_char, wanted: c_int) -> *c_char;
    fn memcpy(target: *c_void, source: *c_void, size: size_t) -> *c_void;
    fn memmove(target: *c_void, source: *c_void, size: size_t) -> *c_void;
    fn memset(target: *c_void, byte: c_int, size: size_t) -> *c_void;
    fn memcmp(left: *c_void, right: *c_void, size: size_t) -> c_int;
    fn memchr(memory: *c_void, wanted: c_int, size: size_t) -> *c_void;
    fn puts(line: *c_char) -> c_int;
    fn rand() -> c_int;
    fn srand(seed: c_uint);
    fn malloc(size: size_t) -> *c_void;
    fn calloc(count: size_t, size: size_t) -> *c_void;
    fn realloc(memory: *c_void, size: size_t) -> *c_void;
    fn free(memory: *c_void);
    fn fopen(name: *c_char, mode: *c_char) -> *FILE;
    fn fgetc(file: *FILE) -> c_int;
    fn fgets(line: *mut c_char, room: c_int, file: *FILE) -> *c_char;
    fn fputc(c: c_int, file: *FILE) -> c_int;
    fn fputs(string: *c_char, file: *FILE) -> *c_char;
    fn fread(buffer: *mut c_void, size: size_t, count: size_t, file: *FILE) -> size_t;
    fn fwrite(buffer: *c_void, size: size_t, count: size_t, file: *FILE) -> size_t;
    fn perror(prefix: *c_char);
    fn system(command: *c_char) -> c_int;
    fn open(name: *c_char, flags: c_int, mode: c_int) -> c_int;
    fn unlink(name: *c_char) -> c_int;
    fn fflush(file: *FILE) -> c_int;
    fn fclose(file: *FILE) -> c_int;
    fn close(descriptor: c_int) -> c_int;
    fn read(descriptor: c_int, buffer: *mut c_void, count: size_t) -> ssize_t;
    fn write(descriptor: c_int, buffer: *c_void, count: size_t) -> ssize_t;
    fn getenv(name: *c_char) -> *c_char;
    fn getpid() -> pid_t;
    fn abort() -> !;
    fn exit(status: c_int) -> !;
}
export functions::*;
