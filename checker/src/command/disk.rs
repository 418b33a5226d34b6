//! Files and folders on a disk.

use crate::limits;
use crate::report::Folder;
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

pub struct Directory {
    path: PathBuf,
    names: Vec<String>,
}

impl Directory {
    pub fn open(path: &Path) -> Result<Directory, String> {
        let mut names = Vec::new();
        for entry in fs::read_dir(path).map_err(|error| error.to_string())? {
            let name = entry.map_err(|error| error.to_string())?.file_name();
            names.extend(
                Some(name.to_string_lossy().into_owned()).filter(|it| it.ends_with(".cert")),
            );
        }
        names.sort();
        Ok(Directory { path: path.to_path_buf(), names })
    }
}

impl Folder for Directory {
    fn names(&self) -> &[String] {
        &self.names
    }

    fn read(&self, name: &str) -> Result<Vec<u8>, String> {
        read(&self.path.join(name))
    }
}

/// The bytes of a file, up to one more than a certificate may have.
pub fn read(path: &Path) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    let read = |file: File| file.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes);
    File::open(path).and_then(read).map(|_| bytes).map_err(|error| error.to_string())
}
