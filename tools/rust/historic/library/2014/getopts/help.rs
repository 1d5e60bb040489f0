//! Descriptions of a program's options.

use {Maybe, Multi, No, OptGroup, Optional, Req, Yes};

static DESCRIPTION_COLUMN: uint = 24;
static DESCRIPTION_WIDTH: uint = 54;

pub fn usage(brief: &str, groups: &[OptGroup]) -> ~str {
    let rows: Vec<~str> = groups.iter().map(row).collect();
    brief + "\n\nOptions:\n" + rows.connect("\n") + "\n"
}

pub fn short_usage(program: &str, groups: &[OptGroup]) -> ~str {
    let forms: Vec<~str> = groups.iter().map(form).collect();
    "Usage: " + program + " " + forms.connect(" ")
}

fn argument(group: &OptGroup) -> ~str {
    match group.hasarg { No => "".to_owned(), Yes => group.hint.clone(), Maybe => "[" + group.hint + "]" }
}

fn form(group: &OptGroup) -> ~str {
    let name = if group.short_name.is_empty() { "--" + group.long_name } else { "-" + group.short_name };
    let whole = if group.hasarg == No { name } else { name + " " + argument(group) };
    match group.occur { Req => whole, Optional => "[" + whole + "]", Multi => "[" + whole + "].." }
}

fn row(group: &OptGroup) -> ~str {
    let spelled = |dashes: &str, name: &str| if name.is_empty() { "".to_owned() } else { dashes + name + " " };
    let names = "    " + spelled("-", group.short_name) + spelled("--", group.long_name) + argument(group);
    let next_line = "\n" + " ".repeat(DESCRIPTION_COLUMN);
    let width = names.char_len();
    let gap = if width < DESCRIPTION_COLUMN { " ".repeat(DESCRIPTION_COLUMN - width) } else { next_line.clone() };
    names + gap + wrapped(group.desc).connect(next_line)
}

fn wrapped(text: &str) -> Vec<~str> {
    let mut lines: Vec<~str> = Vec::new();
    for word in text.words() {
        let fits = lines.last().map_or(false, |line| line.len() + 1 + word.len() <= DESCRIPTION_WIDTH);
        let line = if fits { lines.pop().unwrap() + " " + word } else { word.to_owned() };
        lines.push(line);
    }
    lines
}
