//! Every public signature of commit 7e5ea10 that is not hidden. That they compile is the test.
//!
//! A function is coerced to a pointer of its released type, and a field is read at its released
//! type. A struct that can be built field by field is built, and an enum that can be matched in
//! full is matched, so neither may grow.

#![expect(deprecated, reason = "the released names must keep working")]
#![allow(clippy::type_complexity, reason = "the types are spelled out on purpose")]

/// The type has each of these traits.
macro_rules! implements {
    ($type:ty: $($bound:path),+) => {
        const _: () = {
            const fn has<T: $($bound +)+>() {}
            has::<$type>();
        };
    };
}

mod arith;
mod certificate;
mod chabauty;
mod checker;
mod checker_arith;
mod conditions;
mod input;
mod output;
mod paper;
mod prover;
