//! Which system a script is written for. It decides what is a comment and what an operator.

#[derive(Clone, Copy, PartialEq)]
pub enum System {
    Sage,
    Magma,
    Gp,
    Oscar,
}

/// The functions that take the equation of a script.
pub const CONSTRUCTORS: [&str; 5] =
    ["EllipticCurve", "elliptic_curve", "ellinit", QUARTICS[0], QUARTICS[1]];
/// These take a quartic and ask for its points, without and with primes.
pub const QUARTICS: [&str; 2] = ["IntegralQuarticPoints", "SIntegralQuarticPoints"];

const CALLS: [(&str, System); 5] = [
    (QUARTICS[0], System::Magma),
    (".ellinit", System::Sage),
    ("ellinit", System::Gp),
    ("elliptic_curve", System::Oscar),
    ("EllipticCurve", System::Sage),
];

impl System {
    /// The system whose constructor of a curve the text calls first.
    pub fn of(text: &str) -> Option<System> {
        CALLS.iter().find(|(name, _)| text.contains(name))?;
        let code = code(text);
        let calls = CALLS.iter().filter_map(|(name, system)| {
            let is_call = |at: &usize| code[at + name.len()..].trim_start().starts_with('(');
            Some((code.match_indices(name).map(|(at, _)| at).find(is_call)?, *system))
        });
        let (_, system) = calls.min_by_key(|(at, _)| *at)?;
        // Sage and Magma share the constructor, but not the sign of assignment.
        let is_magma = match code.split_once('=') {
            Some((target, _)) => target.ends_with(':'),
            None => code.contains("IntegralPoints") || code.contains(");"),
        };
        Some(if system == System::Sage && is_magma { System::Magma } else { system })
    }

    /// How the quotient and the remainder of integers are spelled. Oscar rounds in another way.
    pub fn divisions(self) -> Option<[&'static str; 2]> {
        match self {
            System::Sage => Some(["//", "%"]),
            System::Magma => Some(["div", "mod"]),
            System::Gp => Some(["\\", "%"]),
            System::Oscar => None,
        }
    }
}

/// The text without its strings, and without what is plainly a comment in some system.
fn code(mut text: &str) -> String {
    let mut code = String::new();
    // The last character of the present line that is not a space.
    let mut last = None;
    while let Some(first) = text.chars().next() {
        let rest = &text[first.len_utf8()..];
        let after_line = || text.find(['\n', '\r']).map_or("", |end| &text[end..]);
        text = match text.as_bytes() {
            [b'/', b'*', ..] => rest.split_once("*/").map_or("", |(_, after)| after),
            [b'"', b'"', b'"', ..] => text[3..].split_once("\"\"\"").map_or("", |(_, after)| after),
            [b'"', ..] => rest.find(['"', '\n']).map_or("", |end| &rest[end + 1..]),
            [b'#', b' ', ..] | [b'\\', b'\\', ..] => after_line(),
            [b'#', ..] if last.is_none() && !is_call(rest) => after_line(),
            [b'/', b'/', ..] | [b'%', b' ', ..] if matches!(last, None | Some(';')) => after_line(),
            _ => {
                code.push(first);
                match first {
                    '\n' | '\r' => last = None,
                    ' ' | '\t' => {}
                    _ => last = Some(first),
                }
                rest
            }
        };
    }
    code
}

/// Whether a text starts like `IntegralPoints(`, of which Magma's `#` takes the length.
pub fn is_call(text: &str) -> bool {
    text.starts_with(char::is_uppercase)
        && text.trim_start_matches(char::is_alphanumeric).starts_with('(')
        && !text.starts_with("EllipticCurve")
}
