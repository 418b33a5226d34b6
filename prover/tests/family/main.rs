//! `ecint family`, and `ecint-check` on its folders.
//!
//! The lists of y² = x³ + k are those of the published tables of Mordell's equation.

mod claims;
mod folders;
mod questions;
mod rejections;
mod tables;
mod tutorial;

use serde_json::Value;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use tempfile::TempDir;

const MORDELL: &str = "y^2 = x^3 + k";

/// A folder to run in.
struct Desk(TempDir);

struct Run {
    code: i32,
    output: String,
    messages: String,
}

fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

/// Where the workspace's two commands are built.
fn programs() -> &'static Path {
    let folder = Path::new(env!("CARGO_BIN_EXE_ecint")).parent().unwrap();
    let checker = folder.join(format!("ecint-check{}", std::env::consts::EXE_SUFFIX));
    assert!(checker.is_file(), "these tests need ecint-check too; run them with --workspace");
    folder
}

impl Desk {
    fn new() -> Desk {
        Desk(TempDir::new().unwrap())
    }

    /// It holds a copy of the model family, as `mordell`.
    fn with_model() -> Desk {
        let desk = Desk::new();
        fs::create_dir(desk.path("mordell")).unwrap();
        for file in fs::read_dir(repository().join("certs/mordell")).unwrap() {
            let file = file.unwrap();
            fs::copy(file.path(), desk.path("mordell").join(file.file_name())).unwrap();
        }
        desk
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.path(name), bytes).unwrap();
    }

    fn copy(&self, from: &str, to: &str) {
        fs::copy(self.path(from), self.path(to)).unwrap();
    }

    fn run(&self, mut command: Command) -> Run {
        let result = command.current_dir(self.0.path()).output().unwrap();
        let [output, messages] =
            [result.stdout, result.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Run { code: result.status.code().unwrap(), output, messages }
    }

    fn program(&self, name: &str, arguments: &[&str]) -> Run {
        let mut command = Command::new(programs().join(name));
        command.args(arguments);
        self.run(command)
    }

    fn ecint(&self, arguments: &[&str]) -> Run {
        self.program("ecint", arguments)
    }

    /// The options are words between spaces.
    fn family(&self, equation: &str, options: &str) -> Run {
        self.ecint(&Vec::from_iter(["family", equation].into_iter().chain(options.split(' '))))
    }

    fn check(&self, folder: &str) -> Run {
        self.program("ecint-check", &[folder])
    }
}

impl Run {
    #[track_caller]
    fn exits(self, code: i32) -> Run {
        assert_eq!(self.code, code, "{}{}", self.output, self.messages);
        self
    }

    /// On either stream, wherever the lines break.
    #[track_caller]
    fn says(self, words: &str) -> Run {
        let all = format!("{}{}", self.output, self.messages);
        assert!(squeezed(&all).contains(&squeezed(words)), "no {words:?} in:\n{all}");
        self
    }

    fn column(&self, key: &str) -> Value {
        let value = |line| serde_json::from_str::<Value>(line).unwrap()[key].clone();
        self.output.lines().map(value).collect()
    }
}

fn squeezed(text: &str) -> String {
    Vec::from_iter(text.split_whitespace()).join(" ")
}
