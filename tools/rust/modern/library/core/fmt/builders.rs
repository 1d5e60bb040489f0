// The `Debug` builders. All five write entries between two delimiters, on one line or, with `{:#?}`, on a line each.

use super::{Debug, Formatter, Result, Write};

struct Indented<'a> {
    output: &'a mut (dyn Write + 'a),
    is_line_start: &'a mut bool,
}

impl Write for Indented<'_> {
    fn write_str(&mut self, mut text: &str) -> Result {
        while !text.is_empty() {
            if *self.is_line_start {
                self.output.write_str("    ")?;
            }
            let mut end = 1;
            while end < text.len() && text.as_bytes()[end - 1] != b'\n' {
                end += 1;
            }
            *self.is_line_start = text.as_bytes()[end - 1] == b'\n';
            unsafe {
                self.output.write_str(crate::str::substring(text, 0, end))?;
                text = crate::str::substring(text, end, text.len());
            }
        }
        Ok(())
    }
}

struct Entries<'a, 'b: 'a> {
    f: &'a mut Formatter<'b>,
    result: Result,
    count: usize,
    is_line_start: bool,
}

impl<'a, 'b> Entries<'a, 'b> {
    fn new(f: &'a mut Formatter<'b>, opening: &str) -> Self {
        Entries { result: f.write_str(opening), f, count: 0, is_line_start: true }
    }

    // Writes one of two texts, the second for `{:#?}`.
    fn punctuate(&mut self, compact: &str, pretty: &str) -> Result {
        if self.result.is_ok() {
            self.result = self.f.write_str(if self.f.alternate() { pretty } else { compact });
        }
        self.result
    }

    // The texts come before the first entry only.
    fn start_entry(&mut self, compact: &str, pretty: &str) {
        let _ = if self.count == 0 { self.punctuate(compact, pretty) } else { self.punctuate(", ", "") };
        self.count += 1;
    }

    fn write_indented(&mut self, value: &dyn Debug) {
        if self.result.is_err() {
            return;
        }
        self.result = if self.f.alternate() {
            let output = &mut Indented { output: self.f.output, is_line_start: &mut self.is_line_start };
            value.fmt(&mut Formatter { options: self.f.options, output })
        } else {
            value.fmt(self.f)
        };
    }

    fn end_entry(&mut self, value: &dyn Debug) {
        self.write_indented(value);
        let _ = self.punctuate("", if self.is_line_start { "    ,\n" } else { ",\n" });
        self.is_line_start = true;
    }

    fn write_key(&mut self, key: &dyn Debug) {
        self.write_indented(key);
        self.write_indented(&Verbatim(": "));
    }

    fn close(&mut self, closing: &str) -> Result {
        self.punctuate(closing, closing)
    }

    fn write_ellipsis(&mut self, alone: &str) {
        let _ = if self.count == 0 { self.punctuate(alone, alone) } else { self.punctuate(", ..", "    ..\n") };
    }
}

struct Verbatim<'a>(&'a str);

impl Debug for Verbatim<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.write_str(self.0)
    }
}

#[must_use]
pub struct DebugStruct<'a, 'b: 'a>(Entries<'a, 'b>);

impl<'a, 'b: 'a> DebugStruct<'a, 'b> {
    pub fn field(&mut self, name: &str, value: &dyn Debug) -> &mut Self {
        self.0.start_entry(" { ", " {\n");
        self.0.write_key(&Verbatim(name));
        self.0.end_entry(value);
        self
    }

    pub fn finish(&mut self) -> Result {
        if self.0.count == 0 { self.0.result } else { self.0.punctuate(" }", "}") }
    }

    pub fn finish_non_exhaustive(&mut self) -> Result {
        self.0.write_ellipsis(" { .. }");
        self.finish()
    }
}

#[must_use]
pub struct DebugTuple<'a, 'b: 'a> {
    entries: Entries<'a, 'b>,
    is_unnamed: bool,
}

impl<'a, 'b: 'a> DebugTuple<'a, 'b> {
    pub fn field(&mut self, value: &dyn Debug) -> &mut Self {
        self.entries.start_entry("(", "(\n");
        self.entries.end_entry(value);
        self
    }

    pub fn finish(&mut self) -> Result {
        match self.entries.count {
            0 => self.entries.result,
            1 if self.is_unnamed => self.entries.punctuate(",)", ")"),
            _ => self.entries.close(")"),
        }
    }

    pub fn finish_non_exhaustive(&mut self) -> Result {
        self.entries.write_ellipsis("(..");
        self.entries.close(")")
    }
}

macro_rules! sequence {
    ($name:ident, $closing:expr) => {
        #[must_use]
        pub struct $name<'a, 'b: 'a>(Entries<'a, 'b>);

        impl<'a, 'b: 'a> $name<'a, 'b> {
            pub fn entry(&mut self, entry: &dyn Debug) -> &mut Self {
                self.0.start_entry("", "\n");
                self.0.end_entry(entry);
                self
            }

            pub fn entries<D: Debug, I: IntoIterator<Item = D>>(&mut self, entries: I) -> &mut Self {
                for entry in entries {
                    self.entry(&entry);
                }
                self
            }

            pub fn finish(&mut self) -> Result {
                self.0.close($closing)
            }

            pub fn finish_non_exhaustive(&mut self) -> Result {
                self.0.write_ellipsis("..");
                self.finish()
            }
        }
    };
}

sequence!(DebugList, "]");
sequence!(DebugSet, "}");

#[must_use]
pub struct DebugMap<'a, 'b: 'a> {
    entries: Entries<'a, 'b>,
    has_key: bool,
}

impl<'a, 'b: 'a> DebugMap<'a, 'b> {
    pub fn key(&mut self, key: &dyn Debug) -> &mut Self {
        assert!(!self.has_key, "attempted to begin a new map entry without completing the previous one");
        self.entries.start_entry("", "\n");
        self.entries.write_key(key);
        self.has_key = true;
        self
    }

    pub fn value(&mut self, value: &dyn Debug) -> &mut Self {
        assert!(self.has_key, "attempted to format a map value before its key");
        self.entries.end_entry(value);
        self.has_key = false;
        self
    }

    pub fn entry(&mut self, key: &dyn Debug, value: &dyn Debug) -> &mut Self {
        self.key(key).value(value)
    }

    pub fn entries<K: Debug, V: Debug, I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) -> &mut Self {
        for (key, value) in entries {
            self.entry(&key, &value);
        }
        self
    }

    pub fn finish(&mut self) -> Result {
        assert!(!self.has_key, "attempted to finish a map with a partial entry");
        self.entries.close("}")
    }

    pub fn finish_non_exhaustive(&mut self) -> Result {
        self.entries.write_ellipsis("..");
        self.finish()
    }
}

impl<'a> Formatter<'a> {
    pub fn debug_struct<'b>(&'b mut self, name: &str) -> DebugStruct<'b, 'a> {
        DebugStruct(Entries::new(self, name))
    }

    pub fn debug_tuple<'b>(&'b mut self, name: &str) -> DebugTuple<'b, 'a> {
        DebugTuple { entries: Entries::new(self, name), is_unnamed: name.is_empty() }
    }

    pub fn debug_list<'b>(&'b mut self) -> DebugList<'b, 'a> {
        DebugList(Entries::new(self, "["))
    }

    pub fn debug_set<'b>(&'b mut self) -> DebugSet<'b, 'a> {
        DebugSet(Entries::new(self, "{"))
    }

    pub fn debug_map<'b>(&'b mut self) -> DebugMap<'b, 'a> {
        DebugMap { entries: Entries::new(self, "{"), has_key: false }
    }

    // These two keep the code of `derive(Debug)` to a single call.
    #[unstable]
    pub fn debug_struct_fields(&mut self, name: &str, names: &[&str], values: &[&dyn Debug]) -> Result {
        let mut builder = self.debug_struct(name);
        for index in 0..names.len() {
            builder.field(names[index], values[index]);
        }
        builder.finish()
    }

    #[unstable]
    pub fn debug_tuple_fields(&mut self, name: &str, values: &[&dyn Debug]) -> Result {
        let mut builder = self.debug_tuple(name);
        for index in 0..values.len() {
            builder.field(values[index]);
        }
        builder.finish()
    }
}
