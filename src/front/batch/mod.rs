//! States from plain numbers in SI units: one at a time, or whole columns of them.

mod columns;
mod row;

use crate::error::{Error, Problem, Result};
use crate::fluid::{Fluid, Propagation};
use crate::message::{Language, messages, problems};
use crate::quantity::{Phase, Property, Unit, decimal};
use crate::render::text::plain;
use crate::spec::{self, Axis, ChosenOrigin, Kind, Point, Points, TableSpec, Template};
use crate::state::{Inputs, Kept, Note, Notes, Pair};
use crate::table::{self, Presenter};
pub use columns::{Column, Outputs};
pub use row::{Branch, Row, notes, phases};

messages! {
    in batch;
    neither_state() {
        en: "two-states: Two states fit these inputs, and neither is given until a branch is chosen.",
        ru: "Этим исходным данным отвечают два состояния; пока не выбрана ветвь, не дано ни одно из них.",
    }
    chosen_state() {
        en: "two-states: Two states fit these inputs, and that of the chosen branch is given.",
        ru: "Этим исходным данным отвечают два состояния; дано состояние выбранной ветви.",
    }
}

problems! {
    in batch;
    no_pair() {
        en: "a state takes two inputs" => "give T and p, or one of them with rho, h, s or x",
        ru: "состояние задается двумя величинами" => "задайте T и p либо одну из них вместе с rho, h, s или x",
    }
    no_argument() {
        en: "saturation takes one input" => "give either T or p",
        ru: "насыщение задается одной величиной" => "задайте либо T, либо p",
    }
    idle_uncertainty(property) {
        en: "no uncertainty of {property} can be taken here" => "give one for T or p if it is an input, or for the measure that fixes the state of a solution",
        ru: "неопределенность величины {property} здесь задать нельзя" => "задайте ее для исходной T или p либо для меры состава, которой задан раствор",
    }
}

/// What is asked of a [`Batch`]. Properties go by their names.
pub struct BatchOptions {
    /// What is given, in the order in which the numbers will come.
    pub inputs: Vec<String>,
    /// Whether the one input is of both saturated phases.
    pub is_saturation: bool,
    /// Those of a table of the states; empty for the usual ones.
    pub properties: Vec<String>,
    /// The expanded uncertainties of inputs.
    pub uncertainties: Vec<(String, f64)>,
    /// Whether derived properties get uncertainties.
    pub propagates: bool,
    /// The origin of h and s.
    pub reference: Option<String>,
    /// With none, inputs that two states fit have no values.
    pub branch: Option<Branch>,
}

/// A fluid, and what its states are found from.
pub struct Batch {
    fluid: Fluid,
    given: Vec<Property>,
    fixing: Fixing,
    origin: Option<ChosenOrigin>,
    propagation: Propagation,
    branch: Option<Branch>,
    /// The table that a grid would make of such states, which decides the columns of their CSV.
    table: TableSpec,
}

/// How the given numbers fix a state.
#[derive(Clone, Copy)]
enum Fixing {
    Pair(Pair),
    Saturation,
    Solution,
}

impl Fixing {
    fn of(fluid: &Fluid, given: &[Property], is_saturation: bool) -> Result<Self, Problem> {
        if is_saturation {
            fluid.require_saturation()?;
            return match given {
                [argument] if argument.is_argument() => Ok(Self::Saturation),
                _ => Err(no_argument()),
            };
        }
        fluid.require_inputs(given)?;
        match *given {
            _ if fluid.solution().is_some() => Ok(Self::Solution),
            [one, other] => Pair::of(one, other).map(Self::Pair),
            _ => Err(no_pair()),
        }
    }
}

/// Any property, T and p too, by any of its names.
pub fn property_named(name: &str) -> Result<Property, Problem> {
    Property::from_name(name).map_or_else(|| spec::parse_property(name, true, None), Ok)
}

impl Batch {
    /// Refuses inputs that fix no state of this fluid.
    pub fn new(fluid: &Fluid, options: &BatchOptions) -> Result<Self> {
        let given = options.inputs.iter().map(|name| property_named(name));
        let given = given.collect::<Result<Vec<_>, _>>()?;
        let fixing = Fixing::of(fluid, &given, options.is_saturation)?;
        let reference = options.reference.as_deref();
        let kind = sample_kind(fluid, fixing, &given);
        Ok(Self {
            fluid: fluid.clone(),
            fixing,
            origin: reference.map_or(Ok(None), |text| ChosenOrigin::parse(text, fluid))?,
            propagation: propagation(fluid, &given, options)?,
            branch: options.branch,
            table: TableSpec::single(kind, listed_properties(fluid, &given, options)?),
            given,
        })
    }

    /// The properties of its table that are not given.
    pub fn computed(&self) -> Vec<Property> {
        self.table.computed_properties()
    }

    /// Two at saturation, the liquid and then the vapour; otherwise one.
    pub fn rows_per_input(&self) -> usize {
        1 + usize::from(matches!(self.fixing, Fixing::Saturation))
    }

    /// The rows of one number for each input. The only problem is a number out of range.
    pub fn rows(&self, numbers: &[f64]) -> Result<Vec<Row>, Problem> {
        let mut inputs = Vec::new();
        self.add_inputs(|place| numbers[place], &mut inputs);
        let mut evaluator = self.fluid.evaluator().with_propagation(self.propagation);
        let row = |(inputs, found): (&Inputs, Kept)| {
            let Some((range, value)) = self.fluid.violated_range(*inputs, found.outcome()) else {
                return Ok(Row::of(found.outcome(), self.branch));
            };
            let offset = ChosenOrigin::offset(self.origin, range.property);
            Err(range.shifted(offset).problem_in_si(value + offset))
        };
        inputs.iter().zip(evaluator.all(&inputs)).map(row).collect()
    }

    /// What `point` says under such states: these [`notes`], the meaning of the uncertainties, and the source.
    pub fn explain(&self, notes: u32, language: Language) -> Vec<String> {
        let template = Template::standard(language);
        let sides = match self.fixing {
            Fixing::Saturation => Phase::SIDES.map(Some).into(),
            _ => vec![None],
        };
        // A table shows both of two states, and its note says so.
        let (notes, presenter) = (Notes(notes), self.presenter(&template));
        let two_states = notes.contains(Note::TwoStates).then(|| match self.branch {
            None => neither_state().text(language),
            Some(_) => chosen_state().text(language),
        });
        let lines = table::point_notes(
            presenter,
            &self.table,
            notes.without(Note::TwoStates),
            &sides,
        );
        two_states
            .into_iter()
            .chain(lines.iter().map(plain))
            .collect()
    }

    fn presenter<'a>(&'a self, template: &'a Template) -> Presenter<'a> {
        Presenter {
            origin: self.origin,
            propagation: self.propagation,
            ..Presenter::new(&self.fluid, template)
        }
    }

    /// `number` gives each input in SI units, by its place among the given ones.
    #[inline]
    fn add_inputs(&self, number: impl Fn(usize) -> f64, all: &mut Vec<Inputs>) {
        let given = |place: usize| {
            (
                self.given[place],
                in_base_unit(self.given[place], number(place)),
            )
        };
        match self.fixing {
            Fixing::Pair(pair) => {
                let first = usize::from(self.given[0] != pair.properties()[0]);
                let (second, value) = given(1 - first);
                let own_value = value - ChosenOrigin::offset(self.origin, second);
                all.push(pair.with([given(first).1, own_value]));
            }
            Fixing::Saturation => {
                let (argument, value) = given(0);
                all.extend(Phase::SIDES.map(|side| Inputs::saturated(argument, value, side)));
            }
            Fixing::Solution => {
                let usual = self.fluid.usual_pressure().unwrap_or(f64::NAN);
                let mut inputs = Inputs::of_solution_given((0..self.given.len()).map(given), usual);
                // To the evaluator a pressure that is not a number means the usual one, but this one was given.
                if inputs.values[1].is_nan() {
                    inputs.values[1] = f64::INFINITY;
                }
                all.push(inputs);
            }
        }
    }
}

#[inline]
fn in_base_unit(property: Property, value: f64) -> f64 {
    let base = value / property.base_in_si();
    // A hundredth has no exact double, so that 0.07 would become 7.000000000000001 %.
    if property.is_of_composition() {
        decimal::tidy(base)
    } else {
        base
    }
}

/// A table of this kind has the same columns whatever its numbers are.
fn sample_kind(fluid: &Fluid, fixing: Fixing, given: &[Property]) -> Kind {
    let inputs = match fixing {
        Fixing::Pair(pair) => pair.with([0.0; 2]),
        Fixing::Solution => {
            let usual = fluid.usual_pressure().unwrap_or_default();
            Inputs::of_solution_given(given.iter().map(|own| (*own, 0.0)), usual)
        }
        Fixing::Saturation => {
            return Kind::Saturation {
                argument: given[0],
                values: Axis::single(0.0, Unit::base(given[0].dimension())),
            };
        }
    };
    let point = Point {
        inputs,
        shown: [0.0; 3],
        printed: [0.0; 3],
    };
    Kind::Points(Points::new(vec![point], None, fluid))
}

fn listed_properties(
    fluid: &Fluid,
    given: &[Property],
    options: &BatchOptions,
) -> Result<Vec<Property>> {
    // A quality of 0 or 1 is a saturated phase, so σ and its like may be asked for with it.
    let may_be_saturated = options.is_saturation
        || given.contains(&Property::Quality) && !options.properties.is_empty();
    spec::parse_properties(&options.properties, may_be_saturated, fluid).map_err(Error::Input)
}

fn propagation(
    fluid: &Fluid,
    given: &[Property],
    options: &BatchOptions,
) -> Result<Propagation, Problem> {
    let mut propagation = Propagation {
        propagates: options.propagates,
        ..Propagation::default()
    };
    for (name, size) in &options.uncertainties {
        let input = property_named(name)?;
        // An uncertainty that entered nothing would leave the others too small.
        let is_taken =
            given.contains(&input) && (input.is_argument() || fluid.solution().is_some());
        let slot = propagation.size_of(input).filter(|_| is_taken);
        let unit = Unit::coherent(input.dimension());
        let typed = size / input.base_in_si() / unit.size(fluid.kg_per_kmol());
        *slot.ok_or_else(|| idle_uncertainty(input))? = spec::argument_uncertainty(typed, unit)?;
    }
    Ok(propagation)
}
