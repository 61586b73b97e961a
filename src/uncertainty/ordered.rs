//! Uncertainty as authors state it: figures for regions, of which the first that names a property decides.

use super::steps::{add_table, columns, rated_properties};
use super::{Figures, NONE, figures, or, slot};
use crate::calculation::{Calculation, PHASES, phase_code};
use crate::fluid_file::{self as file, Region, all_of, between};
use crate::quantity::{Phase, Property};
use crate::state::State;

/// In percent. Past it, a density's uncertainty is no longer in proportion to that of the pressure.
pub(super) const MOST_SCALED: f64 = 10.0;
/// Past this ∂ln ρ/∂ln p, c_p and λ are on their way to infinity, and no figure for them can hold.
pub(super) const SOFTNESS_AT_POINT: f64 = 20.0;

pub(super) struct Ordered {
    rules: Vec<PreparedRegion>,
    critical_rules: Vec<PreparedRegion>,
}

/// A region of the file, with its phases as bits and its figures by slot.
struct PreparedRegion {
    /// A bit for each [`Phase`] in which it holds.
    phases: u8,
    /// The least and greatest T, p and ρ.
    bounds: [[f64; 2]; 3],
    figures: Figures,
    rho_by_pressure: Option<f64>,
}

impl PreparedRegion {
    fn new(rule: &file::RegionFigures) -> Self {
        let named = rule.phases.iter().flat_map(|region| phases(*region));
        Self {
            phases: named
                .map(|phase| bit(*phase))
                .reduce(|all, own| all | own)
                .unwrap_or(u8::MAX),
            bounds: rule
                .zone()
                .bounds()
                .map(|bounds| bounds.unwrap_or([0.0, f64::MAX])),
            figures: figures(&rule.percent, |figure| *figure),
            rho_by_pressure: rule.rho_by_pressure,
        }
    }

    #[inline(always)]
    fn has_phase(&self, phase: Phase) -> bool {
        self.phases & bit(phase) != 0
    }

    /// Every state of a grid asks this of every rule, so it stops at the first bound that fails.
    #[inline(always)]
    fn holds(&self, phase: Phase, place: [f64; 3]) -> bool {
        let is_within = |(value, [low, high]): (f64, [f64; 2])| low <= value && value <= high;
        self.has_phase(phase) && place.into_iter().zip(self.bounds).all(is_within)
    }

    /// Its figures, with that of the density scaled from the pressure's. A `rho` of its own is then the least.
    #[inline(never)]
    fn scaled(&self, of_pressure: f64, state: &State) -> Figures {
        let mut figures = self.figures;
        let own = &mut figures[slot(Property::Density)];
        let scaled = of_pressure * softness(state);
        // A saturated density is not found from a pressure, so that of the pressure says nothing of it.
        *own = if state.phase.is_saturated() || scaled > MOST_SCALED {
            f64::NAN
        } else {
            scaled.max(*own)
        };
        figures
    }
}

#[inline(always)]
fn bit(phase: Phase) -> u8 {
    1 << phase as u8
}

/// ∂ln ρ/∂ln p.
fn softness(state: &State) -> f64 {
    state.p() * state.get(Property::IsothermalCompressibility)
}

/// A saturated phase is the edge of its region.
fn phases(region: Region) -> &'static [Phase] {
    match region {
        Region::Liquid => &[Phase::Liquid, Phase::SaturatedLiquid],
        Region::Gas => &[Phase::Gas, Phase::SaturatedVapour],
        Region::Supercritical => &[Phase::Supercritical],
        Region::SaturatedLiquid => &[Phase::SaturatedLiquid],
        Region::SaturatedVapour => &[Phase::SaturatedVapour],
    }
}

impl Ordered {
    pub(super) fn new(
        rules: &[file::RegionFigures],
        critical_rules: &[file::RegionFigures],
    ) -> Self {
        Self {
            rules: rules.iter().map(PreparedRegion::new).collect(),
            critical_rules: critical_rules.iter().map(PreparedRegion::new).collect(),
        }
    }

    #[inline(always)]
    pub(super) fn at(&self, state: &State, is_critical: bool) -> Figures {
        let rules = if is_critical {
            &self.critical_rules
        } else {
            &self.rules
        };
        let (place, mut found) = (state.place(), NONE);
        for rule in rules {
            if rule.holds(state.phase, place) {
                found = match rule.rho_by_pressure {
                    Some(of_pressure) => or(&found, &rule.scaled(of_pressure, state)),
                    None => or(&found, &rule.figures),
                };
            }
        }
        if is_critical && softness(state) > SOFTNESS_AT_POINT {
            return self.at_critical_point(&found);
        }
        found
    }

    /// What is left of `found` very near the point: the figure of p_s, and a density's that has grown with it.
    #[inline(never)]
    fn at_critical_point(&self, found: &Figures) -> Figures {
        let mut kept = NONE;
        kept[slot(Property::Pressure)] = found[slot(Property::Pressure)];
        let mut rules = self.critical_rules.iter();
        if rules.any(|rule| rule.rho_by_pressure.is_some()) {
            kept[slot(Property::Density)] = found[slot(Property::Density)];
        }
        kept
    }

    pub(super) fn coverage(&self, side: Option<Phase>) -> Figures {
        let applies = |rule: &&PreparedRegion| {
            let is_wanted =
                |phase: &Phase| side.map_or(!phase.is_saturated(), |side| side == *phase);
            Phase::all()
                .filter(is_wanted)
                .any(|own| rule.has_phase(own))
        };
        let mut covered = NONE;
        let all = self.rules.iter().chain(&self.critical_rules);
        for rule in all.filter(applies) {
            covered = or(&covered, &rule.figures);
            if let (Some(figure), None) = (rule.rho_by_pressure, side) {
                covered[slot(Property::Density)] = figure;
            }
        }
        covered
    }
}

impl PreparedRegion {
    /// [`holds`](Self::holds) as a condition of a workbook's steps.
    fn as_condition(&self, is_critical: bool) -> String {
        let mut all = vec![format!("is(is_critical, {})", u8::from(is_critical))];
        if self.phases != u8::MAX {
            let own = PHASES.into_iter().filter(|phase| self.has_phase(*phase));
            let own: Vec<String> = own
                .map(|phase| format!("is(phase, {})", phase_code(phase)))
                .collect();
            all.push(format!("any({})", own.join(", ")));
        }
        let bounds = ["T", "p", "rho"].into_iter().zip(self.bounds);
        let bounds = bounds.filter(|(_, own)| *own != [0.0, f64::MAX]);
        all.extend(bounds.map(|(name, own)| between(name, own)));
        all_of(&all)
    }

    /// Its figure for a property as a step gives it, if it has one. It stands in `row` of the table `rules`.
    fn figure(&self, name: &str, row: usize) -> Option<String> {
        let is_stated = columns(&[self.figures]).iter().any(|(own, _)| *own == name);
        let own = is_stated.then(|| format!("at(rules_{name}, {row})"));
        let Some(of_pressure) = self
            .rho_by_pressure
            .filter(|_| name == Property::Density.name())
        else {
            return own;
        };
        let (scaled, least) = (
            format!("{of_pressure:?} * softness"),
            own.as_deref().unwrap_or("0"),
        );
        Some(format!(
            "if(any(side > 0, {scaled} > {MOST_SCALED}), none, max({scaled}, {least}))"
        ))
    }
}

impl Ordered {
    /// [`at`](Self::at) as steps: one for each rule, and one for each property.
    pub(super) fn add_steps(&self, calculation: &mut Calculation) {
        /// So many are tried in one step, which keeps it short however many a file has.
        const RULES_IN_STEP: usize = 20;
        let rules: Vec<&PreparedRegion> = self.rules.iter().chain(&self.critical_rules).collect();
        for (rule, row) in rules.iter().zip(1..) {
            calculation.steps(&format!(
                "rule_{row} = {}",
                rule.as_condition(row > self.rules.len())
            ));
        }
        let figures: Vec<Figures> = rules.iter().map(|rule| rule.figures).collect();
        add_table(calculation, "rules", &figures);
        calculation.steps(&format!(
            "is_at_point = all(is_critical, softness > {SOFTNESS_AT_POINT})"
        ));
        for property in rated_properties() {
            let name = property.name();
            let tried = |(rule, row): (&&PreparedRegion, usize)| {
                Some(format!("if(rule_{row}, {}, none)", rule.figure(name, row)?))
            };
            let tried: Vec<String> = rules.iter().zip(1..).filter_map(tried).collect();
            let mut earlier = String::new();
            for some in tried.chunks(RULES_IN_STEP) {
                let found = format!("first({earlier}{})", some.join(", "));
                calculation.steps(
                    &if self.at_critical_point(&[1.0; _])[slot(property)].is_nan() {
                        format!("u_{name} = if(is_at_point, none, {found})")
                    } else {
                        format!("u_{name} = {found}")
                    },
                );
                earlier = format!("u_{name}, ");
            }
        }
    }
}
