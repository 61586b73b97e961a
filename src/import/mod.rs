//! A fluid file from CoolProp's JSON.

mod equation;
mod json;
mod lines;
mod messages;
mod section;
mod transport;

use crate::error::{Error, Problem};
use crate::fluid::Fluid;
use crate::fluid_file::Text;
use crate::fluid_file::write::Writer;
use crate::input::Source;
use crate::limits;
use crate::message::Message;
use crate::quantity::decimal::tidy;
use json::Json;
use section::Section;

/// A fluid file that was made from CoolProp's JSON, and is known to load.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Import {
    /// The text of the file.
    pub text: String,
    /// What could not be carried over.
    pub omissions: Vec<Message>,
}

impl Import {
    /// Converts the JSON of one pure fluid. `name` is how messages call it.
    pub fn from_coolprop(name: &str, json: &[u8]) -> Result<Self, Error> {
        let import = Self::convert(json).map_err(|problem| problem.in_file(name, None))?;
        if let Err(error) = Fluid::load(Source::from_text(name, &import.text)) {
            // The lines that its problems name are of a text that the user has not seen.
            let causes = error
                .problems()
                .into_iter()
                .map(|problem| messages::does_not_load(problem.fault().clone()));
            return Err(Error::Input(causes.collect()).in_file(name));
        }
        Ok(import)
    }

    fn convert(bytes: &[u8]) -> Result<Self, Problem> {
        if bytes.len() as u64 > limits::JSON_BYTES {
            return Err(messages::too_large(limits::JSON_BYTES >> 20));
        }
        let text = crate::input::decode(bytes)?;
        // Each of them takes hundreds of bytes once it is parsed.
        if text.matches(['{', '[']).count() > limits::JSON_SECTIONS {
            return Err(messages::too_many_sections(limits::JSON_SECTIONS));
        }
        let value: serde_json::Value = serde_json::from_str(&text)
            .map_err(|error| messages::not_json(error.column()).on_line(error.line() as u32))?;
        if value.as_array().is_some_and(|fluids| fluids.len() > 1) {
            return Err(messages::several_fluids());
        }
        let fluid = Json::root(&value).first();
        let equation = fluid.get("EOS")?.first();
        if equation.flag("pseudo_pure") {
            return Err(messages::mixture());
        }
        let mut file = Writer::default();
        constants(&mut file, fluid, equation)?;
        let reducing = equation.get("STATES")?.get("reducing")?;
        let (ideal, t_r) = (equation.get("alpha0")?, reducing.number("T")?);
        file.ideal_gas(&equation::ideal_gas(ideal, t_r)?);
        file.section("residual");
        file.text("source", &source(equation, "BibTeX_EOS"));
        equation::residual(&mut file, equation.get("alphar")?)?;

        let mut omissions = vec![messages::no_evidence()];
        add_formulas(&mut file, fluid, reducing, &mut omissions);
        Ok(Self {
            text: file.0,
            omissions,
        })
    }
}

/// CoolProp names a paper by its key in its own list of references.
fn source(part: Json<'_>, key: &str) -> Text {
    let paper = part.text(key).unwrap_or("?");
    Text::Each {
        ru: format!("{paper}, по файлу CoolProp"),
        en: format!("{paper}, from a CoolProp file"),
    }
}

fn constants(file: &mut Writer, fluid: Json<'_>, equation: Json<'_>) -> Result<(), Problem> {
    file.line("# Imported from CoolProp's JSON. The range and the origin of h and s are CoolProp's: see the paper.\n");
    let name = fluid.get("INFO")?.text("NAME")?;
    file.text("name", &Text::Any(name.to_owned()));
    file.number("molar_mass", tidy(1e3 * equation.number("molar_mass")?));
    file.number("molar_gas_constant", equation.number("gas_constant")?);

    let critical = fluid.get("STATES")?.get("critical")?;
    let states = equation.get("STATES")?;
    for (name, point) in [
        ("critical", critical),
        ("reducing", states.get("reducing")?),
    ] {
        file.section(name);
        file.number("temperature", point.number("T")?);
        file.number("molar_density", tidy(1e-3 * point.number("rhomolar")?));
        if name == "critical" {
            file.number("pressure", tidy(1e-6 * point.number("p")?));
        }
    }
    let lowest = states
        .get("sat_min_liquid")
        .and_then(|state| state.number("T"))
        .or(equation.number("Ttriple"))?;
    file.range(
        [tidy(lowest), equation.number("T_max")?],
        tidy(1e-6 * equation.number("p_max")?),
    );
    file.section("reference");
    file.line(r#"description.ru = "как в CoolProp""#);
    file.line(r#"description.en = "that of CoolProp""#);
    Ok(())
}

/// A part that cannot be carried over is left out whole, and named.
fn add_formulas(
    file: &mut Writer,
    fluid: Json<'_>,
    reducing: Json<'_>,
    omissions: &mut Vec<Message>,
) {
    let part =
        |group: &'static str, key: &'static str| fluid.find(group)?.find(key).map(Json::first);
    let viscosity = part("TRANSPORT", "viscosity").map(transport::viscosity);
    let has_viscosity = matches!(viscosity, Some(Ok(_)));
    let sections = [
        (
            "melting",
            part("ANCILLARIES", "melting_line").map(|line| lines::melting(line, omissions)),
        ),
        (
            "surface_tension",
            part("ANCILLARIES", "surface_tension").map(lines::surface_tension),
        ),
        ("viscosity", viscosity),
        (
            "conductivity",
            part("TRANSPORT", "conductivity")
                .map(|model| transport::conductivity(model, reducing, has_viscosity)),
        ),
    ];
    for (name, formula) in sections {
        match formula {
            Some(Ok(formula)) => Section::write(&formula, name, file),
            Some(Err(problem)) => omissions.push(messages::left_out(name, problem.fault().clone())),
            None => omissions.push(messages::not_in_file(name)),
        }
    }
}
