use super::{IpAddr, Ipv4Addr, Ipv6Addr};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum SocketAddr {
    V4(SocketAddrV4),
    V6(SocketAddrV6),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SocketAddrV4 {
    ip: Ipv4Addr,
    port: u16,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SocketAddrV6 {
    ip: Ipv6Addr,
    port: u16,
    flowinfo: u32,
    scope_id: u32,
}

macro_rules! ip_and_port {
    ($name:ident, $variant:ident, $ip:ident) => {
        impl $name {
            pub const fn ip(&self) -> &$ip {
                &self.ip
            }

            pub const fn set_ip(&mut self, new_ip: $ip) {
                self.ip = new_ip;
            }

            pub const fn port(&self) -> u16 {
                self.port
            }

            pub const fn set_port(&mut self, new_port: u16) {
                self.port = new_port;
            }
        }

        impl From<$name> for SocketAddr {
            fn from(address: $name) -> SocketAddr {
                SocketAddr::$variant(address)
            }
        }
    };
}

ip_and_port!(SocketAddrV4, V4, Ipv4Addr);
ip_and_port!(SocketAddrV6, V6, Ipv6Addr);

impl SocketAddrV4 {
    pub const fn new(ip: Ipv4Addr, port: u16) -> SocketAddrV4 {
        SocketAddrV4 { ip, port }
    }
}

impl SocketAddrV6 {
    pub const fn new(ip: Ipv6Addr, port: u16, flowinfo: u32, scope_id: u32) -> SocketAddrV6 {
        SocketAddrV6 { ip, port, flowinfo, scope_id }
    }

    pub const fn flowinfo(&self) -> u32 {
        self.flowinfo
    }

    pub const fn set_flowinfo(&mut self, new_flowinfo: u32) {
        self.flowinfo = new_flowinfo;
    }

    pub const fn scope_id(&self) -> u32 {
        self.scope_id
    }

    pub const fn set_scope_id(&mut self, new_scope_id: u32) {
        self.scope_id = new_scope_id;
    }
}

impl SocketAddr {
    pub const fn new(ip: IpAddr, port: u16) -> SocketAddr {
        match ip {
            IpAddr::V4(ip) => SocketAddr::V4(SocketAddrV4::new(ip, port)),
            IpAddr::V6(ip) => SocketAddr::V6(SocketAddrV6::new(ip, port, 0, 0)),
        }
    }

    pub const fn ip(&self) -> IpAddr {
        match self {
            SocketAddr::V4(address) => IpAddr::V4(address.ip),
            SocketAddr::V6(address) => IpAddr::V6(address.ip),
        }
    }

    pub const fn set_ip(&mut self, new_ip: IpAddr) {
        match (self, new_ip) {
            (SocketAddr::V6(address), IpAddr::V6(ip)) => address.ip = ip,
            (address, ip) => *address = SocketAddr::new(ip, address.port()),
        }
    }

    pub const fn port(&self) -> u16 {
        match self {
            SocketAddr::V4(address) => address.port,
            SocketAddr::V6(address) => address.port,
        }
    }

    pub const fn set_port(&mut self, new_port: u16) {
        match self {
            SocketAddr::V4(address) => address.port = new_port,
            SocketAddr::V6(address) => address.port = new_port,
        }
    }

    pub const fn is_ipv4(&self) -> bool {
        matches!(self, SocketAddr::V4(_))
    }

    pub const fn is_ipv6(&self) -> bool {
        !self.is_ipv4()
    }
}

impl<I: Into<IpAddr>> From<(I, u16)> for SocketAddr {
    fn from((ip, port): (I, u16)) -> SocketAddr {
        SocketAddr::new(ip.into(), port)
    }
}
