//! What commits 0c5c11d and 7e5ea10 promised: their commands, their Rust paths and their files.
//!
//! A later release may add to these tests. One that has to change them breaks a promise.

mod certificates;
mod commands;
mod frozen;
mod paths;
mod signatures;

use std::path::Path;
use std::process::{Command, Output};

/// Runs `ecint` in a folder.
fn ecint(folder: &Path, arguments: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_ecint")).args(arguments).current_dir(folder).output().unwrap()
}
