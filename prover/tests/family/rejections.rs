//! A folder that differs from the model in one way is rejected, and the member is named.

use crate::{Desk, Run};
use serde_json::{Value, json};
use std::fs;

/// Both the checker and `show` refuse the folder with these words, and print no table.
#[track_caller]
fn rejects(desk: &Desk, words: &str) {
    let has_no_table = |run: Run| assert!(!run.output.contains("181"), "{}", run.output);
    has_no_table(desk.check("mordell").exits(1).says(words));
    has_no_table(desk.ecint(&["show", "mordell"]).exits(2).says(words));
}

/// The model, with one change in the goal of `family.cert` and one in its entries.
fn edited(goal: impl Fn(&mut Value), entries: impl Fn(&mut Vec<Value>)) -> Desk {
    let desk = Desk::with_model();
    let shown = desk.ecint(&["show", "mordell/family.cert", "--format", "json"]).exits(0);
    let mut file: Value = serde_json::from_str(&shown.output).unwrap();
    goal(&mut file["goal"]["data"]);
    goal(&mut file["steps"][0]["data"]["goal"]);
    entries(file["steps"][0]["data"]["entries"].as_array_mut().unwrap());
    desk.write("family.json", file.to_string());
    desk.ecint(&["pack", "family.json", "-o", "mordell/family.cert"]).exits(0);
    desk
}

#[test]
fn the_model_is_packed_into_the_same_bytes_and_verifies() {
    let (desk, model) = (edited(|_| (), |_| ()), Desk::with_model());
    let index = |desk: &Desk| fs::read(desk.path("mordell/family.cert")).unwrap();
    assert_eq!(index(&desk), index(&model));
    desk.check("mordell").exits(0).says("20 verified with no assumption").says("1 singular: k=0");
}

#[test]
fn the_file_of_a_family_stands_for_its_folder() {
    let desk = Desk::with_model();
    let table = desk.check("mordell").output;
    assert_eq!(desk.check("mordell/family.cert").exits(0).output, table);
    fs::remove_file(desk.path("mordell/k=9.cert")).unwrap();
    desk.check("mordell/family.cert").exits(1).says("Missing: the member k=9");
}

#[test]
fn the_rules_of_a_family_are_named_once() {
    let run = Desk::with_model().program("ecint-check", &["--rules", "mordell"]).exits(0);
    let count = |rule: &str| run.output.matches(&format!("\n  {rule} ")).count();
    assert_eq!(["family", "descent", "logarithms", "pairing"].map(count), [1, 1, 1, 0]);
}

#[test]
fn a_file_beside_a_family_has_its_own_summary() {
    let run = Desk::with_model().program("ecint-check", &["mordell", "mordell/k=1.cert"]);
    run.exits(0).says("Summary of 21 members").says("Summary of 1 files");
}

#[test]
fn a_missing_member() {
    let desk = Desk::with_model();
    fs::remove_file(desk.path("mordell/k=9.cert")).unwrap();
    rejects(&desk, "Missing: the member k=9");
}

#[test]
fn a_swapped_member() {
    let desk = Desk::with_model();
    desk.copy("mordell/k=7.cert", "mordell/k=8.cert");
    rejects(&desk, "Swapped: this is the certificate of k=7, not of k=8");
}

#[test]
fn a_repeated_member() {
    let desk = Desk::with_model();
    desk.copy("mordell/k=7.cert", "mordell/k=11.cert");
    rejects(&desk, "k=11.cert: rejected: Repeated: this is a copy of k=7");
}

#[test]
fn a_foreign_member() {
    let desk = Desk::with_model();
    desk.ecint(&["prove", "y^2 = x^3 + 13", "-o", "mordell/k=8.cert"]).exits(0);
    rejects(&desk, "Foreign: this is not the certificate that is listed for k=8");
}

#[test]
fn a_member_that_is_swapped_in_the_list_too() {
    let desk = edited(|_| (), |entries| entries[18] = entries[17].clone());
    desk.copy("mordell/k=7.cert", "mordell/k=8.cert");
    rejects(&desk, "Member: the theorem is not about the member k=8");
}

#[test]
fn a_wider_range() {
    let desk = edited(|goal| goal["parameters"][0]["ranges"] = json!([[-10, 11]]), |_| ());
    rejects(&desk, "Entries: ");
    desk.check("mordell").says("the parameters give 22 members, but 21 are listed");
}

#[test]
fn a_narrower_range() {
    let range = |goal: &mut Value| goal["parameters"][0]["ranges"] = json!([[-10, 9]]);
    rejects(&edited(range, |entries| entries.truncate(20)), "k=10.cert: rejected: Foreign");
}

#[test]
fn another_equation() {
    let minus = |goal: &mut Value| {
        let right = goal["system"]["equations"][0][1].as_array_mut().unwrap();
        *right.last_mut().unwrap() = json!({ "Operation": "Subtract" });
    };
    rejects(&edited(minus, |_| ()), "Member: the theorem is not about the member k=-10");
}

#[test]
fn a_member_that_is_falsely_called_singular() {
    let desk = edited(|_| (), |entries| entries[19] = json!("Singular"));
    fs::remove_file(desk.path("mordell/k=9.cert")).unwrap();
    rejects(&desk, "the member k=9 is not singular");
}

#[test]
fn an_open_member_is_named_and_fails_only_with_allow() {
    let desk = edited(|_| (), |entries| entries[19] = json!("Open"));
    fs::remove_file(desk.path("mordell/k=9.cert")).unwrap();
    desk.check("mordell").exits(0).says("1 OPEN, with no theorem: k=9");
    desk.ecint(&["show", "mordell"]).exits(0).says("9 | open: not proved");
    let lines = desk.program("ecint-check", &["mordell", "--json"]).exits(0);
    assert_eq!([&lines.column("verified")[18], &lines.column("verified")[19]], [true, false]);
    desk.program("ecint-check", &["mordell", "--allow", "GRH"]).exits(1).says("k=9 is open");
}
