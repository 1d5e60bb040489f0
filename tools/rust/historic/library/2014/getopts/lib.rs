//! Command-line options.

pub use help::{short_usage, usage};
pub use parsing::getopts;

mod help;
mod parsing;

#[deriving(Clone, Eq)]
pub enum Name { Long(~str), Short(char) }

impl Name {
    /// A name of one byte is a short one.
    fn of(text: &str) -> Name { if text.len() == 1 { Short(text.char_at(0)) } else { Long(text.to_owned()) } }

    fn text(&self) -> ~str { match *self { Long(ref word) => word.clone(), Short(letter) => letter.to_str() } }
}

#[deriving(Clone, Eq)]
pub enum HasArg { Yes, No, Maybe }

#[deriving(Clone, Eq)]
pub enum Occur { Req, Optional, Multi }

#[deriving(Clone, Eq)]
pub struct Opt { pub name: Name, pub hasarg: HasArg, pub occur: Occur, pub aliases: Vec<Opt> }

impl Opt {
    fn is_called(&self, name: &Name) -> bool {
        self.name == *name || self.aliases.iter().any(|alias| alias.name == *name)
    }
}

#[deriving(Clone, Eq)]
pub struct OptGroup {
    pub short_name: ~str,
    pub long_name: ~str,
    pub hint: ~str,
    pub desc: ~str,
    pub hasarg: HasArg,
    pub occur: Occur,
}

impl OptGroup {
    /// The option under its long name if it has one, with the short name as an alias.
    pub fn long_to_short(&self) -> Opt {
        let named = |name: Name| Opt { name: name, hasarg: self.hasarg, occur: self.occur, aliases: Vec::new() };
        let short = self.short_name.chars().next().map(|letter| named(Short(letter)));
        if self.long_name.is_empty() { return short.expect("this long-format option was given no name"); }
        Opt { aliases: short.move_iter().collect(), ..named(Long(self.long_name.clone())) }
    }
}

pub fn opt(short: &str, long: &str, description: &str, hint: &str, hasarg: HasArg, occur: Occur) -> OptGroup {
    let len = short.len();
    assert!(len == 1 || len == 0);
    OptGroup {
        short_name: short.to_owned(),
        long_name: long.to_owned(),
        hint: hint.to_owned(),
        desc: description.to_owned(),
        hasarg: hasarg,
        occur: occur,
    }
}

macro_rules! with_argument(($($name:ident $hasarg:ident $occur:ident),*) => ($(
    pub fn $name(short: &str, long: &str, description: &str, hint: &str) -> OptGroup {
        opt(short, long, description, hint, $hasarg, $occur)
    }
)*))

with_argument!(reqopt Yes Req, optopt Yes Optional, optmulti Yes Multi, optflagopt Maybe Optional)

pub fn optflag(short: &str, long: &str, description: &str) -> OptGroup {
    opt(short, long, description, "", No, Optional)
}

pub fn optflagmulti(short: &str, long: &str, description: &str) -> OptGroup {
    opt(short, long, description, "", No, Multi)
}

#[deriving(Clone, Eq, Show)]
pub enum Fail_ {
    ArgumentMissing(~str),
    UnrecognizedOption(~str),
    OptionMissing(~str),
    OptionDuplicated(~str),
    UnexpectedArgument(~str),
}

impl Fail_ {
    pub fn to_err_msg(self) -> ~str {
        let (before, name, after) = match self {
            ArgumentMissing(name) => ("Argument to option", name, " missing"),
            UnrecognizedOption(name) => ("Unrecognized option:", name, ""),
            OptionMissing(name) => ("Required option", name, " missing"),
            OptionDuplicated(name) => ("Option", name, " given more than once"),
            UnexpectedArgument(name) => ("Option", name, " does not take an argument")
        };
        format!("{} '{}'{}.", before, name, after)
    }
}

#[deriving(Eq)]
pub enum FailType { ArgumentMissing_, UnrecognizedOption_, OptionMissing_, OptionDuplicated_, UnexpectedArgument_ }

pub type Result = ::std::result::Result<Matches, Fail_>;

/// A declared option, with an entry for each time that it was given.
#[deriving(Clone, Eq)]
struct Tally { option: Opt, values: Vec<Option<~str>> }

#[deriving(Clone, Eq)]
pub struct Matches { tallies: Vec<Tally>, pub free: Vec<~str> }

impl Matches {
    pub fn opt_count(&self, name: &str) -> uint { self.values(name).len() }
    pub fn opt_present(&self, name: &str) -> bool { self.opt_count(name) > 0 }
    pub fn opt_str(&self, name: &str) -> Option<~str> { self.values(name).head().and_then(|value| value.clone()) }

    pub fn opt_strs(&self, name: &str) -> Vec<~str> {
        self.values(name).iter().filter_map(|value| value.clone()).collect()
    }

    pub fn opt_default(&self, name: &str, fallback: &str) -> Option<~str> {
        self.values(name).head().map(|value| value.clone().unwrap_or(fallback.to_owned()))
    }

    pub fn opts_present(&self, names: &[~str]) -> bool {
        names.iter().any(|name| self.index_of(&Name::of(*name)).is_some() && self.opt_present(*name))
    }

    pub fn opts_str(&self, names: &[~str]) -> Option<~str> {
        names.iter().filter_map(|name| self.opt_str(*name)).next()
    }

    fn index_of(&self, name: &Name) -> Option<uint> {
        self.tallies.iter().position(|tally| tally.option.is_called(name))
    }

    fn values<'a>(&'a self, name: &str) -> &'a [Option<~str>] {
        let index = self.index_of(&Name::of(name)).unwrap_or_else(|| fail!("No option '{}' defined", name));
        self.tallies.get(index).values.as_slice()
    }
}
