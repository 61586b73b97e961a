//! Every pure fluid of CoolProp through `import`, and a million states of each built-in fluid.

use std::fs;
use std::path::Path;

use anyhow::{Result, bail, ensure};
use thermotab::{
    BuiltInFile, Error, Fluid, Import, Note, Phase, Pressure, Property, State, Temperature,
};

use crate::peer::Peer;
use crate::target;

const TOLERANCE: f64 = 1e-6;
/// Temperatures, and pressures on each.
const SIDE: usize = 1000;

pub fn run() -> Result<()> {
    let folder = target().join("sweep");
    fs::create_dir_all(&folder)?;
    let names = Peer::install()?.run("sweep.py", [&folder])?;
    let mut failures = 0;
    for name in names.lines() {
        failures += usize::from(
            !compare(name, &folder)
                .inspect_err(|error| println!("{name}: {error}"))
                .unwrap_or(false),
        );
    }
    println!(
        "{} fluids of CoolProp; unexplained differences in {failures}",
        names.lines().count()
    );
    for file in BuiltInFile::fluids() {
        let fluid = Fluid::built_in(file.name())?;
        // The sweep is of T and p, which do not fix the state of a solution.
        if fluid.composition().is_some() {
            continue;
        }
        let faults = count_faults(&fluid)?;
        println!("{:20} {} states, {faults} faults", file.name(), SIDE * SIDE);
        failures += faults;
    }
    ensure!(failures == 0, "the sweep has failed");
    Ok(())
}

fn value(state: &State, property: Property) -> f64 {
    state.value_si(property).unwrap_or(f64::NAN)
}

/// Prints what differs by more than the tolerance. True if all of that is explained.
fn compare(name: &str, folder: &Path) -> Result<bool> {
    let import = Import::from_coolprop(name, &fs::read(folder.join(format!("{name}.json")))?)?;
    let fluid = Fluid::from_toml(&import.text)?;
    let (mut largest, mut explained) = ([0.0_f64; 4], 0);
    let states = fs::read_to_string(folder.join(format!("{name}.csv")))?;
    for line in states.lines() {
        let (kind, numbers) = line.split_once(',').unwrap_or_default();
        let numbers: Vec<f64> = numbers
            .split(',')
            .map(str::parse)
            .collect::<Result<_, _>>()?;
        let t = Temperature::from_kelvins(numbers[0]);
        let mut note = |slot: usize, ours: f64, theirs: f64| {
            let difference = (ours / theirs - 1.0).abs();
            largest[slot] = if difference.is_nan() {
                f64::INFINITY
            } else {
                largest[slot].max(difference)
            };
        };
        if let ("saturation", [_, p, gibbs_gap]) = (kind, &numbers[..]) {
            let ours = value(
                &fluid.saturation_at_temperature(t)?.vapour,
                Property::Pressure,
            );
            // A pressure that is off by some share leaves the Gibbs energies that share of RT apart.
            if (ours / p - 1.0).abs() > TOLERANCE && (ours / p).ln().abs() < 1.5 * gibbs_gap.abs() {
                explained += 1;
            } else {
                note(2, ours, *p);
            }
        } else if let [_, p, rho, cp, enthalpy] = numbers[..] {
            let state = fluid.state(t, Pressure::from_pascals(p))?;
            if state.phase() != Phase::Solid {
                note(0, value(&state, Property::Density), rho);
                note(1, value(&state, Property::IsobaricHeatCapacity), cp);
                note(
                    3,
                    1.0 + (value(&state, Property::Enthalpy) - enthalpy) / (cp * t.kelvins()),
                    1.0,
                );
            }
        }
    }
    ensure!(states.lines().count() > 50, "CoolProp gave too few states");
    let agrees = largest.iter().all(|difference| *difference <= TOLERANCE);
    if !agrees {
        println!("{name}: the largest differences of rho, cp, p_s and h are {largest:?}");
    }
    if explained > 0 {
        println!(
            "{name}: at {explained} temperatures CoolProp's own phases differ in Gibbs energy by what p_s does"
        );
    }
    let misses = misses_under_the_top(&fluid)?;
    if misses > 0 {
        println!("{name}: the dome does not widen at {misses} temperatures near its top");
    }
    Ok(agrees && misses == 0)
}

/// CoolProp gives no reference this near the critical point, but the phases must draw apart as T falls.
fn misses_under_the_top(fluid: &Fluid) -> Result<usize> {
    let too_hot = Temperature::from_kelvins(1e9);
    let Err(Error::OutOfRange { max: top, .. }) = fluid.saturation_at_temperature(too_hot) else {
        bail!("saturation has no end");
    };
    let (mut misses, mut last) = (0, 0.0);
    for step in 0..100 {
        let distance = 1e-7 * (1.1_f64.powi(step) - 1.0);
        let dome =
            fluid.saturation_at_temperature(Temperature::from_kelvins(top * (1.0 - distance)))?;
        let width = value(&dome.liquid, Property::Density) - value(&dome.vapour, Property::Density);
        if width > last {
            last = width;
        } else {
            misses += 1;
        }
    }
    Ok(misses)
}

/// States that lack a value, or whose density does not rise with pressure or lies on the wrong side of saturation.
fn count_faults(fluid: &Fluid) -> Result<usize> {
    let [coldest, hottest] = fluid.temperatures().map(Temperature::kelvins);
    let highest = fluid.max_pressure().megapascals();
    let mut faults = 0;
    for row in 0..SIDE {
        let t = Temperature::from_kelvins(
            coldest * (hottest / coldest).powf(row as f64 / (SIDE - 1) as f64),
        );
        let pressures = (1..=SIDE)
            .map(|step| Pressure::from_megapascals(highest * (step as f64 / SIDE as f64).powi(5)));
        let states = fluid.states(&pressures.map(|p| (t, p)).collect::<Vec<_>>(), |state| {
            *state
        })?;
        let dome = fluid.saturation_at_temperature(t).ok();
        let mut last = 0.0;
        for state in states.iter().filter(|state| state.phase() != Phase::Solid) {
            let rho = value(state, Property::Density);
            let is_outside_dome = dome.is_none_or(|dome| match state.phase() {
                Phase::Liquid => rho >= value(&dome.liquid, Property::Density) * (1.0 - 1e-12),
                _ => rho <= value(&dome.vapour, Property::Density) * (1.0 + 1e-12),
            });
            let is_noted = state
                .notes()
                .any(|note| matches!(note, Note::NoSolution | Note::InvalidTransport));
            if is_noted || !(rho >= last * (1.0 - 1e-12) && is_outside_dome) {
                faults += 1;
                if faults == 1 {
                    println!(
                        "the first fault: {t:?}, {} Pa, {:?}",
                        value(state, Property::Pressure),
                        state.notes().collect::<Vec<_>>()
                    );
                }
            }
            last = rho;
        }
    }
    Ok(faults)
}
