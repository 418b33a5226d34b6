//! The second decoder on formats 1 and 2, and the frozen files of those.

use ecint_tests::decoder::decode;
use serde_json::json;

#[test]
fn the_specification_reads_what_the_checker_reads() {
    let mut wide = crate::load("deep");
    wide.lattices.push([i64::MIN, 1 << 20, i64::MAX]);
    let wide = ("wide integers".to_string(), ecint_check::file::encode(&wide).unwrap());
    for (name, file) in crate::kept().into_iter().chain([wide]) {
        assert_eq!(decode(&file), json!(ecint_check::file::decode(&file).unwrap()), "{name}");
        let document = ecint_check::file::read(&file).unwrap().1;
        let later = ecint_check::file::write(&document).unwrap();
        assert_eq!(decode(&later), json!(document), "{name} in version 2");
    }
}

#[test]
fn the_frozen_certificate_of_version_1_verifies() {
    let file = include_bytes!("../../frozen/version-1.cert");
    let digest = "a103534b6e99f73bd2684cd9378086eaa0b84834d635f0c98bbeb0ee20cb5f5a";
    assert_eq!(ecint_check::file::sha256(file), digest);
    assert_eq!(decode(file)["statement"]["disc"], -23);
    assert_eq!(ecint_check::check(file).unwrap().points().unwrap().len(), 8);
}

/// 25·m² = n³ − 2 over Z[2i], by Chabauty under a stated rank.
#[test]
fn the_frozen_certificate_of_version_2_verifies() {
    let file = include_bytes!("../../frozen/version-2-chabauty.cert");
    let digest = "4ca0b6c8099651707dd787b14992500f026de0c644f03a6fed6367f7d53f8fb3";
    assert_eq!(ecint_check::file::sha256(file), digest);
    assert_eq!(decode(file), json!(ecint_check::file::read(file).unwrap().1));
    let theorem = ecint_check::check(file).unwrap();
    let solutions = theorem.solutions().unwrap();
    let solutions: Vec<_> = solutions.iter().map(|[m, n]| format!("{m}, {n}")).collect();
    assert_eq!((theorem.variables(), theorem.points().unwrap().len()), (["m", "n"], 8));
    assert_eq!(solutions, ["-1, 3", "1, 3"]);
}

/// Between them, these hold every other part of version 2.
#[test]
fn the_frozen_proofs_with_no_hypothesis_verify() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("frozen");
    for (name, digest, rank, solutions) in [
        ("both", "6f3a618bee5b89fa", 2, Some(8)),
        ("equation", "e38b9322b6d652e2", 2, Some(16)),
        ("rank", "87128e7f0a836a19", 3, None),
    ] {
        let file = std::fs::read(folder.join(format!("version-2-{name}.cert"))).unwrap();
        assert!(ecint_check::file::sha256(&file).starts_with(digest), "{name} has changed");
        let theorem = ecint_check::check(&file).unwrap();
        assert!(theorem.hypothesis().assumes().is_empty());
        assert_eq!(theorem.rank_bounds(), [rank; 2]);
        assert_eq!(theorem.solutions().map(|all| all.len()), solutions);
    }
}
