//! The whole certificate as JSON, and back.

use super::codecs::Decoded;
use crate::question::Error;
use ecint_check::proof::records;
use ecint_check::{Certificate, file};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

/// The JSON of format version 1 does not name its version.
#[derive(Deserialize)]
struct Versioned {
    version: Option<u32>,
}

/// A certificate of version 1 as JSON, with one line for each entry of a list.
pub fn to_json(certificate: &Certificate) -> String {
    let value = serde_json::to_value(certificate).expect("a certificate has only text and numbers");
    layout(&value, 0) + "\n"
}

/// Reads what `to_json` writes. It judges nothing but the shape.
pub fn from_json(text: &str) -> Result<Certificate, Error> {
    read(text)
}

/// The JSON of a file that the checker has accepted. From version 2 on it opens with the hypothesis.
pub(crate) fn write(bytes: &[u8]) -> String {
    const ACCEPTED: &str = "the checker has read this file";
    if let (file::STEPS_VERSION, body) = file::open(bytes).expect(ACCEPTED) {
        let decoded = Decoded::of(records::decode(body).expect(ACCEPTED)).expect(ACCEPTED);
        return layout(&serde_json::to_value(decoded).expect(ACCEPTED), 0) + "\n";
    }
    let (version, document) = file::read(bytes).expect(ACCEPTED);
    if let Some(old) =
        (version == file::VERSION).then(|| document.clone().chabauty_half()).flatten()
    {
        return to_json(&old);
    }
    let mut value =
        serde_json::to_value(document).expect("a certificate has only text and numbers");
    if let Some(statement) = value["statement"].as_object_mut() {
        let hypothesis = statement.shift_remove_entry("hypothesis");
        *statement = hypothesis.into_iter().chain(std::mem::take(statement)).collect();
    }
    value["version"] = version.into();
    layout(&value, 0) + "\n"
}

/// The file of which this is the JSON, in any format version. It judges nothing but the shape.
pub fn pack(text: &str) -> Result<Vec<u8>, Error> {
    let bytes = match read::<Versioned>(text)?.version {
        None | Some(1) => file::encode(&read(text)?),
        Some(2) => file::write(&read(text)?),
        Some(file::STEPS_VERSION) => {
            let proof = read::<Decoded>(text)?.encode();
            let proof = proof.map_err(|why| Error::Invalid(format!("not a certificate: {why}")))?;
            file::seal(file::STEPS_VERSION, &proof)
        }
        Some(version) => {
            return Err(Error::Invalid(format!("format version {version} is unknown")));
        }
    };
    bytes.map_err(|rejection| Error::Invalid(format!("not a certificate: {rejection}")))
}

fn read<T: DeserializeOwned>(text: &str) -> Result<T, Error> {
    serde_json::from_str(text)
        .map_err(|error| Error::Invalid(format!("not a certificate: {error}")))
}

fn layout(value: &Value, depth: usize) -> String {
    let (brackets, entries): (_, Vec<_>) = match value {
        Value::Object(fields) => {
            let field = |(key, value)| format!("\"{key}\": {}", layout(value, depth + 1));
            (['{', '}'], fields.iter().map(field).collect())
        }
        Value::Array(items) if items.first().is_some_and(|item| !item.is_number()) => {
            let entry = |item: &Value| match item.as_object().is_some_and(is_proof) {
                true => layout(item, depth + 1),
                false => item.to_string(),
            };
            (['[', ']'], items.iter().map(entry).collect())
        }
        _ => return value.to_string(),
    };
    let indent = "  ".repeat(depth);
    let body = entries.join(&format!(",\n{indent}  "));
    format!("{}\n{indent}  {body}\n{indent}{}", brackets[0], brackets[1])
}

/// A step, or a whole proof under the name of its kind, is too long for one line.
fn is_proof(fields: &Map<String, Value>) -> bool {
    fields.contains_key("premises") || fields.len() == 1 && fields.values().all(Value::is_object)
}
