//! The values of parameters, as they are typed, and the member that has given values.

use crate::output::plain;
use crate::question::Error;
use ecint_check::family::proof::Parameter;

/// The first and the last value of a run of integers.
pub type Range = [i64; 2];

/// What may stand between the ends of a range, each before any that it begins with.
const DOTS: [&str; 5] = ["...", "..=", "..", "…", "--"];

/// Reads the value of `--for`, such as `k=-5..5,10`.
pub fn read(text: &str) -> Result<Parameter, Error> {
    let refuse = |why: String| Error::Invalid(format!("--for {}: {why}", plain(text)));
    let Some((name, values)) = text.split_once('=').filter(|(name, _)| !name.ends_with(".."))
    else {
        return Err(refuse("expected a name and its values, as in k=1..10 or d=1,2,7".into()));
    };
    let name = name.trim();
    let is_name = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    if !is_name {
        return Err(refuse("each --for has one parameter, with a name such as k or a1".into()));
    }
    Ok(Parameter { name: name.to_string(), ranges: ranges(values).map_err(refuse)? })
}

/// Integers and ranges between commas, as increasing ranges that do not touch.
pub fn ranges(text: &str) -> Result<Vec<Range>, String> {
    let text = text.replace('−', "-");
    let mut typed = Vec::new();
    for entry in text.split(',').map(str::trim) {
        match entry.strip_prefix('±') {
            Some(size) => typed.extend(integer(size).map(|n| [[n, n], [-n, -n]])?),
            None => typed.push(range(entry)?),
        }
    }
    typed.sort_unstable();
    let mut merged: Vec<Range> = Vec::new();
    for [first, last] in typed {
        match merged.last_mut() {
            Some([_, end]) if first <= end.saturating_add(1) => *end = last.max(*end),
            _ => merged.push([first, last]),
        }
    }
    Ok(merged)
}

fn range(text: &str) -> Result<Range, String> {
    // A dash after a digit divides two ends, and any other is a minus.
    let dash = || text.split_once('–').filter(|(first, _)| !first.is_empty());
    let (first, last) = match DOTS.iter().find_map(|dots| text.split_once(dots)).or_else(dash) {
        Some(("", _) | (_, "")) => Err("a range needs both of its ends, as in 1..10".to_string())?,
        Some((first, last)) => (integer(first)?, integer(last)?),
        None => (integer(text)?, integer(text)?),
    };
    match first <= last {
        true => Ok([first, last]),
        false => Err(format!("the range {first}..{last} is empty; put the lower end first")),
    }
}

fn integer(text: &str) -> Result<i64, String> {
    let text = text.trim().replace('–', "-").replace("- ", "-");
    // Spreadsheets and data frames may write 2 as 2.0.
    let whole = text.split_once('.').filter(|(_, zeros)| zeros.chars().all(|c| c == '0'));
    let whole = whole.map_or(&*text, |(whole, _)| whole);
    let digits = whole.strip_prefix(['-', '+']).unwrap_or(whole);
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(format!(
            "expected an integer or a range such as 1..10, not `{}`",
            plain(&text)
        ));
    } else if digits.len() > 1 && digits.starts_with('0') {
        return Err(format!("`{digits}` has a leading zero; a number has no thousands separator"));
    }
    let value = whole.parse().ok().filter(|value| *value != i64::MIN);
    value.ok_or_else(|| "a value of a parameter is less than 2^63 in size".to_string())
}

/// How many integers the ranges hold.
pub fn size(ranges: &[Range]) -> u128 {
    ranges.iter().map(|[first, last]| u128::from(last.abs_diff(*first)) + 1).sum()
}

/// The number of the member at which the parameters have these values.
pub fn member(parameters: &[Parameter], values: &[i64]) -> Option<usize> {
    let mut member = 0;
    for (Parameter { ranges, .. }, &value) in parameters.iter().zip(values) {
        let own = ranges.iter().position(|&[first, last]| (first..=last).contains(&value))?;
        let place = size(&ranges[..own]) + u128::from(value.abs_diff(ranges[own][0]));
        member = member * size(ranges) + place;
    }
    member.try_into().ok().filter(|_| parameters.len() == values.len())
}
