//! The types of C on 64-bit Linux.

pub mod common {
    #![lacks(bsd44, posix01, posix08)]

    pub mod c95 {
        /// Two variants give it a size of one byte.
        pub enum c_void { __variant1, __variant2 }
        pub enum FILE {}
        pub enum fpos_t {}
    }

    pub mod c99 {
        pub type int8_t = i8;
        pub type int16_t = i16;
        pub type int32_t = i32;
        pub type int64_t = i64;
        pub type uint8_t = u8;
        pub type uint16_t = u16;
        pub type uint32_t = u32;
        pub type uint64_t = u64;
    }

    pub mod posix88 {
        pub enum DIR {}
        pub enum dirent_t {}
    }
}

pub mod os {
    pub mod common {
        pub mod posix01 {
            #![lacks(glob_t)]

            use types::all::*;

            pub type pthread_t = c_ulong;
            pub type sighandler_t = size_t;
            pub struct timeval { pub tv_sec: time_t, pub tv_usec: suseconds_t }
            pub struct timespec { pub tv_sec: time_t, pub tv_nsec: c_long }
            pub enum timezone {}
        }

        pub mod bsd44 {
            #![lacks(sockaddr, sockaddr_storage, sockaddr_in, in_addr, sockaddr_in6, in6_addr, ip_mreq, ip6_mreq)]
            #![lacks(addrinfo, sockaddr_un)]

            pub type socklen_t = u32;
            pub type sa_family_t = u16;
            pub type in_port_t = u16;
            pub type in_addr_t = u32;
        }
    }

    pub mod arch {
        #![lacks(posix08, bsd44, extra)]

        pub mod c95 {
            pub type c_char = i8;
            pub type c_schar = i8;
            pub type c_uchar = u8;
            pub type c_short = i16;
            pub type c_ushort = u16;
            pub type c_int = i32;
            pub type c_uint = u32;
            pub type c_long = i64;
            pub type c_ulong = u64;
            pub type c_float = f32;
            pub type c_double = f64;
            pub type size_t = u64;
            pub type ptrdiff_t = i64;
            pub type clock_t = i64;
            pub type time_t = i64;
            pub type suseconds_t = i64;
            pub type wchar_t = i32;
        }

        pub mod c99 {
            pub type c_longlong = i64;
            pub type c_ulonglong = u64;
            pub type intptr_t = int;
            pub type uintptr_t = uint;
        }

        pub mod posix88 {
            pub type off_t = i64;
            pub type dev_t = u64;
            pub type ino_t = u64;
            pub type pid_t = i32;
            pub type uid_t = u32;
            pub type gid_t = u32;
            pub type useconds_t = u32;
            pub type mode_t = u32;
            pub type ssize_t = i64;
        }

        pub mod posix01 {
            #![lacks(stat, utimbuf, pthread_attr_t)]

            pub type nlink_t = u64;
            pub type blksize_t = i64;
            pub type blkcnt_t = i64;
        }
    }
}

mod all {
    pub use types::common::c95::*;
    pub use types::common::c99::*;
    pub use types::common::posix88::*;
    pub use types::os::common::posix01::*;
    pub use types::os::common::bsd44::*;
    pub use types::os::arch::c95::*;
    pub use types::os::arch::c99::*;
    pub use types::os::arch::posix88::*;
    pub use types::os::arch::posix01::*;
}
