//// 2014-05: what is written to memory can be read back
use std::io::{BufferedReader, MemReader, MemWriter, SeekSet};
fn main() {
    let mut writer = MemWriter::new();
    writer.write_be_u16(0x0102).unwrap();
    writer.write_le_i32(-2).unwrap();
    writer.write_be_f64(1.5).unwrap();
    (writeln!(&mut writer, "é{}", 1)).unwrap();
    writer.write_str("two\nthree").unwrap();
    writer.seek(0, SeekSet).unwrap();
    writer.write_u8(9).unwrap();
    println!("{}", writer.get_ref().slice_to(6)); //> [9, 2, 254, 255, 255, 255]
    let mut reader = BufferedReader::with_capacity(3, MemReader::new(writer.unwrap()));
    println!("{} {} {}", reader.read_le_u16(), reader.read_le_int_n(4), reader.read_be_f64()); //> Ok(521) Ok(-2) Ok(1.5)
    println!("{}", reader.read_char()); //> Ok(é)
    println!("{}", reader.lines().map(|line| line.unwrap().len()).collect::<Vec<uint>>()); //> [2, 4, 5]
    println!("{} {}", reader.read_byte(), reader.read_to_end()); //> Err(end of file) Ok([])
}

//// 2014-05: standard input is empty, and standard output is flushed by line and on drop
use std::io;
fn main() {
    println!("{}", io::stdin().read_line().unwrap_err().kind); //> EndOfFile
    let mut out = io::stdout();
    out.write_str("first\nlast").unwrap(); //> first
    io::println("between"); //> between
    drop(out);
    io::print("\n"); //> last
}

//// 2014-05: a task's output can be sent down a channel
use std::io::{ChanReader, ChanWriter};
use std::task::TaskBuilder;
fn main() {
    let (sender, receiver) = channel();
    let mut builder = TaskBuilder::new();
    builder.opts.stdout = Some(box ChanWriter::new(sender) as ~Writer:Send);
    builder.spawn(proc() print!("caught {}", 1));
    println!("[{}]", ChanReader::new(receiver).read_to_str().unwrap()); //> [caught 1]
}

//// 2014-05: a logger gets the records that pass the level
#![feature(phase)]
#[phase(syntax, link)] extern crate log;
struct Printer;
impl log::Logger for Printer {
    fn log(&mut self, record: &log::LogRecord) { println!("{} {}", record.level, record.args) }
}
fn main() {
    log::set_logger(box Printer);
    debug!("unseen {}", 1);
    error!("seen {}", 2); //> ERROR seen 2
}

//// 2014-05: the environment can be changed
use std::os;
fn main() {
    os::setenv("A", "1");
    os::setenv("A", "2");
    println!("{} {} {}", os::getenv("A"), os::getenv("B"), os::args().len()); //> Some(2) None 1
}

//// 2014-05: code that opens a file compiles, but cannot run
use std::io::File;
fn main() {
    File::open(&Path::new("a.txt")).read_to_str().unwrap(); //~ UNSUPPORTED files
}

//// 2014-05: readers are limited, chained and copied
use std::io::util::{ChainedReader, LimitReader, TeeReader};
use std::io::{MemReader, MemWriter};
fn main() {
    let parts = vec!(MemReader::new(vec!(1, 2)), MemReader::new(vec!()), MemReader::new(vec!(3, 4)));
    let mut tee = TeeReader::new(LimitReader::new(ChainedReader::new(parts.move_iter()), 3), MemWriter::new());
    println!("{}", tee.read_to_end()); //> Ok([1, 2, 3])
    println!("{}", tee.unwrap().val1().unwrap()); //> [1, 2, 3]
}

//// 2014-05: a server is checked, and only its addresses can be used
use std::io::net::ip::{Ipv6Addr, SocketAddr};
use std::io::{Acceptor, BufferedStream, Listener, TcpListener};
fn main() {
    let address: SocketAddr = from_str("127.0.0.1:80").unwrap();
    println!("{} {}", address, from_str::<SocketAddr>("1.2.3.256:1")); //> 127.0.0.1:80 None
    println!("{}", SocketAddr { ip: Ipv6Addr(255, 0, 0, 0, 0, 0, 0, 1), port: 1 }); //> [ff:0:0:0:0:0:0:1]:1
    for stream in TcpListener::bind(address).listen().incoming() { //~ UNSUPPORTED the network
        spawn(proc() { BufferedStream::new(stream.unwrap()).write_line("hello").unwrap(); });
    }
}

//// 2014-05: a process is checked, but not started
fn main() {
    let finished = std::io::Process::output("ls", []).unwrap(); //~ UNSUPPORTED processes
    assert!(finished.status.success() && Path::new(".").stat().unwrap().perm.contains(std::io::UserRead));
}

//// 2014-05: a file cannot be copied
fn main() {
    let file = std::io::File::open(&Path::new("a")).unwrap();
    drop(file);
    drop(file); //~ ERROR move
}
