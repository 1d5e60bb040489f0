//! Internet addresses.

use base::intrinsics::unsupported;
use fmt;
use from_str::FromStr;

pub type Port = u16;

#[deriving(Eq, TotalEq, Clone, Hash)]
pub enum IpAddr { Ipv4Addr(u8, u8, u8, u8), Ipv6Addr(u16, u16, u16, u16, u16, u16, u16, u16) }

#[deriving(Eq, TotalEq, Clone, Hash)]
pub struct SocketAddr { pub ip: IpAddr, pub port: Port }

impl fmt::Show for IpAddr {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.buf.write_str(match *self {
            Ipv4Addr(a, b, c, d) => joined([a, b, c, d], ".", |byte| byte.to_str()),
            Ipv6Addr(0, 0, 0, 0, 0, 0, high, low) => "::" + embedded(high, low),
            Ipv6Addr(0, 0, 0, 0, 0, 0xffff, high, low) => "::FFFF:" + embedded(high, low),
            Ipv6Addr(a, b, c, d, e, g, h, i) => joined([a, b, c, d, e, g, h, i], ":", |group| format!("{:x}", *group))
        })
    }
}

fn joined<T>(parts: &[T], separator: &str, show: |&T| -> ~str) -> ~str {
    parts.iter().map(|part| show(part)).collect::<Vec<~str>>().connect(separator)
}

fn embedded(high: u16, low: u16) -> ~str {
    Ipv4Addr((high / 256) as u8, high as u8, (low / 256) as u8, low as u8).to_str()
}

impl fmt::Show for SocketAddr {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let host = match self.ip { Ipv4Addr(..) => self.ip.to_str(), Ipv6Addr(..) => format!("[{}]", self.ip) };
        write!(f.buf, "{}:{}", host, self.port)
    }
}

fn decimal<N: FromStr>(digits: &str, longest: uint) -> Option<N> {
    if digits.len() <= longest && digits.chars().all(|c| c.is_digit_radix(10)) { from_str(digits) } else { None }
}

impl FromStr for IpAddr {
    fn from_str(text: &str) -> Option<IpAddr> {
        if text.chars().count(|c| c == ':') > 1 { unsupported("parsing an IPv6 address") }
        let bytes: Vec<Option<u8>> = text.split('.').map(|part| decimal(part, 3)).collect();
        match bytes.as_slice() { [Some(a), Some(b), Some(c), Some(d)] => Some(Ipv4Addr(a, b, c, d)), _ => None }
    }
}

impl FromStr for SocketAddr {
    fn from_str(text: &str) -> Option<SocketAddr> {
        let colon = match text.rfind(':') { Some(colon) => colon, None => return None };
        match (from_str(text.slice_to(colon)), decimal(text.slice_from(colon + 1), 5)) {
            (Some(ip), Some(port)) => Some(SocketAddr { ip: ip, port: port }),
            _ => None
        }
    }
}
