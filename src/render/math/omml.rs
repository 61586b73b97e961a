//! A formula as one of Word's own equations, in Office Math Markup.

use quick_xml::escape::escape;

use crate::document::{Face, Math};

const FONT: &str = r#"<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>"#;
const UPRIGHT: &str = r#"<m:rPr><m:sty m:val="p"/></m:rPr>"#;
/// Text that is not read as mathematics. LibreOffice would take a word for a command of its own.
const WORDS: &str = "<m:rPr><m:nor/></m:rPr>";

pub(in crate::render) fn omml(math: &Math) -> String {
    format!("<m:oMathPara>{}</m:oMathPara>", tagged("oMath", math))
}

fn tagged(tag: &str, math: &Math) -> String {
    format!("<m:{tag}>{}</m:{tag}>", row(&math.clone().into_items()))
}

fn run(properties: &str, text: &str) -> String {
    format!(
        r#"<m:r>{properties}{FONT}<m:t xml:space="preserve">{}</m:t></m:r>"#,
        escape(text)
    )
}

fn row(items: &[Math]) -> String {
    // An operator that a line break has left with one operand is an error to LibreOffice, as is an empty row.
    let dangling = |sign: &char| run(WORDS, &format!(" {sign} "));
    match items {
        [] => run(WORDS, " "),
        [Math::Operator(sign), rest @ ..] => dangling(sign) + &row(rest),
        [rest @ .., Math::Operator(sign)] => row(rest) + &dangling(sign),
        _ => {
            let is_call = |name: &Math, next: &Math| {
                matches!(
                    (name, next),
                    (Math::Text(_, Face::Regular), Math::Fence { .. })
                )
            };
            let piece = |piece: &[Math]| match piece {
                [name, argument] => {
                    format!(
                        "<m:func>{}{}</m:func>",
                        tagged("fName", name),
                        tagged("e", argument)
                    )
                }
                _ => piece.iter().map(element).collect(),
            };
            items.chunk_by(is_call).map(piece).collect()
        }
    }
}

fn element(math: &Math) -> String {
    match math {
        Math::Row(items) => row(items),
        Math::Text(text, face) => match (text.chars().count(), face) {
            (1, Face::Italic) => run("", text),
            (1, _) if text.chars().all(char::is_alphanumeric) => run(UPRIGHT, text),
            _ => run(WORDS, text),
        },
        Math::Number(digits) => run(UPRIGHT, digits),
        // LibreOffice knows only the typewriter's minus, which Word sets as a true one.
        Math::Operator('−') | Math::Sign('−') => run(UPRIGHT, "-"),
        Math::Operator(sign) | Math::Sign(sign) => run(UPRIGHT, &sign.to_string()),
        Math::Times => String::new(),
        Math::Fraction(parts) => {
            format!(
                "<m:f>{}{}</m:f>",
                tagged("num", &parts[0]),
                tagged("den", &parts[1])
            )
        }
        Math::Root(inside) => format!(
            r#"<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>{}</m:rad>"#,
            tagged("e", inside)
        ),
        Math::Scripts {
            base,
            index,
            exponent,
        } => scripts(base, index.as_deref(), exponent.as_deref()),
        Math::Fence { ends, inside } => fence(*ends, &tagged("e", inside)),
        Math::Sum { limits, body } => format!(
            r#"<m:nary><m:naryPr><m:chr m:val="∑"/><m:limLoc m:val="undOvr"/></m:naryPr>{}{}{}</m:nary>"#,
            tagged("sub", &limits[0]),
            tagged("sup", &limits[1]),
            tagged("e", body)
        ),
        Math::Cases(cases) => fence([Some('{'), None], &format!("<m:e>{}</m:e>", matrix(cases))),
    }
}

fn scripts(base: &Math, index: Option<&Math>, exponent: Option<&Math>) -> String {
    let tag = match (index, exponent) {
        (Some(_), Some(_)) => "sSubSup",
        (Some(_), None) => "sSub",
        _ => "sSup",
    };
    let parts = [("e", Some(base)), ("sub", index), ("sup", exponent)];
    let parts = parts.map(|(name, part)| part.map(|part| tagged(name, part)).unwrap_or_default());
    format!("<m:{tag}>{}</m:{tag}>", parts.concat())
}

fn fence(ends: [Option<char>; 2], inside: &str) -> String {
    let [open, close] = ends.map(String::from_iter);
    format!(
        r#"<m:d><m:dPr><m:begChr m:val="{open}"/><m:endChr m:val="{close}"/></m:dPr>{inside}</m:d>"#
    )
}

fn matrix(cases: &[[Math; 2]]) -> String {
    const FLUSH_LEFT: &str = r#"<m:mPr><m:mcs><m:mc><m:mcPr><m:count m:val="2"/><m:mcJc m:val="left"/></m:mcPr></m:mc></m:mcs></m:mPr>"#;
    let line = |[value, condition]: &[Math; 2]| {
        format!(
            "<m:mr>{}{}</m:mr>",
            tagged("e", value),
            tagged("e", condition)
        )
    };
    let lines: String = cases.iter().map(line).collect();
    format!("<m:m>{FLUSH_LEFT}{lines}</m:m>")
}
