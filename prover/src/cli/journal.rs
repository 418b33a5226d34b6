//! The folder of a batch: a certificate for each curve, and a log of results to resume from.

use super::files::{self, failure};
use crate::input::{Asked, QuestionReading};
use crate::question::{Error, Options, Question, RankPolicy, Task};
use ecint_check::Method;
use ecint_check::file::sha256;
use serde_json::{Value, json};
use std::collections::HashMap;
use std::fmt;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

pub struct Journal {
    folder: PathBuf,
    path: PathBuf,
    file: Mutex<File>,
    /// Where the last line for each key starts, among those of earlier runs.
    earlier: HashMap<Key, u64>,
}

/// What tells one question from another, wherever it stands in its file.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Key(u64);

impl Key {
    fn read(digits: &str) -> Option<Key> {
        u64::from_str_radix(digits, 16).ok().map(Key)
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{:016x}", self.0)
    }
}

/// The text that is hashed is released: another would orphan every folder.
pub fn key(label: Option<&str>, reading: &Result<QuestionReading, Error>) -> Key {
    let text = match reading.as_ref().map(|reading| &reading.asked) {
        Ok(Asked::Task(task)) => task_text(label, task),
        Ok(Asked::Question(question)) => question_text(label, question),
        Err(error) => json!([label, { "Err": error.to_string() }]).to_string(),
    };
    Key::read(&sha256(text.as_bytes())[..16]).expect("a digest has hexadecimal digits")
}

fn task_text(label: Option<&str>, Task { problem, equation, .. }: &Task) -> String {
    let generators: Vec<_> = problem.generators.iter().map(ToString::to_string).collect();
    let ainvs = problem.curve.a.each_ref().map(ToString::to_string);
    let content = (problem.curve.field.disc(), ainvs, problem.rank, generators);
    let mut text = json!([label, { "Ok": content }]).to_string();
    if let Some(equation) = equation {
        let coefficients = equation.coefficients().each_ref().map(ToString::to_string);
        text += &json!([equation.letters(), coefficients, equation.conductor()]).to_string();
    }
    text
}

fn question_text(label: Option<&str>, question: &Question) -> String {
    let Question { system, rank, generators, .. } = question;
    let (ring, generators) =
        (system.ring(), Vec::from_iter(generators.iter().map(|it| it.to_string())));
    let ring = (ring.field().disc(), ring.conductor(), ring.primes());
    let texts = (system.letters(), system.equation_texts(), system.constraint_texts());
    json!([label, ring, texts, rank, generators]).to_string()
}

/// The name of a question's certificate. It is safe on any system, whatever the label.
pub fn certificate_name(label: Option<&str>, key: Key) -> String {
    let safe = |c: char| if c.is_ascii_alphanumeric() || ".-@".contains(c) { c } else { '_' };
    let label: String = label.unwrap_or("curve").chars().take(80).map(safe).collect();
    format!("{}_{key}.cert", label.trim_start_matches(['.', '-']))
}

/// The options that choose a proof, as a line of the log records them.
pub fn approach(options: &Options) -> Value {
    let rank = match options.rank {
        RankPolicy::Unconditional => "unconditional",
        RankPolicy::Assume => "assume-rank",
        _ => "descent",
    };
    json!([options.method.map_or("any", Method::name), rank])
}

impl Journal {
    /// Opens the log at this path in the folder, and drops the half line that a killed run may have left.
    pub fn open(folder: &Path, path: PathBuf) -> Result<Journal, Error> {
        let open = || {
            fs::create_dir_all(folder)?;
            let file = File::options().read(true).append(true).create(true).open(&path)?;
            if let Err(fs::TryLockError::WouldBlock) = file.try_lock() {
                return Err(io::Error::other("another run is writing to it"));
            }
            let (mut reader, mut earlier, mut line, mut offset) =
                (BufReader::new(&file), HashMap::new(), Vec::new(), 0);
            while reader.read_until(b'\n', &mut line)? > 0 && line.ends_with(b"\n") {
                let report: Value = serde_json::from_slice(&line).unwrap_or_default();
                let key = report["key"].as_str().and_then(Key::read);
                earlier.extend(key.map(|key| (key, offset)));
                offset += std::mem::take(&mut line).len() as u64;
            }
            file.set_len(offset)?;
            Ok((file, earlier))
        };
        let (file, earlier) = open().map_err(|error| failure("use", &path, error))?;
        Ok(Journal { folder: folder.into(), path, file: Mutex::new(file), earlier })
    }

    /// What an earlier run last wrote for a key. Anyone may have edited it since.
    pub fn last_line(&self, key: Key) -> Option<Value> {
        let (&offset, mut line) = (self.earlier.get(&key)?, String::new());
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        file.seek(SeekFrom::Start(offset)).ok()?;
        BufReader::new(&*file).read_line(&mut line).ok()?;
        serde_json::from_str(&line).ok()
    }

    /// The bytes of the regular file of this name in the folder itself.
    pub fn certificate(&self, name: &str) -> Option<Vec<u8>> {
        let path = self.folder.join(name);
        let is_kept_here = path.file_name().is_some_and(|last| last == name) && path.is_file();
        is_kept_here.then(|| files::read(&path).ok()).flatten()
    }

    pub fn write_certificate(&self, name: &str, bytes: &[u8]) -> Result<(), Error> {
        files::write(&self.folder.join(name), bytes)
    }

    pub fn append(&self, report: &Value) -> Result<(), Error> {
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        file.write_all(format!("{report}\n").as_bytes())
            .map_err(|error| failure("write", &self.path, error))
    }
}
