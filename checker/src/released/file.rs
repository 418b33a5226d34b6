//! The files of formats 1 and 2.

use super::certificate::Certificate;
use super::document::Document;
use crate::Checked;
use crate::proof::file::{open, seal};
use crate::proof::records;

/// The version that [`encode`] writes.
pub const VERSION: u32 = 1;
const DOCUMENT_VERSION: u32 = 2;

/// The file of version 1 that holds a certificate.
pub fn encode(certificate: &Certificate) -> Checked<Vec<u8>> {
    seal(VERSION, certificate)
}

/// The certificate in a file of version 1. Of one of version 2 it is the proof by Chabauty alone.
pub fn decode(bytes: &[u8]) -> Checked<Certificate> {
    let certificate = read(bytes)?.1.chabauty_half();
    Ok(require!(certificate, Format, "the file has no proof by Chabauty"))
}

/// The file of version 2 that holds a document.
#[doc(hidden)]
pub fn write(document: &Document) -> Checked<Vec<u8>> {
    seal(DOCUMENT_VERSION, document)
}

/// The version of a file, 1 or 2, and what it holds.
#[doc(hidden)]
pub fn read(bytes: &[u8]) -> Checked<(u32, Document)> {
    let (version, body) = open(bytes)?;
    Ok((version, document(version, body)?))
}

pub(crate) fn document(version: u32, body: &[u8]) -> Checked<Document> {
    match version {
        VERSION => Ok(records::decode::<Certificate>(body)?.into()),
        DOCUMENT_VERSION => records::decode(body),
        _ => Err(rejection!(Format, "a file of format version {version} is a list of steps")),
    }
}
