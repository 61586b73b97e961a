//! A formula in MathML Core.

use quick_xml::escape::escape;

use crate::document::{Face, Math};

pub(in crate::render) fn mathml(math: &Math) -> String {
    format!(r#"<math display="block">{}</math>"#, element(math))
}

/// Always one element, so that it can be an argument of another.
fn element(math: &Math) -> String {
    match math {
        Math::Row(items) => tagged("mrow", items),
        Math::Text(text, Face::Italic) if text.chars().count() == 1 => {
            format!("<mi>{}</mi>", escape(text))
        }
        // Spaces at the ends of an element are dropped, but not these.
        Math::Text(text, _) => format!(
            r#"<mi mathvariant="normal">{}</mi>"#,
            escape(text.replace(' ', "\u{a0}"))
        ),
        Math::Number(digits) => format!("<mn>{digits}</mn>"),
        Math::Operator(sign) => format!(r#"<mo form="infix">{}</mo>"#, escape(sign.to_string())),
        Math::Sign(sign) => format!(r#"<mo lspace="0" rspace="0">{sign}</mo>"#),
        Math::Times => r#"<mo lspace="0" rspace="0.12em">&#x2062;</mo>"#.to_owned(),
        Math::Fraction(parts) => tagged("mfrac", &parts[..]),
        Math::Root(inside) => tagged("msqrt", [&**inside]),
        Math::Scripts {
            base,
            index,
            exponent,
        } => {
            let tag = match (index, exponent) {
                (Some(_), Some(_)) => "msubsup",
                (Some(_), None) => "msub",
                _ => "msup",
            };
            let scripts = index.iter().chain(exponent);
            tagged(tag, [base].into_iter().chain(scripts).map(|part| &**part))
        }
        Math::Fence { ends, inside } => fenced(*ends, &element(inside), inside.is_tall()),
        Math::Sum { limits, body } => format!(
            "<mrow><munderover><mo>∑</mo>{}{}</munderover>{}</mrow>",
            element(&limits[0]),
            element(&limits[1]),
            element(body)
        ),
        Math::Cases(cases) => {
            let cell = |part: &Math| tagged("mtd", [part]);
            let row =
                |[value, when]: &[Math; 2]| format!("<mtr>{}{}</mtr>", cell(value), cell(when));
            let rows: String = cases.iter().map(row).collect();
            let table =
                format!(r#"<mtable displaystyle="true" columnalign="left">{rows}</mtable>"#);
            fenced([Some('{'), None], &table, true)
        }
    }
}

fn tagged<'m>(tag: &str, parts: impl IntoIterator<Item = &'m Math>) -> String {
    let inside: String = parts.into_iter().map(element).collect();
    format!("<{tag}>{inside}</{tag}>")
}

fn fenced(ends: [Option<char>; 2], inside: &str, is_tall: bool) -> String {
    let end = |sign: char| format!(r#"<mo stretchy="{is_tall}" lspace="0" rspace="0">{sign}</mo>"#);
    let [open, close] = ends.map(|sign| sign.map(end).unwrap_or_default());
    format!("<mrow>{open}{inside}{close}</mrow>")
}
