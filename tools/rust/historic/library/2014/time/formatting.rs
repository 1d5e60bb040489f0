//! Dates as text, by the conversions of C's `strftime`.

use Tm;
use base::intrinsics::unsupported;

static DAYS: &'static str = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday";
static MONTHS: &'static str = "January February March April May June July August September October November December";

pub fn strftime(template: &str, time: &Tm) -> ~str {
    let mut text = StrBuf::new();
    let mut chars = template.chars();
    loop {
        match chars.next() {
            Some('%') => text.push_str(conversion(chars.next().expect("the format ends in `%`"), time)),
            Some(c) => text.push_char(c),
            None => return text.into_owned()
        }
    }
}

fn conversion(letter: char, time: &Tm) -> ~str {
    match (number(letter, time), abbreviation(letter)) {
        (Some((value, width, fill)), _) => {
            let digits = value.to_str();
            fill.repeat(width - ::std::cmp::min(width, digits.len())) + digits
        }
        (_, Some(template)) => strftime(template, time),
        _ => word(letter, time)
    }
}

/// The value, its width and what pads it.
fn number(letter: char, time: &Tm) -> Option<(i32, uint, &'static str)> {
    let year = time.tm_year + 1900;
    let clock_hour = (time.tm_hour + 11) % 12 + 1;
    let days_since_monday = (time.tm_wday + 6) % 7;
    Some(match letter {
        'Y' => (year, 0, ""),
        'C' => (year / 100, 2, "0"),
        'y' => (year % 100, 2, "0"),
        'm' => (time.tm_mon + 1, 2, "0"),
        'U' => ((time.tm_yday + 7 - time.tm_wday) / 7, 2, "0"),
        'W' => ((time.tm_yday + 7 - days_since_monday) / 7, 2, "0"),
        'j' => (time.tm_yday + 1, 3, "0"),
        'd' => (time.tm_mday, 2, "0"),
        'e' => (time.tm_mday, 2, " "),
        'u' => (days_since_monday + 1, 0, ""),
        'w' => (time.tm_wday, 0, ""),
        'H' => (time.tm_hour, 2, "0"),
        'k' => (time.tm_hour, 2, " "),
        'I' => (clock_hour, 2, "0"),
        'l' => (clock_hour, 2, " "),
        'M' => (time.tm_min, 2, "0"),
        'S' => (time.tm_sec, 2, "0"),
        'f' => (time.tm_nsec, 9, "0"),
        _ => return None
    })
}

fn abbreviation(letter: char) -> Option<&'static str> {
    Some(match letter {
        'c' => "%a %b %e %T %Y",
        'D' | 'x' => "%m/%d/%y",
        'F' => "%Y-%m-%d",
        'v' => "%e-%b-%Y",
        'R' => "%H:%M",
        'T' | 'X' => "%H:%M:%S",
        'r' => "%I:%M:%S %p",
        'n' => "\n",
        't' => "\t",
        _ => return None
    })
}

fn word(letter: char, time: &Tm) -> ~str {
    let name = |names: &'static str, index: i32| {
        names.words().nth(index as uint).unwrap_or_else(|| unsupported("naming a day or month that does not exist"))
    };
    let offset_minutes = time.tm_gmtoff.abs() / 60;
    match letter {
        'A' => name(DAYS, time.tm_wday).to_owned(),
        'a' => name(DAYS, time.tm_wday).slice_to(3).to_owned(),
        'B' => name(MONTHS, time.tm_mon).to_owned(),
        'b' | 'h' => name(MONTHS, time.tm_mon).slice_to(3).to_owned(),
        'p' => (if time.tm_hour < 12 { "AM" } else { "PM" }).to_owned(),
        'P' => (if time.tm_hour < 12 { "am" } else { "pm" }).to_owned(),
        's' => time.to_timespec().sec.to_str(),
        'Z' => time.tm_zone.clone(),
        // UTC itself was written with a minus.
        'z' => format!("{}{:02}{:02}", if time.tm_gmtoff > 0 { '+' } else { '-' }, offset_minutes / 60,
                       offset_minutes % 60),
        '+' => time.rfc3339(),
        '%' => "%".to_owned(),
        _ => unsupported(format!("`%{}` in `strftime`", letter))
    }
}
