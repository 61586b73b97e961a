//! A solution or a humid gas whose properties are formulas in T, p and one composition.
//!
//! Any other measure of the composition, such as the density, is turned into it by `solve`.

mod cells;
mod description;
mod roots;
mod solve;

use crate::calculation::Calculation;
use crate::error::Problem;
use crate::fluid_file::{CorrelationFile, Hydrometer, messages};
use crate::formula::{Compiler, Fault, Formula, Program, Quantity};
use crate::input::Node;
use crate::lanes::{LANES, Lanes, Vector};
use crate::method::Method;
use crate::model::{Constants, Model, Solution, Solver};
use crate::quantity::{Phase, Property, decimal};
use crate::state::{Inputs, State};

/// The density that a hydrometer feels, since it has itself expanded.
const APPARENT_DENSITY: &str = "rho_a = rho / (1 - gamma * (T - T_0))";
const APPARENT: &str = "rho_a";
/// The steps of `[freezing]`, each 1 where it holds. The second may be left out.
const FREEZING_STEPS: [&str; 2] = ["frozen", "may_be_frozen"];

/// The outputs of the program: [`CorrelationFile::RESULTS`], what each of `READINGS` feels, and `FREEZING_STEPS`.
const READINGS: [Property; 2] = [Property::Reading, Property::MassReading];
const FIRST_APPARENT: usize = CorrelationFile::RESULTS.len();
const FROZEN: usize = FIRST_APPARENT + READINGS.len();
const MAY_BE_FROZEN: usize = FROZEN + 1;
const OUTPUTS: usize = MAY_BE_FROZEN + 1;

/// In kg/m³. Which densities a solution can have depends on T, so only the solver judges them.
const ANY_DENSITY: [f64; 2] = [0.0, f64::MAX / 2.0];
const ANY_SHARE: [f64; 2] = [0.0, 100.0];
/// The temperatures, and the pressures, at which the whole range is sampled.
const SAMPLED: [usize; 2] = [13, 3];

pub(crate) struct Correlation {
    file: CorrelationFile,
    phase: Phase,
    program: Program,
}

/// The formulas at one T and p.
struct Isotherm<'c> {
    model: &'c Correlation,
    t: f64,
    p: f64,
    /// What depends on T alone.
    carried: Vec<Vector>,
}

impl Isotherm<'_> {
    fn outputs(&self, compositions: Vector) -> [Vector; OUTPUTS] {
        self.model
            .program
            .at_state(&self.carried, |input| match input.quantity {
                Quantity::Pressure => Lanes::splat(self.p),
                _ => compositions,
            })
    }

    /// A property of the formula or the composition itself; for a reading, the density that its hydrometer feels.
    fn curve(&self, property: Property, compositions: Vector) -> Vector {
        if property == self.model.composition() {
            return compositions;
        }
        let mut places = CorrelationFile::RESULTS.iter().chain(&READINGS);
        match places.position(|own| *own == property) {
            Some(place) => self.outputs(compositions)[place],
            None => Lanes::splat(f64::NAN),
        }
    }
}

fn evenly([low, high]: [f64; 2], count: usize) -> impl Iterator<Item = f64> + Clone {
    (0..count).map(move |step| low + (high - low) * step as f64 / (count - 1) as f64)
}

fn hydrometer_formula(reading: Property, hydrometer: &Hydrometer) -> Formula {
    let constants = [
        ("gamma", hydrometer.expansion),
        ("T_0", hydrometer.temperature),
    ];
    Formula::named(reading.name()).with(APPARENT_DENSITY, &constants)
}

/// Each formula of the file, with the steps that it must define.
fn formulas_of(file: &CorrelationFile) -> Vec<(Formula, Vec<&'static str>)> {
    let own = &file.correlation;
    let main = Formula::new(CorrelationFile::SECTION, &own.formula, &own.constants);
    let mut all = vec![(main, own.properties.iter().map(|own| own.name()).collect())];
    for (reading, hydrometer) in &file.hydrometers {
        all.push((hydrometer_formula(*reading, hydrometer), vec![APPARENT]));
    }
    if let Some(own) = &file.freezing {
        all.push((
            Formula::new("freezing", &own.formula, &own.constants),
            vec![FREEZING_STEPS[0]],
        ));
    }
    all
}

/// A fault comes with the section that it is in.
fn compile(file: &CorrelationFile) -> Result<Program, (&'static str, Fault)> {
    let mut compiler = Compiler::of_correlation(file.correlation.composition.name());
    for (formula, results) in formulas_of(file) {
        let in_section = |fault| (formula.name, fault);
        compiler
            .add(&formula, results[0], true)
            .map_err(in_section)?;
        for result in &results[1..] {
            compiler.share(&formula, result).map_err(in_section)?;
        }
    }
    let results =
        CorrelationFile::RESULTS.map(|own| format!("{}.{}", CorrelationFile::SECTION, own.name()));
    let apparent = READINGS.map(|own| format!("{}.{APPARENT}", own.name()));
    let freezing = FREEZING_STEPS.map(|step| format!("freezing.{step}"));
    let outputs: Vec<&str> = results
        .iter()
        .chain(&apparent)
        .chain(&freezing)
        .map(String::as_str)
        .collect();
    compiler
        .finish(&[], &outputs)
        .map_err(|fault| (CorrelationFile::SECTION, fault))
}

impl Correlation {
    /// `file` has been validated. A fault of its formulas is reported at its place under `root`.
    pub(crate) fn new(file: CorrelationFile, root: Node<'_>) -> Option<Self> {
        let program = compile(&file).map_err(|(section, (span, problem))| {
            root.nearest(&format!("{section}.formula"))
                .report_in_text(span, problem)
        });
        let model = Self {
            phase: file.phase()?,
            program: program.ok()?,
            file,
        };
        let uses_pressure = model
            .program
            .inputs
            .iter()
            .any(|own| own.quantity == Quantity::Pressure);
        if uses_pressure && model.file.range.usual_pressure.is_some() {
            return root
                .nearest("range.usual_pressure")
                .refuse(messages::needless_usual_pressure());
        }
        root.nearest("correlation.formula")
            .check(model.require_sense())?;
        Some(model)
    }

    fn composition(&self) -> Property {
        self.file.correlation.composition
    }

    fn isotherm(&self, t: f64, p: f64) -> Isotherm<'_> {
        let carried = self.program.at_temperature(Lanes::splat(t));
        Isotherm {
            model: self,
            t,
            p,
            carried,
        }
    }

    /// Across the whole range of T and p.
    fn sampled_isotherms(&self) -> impl Iterator<Item = Isotherm<'_>> {
        let range = &self.file.range;
        let pressures = evenly(range.pressure, SAMPLED[1]);
        evenly(range.temperature, SAMPLED[0])
            .flat_map(move |t| pressures.clone().map(move |p| self.isotherm(t, p)))
    }

    /// Refuses a formula that gives nonsense somewhere in the range, where the fluid is not frozen.
    fn require_sense(&self) -> Result<(), Problem> {
        for isotherm in self.sampled_isotherms() {
            for composition in evenly(self.file.range.composition, LANES) {
                if let Err(property) = isotherm.plain_state(composition) {
                    let [t, p, composition] = [isotherm.t, isotherm.p, composition]
                        .map(|own| decimal::round_significant(own, 5));
                    return Err(messages::invalid_result(property.name(), t, p, composition));
                }
            }
        }
        Ok(())
    }

    fn unambiguous_measures(&self) -> Vec<Property> {
        let mut measures = self.file.measures();
        measures.retain(|own| !own.is_reading() && self.is_monotonic(*own));
        let hydrometers = self.file.hydrometers.iter();
        let sound = hydrometers.filter(|(_, own)| {
            [own.scale, Property::Density]
                .iter()
                .all(|own| measures.contains(own))
        });
        let readings: Vec<Property> = sound.map(|(reading, _)| *reading).collect();
        measures.extend(readings);
        measures.sort();
        measures
    }

    /// Whether it only rises or only falls with the composition, at each T and p.
    fn is_monotonic(&self, measure: Property) -> bool {
        let compositions: Vec<f64> = evenly(self.file.range.composition, 8 * LANES).collect();
        self.sampled_isotherms().all(|isotherm| {
            let curve = |some: &[f64]| isotherm.curve(measure, Lanes::gather(some, |own| *own)).0;
            let values: Vec<f64> = compositions.chunks(LANES).flat_map(curve).collect();
            values.is_sorted_by(|one, next| one < next)
                || values.is_sorted_by(|one, next| one > next)
        })
    }

    fn range_of(&self, measure: Property) -> [f64; 2] {
        let scale = self
            .file
            .hydrometers
            .get(&measure)
            .map_or(measure, |own| own.scale);
        match scale {
            Property::Density => ANY_DENSITY,
            _ if scale == self.composition() => self.file.range.composition,
            _ => ANY_SHARE,
        }
    }
}

impl Model for Correlation {
    fn constants(&self) -> Constants {
        let range = &self.file.range;
        Constants {
            // Both change with the composition.
            molar_mass: f64::NAN,
            gas_constant: f64::NAN,
            temperatures: range.temperature,
            max_pressure: range.pressure[1],
            max_density: ANY_DENSITY[1],
            stated_range: (range.temperature, range.pressure[1]),
            ..Constants::default()
        }
    }

    fn solution(&self) -> Option<Solution> {
        let (file, measures) = (&self.file, self.file.measures().into_iter());
        let usual = file.correlation.usual_properties.clone();
        Some(Solution {
            composition: self.composition(),
            range: file.range.composition,
            measures: measures.map(|own| (own, self.range_of(own))).collect(),
            unambiguous: self.unambiguous_measures(),
            properties: file.properties(),
            usual_properties: usual.unwrap_or_else(|| file.own_properties()),
            pressures: file.range.pressure,
            usual_pressure: file.range.usual_pressure,
        })
    }

    fn formulas(&self) -> Vec<Formula> {
        formulas_of(&self.file)
            .into_iter()
            .map(|(formula, _)| formula)
            .collect()
    }

    fn method(&self) -> Method {
        self.describe()
    }

    fn add_steps(&self, calculation: &mut Calculation, _hottest: f64) {
        self.add_cells(calculation);
    }

    fn solver(&self) -> Box<dyn Solver + '_> {
        Box::new(self)
    }

    fn extrapolated(&self, inputs: &[Inputs]) -> Vec<State> {
        inputs
            .iter()
            .map(|one| self.states(one.values, one.composition)[0])
            .collect()
    }

    fn has_uncertainty(&self, _: Property, _: Option<Phase>) -> bool {
        false
    }
}
