//! Damaged and oversized files are rejected, with the cause.

use crate::kept::{accepts, bytes, edited, fails, number, rejects};
use ecint_check::Condition::*;
use ecint_check::certificate::{Kodaira, Pocklington, Reduction, Step};
use ecint_check::{check, file, limits};
use sha2::{Digest, Sha256};

/// A valid file with its bytes changed, and the digest that fits them.
fn resealed(change: impl FnOnce(&mut Vec<u8>)) -> Vec<u8> {
    let mut file = bytes("deep");
    file.truncate(file.len() - 32);
    change(&mut file);
    file.extend(Sha256::digest(&file));
    file
}

#[test]
fn truncated_extended_and_flipped_files() {
    let whole = bytes("deep");
    fails(check(b""), Format, "empty");
    fails(check(b"%PDF-1.7 and so on"), Format, "magic number");
    for length in 8..whole.len() {
        fails(check(&whole[..length]), Format, "truncated");
    }
    fails(check(&[&whole, &[0][..]].concat()), Format, "digest");
    for bit in 0..8 * whole.len() {
        let mut flipped = whole.clone();
        flipped[bit / 8] ^= 1 << (bit % 8);
        let cause = match bit {
            ..64 => "magic number",
            64..96 if flipped[8..12] != 3u32.to_le_bytes() => "version",
            _ => "digest",
        };
        fails(check(&flipped), Format, cause);
    }
}

#[test]
fn bad_bodies_under_a_right_digest() {
    assert!(check(&resealed(|_| ())).is_ok());
    fails(check(&resealed(|file| file[8] = 4)), Format, "version 4");
    fails(check(&resealed(|file| file[8] = 0)), Format, "version 0");
    // A body of version 1 is none of a later version.
    fails(check(&resealed(|file| file[8] = 3)), Format, "bad body");
    fails(check(&resealed(|file| file[8] = 2)), Format, "bad body");
    fails(check(&resealed(|file| file.push(0))), Format, "trailing bytes");
    fails(check(&resealed(|file| _ = file.pop())), Format, "bad body");
    // Byte 12 is the discriminant, and byte 13 the length of the first text.
    fails(check(&resealed(|file| _ = file.splice(12..13, [251, 5, 0]))), Format, "overlong");
    fails(check(&resealed(|file| file[14] = 0xff)), Format, "bad body");
    for length in [1 << 27, 1 << 40, u64::MAX] {
        let declared = || [253].into_iter().chain(length.to_le_bytes());
        fails(check(&resealed(|file| _ = file.splice(13..14, declared()))), Format, "bad body");
        // Byte 34 is the number of points.
        fails(check(&resealed(|file| _ = file.splice(34..35, declared()))), Format, "bad body");
    }
}

#[test]
fn numbers_and_lattices_have_one_form() {
    for text in ["", "+1", "01", "-0", "2/2", "1/1", "1/0", "1/-2", " 1", "1.0", "1e3", "١", "/"] {
        rejects("deep", Format, "canonical", |c| c.statement.ainvs[0][0] = text.into());
    }
    for text in ["-7", "7/2"] {
        rejects("deep", Format, "not a natural", |c| c.bad_primes[0].below = text.into());
    }
    for basis in [[0, 0, 1], [1, 0, 0], [1, -1, 2], [1, 2, 2], [i64::MIN; 3]] {
        rejects("inert-p", Format, "Hermite", |c| c.lattices.push(basis));
    }
    rejects("deep", Format, "Hermite", |c| c.lattices.push([1, 0, 2]));
    rejects("lifts-5", Format, "Hermite", |c| c.lattices.push([2, 0, 1]));
}

#[test]
fn each_limit_is_where_the_manual_puts_it() {
    fails(check(&vec![0; 16 << 20]), Format, "magic number");
    fails(check(&vec![0; (16 << 20) + 1]), Limits, "longer than");
    assert_eq!(limits::DECODED_BYTES, 64 << 20);
    let digits = |count| number("9".repeat(count), 0);
    rejects("deep", Group, "not on the curve", |c| c.group.generators[0][1] = digits(32768));
    rejects("deep", Limits, "longer than", |c| c.group.generators[0][1] = digits(32769));
    rejects("deep", Statement, "fundamental", |c| c.statement.disc = -(1 << 40));
    rejects("deep", Limits, "too large", |c| c.statement.disc = -(1 << 40) - 1);
    accepts("inert-p", |c| c.lattices.push([1 << 56, 0, 1 << 56]));
    rejects("inert-p", Limits, "too large", |c| c.lattices.push([1, 0, (1 << 56) + 1]));
    let reduction = |prime| Reduction { prime, root: 0 };
    rejects("deep", Reductions, "not prime", |c| c.reductions[0] = reduction((1 << 24) - 1));
    rejects("deep", Limits, "too large", |c| c.reductions[0] = reduction(1 << 24));
    rejects("deep", Discs, "not a prime", |c| c.discs.prime = 1023);
    rejects("deep", Limits, "too large", |c| c.discs.prime = 1024);
    // 5²⁸ is above 2⁶³, and 1021⁵ is above 2⁴⁰.
    rejects("deep", Limits, "precision 15", |c| c.discs.precision = 15);
    rejects("deep", Limits, "precision 6", |c| (c.discs.prime, c.discs.precision) = (103, 6));
}

#[test]
fn enormous_values() {
    rejects("deep", Limits, "too large", |c| c.statement.disc = i64::MIN);
    rejects("deep", Limits, "precision", |c| c.discs.precision = u32::MAX);
    rejects("deep", Cover, "depth", |c| c.discs.depth = u32::MAX);
    rejects("deep", TSets, "do not show", |c| c.bad_primes[0].scale = u32::MAX);
    for kodaira in [Kodaira::I(u32::MAX), Kodaira::IStar(u32::MAX)] {
        rejects("deep", TSets, "do not show", |c| c.bad_primes[0].kodaira = kodaira);
    }
    rejects("deep", Limits, "work", |c| c.ideals.bad_primes[0].power = u32::MAX);
    rejects("deep", Limits, "work", |c| c.ideals.denominators[1].power = u32::MAX);
    rejects("deep", Limits, "work", |c| c.ideals.denominators[1].power = 1 << 20);
    rejects("deep", Limits, "work", |c| c.discs.cells = [9 << 50, 0, 1]);
    rejects("lifts-5", Limits, "work", |c| {
        c.torsion_witnesses[0].prime = {
            c.torsion_witnesses[0].lifts.clear();
            4294967291
        }
    });
    rejects("inert-p", Limits, "work", |c| {
        c.lattices.push([150 << 40, 0, 150 << 40]);
        c.roots[0].witness.insert(0, Step::Split(0))
    });
    rejects("deep", Limits, "work", |c| {
        c.primality.push(Pocklington { prime: "7".repeat(30_000), base: 2, factors: vec![] })
    });
    rejects("deep", Balls, "no such centre", |c| c.balls[0].centre[0] = i64::MIN);
    rejects("deep", Balls, "needs precision", |c| {
        (c.balls[0].depth, c.balls[0].digits) = (u32::MAX, u32::MAX)
    });
    let far = file::decode(&edited("deep", |c| c.balls[0].centre[0] = 1 << 56)).unwrap();
    fails(ecint_check::verify_within(&far, 1_000_000).0, Limits, "work");
    // N need not be the least that serves.
    accepts("deep", |c| c.ideals.exponent = u32::MAX - 1);
}

#[test]
fn a_deep_tree_needs_no_stack() {
    accepts("inert-p", |c| {
        c.lattices.push([150, 0, 150]);
        c.roots[0].witness.splice(0..0, vec![Step::Split(0); 100_000]);
    });
}
