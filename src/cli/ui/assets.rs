//! The files of the page, compiled in.

use std::sync::LazyLock;

macro_rules! assets {
    ($($name:literal),*) => {
        [$(($name, include_str!(concat!("page/", $name)))),*]
    };
}

const ASSETS: &[(&str, &str)] = &assets![
    "index.html",
    "page.css",
    "icon.svg",
    "api.js",
    "attest.js",
    "axis-field.js",
    "axis.js",
    "calculator.js",
    "calibration.js",
    "check.js",
    "contents.js",
    "desk.js",
    "dom.js",
    "fields.js",
    "files.js",
    "fluids.js",
    "grid.js",
    "history.js",
    "intake.js",
    "jobs.js",
    "laboratory.js",
    "main.js",
    "opening.js",
    "point.js",
    "problems.js",
    "publication.js",
    "quantity.js",
    "record.js",
    "settings.js",
    "sheet.js",
    "source.js",
    "standard.js",
    "store.js",
    "table-form.js",
    "table.js",
    "tables.js",
    "task.js",
    "ticks.js",
    "toml.js",
    "units.js",
    "verify.js",
    "vocabulary.js",
    "words.js"
];

/// The media type and the text of the file at this route.
pub(super) fn find(route: &str) -> Option<(&'static str, &'static str)> {
    let wanted = if route.is_empty() {
        "index.html"
    } else {
        route
    };
    static WORDINGS: LazyLock<String> = LazyLock::new(super::page_words::script);
    let mut all = ASSETS
        .iter()
        .copied()
        .chain([("wordings.js", WORDINGS.as_str())]);
    let (name, text) = all.find(|(name, _)| *name == wanted)?;
    let media_type = match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("svg") => "image/svg+xml",
        _ => "text/javascript; charset=utf-8",
    };
    Some((media_type, text))
}
