use super::{IpAddr, Ipv4Addr, Ipv6Addr, NETWORK, SocketAddr, SocketAddrV4, SocketAddrV6};
use crate::io::{Error, ErrorKind, Result};
use crate::{iter, option, slice, vec};
use core::intrinsics::unsupported;

pub trait ToSocketAddrs {
    type Iter: Iterator<Item = SocketAddr>;

    fn to_socket_addrs(&self) -> Result<Self::Iter>;
}

macro_rules! resolves {
    ($iter:ty: $($t:ty),* => |$this:ident| $addresses:expr) => {$(
        impl ToSocketAddrs for $t {
            type Iter = $iter;

            fn to_socket_addrs(&self) -> Result<$iter> {
                let $this = self;
                Ok($addresses.into_iter())
            }
        }
    )*};
}

type One = option::IntoIter<SocketAddr>;
type Many = vec::IntoIter<SocketAddr>;

resolves!(One: SocketAddr, SocketAddrV4, SocketAddrV6 => |address| Some(SocketAddr::from(*address)));
resolves!(One: (IpAddr, u16), (Ipv4Addr, u16), (Ipv6Addr, u16) => |pair| Some(SocketAddr::from(*pair)));
resolves!(Many: (&str, u16), (String, u16) => |pair| vec![look_up(&pair.0, pair.1)]);
resolves!(Many: str, String => |text| vec![parse(text)?]);

fn look_up(host: &str, port: u16) -> SocketAddr {
    SocketAddr::new(host.parse().unwrap_or_else(|_| unsupported(NETWORK)), port)
}

fn parse(text: &str) -> Result<SocketAddr> {
    if let Ok(address) = text.parse() {
        return Ok(address);
    }
    let invalid = |message| Error::with_message(ErrorKind::InvalidInput, message);
    let (host, port) = text.rsplit_once(':').ok_or(invalid("invalid socket address"))?;
    Ok(look_up(host, port.parse().or(Err(invalid("invalid port value")))?))
}

impl<'a> ToSocketAddrs for &'a [SocketAddr] {
    type Iter = iter::Cloned<slice::Iter<'a, SocketAddr>>;

    fn to_socket_addrs(&self) -> Result<Self::Iter> {
        Ok(self.iter().cloned())
    }
}

impl<T: ToSocketAddrs + ?Sized> ToSocketAddrs for &T {
    type Iter = T::Iter;

    fn to_socket_addrs(&self) -> Result<T::Iter> {
        T::to_socket_addrs(*self)
    }
}
