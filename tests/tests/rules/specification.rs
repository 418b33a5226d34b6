//! The specification gives every byte of format 3.

use crate::samples;
use ecint_check::file;
use ecint_check::proof::table;
use ecint_tests::decoder::decode;

#[test]
fn the_specification_reads_what_the_checker_reads() {
    for (name, proof) in samples() {
        let bytes = file::seal(file::STEPS_VERSION, &proof).unwrap();
        let mut json = decode(&bytes);
        json["version"] = file::STEPS_VERSION.into();
        assert_eq!(ecint::output::pack(&json.to_string()).expect(&name), bytes, "{name}");
    }
}

#[test]
fn each_rule_has_its_folder_and_its_page() {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    for (name, home) in table::names().rules {
        assert!(root.join("checker/src").join(home.folder).is_dir(), "{name}");
        let page = std::fs::read_to_string(root.join("docs/spec").join(home.page)).unwrap();
        assert!(page.contains(&format!("`{name}`")), "{} does not name {name}", home.page);
    }
}
