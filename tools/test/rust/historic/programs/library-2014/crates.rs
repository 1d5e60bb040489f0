//// 2014-05: options are parsed, counted and described
extern crate getopts;
use getopts::{getopts, optflagmulti, optflagopt, optopt, reqopt, short_usage, usage};
fn main() {
    let known = [
        optopt("o", "output", "where the result is written, which is standard output unless this is given", "FILE"),
        optflagmulti("v", "", "say more"),
        optflagopt("", "colour", "use colours", "WHEN"),
    ];
    let words: Vec<~str> = "-vv -oa.txt in --colour -- -v".words().map(|word| word.to_owned()).collect();
    let found = getopts(words.as_slice(), known).unwrap();
    println!("{} {} {}", found.opt_count("v"), found.opt_str("output"), found.free); //> 2 Some(a.txt) [in, -v]
    println!("{} {}", found.opt_str("colour"), found.opt_default("colour", "auto")); //> None Some(auto)
    println!("{}", getopts(["-o".to_owned()], known).err().unwrap().to_err_msg()); //> Argument to option 'o' missing.
    println!("{}", getopts([], [reqopt("n", "", "", "")]).err()); //> Some(OptionMissing(n))
    println!("{}", short_usage("run", known)); //> Usage: run [-o FILE] [-v].. [--colour [WHEN]]
    print!("{}", usage("Runs.", known));
    //> Runs.
    //>
    //> Options:
    //>     -o --output FILE    where the result is written, which is standard output
    //>                         unless this is given
    //>     -v                  say more
    //>     --colour [WHEN]     use colours
}

//// 2014-05: derived types go to JSON and back
extern crate collections;
extern crate serialize;
use collections::TreeMap;
use serialize::{Decodable, Encodable, json};
#[deriving(Encodable, Decodable, Eq)]
enum Shape { Dot, Ring(f64, bool) }
#[deriving(Encodable, Decodable, Eq)]
struct Sheet<T> { name: ~str, shapes: Vec<T>, corner: (int, char), layers: TreeMap<uint, Option<u8>> }
fn main() {
    let layers = Some((1u, None)).move_iter().collect();
    let sheet = Sheet { name: "a\"\n".to_owned(), shapes: vec!(Dot, Ring(0.5, true)), corner: (-1, 'x'), layers: layers };
    let text = json::Encoder::str_encode(&sheet);
    println!("{}", text);
    //> {"name":"a\"\n","shapes":["Dot",{"variant":"Ring","fields":[0.5,true]}],"corner":[-1,"x"],"layers":{"1":null}}
    let copy: Sheet<Shape> = Decodable::decode(&mut json::Decoder::new(json::from_str(text).unwrap())).unwrap();
    assert!(copy == sheet);
    let wrong: json::DecodeResult<Sheet<Shape>> = Decodable::decode(&mut json::Decoder::new(json::Number(1.0)));
    println!("{}", wrong.err()); //> Some(ExpectedError(Object, 1))
    sheet.shapes.encode(&mut json::PrettyEncoder::new(&mut std::io::stdout())).unwrap();
    println!("");
    //> [
    //>   "Dot",
    //>   [
    //>     "Ring",
    //>     0.5,
    //>     true
    //>   ]
    //> ]
}

//// 2014-05: JSON is parsed, searched and printed
extern crate serialize;
use serialize::json;
use serialize::json::ToJson;
fn main() {
    let value = json::from_str(r#" {"b": [1e2, -0.25, {}], "a": {"c": "\u00e9\ud83d\ude00"}} "#).unwrap();
    println!("{}", value); //> {"a":{"c":"é😀"},"b":[100,-0.25,{}]}
    println!("{}", value.search(&"c".to_owned()).unwrap().as_string()); //> Some(é😀)
    println!("{}", (1, vec!(true)).to_json()); //> [1,[true]]
    println!("{}", json::from_str("[1,")); //> Err(SyntaxError(EOF While parsing value, 1, 4))
    println!("{}", json::from_str("{1")); //> Err(SyntaxError(key must be a string, 1, 2))
    println!("{}", json::from_str("01")); //> Err(SyntaxError(invalid number, 1, 2))
}

//// 2014-05: a field that cannot be encoded is blamed
extern crate serialize;
struct Opaque;
#[deriving(Encodable)]
struct Holder {
    inside: Opaque //~ ERROR type: `encode`
}
fn main() {}

//// 2014-05: base64 and hex give the vectors of RFC 4648
extern crate serialize;
use serialize::base64::{Config, FromBase64, STANDARD, ToBase64, URL_SAFE};
use serialize::hex::{FromHex, ToHex};
fn main() {
    let encoded: Vec<~str> = range(0u, 5).map(|end| "foobar".as_bytes().slice_to(end).to_base64(STANDARD)).collect();
    println!("{}", encoded); //> [, Zg==, Zm8=, Zm9v, Zm9vYg==]
    println!("{}", [251u8, 255].to_base64(URL_SAFE)); //> -_8
    println!("{:?}", "foobar".as_bytes().to_base64(Config { line_length: Some(4), ..STANDARD })); //> ~"Zm9v\r\nYmFy"
    println!("{} {}", "Zm8=".from_base64(), "Z!".from_base64()); //> Ok([102, 111]) Err(Invalid character '!' at position 1)
    println!("{} {} {}", [1u8, 171].to_hex(), "01 AB".from_hex(), "1".from_hex()); //> 01ab Ok([1, 171]) Err(Invalid input length)
}

//// 2014-05: dates follow the Gregorian calendar
extern crate time;
use time::{Timespec, at_utc};
fn main() {
    for &seconds in [0i64, -1, 951782400, 4107542399, -2208988800].iter() {
        let date = at_utc(Timespec::new(seconds, 0));
        assert_eq!(date.to_timespec().sec, seconds);
        println!("{} {}", date.rfc3339(), date.strftime("%a %j %U %l%P"));
    }
    //> 1970-01-01T00:00:00Z Thu 001 00 12am
    //> 1969-12-31T23:59:59Z Wed 365 52 11pm
    //> 2000-02-29T00:00:00Z Tue 060 09 12am
    //> 2100-02-28T23:59:59Z Sun 059 09 11pm
    //> 1900-01-01T00:00:00Z Mon 001 00 12am
    println!("{}", at_utc(Timespec::new(1400000000, 0)).ctime()); //> Tue May 13 16:53:20 2014
}

//// 2014-05: ISAAC gives the numbers that its author published for a seed of zeroes
extern crate rand;
use rand::{Isaac64Rng, IsaacRng, Rng, SeedableRng, StdRng};
fn main() {
    // They start with the second round, and a round is handed out from its end.
    let mut narrow: IsaacRng = SeedableRng::from_seed(&[0u32]);
    println!("{:x}", range(0, 512).fold(0, |_, _| narrow.next_u32())); //> f650e4c8
    let mut wide: Isaac64Rng = SeedableRng::from_seed(&[0u64]);
    println!("{:x}", range(0, 512).fold(0, |_, _| wide.next_u64())); //> 12a8f216af9418c2
    let mut standard: StdRng = SeedableRng::from_seed(&[7u]);
    wide.reseed(&[7u64]);
    assert_eq!(standard.next_u64(), wide.next_u64());
}

//// 2014-05: statistics of a sample
extern crate test;
use test::stats::{Stats, Summary};
fn main() {
    let summary = Summary::new([4.0f64, 1.0, 2.0, 9.0]);
    println!("{} {} {} {}", summary.mean, summary.median, summary.quartiles, summary.var); //> 4 3 (1.75, 3, 5.25) 12.666667
    println!("{}", [1e30f64, 1.0, -1e30].sum()); //> 1
}

//// 2014-05: locks without data exclude each other
extern crate sync;
use sync::mutex::{MUTEX_INIT, StaticMutex};
use sync::{Arc, raw};
static mut LOCK: StaticMutex = MUTEX_INIT;
fn main() {
    let (sender, receiver) = channel();
    let guard = unsafe { LOCK.lock() };
    spawn(proc() unsafe {
        sender.send(LOCK.try_lock().is_some());
        let _guard = LOCK.lock();
        sender.send(true);
    });
    println!("{} {}", receiver.recv(), receiver.try_recv()); //> false Err(Empty)
    drop(guard);
    println!("{}", receiver.recv()); //> true
    let lock = Arc::new(raw::Mutex::new());
    let shared = lock.clone();
    assert!(std::task::try::<()>(proc() { let _guard = shared.lock(); fail!() }).is_err());
    println!("{}", lock.lock().cond.signal()); //> false
}
