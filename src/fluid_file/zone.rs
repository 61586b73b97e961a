//! A box of states, by which a fluid file bounds a region.

use serde::Deserialize;

use super::validate::Check;
use crate::lanes::{Lanes, Mask};

/// The least and greatest T, p and ρ. One that is left out bounds nothing.
#[derive(Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Zone {
    pub temperature: Option<[f64; 2]>,
    pub pressure: Option<[f64; 2]>,
    pub density: Option<[f64; 2]>,
}

impl Zone {
    /// `place` is T, p and ρ.
    #[inline(always)]
    pub(crate) fn holds(&self, place: [f64; 3]) -> bool {
        self.holds_in_lanes(place.map(|value| Lanes([value])))
            .has(0)
    }

    #[inline(always)]
    pub(crate) fn holds_in_lanes<const N: usize>(&self, place: [Lanes<N>; 3]) -> Mask<N> {
        let mut holds = Mask::ALL;
        for (bounds, value) in self.bounds().into_iter().zip(place) {
            if let Some([low, high]) = bounds {
                holds = holds & Lanes::splat(low).le(value) & value.le(Lanes::splat(high));
            }
        }
        holds
    }

    /// [`holds`](Self::holds) as a condition of a workbook's steps.
    pub(crate) fn as_condition(&self) -> String {
        let mut conditions = Vec::new();
        for (bounds, name) in self.bounds().into_iter().zip(["T", "p", "rho"]) {
            conditions.extend(bounds.map(|bounds| between(name, bounds)));
        }
        all_of(&conditions)
    }

    #[inline(always)]
    pub(crate) fn bounds(&self) -> [Option<[f64; 2]>; 3] {
        [self.temperature, self.pressure, self.density]
    }
}

/// An upper bound that stands for none is left out, since Excel's numbers end a little sooner than ours.
pub(crate) fn between(name: &str, [low, high]: [f64; 2]) -> String {
    const ENDLESS: f64 = 1e300;
    if high < ENDLESS {
        format!("{name} >= {:?}, {name} <= {high:?}", low.max(0.0))
    } else {
        format!("{name} >= {:?}", low.max(0.0))
    }
}

/// A condition that holds if there are none.
pub(crate) fn all_of(conditions: &[String]) -> String {
    if conditions.is_empty() {
        "1".to_owned()
    } else {
        format!("all({})", conditions.join(", "))
    }
}

impl Check<'_> {
    pub(super) fn zones(&self, key: &str, zones: impl IntoIterator<Item = Zone>) {
        for (check, zone) in self.each(key, zones) {
            for bounds in zone.bounds().iter().flatten() {
                check.axis(bounds);
            }
        }
    }
}
