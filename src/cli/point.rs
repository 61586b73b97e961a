//! `thermotab point`.

use std::io::Write;

use clap::Args;

use super::console;
use super::language::{self, words};
use super::report::{Filing, Particulars, Record, write_record};
use crate::message::messages;
use crate::point::{Answer, Query};
use crate::{Disk, Error, Fluid, Property};

messages! {
    in point_command;
    about() {
        en: "Show one state, from any pair of inputs; with only T or only p, both saturated phases",
        ru: "Показать одно состояние по любой паре величин; по одной T или p — обе насыщенные фазы",
    }
    examples() {
        en: "Examples:
  thermotab point ethanol -T 300 -p 0.1
  thermotab point undecane -T 25C -p 1atm --properties rho,nu --propagate
  thermotab point ethanol -p 1atm --density 790
  thermotab point water -T 20C -p 1atm --u-temperature 0.05 --report budget.pdf
  thermotab point ethanol -p 0.101325 --json
  thermotab point water-ethanol -T 21.3C --density 807.4 --u-temperature 0.1 --u-density 0.1
  thermotab point moist-air -T 20C -p 1013hPa --humidity 50",
        ru: "Примеры:
  thermotab point этанол -T 300 -p 0.1
  thermotab point ундекан -T 25C -p 1атм --properties rho,nu --propagate
  thermotab point этанол -p 1атм --density 790
  thermotab point вода -T 20C -p 1атм --u-temperature 0.05 --report budget.pdf
  thermotab point этанол -p 0.101325 --json
  thermotab point water-ethanol -T 21,3C --density 807,4 --u-temperature 0,1 --u-density 0,1
  thermotab point moist-air -T 20C -p 1013гПа --humidity 50",
    }
    temperature() { en: "In K, or with a unit: \"25 °C\"", ru: "В кельвинах или с единицей: \"25 °C\"" }
    pressure() { en: "In MPa, or with a unit: \"1 atm\"", ru: "В МПа или с единицей: \"1 атм\"" }
    density() { en: "In kg/m³, or with a unit", ru: "В кг/м³ или с единицей" }
    enthalpy() { en: "In kJ/kg, or with a unit", ru: "В кДж/кг или с единицей" }
    entropy() { en: "In kJ/(kg·K), or with a unit", ru: "В кДж/(кг·К) или с единицей" }
    quality() { en: "The vapour's share of the mass, from 0 to 1", ru: "Степень сухости, от 0 до 1" }
    strength() { en: "Of a solution: % by volume at 20 °C", ru: "Крепость раствора: объемная доля при 20 °С, %" }
    mass_fraction() { en: "Of a solution: % by mass", ru: "Массовая доля в растворе, %" }
    reading() { en: "What a glass alcoholometer shows at T, in % by volume", ru: "Показание стеклянного спиртомера при температуре T, % об." }
    mass_reading() { en: "The same on a scale by mass, in %", ru: "То же по шкале массовых долей, %" }
    humidity() { en: "Of moist air: the relative humidity, in %", ru: "Относительная влажность воздуха, %" }
    u_density() {
        en: "The expanded uncertainty of a solution's given density, in kg/m³ or with a unit",
        ru: "Расширенная неопределенность заданной плотности раствора, в кг/м³ или с единицей",
    }
    u_share() { en: "The expanded uncertainty of that input, in its own %", ru: "Расширенная неопределенность этой исходной величины, в ее же процентах" }
    properties() {
        en: "The properties to show, separated by commas [default: the standard's eight]",
        ru: "Свойства через запятую [по умолчанию: восемь свойств стандарта]",
    }
    propagate() { en: "Give derived properties their uncertainties", ru: "Вычислить неопределенности производных свойств" }
    reference() {
        en: "The origin of h and s: standard, nbp, iir, ashrae, or \"T; h; s\" of the saturated liquid",
        ru: "Начало отсчета h и s: standard, nbp, iir, ashrae или \"T; h; s\" насыщенной жидкости",
    }
    json() { en: "Print JSON, at full precision and in the default units", ru: "Вывести JSON с полной точностью, в единицах по умолчанию" }
    u_temperature() { en: "The expanded uncertainty of T, in K or with a unit", ru: "Расширенная неопределенность T, в кельвинах или с единицей" }
    u_pressure() { en: "The expanded uncertainty of p, in MPa or with a unit", ru: "Расширенная неопределенность p, в МПа или с единицей" }
}

#[derive(Args)]
pub(super) struct ArgumentUncertainties {
    #[arg(long, value_name = "VALUE", allow_hyphen_values = true, help = words(u_temperature()))]
    pub u_temperature: Option<String>,
    #[arg(long, value_name = "VALUE", allow_hyphen_values = true, help = words(u_pressure()))]
    pub u_pressure: Option<String>,
}

/// The shares by which a solution may be given.
#[derive(Args)]
#[group(multiple = false)]
pub(super) struct Composition {
    #[arg(long, value_name = "PERCENT", allow_hyphen_values = true, help = words(strength()))]
    strength: Option<String>,
    #[arg(long, value_name = "PERCENT", allow_hyphen_values = true, help = words(mass_fraction()))]
    mass_fraction: Option<String>,
    #[arg(long, value_name = "PERCENT", allow_hyphen_values = true, help = words(humidity()))]
    humidity: Option<String>,
}

impl Composition {
    pub(super) fn given(&self) -> Vec<(Property, String)> {
        given([
            (Property::Strength, &self.strength),
            (Property::MassFraction, &self.mass_fraction),
            (Property::Humidity, &self.humidity),
        ])
    }
}

#[derive(Args)]
struct MeasureUncertainties {
    #[arg(long, value_name = "VALUE", allow_hyphen_values = true, help = words(u_density()))]
    u_density: Option<String>,
    #[arg(long, value_name = "PERCENT", allow_hyphen_values = true, help = words(u_share()))]
    u_strength: Option<String>,
    #[arg(long, value_name = "PERCENT", allow_hyphen_values = true, help = words(u_share()))]
    u_mass_fraction: Option<String>,
    #[arg(long, value_name = "PERCENT", allow_hyphen_values = true, help = words(u_share()))]
    u_reading: Option<String>,
    #[arg(long, value_name = "PERCENT", allow_hyphen_values = true, help = words(u_share()))]
    u_mass_reading: Option<String>,
    #[arg(long, value_name = "PERCENT", allow_hyphen_values = true, help = words(u_share()))]
    u_humidity: Option<String>,
}

fn given<const N: usize>(flags: [(Property, &Option<String>); N]) -> Vec<(Property, String)> {
    let filled = |(property, text): (Property, &Option<String>)| Some((property, text.clone()?));
    flags.into_iter().filter_map(filled).collect()
}

#[derive(Args)]
#[command(about = words(about()), after_help = words(examples()))]
pub(super) struct Point {
    #[arg(help = words(super::messages::fluid_argument()))]
    fluid: String,
    #[arg(short = 'T', long, value_name = "T", allow_hyphen_values = true, help = words(temperature()))]
    temperature: Option<String>,
    #[arg(short, long, value_name = "P", allow_hyphen_values = true, help = words(pressure()))]
    pressure: Option<String>,
    #[arg(long, value_name = "VALUE", allow_hyphen_values = true, help = words(density()))]
    density: Option<String>,
    #[arg(long, value_name = "VALUE", allow_hyphen_values = true, help = words(enthalpy()))]
    enthalpy: Option<String>,
    #[arg(long, value_name = "VALUE", allow_hyphen_values = true, help = words(entropy()))]
    entropy: Option<String>,
    #[arg(long, value_name = "VALUE", allow_hyphen_values = true, help = words(quality()))]
    quality: Option<String>,
    #[command(flatten)]
    composition: Composition,
    #[arg(long, value_name = "PERCENT", allow_hyphen_values = true, help = words(reading()))]
    reading: Option<String>,
    #[arg(long, value_name = "PERCENT", allow_hyphen_values = true, help = words(mass_reading()))]
    mass_reading: Option<String>,
    #[arg(long, value_delimiter = ',', help = words(properties()))]
    properties: Vec<String>,
    #[command(flatten)]
    uncertainties: ArgumentUncertainties,
    #[command(flatten)]
    of_measure: MeasureUncertainties,
    #[arg(long, help = words(propagate()))]
    propagate: bool,
    #[arg(long, allow_hyphen_values = true, help = words(reference()))]
    reference: Option<String>,
    #[arg(long, help = words(json()))]
    json: bool,
    #[command(flatten)]
    record: Record,
    #[command(flatten)]
    filing: Filing,
    #[command(flatten)]
    particulars: Particulars,
}

impl Point {
    fn query(&self) -> Query {
        let inputs = [
            (Property::Temperature, &self.temperature),
            (Property::Pressure, &self.pressure),
            (Property::Density, &self.density),
            (Property::Enthalpy, &self.enthalpy),
            (Property::Entropy, &self.entropy),
            (Property::Quality, &self.quality),
            (Property::Reading, &self.reading),
            (Property::MassReading, &self.mass_reading),
        ];
        let of_measure = &self.of_measure;
        Query {
            inputs: [given(inputs), self.composition.given()].concat(),
            measure_uncertainties: given([
                (Property::Density, &of_measure.u_density),
                (Property::Strength, &of_measure.u_strength),
                (Property::MassFraction, &of_measure.u_mass_fraction),
                (Property::Reading, &of_measure.u_reading),
                (Property::MassReading, &of_measure.u_mass_reading),
                (Property::Humidity, &of_measure.u_humidity),
            ]),
            properties: self.properties.clone(),
            temperature_uncertainty: self.uncertainties.u_temperature.clone(),
            pressure_uncertainty: self.uncertainties.u_pressure.clone(),
            propagates: self.propagate,
            reference: self.reference.clone(),
            fields: self.particulars.field.clone(),
            units: Vec::new(),
        }
    }
}

pub(super) fn run(arguments: &Point, output: &mut dyn Write) -> Result<(), Error> {
    let fluid = Fluid::open(&arguments.fluid, &Disk)?;
    fluid.warnings().iter().for_each(console::warn);
    let report = arguments.record.plan(fluid.path())?;
    let date = report
        .is_some()
        .then(|| arguments.filing.date_or_today())
        .transpose()?;
    let answer = Answer::new(&fluid, &arguments.query())?;
    if arguments.json {
        answer.write_json(output)?;
    } else {
        answer.write_text(language::current(), output)?;
    }
    output.flush()?;
    if let Some(report) = report {
        let number = arguments.filing.number.as_deref();
        write_record(&report, |writer| {
            answer.write_report(report.format, &report.template, date, number, writer)
        })?;
    }
    Ok(())
}
