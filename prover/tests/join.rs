//! A proof of the rank counts only for its own curve, its own bound and its own kind of claim.

use ecint::input::{Hints, read_curve};
use ecint::{Hypothesis, Options, Problem, RankPolicy};
use ecint_check::document::Document;
use ecint_check::{Judged, Rule, file};

/// Over Q these have ranks 2 and 1: they are Cremona's 389a1 and 37a1.
const RANK_2: &str = "[0, 1, 1, -2, 0]";
const RANK_1: &str = "[0, 0, 1, -1, 0]";

fn problem(curve: &str) -> Problem {
    read_curve(curve, &Hints::default()).unwrap().problem
}

fn unconditional() -> Options<'static> {
    let mut options = Options::default();
    options.rank = RankPolicy::Unconditional;
    options
}

fn of_rank(curve: &str) -> Document {
    file::read(&ecint::rank(&problem(curve), &unconditional()).unwrap().bytes).unwrap().1
}

fn of_list(curve: &str) -> Document {
    file::read(&ecint::solve(&problem(curve).into(), &unconditional()).unwrap().bytes).unwrap().1
}

/// The bounds on the rank that a document proves after an edit.
fn judged(document: &Document, edit: impl FnOnce(&mut Document)) -> Judged<[usize; 2]> {
    let mut edited = document.clone();
    edit(&mut edited);
    ecint_check::check(&file::write(&edited).unwrap()).map(|theorem| theorem.rank_bounds())
}

#[track_caller]
fn breaks_join(document: &Document, words: &str, edit: impl FnOnce(&mut Document)) {
    let why = judged(document, edit).unwrap_err();
    assert!(why.rule == Rule::Join && why.detail.contains(words), "{why}");
}

#[test]
fn the_upper_bound_is_that_of_the_descent() {
    let document = of_rank(RANK_2);
    assert_eq!(judged(&document, |_| ()), Ok([2, 2]));
    for rank in [1, 3] {
        breaks_join(&document, "another statement", |d| d.statement.rank = rank);
    }
}

#[test]
fn the_descent_of_another_curve_proves_nothing() {
    let other = of_rank(RANK_1).rank;
    let borrowed = judged(&of_rank(RANK_2), |d| (d.rank, d.statement.rank) = (other.clone(), 1));
    assert_eq!(borrowed.unwrap_err().rule, Rule::Primes);
    let list = of_list(RANK_1);
    assert_eq!(judged(&list, |_| ()), Ok([1, 1]));
    assert_eq!(judged(&list, |d| d.rank = of_rank(RANK_2).rank).unwrap_err().rule, Rule::Primes);
}

#[test]
fn the_hypothesis_says_whether_the_rank_is_proved() {
    let list = of_list(RANK_1);
    assert_eq!(list.statement.hypothesis, Hypothesis::Nothing);
    breaks_join(&list, "assumed or proved", |d| d.rank = None);
    breaks_join(&list, "assumed or proved", |d| d.statement.hypothesis = Hypothesis::Rank);
    let assumed = judged(&list, |d| (d.rank, d.statement.hypothesis) = (None, Hypothesis::Rank));
    assert_eq!(assumed, Ok([1, 1]));
}

#[test]
fn a_theorem_on_the_rank_has_independent_points_and_nothing_else() {
    let (rank, list) = (of_rank(RANK_2), of_list(RANK_2));
    breaks_join(&rank, "own witness", |d| d.independence = None);
    breaks_join(&list, "own witness", |d| d.independence = rank.independence.clone());
    breaks_join(&rank, "no bad primes", |d| d.bad_primes = list.bad_primes.clone());
    breaks_join(&rank, "no bad primes", |d| d.group.torsion = d.group.generators.clone());
    let twice = judged(&rank, |d| d.group.generators[1] = d.group.generators[0].clone());
    assert_eq!(twice.unwrap_err().rule, Rule::Original(ecint_check::Condition::Saturation));
}
