//! The comments of a grid file.

use serde_json::{Value as Json, json};
use toml_edit::{Decor, Item, RawString, TableLike, TomlError, Value};

use super::tree::key_of;

/// The comments of the whole file and those of each table, for a page that must save by itself.
pub(in crate::cli::ui) fn comments(text: &str) -> Result<Json, TomlError> {
    let mut document = super::parse(text)?;
    let key = document
        .iter()
        .map(|(key, _)| key.to_owned())
        .find(|key| key_of(key) == "table");
    let tables = key.and_then(|key| document.remove(&key)?.into_array_of_tables().ok());
    let of_tables = tables.into_iter().flatten().map(|table| {
        let mut lines = Vec::new();
        gather_item(&table.into(), &mut lines);
        lines
    });
    let mut of_file = Vec::new();
    gather_item(document.as_item(), &mut of_file);
    gather_text(Some(document.trailing()), &mut of_file);
    Ok(json!({ "file": of_file, "tables": of_tables.collect::<Json>() }))
}

fn gather_item(item: &Item, lines: &mut Vec<String>) {
    match item {
        Item::Value(value) => gather_value(value, lines),
        Item::Table(table) => {
            gather_decor(table.decor(), lines);
            gather_keys(table, lines);
        }
        Item::ArrayOfTables(tables) => {
            for table in tables {
                gather_item(&table.clone().into(), lines);
            }
        }
        Item::None => {}
    }
}

fn gather_keys(table: &dyn TableLike, lines: &mut Vec<String>) {
    for (key, item) in table.iter() {
        gather_text(
            table.key(key).and_then(|key| key.leaf_decor().prefix()),
            lines,
        );
        gather_item(item, lines);
    }
}

fn gather_value(value: &Value, lines: &mut Vec<String>) {
    gather_decor(value.decor(), lines);
    match value {
        Value::Array(items) => {
            items.iter().for_each(|item| gather_value(item, lines));
            gather_text(Some(items.trailing()), lines);
        }
        Value::InlineTable(table) => gather_keys(table, lines),
        _ => {}
    }
}

fn gather_decor(decor: &Decor, lines: &mut Vec<String>) {
    gather_text(decor.prefix(), lines);
    gather_text(decor.suffix(), lines);
}

fn gather_text(text: Option<&RawString>, lines: &mut Vec<String>) {
    let own = text_of(text).lines().map(str::trim);
    lines.extend(own.filter(|line| !line.is_empty()).map(str::to_owned));
}

pub(super) fn text_of(text: Option<&RawString>) -> &str {
    text.and_then(RawString::as_str).unwrap_or_default()
}

/// The comments and blank lines above a key, a table or an item.
pub(super) fn prefix_of(decor: &Decor) -> &str {
    text_of(decor.prefix())
}

/// Those of these comments that a blank line sets apart from what is under them.
pub(super) fn detached(above: &str) -> &str {
    let ends = ["\n\n", "\n\r\n"].map(|blank| above.rfind(blank).map(|at| at + blank.len()));
    let apart = &above[..ends.into_iter().flatten().max().unwrap_or(0)];
    if apart.contains('#') { apart } else { "" }
}

pub(super) fn prepend(decor: &mut Decor, comments: &str) {
    if comments.contains('#') {
        let own = prefix_of(decor).trim_start_matches(['\r', '\n']);
        decor.set_prefix(format!("{comments}{own}"));
    }
}
