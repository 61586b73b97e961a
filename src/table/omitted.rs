//! The columns that a printed table leaves out, since they would hold nothing but dashes.

use super::notes::Relevance;
use super::samples::{Sample, Samples};
use super::{Monitor, Presenter};
use crate::document::Rich;
use crate::error::Result;
use crate::quantity::Property;
use crate::spec::TableSpec;
use crate::state::{Note, Notes};

#[derive(Clone, Copy, Default)]
pub(crate) struct Omitted {
    /// A bit for each [`Property`].
    properties: u64,
    /// The notes that have arisen, some of which are the reason.
    notes: Notes,
}

fn bit(property: Property) -> u64 {
    1 << property.index()
}

impl Omitted {
    /// Evaluates the table. If it has no values at all, its dashes are what it has to say, and they stay.
    pub(super) fn find(presenter: Presenter<'_>, spec: &TableSpec) -> Result<Self> {
        let given = spec.kind.given();
        let mut listed = spec.listed_properties();
        listed.retain(|property| !given.contains(property));
        let plain = Presenter {
            propagation: Default::default(),
            ..presenter
        };
        let (monitor, relevance) = (Monitor::default(), Relevance::new(&listed, spec.show));
        let add = |filled: &mut u64, sample: Sample<'_>| {
            for property in listed
                .iter()
                .filter(|own| !sample.state.get(**own).is_nan())
            {
                *filled |= bit(*property);
            }
        };
        let mut filled = 0;
        Samples::new(plain, spec, relevance, &monitor).stream(|| 0, add, &mut |piece| {
            filled |= piece;
            Ok(())
        })?;
        let all = listed
            .into_iter()
            .fold(0, |all, property| all | bit(property));
        Ok(Self {
            properties: if filled == 0 { 0 } else { all & !filled },
            notes: monitor.arisen(),
        })
    }

    pub(super) fn contains(&self, property: Property) -> bool {
        self.properties & bit(property) != 0
    }

    /// The notes that explain the omission, and so stand under the table in place of marks on its rows.
    pub(super) fn reasons(&self) -> Notes {
        let has_transport = Property::all().any(|own| own.is_transport() && self.contains(own));
        let mut reasons = Notes::default();
        for note in [Note::NoTransport, Note::InvalidTransport] {
            if has_transport && self.notes.contains(note) {
                reasons.insert(note);
            }
        }
        reasons
    }
}

impl Presenter<'_> {
    /// Which columns are left out, and why.
    pub(super) fn omission_note(&self) -> Option<Rich> {
        let omitted = Property::all().filter(|property| self.omitted.contains(*property));
        let symbols = Rich::join(omitted.map(|own| self.measure(own, None).symbol()), ", ");
        let mut reasons =
            self.reasons_for_absence(|own| own.is_transport() && self.omitted.contains(own));
        if reasons.is_empty() {
            reasons.extend(
                self.omitted
                    .reasons()
                    .iter()
                    .map(|note| self.note_text(note)),
            );
        }
        (!symbols.is_empty()).then(|| {
            let statement = self
                .labels()
                .fill("omitted_columns", &[("symbols", symbols)]);
            Rich::join([statement].into_iter().chain(reasons), " ")
        })
    }
}
