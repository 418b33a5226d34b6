//! A second decoder, which reads the tables of `docs/spec/` and uses neither serde nor bincode.

use serde_json::{Value, json};
use sha2::{Digest, Sha256};

const SPECIFICATION: &str = concat!(
    include_str!("../../../docs/spec/format.md"),
    include_str!("../../../docs/spec/chabauty.md"),
    include_str!("../../../docs/spec/released.md"),
);

/// What the specification's tables say of a record or a choice.
fn row(name: &str) -> String {
    let heading = format!("| `{name}` | ");
    let row = SPECIFICATION.lines().find_map(|line| line.strip_prefix(&heading));
    row.expect(name).trim_end_matches(" |").replace('`', "")
}

struct Reader<'a>(&'a [u8]);

impl Reader<'_> {
    fn take(&mut self, count: u64) -> &[u8] {
        self.0.split_off(..count as usize).unwrap()
    }

    fn unsigned(&mut self) -> u64 {
        match self.take(1)[0] {
            n @ ..=250 => n.into(),
            tag => self.take(2 << (tag - 251)).iter().rfold(0, |n, &byte| n << 8 | u64::from(byte)),
        }
    }

    fn choice(&mut self, variants: &str) -> Value {
        let variant = variants.split(", ").nth(self.unsigned() as usize).unwrap();
        match variant.split_once('(') {
            Some((name, kind)) => json!({ name: self.read(kind.trim_end_matches(')')) }),
            None => json!(variant),
        }
    }

    fn record(&mut self, fields: &str) -> Value {
        let fields = fields.replace("then the fields of a ChabautyProof", &row("ChabautyProof"));
        let fields = fields.split("; ").map(|field| field.split_once(' ').unwrap());
        fields.map(|(name, kind)| (name, self.read(kind))).collect()
    }

    fn read(&mut self, kind: &str) -> Value {
        if let Some(entry) = kind.strip_prefix("list of ") {
            return (0..self.unsigned()).map(|_| self.read(entry)).collect();
        }
        if let Some(value) = kind.strip_prefix("optional ") {
            return if self.take(1) == [1] { self.read(value) } else { Value::Null };
        }
        if let Some((entry, count)) = kind.split_once(" × ") {
            return (0..count.parse().unwrap()).map(|_: u32| self.read(entry)).collect();
        }
        match kind {
            "u32" | "u64" => json!(self.unsigned()),
            "i64" => match i128::from(self.unsigned()) {
                n if n % 2 == 0 => json!(n / 2),
                n => json!(-(n + 1) / 2),
            },
            "bool" => json!(self.take(1) == [1]),
            "text" | "rational" | "natural" => {
                let length = self.unsigned();
                json!(str::from_utf8(self.take(length)).unwrap())
            }
            "number" => self.read("rational × 2"),
            "point" => self.read("number × 2"),
            "vector" => self.read("i64 × 2"),
            "lattice" => self.read("i64 × 3"),
            _ => match row(kind).strip_prefix("a choice of ") {
                Some(variants) => self.choice(variants),
                None => self.record(&row(kind)),
            },
        }
    }
}

fn decode(file: &[u8]) -> Value {
    let (content, digest) = file.split_at(file.len() - 32);
    assert_eq!(Sha256::digest(content)[..], *digest);
    let (version, body) = content.strip_prefix(b"ECINTCRT").unwrap().split_first_chunk().unwrap();
    let mut reader = Reader(body);
    let value = reader.read(["Certificate", "Document"][u32::from_le_bytes(*version) as usize - 1]);
    assert!(reader.0.is_empty());
    value
}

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
