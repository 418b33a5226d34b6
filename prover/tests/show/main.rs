//! The formats of `ecint show`, on curves that are proved here.

mod chabauty;
mod pairing;
mod theorems;

use std::process::{Command, Output};

fn assert_says(output: &str, phrase: &str) {
    let words = output.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(words.contains(phrase), "{phrase:?} is not in\n{output}");
}

fn show(bytes: &[u8], options: &[&str]) -> Output {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_ecint"));
    command.arg("show").arg(file.path()).args(options).output().unwrap()
}
