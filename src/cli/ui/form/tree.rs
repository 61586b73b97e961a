//! TOML as JSON, and the one way in which the form spells what a file may write in several.

use std::collections::BTreeSet;

use serde_json::Value as Json;
use toml_edit::{Item, TomlError, Value};

use crate::api::page::{is_axis, usual_key, usual_name, usual_unit};

/// Besides the axes. One value stands for a list of one.
const LISTS: [&str; 7] = [
    "table",
    "parts",
    "blocks",
    "properties",
    "charts",
    "heading",
    "signatures",
];
/// Besides the axes. A number may be written in quotes.
const NUMBERS: [&str; 7] = ["from", "to", "step", "temperature", "pressure", "h", "s"];

/// The tree as it is written.
pub(in crate::cli::ui) fn read(text: &str) -> Result<Json, TomlError> {
    Ok(json_of("", super::parse(text)?.as_item()))
}

/// The same grid with the usual keys and names, with every list as a list and every number as a number.
pub(in crate::cli::ui) fn usual(grid: &Json) -> Json {
    usual_value("", "", grid)
}

/// Whether two keys of a section are one key in different letters, which a form could not hold.
pub(in crate::cli::ui) fn has_twin_keys(tree: &Json) -> bool {
    match tree {
        Json::Array(items) => items.iter().any(has_twin_keys),
        Json::Object(section) => {
            let distinct: BTreeSet<&str> = section.keys().map(|key| key_of(key)).collect();
            distinct.len() < section.len() || section.values().any(has_twin_keys)
        }
        _ => false,
    }
}

/// An unknown key stays as it is written.
pub(super) fn key_of(written: &str) -> &str {
    usual_key(written).unwrap_or(written)
}

/// The value of `key`, which stands in `section`.
pub(super) fn usual_value(section: &str, key: &str, value: &Json) -> Json {
    let is_list = is_axis(key) || LISTS.contains(&key);
    match value {
        Json::Array(items) => items
            .iter()
            .map(|item| usual_item(section, key, item))
            .collect(),
        Json::Bool(_) => value.clone(),
        _ if is_list => vec![usual_item(section, key, value)].into(),
        _ => usual_item(section, key, value),
    }
}

/// One value of `key`, or one item of its list.
pub(super) fn usual_item(section: &str, key: &str, item: &Json) -> Json {
    match item {
        Json::Object(entries) => entries
            .iter()
            .map(|(own, value)| (key_of(own), usual_value(key, key_of(own), value)))
            .collect(),
        Json::String(text) => usual_text(section, key, text).unwrap_or_else(|| item.clone()),
        Json::Number(number) if number.is_f64() => {
            json_of_float(number.as_f64().unwrap_or_default())
        }
        _ => item.clone(),
    }
}

fn usual_text(section: &str, key: &str, text: &str) -> Option<Json> {
    if section == "units" && key != "basis" {
        return usual_unit(key, text).map(Json::from);
    }
    if is_axis(key) || NUMBERS.contains(&key) {
        let number: f64 = text.trim().replace(',', ".").parse().ok()?;
        return number.is_finite().then(|| json_of_float(number));
    }
    usual_name(key, text).map(Json::from)
}

pub(super) fn json_of(key: &str, item: &Item) -> Json {
    let value = item.clone().into_value();
    value.map_or(Json::Null, |value| json_of_value(key, &value))
}

pub(super) fn json_of_value(key: &str, value: &Value) -> Json {
    match value {
        Value::String(text) => text.value().as_str().into(),
        Value::Integer(number) => (*number.value()).into(),
        // Table 1.10 is not table 1.1.
        Value::Float(number)
            if matches!(key_of(key), "number" | "title" | "sheet" | "udc" | "id") =>
        {
            number.display_repr().into()
        }
        Value::Float(number) => json_of_float(*number.value()),
        Value::Boolean(flag) => (*flag.value()).into(),
        Value::Datetime(date) => date.value().to_string().into(),
        Value::Array(items) => items.iter().map(|item| json_of_value(key, item)).collect(),
        Value::InlineTable(table) => table
            .iter()
            .map(|(own, value)| (own, json_of_value(own, value)))
            .collect(),
    }
}

/// A browser sends 300.0 back as 300, which must not count as a change.
fn json_of_float(number: f64) -> Json {
    if number as i64 as f64 == number {
        (number as i64).into()
    } else if number.is_finite() {
        number.into()
    } else {
        number.to_string().into()
    }
}
