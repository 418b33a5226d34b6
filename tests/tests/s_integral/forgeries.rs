//! Each condition, rejected by its name.

use crate::asking::{Draft, abscissae, answer, assuming, curve, matrix};
use ecint_check::s_integral::proof::{Cut, Local};
use malachite::Integer;
use std::sync::LazyLock;

/// 402d3 with S = {5}. Its only S-integral points are ±P, with x = 8799/25 and ĥ = 4.3.
static ONE_PAIR: LazyLock<Draft> = LazyLock::new(|| {
    let answered = answer(&curve(1, [1, 0, 1, -10255, -438718]), &[5]);
    assert_eq!(abscissae(&answered), ["8799/25"]);
    Draft::of(&answered)
});

/// y² = x³ + 24 with S = {5}, in rank 2.
static RANK_TWO: LazyLock<Draft> =
    LazyLock::new(|| Draft::of(&answer(&curve(1, [0, 0, 0, 0, 24]), &[5])));

/// The first tests are whole proofs of false theorems, which break one condition and no other.
#[test]
fn a_low_top_hides_a_point() {
    ONE_PAIR.rejects("Top", "Hajdu and Herendi", |draft| {
        draft.goal.solutions.clear();
        draft.reduction().top = 0;
        draft.reduction().cuts = vec![
            Cut { place: 0, cap: 12, basis: matrix([[1, 0, 0], [0, 1, 0], [0, 0, 1]]) },
            Cut { place: 1, cap: 1, basis: matrix([[1]]) },
        ];
    });
}

#[test]
fn a_sublattice_at_a_prime_hides_a_point() {
    ONE_PAIR.rejects("Cuts", "cut 1, the rows are not shown to span", |draft| {
        draft.goal.solutions.clear();
        let cuts = &mut draft.reduction().cuts;
        cuts.retain(|cut| cut.place == 0 || cut.cap > 100);
        cuts[1].cap = 1;
    });
}

/// P itself is at the level 1, so the lattice of that level is all of Z.
#[test]
fn a_sublattice_of_the_whole_group_hides_a_point() {
    ONE_PAIR.rejects("Cuts", "the rows are not shown to span", |draft| {
        draft.goal.solutions.clear();
        let cuts = &mut draft.reduction().cuts;
        cuts.retain(|cut| cut.place == 0 || cut.cap > 100);
        cuts.push(Cut { place: 1, cap: 1, basis: matrix([[5]]) });
    });
}

#[test]
fn a_sublattice_at_infinity_hides_a_point() {
    RANK_TWO.rejects("Cuts", "cut 0, the basis is not unimodular", |draft| {
        draft.goal.solutions.retain(|pair| pair[0][0] != "8158");
        let reduction = draft.reduction();
        let large = (Integer::from(1) << reduction.top).to_string();
        let row = |i| (0..4).map(|j| if i == j { large.clone() } else { "0".into() }).collect();
        reduction.cuts.retain(|cut| cut.place != 0);
        reduction.cuts.insert(0, Cut { place: 0, cap: 4, basis: (0..4).map(row).collect() });
    });
}

#[test]
fn a_proof_for_fewer_primes_hides_a_point() {
    ONE_PAIR.rejects("Equation", "another ring", |draft| {
        draft.goal.solutions.clear();
        draft.proof.primes.clear();
        draft.reduction().locals.clear();
        draft.reduction().cuts.retain(|cut| cut.place == 0);
    });
}

#[test]
fn the_goal_has_exactly_the_points_that_are_found() {
    assert!(ONE_PAIR.clone().check().is_ok());
    ONE_PAIR.rejects("Join", "another statement", |draft| drop(draft.goal.solutions.pop()));
    RANK_TWO.rejects("Join", "another statement", |draft| {
        draft.goal.solutions.retain(|pair| pair[0][0] != "8158");
    });
}

#[test]
fn the_primes_and_the_top() {
    ONE_PAIR.rejects("Equation", "25 is not a prime", |draft| draft.proof.primes = vec![25]);
    ONE_PAIR.rejects("Equation", "do not increase", |draft| draft.proof.primes = vec![5, 5]);
    ONE_PAIR.rejects("Join", "only a rank above 0", |draft| draft.proof.reduction = None);
    ONE_PAIR.rejects("Top", "only the top", |draft| draft.reduction().top -= 1);
    let torsion = Draft::of(&answer(&curve(1, [1, 0, 1, -36, -70]), &[2]));
    torsion.rejects("Join", "only a rank above 0", |draft| {
        draft.proof.reduction = ONE_PAIR.proof.reduction.clone();
    });
}

#[test]
fn the_locals() {
    let multiplier = |text: &'static str| {
        move |draft: &mut Draft| draft.reduction().locals[0].multiplier = text.into()
    };
    RANK_TWO.rejects("Locals", "the multiplier is 0", multiplier("0"));
    RANK_TWO.rejects("Locals", "not at level 1", multiplier("5"));
    RANK_TWO.rejects("Format", "not a natural number", multiplier("-6"));
    RANK_TWO.rejects("Locals", "no digits", |draft| draft.reduction().locals[0].digits = 0);
    RANK_TWO.rejects("Locals", "may be 0", |draft| draft.reduction().locals[0].digits = 1);
    RANK_TWO.rejects("Locals", "needs an entry", |draft| draft.reduction().locals.clear());
    // These digits give the logarithms, but not the lattice of the opening.
    RANK_TWO.rejects("Cuts", "cut 1, row 0 is not shown to lie", |draft| {
        draft.reduction().locals[0].digits /= 2;
    });
}

#[test]
fn the_cuts() {
    let rejects = |words, edit: fn(&mut Vec<Cut>)| {
        RANK_TWO.rejects("Cuts", words, |draft| edit(&mut draft.reduction().cuts));
    };
    rejects("must begin with one for each", |cuts| cuts.retain(|cut| cut.place == 0));
    rejects("must begin with one for each", |cuts| cuts.swap(0, 1));
    rejects("does not lower the cap", |cuts| cuts.push(cuts[1].clone()));
    rejects("does not lower the cap", |cuts| cuts[2].place = 2);
    rejects("cut 0, the form is too flat", |cuts| cuts[0].cap -= 55);
    rejects("cut 0, the cap at infinity is below 4", |cuts| cuts[0].cap = 3);
    rejects("cut 0, it needs complex logarithms", |cuts| cuts[0].cap += 100);
    rejects("cut 1, the cap of a prime must be at least 1", |cuts| cuts[1].cap = 0);
    rejects("cut 1, the basis must have 2 rows", |cuts| drop(cuts[1].basis.pop()));
    // The modulus of a cut is exact: its basis serves neither the next level nor the one before.
    rejects("is not shown to lie in the lattice", |cuts| cuts[1].cap += 1);
    rejects("the rows are not shown to span", |cuts| cuts[1].cap -= 1);
    // This lattice has the right index, and is another.
    rejects("is not shown to lie", |cuts| cuts[1].basis.iter_mut().for_each(|row| row.swap(0, 1)));
}

#[test]
fn the_opening_at_a_prime_must_be_empty() {
    ONE_PAIR.rejects("Cuts", "cut 1, its ellipsoid is not empty", |draft| {
        let cut = &mut draft.reduction().cuts[1];
        let generator: Integer = cut.basis[0][0].parse().unwrap();
        (cut.cap, cut.basis[0][0]) = (cut.cap - 2, (generator / Integer::from(25)).to_string());
    });
}

#[test]
fn both_primes_above_a_split_one_are_places() {
    let mut split = Draft::of(&assuming(&curve(-4, [0, 0, 0, 0, 7]), &[5], 1).unwrap());
    assert_eq!(split.reduction().locals.len(), 2);
    split.rejects("Locals", "each of the 2 primes", |draft| {
        draft.reduction().locals.pop();
        draft.reduction().cuts.retain(|cut| cut.place < 2);
    });
    split.rejects("Cuts", "each of the 3 places", |draft| {
        draft.reduction().cuts.retain(|cut| cut.place < 2);
    });
    split.rejects("Top", "Bérczes", |draft| draft.reduction().top -= 1);
}

#[test]
fn a_lattice_in_a_plane_has_both_coordinates() {
    let inert = Draft::of(&assuming(&curve(-3, [0, 0, 0, 0, -166]), &[2], 2).unwrap());
    inert.rejects("Cuts", "are not shown to span", |draft| {
        let double =
            |entry: &mut String| *entry = (entry.parse::<Integer>().unwrap() << 1u32).to_string();
        draft.reduction().cuts[1].basis[0].iter_mut().for_each(double);
    });
    inert.rejects("Cuts", "is not shown to lie", |draft| draft.reduction().cuts[1].cap += 1);
}

/// They end at once, or within the work that is given.
#[test]
fn hostile_sizes_end_under_limits() {
    let limits = |words, edit: fn(&mut Draft)| ONE_PAIR.rejects("Limits", words, edit);
    limits("more than 1024 primes", |draft| draft.proof.primes = (0..2000).collect());
    limits("is too high", |draft| draft.reduction().top = u32::MAX);
    limits("are too many", |draft| draft.reduction().locals[0].digits = u32::MAX);
    limits("are too many", |draft| draft.reduction().locals[0].digits = (1 << 19) / 3 + 1);
    limits("are too many", |draft| draft.reduction().cuts[1].cap = u32::MAX);
    limits("longer than", |draft| draft.reduction().locals[0].multiplier = "1".repeat(40_000));
    ONE_PAIR.rejects("Cuts", "needs complex", |draft| draft.reduction().cuts[0].cap = u32::MAX);

    let slow: [fn(&mut Draft); 3] = [
        |draft| draft.reduction().locals[0].digits = 170_000,
        |draft| {
            draft.reduction().locals[0] = Local { multiplier: "7".repeat(30_000), digits: 9000 }
        },
        |draft| draft.reduction().cuts.truncate(2),
    ];
    for edit in slow {
        let mut draft = RANK_TWO.clone();
        edit(&mut draft);
        let refusal = ecint_check::derive_within(&draft.bytes(), 8_000_000).0.unwrap_err();
        assert!(refusal.ran_out(), "{refusal}");
    }
}
