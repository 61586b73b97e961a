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

    fn extrapolated(&self, _: &[Inputs]) -> Vec<State> {
        Vec::new()
    }

    fn has_uncertainty(&self, _: Property, _: Option<Phase>) -> bool {
        false
    }
}

impl Solver for IdealBlend {
    fn solve(
        &mut self,
        _: Pair,
        points: &[[f64; 2]],
        compositions: &[f64],
        emit: &mut dyn FnMut(&[State]),
    ) {
        for (index, &[t, p]) in points.iter().enumerate() {
            let r = R * (1.0 + compositions.get(index).unwrap_or(&0.0));
            emit(&[State::blank(
                Phase::Gas,
                Note::NoTransport,
                [t, p, 1e3 * p / (r * t)],
            )]);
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
    let inputs = [(300.0, 0.25), (900.0, 0.5), (300.0, 1.0)].map(|(t, share)| Inputs {
        composition: Some(share),
        ..Pair::TemperaturePressure.with([t, 0.1])
    });
    let found = Fluid::ideal_blend().evaluator().all(&inputs);
    let density = |index: usize| found[index].outcome().first().get(Property::Density);
    assert_close(density(0), 100.0 / (1.25 * R * 300.0), 1e-12);
    assert!(found[1].outcome().states().is_err());
    assert_close(density(2), 100.0 / (2.0 * R * 300.0), 1e-12);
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
