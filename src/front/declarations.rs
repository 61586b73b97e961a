//! The messages that a front may have to reword, read from their source, for the tests of each front's words.

const SOURCES: [&str; 15] = [
    include_str!("../cli/ui/messages.rs"),
    include_str!("../api/check/mapping.rs"),
    include_str!("../api/check/options.rs"),
    include_str!("../api/point.rs"),
    include_str!("../compare/check/messages.rs"),
    include_str!("../document/messages.rs"),
    include_str!("../fluid/range/messages.rs"),
    include_str!("../input/data/messages.rs"),
    include_str!("../input/messages.rs"),
    include_str!("../input/number/messages.rs"),
    include_str!("../input/tree/messages.rs"),
    include_str!("../render/mod.rs"),
    include_str!("../spec/messages.rs"),
    include_str!("../spec/publication/messages.rs"),
    include_str!("../spec/template/messages.rs"),
];

/// Each message's id and its source text.
pub(crate) fn declarations() -> Vec<(String, String)> {
    let (mut all, mut area) = (Vec::<(String, String)>::new(), None);
    for line in SOURCES.iter().flat_map(|source| source.lines()) {
        let head = line
            .strip_prefix("    ")
            .filter(|rest| rest.starts_with(char::is_alphabetic));
        if let Some(name) = line.strip_prefix("    in ") {
            area = name.strip_suffix(';');
        } else if line == "}" {
            area = None;
        } else if let (Some(area), Some((name, _))) =
            (area, head.and_then(|head| head.split_once('(')))
        {
            all.push((format!("{area}.{name}"), line.to_owned()));
        } else if let (Some(_), Some((_, text))) = (area, all.last_mut()) {
            text.push_str(line);
        }
    }
    all
}

/// The package is tested only with Python, and this needs none.
#[test]
fn the_python_package_rewords_every_message_that_names_a_flag() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/python/src/wording.rs");
    let words = std::fs::read_to_string(path).unwrap();
    let is_reworded = |id: &str| {
        [format!("[\"{id}\""), format!("[\"{id}.help\"")]
            .iter()
            .any(|key| words.contains(key))
    };
    // A report for Python leaves out the hints of its ledger, and the page's own messages never reach it.
    let is_never_shown =
        |id: &str| id.starts_with("data.flag_for_") || id.ends_with(".cannot_listen");
    let mut left = declarations();
    left.retain(|(id, text)| text.contains("--") && !is_reworded(id) && !is_never_shown(id));
    assert!(left.is_empty(), "{left:#?}");
}
