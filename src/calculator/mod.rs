//! A workbook that calculates: the sheets that the user sees, and the working sheets behind them.
//!
//! Every state is a row of the working sheets, and all rows have the same formulas. The fluid's model adds its
//! own columns to a [`Calculation`], and meets this module by the names of these steps:
//!
//! | It is given | Meaning |
//! | --- | --- |
//! | `is_asked` | The inputs are complete and in range |
//! | `T_given`, `p_given`, `rho_given` | In the base units, or none. Only a control state has a density |
//! | `side` | 1 for the saturated liquid, 2 for the vapour, and 0 off the line |
//! | `is_bare` | A control state that is computed whatever the ranges say |
//!
//! It defines `has_values`, `is_solid`, `phase`, `T`, `p` and the eight properties by their names in CSV; and,
//! where it has them, `u_rho` and so on, and `note_estimated` and so on. `u_h` and `u_T` are absolute, and the rest
//! in percent.

mod budget;
mod digits;
mod front;
mod inputs;
mod journal;
mod lists;
mod outputs;
mod pen;
mod refusals;
mod self_test;
mod solution;
mod tables;
#[cfg(test)]
mod tests;
mod working;

use crate::calculation::Calculation;
use crate::compare::control::{ControlSet, control_sets};
use crate::document::{Document, Rich};
use crate::error::{Problem, Result};
use crate::fluid::Fluid;
use crate::limits;
use crate::message::problems;
use crate::quantity::Property;
use crate::spec::Template;
use crate::table::{Holdings, Presenter};
use crate::workbook::{self, Sheet, Workbook};
use inputs::Rows;
use lists::Lists;
use outputs::Outputs;

problems! {
    in calculator;
    wrong_rows(most) {
        en: "a journal cannot have this number of rows" => "give a whole number from 1 to {most}",
        ru: "такого числа строк в журнале быть не может" => "укажите целое число от 1 до {most}",
    }
    too_many_formulas(rows, most) {
        en: "the equations of this fluid are too long for a journal of {rows} rows" => "take at most {most}",
        ru: "уравнения этого вещества слишком длинны для журнала с таким числом строк: {rows}" => "укажите не больше {most}",
    }
    too_large() {
        en: "the equations and control values of this fluid do not fit in a workbook"
            => "take fewer terms, rules or control states in its file, or make a table instead",
        ru: "уравнения и контрольные значения этого вещества не помещаются в книге"
            => "сократите в его файле число членов, правил или контрольных точек либо рассчитайте таблицу",
    }
    no_steps() {
        en: "this kind of equation has no calculator" => "make a table instead",
        ru: "для уравнения этого вида калькулятора нет" => "рассчитайте таблицу",
    }
}

/// In the order of their tabs. The sheet of the method stands after the first three.
#[rustfmt::skip]
const SHEETS: [&str; 14] = [
    front::SHEET, journal::SHEET, self_test::SHEET,
    tables::COEFFICIENTS, inputs::SHEET, "saturation", "density", "properties", "transport", "uncertainty",
    budget::MOVES_SHEET, budget::SHEET, tables::STARTS, lists::SHEET,
];
pub(crate) const SHEETS_BEFORE_METHOD: usize = 3;

/// The template as a calculator follows it. Its cells hold every digit, and none is rounded to an uncertainty.
pub(crate) fn suited(template: &Template) -> Template {
    let mut template = template.clone();
    template.rounds_to_uncertainty = false;
    template
}

pub(crate) fn check_rows(rows: usize) -> Result<(), Problem> {
    if (1..=limits::CALCULATOR_ROWS).contains(&rows) {
        Ok(())
    } else {
        Err(wrong_rows(limits::CALCULATOR_ROWS))
    }
}

/// Its formulas have no results until it is told to calculate.
pub(crate) fn workbook(presenter: Presenter<'_>, journal_rows: usize) -> Result<Workbook> {
    check_rows(journal_rows)?;
    let fluid = presenter.fluid;
    let sets = control_sets(fluid)?;
    if let Some(solution) = fluid.solution() {
        return solution::workbook(presenter, solution, &sets, journal_rows);
    }
    let mut book = Workbook::default();
    book.sheets = SHEETS.map(Sheet::new).into();

    let mut lists = Lists::new(&mut book, presenter);
    let rows = Rows::new(
        budget::neighbour_titles(),
        journal_rows,
        &sets,
        inputs::is_computed,
        lists.fresh_one,
    );
    let front = front::Front::new(&mut book, presenter, &mut lists);
    let journal = journal::Journal::new(&mut book, presenter, &mut lists, journal_rows);

    let mut calculation = Calculation::default();
    let inputs = inputs::add(&mut calculation, fluid, &rows, &front.typed, &journal.typed);
    fluid.add_steps(&mut calculation, hottest(fluid, &sets));
    calculation.address("has_values").ok_or_else(no_steps)?;
    inputs::add_status(&mut calculation);
    let outputs = Outputs::of(
        &calculation,
        outputs::shown_properties(),
        &mut book,
        &mut lists,
    );
    let budget = budget::add(&mut calculation, fluid, &front.unit_sizes());
    check_size(&calculation, &rows, journal_rows)?;

    let mut checked = tables::write(&mut book, presenter, &calculation.tables);
    checked.extend(lists.sizes());
    working::write(&mut book, presenter, &calculation, &rows, &inputs);
    let verdict = self_test::write(&mut book, presenter, &outputs, &sets, &rows, &checked);
    front.finish(&mut book, &outputs, &budget, &verdict);
    journal.finish(&mut book, &outputs, &verdict);
    Ok(book)
}

/// Papers check their transport equations above the range of the equation of state.
fn hottest(fluid: &Fluid, sets: &[ControlSet<'_>]) -> f64 {
    let figures = sets.iter().flat_map(|set| &set.figures);
    let solved =
        figures.filter(|figure| figure.is_bare && figure.at.value(Property::Pressure).is_some());
    let temperatures = solved.filter_map(|figure| figure.at.value(Property::Temperature));
    temperatures.fold(fluid.range(Property::Temperature).max, f64::max)
}

fn check_size(calculation: &Calculation, rows: &Rows, journal_rows: usize) -> Result<(), Problem> {
    let fits = |formula: &workbook::Expr| {
        formula.greatest_length() <= workbook::LONGEST && formula.depth() <= workbook::DEEPEST
    };
    let all_rows = limits::CALCULATOR_FORMULAS / calculation.columns.len();
    let most = all_rows.saturating_sub(rows.count() - journal_rows);
    if most == 0
        || calculation.greatest_width() > limits::DATA_COLUMNS
        || !calculation.formulas().all(fits)
    {
        Err(too_large())
    } else if journal_rows > most {
        Err(too_many_formulas(journal_rows, most))
    } else {
        Ok(())
    }
}

/// The title, the method and the sources, which have a sheet of their own and the margins of every page.
pub(crate) fn provenance<'a>(presenter: Presenter<'a>) -> Document<'a> {
    let labels = presenter.labels();
    let holdings = Holdings {
        has_uncertainties: true,
        has_melting: true,
        ..Holdings::of(Property::STANDARD)
    };
    let mut draft = presenter.document(title(presenter), None, Vec::new(), &holdings);
    let mut own = vec![labels.get("calc_method"), labels.get("calc_protection")];
    if presenter.fluid.solution().is_some() {
        own = ["calc_method_of_solution", "calc_shares", "calc_protection"]
            .map(|key| labels.get(key))
            .into();
    } else if presenter.fluid.sources().has_uncertainties() {
        own.push(labels.get("rule_saturation_temperature"));
        own.push(labels.fill(
            "rule_arguments",
            &[("arguments", labels.get("calc_arguments"))],
        ));
    }
    // The program and its disclaimer stay last.
    let program = draft.method.pop();
    draft.method.extend(own.into_iter().chain(program));
    draft.finish()
}

fn title(presenter: Presenter<'_>) -> Rich {
    presenter
        .labels()
        .fill("calc_title", &[("fluid", presenter.fluid_name())])
}
