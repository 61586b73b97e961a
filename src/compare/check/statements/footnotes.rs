//! A T or p that is stated under a table. It comes too late to be applied, so it can only contradict.

use super::AUXILIARY_USES;
use super::arguments::{agree, is_about_other_state, is_of_barometer};
use crate::input::data::{Given, Reading, Stated};
use crate::quantity::{Property, has_word};

#[derive(Clone, Copy, Default)]
enum Argument {
    #[default]
    Absent,
    Shared(Given),
    Varied,
}

/// The T and the p that all the values of a table have. Where they vary, a footnote may mean any row.
#[derive(Default)]
pub(super) struct SharedArguments([Argument; 2]);

impl SharedArguments {
    pub(super) fn add(&mut self, reading: &Reading) {
        for (known, property) in self.0.iter_mut().zip(Property::ARGUMENTS) {
            *known = match (*known, reading.inputs.input(property)) {
                (Argument::Absent, Some(given)) => Argument::Shared(given),
                (Argument::Shared(first), Some(given))
                    if given != first && !agree(first, given) =>
                {
                    Argument::Varied
                }
                (known, _) => known,
            };
        }
    }

    /// The table's own T or p, if the footnote states another.
    pub(super) fn contrary_to(&self, footnote: &Stated) -> Option<Given> {
        let Stated { given, text } = footnote;
        if is_about_other_state(text) || is_of_barometer(text) || has_word(text, AUXILIARY_USES) {
            return None;
        }
        self.0.iter().find_map(|known| match *known {
            Argument::Shared(own) if own.property == given.property && !agree(*given, own) => {
                Some(own)
            }
            _ => None,
        })
    }
}
