//! Why a row has no values.

use crate::document::Rich;
use crate::quantity::{Property, Unit};
use crate::table::Presenter;

/// The step `status` is 0 in a row with values, the code of one of these in another, and empty in an empty row.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Refusal {
    TemperatureIsText = 1,
    PressureIsText,
    UncertaintyIsWrong,
    UnknownUnit,
    UnknownSide,
    NeedsBoth,
    NeedsOne,
    TemperatureOutside,
    PressureOutside,
    TemperatureOffLine,
    PressureOffLine,
    Solid,
    NotConverged,
    EmptyIsZero,
}

use Refusal::*;

/// In the order of their codes, each with its label.
const ALL: [(Refusal, &str); 14] = [
    (TemperatureIsText, "calc_T_is_text"),
    (PressureIsText, "calc_p_is_text"),
    (UncertaintyIsWrong, "calc_u_is_wrong"),
    (UnknownUnit, "calc_unknown_unit"),
    (UnknownSide, "calc_unknown_side"),
    (NeedsBoth, "calc_needs_both"),
    (NeedsOne, "calc_needs_one"),
    (TemperatureOutside, "calc_T_outside"),
    (PressureOutside, "calc_p_outside"),
    (TemperatureOffLine, "calc_T_off_line"),
    (PressureOffLine, "calc_p_off_line"),
    (Solid, "calc_solid"),
    (NotConverged, "calc_not_converged"),
    (EmptyIsZero, "calc_empty_is_zero"),
];

impl Refusal {
    pub(super) fn all() -> impl Iterator<Item = Self> {
        ALL.into_iter().map(|(refusal, _)| refusal)
    }

    pub(super) fn code(self) -> usize {
        self as usize
    }

    /// The argument whose range its sentence names.
    pub(super) fn argument(self) -> Option<Property> {
        match self {
            TemperatureOutside | TemperatureOffLine => Some(Property::Temperature),
            PressureOutside | PressureOffLine => Some(Property::Pressure),
            _ => None,
        }
    }

    pub(super) fn label(self) -> &'static str {
        ALL[self.code() - 1].1
    }

    /// `unit` is that of its argument.
    pub(super) fn sentence_in(
        self,
        presenter: Presenter<'_>,
        argument: Property,
        unit: &'static Unit,
    ) -> Rich {
        let is_on_line = matches!(self, TemperatureOffLine | PressureOffLine);
        range_in(presenter, self.label(), argument, is_on_line, unit)
    }
}

/// A label with the ends of a range in its blanks.
pub(super) fn range_in(
    presenter: Presenter<'_>,
    label: &str,
    argument: Property,
    is_on_line: bool,
    unit: &'static Unit,
) -> Rich {
    let range = match is_on_line {
        true => presenter.fluid.saturation_range(argument),
        false => presenter.fluid.range(argument),
    };
    if range.min.is_nan() {
        return presenter.labels().get("calc_no_line");
    }
    let [min, max] = range.edges_in(unit).map(|edge| presenter.number(edge));
    let unit = Rich::markup(unit.label(presenter.labels().language));
    presenter
        .labels()
        .fill(label, &[("min", min), ("max", max), ("unit", unit)])
}
