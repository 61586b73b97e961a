//! What the user may settle about a check, in the words of the flags of `thermotab check`.

use crate::compare::check::{Criterion, Keeping};
use crate::compare::control::Differences;
use crate::compare::{Bound, Bounds};
use crate::error::{Error, Problem};
use crate::fluid::Fluid;
use crate::fluid::Propagation;
use crate::input::data::{Given, Naming, Request, Sheets};
use crate::input::{Number, parse_quantity};
use crate::message::problems;
use crate::quantity::{Phase, Property, Unit, fold};
use crate::spec::{self, ChosenOrigin};

problems! {
    in check_options;
    no_unit(text) {
        en: "`{text}` has no unit" => "write the unit after the number: K or C for a temperature, and kPa, MPa, bar or atm for a pressure",
        ru: "у значения `{text}` нет единицы" => "напишите единицу после числа: К или С для температуры; кПа, МПа, бар или атм для давления",
    }
    not_a_column(text) {
        en: "`{text}` does not name a column and its meaning" => "write the column's number, =, a property and perhaps its unit: 3=rho:kg/m3",
        ru: "в `{text}` не указаны столбец и его смысл" => "напишите номер столбца, знак =, свойство и, если нужно, единицу: 3=rho:kg/m3",
    }
    not_a_composition(text) {
        en: "`{text}` is not a composition" => "write strength, mass_fraction or humidity, =, and a percentage: strength=96",
        ru: "`{text}` — не состав" => "напишите strength, mass_fraction или humidity, знак = и проценты: strength=96",
    }
    not_a_filter(text) {
        en: "`{text}` does not name a column and a text" => "write the column's number or head, =, and the text of the rows wanted: Fluid=ethanol",
        ru: "в `{text}` не указаны столбец и текст" => "напишите номер или заголовок столбца, знак = и текст нужных строк: Вещество=этанол",
    }
    not_a_phase(text) {
        en: "`{text}` is not a phase that a table can have" => "write liquid, gas, saturated-liquid or saturated-vapour",
        ru: "`{text}` — не фаза, которую можно задать таблице" => "напишите: жидкость, пар, \"насыщенная жидкость\" или \"насыщенный пар\"",
    }
    not_a_tolerance(text) {
        en: "`{text}` is not a tolerance" => "give a percentage from 0 to 100, or a number with its unit, perhaps after a property: 0.5, rho=0.05 or \"rho=0.4 kg/m3\"",
        ru: "`{text}` — не допуск" => "укажите проценты от 0 до 100 или число с единицей, можно после свойства: 0.5, rho=0.05 или \"rho=0,4 кг/м3\"",
    }
    rival_bounds(one, other) {
        en: "`{one}` and `{other}` bound the same values" => "keep the one that is to hold",
        ru: "`{one}` и `{other}` относятся к одним и тем же значениям" => "оставьте то, что должно действовать",
    }
    not_a_limit(text) {
        en: "`{text}` is not a limit of error" => "give a percentage or a number with its unit, above zero, perhaps after a property: rho=0.005 or \"rho=0.05 kg/m3\"",
        ru: "`{text}` — не предел погрешности" => "укажите проценты или число с единицей, больше нуля, можно после свойства: rho=0.005 или \"rho=0,05 кг/м3\"",
    }
}

/// How to read and judge a table. Start from `Options::default()`. The methods take typed values, and the
/// fields take texts as the flags do.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The temperature of every row, with its unit.
    pub temperature: Option<String>,
    /// The pressure of every row, with its unit.
    pub pressure: Option<String>,
    /// The composition of every row of a solution, as `strength=96`.
    pub composition: Option<String>,
    /// One worksheet, instead of all.
    pub sheet: Option<String>,
    /// Worksheets to leave out.
    pub skipped_sheets: Vec<String>,
    /// The phase of every row that names none.
    pub phase: Option<String>,
    /// Words by which titles and labels that are not about the values are known.
    pub disregarded: Vec<String>,
    /// Columns to leave out, each by its number or a part of its head.
    pub ignored: Vec<String>,
    /// The meanings of columns, each as `[SHEET!]N=NAME[:UNIT]`.
    pub columns: Vec<String>,
    /// The property of values whose heads name none, as `NAME[:UNIT]`.
    pub property: Option<String>,
    /// The rows to read, each as `COLUMN=TEXT`.
    pub filters: Vec<String>,
    /// Whether values must agree to the last digit given.
    pub is_to_last_digit: bool,
    /// Bounds that replace the uncertainties, each as `[PROPERTY=]BOUND`: a percentage, or a number with its unit.
    pub tolerances: Vec<String>,
    /// Limits of permissible error, in the same form. Nothing is added to them.
    pub limits: Vec<String>,
    /// The particulars of the record, such as the instrument and its serial number, each as `NAME=TEXT`.
    pub fields: Vec<String>,
    /// The table's origin of h and s.
    pub reference: Option<String>,
    /// The expanded uncertainty of the table's temperatures.
    pub temperature_uncertainty: Option<String>,
    /// The expanded uncertainty of the table's pressures.
    pub pressure_uncertainty: Option<String>,
    /// Keeps only the first 1000 disagreements of each column, or 20 if they pass 400,000 in all, which bounds the memory.
    /// A report then lists only those.
    pub is_brief: bool,
    /// Bounds the memory of a check that is not brief: past the limit of a record it turns brief, and refuses a report.
    #[doc(hidden)]
    pub is_for_record: bool,
    /// How many rows of each sheet [`Check::sheets`](super::Check::sheets) keeps.
    #[doc(hidden)]
    pub viewed_rows: usize,
    /// The rows of heads that a mapping was saved for.
    pub(crate) expected_heads: Option<Vec<Vec<String>>>,
}

impl Options {
    pub(super) fn keeping(&self) -> Keeping {
        match (self.is_brief, self.is_for_record) {
            (true, _) => Keeping::Brief,
            (false, true) => Keeping::ForRecord,
            (false, false) => Keeping::All,
        }
    }

    pub(in crate::api) fn origin(&self, fluid: &Fluid) -> Result<Option<ChosenOrigin>, Problem> {
        self.reference
            .as_deref()
            .map_or(Ok(None), |text| ChosenOrigin::parse(text, fluid))
    }

    pub(in crate::api) fn propagation(&self) -> Result<Propagation, Problem> {
        spec::parse_propagation(
            [&self.temperature_uncertainty, &self.pressure_uncertainty].map(Option::as_deref),
        )
    }

    pub(in crate::api) fn tolerances(&self) -> Result<Bounds, Problem> {
        let parse = |text: &String| Bound::parse(text).ok_or_else(|| not_a_tolerance(text));
        self.tolerances
            .iter()
            .map(parse)
            .collect::<Result<_, _>>()
            .map(Bounds)
    }

    pub(in crate::api) fn limits(&self) -> Result<Bounds, Problem> {
        let parse = |text: &String| {
            let limit = Bound::parse(text).filter(|limit| !limit.is_zero());
            limit.ok_or_else(|| not_a_limit(text))
        };
        let limits = self.limits.iter().map(parse).collect::<Result<_, _>>()?;
        without_rivals(Bounds(limits))
    }

    /// A check lets the later of two tolerances hold, and says so. An attestation takes no such pair.
    pub(in crate::api) fn unrivalled_tolerances(&self) -> Result<Bounds, Problem> {
        without_rivals(self.tolerances()?)
    }

    /// The usual rule, with the words to disregard.
    pub(in crate::api) fn disregarding(&self) -> Criterion {
        let words = self
            .disregarded
            .iter()
            .filter(|text| !fold(text).is_empty());
        Criterion {
            disregarded: words.cloned().collect(),
            ..Criterion::default()
        }
    }

    pub(super) fn criterion(&self, fluid: &Fluid) -> Result<Criterion, Error> {
        let declared = self.is_to_last_digit.then(|| Differences::of(fluid));
        Ok(Criterion {
            is_digits: self.is_to_last_digit,
            declared: declared.transpose()?.unwrap_or_default(),
            tolerances: self.tolerances()?,
            limits: self.limits()?,
            ..self.disregarding()
        })
    }

    pub(in crate::api) fn request(&self, fluid: &Fluid) -> Result<Request, Problem> {
        let mut request = Request {
            sheets: Sheets {
                only: self.sheet.clone(),
                skipped: self.skipped_sheets.clone(),
            },
            ignored: self.ignored.clone(),
            property: self.property.as_deref().map(Naming::parse).transpose()?,
            viewed_rows: self.viewed_rows,
            phase: self.phase.as_deref().map(phase).transpose()?,
            expected_heads: self.expected_heads.clone(),
            tests_sizes: true,
            ..spec::request_for(fluid)
        };
        let limits = self.limits()?;
        request.limited = Property::MEASURES
            .into_iter()
            .filter(|own| limits.of(*own).is_some())
            .collect();
        request.constants.extend(
            self.composition
                .as_deref()
                .map(|text| composition(fluid, text))
                .transpose()?,
        );
        for (property, text) in Property::ARGUMENTS
            .into_iter()
            .zip([&self.temperature, &self.pressure])
        {
            if let Some(text) = text {
                request.constants.push(constant(fluid, property, text)?);
            }
        }
        for text in &self.columns {
            let (column, naming) =
                halves(text.rsplit_once('=')).ok_or_else(|| not_a_column(text))?;
            request.columns.push((column, Naming::parse(&naming)?));
        }
        for text in &self.filters {
            request
                .filters
                .push(halves(text.split_once('=')).ok_or_else(|| not_a_filter(text))?);
        }
        Ok(request)
    }
}

fn phase(text: &str) -> Result<Phase, Problem> {
    let is_side =
        |phase: &Phase| matches!(phase, Phase::Liquid | Phase::Gas) || phase.is_saturated();
    Phase::from_name(text)
        .filter(is_side)
        .ok_or_else(|| not_a_phase(text))
}

fn halves(parts: Option<(&str, &str)>) -> Option<(String, String)> {
    let (left, right) = parts.filter(|(left, _)| !left.trim().is_empty())?;
    Some((left.trim().to_owned(), right.trim().to_owned()))
}

/// The T or p of every row. A bare number is refused, since a wrong unit would spoil every verdict.
fn constant(fluid: &Fluid, property: Property, text: &str) -> Result<Given, Problem> {
    let (value, unit) = parse_quantity(property.dimension(), text)?;
    let unit = unit.ok_or_else(|| no_unit(text))?;
    fluid.range(property).accept(value, unit)?;
    Ok(Given {
        property,
        number: Number::shortest(value),
        unit,
    })
}

fn composition(fluid: &Fluid, text: &str) -> Result<Given, Problem> {
    let (name, share) = halves(text.split_once('=')).ok_or_else(|| not_a_composition(text))?;
    let property = Property::from_name(&name)
        .filter(|own| own.is_of_composition() && Property::MEASURES.contains(own));
    let property = property.ok_or_else(|| not_a_composition(text))?;
    fluid.require_property(property)?;
    let (value, unit) = (
        parse_quantity(property.dimension(), &share)?.0,
        Unit::base(property.dimension()),
    );
    fluid.range(property).accept(value, unit)?;
    Ok(Given {
        property,
        number: Number::shortest(value),
        unit,
    })
}

fn without_rivals(bounds: Bounds) -> Result<Bounds, Problem> {
    match bounds.rivals() {
        Some((one, other)) => Err(rival_bounds(&one.text, &other.text)),
        None => Ok(bounds),
    }
}
