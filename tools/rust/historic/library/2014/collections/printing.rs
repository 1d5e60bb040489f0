//! How maps print.

use std::fmt;

struct Entry<K, V> { key: K, value: V }

impl<K: fmt::Show, V: fmt::Show> fmt::Show for Entry<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { write!(f.buf, "{}: {}", self.key, self.value) }
}

pub fn write_map<K: fmt::Show, V: fmt::Show, I: Iterator<(K, V)>>(f: &mut fmt::Formatter, entries: I) -> fmt::Result {
    fmt::rt::write_list(f, "{", entries.map(|(key, value)| Entry { key: key, value: value }), "}")
}
