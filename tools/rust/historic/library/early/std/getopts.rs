// Command-line options. A name of one character is written `-n`, and any other `--name`.

#[private] enum argument { forbidden, required, allowed }
#[private] enum frequency { once, at_most_once, any_number }

type opt = {name: str, argument: argument, frequency: frequency};
type match = {known: ~[opt], uses: ~[{name: str, value: option<str>}], free: ~[str]};

enum fail_ {
    argument_missing(str),
    unrecognized_option(str),
    option_missing(str),
    option_duplicated(str),
    unexpected_argument(str)
}

fn reqopt(name: str) -> opt { {name: name, argument: required, frequency: once} }
fn optopt(name: str) -> opt { {name: name, argument: required, frequency: at_most_once} }
fn optmulti(name: str) -> opt { {name: name, argument: required, frequency: any_number} }
fn optflag(name: str) -> opt { {name: name, argument: forbidden, frequency: at_most_once} }
fn optflagopt(name: str) -> opt { {name: name, argument: allowed, frequency: at_most_once} }

fn fail_str(fault: fail_) -> str {
    alt fault {
        argument_missing(name) { "Argument to option '" + name + "' missing." }
        unrecognized_option(name) { "Unrecognized option: '" + name + "'." }
        option_missing(name) { "Required option '" + name + "' missing." }
        option_duplicated(name) { "Option '" + name + "' given more than once." }
        unexpected_argument(name) { "Option " + name + " does not take an argument." }
    }
}

#[cfg(since = "2012-01")] type result = result::result<match, fail_>;
#[cfg(since = "2012-01")] fn getopts(words: ~[str], known: ~[opt]) -> result { parse(words, known) }

#[cfg(until = "2011-11")] enum result { success(match), failure(fail_) }

#[cfg(until = "2011-11")]
fn getopts(words: ~[str], known: ~[opt]) -> result {
    result::fold(parse(words, known), |found| success(found), |fault| failure(fault))
}

#[private]
fn is_option(word: str) -> bool { word != "-" && str::starts_with(word, "-") }

// One word may hold several short options, or a long one with its value.
#[private]
fn options_in(word: str) -> ~[{name: str, is_short: bool, value: option<str>}] {
    if !str::starts_with(word, "--") {
        let letters = str::decoded(str::part(word, 1u, intrinsics::str_len(word)));
        ret vec::mapped(letters, |letter| {name: str::from_char(letter), is_short: true, value: none});
    }
    let parts = str::cut_at(str::part(word, 2u, intrinsics::str_len(word)), "=", 1u);
    ~[{name: parts[0], is_short: false, value: if vec::len(parts) > 1u { some(parts[1]) } else { none }}]
}

#[private]
fn parse(words: ~[str], known: ~[opt]) -> result::result<match, fail_> {
    let mut rest = words, uses = ~[], free = ~[];
    while vec::is_not_empty(rest) {
        let word = vec::shift(rest);
        if word == "--" { break; }
        let mut given = if is_option(word) { options_in(word) } else { free += ~[word]; ~[] };
        while vec::is_not_empty(given) {
            let {name, is_short, value: attached} = vec::shift(given);
            let declared = vec::kept(known, |each| each.name == name && (str::char_len(name) == 1u) == is_short);
            if vec::is_empty(declared) { ret result::err(unrecognized_option(name)); }
            let has_value = option::is_some(attached), has_next = vec::is_not_empty(rest);
            let takes_next = alt declared[0].argument {
                forbidden if has_value { ret result::err(unexpected_argument(name)); }
                required if !has_value && !has_next { ret result::err(argument_missing(name)); }
                required { !has_value }
                allowed { !has_value && vec::is_empty(given) && has_next && !is_option(rest[0]) }
                forbidden { false }
            };
            uses += ~[{name: name, value: if takes_next { some(vec::shift(rest)) } else { attached }}];
        }
    }
    let found = {known: known, uses: uses, free: free + rest};
    let faults = vec::chosen(known, |each| miscount(each, vec::len(values_of(found, each.name))));
    if vec::is_empty(faults) { result::ok(found) } else { result::err(faults[0]) }
}

#[private]
fn miscount(declared: opt, count: uint) -> option<fail_> {
    if count == 0u && declared.frequency == once { ret some(option_missing(declared.name)); }
    if count > 1u && declared.frequency != any_number { some(option_duplicated(declared.name)) } else { none }
}

#[private]
fn is_declared(found: match, name: str) -> bool {
    option::is_some(vec::index_where(found.known, |each| each.name == name))
}

// An entry per use of the option.
#[private]
fn values_of(found: match, name: str) -> ~[option<str>] {
    if !is_declared(found, name) { fail "No option '" + name + "' defined"; }
    vec::chosen(found.uses, |each| if each.name == name { some(each.value) } else { none })
}

fn opt_present(found: match, name: str) -> bool { vec::is_not_empty(values_of(found, name)) }
fn opt_str(found: match, name: str) -> str { option::get(values_of(found, name)[0]) }
fn opt_strs(found: match, name: str) -> ~[str] { vec::chosen(values_of(found, name), |value| value) }

fn opt_maybe_str(found: match, name: str) -> option<str> {
    if opt_present(found, name) { values_of(found, name)[0] } else { none }
}

fn opt_default(found: match, name: str, fallback: str) -> option<str> {
    if opt_present(found, name) { some(option::fold(opt_maybe_str(found, name), fallback, |text| text)) } else { none }
}

// Despite its name, it told whether any of them was declared.
#[cfg(since = "2012-07")]
fn opts_present(found: match, names: ~[str]) -> bool { vec::any(names, |name| is_declared(found, name)) }

#[cfg(since = "2012-07")]
fn opts_str(found: match, names: ~[str]) -> str { vec::filter_map(names, |name| values_of(found, name)[0])[0] }
