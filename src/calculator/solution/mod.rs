//! The calculator of a solution or a humid gas: T, p unless its formula has none, and one measure of the composition.
//!
//! Its model meets this module by the names of these steps:
//!
//! | It is given | Meaning |
//! | --- | --- |
//! | `is_asked` | The inputs are complete and in range |
//! | `T_given`, `p_given`, `given` | In the base units; the last is the value of the measure |
//! | `measure` | Which one that is: its place in [`Solution::unambiguous`], from 1 |
//!
//! It defines `has_values`, `is_solid`, `is_absent` for a value that no composition has, `phase`, its properties by
//! their names in CSV, and `note_off_scale` and so on.

mod front;
mod inputs;
mod journal;

use super::inputs::Rows;
use super::lists::{self, Lists};
use super::outputs::Outputs;
use super::{check_size, self_test, tables, working};
use crate::calculation::Calculation;
use crate::compare::control::{ControlFigure, ControlSet};
use crate::error::Result;
use crate::fluid::Solution;
use crate::quantity::Property;
use crate::table::Presenter;
use crate::workbook::{Sheet, Workbook};

/// In the order of their tabs.
#[rustfmt::skip]
const SHEETS: [&str; 10] = [
    super::front::SHEET, super::journal::SHEET, self_test::SHEET,
    tables::COEFFICIENTS, super::inputs::SHEET, "composition", "properties", "readings", tables::STARTS, lists::SHEET,
];

/// What the user types, and what is shown.
struct Plan {
    /// T, and p if it must be given.
    arguments: Vec<Property>,
    /// Of which one is to be filled in.
    measures: Vec<Property>,
    results: Vec<Property>,
}

impl Plan {
    fn of(solution: &Solution) -> Self {
        let mut arguments = Property::ARGUMENTS.to_vec();
        arguments.truncate(if solution.usual_pressure.is_some() {
            1
        } else {
            2
        });
        let mut results = solution.usual_properties.clone();
        results.extend(Some(solution.composition).filter(|own| !results.contains(own)));
        // The formula gives these itself, and a hydrometer is read only if its scale has one mark for a density.
        let is_given = |own: &Property| Property::STANDARD.contains(own) || own.is_of_composition();
        results.retain(|own| {
            is_given(own) && (!own.is_reading() || solution.unambiguous.contains(own))
        });
        let mut measures = results.clone();
        measures.retain(|own| solution.unambiguous.contains(own));
        Self {
            arguments,
            measures,
            results,
        }
    }
}

pub(super) fn workbook(
    presenter: Presenter<'_>,
    solution: &Solution,
    sets: &[ControlSet<'_>],
    journal_rows: usize,
) -> Result<Workbook> {
    let (fluid, plan) = (presenter.fluid, Plan::of(solution));
    let mut book = Workbook::default();
    book.sheets = SHEETS.map(Sheet::new).into();

    let mut lists = Lists::new(&mut book, presenter);
    let is_computed = |figure: &ControlFigure| {
        let is_solved = figure
            .at
            .composition
            .is_some_and(|(own, _)| solution.unambiguous.contains(&own));
        is_solved && plan.results.contains(&figure.property)
    };
    let rows = Rows::new(
        inputs::neighbour_titles(presenter),
        journal_rows,
        sets,
        is_computed,
        lists.fresh_one,
    );
    let sentences = inputs::sentences(&mut book, &mut lists, &plan);
    let front = front::Front::new(&mut book, &mut lists, &plan);
    let journal = journal::Journal::new(&mut book, &mut lists, &plan, journal_rows);

    let mut calculation = Calculation::default();
    let cells = inputs::add(
        &mut calculation,
        fluid,
        solution,
        &rows,
        [&front.typed, &journal.typed],
    );
    fluid.add_steps(&mut calculation, fluid.range(Property::Temperature).max);
    inputs::add_status(&mut calculation);
    let outputs = Outputs::of(
        &calculation,
        plan.results.iter().copied(),
        &mut book,
        &mut lists,
    );
    check_size(&calculation, &rows, journal_rows)?;

    let mut checked = tables::write(&mut book, presenter, &calculation.tables);
    checked.extend(lists.sizes());
    working::write(&mut book, presenter, &calculation, &rows, &cells);
    let verdict = self_test::write(&mut book, presenter, &outputs, sets, &rows, &checked);
    front.finish(&mut book, &outputs, &sentences, &verdict);
    journal.finish(
        &mut book,
        &outputs,
        &sentences,
        &verdict,
        rows.journal.start,
    );
    let is_used = |sheet: &str| {
        calculation
            .columns
            .iter()
            .any(|own| own.address.sheet == sheet)
    };
    book.remove_sheets(|sheet| sheet == tables::STARTS || sheet == "readings" && !is_used(sheet));
    Ok(book)
}
