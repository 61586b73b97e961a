//! What a row of an answer offers for one state: every number that it has of it, and its phase.
//!
//! The reader of tables guesses which two numbers of a row fix its state. An attestation does not rely on
//! that: a row with T, p and ρ may answer a question by T and p, or one by T and ρ.

use crate::input::data::{Address, Entry, Held, Reading, Series, WrittenInputs};
use crate::quantity::{Phase, Property, Unit};
use crate::spec::ChosenOrigin;

/// One cell under the head of a property.
#[derive(Clone, Copy)]
pub(super) struct Offered {
    pub series: usize,
    pub cell: Address,
    pub property: Property,
    pub unit: &'static Unit,
    /// None for a number that the reader has taken for a value.
    pub held: Option<Held>,
    /// With every digit that the file stores. None for a blank, and not-a-number for words.
    pub value: Option<f64>,
    /// With its unit, which is none for percent.
    pub uncertainty: Option<(f64, Option<&'static Unit>)>,
}

pub(super) struct Offer {
    inputs: WrittenInputs,
    pub cells: Vec<Offered>,
    /// In the base units, with h and s from the fluid's own origin.
    known: Vec<(Property, f64)>,
    pub phase: Option<Phase>,
}

impl Offered {
    fn new(reading: &Reading, held: Option<Held>, series: &Series) -> Self {
        let number = (held != Some(Held::Nothing)).then_some(reading.stored);
        let (value, uncertainty) = match series.uncertainty_in_percent {
            None => (number, reading.own.map(|own| (own.number.value, own.unit))),
            Some(is_percent) => (
                None,
                number.map(|size| (size, (!is_percent).then_some(series.unit))),
            ),
        };
        Self {
            series: reading.series,
            cell: reading.cell,
            property: series.property,
            unit: series.unit,
            held,
            value,
            uncertainty,
        }
    }

    fn is_blank(&self) -> bool {
        self.value.is_none() && self.uncertainty.is_none()
    }
}

impl Offer {
    pub(super) fn known(&self, property: Property) -> Option<f64> {
        let mut known = self.known.iter();
        known
            .find(|(own, _)| *own == property)
            .map(|(_, value)| *value)
    }

    /// Whether it has only what the saturated phases share, as a table of p_s does.
    pub(super) fn is_of_either_side(&self) -> bool {
        let mut filled = self.cells.iter().filter(|own| !own.is_blank());
        !self.inputs.is_pair()
            && self.inputs != WrittenInputs::NONE
            && filled.all(|own| own.property.is_shared_by_phases())
    }
}

/// Divides rows into offers.
pub(super) struct Sorter<'a> {
    pub series: &'a [Series],
    pub molar_mass: f64,
    /// The answers' origin of h and s.
    pub origin: Option<ChosenOrigin>,
}

impl Sorter<'_> {
    /// One for most rows; one for each phase or each cell where those stand side by side.
    /// `readings` and `other_cells` are those of the entry, on the scale ITS-90.
    pub(super) fn offers(
        &self,
        entry: &Entry<'_>,
        readings: &[Reading],
        other_cells: &[(Held, Reading)],
    ) -> Vec<Offer> {
        let others = other_cells
            .iter()
            .map(|(held, reading)| (Some(*held), reading));
        let (mut offers, mut arguments): (Vec<Offer>, Vec<Offered>) = Default::default();
        for (held, reading) in readings.iter().map(|reading| (None, reading)).chain(others) {
            let cell = Offered::new(reading, held, &self.series[reading.series]);
            let is_argument = cell.property.is_argument();
            arguments.extend(is_argument.then_some(cell));
            // Only as a value, such as p_s, does a T or p have a state of its own.
            if is_argument && held.is_some() {
                continue;
            }
            // The cells of one state stand together, but for the few columns of a saturation table.
            let recent = offers
                .iter()
                .rev()
                .take(RECENT_OFFERS)
                .position(|own| own.inputs == reading.inputs);
            let place = recent.map_or(offers.len(), |back| offers.len() - 1 - back);
            if place == offers.len() {
                offers.push(Offer {
                    inputs: reading.inputs,
                    cells: Vec::new(),
                    known: Vec::new(),
                    phase: reading.inputs.phase.or(entry.inputs.phase),
                });
            }
            offers[place].cells.extend((!is_argument).then_some(cell));
        }
        // A row that T and p fix is not on the saturation line, though it has a cell for σ or r.
        let is_off_line = arguments
            .iter()
            .filter(|own| own.held == Some(Held::Input))
            .count()
            == 2;
        offers.retain(|offer| {
            !is_off_line || offer.inputs.is_pair() || offer.inputs == WrittenInputs::NONE
        });
        for offer in &mut offers {
            offer.cells.extend(&arguments);
            offer.known = self.known(offer, entry);
        }
        offers
    }

    /// The inputs come first: in a matrix, the heads give what the row does not.
    fn known(&self, offer: &Offer, entry: &Entry<'_>) -> Vec<(Property, f64)> {
        let inputs = if offer.inputs == WrittenInputs::NONE {
            entry.inputs
        } else {
            offer.inputs
        };
        let of_inputs = inputs
            .given()
            .map(|given| (given.property, given.number.value, given.unit));
        let of_cells = offer
            .cells
            .iter()
            .filter_map(|own| Some((own.property, own.value?, own.unit)));
        let in_base = |(property, value, unit): (Property, f64, &Unit)| {
            (
                property,
                unit.to_base(value, self.molar_mass) - ChosenOrigin::offset(self.origin, property),
            )
        };
        let side = offer.phase.filter(|phase| phase.is_saturated());
        let quality = side.map(|side| {
            (
                Property::Quality,
                if side.is_condensed() { 0.0 } else { 1.0 },
            )
        });
        let numbers = of_inputs
            .chain(of_cells)
            .filter(|(_, value, _)| value.is_finite());
        numbers.map(in_base).chain(quality).collect()
    }
}

/// So many of a row's last offers are tried for each cell, which keeps a wide matrix quick.
const RECENT_OFFERS: usize = 8;
