//! The workbook against the library, with its formulas calculated by `workbook`. `cargo xtask calculator` has
//! LibreOffice calculate them.

mod front;
mod inputs;
mod own_files;
mod solutions;
mod states;

use super::outputs::{is_absolute, shown_properties};
use crate::fluid::Fluid;
use crate::quantity::{Language, Phase, Property};
use crate::spec::Template;
use crate::state::{Inputs, Note, Pair, State};
use crate::table::Presenter;
use crate::workbook::{Role, Value, Workbook};

/// An English calculator, used as a person uses one: through its defined names.
struct Desk {
    book: Workbook,
}

impl Desk {
    fn new(fluid: &Fluid, rows: usize) -> Self {
        let template = Template::standard(Language::English);
        let book = super::workbook(Presenter::new(fluid, &template), rows).unwrap();
        Self { book }
    }

    fn of(name: &str, rows: usize) -> Self {
        Self::new(&Fluid::built_in(name).unwrap(), rows)
    }

    fn number(&mut self, name: &str, row: usize, number: f64) {
        let cell = self.book.names[name].cell(row as u32, 0);
        self.book.number(cell, number, Role::Input.look());
    }

    fn text(&mut self, name: &str, row: usize, text: &str) {
        let cell = self.book.names[name].cell(row as u32, 0);
        self.book.words(cell, text, Role::Input.look());
    }

    /// `sheet` is `in` for the journal, and `one` for the first sheet.
    fn state(&mut self, sheet: &str, row: usize, inputs: Inputs) {
        for argument in Property::ARGUMENTS {
            let name = format!("{sheet}_{}", argument.name());
            match inputs.value(argument) {
                Some(value) => self.number(&name, row, value),
                None => self.text(&name, row, ""),
            }
        }
        let side = match inputs.side() {
            Some(Phase::SaturatedLiquid) => "liquid",
            Some(_) => "vapour",
            None => "no",
        };
        self.text(&format!("{sheet}_saturation"), row, side);
    }

    fn calculate(&mut self) {
        self.book.calculate(&()).unwrap();
        for sheet in &self.book.sheets {
            let mut cells = sheet.rows.iter().flatten();
            assert!(cells.all(|cell| cell.value != Value::Error), "{}", sheet.id);
        }
    }

    fn value(&self, name: &str, row: usize) -> Value {
        self.book.value(self.book.names[name].cell(row as u32, 0))
    }

    /// Not-a-number for a dash or an empty cell.
    fn figure(&self, name: &str, row: usize) -> f64 {
        match self.value(name, row) {
            Value::Number(number) => number,
            _ => f64::NAN,
        }
    }

    fn words(&self, name: &str, row: usize) -> String {
        match self.value(name, row) {
            Value::Text(text) => text.to_string(),
            other => panic!("{name} is {other:?}"),
        }
    }

    fn passes_self_test(&self) -> bool {
        self.figure("self_test_failures", 0) == 0.0
    }

    /// Asserts that a row of the journal has the phase, notes, values and uncertainties of `state`.
    fn assert_row_is(&self, row: usize, state: &State, context: &str) {
        let context = format!("{context} at {:?}", state.place());
        let phase = self.words("out_phase", row);
        if state.is_blank() {
            assert!(phase.ends_with('.'), "{context}: {phase}");
            return assert!(self.figure("out_rho", row).is_nan(), "{context}");
        }
        assert_eq!(phase, state.phase.name().replace('-', " "), "{context}");
        assert_eq!(
            self.words("out_notes", row),
            state.notes.codes(),
            "{context}"
        );
        // Where the fluid is this soft, rounding alone moves c_p.
        let softness = state.p() * state.get(Property::IsothermalCompressibility);
        let tolerance = if softness > 10.0 { 1e-5 } else { 1e-9 };
        for (property, name) in names_shown(state) {
            let context = format!("{context}: {name}");
            assert_close(
                self.figure(&format!("out_{name}"), row),
                state.get(property),
                property,
                tolerance,
                &context,
            );
            let uncertainty = match is_absolute(property) {
                true => state.absolute_uncertainty(property),
                false => state.percent_uncertainty(property),
            };
            assert_close(
                self.figure(&format!("out_u_{name}"), row),
                uncertainty,
                property,
                100.0 * tolerance,
                &context,
            );
        }
    }
}

/// Each property that this state shows, with the end of its defined name.
fn names_shown(state: &State) -> impl Iterator<Item = (Property, String)> {
    let shown = shown_properties().filter(|own| !own.is_argument() || state.phase.is_saturated());
    shown.map(|own| {
        (
            own,
            format!(
                "{}{}",
                own.name(),
                if own.is_argument() { "_s" } else { "" }
            ),
        )
    })
}

/// h and s pass through zero at their origin, where no relative bound holds.
#[track_caller]
fn assert_close(found: f64, expected: f64, property: Property, tolerance: f64, context: &str) {
    let scale = expected.abs().max(f64::from(property.has_origin()));
    let is_close =
        (found - expected).abs() <= tolerance * scale || found.is_nan() && expected.is_nan();
    assert!(is_close, "{context}: {found} against {expected}");
}

fn at(t: f64, p: f64) -> Inputs {
    Pair::TemperaturePressure.with([t, p])
}

fn state_of(fluid: &Fluid, inputs: Inputs) -> State {
    *fluid.evaluator().one(inputs).outcome().first()
}

/// Types the states into a journal, and compares each row with the library.
fn assert_agrees(fluid: &Fluid, name: &str, states: &[Inputs]) -> Desk {
    let mut desk = Desk::new(fluid, states.len());
    for (row, inputs) in states.iter().enumerate() {
        desk.state("in", row, *inputs);
    }
    desk.calculate();
    for (row, inputs) in states.iter().enumerate() {
        desk.assert_row_is(row, &state_of(fluid, *inputs), name);
    }
    desk
}
