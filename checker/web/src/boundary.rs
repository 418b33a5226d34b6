//! The calls between the worker and the checker. Only they use `unsafe`, and only to copy bytes.

use ecint_check::limits;
use ecint_check::report::{Folder, Terms};
use ecint_check::theorem::Allowed;
use std::collections::BTreeMap;

#[link(wasm_import_module = "worker")]
unsafe extern "C" {
    /// Makes the request the text to be copied, and gives its length. Its parts end in zero bytes:
    /// the list of `--allow`, which may be empty, and then the name of each file.
    safe fn open_request() -> usize;
    /// The same for at most so many bytes of a file. It gives −1 if the file cannot be read.
    safe fn open_file(index: usize, most: usize) -> isize;
    /// Writes the opened bytes, and no others.
    fn copy(to: *mut u8);
    /// Reads a message.
    fn send(from: *const u8, length: usize);
}

/// The files that the page was given.
struct Dropped {
    names: Vec<String>,
    /// The place of each in the request.
    indices: BTreeMap<String, usize>,
}

impl Folder for Dropped {
    fn names(&self) -> &[String] {
        &self.names
    }

    fn read(&self, name: &str) -> Result<Vec<u8>, String> {
        let index = self.indices.get(name).ok_or("there is no such file")?;
        let length = open_file(*index, limits::FILE_BYTES + 1);
        Ok(opened(length.try_into().or(Err("the browser cannot open it"))?))
    }
}

fn opened(length: usize) -> Vec<u8> {
    let mut bytes = vec![0; length];
    // SAFETY: the worker writes as many bytes as it has just announced.
    unsafe { copy(bytes.as_mut_ptr()) };
    bytes
}

fn to_page(message: &str) {
    // SAFETY: the worker reads these bytes before it returns.
    unsafe { send(message.as_ptr(), message.len()) }
}

#[unsafe(no_mangle)]
pub extern "C" fn introduce() {
    crate::introduce(to_page);
}

/// Checks the files of the request within this many times the standard work.
#[unsafe(no_mangle)]
pub extern "C" fn check(work: u32) {
    let request = String::from_utf8_lossy(&opened(open_request())).into_owned();
    let mut parts = request.split_terminator('\0');
    // A list that cannot be read allows nothing.
    let allowed = parts.next().filter(|list| !list.is_empty());
    let allowed = allowed.map(|list| list.parse().unwrap_or(Allowed::NOTHING));
    let indices: BTreeMap<_, _> = parts.map(String::from).zip(0..).collect();
    let dropped = Dropped { names: indices.keys().cloned().collect(), indices };
    crate::check(&dropped, Terms { work, allowed }, to_page);
}
