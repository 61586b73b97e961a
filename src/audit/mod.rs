//! The conditions that section 3.1 of GOST R 8.947 sets for an equation of state.
//!
//! The standard names the conditions and no bounds for them; the bounds here are the program's.

mod ideal_curves;
mod slips;

use crate::helmholtz::{Helmholtz, geometric_steps};
use crate::lanes::{LANES, Lanes};
use crate::model::Model;
use crate::quantity::Property::{self, Density, Temperature};
use crate::state::{Note, State};

pub(crate) use ideal_curves::IdealCurve;
pub(crate) use slips::warnings;

/// Temperatures on the saturation line.
const ON_LINE: usize = 48;
/// The shares of T_c between which the diameter is to be straight.
const DIAMETER: [f64; 2] = [0.85, 0.99];

/// A condition that an equation of state should meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Condition {
    /// The equation's critical temperature differs from the stated one by so many percent.
    CriticalTemperature,
    /// Likewise its critical pressure.
    CriticalPressure,
    /// Likewise its critical density.
    CriticalDensity,
    /// The Gibbs energies of the saturated phases differ by at most so many percent of RT.
    Maxwell,
    /// So many percent of the states tried have no stable solution with c_p ≥ c_v > 0.
    HeatCapacities,
    /// Near the critical point, the mean of ρ′ and ρ″ leaves a straight line by so many percent of ρ_c.
    Diameter,
    /// So many percent of the steps tried lower ρ with p, or lower p_s or ρ″ with T.
    Derivatives,
    /// So many percent of the four ideal curves are missing or misshapen.
    IdealCurves,
}

/// How well an equation meets one condition.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// Which it is.
    pub condition: Condition,
    /// In percent, as the condition says.
    pub figure: f64,
    /// The most that meets it.
    pub bound: f64,
}

impl Finding {
    /// Whether the figure is within its bound.
    pub fn is_met(&self) -> bool {
        self.figure.abs() <= self.bound
    }

    /// Whether the equation is at fault within its range. The ideal curves lie mostly beyond it.
    pub fn is_failure(&self) -> bool {
        !self.is_met() && self.condition.can_fail()
    }
}

impl Condition {
    /// With this figure, and the program's bound for it.
    fn found(self, figure: f64) -> Finding {
        let bound = match self {
            Self::CriticalTemperature => 0.5,
            Self::CriticalPressure => 3.0,
            Self::CriticalDensity => 10.0,
            Self::Maxwell => 1e-6,
            Self::Diameter => 5.0,
            Self::HeatCapacities | Self::Derivatives | Self::IdealCurves => 0.0,
        };
        Finding {
            condition: self,
            figure,
            bound,
        }
    }

    pub(crate) fn can_fail(self) -> bool {
        self != Self::IdealCurves
    }

    pub(crate) fn label(self) -> &'static str {
        match self {
            Self::CriticalTemperature => "audit_critical_temperature",
            Self::CriticalPressure => "audit_critical_pressure",
            Self::CriticalDensity => "audit_critical_density",
            Self::Maxwell => "audit_maxwell",
            Self::HeatCapacities => "audit_heat_capacities",
            Self::Diameter => "audit_diameter",
            Self::Derivatives => "audit_derivatives",
            Self::IdealCurves => "audit_ideal_curves",
        }
    }
}

/// Every condition.
pub(crate) fn audit(fluid: &Helmholtz) -> Vec<Finding> {
    if fluid.file.has_saturation() {
        return [of_shape(fluid), of_states(fluid)].concat();
    }
    // The critical point and the saturation line are then outside the range, and are not the substance's own.
    let mut findings = of_states(fluid);
    findings.retain(|finding| finding.condition != Condition::Maxwell);
    findings
}

/// The critical point and the diameter, which are quick and change smoothly with the coefficients.
pub(crate) fn of_shape(fluid: &Helmholtz) -> Vec<Finding> {
    let mut findings = critical_point(fluid).to_vec();
    findings.push(Condition::Diameter.found(bend_of_diameter(fluid)));
    findings
}

/// The conditions that are tried on many states.
pub(crate) fn of_states(fluid: &Helmholtz) -> Vec<Finding> {
    const PRESSURES: usize = 40;
    let states = sample_states(fluid, 80, PRESSURES);
    let line = saturation_line(fluid, fluid.saturation_temperatures);
    let unstable = states
        .iter()
        .chain(line.as_flattened())
        .map(|state| state.notes.contains(Note::NoSolution));
    let steps = states
        .chunks(PRESSURES)
        .flat_map(|isotherm| isotherm.windows(2));
    let on_isotherms = steps.map(|pair| falls(&pair[0], &pair[1], Density));
    let on_line = line.windows(2).map(|pair| {
        [Density, Property::Pressure]
            .into_iter()
            .any(|property| falls(&pair[0][1], &pair[1][1], property))
    });
    let misshapen = IdealCurve::ALL.map(|curve| !is_one_arch(&fluid.ideal_curve(curve)));
    let gibbs_gap = line
        .iter()
        .map(|phases| gibbs_gap(fluid, phases))
        .fold(0.0, f64::max);
    vec![
        Condition::Maxwell.found(100.0 * gibbs_gap),
        Condition::HeatCapacities.found(percent_true(unstable)),
        Condition::Derivatives.found(percent_true(on_isotherms.chain(on_line))),
        Condition::IdealCurves.found(percent_true(misshapen.into_iter())),
    ]
}

fn falls(before: &State, after: &State, property: Property) -> bool {
    after.get(property) < before.get(property)
}

/// As a share of RT.
fn gibbs_gap(fluid: &Helmholtz, [liquid, vapour]: &[State; 2]) -> f64 {
    let gap = liquid.get(Property::GibbsEnergy) - vapour.get(Property::GibbsEnergy);
    gap.abs() / (fluid.engine.gas_constant * liquid.t())
}

fn critical_point(fluid: &Helmholtz) -> [Finding; 3] {
    let (engine, stated) = (&fluid.engine, &fluid.file.critical);
    let excess = |own: f64, stated: f64| 100.0 * (own / stated - 1.0);
    let density = excess(engine.critical_density(), fluid.file.critical_density());
    [
        Condition::CriticalTemperature
            .found(excess(engine.critical_temperature(), stated.temperature)),
        Condition::CriticalPressure.found(excess(engine.critical_pressure(), stated.pressure)),
        Condition::CriticalDensity.found(density),
    ]
}

fn percent_true(all: impl Iterator<Item = bool>) -> f64 {
    let (count, total) = all.fold((0.0, 0.0), |(count, total), is_true| {
        (count + f64::from(is_true), total + 1.0)
    });
    100.0 * count / total
}

/// Isotherms across the range, each at rising pressures.
fn sample_states(fluid: &Helmholtz, temperatures: usize, pressures: usize) -> Vec<State> {
    let highest = fluid.file.range.max_pressure;
    let p = |step: usize| highest * libm::pow(step as f64 / pressures as f64, 4.0);
    let points: Vec<[f64; 2]> = geometric_steps(fluid.file.range.temperature, temperatures)
        .flat_map(|t| (1..=pressures).map(move |step| [t, p(step)]))
        .collect();
    fluid.at_sparse_pressures(&points)
}

fn saturation_line(fluid: &Helmholtz, [coldest, warmest]: [f64; 2]) -> Vec<[State; 2]> {
    let temperatures: Vec<f64> = (0..ON_LINE)
        .map(|step| coldest + (warmest - coldest) * step as f64 / ON_LINE as f64)
        .collect();
    let mut line = Vec::new();
    fluid.saturated(Temperature, &temperatures, &mut |phases| line.push(*phases));
    line
}

/// The greatest distance of the diameter (ρ′ + ρ″)/2 from its chord. The fluid's range may end below these
/// temperatures, so the engine is asked directly.
fn bend_of_diameter(fluid: &Helmholtz) -> f64 {
    let critical = fluid.engine.critical_temperature();
    let [low, high] =
        DIAMETER.map(|share| (share * critical).max(fluid.saturation_temperatures[0]));
    let shares: [f64; _] = std::array::from_fn(|lane| lane as f64 / (LANES - 1) as f64);
    let [liquid, vapour] = fluid
        .engine
        .isotherms(low + (high - low) * Lanes(shares))
        .saturated_densities();
    let mean = ((liquid + vapour) * 0.5).0;
    let distances = mean
        .iter()
        .zip(shares)
        .map(|(own, share)| (own - mean[0] - share * (mean[mean.len() - 1] - mean[0])).abs());
    100.0 * distances.fold(0.0, f64::max) * fluid.engine.reducing_density
        / fluid.engine.critical_density()
}

/// Whether, as the density rises, the curve's pressure rises and then at most falls.
fn is_one_arch(curve: &[[f64; 2]]) -> bool {
    const LEAST_POINTS: usize = 20;
    let rises: Vec<bool> = curve
        .windows(2)
        .map(|pair| pair[1][1] > pair[0][1])
        .collect();
    curve.len() >= LEAST_POINTS
        && rises[0]
        && rises.windows(2).filter(|pair| pair[0] != pair[1]).count() <= 1
}
