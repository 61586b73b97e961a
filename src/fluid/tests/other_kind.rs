//! A second kind of equation behind the boundary: a blend of ideal gases, with no critical point and no saturation.

use super::*;
use crate::formula::Formula;
use crate::model::{Constants, Model, Solver};
use crate::quantity::Phase;
use crate::state::{Inputs, Note};

/// In kJ/(kg·K). The composition is the share by which the gas constant exceeds it.
const R: f64 = 0.287;

struct IdealBlend;

impl Model for IdealBlend {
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
        let state = |one: &Inputs| state(one.pair, one.values, one.composition);
        inputs.iter().map(state).collect()
    }

    fn has_uncertainty(&self, _: Property, _: Option<Phase>) -> bool {
        false
    }
}

/// It serves T with p alone, and gives only the density.
fn state(pair: Pair, [t, p]: [f64; 2], composition: Option<f64>) -> State {
    let rho = 1e3 * p / (R * (1.0 + composition.unwrap_or(0.0)) * t);
    match pair {
        Pair::TemperaturePressure => State::blank(Phase::Gas, Note::NoTransport, [t, p, rho]),
        _ => State::blank(Phase::Gas, Note::NoSolution, [f64::NAN; 3]),
    }
}

impl Solver for IdealBlend {
    fn solve(
        &mut self,
        pair: Pair,
        points: &[[f64; 2]],
        compositions: &[Option<f64>],
        emit: &mut dyn FnMut(&[State]),
    ) {
        for (index, point) in points.iter().enumerate() {
            let composition = compositions.get(index).copied().flatten();
            emit(&[state(pair, *point, composition)]);
        }
    }
}

impl Fluid {
    pub(crate) fn ideal_blend() -> Self {
        Self::new(IdealBlend, STANDARDS[0].sources().clone(), Vec::new())
    }
}

#[test]
fn a_composition_reaches_the_model_with_its_own_state() {
    let given = [(300.0, None), (900.0, Some(0.5)), (300.0, Some(1.0))];
    let inputs = given.map(|(t, composition)| Inputs {
        composition,
        ..Pair::TemperaturePressure.with([t, 0.1])
    });
    let found = Fluid::ideal_blend().evaluator().all(&inputs);
    let volume = |index: usize| found[index].outcome().first().get(Property::SpecificVolume);
    assert_close(volume(0), R * 300.0 / 100.0, 1e-12);
    assert!(found[1].outcome().states().is_err());
    assert_close(volume(2), 2.0 * R * 300.0 / 100.0, 1e-12);
}

#[test]
fn verify_does_not_pass_an_audit_that_was_not_made() {
    let fluids = [Fluid::ideal_blend(), STANDARDS[1].clone()];
    let verification = crate::verify::Verification::new(&fluids).unwrap();
    let html = verification.html(crate::Language::English).unwrap();
    assert_eq!(html.matches("not audited").count(), 1);
    assert_eq!(html.matches("all met").count(), 1);
}

#[test]
fn the_jobs_need_no_critical_point() {
    use crate::check::{Check, Options};
    use crate::point::{Answer, Query};

    let fluid = Fluid::ideal_blend();
    let by_t = Query::default().with(Property::Temperature, "300");
    let refusal = Answer::new(&fluid, &by_t).err().unwrap();
    assert!(refusal.problems()[0].help().contains("no saturation line"));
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
