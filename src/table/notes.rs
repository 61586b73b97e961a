//! Which notes concern a table, and their words.

use super::{Measure, Presenter};
use crate::document::{Cell, Content, Footnote, Labels, Lead, Marks, Rich};
use crate::fluid::ingredients;
use crate::quantity::{Language, Phase, Property};
use crate::spec::{FixedPoint, Show};
use crate::state::{Note, Notes, State};

/// Keeps the notes that say something of the figures shown.
pub(crate) struct Relevance {
    possible: Notes,
    transport: Vec<Property>,
    readings: Vec<Property>,
}

impl Relevance {
    pub(crate) fn new(properties: &[Property], show: Show) -> Self {
        let transport: Vec<Property> = properties
            .iter()
            .copied()
            .filter(|property| property.is_transport())
            .collect();
        let mut possible = Notes::ALL;
        if transport.is_empty() {
            possible = possible.without(Note::SubstituteTransport);
        }
        if show == Show::Values {
            possible = possible
                .without(Note::Estimated)
                .without(Note::UnratedInput)
                .without(Note::InputsOnly);
        }
        Self {
            possible,
            transport,
            readings: properties
                .iter()
                .copied()
                .filter(|own| own.is_reading())
                .collect(),
        }
    }

    #[inline]
    pub(crate) fn notes(&self, state: &State) -> Notes {
        let mut notes = state.notes.within(self.possible);
        if notes.contains(Note::OffScale)
            && self.readings.iter().all(|own| !state.get(*own).is_nan())
        {
            notes = notes.without(Note::OffScale);
        }
        let of_transport =
            Notes(Notes::of(Note::NoTransport).0 | Notes::of(Note::InvalidTransport).0);
        let is_idle = notes.within(of_transport) != Notes::default()
            && self
                .transport
                .iter()
                .all(|property| !state.get(*property).is_nan());
        if is_idle {
            notes
                .without(Note::NoTransport)
                .without(Note::InvalidTransport)
        } else {
            notes
        }
    }
}

/// On the first value past the saturation line, where no rule can show it. The primes take the two bits below.
pub(super) const BOUNDARY_MARK: Marks = 1 << 2;
const FIRST_FIXED_POINT_BIT: u32 = 3;
const FIRST_NOTE_BIT: u32 = FIRST_FIXED_POINT_BIT + FixedPoint::ALL.len() as u32;

/// The names of the phases, ready for many cells.
pub(super) struct PhaseNames(Vec<(Phase, Rich)>);

impl PhaseNames {
    pub(super) fn new(labels: &Labels) -> Self {
        Self(
            Phase::all()
                .map(|phase| (phase, labels.get(phase.name())))
                .collect(),
        )
    }

    pub(super) fn cell(&self, phase: Option<Phase>) -> Cell {
        self.0
            .iter()
            .find(|(own, _)| Some(*own) == phase)
            .map_or(Content::Dash.into(), |(_, name)| name.clone().into())
    }
}

/// The marks of a state's own notes. That of substituted equations goes on the heads.
pub(super) fn marks(notes: Notes) -> Marks {
    notes.without(Note::SubstituteTransport).0 << FIRST_NOTE_BIT
}

/// The marks of notes whose codes a cell spells out.
pub(super) fn code_marks(notes: Notes) -> Marks {
    notes.0 << FIRST_NOTE_BIT
}

pub(super) fn fixed_point_mark(point: Option<FixedPoint>) -> Marks {
    point.map_or(0, |point| 1 << (FIRST_FIXED_POINT_BIT + point as u32))
}

/// The prime of a saturated state among single-phase ones.
pub(super) fn side_mark(phase: Phase) -> Marks {
    Phase::SIDES
        .iter()
        .position(|side| *side == phase)
        .map_or(0, |index| 1 << index)
}

/// Where the usual words of a note speak of what only a pure fluid has.
fn label_for_solution(note: Note) -> Option<&'static str> {
    match note {
        Note::Solid => Some("note_frozen"),
        Note::MayBeSolid => Some("note_may_be_frozen"),
        Note::NoSolution => Some("note_no_value"),
        _ => None,
    }
}

impl Presenter<'_> {
    pub(super) fn head_marks(&self, property: Property) -> Marks {
        if property.is_transport() && self.fluid.sources().has_substitute_transport {
            code_marks(Notes::of(Note::SubstituteTransport))
        } else {
            0
        }
    }

    pub(crate) fn note_text(&self, note: Note) -> Rich {
        let usual = self.labels().get(&format!("note_{}", note.code()));
        match self.fluid.sources().notes.get(&note) {
            Some(text) => self.words(text),
            // The standards' models have bounds of their own.
            None if note == Note::CriticalRegion
                && !self.fluid.sources().uncertainty.follows_a_standard =>
            {
                self.labels().get("note_soft_region")
            }
            None if let Some(label) =
                label_for_solution(note).filter(|_| self.fluid.solution().is_some()) =>
            {
                self.labels().get(label)
            }
            None if note == Note::NoTransport => Rich::join(
                [usual]
                    .into_iter()
                    .chain(self.reasons_for_absence(Property::is_transport)),
                " ",
            ),
            None => usual,
        }
    }

    /// Why the fluid has no equation for some of these. Those of transport are in a footnote instead.
    pub(super) fn absence_notes(&self, properties: &[Property]) -> Vec<Rich> {
        let mut notes = self.reasons_for_absence(|property| {
            properties.contains(&property) && !property.is_transport()
        });
        if notes.is_empty()
            && properties.contains(&Property::SurfaceTension)
            && !self.fluid.sources().has_equation(Property::SurfaceTension)
        {
            notes.push(self.labels().get("no_surface_tension"));
        }
        notes
    }

    pub(super) fn reasons_for_absence(&self, is_wanted: impl Fn(Property) -> bool) -> Vec<Rich> {
        let mut reasons: Vec<Rich> = self
            .fluid
            .sources()
            .absent
            .iter()
            .filter(|(property, _)| is_wanted(**property))
            .map(|(_, text)| self.words(text))
            .collect();
        reasons.dedup();
        reasons
    }

    /// In the order of the bits of the marks above.
    pub(super) fn footnotes(&self) -> Vec<Footnote> {
        self.footnotes_with(|note| Footnote {
            lead: Lead::Next,
            text: self.note_text(note),
        })
    }

    /// The same for a table with one cell for each state.
    pub(super) fn footnotes_of_cells(&self) -> Vec<Footnote> {
        self.footnotes_with(|note| Footnote {
            lead: Lead::Next,
            text: match note {
                Note::TwoStates => self.labels().get("note_two_states_in_cell"),
                _ => self.note_text(note),
            },
        })
    }

    /// The same for a table whose cells name their notes.
    pub(super) fn named_footnotes(&self) -> Vec<Footnote> {
        self.footnotes_with(|note| Footnote {
            lead: Lead::None,
            text: self.note_name(note) + " — " + self.note_text(note),
        })
    }

    /// What a cell calls the note: its code in English, and a word or two in Russian.
    pub(crate) fn note_name(&self, note: Note) -> Rich {
        self.labels().get(&format!("name_{}", note.code()))
    }

    /// The note as a terminal shows it. Its code is for those who read English.
    pub(crate) fn note_line(&self, note: Note) -> Rich {
        match self.labels().language {
            Language::English => Rich::from(note.code()) + ": " + self.note_text(note),
            Language::Russian => self.note_text(note),
        }
    }

    fn footnotes_with(&self, of_note: impl Fn(Note) -> Footnote) -> Vec<Footnote> {
        let side = |side: Phase| Footnote {
            lead: Lead::Sign(side.prime()),
            text: self.labels().get(side.name()).capitalised() + ".",
        };
        Phase::SIDES
            .into_iter()
            .map(side)
            .chain(
                ["past_saturation"]
                    .into_iter()
                    .chain(FixedPoint::ALL.map(FixedPoint::label))
                    .map(|key| Footnote {
                        lead: Lead::Next,
                        text: self.labels().get(key),
                    }),
            )
            .chain(Notes::ALL.iter().map(of_note))
            .collect()
    }

    /// What the uncertainties of these columns mean, and which have none.
    pub(super) fn uncertainty_notes(&self, measures: &[Measure]) -> Vec<Rich> {
        if self.fluid.solution().is_some() {
            return vec![self.origin_of_uncertainties()];
        }
        let (rated, unrated): (Vec<&Measure>, Vec<&Measure>) =
            measures.iter().partition(|measure| self.is_rated(measure));
        let words = self.fluid.sources().uncertainty.words.as_ref();
        let meaning = words.filter(|_| !rated.is_empty()).map(|[meaning, _]| {
            if self.is_at_nodes {
                self.at_nodes()
            } else {
                self.words(meaning)
            }
        });
        // Saturation rows among single-phase ones may have what those lack.
        let (rated_at_saturation, never_rated) = unrated.into_iter().partition(|measure| {
            measure.side.is_none()
                && !measure.property.is_argument()
                && self
                    .fluid
                    .has_uncertainty(measure.property, Some(Phase::SaturatedLiquid))
        });
        let lack = |label: &str, measures: Vec<&Measure>| {
            let mut symbols: Vec<Rich> = measures.into_iter().map(Measure::symbol).collect();
            symbols.dedup();
            (!symbols.is_empty()).then(|| {
                self.labels()
                    .fill(label, &[("symbols", Rich::join(symbols, ", "))])
            })
        };
        // A standard was read whole, so what it lacks is known. Of other sources only parts were seen.
        let [never, off_line] = if self.fluid.sources().uncertainty.follows_a_standard {
            ["no_uncertainty", "no_single_phase_uncertainty"]
        } else {
            ["no_figure", "no_single_phase_figure"]
        };
        [
            meaning,
            lack(never, never_rated),
            lack(off_line, rated_at_saturation),
        ]
        .into_iter()
        .flatten()
        .collect()
    }

    /// What uncertainties mean that are not interpolated.
    pub(super) fn at_nodes(&self) -> Rich {
        match &self.fluid.sources().uncertainty.at_nodes {
            Some(text) => self.words(text),
            None => self.labels().get("at_nodes"),
        }
    }

    pub(super) fn is_rated(&self, measure: &Measure) -> bool {
        let is_stated = |property| self.fluid.has_uncertainty(property, measure.side);
        match (measure.property, ingredients(measure.property)) {
            _ if self.fluid.solution().is_some() => self.propagation.has_arguments(),
            (Property::Temperature, _) if measure.side.is_some() => {
                self.propagation.propagates && is_stated(Property::Pressure)
            }
            (Property::Temperature | Property::Pressure | Property::Quality, _)
                if measure.side.is_none() =>
            {
                is_stated(Property::Density)
            }
            (property, []) => is_stated(property),
            (_, parts) => {
                self.propagation.propagates && parts.iter().all(|(part, _)| is_stated(*part))
            }
        }
    }
}
