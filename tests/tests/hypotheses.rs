//! What a theorem assumes, from the descent's bound, the points found and the stated rank.
//!
//! The ranks are those of PARI's `ellrank`, and the lists those of von Känel and Matschke.

use ecint::input::{Hints, read_curve};
use ecint::{
    Deadline, Error, Gap, Hypothesis, Method, Options, Problem, RankPolicy, Solved, Unsolved,
};
use ecint_check::file;
use std::time::Duration;

/// It has rank 0, and Sha has elements of order 4. So the pairing leaves the bound 2.
const WITH_SHA: &str = "y^2 = x^3 - 1221";
/// A prime that is 7 modulo 8 is a congruent number, of rank 1. Its generator is far beyond the search.
const WITH_A_HIGH_GENERATOR: &str = "y^2 = x^3 - 10000079^2*x";

fn problem(text: &str, rank: Option<usize>) -> Problem {
    read_curve(text, &Hints { rank, ..Hints::default() }).unwrap().problem
}

fn solve_with(
    text: &str,
    rank: Option<usize>,
    set: impl Fn(&mut Options),
) -> Result<Solved, Unsolved> {
    let mut options = Options::default();
    set(&mut options);
    ecint::solve(&problem(text, rank).into(), &options)
}

fn solve(text: &str, rank: Option<usize>) -> Result<Solved, Unsolved> {
    solve_with(text, rank, |_| ())
}

/// The hypothesis, the rank of the list, the descent's bound and the number of points.
fn summary(solved: Solved) -> (Hypothesis, usize, Option<usize>, usize) {
    let theorem = solved.theorem;
    (
        theorem.hypothesis(),
        theorem.rank_bounds()[1],
        solved.bounds.upper,
        theorem.points().unwrap().len(),
    )
}

#[test]
fn a_sharp_bound_leaves_no_hypothesis_whatever_is_stated() {
    for stated in [None, Some(2), Some(3), Some(40)] {
        assert_eq!(
            summary(solve("y^2 = x^3 + 17", stated).unwrap()),
            (Hypothesis::Nothing, 2, Some(2), 16)
        );
    }
}

#[test]
fn an_even_gap_leaves_a_stated_or_a_guessed_rank() {
    assert_eq!(summary(solve(WITH_SHA, Some(0)).unwrap()), (Hypothesis::Rank, 0, Some(2), 0));
    assert_eq!(summary(solve(WITH_SHA, None).unwrap()), (Hypothesis::GuessedRank, 0, Some(2), 0));
    let bounds = ecint::rank(&problem(WITH_SHA, None), &Options::default()).unwrap().theorem;
    assert_eq!((bounds.hypothesis(), bounds.rank_bounds()), (Hypothesis::Nothing, [0, 2]));
}

/// It fails by itself and not by the deadline, and sends nobody to look for generators.
#[test]
fn an_even_gap_gives_no_unconditional_theorem() {
    let failure = solve_with(WITH_SHA, None, |options| {
        options.rank = RankPolicy::Unconditional;
        options.deadline = Deadline::after(Duration::from_secs(600));
    });
    let Unsolved { error, bounds, .. } = failure.unwrap_err();
    let why = error.to_string();
    assert_eq!((bounds.lower, bounds.upper, bounds.gap), (0, Some(2), Some(Gap::OrderFour)));
    assert!(
        why.contains("order 4") && !why.contains("ran out") && !why.contains("--gens"),
        "{why}"
    );
}

/// The last pairs on an isogenous curve. Each comes with its rank and its number of points.
#[test]
fn the_pairing_proves_the_rank_past_sha() {
    for (curve, rank, points) in [
        ("y^2 = x^3 - 365", 0, 0),
        ("[0, -1, 1, -929, -10595]", 0, 0),
        ("y^2 = x^3 - 7954", 2, 0),
        ("y^2 = x^3 - 113^2*x", 0, 3),
    ] {
        let solved = solve(curve, None).unwrap();
        assert_eq!(solved.theorem.cites().last(), Some(&"Fisher 2022"), "{curve}");
        assert_eq!(summary(solved), (Hypothesis::Nothing, rank, Some(rank), points), "{curve}");
    }
}

/// The first pairs on the halves of a split. The second is no base change, and has rank 0 in
/// Cremona's ecnf-data.
#[test]
fn the_pairing_serves_quadratic_fields() {
    for (curve, rank) in [
        ("y^2 = x^3 - 113 over Q(sqrt(-3))", 0),
        ("[1 + a, 1 - a, 0, 33 + 7*a, -91 + 28*a] over Q(sqrt(-19))", 0),
    ] {
        let theorem = ecint::rank(&problem(curve, None), &Options::default()).unwrap().theorem;
        assert_eq!((theorem.hypothesis(), theorem.rank_bounds()), (Hypothesis::Nothing, [rank; 2]));
        assert!(theorem.cites().contains(&"Cassels 1962"), "{curve}");
    }
}

#[test]
fn a_proof_has_no_pairing_that_it_can_do_without() {
    // An isogenous curve has no Sha[2], although this one has.
    let solved = solve("y^2 = x^3 + 17*x", None).unwrap();
    assert_eq!(solved.theorem.hypothesis(), Hypothesis::Nothing);
    assert_eq!(file::read(&solved.bytes).unwrap().0, 2);
}

#[test]
fn where_grh_stays_its_cost_is_given() {
    let bounds = |curve| ecint::rank(&problem(curve, None), &Options::default()).unwrap().bounds;
    let (cheap, dear) = (bounds("y^2 = x^3 + 75011"), bounds("y^2 = x^3 + 3999999"));
    assert_eq!((cheap.grh, cheap.cost_of_grh, dear.grh), (false, None, true));
    let sentence = dear.cost_of_grh.unwrap().to_string();
    assert!(sentence.contains("about 4 s on one core and 2.8 MB"), "{sentence}");
}

#[test]
fn a_curve_too_large_for_the_checker_gets_no_descent() {
    let failure = ecint::rank(&problem("y^2 = x^3 + 2^6000", None), &Options::default());
    let error = failure.unwrap_err().error;
    assert!(matches!(&error, Error::OutOfScope(why) if why.contains("4096 bits")), "{error}");
    let solved = solve("y^2 = x^3 + 2^6000", Some(0)).unwrap();
    assert_eq!(solved.theorem.hypothesis(), Hypothesis::Rank);
    assert!(solved.skipped_descent.unwrap().contains("too large for a descent"));
}

#[test]
fn an_odd_gap_gives_no_theorem_unless_the_rank_is_stated() {
    let briefly =
        |options: &mut Options| options.deadline = Deadline::after(Duration::from_secs(2));
    let failure = solve_with(WITH_A_HIGH_GENERATOR, None, briefly).unwrap_err();
    assert!(
        matches!(&failure.error, Error::Failed(why) if why.contains("probably missing")),
        "{failure}"
    );
    assert_eq!((failure.bounds.lower, failure.bounds.upper), (0, Some(1)));
    assert_eq!(
        summary(solve(WITH_A_HIGH_GENERATOR, Some(0)).unwrap()),
        (Hypothesis::Rank, 0, Some(1), 3)
    );
}

/// The ranks over Q are 2 and, for the twist, 1. By Birch and Swinnerton-Dyer's formula the twist's
/// generator has height 90, but its sum with a rational point is twice a point over Q(i).
#[test]
fn a_half_over_the_field_stands_in_for_a_high_point_of_the_twist() {
    let theorem = solve("[0, 0, 0, -2, 40401] over Q(i)", None).unwrap().theorem;
    assert_eq!((theorem.hypothesis(), theorem.rank_bounds()), (Hypothesis::Nothing, [3, 3]));
}

/// No plain search meets its point, whose x is 12438517260105.
#[test]
fn coverings_find_a_large_integral_point_and_refute_a_stated_rank() {
    let curve = "y^2 = x^3 - 2767769 over Q(i)";
    let theorem = solve(curve, None).unwrap().theorem;
    let abscissas: Vec<_> =
        theorem.points().unwrap().iter().map(|p| p.x().unwrap().to_string()).collect();
    assert_eq!(abscissas, ["12438517260105"; 2]);
    assert!(theorem.hypothesis().proves_rank());
    let failure = solve(curve, Some(0)).unwrap_err();
    assert!(
        matches!(&failure.error, Error::Invalid(why) if why.starts_with("the rank is not 0")),
        "{failure}"
    );
}

#[test]
fn without_a_descent_chabauty_writes_version_1() {
    let assume = |options: &mut Options| options.rank = RankPolicy::Assume;
    for (curve, version) in [("y^2 = x^3 - 2 over Q(i)", 1), ("y^2 = x^3 + 17", 2)] {
        let solved = solve_with(curve, Some(2), assume).unwrap();
        assert_eq!(file::read(&solved.bytes).unwrap().0, version);
        assert_eq!((solved.theorem.hypothesis(), solved.bounds.upper), (Hypothesis::Rank, None));
    }
}

#[test]
fn logarithms_take_over_where_chabauty_does_not_apply() {
    let cases = [
        ("y^2 = x^3 - 2 over Q(i)", Method::Chabauty),
        ("y^2 = x^3 - 2", Method::Logarithms),
        // Both generators come from Q.
        ("y^2 = x^3 + 17 over Q(sqrt(-7))", Method::Logarithms),
        ("y^2 = x^3 + 17 over Q(sqrt(-3))", Method::Logarithms),
    ];
    for (curve, method) in cases {
        assert_eq!(solve(curve, None).unwrap().theorem.method(), Some(method), "{curve}");
    }
}

#[test]
fn a_rank_past_the_limit_is_refused_before_any_factoring() {
    let failure = solve(&format!("y^2 = x^3 + x + {}1", "7".repeat(200)), Some(17)).unwrap_err();
    assert!(matches!(&failure.error, Error::OutOfScope(why) if why.contains("16")), "{failure}");
}

#[test]
fn a_failure_lists_what_the_known_points_give() {
    let chabauty = |options: &mut Options| options.method = Some(Method::Chabauty);
    let failure = solve_with("y^2 = x^3 + 17 over Q(sqrt(-3))", None, chabauty).unwrap_err();
    assert!(matches!(failure.error, Error::OutOfScope(_)));
    let all = solve("y^2 = x^3 + 17 over Q(sqrt(-3))", None).unwrap().theorem;
    assert_eq!(Some(&failure.points[..]), all.points());
    assert!(failure.points.iter().any(|point| point.x().unwrap().to_string() == "5234"));
}

/// The first has a large factor base and a high generator, and the second thousands of candidates.
#[test]
fn the_bytes_do_not_depend_on_the_threads() {
    for curve in ["y^2 = x^3 - 2767769 over Q(i)", "y^2 = x^3 + 1358556"] {
        let with = |threads| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            pool.install(|| solve(curve, None).unwrap().bytes)
        };
        assert!(with(1) == with(3), "{curve}");
    }
}
