//! Serde's errors, which arrive as English text, as problems in both languages. `tests.rs` pins each phrase.

use super::messages;
use crate::error::Problem;
use crate::input::suggest;
use crate::message::Message;

/// Serde words them as in "unknown field `x`, expected one of `a`, `b`".
pub(super) fn problem(error: &str) -> Problem {
    let (found, expected) = error.split_once(", expected ").unwrap_or((error, ""));
    let name = quoted(found).next().unwrap_or_default();
    let first_words: Vec<&str> = found.split(' ').take(2).collect();
    match first_words[..] {
        ["unknown", "field"] => messages::unknown_key(name, suggest(name, quoted(expected))),
        ["unknown", _] => messages::unknown_value(name, suggest(name, quoted(expected))),
        ["missing", "field"] => messages::missing_key(name),
        ["duplicate", "field"] => messages::key_given_twice(name),
        _ => messages::unfit_value(expectation(expected)),
    }
}

fn quoted(text: &str) -> impl Iterator<Item = &str> {
    text.split('`').skip(1).step_by(2)
}

fn expectation(expected: &str) -> Message {
    if let Some((_, length)) = expected
        .split_once("of length ")
        .or(expected.split_once("of size "))
    {
        return messages::expected_items(length);
    }
    match expected {
        "f64" => messages::expected_number(),
        "usize" | "u8" | "u16" | "u32" => messages::expected_count(),
        "i32" | "i64" => messages::expected_whole_number(),
        "a boolean" => messages::expected_boolean(),
        "a string" => messages::expected_text(),
        "a sequence" => messages::expected_list(),
        _ if expected.contains("ru = ") => messages::expected_words(),
        _ if expected == "a map" || expected.starts_with("struct") => messages::expected_table(),
        _ => messages::compare_with_built_in(),
    }
}
