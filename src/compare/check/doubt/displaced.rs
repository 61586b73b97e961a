//! A number that stands where a value is missing may be that value, typed into the wrong cell.

use std::collections::BTreeMap;

use super::likeness::has_digits;
use crate::compare::check::waiting::{Waiting, WaitingRow};
use crate::input::data::{Aside, Fate};
use crate::input::parse_number;

/// By [`Span::distance`]: about twice the nearest number, and about a third more than it.
const FAR: f64 = 0.34;
const NEAR: f64 = 0.15;
/// A hundred times the nearest number.
const JOINED: f64 = 0.98;

/// The least and the greatest number.
#[derive(Clone, Copy)]
struct Span([f64; 2]);

impl Span {
    /// From 0 within the span to 1 for a number of another order or sign.
    fn distance(self, value: f64) -> f64 {
        let nearest = value.max(self.0[0]).min(self.0[1]);
        (value - nearest).abs() / (value.abs() + nearest.abs()).max(f64::MIN_POSITIVE)
    }
}

fn widen<K: Ord>(spans: &mut BTreeMap<K, Span>, key: K, value: f64) {
    let Span([least, greatest]) = spans.entry(key).or_insert(Span([value; 2]));
    (*least, *greatest) = (least.min(value), greatest.max(value));
}

/// Those of one table.
#[derive(Default)]
pub(super) struct Spans {
    /// Of the values, by their series.
    values: BTreeMap<usize, Span>,
    /// Of the other numbers in rows that lack no value, by their columns.
    others: BTreeMap<u32, Span>,
    has_complete_rows: bool,
}

impl Spans {
    pub(super) fn add(&mut self, waiting: &Waiting) {
        for reading in &waiting.readings {
            widen(&mut self.values, reading.series, reading.value.value);
        }
        for row in waiting.rows() {
            if self.lacking(&row).next().is_none() {
                self.has_complete_rows = true;
                for aside in row.asides {
                    widen(&mut self.others, aside.column, aside.number.value);
                }
            }
        }
    }

    /// The span of each series that has no value in this row, and whether its cell is blank.
    fn lacking(&self, row: &WaitingRow<'_>) -> impl Iterator<Item = (Span, bool)> {
        let missing = row.missing.iter();
        missing.filter_map(|(series, is_blank)| Some((*self.values.get(series)?, *is_blank)))
    }

    /// Whether words such as «758,13 (повтор)» hold a number like a value that their row lacks.
    pub(super) fn may_hold_value(&self, remark: &str, row: &WaitingRow<'_>) -> bool {
        let words = remark.split([' ', '=', '(', ')', ':', '≈', '~', '?']);
        let mut numbers = words
            .filter_map(parse_number)
            .filter(|number| has_digits(*number));
        numbers.any(|number| {
            self.lacking(row)
                .any(|(span, _)| span.distance(number.value) <= NEAR)
        })
    }

    /// Whether the number is more like a value that its row lacks than like its own column.
    pub(super) fn is_displaced(&self, aside: &Aside, row: &WaitingRow<'_>) -> bool {
        let may_be_it = |(span, is_blank): (Span, bool)| {
            let value = aside.number.value;
            let usual = self.others.get(&aside.column);
            let from_own = usual.map_or(f64::INFINITY, |usual| usual.distance(value));
            let from_values = span.distance(value);
            let is_unusual = from_own > FAR && from_values < from_own;
            let is_near = from_values <= NEAR;
            match aside.fate {
                fate if fate.is_gap() => false,
                Fate::Input => {
                    // With a space for a divider, "25 758,13" reads as one number.
                    let is_joined =
                        from_own > JOINED && usual.is_some_and(|usual| value > usual.0[1]);
                    is_blank
                        && usual.is_some()
                        && (is_unusual && is_near || is_joined && row.readings.is_empty())
                }
                // An uncertainty may be stated only for states that lack some value, as that of T_s is.
                Fate::Uncertainty if usual.is_none() => is_near,
                _ if is_near => {
                    is_unusual || has_digits(aside.number) && 2.0 * from_values < from_own
                }
                _ => is_unusual && self.has_complete_rows,
            }
        };
        self.lacking(row).any(may_be_it)
    }
}
