//! Laying a form over the text that was opened.

use serde_json::{Map, Value as Json};
use toml_edit::{Array, ArrayOfTables, InlineTable, Item, Table, TableLike, TomlError, Value};

use super::comments::{detached, prefix_of, prepend};
use super::lists::{origins_by_likeness, rearrange};
use super::tree::{json_of, json_of_value, key_of, usual, usual_item, usual_value};
use crate::api::page::is_axis;

/// The order of new keys, as the manual writes them. Any other follows these.
const ORDER: [&str; 12] = [
    "fluid",
    "template",
    "kind",
    "number",
    "title",
    "heading",
    "signatures",
    "logo",
    "from",
    "to",
    "step",
    "units",
];

/// The text of a grid file that holds `form`, and differs from `original` only where it must.
///
/// `origins` has the place in `original` of each table of the form; without it, that is judged by likeness.
pub(in crate::cli::ui) fn write(
    original: &str,
    form: &Map<String, Json>,
    origins: Option<&[Option<usize>]>,
) -> Result<String, TomlError> {
    let mut document = super::parse(original)?;
    let wanted = usual(&form.clone().into());
    if usual(&json_of("", document.as_item())) == wanted {
        return Ok(original.to_owned());
    }
    let root = document.as_table_mut();
    if let (Some(forms), Some(origins)) = (wanted["table"].as_array(), origins) {
        arrange_tables(root, forms, origins);
    }
    if form.contains_key("table") && written_key(root, "table").is_none() {
        root.insert("table", ArrayOfTables::new().into());
    }
    update("", root, wanted.as_object().unwrap_or(form));
    let text = document.to_string();
    Ok(if original.contains("\r\n") {
        text.replace("\r\n", "\n").replace('\n', "\r\n")
    } else {
        text
    })
}

fn arrange_tables(root: &mut Table, forms: &[Json], origins: &[Option<usize>]) {
    let item = written_key(root, "table").and_then(|key| root.get_mut(&key));
    if let Some(Item::ArrayOfTables(tables)) = item
        && origins.len() == forms.len()
    {
        *tables = chosen_tables(tables, origins);
    }
}

/// A table goes with its own comments. One that is set apart above it stays in the file.
fn chosen_tables(tables: &ArrayOfTables, origins: &[Option<usize>]) -> ArrayOfTables {
    let (mut chosen, mut next) = (ArrayOfTables::new(), 0);
    for origin in origins {
        let Some(origin) = origin.filter(|origin| (next..tables.len()).contains(origin)) else {
            chosen.push(Table::new());
            continue;
        };
        let removed = tables.iter().take(origin).skip(next);
        let kept: String = removed
            .map(|table| detached(prefix_of(table.decor())))
            .collect();
        let mut table = tables.get(origin).cloned().unwrap_or_default();
        prepend(table.decor_mut(), &kept);
        chosen.push(table);
        next = origin + 1;
    }
    chosen
}

fn written_key(table: &dyn TableLike, key: &str) -> Option<String> {
    let (written, _) = table.iter().find(|(written, _)| key_of(written) == key)?;
    Some(written.to_owned())
}

fn update(section: &str, table: &mut dyn TableLike, form: &Map<String, Json>) {
    for (key, wanted) in ordered(form) {
        match written_key(table, key).and_then(|written| table.get_mut(&written)) {
            Some(item) => update_item(section, key, item, wanted),
            None => _ = table.insert(key, new_value(key, wanted).into()),
        }
    }
    remove_others(section.is_empty(), table, form);
}

/// A key goes with its own comment, unless that opens the file.
fn remove_others(is_root: bool, table: &mut dyn TableLike, form: &Map<String, Json>) {
    let keys: Vec<String> = table.iter().map(|(key, _)| key.to_owned()).collect();
    let mut kept = String::new();
    for (index, key) in keys.iter().enumerate() {
        let is_value = table.get(key).is_some_and(Item::is_value);
        let Some(mut written) = table.key_mut(key) else {
            continue;
        };
        if !form.contains_key(key_of(key)) {
            let above = prefix_of(written.leaf_decor());
            kept += if is_root && index == 0 {
                above
            } else {
                detached(above)
            };
            table.remove(key);
        } else if is_value {
            prepend(written.leaf_decor_mut(), &std::mem::take(&mut kept));
        }
    }
}

fn update_item(section: &str, key: &str, item: &mut Item, wanted: &Json) {
    if usual_value(section, key, &json_of(key, item)) == *wanted {
        return;
    }
    match (&mut *item, alone(wanted), wanted) {
        (Item::Value(value), ..) => update_value(section, key, value, wanted),
        (Item::Table(table), Json::Object(form), _) => update(key, table, form),
        (Item::Table(table), _, Json::Array(forms)) if forms.iter().all(Json::is_object) => {
            *item = ArrayOfTables::from_iter([table.clone()]).into();
            update_item(section, key, item, wanted);
        }
        (Item::ArrayOfTables(tables), _, Json::Array(forms))
            if forms.iter().all(Json::is_object) =>
        {
            update_tables(key, tables, forms);
        }
        _ => *item = new_value(key, wanted).into(),
    }
}

fn update_tables(key: &str, tables: &mut ArrayOfTables, forms: &[Json]) {
    let held = |table: &Table| usual_item("", key, &json_of(key, &table.clone().into()));
    let old: Vec<Json> = tables.iter().map(held).collect();
    *tables = chosen_tables(tables, &origins_by_likeness(&old, forms));
    for (table, form) in tables.iter_mut().zip(forms) {
        update(key, table, form.as_object().unwrap_or(&Map::new()));
    }
}

fn update_value(section: &str, key: &str, value: &mut Value, wanted: &Json) {
    match (&mut *value, alone(wanted), wanted) {
        (Value::Array(array), _, Json::Array(items)) => update_array(section, key, array, items),
        (Value::InlineTable(table), Json::Object(form), _) => update_inline(key, table, form),
        _ => {
            let comments = value.decor().clone();
            *value = new_value(key, wanted);
            *value.decor_mut() = comments;
        }
    }
}

fn update_array(section: &str, key: &str, array: &mut Array, items: &[Json]) {
    let held = |value: &Value| usual_item(section, key, &json_of_value(key, value));
    let old: Vec<Json> = array.iter().map(held).collect();
    if old.len() != items.len() {
        rearrange(array, &origins_by_likeness(&old, items));
    }
    for (value, wanted) in array.iter_mut().zip(items) {
        if held(value) != *wanted {
            update_value(section, key, value, wanted);
        }
    }
}

fn update_inline(key: &str, table: &mut InlineTable, form: &Map<String, Json>) {
    update(key, table, form);
    let mut bare = table.clone();
    bare.decor_mut().clear();
    // A key that was last would keep the space before its brace.
    if !bare.to_string().contains('\n') {
        table.fmt();
    }
}

/// The one item of a list, or else the value itself.
fn alone(value: &Json) -> &Json {
    match value.as_array().map(Vec::as_slice) {
        Some([item]) => item,
        _ => value,
    }
}

/// An axis of one value or one range is written without brackets.
fn new_value(key: &str, json: &Json) -> Value {
    match if is_axis(key) { alone(json) } else { json } {
        Json::Null => "".into(),
        Json::Bool(flag) => (*flag).into(),
        Json::String(text) => text.into(),
        Json::Number(number) => match number.as_i64() {
            Some(whole) => whole.into(),
            None => number.as_f64().unwrap_or(f64::NAN).into(),
        },
        Json::Array(items) => items
            .iter()
            .map(|item| new_value("", item))
            .collect::<Array>()
            .into(),
        Json::Object(form) => ordered(form)
            .into_iter()
            .map(|(own, value)| (own, new_value(own, value)))
            .collect(),
    }
}

fn ordered(form: &Map<String, Json>) -> Vec<(&String, &Json)> {
    let mut entries: Vec<_> = form.iter().collect();
    entries.sort_by_key(|(key, _)| {
        ORDER
            .iter()
            .position(|known| known == key)
            .unwrap_or(ORDER.len())
    });
    entries
}
