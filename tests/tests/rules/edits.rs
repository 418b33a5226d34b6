//! Every field of each record of format 3, edited in turn.
//!
//! An edit may be harmless, but it never proves another theorem. Each verdict is also pinned, with
//! its words and its work, since either may decide whether a released file verifies.

use crate::{frozen, samples};
use ecint_check::proof::records::{Named, Proof};
use ecint_check::theorem::wording;
use ecint_check::{derive_within, file};
use ecint_tests::decoder::decode;
use malachite::Rational;
use serde_json::{Value, json};
use std::collections::BTreeMap;

/// An edit may take this many times the work of the proof itself.
const MORE_WORK: u64 = 2;
/// A costly proof gets only as many edits as fit in this much work, evenly spaced.
const BUDGET: u64 = 200_000_000;

/// The JSON pointers of all parts of a value, grouped by their shape: without the indices.
fn parts(value: &Value, pointer: String, shape: String, all: &mut BTreeMap<String, Vec<String>>) {
    all.entry(shape.clone()).or_default().push(pointer.clone());
    for (key, field) in value.as_object().into_iter().flatten() {
        parts(field, format!("{pointer}/{key}"), format!("{shape}/{key}"), all);
    }
    for (i, entry) in value.as_array().into_iter().flatten().enumerate() {
        parts(entry, format!("{pointer}/{i}"), format!("{shape}/"), all);
    }
}

/// The values that differ from this one in one detail.
fn neighbours(value: &Value) -> Vec<Value> {
    match value {
        Value::Bool(flag) => vec![json!(!flag)],
        Value::Number(number) => {
            let n = number.as_i64().unwrap();
            [n + 1, n - 1, n / 2].map(Value::from).into()
        }
        Value::String(text) => match text.parse::<Rational>() {
            Ok(x) => {
                [&x + Rational::from(1), -&x, x >> 1u32].map(|it| json!(it.to_string())).into()
            }
            Err(()) => Vec::new(),
        },
        Value::Array(entries) if !entries.is_empty() => {
            let (mut reversed, last) = (entries.clone(), entries.len() - 1);
            reversed.reverse();
            let longer = [entries, &entries[last..]].concat();
            vec![json!(entries[..last]), json!(longer), json!(reversed)]
        }
        Value::Object(_) => vec![Value::Null],
        _ => Vec::new(),
    }
}

/// The files with one edit in the record of a step. An edit of the question goes into the goal too.
fn edited(proof: &Proof, step: usize, most: usize) -> impl Iterator<Item = (String, Vec<u8>)> {
    let mut original = decode(&file::seal(file::STEPS_VERSION, proof).unwrap());
    original["version"] = file::STEPS_VERSION.into();
    let mut shapes = BTreeMap::new();
    let root = format!("/steps/{step}/data");
    parts(&original["steps"][step]["data"], root, String::new(), &mut shapes);
    let mut edits = Vec::new();
    for pointers in shapes.values() {
        let mut ends =
            vec![&pointers[0], &pointers[pointers.len() / 2], &pointers[pointers.len() - 1]];
        ends.dedup();
        for pointer in ends {
            let old = original.pointer(pointer).unwrap();
            let others = neighbours(old).into_iter().filter(|new| new != old);
            edits.extend(others.map(|new| (pointer.clone(), new)));
        }
    }
    let spacing = edits.len().div_ceil(most);
    edits.into_iter().step_by(spacing).filter_map(move |(pointer, new)| {
        let (mut json, case) = (original.clone(), format!("{pointer} = {:.60}", new.to_string()));
        *json.pointer_mut(&pointer).unwrap() = new;
        let record = json["steps"][step]["data"].clone();
        match json["steps"][step]["rule"].as_str() {
            Some("solutions") => json["goal"]["data"]["system"] = record,
            Some("family") => json["goal"]["data"] = record["goal"].clone(),
            _ => {}
        }
        // An edit that is no record of its type has no bytes.
        Some((case, ecint::output::pack(&json.to_string()).ok()?))
    })
}

/// The proof with its rank assumed, which is quicker to check.
fn conditional(proof: &Proof) -> Proof {
    let Some(index) = proof.steps.iter().position(|step| step.rule == "discharge") else {
        return proof.clone();
    };
    let record = |rule: &str| &proof.steps.iter().find(|it| it.rule == rule).unwrap().data;
    // The model, the rank with which the subgroup begins, and that it is not guessed.
    let data = [record("model"), &record("subgroup")[..1], &[0]].concat();
    let assumes = vec![Named { name: "rank-at-most".to_string(), data }];
    Proof { assumes, ..crate::undischarged(proof, index) }
}

/// Compares the verdicts with `frozen/edits/RULE.txt`, which `RECORD=1` writes anew.
fn holds_for(rule: &str) {
    let path = frozen().join(format!("edits/{rule}.txt"));
    let kept =
        std::env::var_os("RECORD").is_none().then(|| std::fs::read_to_string(&path).unwrap());
    let (mut kept, mut text) = (kept.as_deref().map(str::split_whitespace), String::new());
    let mut pin = |word: String, case: &str| {
        if let Some(kept) = &mut kept {
            assert_eq!(kept.next(), Some(word.trim()), "{case}");
        }
        text += &word;
    };
    for (name, proof) in samples() {
        let proof = if rule == "pairing" { proof } else { conditional(&proof) };
        let Some(step) = proof.steps.iter().position(|step| step.rule == rule) else { continue };
        let own = (String::new(), file::seal(file::STEPS_VERSION, &proof).unwrap());
        let (theorem, work) = derive_within(&own.1, u64::MAX);
        let theorem = theorem.expect(&name);
        // Every sample ends with these two rules, so each can do with less.
        let budget = if ["scaling", "solutions"].contains(&rule) { BUDGET / 32 } else { BUDGET };
        let most = (budget / work).max(1) as usize;
        pin(format!("\n{name}"), &name);
        for (case, bytes) in [own].into_iter().chain(edited(&proof, step, most)) {
            let (verdict, units) = derive_within(&bytes, MORE_WORK * work);
            let words = match verdict {
                Ok(other) => wording::lines(&other).join("\n"),
                Err(refusal) => refusal.to_string(),
            };
            let case = format!("{name}, {case}: {words}");
            let may_differ = ["solutions", "family"].contains(&rule) || !words.contains('\n');
            assert!(may_differ || words == wording::lines(&theorem).join("\n"), "{case}");
            pin(format!(" {:.3}", file::sha256(format!("{words} {units}").as_bytes())), &case);
        }
    }
    match kept {
        Some(mut kept) => assert_eq!(kept.next(), None),
        None => std::fs::write(path, text.trim_start().to_string() + "\n").unwrap(),
    }
}

#[test]
fn pairing() {
    holds_for("pairing");
}

#[test]
fn s_integral() {
    holds_for("s-integral");
}

#[test]
fn equations_with_no_curve() {
    holds_for("local");
    holds_for("squeeze");
}

#[test]
fn equations_with_a_curve() {
    holds_for("map");
    holds_for("general");
}

#[test]
fn solutions() {
    holds_for("scaling");
    holds_for("solutions");
}

#[test]
fn family() {
    holds_for("family");
}
