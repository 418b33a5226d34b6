//! Each released certificate keeps its verdict, and takes no more work than it did.

use crate::kept::path;
use ecint_check::{check_within, limits};

#[test]
fn the_verdicts_are_those_of_the_last_release() {
    let lines = include_str!("../verdicts.txt").lines().filter(|line| !line.starts_with('#'));
    for line in lines {
        let [name, released, most] = Vec::from_iter(line.split(' '))[..] else { panic!("{line}") };
        let bytes = std::fs::read(path(&format!("../../{name}"))).unwrap();
        let (verdict, work) = check_within(&bytes, limits::WORK);
        let verdict = match verdict {
            Ok(theorem) => format!("{:?}", theorem.hypothesis()),
            Err(refusal) => refusal.rule.to_string(),
        };
        assert_eq!(verdict, released, "{name}");
        assert!(work <= most.parse::<u64>().unwrap(), "{name} takes {work}, above {most}");
    }
}
