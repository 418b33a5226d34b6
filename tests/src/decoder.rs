//! A second decoder, which reads the tables of `docs/spec/` and uses neither serde nor bincode.

use serde_json::{Value, json};
use sha2::{Digest, Sha256};

const SPECIFICATION: &str = concat!(
    include_str!("../../docs/spec/format.md"),
    include_str!("../../docs/spec/chabauty.md"),
    include_str!("../../docs/spec/descent.md"),
    include_str!("../../docs/spec/equations.md"),
    include_str!("../../docs/spec/families.md"),
    include_str!("../../docs/spec/logarithms.md"),
    include_str!("../../docs/spec/pairing.md"),
    include_str!("../../docs/spec/released.md"),
    include_str!("../../docs/spec/s-integral.md"),
    include_str!("../../docs/spec/solutions.md"),
);

/// The second cell of the first row that starts with this name.
fn row(name: &str) -> String {
    let heading = format!("| `{name}` | ");
    let row = SPECIFICATION.lines().find_map(|line| line.strip_prefix(&heading));
    row.and_then(|row| row.split(" |").next()).expect(name).replace('`', "")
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
            Some((name, kind)) => json!({ name: self.described(kind.trim_end_matches(')')) }),
            None => json!(variant),
        }
    }

    fn record(&mut self, fields: &str) -> Value {
        let fields = fields.replace("then the fields of a ChabautyProof", &row("ChabautyProof"));
        let fields = fields.split("; ").map(|field| field.split_once(' ').unwrap());
        fields.map(|(name, kind)| (name, self.read(kind))).collect()
    }

    /// By the text of a row, which gives fields, variants or another type.
    fn described(&mut self, text: &str) -> Value {
        match text.strip_prefix("a choice of ") {
            Some(variants) => self.choice(variants),
            None if text.contains("; ") => self.record(text),
            None => match text.split_once(' ') {
                Some((first, rest)) if first != "list" && !rest.starts_with('×') => {
                    self.record(text)
                }
                _ => self.read(text),
            },
        }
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
            "byte" => json!(self.take(1)[0]),
            "nothing" => Value::Null,
            "text" | "rational" | "natural" | "integer" => {
                let length = self.unsigned();
                json!(str::from_utf8(self.take(length)).unwrap())
            }
            "number" => self.read("rational × 2"),
            "point" => self.read("number × 2"),
            "vector" => self.read("i64 × 2"),
            "lattice" => self.read("i64 × 3"),
            "Gaussian" => self.read("integer × 2"),
            "long" => self.read("list of integer"),
            "short" => self.read("list of i64"),
            _ => self.described(&row(kind)),
        }
    }
}

fn whole(bytes: &[u8], kind: &str) -> Value {
    let mut reader = Reader(bytes);
    let value = reader.read(kind);
    assert!(reader.0.is_empty(), "bytes are left after a {kind}");
    value
}

/// The body of a file of any version, as `ecint show --format json` has it.
pub fn decode(file: &[u8]) -> Value {
    let (content, digest) = file.split_at(file.len() - 32);
    assert_eq!(Sha256::digest(content)[..], *digest);
    let (version, body) = content.strip_prefix(b"ECINTCRT").unwrap().split_first_chunk().unwrap();
    match u32::from_le_bytes(*version) {
        1 => whole(body, "Certificate"),
        2 => whole(body, "Document"),
        _ => with_records(whole(body, "Proof")),
    }
}

/// Replaces the bytes of each `data` by the record that its name calls for.
fn with_records(mut proof: Value) -> Value {
    let open = |part: &mut Value, table: &str, key: &str| {
        let rows = &SPECIFICATION[SPECIFICATION.find(table).unwrap()..];
        let heading = format!("| `{}` | ", part[key].as_str().unwrap());
        let row = rows.lines().find_map(|line| line.strip_prefix(&heading)).expect(&heading);
        let bytes: Vec<u8> = serde_json::from_value(part["data"].take()).unwrap();
        part["data"] = whole(&bytes, row.split(" |").next().unwrap());
    };
    open(&mut proof["goal"], "| Statement | Record |", "name");
    for assumption in proof["assumes"].as_array_mut().unwrap() {
        open(assumption, "| Assumption | Record |", "name");
    }
    for step in proof["steps"].as_array_mut().unwrap() {
        open(step, "| Rule | Record |", "rule");
    }
    proof
}
