//! The proof of a calculator: LibreOffice calculates it from nothing, and the library is its judge.

mod office;
mod package;
mod solution;
mod states;

use std::path::Path;

use anyhow::{Context, Result, ensure};
use thermotab::{BuiltInFile, Calculator, Fluid, Language, Note, Property, State, Template};

use office::{Office, Results};
use package::{Package, Typed};
use states::Case;

const ROWS: usize = 200;
/// Relative, outside the critical region and inside it.
const TOLERANCES: [f64; 2] = [1e-8, 1e-4];
#[rustfmt::skip]
const PROPERTIES: [Property; 8] = [
    Property::Density, Property::Enthalpy, Property::Entropy, Property::IsochoricHeatCapacity,
    Property::IsobaricHeatCapacity, Property::SpeedOfSound, Property::Viscosity, Property::ThermalConductivity,
];

/// `names` are those of built-in fluids; none for all of them.
pub fn run(names: &[String]) -> Result<()> {
    let mut names: Vec<&str> = names.iter().map(String::as_str).collect();
    if names.is_empty() {
        names = BuiltInFile::fluids().map(BuiltInFile::name).collect();
    }
    let folder = tempfile::tempdir()?;
    let office = Office::new(folder.path())?;
    println!(
        "| Fluid | Size, MB | Opened and calculated, s | Largest deviation | In the critical region |"
    );
    println!("| --- | --- | --- | --- | --- |");
    for name in names {
        prove(name, &office, folder.path()).with_context(|| format!("the calculator of {name}"))?;
    }
    check_empty_as_zero(&office, folder.path())
}

fn prove(name: &str, office: &Office, folder: &Path) -> Result<()> {
    let (fluid, mut bytes) = (Fluid::built_in(name)?, Vec::new());
    let calculator = Calculator::new(&fluid).with_rows(ROWS)?;
    calculator.write(&Template::standard(Language::English), &mut bytes)?;
    let written = Package::read(&bytes)?;
    written.check_formulas()?;
    if fluid.composition().is_some() {
        let (seconds, deviation) = solution::prove(&fluid, written.clone(), office, folder)?;
        println!(
            "| {name} | {:.2} | {seconds:.1} | {deviation:.0e} | |",
            bytes.len() as f64 / 1e6
        );
        return check_stored_results(&written, office, folder);
    }

    let (cases, mut filled) = (states::seeded(&fluid, ROWS)?, written.clone());
    for (row, case) in cases.iter().enumerate() {
        for (column, typed) in ["in_T", "in_p", "in_saturation"]
            .into_iter()
            .zip(&case.typed)
        {
            filled.set(column, row, typed)?;
        }
    }
    filled.set("one_u_T", 0, &Typed::Number(0.05))?;
    filled.drop_results();
    let path = filled.save(&folder.join("filled.xlsx"))?;
    let results = office.calculate(&path)?;
    ensure!(
        results.number("self_test_failures", 0) == Some(0.0),
        "{}",
        results.text("self_test", 0)
    );
    let mut deviations = [0.0_f64; 2];
    for (row, case) in cases.iter().enumerate() {
        compare(&results, row, case, &mut deviations)
            .with_context(|| format!("at {:?}", case.typed))?;
    }
    println!(
        "| {name} | {:.2} | {:.1} | {:.0e} | {:.0e} |",
        bytes.len() as f64 / 1e6,
        office.seconds_to_calculate(&path)?,
        deviations[0],
        deviations[1],
    );

    check_stored_results(&written, office, folder)?;
    check_spoilt(written, office, folder)
}

/// Adds the row's relative deviations to the largest so far.
fn compare(results: &Results, row: usize, case: &Case, deviations: &mut [f64; 2]) -> Result<()> {
    let (phase, density) = (
        results.text("out_phase", row),
        results.number("out_rho", row),
    );
    let Some(state) = case
        .state
        .as_ref()
        .filter(|own| own.value_si(Property::Enthalpy).is_some())
    else {
        let is_empty_row = case
            .typed
            .iter()
            .all(|typed| matches!(typed, Typed::Nothing));
        let is_right = if is_empty_row {
            phase.is_empty()
        } else {
            phase.ends_with('.')
        };
        ensure!(
            is_right && density.is_none(),
            "there is no state, but it says `{phase}`"
        );
        return Ok(());
    };
    ensure!(
        phase == state.phase().name().replace('-', " "),
        "it says `{phase}`"
    );
    let notes: Vec<&str> = state.notes().map(Note::code).collect();
    ensure!(
        results.text("out_notes", row) == notes.join(" "),
        "its notes are not {notes:?}"
    );

    let region = usize::from(is_critical(state));
    for (name, expected, least) in figures(state) {
        let found = results.number(&format!("out_{name}"), row);
        let deviation = match (found, expected) {
            (Some(found), Some(expected)) => (found - expected).abs() / expected.abs().max(least),
            (None, None) => 0.0,
            _ => f64::INFINITY,
        };
        ensure!(
            deviation <= TOLERANCES[region],
            "{name} is {found:?}, and not {expected:?}"
        );
        deviations[region] = deviations[region].max(deviation);
    }
    Ok(())
}

/// Undecane's saturated states have no note of that region, so the compressibility tells it too.
fn is_critical(state: &State) -> bool {
    let [p, kappa] =
        [Property::Pressure, Property::IsothermalCompressibility].map(|own| state.value_si(own));
    let is_soft = p.zip(kappa).is_some_and(|(p, kappa)| p * kappa > 100.0);
    is_soft || state.notes().any(|note| note == Note::CriticalRegion)
}

/// The name of each figure, its value in the unit of the journal, and the least size by which a deviation is divided.
fn figures(state: &State) -> Vec<(String, Option<f64>, f64)> {
    use Property::*;
    let is_saturated = state.phase().name().starts_with("saturated");
    let on_line = [Temperature, Pressure].into_iter().filter(|_| is_saturated);
    let mut figures = Vec::new();
    for property in PROPERTIES.into_iter().chain(on_line) {
        let in_si = match property {
            Pressure => 1e6,
            Enthalpy | Entropy | IsochoricHeatCapacity | IsobaricHeatCapacity => 1e3,
            ThermalConductivity => 1e-3,
            Viscosity => 1e-6,
            _ => 1.0,
        };
        let uncertainty = match property {
            Enthalpy | Temperature => state.uncertainty_si(property).map(|own| own / in_si),
            _ => state.uncertainty_percent(property),
        };
        let suffix = if matches!(property, Temperature | Pressure) {
            "_s"
        } else {
            ""
        };
        // h and s pass through zero at their origin.
        let least = f64::from(matches!(property, Enthalpy | Entropy));
        let name = format!("{}{suffix}", property.name());
        figures.push((format!("u_{name}"), uncertainty, 0.0));
        figures.push((name, state.value_si(property).map(|own| own / in_si), least));
    }
    figures
}

/// What a viewer that does not calculate shows is what LibreOffice calculates.
fn check_stored_results(written: &Package, office: &Office, folder: &Path) -> Result<()> {
    let stored = Results::read(&written.save(&folder.join("stored.xlsx"))?)?;
    let mut bare = written.clone();
    bare.drop_results();
    let calculated = office.calculate(&bare.save(&folder.join("bare.xlsx"))?)?;
    stored.check_same_as(
        &calculated,
        &["State", "Journal", "Self-test"],
        TOLERANCES[1],
    )
}

/// The stored results are left in place: opening the workbook must be enough to turn its self-test red.
fn check_spoilt(mut package: Package, office: &Office, folder: &Path) -> Result<()> {
    let coefficient = Results::read(&folder.join("stored.xlsx"))?.number("residual1_n", 0);
    let coefficient = coefficient.context("the workbook has no first coefficient")?;
    package.set("residual1_n", 0, &Typed::Number(1.001 * coefficient))?;
    let results = office.calculate(&package.save(&folder.join("spoilt.xlsx"))?)?;
    // One failure is that of the checksum; the others are of control values.
    let failures = results.number("self_test_failures", 0);
    let verdict = results.text("self_test", 0);
    ensure!(
        failures > Some(1.0) && verdict.contains("FAILED"),
        "with a coefficient spoilt it says: {verdict}"
    );
    Ok(())
}

/// If LibreOffice treats an empty string as zero, every dash would be a zero, so a row must then have no values at all.
fn check_empty_as_zero(office: &Office, folder: &Path) -> Result<()> {
    let (fluid, mut bytes) = (Fluid::built_in("ethanol")?, Vec::new());
    let calculator = Calculator::new(&fluid).with_rows(1)?;
    calculator.write(&Template::standard(Language::English), &mut bytes)?;
    let mut package = Package::read(&bytes)?;
    package.drop_results();
    office.treat_empty_as_zero()?;
    let results = office.calculate(&package.save(&folder.join("zero.xlsx"))?)?;
    let said = results.text("one_phase", 0);
    ensure!(
        said.contains("empty string as zero") && results.number("one_rho", 0).is_none(),
        "where empty text is zero it says: {said}"
    );
    Ok(())
}
