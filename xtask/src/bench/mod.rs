//! Speed as ratios to CoolProp and XlsxWriter, measured in one run on the same states.

mod agreement;
mod package;
mod timing;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use thermotab::{Enthalpy, Fluid, Inputs, Pressure, Property, State, Temperature};

use crate::peer::Peer;
use crate::{output, release_binary, target};
use agreement::Allowance;
use timing::{median, on_one_thread};

const PROPERTIES: [Property; 8] = [
    Property::Density,
    Property::Enthalpy,
    Property::Entropy,
    Property::IsochoricHeatCapacity,
    Property::IsobaricHeatCapacity,
    Property::SpeedOfSound,
    Property::Viscosity,
    Property::ThermalConductivity,
];

/// A fluid, the first of its 1000 temperatures 0.4 K apart, and for the standards' two, on which
/// everything is measured, the end of saturation.
const FLUIDS: [(&str, f64, Option<f64>); 5] = [
    ("ethanol", 200.0, Some(514.0)),
    ("undecane", 300.0, Some(638.0)),
    ("water", 280.0, None),
    ("nitrogen", 100.0, None),
    ("carbon-dioxide", 250.0, None),
];

// The ratios that the project aims at.
const GRID: f64 = 85.0;
const GRID_OF_OTHER_FLUIDS: f64 = 30.0;
const SCATTERED: f64 = 25.0;
const BY_ENTHALPY: f64 = 20.0;
const SATURATION: f64 = 3.0;
const CSV: f64 = 25.0;
const WORKBOOK: f64 = 12.0;
/// Of what a bare loop gains from a second thread.
const SHARE_OF_GAIN: f64 = 0.9;

/// In SI units.
type Values = [f64; 8];

fn values(state: &State) -> Values {
    PROPERTIES.map(|property| state.value_si(property).unwrap_or(f64::NAN))
}

fn typed(points: &[[f64; 2]]) -> Vec<(Temperature, Pressure)> {
    points
        .iter()
        .map(|[p, t]| (Temperature::from_kelvins(*t), Pressure::from_pascals(*p)))
        .collect()
}

struct Bench {
    peer: Peer,
    binary: PathBuf,
    folder: PathBuf,
    name: &'static str,
    allowance: Allowance,
    low: f64,
}

/// What the peer took for some states, and what it found.
struct PeerRun {
    /// From its first state to its last byte; starting Python is not counted.
    seconds: f64,
    /// The same, less the cost of the Python calls.
    net: f64,
    values: Vec<Values>,
}

#[derive(clap::Args)]
pub struct Options {
    /// Only these fluids
    fluids: Vec<String>,
    /// Only the Python package
    #[arg(long)]
    python: bool,
}

pub fn run(options: &Options) -> Result<()> {
    let binary = release_binary()?;
    let peer = Peer::install()?;
    let folder = target().join("bench");
    fs::create_dir_all(&folder)?;
    peer.install_package()?;
    println!(
        "{:16}{:34}{:>10}{:>10}{:>8}{:>8}  largest difference",
        "fluid", "work", "peer, s", "ours, s", "ratio", "target"
    );
    for (name, low, boiling) in FLUIDS {
        if !options.fluids.is_empty() && !options.fluids.iter().any(|own| own == name) {
            continue;
        }
        let bench = Bench {
            peer: peer.clone(),
            binary: binary.clone(),
            folder: folder.clone(),
            name,
            allowance: boiling.map_or(Allowance::OF_OTHERS, |_| Allowance::OF_STANDARDS),
            low,
        };
        if boiling.is_some() {
            bench.package()?;
        }
        match boiling {
            _ if options.python => continue,
            Some(end) => {
                bench.grid()?;
                bench.scattered()?;
                bench.saturation(end)?;
                bench.workbook()?;
            }
            None => _ = bench.one_thread(&bench.isotherms(200), GRID_OF_OTHER_FLUIDS)?,
        }
        bench.by_enthalpy()?;
    }
    if !options.python {
        time_commands(&binary, &folder)?;
    }
    Ok(fs::remove_dir_all(folder)?)
}

fn time_commands(binary: &Path, folder: &Path) -> Result<()> {
    let out = folder.to_string_lossy();
    for arguments in [
        &["point", "ethanol", "-T", "300", "-p", "0.1"][..],
        &["point", "water", "-T", "300", "-p", "0.1"],
        &["build", "grids", "-o", &out],
    ] {
        let (seconds, _) = median(9, || {
            output(
                Command::new(binary)
                    .current_dir(crate::root())
                    .args(arguments),
            )
        })?;
        println!(
            "thermotab {} {}: {:.1} ms",
            arguments[0],
            arguments[1],
            1e3 * seconds
        );
    }
    Ok(())
}

impl Bench {
    /// A fluid keeps what it has made for earlier states, so each timed run loads its own.
    fn fluid(&self) -> Result<Fluid, thermotab::Error> {
        Fluid::built_in(self.name)
    }

    /// [p in Pa, T], for steps from 0 to 999.
    fn point(&self, t_step: f64, p_step: f64) -> [f64; 2] {
        [1e5 * (1.0 + p_step), self.low + 0.4 * t_step]
    }

    fn isotherms(&self, count: usize) -> Vec<[f64; 2]> {
        (0..count * 1000)
            .map(|index| {
                self.point(
                    (index / 1000 * (1000 / count)) as f64,
                    (index % 1000) as f64,
                )
            })
            .collect()
    }

    fn report(&self, work: &str, peer: f64, ours: f64, target: f64, difference: &str) {
        let verdict = if peer / ours < target {
            "  BELOW THE TARGET"
        } else {
            ""
        };
        println!(
            "{:16}{work:34}{peer:>10.3}{ours:>10.3}{:>8.2}{target:>8.1}  {difference}{verdict}",
            self.name,
            peer / ours
        );
    }

    /// Gives a script its `leading` arguments, the fluid and `inputs`. Returns what it prints, and the values that it writes.
    fn run_script(
        &self,
        script: &str,
        leading: &[&str],
        inputs: &[[f64; 2]],
    ) -> Result<(String, Vec<Values>)> {
        let [given, found] = ["inputs", "results"].map(|name| self.folder.join(name));
        let bytes = inputs
            .as_flattened()
            .iter()
            .flat_map(|number| number.to_ne_bytes());
        fs::write(&given, bytes.collect::<Vec<u8>>())?;
        let arguments = leading
            .iter()
            .map(Path::new)
            .chain([Path::new(self.name), &given, &found]);
        let printed = self.peer.run(script, arguments)?;
        let numbers: Vec<f64> = fs::read(found)?
            .as_chunks()
            .0
            .iter()
            .map(|bytes| f64::from_ne_bytes(*bytes))
            .collect();
        Ok((printed, numbers.as_chunks().0.to_vec()))
    }

    fn run_peer(&self, work: &str, inputs: &[[f64; 2]]) -> Result<PeerRun> {
        let (printed, values) = self.run_script("bench.py", &[work], inputs)?;
        let (seconds, calls) = printed
            .trim()
            .split_once(' ')
            .context("the peer printed no times")?;
        let (seconds, calls): (f64, f64) = (seconds.parse()?, calls.parse()?);
        Ok(PeerRun {
            seconds,
            net: seconds - calls,
            values,
        })
    }

    fn evaluate(&self, points: &[[f64; 2]]) -> Result<(f64, Vec<Values>)> {
        let points = typed(points);
        on_one_thread(|| self.fluid()?.states(&points, values))
    }

    /// The whole process, for so many isotherms of 1000 pressures.
    fn build(&self, count: usize, format: &str) -> Result<f64> {
        let (grid, step) = (self.folder.join("grid.toml"), 400.0 / count as f64);
        let temperatures = format!(
            "{{ from = {}, to = {}, step = {step} }}",
            self.low,
            self.low + 399.9
        );
        fs::write(
            &grid,
            format!(
                "fluid = '{}'\n[[table]]\nkind = 'isotherms'\ntemperatures = {temperatures}\npressures = {{ from = 0.1, to = 100, step = 0.1 }}",
                self.name
            ),
        )?;
        // Each run has an empty folder: before it replaces a file, the program waits for the disk.
        let (out, mut times) = (self.folder.join("out"), Vec::new());
        for _ in 0..5 {
            _ = fs::remove_dir_all(&out);
            let mut command = Command::new(&self.binary);
            command
                .arg("build")
                .arg(&grid)
                .args(["--format", format, "-o"])
                .arg(&out);
            times.push(median(1, || output(&mut command))?.0);
        }
        Ok(timing::middle(times))
    }

    fn one_thread(&self, points: &[[f64; 2]], target: f64) -> Result<PeerRun> {
        let peer = self.run_peer("states", points)?;
        let (seconds, ours) = self.evaluate(points)?;
        self.report(
            "grid by isotherms, one thread",
            peer.net,
            seconds,
            target,
            &agreement::check(&ours, &peer.values, self.allowance)?,
        );
        Ok(peer)
    }

    fn grid(&self) -> Result<()> {
        let points = self.isotherms(1000);
        let peer = self.one_thread(&points, GRID)?;

        let across = |index: usize| index % 1000 * 1000 + index / 1000;
        let (seconds, isobars) = self.evaluate(
            &(0..points.len())
                .map(|index| points[across(index)])
                .collect::<Vec<_>>(),
        )?;
        let isobars: Vec<Values> = (0..points.len())
            .map(|index| isobars[across(index)])
            .collect();
        self.report(
            "grid by isobars, one thread",
            peer.net,
            seconds,
            GRID,
            &agreement::check(&isobars, &peer.values, self.allowance)?,
        );
        let arguments = typed(&points);
        let [[one, two], bare] = timing::scaling(|| self.fluid()?.states(&arguments, values))?;
        self.report(
            "two threads, against our one",
            one,
            two,
            SHARE_OF_GAIN * bare[0] / bare[1],
            &format!("(a bare loop gains {:.2})", bare[0] / bare[1]),
        );

        let seconds = self.build(1000, "csv")?;
        let written = agreement::csv_values(&self.folder.join("out/grid-1.csv"))?;
        self.report(
            "process, 1,000,000 states to CSV",
            peer.net,
            seconds,
            CSV,
            &agreement::check(&written, &peer.values, self.allowance)?,
        );
        Ok(())
    }

    fn scattered_points(&self, count: u32) -> Vec<[f64; 2]> {
        // Irrational steps never repeat a temperature.
        let spread = |index: u32, step: f64| 999.0 * (f64::from(index) * step).fract();
        let point = |index| {
            self.point(
                spread(index, 0.618_033_988_749_895),
                spread(index, std::f64::consts::SQRT_2),
            )
        };
        (0..count).map(point).collect()
    }

    /// Each side finds its own enthalpies first, since their origins differ.
    fn by_enthalpy(&self) -> Result<()> {
        let points = self.scattered_points(10_000);
        let peer = self.run_peer("enthalpy", &points)?;
        let given = |(state, [p, _]): (Values, &[f64; 2])| {
            (
                Pressure::from_pascals(*p),
                Enthalpy::from_joules_per_kilogram(state[1]),
            )
                .into()
        };
        let inputs: Vec<Inputs> = self
            .evaluate(&points)?
            .1
            .into_iter()
            .zip(&points)
            .map(given)
            .collect();
        let keep = |states: &[State]| states.first().map_or([f64::NAN; 8], values);
        let (seconds, ours) = on_one_thread(|| Ok(self.fluid()?.map_states(&inputs, keep)))?;
        self.report(
            "scattered (p, h), one thread",
            peer.net,
            seconds,
            BY_ENTHALPY,
            &agreement::check(&ours, &peer.values, self.allowance)?,
        );
        Ok(())
    }

    fn scattered(&self) -> Result<()> {
        let points = self.scattered_points(300_000);
        let (peer, (seconds, ours)) = (self.run_peer("states", &points)?, self.evaluate(&points)?);
        self.report(
            "scattered states, one thread",
            peer.net,
            seconds,
            SCATTERED,
            &agreement::check(&ours, &peer.values, self.allowance)?,
        );
        Ok(())
    }

    fn saturation(&self, end: f64) -> Result<()> {
        let kelvins: Vec<f64> = (0..100_000)
            .map(|index| self.low + (end - self.low) * f64::from(index) / 1e5)
            .collect();
        let peer = self.run_peer(
            "saturation",
            &kelvins
                .iter()
                .flat_map(|t| [[0.0, *t], [1.0, *t]])
                .collect::<Vec<_>>(),
        )?;
        let temperatures: Vec<Temperature> =
            kelvins.into_iter().map(Temperature::from_kelvins).collect();
        let (seconds, ours) = on_one_thread(|| {
            self.fluid()?.saturations(&temperatures, |both| {
                [values(&both.liquid), values(&both.vapour)]
            })
        })?;
        self.report(
            "saturation by T, one thread",
            peer.net,
            seconds,
            SATURATION,
            &agreement::check(ours.as_flattened(), &peer.values, self.allowance)?,
        );
        Ok(())
    }

    fn workbook(&self) -> Result<()> {
        let peer = self.run_peer("xlsx", &self.isotherms(100))?;
        let seconds = self.build(100, "xlsx")?;
        let written = agreement::xlsx_values(&self.folder.join("out/grid.xlsx"))?;
        self.report(
            "process, 100,000 states to XLSX",
            peer.seconds,
            seconds,
            WORKBOOK,
            &agreement::check(&written, &peer.values, self.allowance)?,
        );
        Ok(())
    }
}
