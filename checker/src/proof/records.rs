//! The body of a file of format 3, in the order of its bytes. Nothing here has been checked.

use crate::{Checked, limits};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// Under `assumes`, the steps prove `goal`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Proof {
    pub goal: Named,
    /// In increasing order.
    pub assumes: Vec<Named>,
    pub steps: Vec<Step>,
}

/// A statement or an assumption: the name of its kind, and the bytes of that kind's record.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Named {
    pub name: String,
    pub data: Vec<u8>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    pub rule: String,
    /// The indices of earlier steps.
    pub premises: Vec<u32>,
    /// The bytes of the rule's record.
    pub data: Vec<u8>,
}

/// What can stand in a file.
pub trait Record: Serialize + DeserializeOwned {}

impl<T: Serialize + DeserializeOwned> Record for T {}

impl Named {
    pub fn new(name: &str, record: &impl Serialize) -> Checked<Named> {
        Ok(Named { name: name.to_string(), data: encode(record)? })
    }
}

impl Step {
    pub fn new(rule: &str, premises: &[u32], record: &impl Serialize) -> Checked<Step> {
        Ok(Step { rule: rule.to_string(), premises: premises.to_vec(), data: encode(record)? })
    }
}

pub fn encode(record: &impl Serialize) -> Checked<Vec<u8>> {
    let bytes = bincode::serde::encode_to_vec(record, bincode::config::standard());
    bytes.map_err(|error| rejection!(Format, "{error}"))
}

/// The record of which these are the only bytes.
pub fn decode<T: Record>(bytes: &[u8]) -> Checked<T> {
    let config = bincode::config::standard().with_limit::<{ limits::DECODED_BYTES }>();
    let decoded = bincode::serde::decode_from_slice(bytes, config);
    let (record, _) = decoded.map_err(|error| rejection!(Format, "bad body: {error}"))?;
    let canonical = encode(&record)? == bytes;
    ensure!(canonical, Format, "the body has trailing bytes or an overlong integer");
    Ok(record)
}
