//! `toml` and `serde` say what is wrong only in English text. Each of their phrases that we match is pinned here.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::ProblemLog;
use crate::input::Source;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Keys {
    number: f64,
    count: usize,
    small: u8,
    whole: i32,
    flag: bool,
    #[serde(alias = "words")]
    text: String,
    list: Vec<f64>,
    pair: [f64; 2],
    map: BTreeMap<String, f64>,
    inner: Option<Inner>,
    note: Option<crate::state::Note>,
    name: Option<crate::fluid_file::Text>,
}

#[derive(Deserialize)]
#[expect(dead_code)]
struct Inner {
    needed: f64,
}

#[test]
fn each_error_of_toml_and_serde_is_known_by_its_words() {
    let nested = format!("list = {}", "[".repeat(200));
    for (text, expected) in [
        (nested.as_str(), "nested deeper"),
        (
            "number = 1\nnumber = 2",
            "this key or section is given twice",
        ),
        ("text = 'a'\nwords = 'b'", "`text` is given twice"),
        ("numbr = 1", "did you mean `number`"),
        ("note = 'solld'", "did you mean `solid`"),
        ("[inner]", "missing key `needed`"),
        ("number = 'a'", "expected a number"),
        ("count = -1", "whole number"),
        ("small = 1.5", "whole number"),
        ("whole = 'a'", "expected a whole number"),
        ("flag = 1", "true or false"),
        ("text = 1", "text in quotes"),
        ("list = 1", "expected a list"),
        ("pair = [1]", "of length 2"),
        ("map = 1", "table"),
        ("inner = 1", "table"),
        ("name = 1", "ru = "),
    ] {
        let source = Source::from_text("f", text);
        let log = ProblemLog::new(&source);
        let read = log
            .parse()
            .and_then(|tree| log.finish(tree.deserialize::<Keys>()));
        let problem = read.err().expect(text).problems().remove(0);
        let said = format!("{} {}", problem.message(), problem.help());
        assert!(said.contains(expected), "{text}: {said}");
    }
}
