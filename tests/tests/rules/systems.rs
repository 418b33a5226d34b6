//! The rules `solutions` and `scaling`: the steps of one question never answer another.

use crate::{assert_fails, question, verdict};
use ecint::{Options, answer};
use ecint_check::file;
use ecint_check::proof::records::{Named, Proof, decode, encode};
use ecint_check::solutions::proof::{Goal, Scaling, SystemRecord};
use ecint_check::theorem::{Relation, Symbol};

fn proved(text: &str) -> Proof {
    file::proof(&answer(&question(text), &Options::default()).unwrap().bytes).unwrap()
}

/// The same steps and solutions for an edited system.
fn edited(proof: &Proof, edit: impl FnOnce(&mut Goal)) -> Proof {
    let (mut goal, mut proof) = (decode(&proof.goal.data).unwrap(), proof.clone());
    edit(&mut goal);
    proof.steps.last_mut().unwrap().data = encode(&goal.system).unwrap();
    proof.goal = Named::new(Goal::NAME, &goal).unwrap();
    proof
}

fn about(proof: &Proof, text: &str) -> Proof {
    edited(proof, |goal| goal.system = SystemRecord::of(&question(text).system))
}

#[test]
fn only_a_factor_may_part_the_typed_equation_from_the_solved_one() {
    let proof = proved("y^2 = x^3 + 17, x > 50");
    verdict(&about(&proof, "(x^3 + 17)/3 = y^2/3, 2x > 100")).unwrap();
    for other in ["y^2 = x^3 + 18, x > 50", "x^2 = y^3 + 17, x > 50", "y^2 = x^3 + x + 17, x > 50"]
    {
        assert_fails(&about(&proof, other), "Equation", "not the equation", other);
    }
}

#[test]
fn a_list_in_one_ring_is_none_in_another() {
    let proof = proved("y^2 = x^3 + 17, x != 0");
    for ring in ["Z[1/2]", "Z[i]"] {
        let other = about(&proof, &format!("y^2 = x^3 + 17, x != 0 over {ring}"));
        assert_fails(&other, "Equation", "another ring", ring);
    }
    let order = proved("y^2 = x^3 - 2, x != 0 over Z[2i]");
    assert_fails(&about(&order, "y^2 = x^3 - 2, x != 0 over Z[i]"), "Equation", "another ring", "");
}

/// Nagell's list has x = −2, −1, 2, 4, 8, 43, 52 and 5234, each with two y.
#[test]
fn each_relation_keeps_exactly_its_solutions() {
    for (condition, count) in [
        ("x < 8", 8),
        ("x <= 8", 10),
        ("x > 8", 6),
        ("x >= 8", 8),
        ("x ≡ 8 (mod 10000)", 2),
        ("x != 8", 14),
        ("x + y = 31", 1),
        ("x = 2 (mod 4)", 6),
        ("x != 2 (mod 4)", 10),
        ("gcd(x, 6) = 1", 4),
    ] {
        let proof = proved(&format!("y^2 = x^3 + 17, y != 0, {condition}"));
        assert_eq!(decode::<Goal>(&proof.goal.data).unwrap().solutions.len(), count, "{condition}");
        let shorter = edited(&proof, |goal| drop(goal.solutions.pop()));
        assert_fails(&shorter, "Join", "another statement", condition);
        let wider = edited(&proof, |goal| drop(goal.system.constraints.pop()));
        assert_fails(&wider, "Join", "another statement", condition);
    }
}

#[test]
fn a_double_sign_needs_both_cases_in_order() {
    let proof = proved("y^2 = x^3 ± 2");
    let (mut swapped, last) = (proof.clone(), proof.steps.len() - 1);
    swapped.steps[last].premises.reverse();
    assert_fails(&swapped, "Equation", "case 0 is not the equation", "swapped");
    let half = about(&proved("y^2 = x^3 + 2, y != 0"), "y^2 = x^3 ± 2");
    assert_fails(&half, "Premises", "premise 1 is not", "one case");
}

#[test]
fn a_system_with_no_one_meaning_is_rejected() {
    let proof = proved("y^2 = x^3 + 17, x > 50");
    type Edit = fn(&mut SystemRecord);
    let edits: [(Edit, &str); 17] = [
        (|it| it.letters[1] = "x".into(), "different short names"),
        (|it| it.letters[1] = "y, z".into(), "different short names"),
        (|it| it.letters[0] = "2x".into(), "different short names"),
        (
            |it| (it.ring.primes, it.constraints[0].relation) = (vec![3], Relation::Congruent(6)),
            "6",
        ),
        (|it| it.letters.push("z".into()), "one equation in two unknowns"),
        (|it| it.equations[0][0].0.push(Symbol::Letter(0)), "formula"),
        (|it| it.equations[0][0].0.clear(), "one formula"),
        (|it| it.equations[0][0].0[0] = Symbol::Letter(2), "letter"),
        (|it| it.equations[0][0].0.extend([Symbol::EitherSign, Symbol::EitherSign]), "two double"),
        (|it| it.constraints[0].left.0.push(Symbol::EitherSign), "has a double sign"),
        (|it| it.ring.disc = -4, "only Q has an order"),
        (|it| it.ring.conductor = 0, "conductor"),
        (|it| it.ring.conductor = 2, "conductor"),
        (|it| it.ring.primes = vec![6], "prime"),
        (|it| it.ring.primes = vec![3, 2], "prime"),
        (|it| it.constraints[0].relation = Relation::Congruent(0), "modulus 0"),
        (|it| (it.ring.primes, it.constraints[0].relation) = (vec![2], Relation::Coprime), "gcd"),
    ];
    for (i, (edit, detail)) in edits.into_iter().enumerate() {
        let forged = edited(&proof, |goal| edit(&mut goal.system));
        assert_fails(&forged, "Equation", detail, &format!("edit {i}"));
    }
}

/// Some would count (−1, ±4) for the first, since −1/2 ≡ 1 (mod 3).
#[test]
fn a_congruence_or_a_gcd_of_a_fraction_is_neither_true_nor_false() {
    let even = proved("y^2 = x^3 + 17, x/2 = 1 (mod 3), x even");
    assert_eq!(decode::<Goal>(&even.goal.data).unwrap().solutions.len(), 6);
    for condition in ["x/2 = 1 (mod 3)", "x != 1/2 (mod 3)", "gcd(x/2, y) = 1", "gcd(y, x/2) = 1"] {
        let text = format!("y^2 = x^3 + 17, {condition}");
        assert_fails(&about(&even, &text), "Equation", "has a fraction in it", condition);
        let error = answer(&question(&text), &Options::default()).unwrap_err().error;
        assert!(matches!(error, ecint::Error::Invalid(why) if why.contains("its denominators")));
    }
}

/// With x = 2X, the integral points would miss every solution with an odd x.
#[test]
fn a_scale_is_integral_and_not_zero() {
    let proof = proved("y^2 = x^3 + 17, y != 0");
    let step = proof.steps.iter().position(|step| step.rule == "scaling").unwrap();
    let edits = [("1/2", "not integral"), ("0", "is zero")];
    for (position, (scale, detail)) in [0, 1].into_iter().flat_map(|i| edits.map(|it| (i, it))) {
        let (mut forged, mut record) =
            (proof.clone(), decode::<Scaling>(&proof.steps[step].data).unwrap());
        record.scale[position][0] = scale.to_string();
        forged.steps[step].data = encode(&record).unwrap();
        assert_fails(&forged, "Equation", detail, scale);
    }
}
