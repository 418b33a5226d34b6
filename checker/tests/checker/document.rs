//! What version 2 adds to the claim: its hypothesis, the user's equation, Q, and how proofs join.

use crate::kept::{load, number};
use ecint_check::certificate::Number;
use ecint_check::document::{Document, ListProof, LogarithmsProof, Question};
use ecint_check::{Conclusion, Condition, Hypothesis, Judged, Rule, check, file};

/// The verdict on an edited proof that y² = x³ − 2 has eight points over Z[i].
fn judged(edit: impl FnOnce(&mut Document)) -> Judged<Conclusion> {
    let mut document = Document::from(load("split-p"));
    edit(&mut document);
    check(&file::write(&document).unwrap())
}

#[track_caller]
fn fails(verdict: Judged<Conclusion>, rule: Rule, words: &str) {
    let why = verdict.unwrap_err();
    assert!(why.rule == rule && why.detail.contains(words), "{why}");
}

fn integers<const N: usize>(list: [i64; N]) -> [Number; N] {
    list.map(|n| number(n, 0))
}

/// The verdict with 25·y² = 27·x³ − 2 as the user's equation, after an edit.
fn asked(edit: impl FnOnce(&mut Question)) -> Judged<Conclusion> {
    let mut question = Question {
        letters: ["x", "y"].map(String::from),
        coefficients: integers([25, 0, 0, 27, 0, 0, -2]),
        conductor: 1,
        scale: integers([3, 5]),
        solutions: vec![integers([1, -1]), integers([1, 1])],
    };
    edit(&mut question);
    judged(|document| document.statement.equation = Some(question))
}

/// It proves nothing, but it has a place in the list of proofs.
fn empty_proof() -> ListProof {
    let (reductions, torsion_witnesses, saturation) = Default::default();
    let proof = LogarithmsProof { reductions, torsion_witnesses, saturation, geometry: None };
    ListProof::Logarithms(Box::new(proof))
}

#[test]
fn a_rank_is_assumed_unless_it_has_a_proof() {
    let under = |hypothesis| judged(|document| document.statement.hypothesis = hypothesis);
    for assumed in [Hypothesis::Rank, Hypothesis::GuessedRank] {
        assert_eq!(under(assumed).unwrap().hypothesis().assumes(), ["rank"]);
    }
    for proved in [Hypothesis::Nothing, Hypothesis::Grh] {
        fails(under(proved), Rule::Join, "assumed or proved");
    }
}

#[test]
fn a_list_needs_its_proof_and_all_the_generators() {
    fails(judged(|d| d.lists.clear()), Rule::Join, "come together");
    fails(judged(|d| d.statement.points = None), Rule::Join, "come together");
    fails(judged(|d| d.statement.rank = 3), Rule::Join, "as many generators");
    fails(judged(|d| d.statement.rank = 1), Rule::Join, "as many generators");
    let nothing =
        |d: &mut Document| (d.lists, d.statement.points, d.statement.lower) = (vec![], None, 0);
    fails(judged(nothing), Rule::Join, "neither a list nor a rank");
}

#[test]
fn the_proofs_of_a_list_come_in_order_and_each_is_checked() {
    fails(judged(|d| d.lists.push(d.lists[0].clone())), Rule::Join, "repeated");
    fails(judged(|d| d.lists.insert(0, empty_proof())), Rule::Join, "out of order");
    let torsion = Rule::Original(Condition::Torsion);
    fails(judged(|d| d.lists.push(empty_proof())), torsion, "no reduction");
}

#[test]
fn q_has_no_second_coordinate_and_no_proof_by_chabauty() {
    fails(judged(|d| d.statement.disc = 1), Rule::Original(Condition::Statement), "below 0");
    let over_q = judged(|d| (d.statement.disc, d.lists) = (1, vec![empty_proof()]));
    fails(over_q, Rule::Original(Condition::Format), "second coordinate");
}

#[test]
fn the_solutions_are_all_that_the_points_give_and_no_more() {
    let solutions = asked(|_| ()).unwrap().solutions().unwrap();
    let shown: Vec<_> = solutions.iter().map(|[x, y]| format!("{x}, {y}")).collect();
    assert_eq!(shown, ["1, -1", "1, 1"]);
    fails(asked(|q| _ = q.solutions.pop()), Rule::Equation, "not those");
    fails(asked(|q| q.solutions.reverse()), Rule::Equation, "not those");
    fails(asked(|q| q.solutions.push(integers([2, 0]))), Rule::Equation, "not those");
}

#[test]
fn an_order_keeps_only_its_own_solutions() {
    let in_order = |conductor| {
        asked(|q| {
            (q.coefficients, q.scale) = (integers([1, 0, 0, 1, 0, 0, -2]), integers([1, 1]));
            (q.conductor, q.solutions) = (conductor, vec![integers([3, -5]), integers([3, 5])]);
        })
    };
    assert!(in_order(2).is_ok());
    fails(in_order(1), Rule::Equation, "not those");
    fails(in_order(0), Rule::Equation, "conductor 0");
}

#[test]
fn a_pair_is_in_the_alphabetical_order_of_its_letters() {
    let swapped = vec![integers([-1, 1]), integers([1, 1])];
    for (letters, x_first) in [(["n", "m"], false), (["a", "B"], true), (["y", "Y"], false)] {
        let letters = letters.map(String::from);
        assert_eq!(asked(|q| q.letters = letters.clone()).is_ok(), x_first, "{letters:?}");
        let other = asked(|q| (q.letters, q.solutions) = (letters.clone(), swapped.clone()));
        assert_eq!(other.is_ok(), !x_first, "{letters:?}");
    }
    assert!(asked(|q| q.letters[0] = "x_1".repeat(10) + "Zz").is_ok());
    for name in ["", "y", "1x", "x y", "x\n", "x²", "\u{1160}3x", "y\u{3164}", &"x".repeat(33)] {
        fails(asked(|q| q.letters[0] = name.into()), Rule::Equation, "short names");
    }
}

#[test]
fn the_scaling_is_integral_and_gives_the_curve() {
    // With x = 3X the curve is right, but a solution need not be an integral point.
    let shrunk = asked(|q| (q.coefficients[3], q.scale[0]) = (number("1/27", 0), number("1/3", 0)));
    fails(shrunk, Rule::Equation, "not integral");
    let shrunk = asked(|q| (q.coefficients[0], q.scale[1]) = (number("1/25", 0), number("1/5", 0)));
    fails(shrunk, Rule::Equation, "not integral");
    fails(asked(|q| q.scale[1] = number(0, 0)), Rule::Equation, "is zero");
    fails(asked(|q| q.coefficients[3] = number(9, 0)), Rule::Equation, "no monic");
    for changed in [1, 2, 4, 5, 6] {
        fails(asked(|q| q.coefficients[changed] = number(45, 0)), Rule::Equation, "another curve");
    }
    fails(asked(|q| q.coefficients[4] = number(15, 0)), Rule::Equation, "a denominator");
}
