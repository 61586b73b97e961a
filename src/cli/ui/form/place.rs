//! Which key stands at a place in the text.

use std::ops::Range;

use toml_edit::{Document, Item};

use super::tree::key_of;
use crate::input::protect_windows_paths;

/// Two paths such as `table.0.pressures`, in the usual keys.
pub(in crate::cli::ui) struct KeyPath {
    /// Of the key that begins a line.
    pub outer: String,
    /// Of the innermost key or item.
    pub inner: String,
}

/// `line` counts from 1, and `column` is a byte of it.
pub(in crate::cli::ui) fn key_at(
    text: &str,
    line: usize,
    column: Option<usize>,
) -> Option<KeyPath> {
    let mut lines = text.split_inclusive('\n');
    let start: usize = lines
        .by_ref()
        .take(line.checked_sub(1)?)
        .map(str::len)
        .sum();
    let whole_line = start..start + lines.next()?.trim_end().len();
    let document = Document::parse(protect_windows_paths(text)).ok()?;
    let outer = path_to(document.as_item(), &whole_line, false)?;
    let inner =
        column.and_then(|at| path_to(document.as_item(), &(start + at..start + at + 1), true));
    Some(KeyPath {
        inner: inner
            .filter(|inner| inner.starts_with(&outer))
            .as_ref()
            .unwrap_or(&outer)
            .join("."),
        outer: outer.join("."),
    })
}

fn path_to(item: &Item, place: &Range<usize>, enters_values: bool) -> Option<Vec<String>> {
    if enters_values || !item.is_value() {
        for (step, child) in children(item) {
            if let Some(mut path) = path_to(child, place, enters_values) {
                path.insert(0, step);
                return Some(path);
            }
        }
    }
    let span = item.span()?;
    (span.start < place.end && place.start < span.end).then(Vec::new)
}

fn children(item: &Item) -> Vec<(String, &Item)> {
    let Some(table) = item.as_table_like() else {
        let items = (0..).map_while(|index| Some((usize::to_string(&index), item.get(index)?)));
        return items.collect();
    };
    // A lone `[table]` is the first of a list.
    let step = |key: &str, child: &Item| match key_of(key) {
        "table" if child.is_table_like() => "table.0".to_owned(),
        key => key.to_owned(),
    };
    table
        .iter()
        .map(|(key, child)| (step(key, child), child))
        .collect()
}
