//! Whether the phase that an answer names is that of its state.

use super::offers::Offer;
use super::set::{AskedState, QuestionSet};
use crate::input::data::{Entry, Outline, Role, is_no_value, phase_named};
use crate::quantity::{Phase, Property};

/// The phase that the row names, if it is wrong; or its words, if they are no phase at all.
pub(super) fn wrongly_stated(
    set: &QuestionSet,
    state: usize,
    offer: &Offer,
    (entry, outline): (&Entry<'_>, &Outline),
) -> Option<Result<Phase, String>> {
    let state = &set.states[state];
    state.phase?;
    if let Some(words) = unknown_phase(entry, outline) {
        return Some(Err(words));
    }
    let stated = offer.phase.filter(|_| !offer.is_of_either_side())?;
    let is_wrong = !may_be_called(set, state, stated) && !is_left_out(stated, entry, outline);
    is_wrong.then_some(Ok(stated))
}

/// Whether the row names this phase only in columns that the user has left out.
fn is_left_out(stated: Phase, entry: &Entry<'_>, outline: &Outline) -> bool {
    let mut columns = entry
        .labels
        .iter()
        .filter(|(_, text)| phase_named(text, true) == Some(stated))
        .map(|(column, _)| *column)
        .peekable();
    columns.peek().is_some() && columns.all(|column| has_role(outline, column, Role::Ignored))
}

fn has_role(outline: &Outline, column: u32, role: Role) -> bool {
    outline.field(column).is_some_and(|own| own.role == role)
}

/// What the row has in a column of phases, if that is no phase and no dash.
fn unknown_phase(entry: &Entry<'_>, outline: &Outline) -> Option<String> {
    let is_of_phases = |column: u32| has_role(outline, column, Role::Phase);
    let is_dash = |text: &str| is_no_value(text) && !text.contains(char::is_alphabetic);
    let is_unknown = |text: &str| phase_named(text, true).is_none() && !is_dash(text);
    let words = entry
        .labels
        .iter()
        .find(|(column, text)| is_of_phases(*column) && is_unknown(text));
    let code = entry.asides.iter().find(|aside| is_of_phases(aside.column));
    words
        .map(|(_, text)| (*text).to_owned())
        .or(code.map(|aside| aside.number.value.to_string()))
}

/// Programs name some states differently, and none of these names is wrong.
pub(super) fn may_be_called(set: &QuestionSet, state: &AskedState, stated: Phase) -> bool {
    let critical = set.fluid.constants().critical;
    match (state.phase, stated) {
        (Some(Phase::SaturatedLiquid), Phase::Liquid | Phase::TwoPhase)
        | (Some(Phase::SaturatedVapour), Phase::Gas | Phase::TwoPhase) => true,
        (Some(Phase::Supercritical), Phase::Gas) => {
            critical.is_some_and(|point| state.arguments[1] < point.get(Property::Pressure))
        }
        (own, stated) => own == Some(stated),
    }
}
