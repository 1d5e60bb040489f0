// Addresses work. Programs that use sockets pass the checks, and are unsupported when they run.

mod resolve;

pub use self::resolve::ToSocketAddrs;
pub use core::net::*;

use crate::io::{Error, Read, Result, Write};
use crate::iter::FusedIterator;
use crate::time::Duration;

const NETWORK: &str = "the network";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shutdown {
    Read,
    Write,
    Both,
}

#[derive(Debug)]
pub struct Incoming<'a> {
    listener: &'a TcpListener,
}

impl Iterator for Incoming<'_> {
    type Item = Result<TcpStream>;

    fn next(&mut self) -> Option<Result<TcpStream>> {
        Some(self.listener.accept().map(|(stream, _)| stream))
    }
}

impl FusedIterator for Incoming<'_> {}

macro_rules! socket {
    ($name:ident) => {
        #[derive(Debug)]
        pub struct $name(i32);

        impl $name {
            unsupported_functions! {
                NETWORK;
                pub fn local_addr[](&self) -> Result<SocketAddr>;
                pub fn try_clone[](&self) -> Result<Self>;
                pub fn set_ttl[](&self, ttl: u32) -> Result<()>;
                pub fn ttl[](&self) -> Result<u32>;
                pub fn take_error[](&self) -> Result<Option<Error>>;
                pub fn set_nonblocking[](&self, nonblocking: bool) -> Result<()>;
            }
        }
    };
    (connected $name:ident) => {
        socket!($name);

        impl $name {
            unsupported_functions! {
                NETWORK;
                pub fn peer_addr[](&self) -> Result<SocketAddr>;
                pub fn peek[](&self, buf: &mut [u8]) -> Result<usize>;
                pub fn set_read_timeout[](&self, dur: Option<Duration>) -> Result<()>;
                pub fn set_write_timeout[](&self, dur: Option<Duration>) -> Result<()>;
                pub fn read_timeout[](&self) -> Result<Option<Duration>>;
                pub fn write_timeout[](&self) -> Result<Option<Duration>>;
            }
        }
    };
}

socket!(TcpListener);
socket!(connected TcpStream);
socket!(connected UdpSocket);

impl TcpListener {
    unsupported_functions! {
        NETWORK;
        pub fn bind[A: ToSocketAddrs](addr: A) -> Result<TcpListener>;
        pub fn accept[](&self) -> Result<(TcpStream, SocketAddr)>;
    }

    pub fn incoming(&self) -> Incoming<'_> {
        Incoming { listener: self }
    }
}

impl TcpStream {
    unsupported_functions! {
        NETWORK;
        pub fn connect[A: ToSocketAddrs](addr: A) -> Result<TcpStream>;
        pub fn connect_timeout[](addr: &SocketAddr, timeout: Duration) -> Result<TcpStream>;
        pub fn shutdown[](&self, how: Shutdown) -> Result<()>;
        pub fn set_nodelay[](&self, nodelay: bool) -> Result<()>;
        pub fn nodelay[](&self) -> Result<bool>;
    }
}

unsupported_streams!(NETWORK; Read: TcpStream, &TcpStream; Write: TcpStream, &TcpStream);

impl UdpSocket {
    unsupported_functions! {
        NETWORK;
        pub fn bind[A: ToSocketAddrs](addr: A) -> Result<UdpSocket>;
        pub fn connect[A: ToSocketAddrs](&self, addr: A) -> Result<()>;
        pub fn send[](&self, buf: &[u8]) -> Result<usize>;
        pub fn send_to[A: ToSocketAddrs](&self, buf: &[u8], addr: A) -> Result<usize>;
        pub fn recv[](&self, buf: &mut [u8]) -> Result<usize>;
        pub fn recv_from[](&self, buf: &mut [u8]) -> Result<(usize, SocketAddr)>;
        pub fn peek_from[](&self, buf: &mut [u8]) -> Result<(usize, SocketAddr)>;
        pub fn set_broadcast[](&self, broadcast: bool) -> Result<()>;
        pub fn broadcast[](&self) -> Result<bool>;
    }
}
