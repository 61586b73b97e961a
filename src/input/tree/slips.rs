//! The usual slips in hand-typed TOML, and what to say about them.

use super::messages;
use crate::error::Problem;
use crate::message::Message;

/// Keys whose value may be a path.
const PATH_KEYS: [&str; 5] = ["file", "fluid", "template", "extends", "logo"];

/// Makes `file = "C:\data\new.csv"` a literal string. Every byte keeps its offset.
pub(crate) fn protect_windows_paths(text: &str) -> String {
    let mut protected = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        if holds_windows_path(line) {
            protected += &line.replacen('"', "'", 2);
        } else {
            protected += line;
        }
    }
    protected
}

fn holds_windows_path(line: &str) -> bool {
    let Some((key, path)) = key_and_string(line) else {
        return false;
    };
    let has_lone_backslash = path.replace("\\\\", "").contains('\\');
    has_lone_backslash && !path.contains('\'') && PATH_KEYS.contains(&key.to_lowercase().as_str())
}

/// The two parts of `key = "string"`.
fn key_and_string(line: &str) -> Option<(&str, &str)> {
    let (key, value) = line.split_once('=')?;
    let (string, _) = value.trim_start().strip_prefix('"')?.split_once('"')?;
    Some((key.trim(), string))
}

/// `error` is the parser's own message, and `line` the line at fault.
pub(super) fn syntax_problem(error: &str, line: &str) -> Problem {
    if error.contains("duplicate key") {
        messages::invalid_toml_duplicate()
    } else {
        messages::invalid_toml(hint(line))
    }
}

fn hint(line: &str) -> Message {
    let (key, value) = line.split_once('=').unwrap_or(("", line));
    let unquoted: String = value.split('"').step_by(2).collect();
    let unquoted = unquoted.split('#').next().unwrap_or_default().trim();
    let has_bare_words =
        !key.is_empty() && unquoted.contains(|c: char| c.is_alphabetic() || c == '°');
    if unquoted.contains(['«', '»', '“', '”', '„', '‘', '’']) {
        messages::typographic_quotes()
    } else if has_bare_words
        && !value.contains(['"', '\'', '{', '[', ';', '\\'])
        && is_one_value(unquoted)
    {
        messages::quote_this(key.trim(), unquoted)
    } else if unquoted.contains(['−', '–', '—']) {
        messages::typographic_minus()
    } else if unquoted.contains('\u{a0}') || key.contains('\u{a0}') {
        messages::non_breaking_space()
    } else if unquoted.contains(';') {
        messages::semicolons()
    } else if value.contains('\\') {
        messages::backslash()
    } else if has_bare_words && !value.contains(['"', '\'', '{']) {
        messages::quote_each()
    } else if has_comma_between_digits(unquoted) {
        messages::decimal_comma()
    } else if !key.is_ascii() {
        messages::latin_keys()
    } else {
        messages::general_syntax()
    }
}

/// "101,325 кПа" is one value, and "1 atm, 2 atm" is not.
fn is_one_value(text: &str) -> bool {
    !text.starts_with(|c: char| c.is_ascii_digit()) || !text.contains(", ")
}

fn has_comma_between_digits(text: &str) -> bool {
    let mut triples = text.as_bytes().windows(3);
    triples.any(|bytes| matches!(bytes, [b'0'..=b'9', b',', b'0'..=b'9']))
}

/// Whether a valid list such as `[0,1, 0,5]` was meant to hold decimal commas: some of its commas
/// join two whole numbers while others are spaced.
pub(super) fn has_decimal_commas(items: &[&str], gaps: &[&str]) -> bool {
    let joins: Vec<bool> = items
        .windows(2)
        .zip(gaps)
        .map(|(pair, gap)| *gap == "," && is_whole(pair[0]) && is_whole(pair[1]))
        .collect();
    // No number has two decimal commas.
    let is_plain_list = joins.windows(2).any(|pair| pair[0] && pair[1]);
    let is_mixed = gaps.iter().any(|gap| *gap != ",");
    joins.contains(&true) && !is_plain_list && is_mixed
}

fn is_whole(item: &str) -> bool {
    item.trim_start_matches('-')
        .bytes()
        .all(|byte| byte.is_ascii_digit())
}

/// Lists rise, as a rule, so a short second number that is the smaller looks like a fraction.
pub(super) fn is_whole_and_fraction(first: &str, second: &str) -> bool {
    let [Ok(whole), Ok(fraction)] = [first, second].map(str::parse::<i64>) else {
        return false;
    };
    (0..1000).contains(&fraction) && (fraction < whole.abs() || whole == 0)
}
