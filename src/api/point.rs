//! One state, from any pair of inputs.
//!
//! ```
//! use thermotab::point::{Answer, Query};
//! use thermotab::{Fluid, Property};
//!
//! let ethanol = Fluid::built_in("ethanol")?;
//! let query = Query::default().with(Property::Pressure, "0.1 MPa").with(Property::Density, "783.54");
//! let kelvins = Answer::new(&ethanol, &query)?.states()[0].value_si(Property::Temperature);
//! assert!((kelvins.unwrap() - 300.0).abs() < 0.01);
//! # Ok::<(), thermotab::Error>(())
//! ```

use std::io::Write;

use super::grid::{Format, Warning, write_document};
use crate::compare::budget::BudgetRecord;
use crate::compare::protocol::Field;
use crate::document::Table;
use crate::error::{Error, Problem};
use crate::fluid::Propagation;
use crate::fluid::{Fluid, Range};
use crate::input::data::{Given, WrittenInputs};
use crate::input::{Number, Source, parse_quantity, parse_unit};
use crate::message::{Language, problems};
use crate::quantity::{Property, Unit, UnitSystem};
use crate::render::{html, json, text};
use crate::spec::{self, Axis, ChosenOrigin, Kind, PointMaker, Points, TableSpec, Template};
use crate::state::Pair;
use crate::state::State;
use crate::table::{self, Monitor, Presenter};

problems! {
    in point;
    no_pair() {
        en: "a state takes two inputs" => "give T and p, or one of them with rho, h, s or x; T or p alone gives both saturated phases",
        ru: "состояние задается двумя величинами" => "задайте T и p либо одну из них вместе с rho, h, s или x; по одной T или p выводятся обе насыщенные фазы",
    }
}

/// What is asked. A program starts from [`Query::at`]; each field is a text as its flag takes it.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Query {
    /// Two of T, p, ρ, h, s and x, or T or p alone, each perhaps with a unit. For a solution: T, p unless its
    /// formula has none, and its density or a measure of its composition.
    pub inputs: Vec<(Property, String)>,
    /// The names of the properties to show; empty for the usual ones.
    pub properties: Vec<String>,
    /// The expanded uncertainty of a given temperature.
    pub temperature_uncertainty: Option<String>,
    /// The expanded uncertainty of a given pressure.
    pub pressure_uncertainty: Option<String>,
    /// That of the density or the composition that fixes the state of a solution.
    pub measure_uncertainties: Vec<(Property, String)>,
    /// Whether derived properties get uncertainties.
    pub propagates: bool,
    /// The origin of h and s.
    pub reference: Option<String>,
    /// The particulars of the record, such as the thermometer, each as `NAME=TEXT`.
    pub fields: Vec<String>,
    /// The units of the answer, each with a property that is measured in it. They hold over those typed.
    #[doc(hidden)]
    pub units: Vec<(Property, String)>,
}

impl Query {
    /// Adds an input.
    pub fn with(mut self, property: Property, text: &str) -> Self {
        self.inputs.push((property, text.to_owned()));
        self
    }
}

/// The states that fit a [`Query`].
pub struct Answer<'f> {
    fluid: &'f Fluid,
    origin: Option<ChosenOrigin>,
    propagation: Propagation,
    typed: Source,
    /// In the units that were chosen or typed, and in the default ones.
    views: [(UnitSystem, TableSpec); 2],
    states: Vec<State>,
    fields: Vec<Field>,
}

impl<'f> Answer<'f> {
    /// Finds the states.
    pub fn new(fluid: &'f Fluid, query: &Query) -> Result<Self, Error> {
        let origin = query
            .reference
            .as_deref()
            .map_or(Ok(None), |text| ChosenOrigin::parse(text, fluid))?;
        let uncertainties =
            [&query.temperature_uncertainty, &query.pressure_uncertainty].map(Option::as_deref);
        let mut propagation = Propagation {
            propagates: query.propagates,
            ..spec::parse_propagation(uncertainties)?
        };
        let (given, properties) = read(fluid, query)?;
        for (measure, text) in &query.measure_uncertainties {
            propagation = propagation.with_measure(*measure, text, fluid)?;
        }
        let mut units = UnitSystem::default();
        given.iter().for_each(|given| units.set(given.unit));
        for (property, name) in &query.units {
            units.set(parse_unit(property.dimension(), name)?);
        }
        units
            .molar_unit()
            .map_or(Ok(()), |unit| fluid.require_unit(unit))?;
        let view = |units: UnitSystem| {
            table_of(
                PointMaker {
                    fluid,
                    units: &units,
                    origin,
                },
                &given,
                &properties,
            )
            .map(|spec| (units, spec))
        };
        let views = [view(units)?, view(UnitSystem::BASE)?];
        let words: Vec<String> = query
            .inputs
            .iter()
            .map(|(property, text)| format!("{} = {text}", property.name()))
            .collect();
        let typed = Source::from_text("<command line>", &words.join(", "));
        let states = table::point_states(
            Presenter {
                propagation,
                ..Presenter::new(fluid, &Template::default())
            },
            &views[0].1,
        );
        Ok(Self {
            fluid,
            origin,
            propagation,
            typed,
            views,
            states,
            fields: Field::parse_all(&query.fields)?,
        })
    }

    /// One state, both saturated phases, or the two that fit. Their h and s count from the fluid's own origin.
    pub fn states(&self) -> &[State] {
        &self.states
    }

    /// The properties and any budget of uncertainty, in the units that were chosen or typed, for a terminal.
    pub fn write_text(&self, language: Language, writer: &mut dyn Write) -> Result<(), Error> {
        // English shows the names that its readers type; to a Russian reader they would be codes.
        let template = Template::standard(language);
        let tables = self.tables(&template, language == Language::Russian);
        text::tables(&template.style, &tables, writer)
    }

    /// The same as a fragment of HTML.
    #[doc(hidden)]
    pub fn html(&self, language: Language) -> Result<String, Error> {
        let template = Template::standard(language);
        html::tables(&template.style, &self.tables(&template, true))
    }

    /// At full precision and in the default units, the same in every language.
    pub fn write_json(&self, writer: &mut dyn Write) -> Result<(), Error> {
        let (template, (units, spec)) = (Template::standard(Language::English), &self.views[1]);
        json::write(
            &table::point_dataset(
                self.presenter(&template, units),
                spec,
                &self.typed,
                &Monitor::default(),
            ),
            writer,
        )
    }

    /// Writes the values and their budget of uncertainty as a record to sign, with its own `date` and `number`.
    pub fn write_report(
        &self,
        format: Format,
        template: &super::grid::Template,
        date: Option<time::Date>,
        number: Option<&str>,
        mut writer: impl Write + Send,
    ) -> Result<Vec<Warning>, Error> {
        let (template, (units, spec)) = (template.0.for_record(), &self.views[0]);
        let record = BudgetRecord {
            presenter: self.presenter(&template, units),
            spec,
            states: &self.states,
        };
        write_document(
            &record.record(date, number, &self.fields).finish(),
            format,
            &mut writer,
            &(),
        )
    }

    fn presenter<'a>(&'a self, template: &'a Template, units: &'a UnitSystem) -> Presenter<'a> {
        Presenter {
            units,
            origin: self.origin,
            propagation: self.propagation,
            ..Presenter::new(self.fluid, template)
        }
    }

    fn tables(&self, template: &Template, has_symbols: bool) -> Vec<Table<'static>> {
        let (units, spec) = &self.views[0];
        let presenter = self.presenter(template, units);
        [table::point_table(
            presenter,
            spec,
            &self.states,
            has_symbols,
        )]
        .into_iter()
        .chain(
            table::has_uncertain_input(presenter, spec)
                .then(|| table::budget_table(presenter, spec)),
        )
        .collect()
    }
}

/// Reports every fault of the inputs and the properties at once.
fn read(fluid: &Fluid, query: &Query) -> Result<(Vec<Given>, Vec<Property>), Error> {
    let mut inputs: Vec<Property> = query.inputs.iter().map(|(property, _)| *property).collect();
    fluid.require_inputs(&inputs)?;
    // In the order of properties, T and p come first.
    inputs.sort();
    let ranges: Vec<Range> = match inputs[..] {
        _ if fluid.solution().is_some() => inputs.iter().map(|own| fluid.range(*own)).collect(),
        [argument] if argument.is_argument() => {
            fluid.require_saturation()?;
            vec![fluid.saturation_range(argument)]
        }
        [one, other] => fluid.ranges(Pair::of(one, other)?).into(),
        _ => return Err(no_pair().into()),
    };
    let is_saturation = ranges.len() == 1;
    let (mut given, mut problems) = (Vec::new(), Vec::new());
    for range in &ranges {
        let typed = query
            .inputs
            .iter()
            .filter(|(property, _)| *property == range.property);
        for (_, text) in typed {
            match read_input(range, text) {
                Ok(input) => given.push(input),
                Err(problem) => problems.push(problem),
            }
        }
    }
    match spec::parse_properties(&query.properties, is_saturation, fluid) {
        Ok(properties) if problems.is_empty() => Ok((given, properties)),
        other => Err(Error::Input(
            [problems, other.err().unwrap_or_default()].concat(),
        )),
    }
}

fn read_input(range: &Range, text: &str) -> Result<Given, Problem> {
    let (property, dimension) = (range.property, range.property.dimension());
    let (value, unit) = parse_quantity(dimension, text)?;
    let unit = unit.unwrap_or(Unit::base(dimension));
    range.accept(value, unit)?;
    Ok(Given {
        property,
        number: Number::shortest(value),
        unit,
    })
}

fn table_of(
    maker: PointMaker<'_>,
    given: &[Given],
    properties: &[Property],
) -> Result<TableSpec, Problem> {
    let (fluid, first) = (maker.fluid, given[0]);
    let kind = match given[1..].last() {
        Some(&second) => {
            let written = match fluid.solution() {
                Some(_) => WrittenInputs::with_measure(given, fluid.usual_pressure()),
                None => WrittenInputs::of_pair([first, second], None),
            };
            let point = maker.point(written)?;
            if let Some((range, _)) =
                fluid.violated_range(point.inputs, fluid.evaluator().one(point.inputs).outcome())
            {
                return Err(range
                    .shifted(ChosenOrigin::offset(maker.origin, second.property))
                    .problem(second.number.value, second.unit));
            }
            Kind::Points(Points::new(vec![point], None, fluid))
        }
        None => {
            let base = fluid
                .saturation_range(first.property)
                .accept(first.number.value, first.unit)?;
            Kind::Saturation {
                argument: first.property,
                values: Axis::single(base, maker.units.of(first.property)),
            }
        }
    };
    Ok(TableSpec::single(kind, properties.into()))
}
