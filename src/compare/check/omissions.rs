//! The points of a calibration that have a state and no reading. An instrument that gave none has not conformed there.

use super::caveat::{Caveat, Kind};
use super::{Criterion, Tally, messages};
use crate::input::data::{Entry, Given, Outline, Role};
use crate::quantity::Property;

/// Those of one property on one sheet.
struct Omission {
    sheet: Option<String>,
    property: Property,
    count: usize,
    /// An input of the first such point.
    first: Given,
}

#[derive(Default)]
pub(super) struct Omissions(Vec<Omission>);

impl Omissions {
    /// A reading that is repeated in several columns is missing only if all of them lack it.
    pub(super) fn add_row(
        &mut self,
        entry: &Entry<'_>,
        outline: &Outline,
        tallies: &[Tally],
        criterion: &Criterion,
    ) {
        let Some(first) = entry.inputs.given().next() else {
            return;
        };
        let property_of = |series: usize| tallies[series].series.property;
        let mut lacking: Vec<Property> = Vec::new();
        for (series, _) in &entry.missing {
            let property = property_of(*series);
            let is_read = entry
                .readings
                .iter()
                .any(|reading| property_of(reading.series) == property);
            if !is_read && !lacking.contains(&property) && has_limit(property, outline, criterion) {
                lacking.push(property);
                self.count(&outline.sheet, property, *first);
            }
        }
    }

    fn count(&mut self, sheet: &Option<String>, property: Property, first: Given) {
        let is_its = |known: &&mut Omission| known.sheet == *sheet && known.property == property;
        match self.0.iter_mut().find(is_its) {
            Some(known) => known.count += 1,
            None => self.0.push(Omission {
                sheet: sheet.clone(),
                property,
                count: 1,
                first,
            }),
        }
    }

    pub(super) fn caveats(self) -> impl Iterator<Item = Caveat> {
        self.0.into_iter().map(|own| Caveat {
            kind: Kind::Omission,
            sheet: own.sheet,
            message: messages::unread_points(
                own.property,
                own.count,
                own.first.property,
                own.first.number.value,
                own.first.unit,
            ),
            setting: None,
        })
    }
}

fn has_limit(property: Property, outline: &Outline, criterion: &Criterion) -> bool {
    let mut roles = outline.columns.iter().map(|field| field.role);
    criterion.limits.of(property).is_some() || roles.any(|role| role == Role::Limit(property))
}
