//! Hensel lifting in two variables, a digit at a time. It keeps every branch of a multiple root.

use ecint_check::arith::{STENCIL, Vector};

/// The digits u in [0, p)^rank, in lexicographic order, at which f(u) ≡ 0 modulo p·unit.
///
/// Modulo `unit`, f must be constant. Modulo p·unit, it must be a polynomial of the given degree,
/// which is 1 or 2. Its values are natural numbers.
pub fn next_digits(
    f: impl Fn(Vector) -> [u64; 2],
    (p, unit): (u64, u64),
    rank: usize,
    degree: u32,
) -> Vec<Vector> {
    let origin = f([0, 0]);
    if origin.iter().any(|value| !value.is_multiple_of(unit)) {
        return Vec::new();
    }
    let digit = |value: [u64; 2]| value.map(|n| (n / unit % p) as i64);
    let at = |i: usize| digit(f(STENCIL[i]));
    let ([o, u, v], p) = ([digit(origin), at(1), at(2)], p as i64);
    let [du, dv] = [u, v].map(|value| [0, 1].map(|i| value[i] - o[i]));
    let determinant = (du[0] * dv[1] - du[1] * dv[0]).rem_euclid(p);
    if degree == 1 && determinant != 0 {
        let inverse = (1..p).find(|n| n * determinant % p == 1).expect("p is prime");
        let cramer = [o[1] * dv[0] - o[0] * dv[1], o[0] * du[1] - o[1] * du[0]];
        return vec![cramer.map(|n| (n * inverse).rem_euclid(p))];
    }
    let mut second = [[0; 3]; 2];
    if degree == 2 {
        let [uv, uu, vv] = [3, 4, 5].map(at);
        second = [0, 1].map(|i| [uv[i] - u[i] - dv[i], uu[i] - u[i] - du[i], vv[i] - v[i] - dv[i]]);
    }
    let vanishes = |&[s, t]: &Vector| {
        (0..2).all(|i| {
            let [mixed, along_u, along_v] = second[i];
            let curved = mixed * s * t + along_u * (s * (s - 1) / 2) + along_v * (t * (t - 1) / 2);
            (o[i] + du[i] * s + dv[i] * t + curved) % p == 0
        })
    };
    let range = |needs| 0..if rank >= needs { p } else { 1 };
    range(1).flat_map(|s| range(2).map(move |t| [s, t])).filter(vanishes).collect()
}
