//! The type, rules and colours of a workbook of formulas.

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder};

use super::formats;
use crate::document::Rich;
use crate::workbook::{Change, Look, Role};

/// Of every cell that the user is to fill, in a blank as in a calculator.
pub(super) const INPUT_YELLOW: u32 = 0xFF_F9_DB;
const HEAD_GREY: u32 = 0xEF_F1_F4;
const RULE_GREY: u32 = 0x8C_92_99;

/// The size of its type in points, and the pixels that its row has to spare. None if it takes the default height.
pub(super) fn type_size(role: Role) -> Option<(f64, u32)> {
    match role {
        Role::Plain => None,
        Role::Title => Some((14.0, 6)),
        Role::Banner => Some((10.0, 8)),
        Role::Heading | Role::Subtitle | Role::Input | Role::Word | Role::Figure => Some((10.0, 3)),
        Role::Text | Role::Head | Role::LeftHead | Role::Label => Some((9.0, 3)),
        Role::SmallText => Some((8.0, 3)),
        Role::SmallHead | Role::SmallLabel => Some((8.0, 0)),
    }
}

fn is_bold(role: Role) -> bool {
    matches!(
        role,
        Role::Title | Role::Heading | Role::Banner | Role::LeftHead
    )
}

/// The text in the face of its role, by which it is measured.
pub(super) fn as_set(text: &Rich, role: Role) -> Rich {
    if is_bold(role) {
        text.clone().bold()
    } else {
        text.clone()
    }
}

pub(super) fn font(role: Role) -> Format {
    let font = formats::font(type_size(role).map_or(10.0, |(size, _)| size));
    if is_bold(role) { font.set_bold() } else { font }
}

pub(super) fn format(Look { role, digits }: Look) -> Format {
    use FormatAlign::{Center, Left, Right, Top, VerticalCenter};
    let words = font(role).set_align(VerticalCenter).set_text_wrap();
    let ruled = |format: Format| {
        format
            .set_border(FormatBorder::Thin)
            .set_border_color(RULE_GREY)
    };
    // A number that is too wide is set smaller, where it would otherwise be hidden by hashes.
    let number = ruled(font(role).set_align(VerticalCenter).set_shrink());
    let format = match role {
        Role::Plain => font(role),
        Role::Title | Role::Subtitle | Role::Heading | Role::SmallText => words.set_align(Left),
        Role::Text => words.set_align(Left).set_align(Top),
        Role::Banner => ruled(words).set_align(Left),
        Role::Head | Role::SmallHead => ruled(words)
            .set_align(Center)
            .set_background_color(HEAD_GREY),
        Role::LeftHead => ruled(words).set_align(Left).set_background_color(HEAD_GREY),
        Role::Label | Role::SmallLabel => ruled(words).set_align(Left),
        Role::Word => number.set_align(Center),
        Role::Figure => number.set_align(Right),
        Role::Input => number
            .set_align(Center)
            .set_background_color(INPUT_YELLOW)
            .set_unlocked(),
    };
    match digits {
        Some(notation) => format.set_num_format(formats::number(notation, "", 0.0)),
        None => format,
    }
}

pub(super) fn changed(change: Change) -> Format {
    let coloured = |ink: u32, paper: u32| {
        Format::new()
            .set_font_color(ink)
            .set_background_color(paper)
    };
    match change {
        Change::Digits(notation) => {
            Format::new().set_num_format(formats::number(notation, "", 0.0))
        }
        Change::Passed => coloured(0x14_5A_23, 0xDD_F3_E1),
        Change::Doubtful => coloured(0x8A_3B_00, 0xFF_E7_CC),
        Change::Failed => coloured(0xFF_FF_FF, 0xC0_00_00),
    }
}
