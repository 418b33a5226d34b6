//! The commands of `docs/tutorial.md` print what that page says.
#![cfg(unix)]

use crate::{Desk, programs, repository};
use std::process::Command;

/// In a block marked `console`, a command follows `$ `, and goes on in lines that start with `> `.
/// Any other line but `...` is part of what it prints.
#[test]
fn each_command_prints_what_the_page_shows() {
    let page = std::fs::read_to_string(repository().join("docs/tutorial.md")).unwrap();
    let blocks = page.split("```console").skip(1).map(|rest| rest.split("```").next().unwrap());
    let steps: Vec<_> = blocks.flat_map(|block| block.split("\n$ ").skip(1)).collect();
    assert!(steps.len() >= 6, "the page has lost its commands");

    let desk = Desk::new();
    let path = format!("{}:{}", programs().display(), std::env::var("PATH").unwrap());
    for step in steps {
        let mut lines = step.lines().peekable();
        let mut script = lines.next().unwrap().to_string();
        while let Some(line) = lines.next_if(|line| line.starts_with("> ")) {
            script += &format!("\n{}", &line[2..]);
        }
        let mut shell = Command::new("sh");
        shell.args(["-c", &script]).env("PATH", &path);
        let is_failure = ["WRONG", "rejected"].iter().any(|word| step.contains(word));
        let run = desk.run(shell).exits(is_failure.into());
        lines.filter(|line| line.trim() != "...").fold(run, |run, line| run.says(line));
    }
}
