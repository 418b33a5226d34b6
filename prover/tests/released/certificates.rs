//! Every released certificate verifies, shows, and packs back to the same bytes.

use crate::ecint;
use ecint_check::file::sha256;
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

/// The digests of the valid certificates of release 0.1.0, with the names that they had there.
const RELEASED: &str = include_str!("../../../tests/frozen/released.txt");
const FORMATS: [&str; 6] = ["text", "latex", "html", "sage", "magma", "gp"];

/// The valid certificates in the repository, by digest.
fn kept() -> BTreeMap<String, PathBuf> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let folders = [
        "certs",
        "certs/version-1",
        "certs/version-2",
        "checker/tests/certificates",
        "tests/frozen",
    ];
    let entries = folders.iter().flat_map(|folder| fs::read_dir(root.join(folder)).unwrap());
    let paths = entries.map(|entry| entry.unwrap().path());
    let paths = paths.filter(|path| path.extension().is_some_and(|ending| ending == "cert"));
    paths.map(|path| (sha256(&fs::read(&path).unwrap()), path)).collect()
}

#[test]
fn no_released_certificate_is_lost() {
    let kept = kept();
    for (digest, name) in RELEASED.lines().map(|line| line.split_once("  ").unwrap()) {
        assert!(kept.contains_key(digest), "keep the released {name} in tests/frozen");
    }
}

#[test]
fn each_verifies_shows_and_packs_back() {
    let folder = tempfile::tempdir().unwrap();
    let run = |arguments: &[&str]| {
        let output = ecint(folder.path(), arguments);
        let messages = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "{arguments:?}: {messages}");
        String::from_utf8(output.stdout).unwrap()
    };
    for (digest, path) in kept() {
        let (bytes, name) = (fs::read(&path).unwrap(), path.to_str().unwrap());
        assert_eq!(ecint_check::derive(&bytes).err(), None, "{name}");
        if ecint_check::file::open(&bytes).unwrap().0 < 3 {
            assert_eq!(ecint_check::check(&bytes).err(), None, "{name}");
        }
        for format in FORMATS {
            let shown = run(&["show", name, "--format", format]);
            // LaTeX may break the line in the middle of the digest.
            let cited = shown.contains(&digest[..32]) && shown.contains(&digest[32..]);
            assert!(cited, "{name} as {format} does not cite its digest");
        }
        let json = run(&["show", name, "--format", "json"]);
        fs::write(folder.path().join("shown.json"), json).unwrap();
        run(&["pack", "shown.json", "-o", "packed.cert"]);
        assert!(fs::read(folder.path().join("packed.cert")).unwrap() == bytes, "{name} changes");
    }
}
