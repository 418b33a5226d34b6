//! The bytes of a certificate: magic number, version, body, SHA-256 of all that.

use crate::certificate::Certificate;
use crate::{Checked, limits};
use sha2::{Digest, Sha256};

pub const MAGIC: &[u8; 8] = b"ECINTCRT";
pub const VERSION: u32 = 1;

/// The file that holds a certificate.
pub fn encode(certificate: &Certificate) -> Checked<Vec<u8>> {
    let body = bincode::serde::encode_to_vec(certificate, bincode::config::standard());
    let body = body.map_err(|error| rejection!(Format, "{error}"))?;
    let mut bytes = [MAGIC.as_slice(), &VERSION.to_le_bytes(), &body].concat();
    bytes.extend(Sha256::digest(&bytes));
    Ok(bytes)
}

/// The certificate in a file. Each certificate has exactly one file.
pub fn decode(bytes: &[u8]) -> Checked<Certificate> {
    let most = limits::FILE_BYTES;
    ensure!(bytes.len() <= most, Limits, "the file is longer than {most} bytes");
    ensure!(!bytes.is_empty(), Format, "the file is empty");
    let rest = require!(bytes.strip_prefix(MAGIC), Format, "the magic number is missing");
    let (version, rest) = require!(rest.split_first_chunk(), Format, "the file is truncated");
    let version = u32::from_le_bytes(*version);
    ensure!(version == VERSION, Format, "format version {version} is unknown to this checker");
    let (body, digest) = require!(rest.split_last_chunk::<32>(), Format, "the file is truncated");
    let intact = Sha256::digest(&bytes[..bytes.len() - 32])[..] == digest[..];
    ensure!(intact, Format, "the digest is wrong: the file is damaged, truncated or extended");

    let config = bincode::config::standard().with_limit::<{ limits::DECODED_BYTES }>();
    let decoded = bincode::serde::decode_from_slice(body, config);
    let (certificate, _) = decoded.map_err(|error| rejection!(Format, "bad body: {error}"))?;
    let canonical = encode(&certificate)? == bytes;
    ensure!(canonical, Format, "the body has trailing bytes or an overlong integer");
    Ok(certificate)
}

/// The SHA-256 of a whole file, as `sha256sum` prints it.
pub fn sha256(bytes: &[u8]) -> String {
    format!("{:x}", Sha256::digest(bytes))
}
