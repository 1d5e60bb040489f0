//! From a program's arguments to its options.

use {ArgumentMissing, OptionDuplicated, OptionMissing, UnexpectedArgument, UnrecognizedOption};
use {Fail_, Long, Matches, Maybe, Multi, Name, No, OptGroup, Req, Short, Tally, Yes};

pub fn getopts(words: &[~str], groups: &[OptGroup]) -> ::Result {
    let tallies = groups.iter().map(|group| Tally { option: group.long_to_short(), values: Vec::new() }).collect();
    let mut found = Matches { tallies: tallies, free: Vec::new() };
    let mut rest = words;
    loop {
        let word = match rest.shift_ref() { Some(word) if word.as_slice() != "--" => word.as_slice(), _ => break };
        if is_option(word) { try!(record(&mut found, word, &mut rest)) } else { found.free.push(word.to_owned()) }
    }
    found.free.push_all(rest);
    let fault = found.tallies.iter().filter_map(miscount).next();
    fault.map_or(Ok(found), |fault| Err(fault))
}

fn is_option(word: &str) -> bool { word.starts_with("-") && word != "-" }

/// The names in one word, and the value that is attached to them.
fn options_in(word: &str, found: &Matches) -> (Vec<Name>, Option<~str>) {
    if word.starts_with("--") {
        let mut parts = word.slice_from(2).split('=').map(|part| part.to_owned());
        return (vec!(Long(parts.next().unwrap())), parts.next());
    }
    let mut names: Vec<Name> = Vec::new();
    for (offset, letter) in word.char_indices().skip(1) {
        let previous = names.last().and_then(|name| found.index_of(name));
        let may_be_value = previous.map_or(false, |index| found.tallies.get(index).option.hasarg != No);
        if may_be_value && found.index_of(&Short(letter)).is_none() {
            return (names, Some(word.slice_from(offset).to_owned()));
        }
        names.push(Short(letter));
    }
    (names, None)
}

fn record(found: &mut Matches, word: &str, rest: &mut &[~str]) -> Result<(), Fail_> {
    let (names, attached) = options_in(word, found);
    for (passed, name) in names.iter().enumerate() {
        let index = match found.index_of(name) { Some(at) => at, None => return Err(UnrecognizedOption(name.text())) };
        let tally = found.tallies.get_mut(index);
        let takes_next = match (tally.option.hasarg, attached.is_some()) {
            (No, true) => return Err(UnexpectedArgument(name.text())),
            (Yes, false) if rest.is_empty() => return Err(ArgumentMissing(name.text())),
            (Yes, false) => true,
            (Maybe, false) => passed + 1 == names.len() && rest.head().map_or(false, |next| !is_option(*next)),
            _ => false
        };
        tally.values.push(if takes_next { rest.shift_ref().map(|next| (*next).clone()) } else { attached.clone() });
    }
    Ok(())
}

fn miscount(tally: &Tally) -> Option<Fail_> {
    match (tally.values.len(), tally.option.occur) {
        (0, Req) => Some(OptionMissing(tally.option.name.text())),
        (0..1, _) | (_, Multi) => None,
        _ => Some(OptionDuplicated(tally.option.name.text()))
    }
}
