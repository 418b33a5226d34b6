//! The bytes of a certificate: magic number, version, body, SHA-256 of all that.

use super::records::{self, Proof};
use crate::{Checked, Judged, limits};
use serde::Serialize;
use sha2::{Digest, Sha256};

#[cfg(feature = "released")]
pub use crate::released::file::*;

pub const MAGIC: &[u8; 8] = b"ECINTCRT";
/// The format version whose body is a list of steps.
#[doc(hidden)]
pub const STEPS_VERSION: u32 = 3;

/// The steps of a file. Those of formats 1 and 2 are made from its body.
#[doc(hidden)]
pub fn proof(bytes: &[u8]) -> Judged<Proof> {
    match open(bytes)? {
        (STEPS_VERSION, body) => Ok(records::decode(body)?),
        #[cfg(feature = "released")]
        (version, body) => document(version, body)?.into_steps(),
        #[cfg(not(feature = "released"))]
        (version, _) => Err(rejection!(UnknownRule, "this checker lacks format version {version}")),
    }
}

/// The format version and the body. In each version a body has exactly one file.
#[doc(hidden)]
pub fn open(bytes: &[u8]) -> Checked<(u32, &[u8])> {
    let most = limits::FILE_BYTES;
    ensure!(bytes.len() <= most, Limits, "the file is longer than {most} bytes");
    ensure!(!bytes.is_empty(), Format, "the file is empty");
    let rest = require!(bytes.strip_prefix(MAGIC), Format, "the magic number is missing");
    let (version, rest) = require!(rest.split_first_chunk(), Format, "the file is truncated");
    let version = u32::from_le_bytes(*version);
    let known = (1..=STEPS_VERSION).contains(&version);
    ensure!(known, Format, "format version {version} is unknown to this checker");
    let (body, digest) = require!(rest.split_last_chunk::<32>(), Format, "the file is truncated");
    let intact = Sha256::digest(&bytes[..bytes.len() - 32])[..] == digest[..];
    ensure!(intact, Format, "the digest is wrong: the file is damaged, truncated or extended");
    Ok((version, body))
}

/// The file of this version that holds a body.
#[doc(hidden)]
pub fn seal(version: u32, body: &impl Serialize) -> Checked<Vec<u8>> {
    let mut bytes = [MAGIC.as_slice(), &version.to_le_bytes(), &records::encode(body)?].concat();
    bytes.extend(Sha256::digest(&bytes));
    Ok(bytes)
}

/// The SHA-256 of a whole file.
#[doc(hidden)]
pub fn digest(bytes: &[u8]) -> [u8; 32] {
    Sha256::digest(bytes).into()
}

/// The same, as `sha256sum` prints it.
pub fn sha256(bytes: &[u8]) -> String {
    format!("{:x}", Sha256::digest(bytes))
}
