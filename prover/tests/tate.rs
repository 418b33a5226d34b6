//! Tate's algorithm against PARI's `elllocalred`.

use ecint::Options;
use ecint::arith::factor::Factorer;
use ecint::input::{Hints, read_curve};
use ecint::local::BadReduction;
use ecint_check::certificate::Kodaira::{self, *};

/// D, the a-invariants, the prime with the root of a there, the type, and the valuation of u.
type Row = (i64, &'static str, u32, Option<u32>, Kodaira, u32);

#[rustfmt::skip]
const TABLE: &[Row] = &[
    (-24, "[-12, -12a, -36a-72, 6a+12, 6a-12]", 2, Some(0), IStar(0), 0),
    (-3, "[0, -8a, -8, 16a+32, 32a+64]", 2, None, IIStar, 0),
    (-4, "[2, -2a+2, -2, -4a+4, -4a+8]", 2, Some(1), IVStar, 0),
    (-24, "[-12, 12, 2a, 72a, 12a+36]", 2, Some(0), I(0), 1),
    (-24, "[a, 2a+6, -36, a, 12a+36]", 2, Some(0), III, 0),
    (-24, "[-6a-12, 0, a, -6a-36, -72a-216]", 2, Some(0), IV, 0),
    (-20, "[a, 16a+4, 0, -10a+38, -464a+208]", 2, Some(1), I(6), 0),
    (-3, "[-a-2, -2a+2, -2a+2, 8a-8, 256]", 2, None, I(3), 0),
    (-20, "[-6a-6, -6, -4a+8, -20a+76, -116a+52]", 2, Some(1), IIStar, 0),
    (-23, "[2a+4, 8a, 16, 32a+32, -2a+2]", 2, Some(1), IStar(3), 0),
    (-15, "[4a, -4a+4, 8a+16, 8, 4a-8]", 2, Some(0), IStar(0), 0),
    (-3, "[2a+2, -4a-4, -8, -4a, -32]", 2, None, IStar(1), 0),
    (-7, "[-a+2, -2a, 8, -8, a-2]", 2, Some(0), IVStar, 0),
    (-20, "[4a-8, -2a+4, 2, 1, 1]", 2, Some(1), IIIStar, 0),
    (-20, "[-2a-14, -3a+3, -2a-14, -2a-14, 0]", 2, Some(1), IStar(2), 0),
    (-8, "[-2a+2, -a, -2a, -4a+8, -4a+8]", 2, Some(0), IStar(3), 0),
    (-3, "[-4a-8, -8a+16, 2a-2, -16a+32, 8a-8]", 2, None, IV, 0),
    (-24, "[-2, 12a-36, -36a+36, 72a+216, -a+2]", 2, Some(0), II, 0),
    (-23, "[0, 4, 4a+4, 2a-2, 32a]", 2, Some(1), IStar(2), 0),
    (-23, "[a-2, 8a-8, 2a-4, 8a, -2a+2]", 2, Some(0), II, 0),
    (-15, "[2, 2, -4, -2, 0]", 2, Some(0), III, 0),
    (-15, "[4a+8, 0, -4a, 4a-8, 0]", 2, Some(0), IIIStar, 0),
    (-4, "[2, -a-1, 4a+2, 0, 0]", 2, Some(1), IStar(1), 0),
    (-4, "[-3a-1, -2a-2, 4a-4, -4a-4, 8a-8]", 2, Some(1), I(1), 1),
    (-23, "[4a+8, 0, -8a-16, 32, -64]", 2, Some(1), I(0), 1),
    (-8, "[-2a+4, -2a+2, -4a+8, 8a-8, -16a]", 2, Some(0), IStar(0), 1),
    (-23, "[a-1, -8a+16, 16, -64, 128a-256]", 2, Some(1), I(1), 1),
    (-7, "[-4a-8, -4a+4, -4a-4, -4a-4, -256]", 2, Some(1), IStar(0), 1),
    (-24, "[0, 6a, -36a-72, -72a, 432a-1296]", 2, Some(0), IStar(1), 1),
    (-23, "[4, 4a+8, 0, -32a, 0]", 2, Some(0), IStar(1), 1),
    (-8, "[-a+2, 27, 0, 3a+3, 3a+6]", 3, Some(2), II, 0),
    (-20, "[-3a+3, 0, 27a+27, 0, 486]", 3, Some(2), IIStar, 0),
    (-15, "[3a+9, -6a+30, 6a-30, 126a-198, -a+1]", 3, Some(2), II, 0),
    (-3, "[-1, a, -9a+3, -a-1, -54a+27]", 3, Some(2), III, 0),
    (-24, "[2a+6, a-6, 6a+6, -6, -6a]", 3, Some(0), IStar(0), 0),
    (-20, "[-a+1, -54, a+2, -27a-27, -27a-54]", 3, Some(1), IVStar, 0),
    (-15, "[6a+6, a-1, 54a+18, -2, 36a-180]", 3, Some(2), I(1), 0),
    (-4, "[3a-3, 0, -27a-27, -3a-6, -729a-729]", 3, None, III, 0),
    (-8, "[1, 18, -81a-81, 81a, -81a+162]", 3, Some(2), I(5), 0),
    (-7, "[-3a, 6, 9a-18, 27a-54, 243a+243]", 3, None, IStar(1), 0),
    (-3, "[a-2, 3, -2a-2, -9a, 27a-27]", 3, Some(2), IV, 0),
    (-20, "[6, -3a+6, -2, 243a+486, -27a+27]", 3, Some(1), IStar(0), 0),
    (-23, "[-3a+3, 9a, -27a+54, -243a+486, -9a-18]", 3, Some(0), IV, 0),
    (-15, "[0, 0, 9a+27, 12a+12, 270a-54]", 3, Some(2), IIIStar, 0),
    (-8, "[-a+1, 9a-9, -81a-81, -81a, -729a-729]", 3, Some(1), I(0), 1),
    (-24, "[6a-12, -6a+12, 36a, 36a, -432]", 3, Some(0), I(0), 1),
    (-20, "[-3a-3, 27a+54, -81a-162, -27a-27, 81a-81]", 3, Some(1), IIIStar, 0),
    (-24, "[6, 36, a+6, 0, 6]", 3, Some(0), IVStar, 0),
    (-24, "[-6a+6, -2a+6, 0, 36a-36, 216a+432]", 3, Some(0), IStar(3), 0),
    (-15, "[-6, -6, -54a-18, 0, 27a+513]", 3, Some(2), I(1), 1),
    (-24, "[a+1, 2, 6a-12, -72a+216, 72]", 3, Some(0), IStar(1), 0),
    (-3, "[-3a-3, -12a+6, -9a, 27a-27, -9a+45]", 3, Some(2), IIStar, 0),
    (-20, "[9, -3, 9a-18, -9a+9, -9a-18]", 3, Some(1), IStar(3), 0),
    (-3, "[4a+1, -a-1, 3, -6a+3, 9a]", 3, Some(2), IStar(2), 0),
    (-7, "[0, 3, 0, 27a, 2187a]", 3, None, IStar(2), 0),
    (-7, "[6, 27a+27, 81a+162, 81, -2187a+2187]", 3, None, I(1), 1),
    (-23, "[-9, 0, -162, 81a+162, 729a-1458]", 3, Some(1), IStar(0), 1),
    (-3, "[-3a, -12a+6, -6a+3, 0, -27a+54]", 3, Some(2), IStar(0), 1),
    (-24, "[-2, 125a, -625a+1250, 625a-1250, -3125a-6250]", 5, Some(2), I(5), 0),
    (-15, "[-2a-4, -a+8, -5a, -325a+100, -2a-4]", 5, Some(3), II, 0),
    (-24, "[-5a+5, 5a+5, 1250, -125a-250, -6250]", 5, Some(2), IStar(3), 0),
    (-23, "[25a+50, 5a-10, -25a-25, 25a+50, 125a+125]", 5, None, IStar(0), 0),
    (-24, "[-5a-5, -5a+5, 125a+250, 25a-50, 31250]", 5, Some(2), IStar(2), 0),
    (-23, "[-25a+25, -125a, -5a, 25a+25, 25a-50]", 5, None, IV, 0),
    (-20, "[a-5, 5a, -25, 25a, 0]", 5, Some(0), I(3), 1),
    (-15, "[5a+20, 5a, -5a+20, -4a+2, -1625a+500]", 5, Some(3), III, 0),
    (-3, "[5a-10, 125a, -125a+250, -3125, -78125a-78125]", 5, None, I(0), 1),
    (-7, "[-25a+50, -125a, -625a, 0, 3125a+6250]", 5, None, IIStar, 0),
    (-8, "[-5, -25a-50, 625a-625, -3125a-6250, -625a]", 5, None, IVStar, 0),
    (-8, "[-25a-25, -5, -625a-625, -3125, -625a]", 5, None, IStar(1), 0),
    (-23, "[-25a-50, -25a-25, -625a+625, 125a, -3125a+3125]", 5, None, IIIStar, 0),
];

#[test]
fn every_type_at_split_inert_and_ramified_primes() {
    for &(disc, ainvs, below, root, kodaira, scale) in TABLE {
        let hints = Hints { field: Some(disc.to_string()), ..Hints::default() };
        let curve = read_curve(ainvs, &hints).unwrap().problem.curve;
        let factorer = Factorer { hints: &[], deadline: Options::default().deadline };
        let listed = BadReduction::new(&curve, factorer).unwrap().bad_primes;
        let name = (below.to_string(), root.map(|root| root.to_string()));
        let prime =
            listed.iter().find(|prime| (&prime.below, &prime.root) == (&name.0, &name.1)).unwrap();
        assert_eq!(
            (prime.kodaira, prime.scale),
            (kodaira, scale),
            "{ainvs} over {disc} above {below}"
        );
    }
}
