//! The records of a curve and its group, in the order of their bytes. Nothing here has been checked.

use crate::numbers::{Coordinates, Number};
use serde::{Deserialize, Serialize};

/// The field, by its discriminant, and the coefficients a1, a2, a3, a4, a6.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Model {
    pub disc: i64,
    pub ainvs: [Number; 5],
}

/// A proof that `prime` is prime, from prime factors of `prime` − 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pocklington {
    pub prime: String,
    pub base: u64,
    pub factors: Vec<String>,
}

/// The prime (below, a − root) or, without a root, the inert prime (below).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BadPrime {
    pub below: String,
    pub root: Option<String>,
    /// The change of coordinates r, s, t that shows the type.
    pub shift: [Number; 3],
    /// The valuation of the scaling u that then makes the model minimal.
    pub scale: u32,
    pub kodaira: Kodaira,
    pub t_set: Vec<String>,
}

/// The type of reduction of a minimal model.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Kodaira {
    I(u32),
    II,
    III,
    IV,
    IStar(u32),
    IVStar,
    IIIStar,
    IIStar,
}

/// The group Γ. Torsion point 0 is the origin, and those listed count from 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Group {
    pub generators: Vec<Coordinates>,
    pub torsion: Vec<Coordinates>,
}

/// A group with `rank` generators.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Subgroup {
    pub rank: u32,
    pub group: Group,
}

/// The split prime (prime, a − root) of good reduction.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reduction {
    pub prime: u32,
    pub root: u32,
}

/// Roots of a division polynomial modulo a power of `prime`, too large to lie in K.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TorsionWitness {
    pub order: u32,
    pub prime: u32,
    pub lifts: Vec<Number>,
}

/// Shows that Γ/ℓΓ injects into E(K)/ℓE(K).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Witness {
    /// ℓ.
    pub prime: u32,
    /// The indices of torsion points that follow the generators in a basis of Γ/ℓΓ.
    pub torsion: Vec<u32>,
    pub forms: Vec<Form>,
}

/// A homomorphism from E(K) through a reduction, which is zero on ℓ·E(K).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Form {
    pub reduction: Reduction,
    pub map: Map,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Map {
    /// R ↦ m·R, where no point has the order ℓ².
    Multiple(u32),
    /// Tate's pairing with a point of order ℓ, on the divisor (R + offset) − (offset).
    Pairing { point: [u32; 2], offset: [u32; 2] },
}

/// Shows that the generators are independent: E(K) has no point of the witness's order ℓ.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Independence {
    /// ℓ does not divide its number of points.
    pub reduction: Reduction,
    pub witness: Witness,
}
