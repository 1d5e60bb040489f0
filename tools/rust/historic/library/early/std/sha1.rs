import core::digest;

iface sha1 {
    fn input(bytes: ~[u8]);
    fn input_str(message: str);
    fn result() -> ~[u8];
    fn result_str() -> str;
    fn reset();
}

#[private]
impl as_sha1 of sha1 for digest::state {
    fn input(bytes: ~[u8]) { digest::input(self, bytes); }
    fn input_str(message: str) { digest::input(self, str::bytes(message)); }
    fn result() -> ~[u8] { digest::result(self) }
    fn result_str() -> str { digest::result_text(self) }
    fn reset() { digest::reset(self); }
}

#[cfg(until = "2012-01")] fn mk_sha1() -> sha1 { digest::create() as sha1 }
#[cfg(since = "2012-07")] fn sha1() -> sha1 { digest::create() as sha1 }
