//! Paragraphs and runs.

use quick_xml::escape::escape;

use crate::document::{Face, Rich, Script, Span};

/// Word's unit of length, a twentieth of a point.
pub(super) fn twips(points: f64) -> i64 {
    (20.0 * points).round() as i64
}

pub(super) fn paragraph(style: &str, text: &Rich) -> String {
    styled(style, "", &runs(text))
}

/// `properties` are those of this paragraph alone, in the order that the schema gives them.
pub(super) fn styled(style: &str, properties: &str, runs: &str) -> String {
    format!(r#"<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{runs}</w:p>"#)
}

/// A word that is spaced out stays one word, so that it can be found.
pub(super) fn runs(text: &Rich) -> String {
    match text.split_spaced_word() {
        Some((word, rest)) => run_of(r#"<w:spacing w:val="40"/>"#, &word) + &runs(&rest),
        None => text.spans().iter().map(run).collect(),
    }
}

fn run(span: &Span) -> String {
    let face = match span.face {
        Face::Regular => "",
        Face::Italic => "<w:i/>",
        Face::Bold => "<w:b/>",
    };
    let script = match span.script {
        Script::Normal => "",
        Script::Index => r#"<w:vertAlign w:val="subscript"/>"#,
        Script::Exponent => r#"<w:vertAlign w:val="superscript"/>"#,
    };
    run_of(&format!("{face}{script}"), &span.text)
}

fn run_of(properties: &str, text: &str) -> String {
    let properties = if properties.is_empty() {
        String::new()
    } else {
        format!("<w:rPr>{properties}</w:rPr>")
    };
    format!(
        r#"<w:r>{properties}<w:t xml:space="preserve">{}</w:t></w:r>"#,
        escape(text)
    )
}

/// `shown` stands until a word processor updates the field.
pub(super) fn field(code: &str, shown: &str) -> String {
    format!(r#"<w:fldSimple w:instr="{code}"><w:r><w:t>{shown}</w:t></w:r></w:fldSimple>"#)
}
