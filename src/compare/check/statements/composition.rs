//! What a table says of its composition. For a solution that must be the rows' own; for any other fluid, none.

use super::{Statements, messages, purity};
use crate::compare::check::Kind;
use crate::compare::check::caveat::Setting;
use crate::compare::protocol::quoted;
use crate::fluid::Relative;
use crate::input::Number;
use crate::input::data::{Entry, basis_in};
use crate::message::Language;
use crate::quantity::{Dimension, Property, has_word};

/// The shares that words have stated, and those that the last row has.
#[derive(Default)]
pub(super) struct Shares {
    stated: Vec<StatedShare>,
    of_row: Vec<(Property, Number)>,
}

struct StatedShare {
    percent: f64,
    /// None unless its words say that it is by volume or by mass.
    basis: Option<Dimension>,
    text: String,
    /// Whether it holds for all the rows below.
    is_title: bool,
}

impl StatedShare {
    fn new(percent: f64, text: String, is_title: bool) -> Self {
        Self {
            percent,
            basis: basis_in(&text),
            text,
            is_title,
        }
    }
}

impl Shares {
    fn row_has(&self, stated: &StatedShare) -> bool {
        let half_digit = Number::shortest(stated.percent).half_digit();
        self.of_row.iter().any(|(property, own)| {
            stated
                .basis
                .is_none_or(|basis| basis == property.dimension())
                && (own.value - stated.percent).abs() <= half_digit.max(own.half_digit())
        })
    }
}

impl Statements<'_> {
    /// Says that these words are of a solution, and which built-in fluid is that solution.
    pub(super) fn name_solution(&mut self, text: &str) -> bool {
        let Some(relative) = Relative::of(self.fluid.name(Language::English)) else {
            return self.contradict(text, messages::not_pure, None);
        };
        if self.is_disregarded(text) {
            return false;
        }
        let say = if self.is_of_air {
            messages::of_moist_air
        } else {
            messages::of_solution
        };
        let message = say(quoted(text), &relative.fluid().sources().name);
        self.report(
            Kind::Contradiction,
            message,
            Some(Setting::Fluid(relative.name().to_owned())),
        );
        true
    }

    /// Whether a clause about dry air says that it is humid.
    pub(super) fn says_humid(&self, clause: &str) -> bool {
        let is_humid = purity::humidity_in(clause).map(|percent| percent > 0.0);
        self.is_of_air
            && is_humid.unwrap_or_else(|| has_word(clause, "влажный|влажного|влажном|moist|humid"))
    }

    /// Keeps the share that a clause about a solution states, for the rows to be held to.
    pub(super) fn note_share(&mut self, clause: &str, names_substance: bool, is_title: bool) {
        let humidity = purity::humidity_in(clause).filter(|_| self.is_of_air);
        let Some(percent) = humidity.or_else(|| purity::share_in(clause, names_substance)) else {
            return;
        };
        let stated = StatedShare::new(percent, clause.to_owned(), is_title);
        // A footnote comes too late for the rows above it.
        if is_title && self.table.has_rows && !self.table.shares.row_has(&stated) {
            self.contradict(clause, messages::other_composition, None);
        } else {
            self.table.shares.stated.push(stated);
        }
    }

    /// Whether words or a further column of this row give it another composition than it is judged at.
    pub(super) fn hear_shares(&mut self, entry: &Entry<'_>) -> bool {
        let share_of = |series: usize| {
            let mut columns = self
                .table
                .outline
                .columns
                .iter()
                .filter_map(|field| field.quantity());
            let (_, property, _) = columns.find(|(own, ..)| *own == series)?;
            property.is_of_composition().then_some(property)
        };
        let values = entry
            .readings
            .iter()
            .filter_map(|own| Some((share_of(own.series)?, own.value)));
        let inputs = entry
            .inputs
            .given()
            .chain(entry.readings.iter().flat_map(|own| own.inputs.given()));
        let given = inputs
            .filter(|own| own.property.is_of_composition())
            .map(|own| (own.property, own.number));
        self.table.shares.of_row = given.chain(values).collect();
        let mut is_foreign = false;
        for stated in std::mem::take(&mut self.table.shares.stated) {
            if !self.table.shares.row_has(&stated) {
                is_foreign |= self.contradict(&stated.text, messages::other_composition, None)
                    && !stated.is_title;
            } else if stated.is_title {
                self.table.shares.stated.push(stated);
            }
        }
        is_foreign
    }

    /// The same as [`note_share`](Self::note_share), of a number in a column that is not read as a share.
    pub(super) fn note_cell(&mut self, percent: f64, text: String) {
        self.table
            .shares
            .stated
            .push(StatedShare::new(percent, text, false));
    }
}
