//! Cell formats: fonts, borders, and the number formats that show a figure's digits.

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, FormatScript};

use crate::document::{Band, Face, Figure, Notation, Script, Span};
use crate::render::extent::Extent;
use crate::render::font::{self, DIGIT, SPACE};

pub(super) fn font(size: f64) -> Format {
    Format::new().set_font_name("Arial").set_font_size(size)
}

pub(super) fn span(span: &Span, base: Format) -> Format {
    let format = match span.face {
        Face::Regular => base,
        Face::Italic => base.set_italic(),
        Face::Bold => base.set_bold(),
    };
    match span.script {
        Script::Normal => format,
        Script::Index => format.set_font_script(FormatScript::Subscript),
        Script::Exponent => format.set_font_script(FormatScript::Superscript),
    }
}

/// A cell between two upright rules.
pub(super) fn ruled(size: f64, align: FormatAlign) -> Format {
    font(size)
        .set_align(align)
        .set_align(FormatAlign::VerticalCenter)
        .set_border_left(FormatBorder::Thin)
        .set_border_right(FormatBorder::Thin)
}

/// The widths, in ems, of what a spreadsheet shows before the decimal sign and from it on.
pub(super) fn widths(figure: Figure, suffix: &str) -> [f64; 2] {
    let minus = if figure.value < 0.0 {
        font::text_width("−", Face::Regular)
    } else {
        0.0
    };
    [
        minus + f64::from(figure.whole_digits()) * DIGIT,
        tail_width(figure.notation, suffix),
    ]
}

pub(super) fn tail_width(notation: Notation, suffix: &str) -> f64 {
    let (decimals, power) = match notation {
        Notation::Fixed { decimals } => (decimals, String::new()),
        Notation::Power { digits, exponent } => (digits - 1, format!("E{:+03}", exponent - 1)),
    };
    let fraction = if decimals > 0 {
        SPACE + f64::from(decimals) * DIGIT
    } else {
        0.0
    };
    fraction + font::text_width(&(power + suffix), Face::Regular)
}

/// A number format with a true minus. `padding`, in ems, follows the number and aligns it by place.
pub(super) fn number(notation: Notation, suffix: &str, padding: f64) -> String {
    let fixed = |decimals: i32| {
        if decimals == 0 {
            "0".to_owned()
        } else {
            format!("0.{}", "0".repeat(decimals as usize))
        }
    };
    let mut code = match notation {
        Notation::Fixed { decimals } => fixed(decimals),
        // 1,1017E-06. LibreOffice shows a wrong number for a mantissa below one.
        Notation::Power { digits, .. } => fixed(digits - 1) + "E+00",
    };
    // Plain spaces: LibreOffice drops a digit of the exponent before `_0`, and the indent of some cells.
    let after = suffix.to_owned() + &" ".repeat((padding / SPACE).round() as usize);
    if !after.is_empty() {
        code += &format!("\"{after}\"");
    }
    format!("{code};\"−\"{code}")
}

/// What follows the number of a band's heading.
pub(super) fn band_suffix(band: &Band, extent: &Extent) -> String {
    format!(" {}{}", band.unit.flat(), extent.suffix(band.marks))
}
