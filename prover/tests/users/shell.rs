//! A folder in which to run `ecint`.

use serde_json::Value;
use std::fs;
use std::path::PathBuf;
use std::process::Command;
use tempfile::TempDir;

pub struct Shell(TempDir);

pub struct Run {
    pub code: i32,
    pub output: String,
    pub messages: String,
}

impl Shell {
    pub fn new() -> Shell {
        Shell(TempDir::new().unwrap())
    }

    pub fn with(name: &str, text: &str) -> Shell {
        let shell = Shell::new();
        shell.write(name, text);
        shell
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.path(name), bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ecint"));
        command.args(arguments).current_dir(self.0.path()).env_remove("ECINT_TABLES");
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        Run::of(&mut self.command(arguments))
    }

    /// A run that must exit with this code.
    #[track_caller]
    pub fn expect(&self, code: i32, arguments: &[&str]) -> Run {
        let run = self.run(arguments);
        assert_eq!(run.code, code, "{arguments:?}:\n{}{}", run.output, run.messages);
        run
    }

    /// The JSON of `prove`, `rank` or `audit`, which must exit with this code.
    #[track_caller]
    pub fn json(&self, code: i32, arguments: &[&str]) -> Value {
        self.expect(code, &[arguments, &["--json"]].concat()).only_line()
    }
}

impl Run {
    pub fn of(command: &mut Command) -> Run {
        let result = command.output().unwrap();
        let [output, messages] =
            [result.stdout, result.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert!(!messages.contains("panicked"), "{messages}");
        Run { code: result.status.code().unwrap(), output, messages }
    }

    pub fn lines(&self) -> Vec<Value> {
        self.output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    #[track_caller]
    pub fn only_line(&self) -> Value {
        let [line] = <[Value; 1]>::try_from(self.lines()).unwrap();
        line
    }
}

/// A list of the JSON as `(x, y) (x, y)`, with a number u + v·a as `u` or as `u:v`.
pub fn tuples(list: &Value) -> String {
    let number = |pair: &Value| match [0, 1].map(|index| pair[index].as_str()) {
        [Some(u), Some("0")] => u.to_string(),
        [Some(u), Some(v)] => format!("{u}:{v}"),
        _ => "_".to_string(),
    };
    let tuple = |tuple: &Value| {
        format!("({})", Vec::from_iter(tuple.as_array().unwrap().iter().map(number)).join(", "))
    };
    Vec::from_iter(list.as_array().unwrap().iter().map(tuple)).join(" ")
}

pub fn count(list: &Value) -> usize {
    list.as_array().unwrap().len()
}

/// The text has this phrase, however its lines are broken.
#[track_caller]
pub fn says(text: impl ToString, phrase: &str) {
    let text = text.to_string();
    let words = Vec::from_iter(text.split_whitespace()).join(" ");
    assert!(words.contains(phrase), "{phrase:?} is not in\n{text}");
}
