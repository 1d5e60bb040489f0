// Reading and writing addresses.

use super::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use crate::error::Error;
use crate::fmt::{self, Debug, Display, Formatter, Write};
use crate::str::{self, FromStr};

fn number<T: TryFrom<u32>>(digits: &str, radix: u32) -> Option<T> {
    if digits.starts_with('+') { None } else { T::try_from(u32::from_str_radix(digits, radix).ok()?).ok() }
}

fn parse_ipv4(text: &str) -> Option<Ipv4Addr> {
    let mut parts = text.split('.');
    let mut octets = [0u8; 4];
    for octet in &mut octets {
        *octet = number(parts.next().filter(|part| part.len() == 1 || !part.starts_with('0'))?, 10)?;
    }
    parts.next().is_none().then_some(Ipv4Addr::from_octets(octets))
}

// Gives the value of some groups of digits, and how many bits they have. An IPv4 address may end the whole address.
fn parse_groups(text: &str, is_last: bool) -> Option<(u128, u32)> {
    let (mut value, mut bits) = (0u128, 0);
    let mut groups = text.split(':').filter(|_| !text.is_empty()).peekable();
    while let Some(group) = groups.next() {
        let (added, width) = match parse_ipv4(group) {
            Some(ip) if is_last && groups.peek().is_none() => (ip.to_bits(), 32),
            _ if group.len() <= 4 => (number::<u32>(group, 16)?, 16),
            _ => return None,
        };
        value = value << width | added as u128;
        bits += width;
    }
    Some((value, bits))
}

fn parse_ipv6(text: &str) -> Option<Ipv6Addr> {
    let Some((head, tail)) = text.split_once("::") else {
        return parse_groups(text, true).filter(|(_, bits)| *bits == 128).map(|(value, _)| Ipv6Addr::from_bits(value));
    };
    let ((head, head_bits), (tail, tail_bits)) = (parse_groups(head, false)?, parse_groups(tail, true)?);
    (head_bits + tail_bits < 128).then(|| Ipv6Addr::from_bits(head.wrapping_shl(128 - head_bits) | tail))
}

fn parse_ip(text: &str) -> Option<IpAddr> {
    parse_ipv4(text).map(IpAddr::V4).or_else(|| parse_ipv6(text).map(IpAddr::V6))
}

fn parse_socket_v4(text: &str) -> Option<SocketAddrV4> {
    let (ip, port) = text.split_once(':')?;
    Some(SocketAddrV4::new(parse_ipv4(ip)?, number(port, 10)?))
}

fn parse_socket_v6(text: &str) -> Option<SocketAddrV6> {
    let (host, port) = text.strip_prefix('[')?.split_once("]:")?;
    let (ip, scope) = host.split_once('%').unwrap_or((host, "0"));
    Some(SocketAddrV6::new(parse_ipv6(ip)?, number(port, 10)?, 0, number(scope, 10)?))
}

fn parse_socket(text: &str) -> Option<SocketAddr> {
    parse_socket_v4(text).map(SocketAddr::V4).or_else(|| parse_socket_v6(text).map(SocketAddr::V6))
}

fn write_ipv4(ip: &Ipv4Addr, out: &mut Text) -> fmt::Result {
    let [a, b, c, d] = ip.octets();
    write!(out, "{a}.{b}.{c}.{d}")
}

fn write_groups(groups: &[u16], out: &mut Text) -> fmt::Result {
    groups
        .iter()
        .enumerate()
        .try_for_each(|(index, group)| write!(out, "{}{group:x}", if index > 0 { ":" } else { "" }))
}

// The first of the longest runs of zeros is left out, if it has two groups or more.
fn write_ipv6(ip: &Ipv6Addr, out: &mut Text) -> fmt::Result {
    if let Some(mapped) = ip.to_ipv4_mapped() {
        return write!(out, "::ffff:{mapped}");
    }
    let groups = ip.segments();
    let zeros_at = |start: usize| groups[start..].iter().take_while(|group| **group == 0).count();
    let start = (0..8).fold(0, |best, start| if zeros_at(start) > zeros_at(best) { start } else { best });
    if zeros_at(start) < 2 {
        return write_groups(&groups, out);
    }
    write_groups(&groups[..start], out)?;
    out.write_str("::")?;
    write_groups(&groups[start + zeros_at(start)..], out)
}

fn write_ip(ip: &IpAddr, out: &mut Text) -> fmt::Result {
    match ip {
        IpAddr::V4(ip) => write_ipv4(ip, out),
        IpAddr::V6(ip) => write_ipv6(ip, out),
    }
}

fn write_socket_v4(address: &SocketAddrV4, out: &mut Text) -> fmt::Result {
    write!(out, "{}:{}", address.ip(), address.port())
}

fn write_socket_v6(address: &SocketAddrV6, out: &mut Text) -> fmt::Result {
    match address.scope_id() {
        0 => write!(out, "[{}]:{}", address.ip(), address.port()),
        scope => write!(out, "[{}%{scope}]:{}", address.ip(), address.port()),
    }
}

fn write_socket(address: &SocketAddr, out: &mut Text) -> fmt::Result {
    match address {
        SocketAddr::V4(address) => write_socket_v4(address, out),
        SocketAddr::V6(address) => write_socket_v6(address, out),
    }
}

// An address is written here first, so that it can be padded as a whole.
struct Text {
    bytes: [u8; 64],
    len: usize,
}

impl Write for Text {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.bytes[self.len..][..text.len()].copy_from_slice(text.as_bytes());
        self.len += text.len();
        Ok(())
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Kind {
    Ip,
    Ipv4,
    Ipv6,
    Socket,
    SocketV4,
    SocketV6,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AddrParseError(Kind);

impl Display for AddrParseError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let name = match self.0 {
            Kind::Ip => "IP",
            Kind::Ipv4 => "IPv4",
            Kind::Ipv6 => "IPv6",
            Kind::Socket => "socket",
            Kind::SocketV4 => "IPv4 socket",
            Kind::SocketV6 => "IPv6 socket",
        };
        write!(f, "invalid {name} address syntax")
    }
}

impl Error for AddrParseError {}

macro_rules! text_form {
    ($name:ident, $kind:ident, $parse:ident, $write:ident) => {
        impl FromStr for $name {
            type Err = AddrParseError;

            fn from_str(text: &str) -> Result<$name, AddrParseError> {
                $parse(text).ok_or(AddrParseError(Kind::$kind))
            }
        }

        impl Display for $name {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                let mut text = Text { bytes: [0; 64], len: 0 };
                $write(self, &mut text)?;
                f.pad(unsafe { str::from_utf8_unchecked(&text.bytes[..text.len]) })
            }
        }

        impl Debug for $name {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                Display::fmt(self, f)
            }
        }
    };
}

text_form!(IpAddr, Ip, parse_ip, write_ip);
text_form!(Ipv4Addr, Ipv4, parse_ipv4, write_ipv4);
text_form!(Ipv6Addr, Ipv6, parse_ipv6, write_ipv6);
text_form!(SocketAddr, Socket, parse_socket, write_socket);
text_form!(SocketAddrV4, SocketV4, parse_socket_v4, write_socket_v4);
text_form!(SocketAddrV6, SocketV6, parse_socket_v6, write_socket_v6);
