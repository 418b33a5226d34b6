//! One field of a valid certificate is changed, and the file is packed again.

use ecint_check::{Certificate, file, verify_within};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use serde_json::{Value, json};

/// The JSON pointers of every field, at every depth.
fn fields(value: &Value, path: String) -> Vec<String> {
    let children: Vec<(String, &Value)> = match value {
        Value::Array(list) => list.iter().enumerate().map(|(i, v)| (i.to_string(), v)).collect(),
        Value::Object(record) => record.iter().map(|(key, v)| (key.clone(), v)).collect(),
        _ => vec![],
    };
    let inner = children.into_iter().flat_map(|(key, v)| fields(v, format!("{path}/{key}")));
    inner.chain([path.clone()]).collect()
}

fn change(field: &mut Value, how: usize, amount: i64, place: Index) {
    let number =
        |n: i64| [n.wrapping_add(amount), n.wrapping_mul(amount), n / 2, amount << 28][how];
    let variants = ["II", "III", "IV", "IVStar", "IIIStar", "IIStar"];
    let tagged = ["I", "IStar", "Split", "Exclude", "Close"];
    match field {
        Value::Bool(flag) => *flag = !*flag,
        Value::Number(n) => *field = json!(number(n.as_i64().unwrap())),
        Value::String(text) if text.starts_with('I') => *field = json!(place.get(&variants)),
        Value::String(text) if text == "Refine" => *field = json!({ "Close": amount.abs() }),
        Value::String(text) => *text = number(text.parse().unwrap_or(1)).to_string(),
        Value::Null => *field = json!(amount.to_string()),
        Value::Object(_) => *field = json!({ *place.get(&tagged): amount.abs() }),
        Value::Array(list) if list.is_empty() => list.push(json!(amount)),
        Value::Array(list) => match (how, place.index(list.len())) {
            (0, i) => _ = list.remove(i),
            (1, i) => list.insert(i, list[i].clone()),
            (2, i) => list.swap(0, i),
            (_, i) => list.truncate(i),
        },
    }
}

/// The original statement is true, and no other may come out.
#[test]
fn a_changed_field_is_rejected_or_leaves_the_statement_alone() {
    let verdicts = std::cell::Cell::new([0, 0]);
    for (seed, (name, bytes)) in (0..).zip(crate::kept()) {
        let original = file::decode(&bytes).unwrap();
        let tree = json!(original);
        let paths = fields(&tree, String::new());
        let (rng_seed, failure_persistence) = (RngSeed::Fixed(seed), None);
        let config = Config { cases: 120, rng_seed, failure_persistence, ..Config::default() };
        let edits = (any::<Index>(), 0..4usize, -3..8i64, any::<Index>());
        let outcome = TestRunner::new(config).run(&edits, |(path, how, amount, place)| {
            let (path, mut tree) = (path.get(&paths), tree.clone());
            change(tree.pointer_mut(path).unwrap(), how, amount, place);
            let changed = serde_json::from_value::<Certificate>(tree).ok();
            let changed = changed.filter(|changed| *changed != original);
            let Some(changed) = changed else { return Err(TestCaseError::reject("no new file")) };
            let packed = file::decode(&file::encode(&changed).unwrap()).unwrap();
            let accepted = verify_within(&packed, 10_000_000).0.is_ok();
            prop_assert!(!accepted || packed.statement == original.statement, "{name}: {path}");
            let [no, yes] = verdicts.get();
            verdicts.set([no + u32::from(!accepted), yes + u32::from(accepted)]);
            Ok(())
        });
        outcome.unwrap();
    }
    let [rejected, accepted] = verdicts.get();
    assert!(accepted > 0 && rejected > 4 * accepted, "{rejected} rejected, {accepted} accepted");
}
