//! The states of a `points` table, from the user's file.

use std::path::PathBuf;

use super::{ChosenOrigin, axis, messages};
use crate::error::{Error, Problem, Result};
use crate::fluid::Fluid;
use crate::input::Folder;
use crate::input::data::{self, FileSummary, Reason, Request, Sheets, Sink, Wanted, WrittenInputs};
use crate::limits;
use crate::message::{Argument, Language, Message};
use crate::quantity::{Property, UnitSystem};
use crate::state::Inputs;

pub(crate) struct Points {
    /// None for states that were typed.
    pub file: Option<DataFile>,
    /// The inputs of every state; T and p if they differ.
    pub given: Vec<Property>,
    pub points: Vec<Point>,
}

pub(crate) struct DataFile {
    pub path: PathBuf,
    pub name: String,
    pub sha256: String,
    /// Which columns and units were taken.
    pub remarks: Vec<Message>,
}

#[derive(Clone, Copy)]
pub(crate) struct Point {
    pub inputs: Inputs,
    /// In the units of the output, and in the order of the inputs' values; then the composition, if there is one.
    pub shown: [f64; 3],
    /// The same as a document prints them.
    pub printed: [f64; 3],
}

/// What a table's state is to the evaluator. `origin` is the table's origin of h and s.
pub(crate) fn inputs_at(
    written: WrittenInputs,
    fluid: &Fluid,
    origin: Option<ChosenOrigin>,
) -> Result<Inputs, Reason> {
    let inputs = written.in_base_units(fluid.kg_per_kmol())?;
    let second = inputs.pair.properties()[1];
    Ok(inputs.moved(second, |_| -ChosenOrigin::offset(origin, second)))
}

/// What the reader of users' tables must know of the fluid.
pub(crate) fn request_for(fluid: &Fluid) -> Request {
    let solution = fluid.solution();
    Request {
        shares: Property::all()
            .filter(|own| own.is_of_composition() && fluid.has_property(*own))
            .collect(),
        measures: solution.map_or_else(Vec::new, |own| own.measures().collect()),
        usual_pressure: fluid.usual_pressure(),
        is_of_air: data::is_air(fluid.name(Language::English))
            || data::is_air(fluid.name(Language::Russian)),
        ..Request::default()
    }
}

/// Turns what the user wrote into points.
#[derive(Clone, Copy)]
pub(crate) struct PointMaker<'a> {
    pub fluid: &'a Fluid,
    pub units: &'a UnitSystem,
    pub origin: Option<ChosenOrigin>,
}

impl PointMaker<'_> {
    pub(crate) fn point(&self, written: WrittenInputs) -> Result<Point, Problem> {
        let inputs =
            inputs_at(written, self.fluid, self.origin).map_err(|_| messages::no_state_in_row())?;
        let (mut shown, mut printed) = ([f64::NAN; 3], [f64::NAN; 3]);
        self.fluid.require_fit(&inputs)?;
        let of_pair = self
            .fluid
            .ranges(inputs.pair)
            .into_iter()
            .zip(written.values);
        let third = written
            .composition
            .map(|(measure, given)| (self.fluid.range(measure), given));
        for (slot, (range, given)) in of_pair.chain(third).enumerate() {
            if let Some(given) = given {
                let (typed, unit) = (given.number.value, self.units.of(range.property));
                let base = range.accept(typed, given.unit)?;
                shown[slot] = if unit == given.unit {
                    typed + 0.0
                } else {
                    unit.express(base, self.fluid.kg_per_kmol())
                };
                printed[slot] = axis::printed(shown[slot], typed);
            }
        }
        Ok(Point {
            inputs,
            shown,
            printed,
        })
    }

    pub(super) fn read(
        self,
        folder: Folder<'_>,
        name: &str,
        sheet: Option<&str>,
    ) -> Result<Points> {
        let file = data::open(folder, name.as_ref())?;
        let request = Request {
            wanted: Wanted::States,
            units: self.units.clone(),
            sheets: Sheets {
                only: sheet.map(str::to_owned),
                skipped: Vec::new(),
            },
            ..request_for(self.fluid)
        };
        let path = file.path.display().to_string();
        let mut rows = Rows {
            maker: self,
            path: &path,
            sheets: Vec::new(),
            points: Vec::new(),
            problems: Vec::new(),
        };
        let file_summary = data::read(&file, &request, &mut rows)?;
        let points = rows.finish(&file.name(), &file_summary)?;
        let remarks = file_summary
            .remarks
            .into_iter()
            .map(|(_, remark)| remark)
            .collect();
        let file = DataFile {
            name: file.name(),
            sha256: file.sha256(),
            path: file.path,
            remarks,
        };
        Ok(Points::new(points, Some(file), self.fluid))
    }
}

impl Points {
    /// There is at least one point.
    pub(crate) fn new(points: Vec<Point>, file: Option<DataFile>, fluid: &Fluid) -> Self {
        let pair = points[0].inputs.pair;
        // A saturated phase that is named in words has no second number.
        let is_uniform = points
            .iter()
            .all(|point| point.inputs.pair == pair && !point.shown[1].is_nan());
        let mut given = Vec::from(if is_uniform {
            pair.properties()
        } else {
            Property::ARGUMENTS
        });
        let usual = fluid.usual_pressure();
        if usual.is_some()
            && points
                .iter()
                .all(|point| point.inputs.value(Property::Pressure) == usual)
        {
            given.pop();
        }
        let measure = |point: &Point| point.inputs.composition.map(|(measure, _)| measure);
        let first = measure(&points[0]);
        given.extend(first.filter(|_| points.iter().all(|point| measure(point) == first)));
        Self {
            file,
            given,
            points,
        }
    }
}

struct Rows<'a> {
    maker: PointMaker<'a>,
    path: &'a str,
    sheets: Vec<String>,
    points: Vec<Point>,
    problems: Vec<Problem>,
}

impl Sink for Rows<'_> {
    fn state(&mut self, sheet: Option<&str>, line: u32, written: WrittenInputs) {
        if let Some(sheet) =
            sheet.filter(|sheet| self.sheets.last().is_none_or(|last| last != sheet))
        {
            self.sheets.push(sheet.to_owned());
        }
        match self.maker.point(written) {
            Ok(point) => self.points.push(point),
            Err(_) if self.problems.len() >= limits::PROBLEMS => {}
            Err(problem) => self
                .problems
                .push(problem.in_file(&data::place(self.path, sheet), Some(line as usize))),
        }
    }
}

impl Rows<'_> {
    fn finish(mut self, name: &str, file_summary: &FileSummary) -> Result<Vec<Point>> {
        if let [first, _, ..] = &self.sheets[..] {
            return Err(messages::several_sheets(name, Argument::list(&self.sheets), first).into());
        }
        // A table of points has no ledger, so states that were passed over must stop it.
        for entry in file_summary
            .ledger
            .left_out
            .iter()
            .filter(|entry| entry.sheet.as_ref() == self.sheets.first())
        {
            if matches!(entry.reason, Reason::NoArgument | Reason::NoTable) {
                let cells = Argument::list(entry.cells.iter().take(4).map(ToString::to_string));
                self.problems.push(
                    messages::unread_states(cells, entry.reason.message()).in_file(self.path, None),
                );
            }
        }
        if !self.problems.is_empty() {
            return Err(Error::Input(self.problems));
        }
        if self.points.is_empty() {
            return Err(messages::no_states(name).into());
        }
        Ok(self.points)
    }
}
