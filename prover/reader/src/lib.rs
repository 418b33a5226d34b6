//! From text to polynomials, a ring, points and claims, for the prover `ecint`.
//!
//! Text becomes a tree of tokens, and only the parts that matter are evaluated; nothing is run.
//! Every refusal names its cause and its place. The reader knows no proof and no change of model:
//! it keeps the user's letters, and gives points as they are written.
//!
//! Each folder uses only those above it in this list. Programs use them through `ecint::input`.
//!
//! | Folder | Reads |
//! |---|---|
//! | [`text`] | bytes, tokens, cells and labels |
//! | [`value`] | numbers and polynomials |
//! | [`ring`] | fields, orders and inverted primes |
//! | [`equation`] | equations, conditions and points |
//! | `script` | Sage, Magma, GP and Oscar |
//! | [`table`] | records, and files of many |
//! | [`claim`] | lists that are claimed to be complete |

pub mod claim;
pub mod equation;
pub mod ring;
mod script;
pub mod table;
pub mod text;
pub mod value;
