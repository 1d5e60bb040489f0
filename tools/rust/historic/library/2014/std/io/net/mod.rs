//! The network. Code that uses it can be checked, but running it is unsupported, apart from plain addresses.

#![lacks(unix)]

use base::intrinsics::unsupported;

pub use self::addrinfo::get_host_addresses;

pub mod ip;

fn no_network() -> ! { unsupported("the network") }

pub mod addrinfo {
    #![lacks(AddrConfig, All, CanonName, Datagram, Flag, Hint, Info, NumericHost, NumericServ, Passive, Protocol, Raw)]
    #![lacks(SocketType, Stream, TCP, UDP, V4Mapped)]

    use io::net::no_network;
    use io::{IoResult, IpAddr};

    pub fn get_host_addresses(_: &str) -> IoResult<~[IpAddr]> { no_network() }
}

pub mod tcp {
    use io::net::ip::SocketAddr;
    use io::net::no_network;
    use io::pipe::Descriptor;
    use io::{Acceptor, IoResult, Listener};

    #[deriving(Clone)]
    pub struct TcpStream { descriptor: Descriptor }

    impl TcpStream {
        pub fn connect(_: SocketAddr) -> IoResult<TcpStream> { no_network() }
        #[experimental]
        pub fn connect_timeout(_: SocketAddr, _: u64) -> IoResult<TcpStream> { no_network() }
        pub fn peer_name(&mut self) -> IoResult<SocketAddr> { no_network() }
        pub fn socket_name(&mut self) -> IoResult<SocketAddr> { no_network() }
    }

    impl Reader for TcpStream {
        fn read(&mut self, _: &mut [u8]) -> IoResult<uint> { no_network() }
    }

    impl Writer for TcpStream {
        fn write(&mut self, _: &[u8]) -> IoResult<()> { no_network() }
    }

    pub struct TcpListener { descriptor: Descriptor }

    impl TcpListener {
        pub fn bind(_: SocketAddr) -> IoResult<TcpListener> { no_network() }
        pub fn socket_name(&mut self) -> IoResult<SocketAddr> { no_network() }
    }

    impl Listener<TcpStream, TcpAcceptor> for TcpListener {
        fn listen(self) -> IoResult<TcpAcceptor> { no_network() }
    }

    pub struct TcpAcceptor { descriptor: Descriptor }

    impl TcpAcceptor {
        #[experimental]
        pub fn set_timeout(&mut self, _: Option<u64>) { no_network() }
    }

    impl Acceptor<TcpStream> for TcpAcceptor {
        fn accept(&mut self) -> IoResult<TcpStream> { no_network() }
    }
}

pub mod udp {
    use io::IoResult;
    use io::net::ip::SocketAddr;
    use io::net::no_network;
    use io::pipe::Descriptor;

    #[deriving(Clone)]
    pub struct UdpSocket { descriptor: Descriptor }

    impl UdpSocket {
        pub fn bind(_: SocketAddr) -> IoResult<UdpSocket> { no_network() }
        pub fn recvfrom(&mut self, _: &mut [u8]) -> IoResult<(uint, SocketAddr)> { no_network() }
        pub fn sendto(&mut self, _: &[u8], _: SocketAddr) -> IoResult<()> { no_network() }
        pub fn connect(self, _: SocketAddr) -> UdpStream { no_network() }
        pub fn socket_name(&mut self) -> IoResult<SocketAddr> { no_network() }
    }

    pub struct UdpStream { socket: UdpSocket }

    impl UdpStream {
        pub fn as_socket<T>(&mut self, f: |&mut UdpSocket| -> T) -> T { f(&mut self.socket) }
        pub fn disconnect(self) -> UdpSocket { self.socket }
    }

    impl Reader for UdpStream {
        fn read(&mut self, _: &mut [u8]) -> IoResult<uint> { no_network() }
    }

    impl Writer for UdpStream {
        fn write(&mut self, _: &[u8]) -> IoResult<()> { no_network() }
    }
}
