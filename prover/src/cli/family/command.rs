//! The command that made a folder, in a form that any machine can run again.

use std::ffi::OsString;

/// These options name files or divide the work, and change no theorem. Each takes a value.
const LOCAL: [&str; 5] = ["--out", "--jobs", "--shard", "--claim", "--tables"];

/// The words of a command line that decide the table, quoted for a shell.
pub fn recorded(line: &[OsString]) -> String {
    let mut words = line.iter().skip(1).map(|word| word.to_string_lossy());
    let mut kept = vec!["ecint".to_string()];
    while let Some(word) = words.next() {
        match word.split_once('=') {
            Some((option, _)) if LOCAL.contains(&option) => {}
            _ if LOCAL.contains(&&*word) => drop(words.next()),
            _ if word == "--json" => {}
            _ => kept.push(quoted(&word)),
        }
    }
    kept.join(" ")
}

fn quoted(word: &str) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-=,./_".contains(c);
    match !word.is_empty() && word.chars().all(is_plain) {
        true => word.to_string(),
        false => format!("'{}'", word.replace('\'', r"'\''")),
    }
}
