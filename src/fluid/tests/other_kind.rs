//! The least kind of equation behind the boundary: an ideal gas, with no critical point and no saturation.

use super::*;
use crate::formula::Formula;
use crate::model::{Constants, Model, Solver};
use crate::quantity::Phase;
use crate::state::{Inputs, Note};

/// In kJ/(kg·K).
const R: f64 = 0.287;

struct IdealGas;

impl Model for IdealGas {
    fn constants(&self) -> Constants {
        Constants {
            molar_mass: 8.314 / R,
            gas_constant: R,
            temperatures: [200.0, 400.0],
            max_pressure: 1.0,
            max_density: 20.0,
            stated_range: ([200.0, 400.0], 1.0),
            ..Constants::default()
        }
    }

    fn formulas(&self) -> Vec<Formula> {
        Vec::new()
    }

    fn solver(&self) -> Box<dyn Solver + '_> {
        Box::new(Self)
    }

    fn extrapolated(&self, inputs: &[Inputs]) -> Vec<State> {
        let state = |one: &Inputs| state(one.pair, one.values);
        inputs.iter().map(state).collect()
    }

    fn has_uncertainty(&self, _: Property, _: Option<Phase>) -> bool {
        false
    }
}

/// It serves T with p alone, and gives only the density.
fn state(pair: Pair, [t, p]: [f64; 2]) -> State {
    let rho = 1e3 * p / (R * t);
    match pair {
        Pair::TemperaturePressure => State::blank(Phase::Gas, Note::NoTransport, [t, p, rho]),
        _ => State::blank(Phase::Gas, Note::NoSolution, [f64::NAN; 3]),
    }
}

impl Solver for IdealGas {
    fn solve(
        &mut self,
        pair: Pair,
        points: &[[f64; 2]],
        _: &[Option<(Property, f64)>],
        emit: &mut dyn FnMut(&[State]),
    ) {
        for point in points {
            emit(&[state(pair, *point)]);
        }
    }
}

impl Fluid {
    pub(crate) fn ideal_gas() -> Self {
        Self::new(IdealGas, STANDARDS[0].sources().clone(), Vec::new())
    }
}

#[test]
fn verify_does_not_pass_an_audit_that_was_not_made() {
    let fluids = [Fluid::ideal_gas(), STANDARDS[1].clone()];
    let verification = crate::verify::Verification::new(&fluids).unwrap();
    let html = verification.html(crate::Language::English).unwrap();
    assert_eq!(html.matches("not audited").count(), 1);
    assert_eq!(html.matches("all met").count(), 1);
}

#[test]
fn the_jobs_need_no_critical_point() {
    use crate::check::{Check, Options};
    use crate::point::{Answer, Query};

    let fluid = Fluid::ideal_gas();
    let by_t = Query::default().with(Property::Temperature, "300");
    let refusal = Answer::new(&fluid, &by_t).err().unwrap();
    assert!(
        refusal.problems()[0]
            .message()
            .contains("no saturation line")
    );
    let answer = Answer::new(&fluid, &by_t.with(Property::Pressure, "0.1")).unwrap();
    assert!(
        answer
            .html(crate::Language::English)
            .unwrap()
            .contains("1.16")
    );

    let options = Options {
        is_to_last_digit: true,
        ..Options::default()
    };
    let table = "T, K;p, MPa;rho, kg/m3\n300;0.1;1.161\n300;0.2;2.423\n";
    let check = Check::from_bytes(&fluid, "air.csv", table, &options).unwrap();
    assert_eq!((check.ledger().judged, check.disagreeing()), (2, 1));
}
