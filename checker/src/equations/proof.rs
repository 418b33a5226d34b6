//! The records of this folder's rules, in the order of their bytes. Nothing here has been checked.

use crate::basis::proof::Gaussian;
use crate::logarithms::Shell;
use crate::numbers::Number;
use serde::{Deserialize, Serialize};

/// A polynomial. The exponents increase from term to term, and no coefficient is 0.
pub type Terms = Vec<Term>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Term {
    pub exponents: [u32; 3],
    pub coefficient: Number,
}

/// One polynomial cᵢ for each equation. They stand for Σ cᵢ·Fᵢ, or for Σ cᵢ·Tᵢ once there is a chain.
pub type Cofactors = Vec<Terms>;

/// The equations Fᵢ = 0, and how to solve them once u is known.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Equations {
    /// In u, v and w.
    pub polynomials: Vec<Terms>,
    /// The places of u, v and w among the user's letters.
    pub places: Vec<u32>,
    /// T₁ in u and v, and then T₂ in u, v and w, as combinations of the Fᵢ.
    pub chain: Vec<Cofactors>,
}

/// The way back from a value of X = A/D to u.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Relation {
    /// P, in X and u.
    pub polynomial: Terms,
    /// For D^m·P(A/D, u), where P has the degree m in X.
    pub cofactors: Cofactors,
}

/// The point (A/D, B/D) of the curve.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Image {
    /// A and B, in u, v and w.
    pub numerators: [Terms; 2],
    /// For the homogeneous equation of the curve at (A : B : D).
    pub cofactors: Cofactors,
    pub relation: Relation,
}

/// A map with D = 1, which takes each zero to an integral point.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Map {
    pub conductor: u64,
    pub equations: Equations,
    pub image: Image,
}

/// Any map, over Z.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct General {
    pub equations: Equations,
    /// D, in u.
    pub denominator: Terms,
    pub image: Image,
    /// `None` in rank 0.
    pub reduction: Option<Reduction>,
}

/// The way down from David's bound on |u|.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reduction {
    pub ends: Vec<End>,
    /// David's theorem applies where log |u| > 2^top.
    pub top: u32,
    /// From the top down. The `height` of each is a bound on log |u|.
    pub shells: Vec<Shell>,
    /// Whether each u below the last shell is tried. If not, each point of small height is.
    pub each_u: bool,
}

/// A limit of the image as u grows. p is the precision of the basis.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct End {
    /// ξ, next to its x, in units of 2^−2p.
    pub x: Gaussian,
    /// In units of 2^−p.
    pub logarithm: Gaussian,
    /// ρ, a rational: the x of an image that tends to this end is within ρ/|u| of it.
    pub reach: String,
    /// σ, a rational: so near the end, |ψ₂| ≥ σ.
    pub slope: String,
}

/// The equations have no solution modulo a number.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Local {
    /// In the user's letters.
    pub polynomials: Vec<Terms>,
    pub modulus: u32,
}

/// S² = G(A) at each zero, while G(X) is a square for few X.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Squeeze {
    pub equations: Equations,
    /// A and S, in u, v and w.
    pub functions: [Terms; 2],
    /// G, in X.
    pub square: Terms,
    /// For S² − G(A).
    pub cofactors: Cofactors,
    /// g, in X. It is next to the square root of G, or is 0 where G is negative.
    pub root: Terms,
    /// N: the squeeze holds for |X| > N.
    pub bound: u32,
    pub relation: Relation,
}
