//! Functions of C. The interpreter runs the harmless ones, and a call of any other is unsupported.

#![lacks(posix01, bsd43, bsd44, posix08, extra)]

pub mod c95 {
    pub mod ctype {
        use types::all::*;

        extern {
            pub fn isalnum(c: c_int) -> c_int;
            pub fn isalpha(c: c_int) -> c_int;
            pub fn iscntrl(c: c_int) -> c_int;
            pub fn isdigit(c: c_int) -> c_int;
            pub fn isgraph(c: c_int) -> c_int;
            pub fn islower(c: c_int) -> c_int;
            pub fn isprint(c: c_int) -> c_int;
            pub fn ispunct(c: c_int) -> c_int;
            pub fn isspace(c: c_int) -> c_int;
            pub fn isupper(c: c_int) -> c_int;
            pub fn isxdigit(c: c_int) -> c_int;
            pub fn tolower(c: c_char) -> c_char;
            pub fn toupper(c: c_char) -> c_char;
        }
    }

    pub mod stdio {
        #![lacks(freopen, setvbuf, setbuf, ungetc, fgetpos, fsetpos)]

        use types::all::*;

        extern {
            pub fn fopen(name: *c_char, mode: *c_char) -> *FILE;
            pub fn fflush(file: *FILE) -> c_int;
            pub fn fclose(file: *FILE) -> c_int;
            pub fn remove(name: *c_char) -> c_int;
            pub fn rename(old: *c_char, new: *c_char) -> c_int;
            pub fn tmpfile() -> *FILE;
            pub fn fgetc(file: *FILE) -> c_int;
            pub fn fgets(line: *mut c_char, room: c_int, file: *FILE) -> *c_char;
            pub fn fputc(c: c_int, file: *FILE) -> c_int;
            pub fn fputs(text: *c_char, file: *FILE) -> *c_char;
            pub fn puts(text: *c_char) -> c_int;
            pub fn fread(into: *mut c_void, size: size_t, count: size_t, file: *FILE) -> size_t;
            pub fn fwrite(from: *c_void, size: size_t, count: size_t, file: *FILE) -> size_t;
            pub fn fseek(file: *FILE, offset: c_long, origin: c_int) -> c_int;
            pub fn ftell(file: *FILE) -> c_long;
            pub fn rewind(file: *FILE);
            pub fn feof(file: *FILE) -> c_int;
            pub fn ferror(file: *FILE) -> c_int;
            pub fn perror(prefix: *c_char);
        }
    }

    pub mod stdlib {
        use types::all::*;

        extern {
            pub fn abs(value: c_int) -> c_int;
            pub fn labs(value: c_long) -> c_long;
            pub fn atof(text: *c_char) -> c_double;
            pub fn atoi(text: *c_char) -> c_int;
            pub fn strtod(text: *c_char, end: **c_char) -> c_double;
            pub fn strtol(text: *c_char, end: **c_char, radix: c_int) -> c_long;
            pub fn strtoul(text: *c_char, end: **c_char, radix: c_int) -> c_ulong;
            pub fn malloc(size: size_t) -> *mut c_void;
            pub fn calloc(count: size_t, size: size_t) -> *c_void;
            pub fn realloc(memory: *mut c_void, size: size_t) -> *mut c_void;
            pub fn free(memory: *mut c_void);
            pub fn exit(status: c_int) -> !;
            pub fn _exit(status: c_int) -> !;
            pub fn system(command: *c_char) -> c_int;
            pub fn getenv(name: *c_char) -> *c_char;
            pub fn rand() -> c_int;
            pub fn srand(seed: c_uint);
        }
    }

    pub mod string {
        #![lacks(strncat, strcoll, strspn, strcspn, strpbrk, strtok, strxfrm, wcslen)]

        use types::all::*;

        extern {
            pub fn strlen(text: *c_char) -> size_t;
            pub fn strcpy(into: *c_char, from: *c_char) -> *c_char;
            pub fn strncpy(into: *c_char, from: *c_char, most: size_t) -> *c_char;
            pub fn strcat(into: *c_char, from: *c_char) -> *c_char;
            pub fn strcmp(left: *c_char, right: *c_char) -> c_int;
            pub fn strncmp(left: *c_char, right: *c_char, most: size_t) -> c_int;
            pub fn strchr(text: *c_char, wanted: c_int) -> *c_char;
            pub fn strrchr(text: *c_char, wanted: c_int) -> *c_char;
            pub fn strstr(text: *c_char, wanted: *c_char) -> *c_char;
            pub fn strerror(number: c_int) -> *c_char;
            pub fn memcmp(left: *c_void, right: *c_void, size: size_t) -> c_int;
            pub fn memchr(memory: *c_void, wanted: c_int, size: size_t) -> *c_void;
        }
    }
}

pub mod posix88 {
    #![lacks(stat_, dirent, mman)]

    pub mod stdio {
        use types::all::*;

        extern {
            pub fn popen(command: *c_char, mode: *c_char) -> *FILE;
            pub fn pclose(file: *FILE) -> c_int;
            pub fn fdopen(descriptor: c_int, mode: *c_char) -> *FILE;
            pub fn fileno(file: *FILE) -> c_int;
        }
    }

    pub mod fcntl {
        #![lacks(fcntl)]

        use types::all::*;

        extern {
            pub fn open(name: *c_char, flags: c_int, mode: c_int) -> c_int;
            pub fn creat(name: *c_char, mode: mode_t) -> c_int;
        }
    }

    pub mod unistd {
        #![lacks(_PC_NAME_MAX, alarm, chown, execv, execve, execvp, fpathconf, getegid, geteuid, getgroups, getlogin)]
        #![lacks(getopt, getpgrp, getppid, link, pathconf, pause, setgid, setpgid, setsid, setuid, nanosleep, sysconf)]
        #![lacks(tcgetpgrp, ttyname, pread, pwrite, utime)]

        use types::all::*;

        extern {
            pub fn access(name: *c_char, mode: c_int) -> c_int;
            pub fn chdir(name: *c_char) -> c_int;
            pub fn close(descriptor: c_int) -> c_int;
            pub fn dup(descriptor: c_int) -> c_int;
            pub fn dup2(from: c_int, to: c_int) -> c_int;
            pub fn fork() -> pid_t;
            pub fn getcwd(into: *mut c_char, room: size_t) -> *c_char;
            pub fn getpid() -> pid_t;
            pub fn getuid() -> uid_t;
            pub fn getgid() -> gid_t;
            pub fn isatty(descriptor: c_int) -> c_int;
            pub fn lseek(descriptor: c_int, offset: off_t, origin: c_int) -> off_t;
            pub fn pipe(ends: *mut c_int) -> c_int;
            pub fn read(descriptor: c_int, into: *mut c_void, most: size_t) -> ssize_t;
            pub fn write(descriptor: c_int, from: *c_void, count: size_t) -> ssize_t;
            pub fn rmdir(name: *c_char) -> c_int;
            pub fn unlink(name: *c_char) -> c_int;
            pub fn sleep(seconds: c_uint) -> c_uint;
            pub fn usleep(microseconds: c_uint) -> c_int;
        }
    }

    pub mod signal {
        use types::all::*;

        extern {
            pub fn kill(process: pid_t, signal: c_int) -> c_int;
        }
    }
}
