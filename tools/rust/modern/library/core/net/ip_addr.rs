use crate::cmp::Ordering;
use crate::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, Not};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IpAddr {
    V4(Ipv4Addr),
    V6(Ipv6Addr),
}

macro_rules! bitwise {
    ($name:ident, $other:ty, $op:ident $method:ident, $assign:ident $assign_method:ident) => {
        impl $op<$other> for $name {
            type Output = $name;

            fn $method(self, other: $other) -> $name {
                $name::from_bits(self.to_bits().$method(other.to_bits()))
            }
        }

        impl $op<$other> for &$name {
            type Output = $name;

            fn $method(self, other: $other) -> $name {
                (*self).$method(other)
            }
        }

        impl $assign<$other> for $name {
            fn $assign_method(&mut self, other: $other) {
                *self = (*self).$method(other);
            }
        }
    };
}

macro_rules! address {
    ($name:ident, $variant:ident, $bits:ident, $len:literal) => {
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name([u8; $len]);

        impl $name {
            pub const BITS: u32 = $bits::BITS;
            pub const UNSPECIFIED: $name = $name([0; $len]);

            pub const fn to_bits(self) -> $bits {
                $bits::from_be_bytes(self.0)
            }

            pub const fn from_bits(bits: $bits) -> $name {
                $name(bits.to_be_bytes())
            }

            pub const fn octets(&self) -> [u8; $len] {
                self.0
            }

            pub const fn from_octets(octets: [u8; $len]) -> $name {
                $name(octets)
            }

            pub const fn is_unspecified(&self) -> bool {
                self.to_bits() == 0
            }
        }

        impl From<[u8; $len]> for $name {
            fn from(octets: [u8; $len]) -> $name {
                $name(octets)
            }
        }

        impl From<[u8; $len]> for IpAddr {
            fn from(octets: [u8; $len]) -> IpAddr {
                IpAddr::$variant($name(octets))
            }
        }

        impl From<$name> for IpAddr {
            fn from(address: $name) -> IpAddr {
                IpAddr::$variant(address)
            }
        }

        impl From<$bits> for $name {
            fn from(bits: $bits) -> $name {
                $name::from_bits(bits)
            }
        }

        impl From<$name> for $bits {
            fn from(address: $name) -> $bits {
                address.to_bits()
            }
        }

        impl PartialEq<$name> for IpAddr {
            fn eq(&self, other: &$name) -> bool {
                *self == IpAddr::$variant(*other)
            }
        }

        impl PartialEq<IpAddr> for $name {
            fn eq(&self, other: &IpAddr) -> bool {
                *other == *self
            }
        }

        impl PartialOrd<$name> for IpAddr {
            fn partial_cmp(&self, other: &$name) -> Option<Ordering> {
                Some(self.cmp(&IpAddr::$variant(*other)))
            }
        }

        impl PartialOrd<IpAddr> for $name {
            fn partial_cmp(&self, other: &IpAddr) -> Option<Ordering> {
                Some(IpAddr::$variant(*self).cmp(other))
            }
        }

        impl Not for $name { type Output = $name; fn not(self) -> $name { $name::from_bits(!self.to_bits()) } }
        impl Not for &$name { type Output = $name; fn not(self) -> $name { !*self } }
        bitwise!($name, $name, BitAnd bitand, BitAndAssign bitand_assign);
        bitwise!($name, &$name, BitAnd bitand, BitAndAssign bitand_assign);
        bitwise!($name, $name, BitOr bitor, BitOrAssign bitor_assign);
        bitwise!($name, &$name, BitOr bitor, BitOrAssign bitor_assign);
    };
}

address!(Ipv4Addr, V4, u32, 4);
address!(Ipv6Addr, V6, u128, 16);

impl Ipv4Addr {
    pub const LOCALHOST: Ipv4Addr = Ipv4Addr([127, 0, 0, 1]);
    pub const BROADCAST: Ipv4Addr = Ipv4Addr([255; 4]);

    pub const fn new(a: u8, b: u8, c: u8, d: u8) -> Ipv4Addr {
        Ipv4Addr([a, b, c, d])
    }

    pub const fn is_loopback(&self) -> bool {
        self.0[0] == 127
    }

    pub const fn is_private(&self) -> bool {
        matches!(self.0, [10, ..] | [172, 16..=31, ..] | [192, 168, ..])
    }

    pub const fn is_link_local(&self) -> bool {
        matches!(self.0, [169, 254, ..])
    }

    pub const fn is_multicast(&self) -> bool {
        self.0[0] >> 4 == 14
    }

    pub const fn is_broadcast(&self) -> bool {
        self.to_bits() == u32::MAX
    }

    pub const fn is_documentation(&self) -> bool {
        matches!(self.to_bits() >> 8, 0xc0_00_02 | 0xc6_33_64 | 0xcb_00_71)
    }

    pub const fn to_ipv6_compatible(&self) -> Ipv6Addr {
        Ipv6Addr::from_bits(self.to_bits() as u128)
    }

    pub const fn to_ipv6_mapped(&self) -> Ipv6Addr {
        Ipv6Addr::from_bits(0xffff << 32 | self.to_bits() as u128)
    }
}

impl Ipv6Addr {
    pub const LOCALHOST: Ipv6Addr = Ipv6Addr::new(0, 0, 0, 0, 0, 0, 0, 1);

    pub const fn new(a: u16, b: u16, c: u16, d: u16, e: u16, f: u16, g: u16, h: u16) -> Ipv6Addr {
        Ipv6Addr::from_segments([a, b, c, d, e, f, g, h])
    }

    pub const fn from_segments(segments: [u16; 8]) -> Ipv6Addr {
        let (mut octets, mut index) = ([0; 16], 0);
        while index < 8 {
            [octets[2 * index], octets[2 * index + 1]] = segments[index].to_be_bytes();
            index += 1;
        }
        Ipv6Addr(octets)
    }

    pub const fn segments(&self) -> [u16; 8] {
        let (mut segments, mut index) = ([0; 8], 0);
        while index < 8 {
            segments[index] = u16::from_be_bytes([self.0[2 * index], self.0[2 * index + 1]]);
            index += 1;
        }
        segments
    }

    pub const fn is_loopback(&self) -> bool {
        self.to_bits() == 1
    }

    pub const fn is_unique_local(&self) -> bool {
        self.0[0] & 0xfe == 0xfc
    }

    pub const fn is_unicast_link_local(&self) -> bool {
        self.segments()[0] & 0xffc0 == 0xfe80
    }

    pub const fn is_multicast(&self) -> bool {
        self.0[0] == 0xff
    }

    pub const fn to_ipv4_mapped(&self) -> Option<Ipv4Addr> {
        if self.to_bits() >> 32 == 0xffff { self.to_ipv4() } else { None }
    }

    pub const fn to_ipv4(&self) -> Option<Ipv4Addr> {
        if let 0 | 0xffff = self.to_bits() >> 32 { Some(Ipv4Addr::from_bits(self.to_bits() as u32)) } else { None }
    }

    pub const fn to_canonical(&self) -> IpAddr {
        match self.to_ipv4_mapped() {
            Some(mapped) => IpAddr::V4(mapped),
            None => IpAddr::V6(*self),
        }
    }
}

impl From<[u16; 8]> for Ipv6Addr {
    fn from(segments: [u16; 8]) -> Ipv6Addr {
        Ipv6Addr::from_segments(segments)
    }
}

impl From<[u16; 8]> for IpAddr {
    fn from(segments: [u16; 8]) -> IpAddr {
        IpAddr::V6(Ipv6Addr::from_segments(segments))
    }
}

impl IpAddr {
    pub const fn is_unspecified(&self) -> bool {
        match self {
            IpAddr::V4(ip) => ip.is_unspecified(),
            IpAddr::V6(ip) => ip.is_unspecified(),
        }
    }

    pub const fn is_loopback(&self) -> bool {
        match self {
            IpAddr::V4(ip) => ip.is_loopback(),
            IpAddr::V6(ip) => ip.is_loopback(),
        }
    }

    pub const fn is_multicast(&self) -> bool {
        match self {
            IpAddr::V4(ip) => ip.is_multicast(),
            IpAddr::V6(ip) => ip.is_multicast(),
        }
    }

    pub const fn is_ipv4(&self) -> bool {
        matches!(self, IpAddr::V4(_))
    }

    pub const fn is_ipv6(&self) -> bool {
        !self.is_ipv4()
    }

    pub const fn to_canonical(&self) -> IpAddr {
        match self {
            IpAddr::V4(_) => *self,
            IpAddr::V6(ip) => ip.to_canonical(),
        }
    }
}
