//! The equations that differ from a given one in the coefficients and exponents of its residual part.

use super::Helmholtz;
use crate::fluid_file::write::{Writer, digits};
use crate::fluid_file::{FluidFile, Residual, Text, Zone};
use crate::message::{Message, messages};
use crate::quantity::decimal;

messages! {
    in fit;
    fitted_source() {
        en: "fitted to measurements as section 3.1 of GOST R 8.947 describes",
        ru: "подобрано по результатам измерений, как описано в разделе 3.1 ГОСТ Р 8.947",
    }
    inherited_origin(description) {
        en: "the ideal gas has the h and s of the starting equation, whose reference state was this: {description}",
        ru: "h и s идеального газа те же, что в исходном уравнении, начало отсчета которого таково: {description}",
    }
}

/// The significant digits of a coefficient in the file. Large terms cancel, so many are needed.
const COEFFICIENT_DIGITS: i32 = 12;

/// What is fitted: n and t of each term that has both.
#[derive(Clone)]
pub(crate) struct Unknowns {
    pub coefficients: Vec<f64>,
    pub exponents: Vec<f64>,
}

impl Unknowns {
    pub(crate) fn rounded(mut self) -> Self {
        self.coefficients
            .iter_mut()
            .for_each(|n| *n = decimal::round_significant(*n, COEFFICIENT_DIGITS));
        self
    }
}

/// What stays the same through a fit, from which the equation of any [`Unknowns`] is made.
pub(crate) struct Refit {
    /// All of the file but the residual part. It ends inside `[range]`.
    head: String,
    /// The whole file with the first coefficients, read once, so that a trial writes and parses no text.
    file: FluidFile,
}

fn in_both_languages(message: &Message) -> Text {
    Text::of_each(|language| message.text(language))
}

/// The n and t of each fitted term, in the order of [`Unknowns`].
fn slots(terms: &mut Residual) -> impl Iterator<Item = (&mut f64, &mut f64)> {
    let gaussian = terms
        .gaussian
        .iter_mut()
        .chain(&mut terms.gao)
        .map(|term| (&mut term.n, &mut term.t));
    terms
        .power
        .iter_mut()
        .map(|term| (&mut term.n, &mut term.t))
        .chain(gaussian)
}

impl Refit {
    /// `range` is the temperatures and the highest pressure. `comments` open the file, and `fitted` is for documents.
    pub(crate) fn new(
        start: &Helmholtz,
        range: ([f64; 2], f64),
        comments: &[String],
        fitted: &Message,
    ) -> Option<Self> {
        let (file, (temperatures, max_pressure)) = (&start.file, range);
        let mut head = Writer::default();
        comments
            .iter()
            .for_each(|line| head.line(&format!("# {line}")));
        head.line("");
        head.text("name", &file.name);
        head.text("fitted", &in_both_languages(fitted));
        head.number("molar_mass", file.molar_mass);
        head.number("gas_constant", file.gas_constant());
        head.section("critical");
        head.number("temperature", file.critical.temperature);
        head.number("pressure", file.critical.pressure);
        head.number("density", decimal::tidy(file.critical_density()));
        head.section("reducing");
        head.number("temperature", file.reducing_point().0);
        head.number("density", decimal::tidy(file.reducing_point().1));
        reference(&mut head, start, temperatures);
        head.ideal_gas(&file.ideal_gas);
        head.range(temperatures, max_pressure);
        let mut whole = Writer(head.0.clone());
        whole.residual(&Residual {
            source: in_both_languages(&fitted_source()),
            ..file.residual.clone()
        });
        let file = toml::from_str(&whole.0).ok()?;
        Some(Self { head: head.0, file })
    }

    pub(crate) fn start(&self) -> Unknowns {
        let mut terms = self.file.residual.clone();
        let (coefficients, exponents) = slots(&mut terms).map(|(n, t)| (*n, *t)).unzip();
        Unknowns {
            coefficients,
            exponents,
        }
    }

    fn with(&self, unknowns: &Unknowns) -> FluidFile {
        let mut file = self.file.clone();
        for (index, (n, t)) in slots(&mut file.residual).enumerate() {
            (*n, *t) = (unknowns.coefficients[index], unknowns.exponents[index]);
        }
        file
    }

    /// None if that is no equation of a fluid.
    pub(crate) fn equation(&self, unknowns: &Unknowns) -> Option<Helmholtz> {
        let file = self.with(unknowns);
        let formulas = file.compile(None)?;
        Helmholtz::new(file, formulas)
            .ok()
            .filter(Helmholtz::is_usable)
    }

    /// `covered` is the region of the data.
    pub(crate) fn text(&self, unknowns: &Unknowns, covered: &[Zone]) -> String {
        let mut text = Writer(self.head.clone());
        text.zones("covered", covered);
        text.residual(&self.with(unknowns).residual);
        text.0
    }
}

/// Writes `[reference]`: the starting equation's anchor if that lies in the fitted range, otherwise its offsets of h and s.
fn reference(head: &mut Writer, start: &Helmholtz, [low, high]: [f64; 2]) {
    let reference = &start.file.reference;
    head.section("reference");
    match reference.saturated_liquid {
        Some(anchor) if (low..=high).contains(&anchor.temperature) => {
            let [t, h, s] = [anchor.temperature, anchor.h, anchor.s].map(digits);
            head.line(&format!(
                "saturated_liquid = {{ temperature = {t}, h = {h}, s = {s} }}"
            ));
            head.text("description", &reference.description);
        }
        _ => {
            head.text(
                "description",
                &in_both_languages(&inherited_origin(&reference.description)),
            );
            head.number("enthalpy_offset", start.engine.offsets.0);
            head.number("entropy_offset", start.engine.offsets.1);
        }
    }
}
