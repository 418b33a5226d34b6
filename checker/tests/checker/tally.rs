//! The words of a verdict, and the summary of many.

use ecint_check::limits::WORK;
use ecint_check::report::{Standing, Tally, Verdict};
use ecint_check::theorem::Assumption;

#[test]
fn a_theorem_stands_with_its_weakest_assumption() {
    let stated = ecint_check::derive(&crate::kept::bytes("symmetric")).unwrap();
    let both = stated.assumptions().iter().chain([&Assumption::Grh]);
    assert_eq!(Standing::of(both), Standing::StatedRank);
}

#[test]
fn the_first_ten_are_named() {
    let line = |count: u32| {
        let mut tally = Tally::default();
        (0..count).for_each(|name| tally.add(Standing::Grh, &name.to_string()));
        tally.lines("files").remove(1)
    };
    assert_eq!(line(10), "  10 verified under GRH: 0; 1; 2; 3; 4; 5; 6; 7; 8; 9");
    assert_eq!(line(11), "  11 verified under GRH: 0; 1; 2; 3; 4; 5; 6; 7; 8; 9; and more");
}

#[test]
fn a_costly_check_names_the_work_that_is_enough() {
    let theorem = ecint_check::derive(&crate::kept::bytes("symmetric")).unwrap();
    let work = |units| {
        let verdict = Verdict::Verified { theorem: theorem.clone(), digest: String::new(), units };
        serde_json::from_str::<serde_json::Value>(&verdict.json("")).unwrap()["work"].as_u64()
    };
    assert_eq!([WORK - 1, WORK, 7 * WORK - 1].map(work), [None, Some(2), Some(7)]);
    assert!(Verdict::Unfinished(3).reason().contains("try --work 30,"));
}
