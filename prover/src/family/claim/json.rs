//! A claimed table in JSON: a list of objects, or one object on each line.

use super::columns::{Said, Statement, from_coordinates, from_list, only_value};
use super::fault;
use super::grid::Lines;
use crate::family::parameters;
use crate::output::plain;
use crate::question::Error;
use ecint_check::family::proof::{Goal, Parameter};
use serde_json::{Deserializer, Map, Value};
use std::collections::BTreeSet;

type Object = Map<String, Value>;

/// `None` for a text that does not start as JSON does.
pub fn statements(
    text: &str,
    goal: &Goal,
    notes: &mut BTreeSet<String>,
) -> Result<Option<Vec<Statement>>, Error> {
    let opening = text.trim_start_matches(|c: char| c.is_whitespace() || c == '[');
    if !opening.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"')) {
        return Ok(None);
    }
    let (lines, mut statements) = (Lines::of(text), Vec::new());
    // Each object is read by itself, so that an error can name its line.
    let is_between = |c: char| c.is_whitespace() || "[],".contains(c);
    let mut rest = text.trim_start_matches(is_between);
    while !rest.is_empty() {
        let line = lines.at(text.len() - rest.len());
        let mut stream = Deserializer::from_str(rest).into_iter::<Object>();
        let object = stream.next().expect("the text has more").map_err(|error| {
            let reason = error.to_string();
            let reason = reason.split(" at line ").next().unwrap_or_default();
            fault(
                line + error.line().saturating_sub(1),
                &format!("this is no object of JSON: {reason}"),
            )
        })?;
        statements.push(statement(&object, line, goal, notes).map_err(|why| fault(line, &why))?);
        rest = rest[stream.byte_offset()..].trim_start_matches(is_between);
    }
    let is_cut = text.trim_start().starts_with('[') && !text.trim_end().ends_with(']');
    match is_cut {
        true => Err(fault(lines.at(text.len()), "the list is not closed")),
        false => Ok(Some(statements)),
    }
}

fn statement(
    object: &Object,
    line: usize,
    goal: &Goal,
    notes: &mut BTreeSet<String>,
) -> Result<Statement, String> {
    let own = object.get("parameters").and_then(Value::as_object).unwrap_or(object);
    let value = |parameter: &Parameter| match own.get(&parameter.name) {
        Some(value) => parameters::ranges(&cell(value)),
        None => only_value(parameter).ok_or(format!("this object has no key `{}`", parameter.name)),
    };
    let values = goal.parameters.iter().map(value).collect::<Result<_, _>>()?;

    let letters = &goal.system.letters;
    let coordinates = letters.iter().map(|letter| Vec::from_iter(object.get(letter).map(cell)));
    let coordinates: Vec<_> = coordinates.collect();
    // In ecint's own output, `points` are those of the model.
    let said = match object.get("solutions").or(object.get("points")) {
        Some(Value::Null) => Said::Nothing,
        Some(list) => from_list(&solutions(list), order(object, letters)?.as_deref(), letters),
        None if coordinates.iter().any(|cells| !cells.is_empty()) => {
            let cells =
                coordinates.iter().map(|cells| Vec::from_iter(cells.iter().map(String::as_str)));
            from_coordinates(&Vec::from_iter(cells), letters)?
        }
        None if object.get("status").is_some_and(|status| status != "proved") => Said::Nothing,
        None => Err(format!("this object has no `solutions`, and no {}", letters.join(" and ")))?,
    };
    // Our own lines have a status, and many keys that claim nothing about solutions.
    let is_read = |key: &&String| {
        ["parameters", "solutions", "points", "variables"].contains(&key.as_str())
            || letters.contains(key)
            || goal.parameters.iter().any(|parameter| parameter.name == **key)
    };
    let unread = object.keys().filter(|key| !is_read(key) && !object.contains_key("status"));
    notes.extend(unread.map(|key| format!("The claim's key `{}` is not judged.", plain(key))));
    Ok(Statement { line, values, said })
}

/// The order of the unknowns, if the key `variables` gives one.
fn order(object: &Object, letters: &[String]) -> Result<Option<Vec<usize>>, String> {
    let Some(names) = object.get("variables") else { return Ok(None) };
    let position = |name: &Value| letters.iter().position(|letter| name == letter);
    let order: Option<Vec<_>> =
        names.as_array().and_then(|names| names.iter().map(position).collect());
    let order = order.filter(|order| order.len() == letters.len());
    order.map(Some).ok_or(format!("`variables` are not the unknowns {}", letters.join(", ")))
}

/// A value as a table would have it. A pair of strings stays a pair, which is u + v·a.
fn cell(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Null => String::new(),
        Value::Array(pair) if pair.len() == 2 && pair.iter().all(Value::is_string) => {
            value.to_string()
        }
        Value::Array(values) => Vec::from_iter(values.iter().map(cell)).join(", "),
        _ => value.to_string(),
    }
}

fn solutions(list: &Value) -> String {
    let Value::Array(solutions) = list else { return cell(list) };
    let number = |value: &Value| if value.is_array() { value.to_string() } else { cell(value) };
    let solution = |entry: &Value| match entry {
        Value::Array(values) => {
            format!("({})", Vec::from_iter(values.iter().map(number)).join(", "))
        }
        _ => cell(entry),
    };
    let text = Vec::from_iter(solutions.iter().map(solution)).join(", ");
    // `[3, 5]` may be one solution or two values, and the reader of claims says so.
    if solutions.iter().all(Value::is_number) && !text.is_empty() {
        format!("[{text}]")
    } else {
        text
    }
}
