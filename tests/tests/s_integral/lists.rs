//! Lists that are known from elsewhere: from von Känel and Matschke's tables, from Sage's doctests,
//! and over K from a search in a box.

use crate::asking::{Draft, abscissae, answer, assuming, curve, points};
use ecint::arith::points::is_integral;

#[test]
fn the_example_of_pethoe_zimmer_gebel_and_herrmann() {
    let answered = answer(&curve(1, [0, 0, 0, -172, 505]), &[3, 5, 7]);
    assert_eq!(points(&answered).len(), 144);
    assert_eq!(points(&answered).iter().filter(|point| is_integral(point)).count(), 58);
    assert!(abscissae(&answered).contains(&"7405599/390625".to_string()));
    assert_eq!(Draft::of(&answered).reduction().top, 1304);
    assert_eq!(answered.theorem.cites(), ["Hajdu and Herendi 1998"]);
    assert!(answered.theorem.assumes().is_empty());
}

#[test]
fn twenty_primes_with_the_bad_one() {
    let primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71];
    let expected = "-3741/3481 -1 -5/9 -20/49 0 116/529 1/4 21/25 12551561/13608721 1 18526/16641 \
                    1357/841 2 6 161/16 480106/4225";
    assert_eq!(abscissae(&answer(&curve(1, [0, 0, 1, -1, 0]), &primes)).join(" "), expected);
}

#[test]
fn lists_from_tables() {
    let lists: [(_, &[u32], _); 5] = [
        ([0, 0, 0, -120, 740], &[17], "-11 -4 4 2636/289 16"),
        ([1, 0, 1, -3, 2], &[13], "-2 -1 0 113/169 1 2 5 9 13 76 320"),
        ([0, 0, 0, 0, -2623], &[7, 1709], "14 842/49 8306322956/143113369"),
        // These two models are not minimal at 2, 3 and 5.
        ([0, 960, 27008, -67192800, 176531659984], &[7], "-9695 1780 2180 7180"),
        (
            [30, -27, 26740, 1620093, 23313285596],
            &[2, 3],
            "-2691 -2547 -1791 -1116 109 909 38169/16 3609 5409 11709 22509 154809",
        ),
    ];
    for (a, primes, expected) in lists {
        assert_eq!(abscissae(&answer(&curve(1, a), primes)).join(" "), expected);
    }
}

#[test]
fn torsion_need_not_be_integral() {
    let curve = curve(1, [1, 0, 1, -36, -70]);
    assert_eq!(abscissae(&answer(&curve, &[2, 3])), ["-4", "-9/4", "10"]);
    let odd = answer(&curve, &[3, 7]);
    assert_eq!(abscissae(&odd), ["-4", "10"]);
    assert!(odd.theorem.cites().is_empty());
}

/// This model is y² = x³ + 24 scaled by 31, so λ is far above ĥ. A cut that passed over the points
/// below its new height would lose this one, as the filter then takes it to obey the cap.
#[test]
fn a_cut_visits_its_small_vectors() {
    let answered = answer(&curve(1, [0, 0, 0, 0, 24 * 31i64.pow(6)]), &[2]);
    assert!(abscissae(&answered).contains(&(8158 * 31 * 31).to_string()));
}

#[test]
fn a_model_that_is_not_minimal_keeps_its_own_points() {
    // 5P on 37a1 has x = 1/4, which the scaling by 2 makes integral.
    let minimal = abscissae(&answer(&curve(1, [0, 0, 1, -1, 0]), &[3]));
    let scaled = abscissae(&answer(&curve(1, [0, 0, 8, -16, 0]), &[3]));
    assert_eq!(minimal, ["-1", "-5/9", "0", "1", "2", "6"]);
    assert_eq!(scaled, ["-4", "-20/9", "0", "1", "4", "8", "24"]);
}

#[test]
fn lists_over_imaginary_quadratic_fields() {
    let inert = answer(&curve(-4, [0, 0, 0, 0, -140]), &[3]);
    assert_eq!(abscissae(&inert), ["949/9"]);
    assert!(inert.theorem.cites().contains(&"Bérczes, Evertse and Győry 2013"));
    let ramified = assuming(&curve(-8, [0, 0, 0, 0, 95]), &[2, 5], 1).unwrap();
    assert_eq!(abscissae(&ramified), ["-127"]);
    let plane = assuming(&curve(-3, [0, 0, 0, 0, -166]), &[2], 2).unwrap();
    assert_eq!(abscissae(&plane), ["13/4*a - 13/4", "-13/4*a", "13/4"]);
}

#[test]
fn a_prime_may_have_32_bits() {
    let expected = ["-1", "0", "1", "2", "6"];
    assert_eq!(abscissae(&answer(&curve(1, [0, 0, 1, -1, 0]), &[4_294_967_291])), expected);
}
