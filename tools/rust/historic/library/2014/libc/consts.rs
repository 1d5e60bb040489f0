//! The constants of C on 64-bit Linux.

pub mod os {
    #![lacks(posix01, bsd44, extra, sysconf, c99, posix08)]

    pub mod c95 {
        use types::all::*;

        pub static EXIT_FAILURE: c_int = 1;
        pub static EXIT_SUCCESS: c_int = 0;
        pub static RAND_MAX: c_int = 2147483647;
        pub static EOF: c_int = -1;
        pub static SEEK_SET: c_int = 0;
        pub static SEEK_CUR: c_int = 1;
        pub static SEEK_END: c_int = 2;
        pub static _IOFBF: c_int = 0;
        pub static _IONBF: c_int = 2;
        pub static _IOLBF: c_int = 1;
        pub static BUFSIZ: c_uint = 8192;
        pub static FOPEN_MAX: c_uint = 16;
        pub static FILENAME_MAX: c_uint = 4096;
        pub static L_tmpnam: c_uint = 20;
        pub static TMP_MAX: c_uint = 238328;
    }

    pub mod posix88 {
        #![lacks(S_IFIFO, S_IFCHR, S_IFBLK, S_IFDIR, S_IFREG, S_IFLNK, S_IFMT, S_IEXEC, S_IWRITE, S_IREAD, F_LOCK)]
        #![lacks(F_TEST, F_TLOCK, F_ULOCK, SIGQUIT, SIGILL, SIGABRT, SIGFPE, SIGSEGV, SIGALRM, PROT_NONE, PROT_READ)]
        #![lacks(PROT_WRITE, PROT_EXEC, MAP_FILE, MAP_SHARED, MAP_PRIVATE, MAP_FIXED, MAP_ANON, MAP_FAILED)]
        #![lacks(MCL_CURRENT, MCL_FUTURE, MS_ASYNC, MS_INVALIDATE, MS_SYNC, ESRCH, EIO, ENXIO, E2BIG, ENOEXEC, ECHILD)]
        #![lacks(EFAULT, ENOTBLK, EBUSY, EEXIST, EXDEV, ENODEV, ENOTDIR, EISDIR, ENFILE, EMFILE, ENOTTY, ETXTBSY)]
        #![lacks(EFBIG, ENOSPC, ESPIPE, EROFS, EMLINK, EDOM, ERANGE, EDEADLK, ENAMETOOLONG, ENOLCK, ENOSYS, ENOTEMPTY)]
        #![lacks(ELOOP, EWOULDBLOCK, ENOMSG, EIDRM, ECHRNG, EL2NSYNC, EL3HLT, EL3RST, ELNRNG, EUNATCH, ENOCSI, EL2HLT)]
        #![lacks(EBADE, EBADR, EXFULL, ENOANO, EBADRQC, EBADSLT, EDEADLOCK, EBFONT, ENOSTR, ENODATA, ETIME, ENOSR)]
        #![lacks(ENONET, ENOPKG, EREMOTE, ENOLINK, EADV, ESRMNT, ECOMM, EPROTO, EMULTIHOP, EDOTDOT, EBADMSG)]
        #![lacks(EOVERFLOW, ENOTUNIQ, EBADFD, EREMCHG, ELIBACC, ELIBBAD, ELIBSCN, ELIBMAX, ELIBEXEC, EILSEQ, ERESTART)]
        #![lacks(ESTRPIPE, EUSERS, ENOTSOCK, EDESTADDRREQ, EMSGSIZE, EPROTOTYPE, ENOPROTOOPT, EPROTONOSUPPORT)]
        #![lacks(ESOCKTNOSUPPORT, EOPNOTSUPP, EPFNOSUPPORT, EAFNOSUPPORT, EADDRINUSE, EADDRNOTAVAIL, ENETDOWN)]
        #![lacks(ENETUNREACH, ENETRESET, ECONNABORTED, ECONNRESET, ENOBUFS, EISCONN, ENOTCONN, ESHUTDOWN)]
        #![lacks(ETOOMANYREFS, ETIMEDOUT, ECONNREFUSED, EHOSTDOWN, EHOSTUNREACH, EALREADY, EINPROGRESS, ESTALE)]
        #![lacks(EUCLEAN, ENOTNAM, ENAVAIL, EISNAM, EREMOTEIO, EDQUOT, ENOMEDIUM, EMEDIUMTYPE, ECANCELED, ENOKEY)]
        #![lacks(EKEYEXPIRED, EKEYREVOKED, EKEYREJECTED, EOWNERDEAD, ENOTRECOVERABLE, ERFKILL, EHWPOISON)]

        use types::all::*;

        pub static O_RDONLY: c_int = 0;
        pub static O_WRONLY: c_int = 1;
        pub static O_RDWR: c_int = 2;
        pub static O_APPEND: c_int = 1024;
        pub static O_CREAT: c_int = 64;
        pub static O_EXCL: c_int = 128;
        pub static O_TRUNC: c_int = 512;
        pub static S_IRWXU: c_int = 448;
        pub static S_IXUSR: c_int = 64;
        pub static S_IWUSR: c_int = 128;
        pub static S_IRUSR: c_int = 256;
        pub static F_OK: c_int = 0;
        pub static R_OK: c_int = 4;
        pub static W_OK: c_int = 2;
        pub static X_OK: c_int = 1;
        pub static STDIN_FILENO: c_int = 0;
        pub static STDOUT_FILENO: c_int = 1;
        pub static STDERR_FILENO: c_int = 2;
        pub static SIGHUP: c_int = 1;
        pub static SIGINT: c_int = 2;
        pub static SIGKILL: c_int = 9;
        pub static SIGPIPE: c_int = 13;
        pub static SIGTERM: c_int = 15;
        pub static EPERM: c_int = 1;
        pub static ENOENT: c_int = 2;
        pub static EINTR: c_int = 4;
        pub static EBADF: c_int = 9;
        pub static EAGAIN: c_int = 11;
        pub static ENOMEM: c_int = 12;
        pub static EACCES: c_int = 13;
        pub static EINVAL: c_int = 22;
        pub static EPIPE: c_int = 32;
    }
}
