mod ip_addr;
mod socket_addr;
mod text;

pub use self::ip_addr::{IpAddr, Ipv4Addr, Ipv6Addr};
pub use self::socket_addr::{SocketAddr, SocketAddrV4, SocketAddrV6};
pub use self::text::AddrParseError;
