//! Fuzzes the decoder and the checks, in every format version. An input is a file whose digest is
//! then recomputed.

#![no_main]

use sha2::{Digest, Sha256};

/// Above the work of every seed, and low enough to keep each run short.
const WORK: u64 = 4_000_000;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let content = &input[..input.len().saturating_sub(32)];
    _ = ecint_check::derive_within(&[content, &Sha256::digest(content)[..]].concat(), WORK);
});
