//! The columns of the working sheets that the user's sheets show.

use super::lists::{Lists, Sentences};
use crate::calculation::{Calculation, PHASES, note_step};
use crate::quantity::Property;
use crate::state::{Note, Notes};
use crate::workbook::{Address, Area, Expr, Function, Workbook};

const DASH: &str = "—";

/// The eight properties, and then T and p, which are shown on the saturation line.
pub(super) fn shown_properties() -> impl Iterator<Item = Property> {
    Property::STANDARD.into_iter().chain(Property::ARGUMENTS)
}

/// How its defined names end. T and p of saturation must be told from the inputs.
pub(super) fn result_name(property: Property) -> String {
    let suffix = if property.is_argument() { "_s" } else { "" };
    format!("{}{suffix}", property.name())
}

/// Whether the working sheets hold its uncertainty in its own unit, as CSV does, and not in percent.
pub(super) fn is_absolute(property: Property) -> bool {
    matches!(property, Property::Enthalpy | Property::Temperature)
}

/// The value, or a dash where it has none.
pub(super) fn or_dash(value: Expr) -> Expr {
    value.or_on_error(DASH)
}

pub(super) struct Outputs {
    pub status: Address,
    /// None for a solution.
    side: Option<Address>,
    phase: Address,
    phase_names: Area,
    /// Each with its uncertainty, if the fluid has any of it.
    values: Vec<(Property, Address, Option<Address>)>,
    /// Those that the fluid can have, each with the column that is 1 where it holds.
    pub notes: Vec<(Note, Address)>,
    /// The text of every note, in the order of [`Notes::ALL`].
    note_texts: Area,
}

impl Outputs {
    pub(super) fn of(
        calculation: &Calculation,
        properties: impl Iterator<Item = Property>,
        book: &mut Workbook,
        lists: &mut Lists<'_>,
    ) -> Self {
        let presenter = lists.presenter;
        let column = |name: &str| calculation.address(name).expect("every model defines it");
        let of_property = |property: Property| {
            let uncertainty = calculation.address(&format!("u_{}", property.name()));
            (property, column(property.name()), uncertainty)
        };
        let of_note = |note: Note| Some((note, calculation.address(&note_step(note))?));
        Self {
            status: column("status"),
            side: calculation.address("side"),
            phase: column("phase"),
            phase_names: lists.words(
                book,
                PHASES.map(|phase| presenter.labels().get(phase.name())),
            ),
            values: properties.map(of_property).collect(),
            notes: Notes::ALL.iter().filter_map(of_note).collect(),
            note_texts: lists.words(
                book,
                Notes::ALL.iter().map(|note| presenter.note_text(note)),
            ),
        }
    }

    fn columns(&self, property: Property) -> (Address, Option<Address>) {
        let found = self.values.iter().find(|(own, ..)| *own == property);
        let (_, value, uncertainty) = found.expect("only what is shown is asked for");
        (*value, *uncertainty)
    }

    /// In the base unit; an error where there is none.
    pub(super) fn value(&self, property: Property, row: u32) -> Expr {
        Expr::from(self.columns(property).0.in_row(row)) + 0.0
    }

    /// As [`is_absolute`] says; an error where there is none.
    pub(super) fn uncertainty(&self, property: Property, row: u32) -> Expr {
        match self.columns(property) {
            // A value that the state lacks has no uncertainty either.
            (value, Some(own)) => Expr::from(own.in_row(row)) + Expr::from(value.in_row(row)) * 0.0,
            (_, None) => Function::Na.of([]),
        }
    }

    /// `shown` where the row has values, and otherwise empty. T and p are shown only on the saturation line.
    pub(super) fn where_shown(&self, property: Property, status: Address, shown: Expr) -> Expr {
        let own = match self.side.filter(|_| property.is_argument()) {
            Some(side) => Expr::from(side.in_row(status.fixed_row()))
                .exceeds(0.0)
                .then(or_dash(shown), Expr::empty()),
            None => or_dash(shown),
        };
        Expr::from(status).equals(0.0).then(own, Expr::empty())
    }

    /// The phase, or the sentence that says why there are no values.
    pub(super) fn phase_or_refusal(&self, status: Address, sentences: &Sentences) -> Expr {
        let phase = Expr::from(self.phase_names).item(self.phase.in_row(status.fixed_row()));
        let words = Expr::from(status)
            .equals(0.0)
            .then(phase, Expr::from(sentences.list).item(status));
        Expr::from(status).holds_number().then(words, Expr::empty())
    }

    pub(super) fn note_text(&self, note: Note) -> Address {
        self.note_texts.cell(note as u32, 0)
    }
}

/// The texts whose cell is 1, one after another.
pub(super) fn those_that_hold(texts: impl IntoIterator<Item = (Address, Expr)>) -> Expr {
    let each = texts
        .into_iter()
        .map(|(holds, text)| Expr::from(holds).equals(1.0).then(text, Expr::empty()));
    let joined = each.reduce(Expr::join).unwrap_or_else(Expr::empty);
    Function::Trim.of([joined])
}
