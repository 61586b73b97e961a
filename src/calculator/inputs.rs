//! The rows of the working sheets, what each is given, and the steps that judge it.

use std::collections::HashMap;
use std::ops::Range;

use super::budget::{self, NEIGHBOURS};
use super::lists::{UnitChoice, place_in};
use super::refusals::Refusal::{self, *};
use crate::calculation::{Calculation, Topic};
use crate::compare::control::{ControlFigure, ControlSet};
use crate::document::Rich;
use crate::fluid::Fluid;
use crate::quantity::{Phase, Property};
use crate::state::{Inputs, Pair};
use crate::workbook::{Address, Area, Expr, Function};

pub(super) const SHEET: &str = "inputs";
/// The row of the first sheet's state, under the head. Its neighbours follow, then the journal, then the control states.
pub(super) const FRONT_ROW: u32 = 4;
pub(super) const FIRST_JOURNAL_ROW: u32 = FRONT_ROW + 1 + NEIGHBOURS;
/// In kg/m³: what stands for zero in a control state. Its fifteenth power does not yet underflow.
const THINNEST: f64 = 1e-15;

pub(super) struct Rows {
    /// The titles of the rows between the first sheet's and the journal's.
    pub neighbours: Vec<Rich>,
    pub journal: Range<u32>,
    /// Each once, with whether it is computed whatever the ranges say.
    pub controls: Vec<(Inputs, bool)>,
    /// A cell equal to 1 that is calculated anew on opening. The control states take it as the size of their units, so the
    /// self-test is always repeated.
    pub fresh_one: Address,
    /// The state and the property of each published figure that the workbook gives.
    computed: Vec<(Inputs, Property)>,
}

impl Rows {
    pub(super) fn new(
        neighbours: Vec<Rich>,
        journal_rows: usize,
        sets: &[ControlSet<'_>],
        is_computed: impl Fn(&ControlFigure) -> bool,
        fresh_one: Address,
    ) -> Self {
        let (mut controls, mut computed) = (Vec::new(), Vec::new());
        for figure in sets
            .iter()
            .flat_map(|set| &set.figures)
            .filter(|own| is_computed(own))
        {
            computed.push((figure.at, figure.property));
            if !controls.contains(&(figure.at, figure.is_bare)) {
                controls.push((figure.at, figure.is_bare));
            }
        }
        let first = FRONT_ROW + 1 + neighbours.len() as u32;
        Self {
            neighbours,
            computed,
            journal: first..first + journal_rows as u32,
            controls,
            fresh_one,
        }
    }

    pub(super) fn all(&self) -> Range<u32> {
        FRONT_ROW..self.journal.end + self.controls.len() as u32
    }

    pub(super) fn count(&self) -> usize {
        self.all().len()
    }

    /// None if the workbook does not give this figure's property.
    pub(super) fn of_control(&self, figure: &ControlFigure) -> Option<u32> {
        let place = self
            .controls
            .iter()
            .position(|own| *own == (figure.at, figure.is_bare));
        let is_computed = self.computed.contains(&(figure.at, figure.property));
        Some(self.journal.end + place.filter(|_| is_computed)? as u32)
    }
}

pub(super) fn is_computed(figure: &ControlFigure) -> bool {
    figure.property.is_argument() || Property::STANDARD.contains(&figure.property)
}

/// What the user types on one sheet.
pub(super) struct Typed {
    /// For each of its states: T, p and the side of saturation.
    pub states: Vec<[Expr; 3]>,
    pub units: [UnitChoice; 2],
    pub sides: Area,
    /// Of T and of p, on the first sheet.
    pub uncertainties: Option<[Expr; 2]>,
}

/// The formula of each row of each input column. A row that has none is empty.
pub(super) type InputCells = HashMap<Address, Vec<(u32, Expr)>>;

fn is_blank(typed: &Expr) -> Expr {
    Function::Trim.of([typed.clone()]).equals("")
}

/// The number, or empty, or a question mark for whatever else has been typed or pasted.
pub(super) fn number_in(typed: &Expr) -> Expr {
    let unreadable = || Expr::from("?");
    // LibreOffice holds a truth value to be a number.
    let number = Function::IsLogical
        .of([typed.clone()])
        .then(unreadable(), typed.clone());
    let other = is_blank(typed).then(Expr::empty(), unreadable());
    typed
        .clone()
        .holds_number()
        .then(number, other)
        .or_on_error(unreadable())
}

/// 0, 1 or 2, and −1 for a word that is not in the list.
fn side_in(typed: &Expr, sides: Area) -> Expr {
    is_blank(typed)
        .then(0.0, place_in(sides, typed.clone()) - 1.0)
        .or_on_error(-1.0)
}

/// Adds the columns up to `is_asked`, and returns what fills those that are inputs.
pub(super) fn add(
    calculation: &mut Calculation,
    fluid: &Fluid,
    rows: &Rows,
    front: &Typed,
    journal: &Typed,
) -> InputCells {
    let mut cells = InputCells::new();
    calculation.on_sheet(budget::SHEET);
    calculation.under("given_uncertainties", None);
    for (name, typed) in ["U_T_typed", "U_p_typed"]
        .into_iter()
        .zip(front.uncertainties.iter().flatten())
    {
        cells.insert(calculation.input(name), vec![(FRONT_ROW, number_in(typed))]);
    }
    let uncertainties = budget::add_uncertainties(calculation, front.units);

    calculation.on_sheet(SHEET);
    calculation.under("typed", None);
    let columns = [
        "T_typed",
        "p_typed",
        "side",
        "T_size",
        "T_zero",
        "p_size",
        "rho_typed",
        "is_bare",
    ];
    let columns = columns.map(|name| calculation.input(name));
    let mut fill = |row: u32, values: Vec<Option<Expr>>| {
        for (column, value) in columns.iter().zip(values) {
            cells
                .entry(*column)
                .or_default()
                .extend(value.map(|value| (row, value)));
        }
    };
    fill(FRONT_ROW, typed_row(front, &front.states[0]));
    for neighbour in budget::neighbours() {
        // A neighbour is computed only if its argument has an uncertainty.
        let is_wanted = || Expr::from(uncertainties[neighbour.argument]).exceeds(0.0);
        let same =
            |column: &Address| Some(is_wanted().then(column.in_row(FRONT_ROW), Expr::empty()));
        fill(neighbour.row, columns[..6].iter().map(same).collect());
    }
    for (row, state) in rows.journal.clone().zip(&journal.states) {
        fill(row, typed_row(journal, state));
    }
    for (row, (inputs, is_bare)) in (rows.journal.end..).zip(&rows.controls) {
        fill(row, control_row(*inputs, *is_bare, rows.fresh_one));
    }

    calculation.steps(BASE);
    for (argument, name) in ["T", "p"].into_iter().enumerate() {
        let value = calculation.address(&format!("{name}_base"));
        let own = budget::neighbours().filter(|neighbour| neighbour.argument == argument);
        let shifts =
            own.filter_map(|own| Some((own.row, own.shift(value?, uncertainties[argument]))));
        cells.insert(
            calculation.input(&format!("{name}_shift")),
            shifts.collect(),
        );
    }
    calculation.steps(GIVEN);
    add_refusals(calculation, fluid);
    cells
}

fn typed_row(sheet: &Typed, [t, p, side]: &[Expr; 3]) -> Vec<Option<Expr>> {
    let [of_t, of_p] = sheet.units;
    let state = [number_in(t), number_in(p), side_in(side, sheet.sides)];
    let units = [of_t.size, of_t.zero, of_p.size].map(Expr::from);
    state.into_iter().chain(units).map(Some).collect()
}

fn control_row(inputs: Inputs, is_bare: bool, one: Address) -> Vec<Option<Expr>> {
    let side = Phase::SIDES
        .iter()
        .position(|own| Some(*own) == inputs.side());
    let density = (inputs.pair == Pair::TemperatureDensity).then(|| inputs.values[1].max(THINNEST));
    let side = side.map_or(0.0, |place| place as f64 + 1.0);
    vec![
        inputs.value(Property::Temperature).map(Expr::from),
        inputs.value(Property::Pressure).map(Expr::from),
        Some(side.into()),
        Some(one.into()),
        Some(0.0.into()),
        Some(one.into()),
        density.map(Expr::from),
        is_bare.then(|| 1.0.into()),
    ]
}

/// Rounding takes off the dust of a conversion, so that −113.15 °C is 160 K and 5 bar is 0.5 MPa.
pub(super) const BASE: &str = "
has_T = not(blank(T_typed))
has_p = not(blank(p_typed))
T_base = if(has_T, round((T_typed + T_zero) * T_size, 11), none)
p_base = if(has_p, p_typed * p_size, none)
p_base = if(p_base > 1e-5, round(p_base, 13 - floor(log10(p_base))), p_base)
";

const GIVEN: &str = "
T_given = T_base + T_shift
p_given = p_base + p_shift
rho_given = if(known(rho_typed), rho_typed, none)
";

fn add_refusals(calculation: &mut Calculation, fluid: &Fluid) {
    for argument in Property::ARGUMENTS {
        let name = argument.name();
        for (scope, range) in [
            ("", fluid.range(argument)),
            ("_s", fluid.saturation_range(argument)),
        ] {
            // A fluid that does not boil gets a range that nothing is in.
            let edges = if range.min.is_nan() {
                [1.0, 0.0]
            } else {
                [range.min, range.max]
            };
            let [min, max] = ["min", "max"].map(|end| format!("{name}{scope}_{end}"));
            calculation.constants(&Topic::new("range"), &[(&min, edges[0]), (&max, edges[1])]);
        }
    }
    calculation.under("range", None);
    calculation.steps(
        "T_fits = if(side > 0, all(T_given >= T_s_min, T_given <= T_s_max), all(T_given >= T_min, T_given <= T_max))
        p_fits = if(side > 0, all(p_given >= p_s_min, p_given <= p_s_max), all(p_given >= p_min, p_given <= p_max))",
    );
    let reasons = [
        ("all(has_T, not(known(T_typed)))", TemperatureIsText),
        ("all(has_p, not(known(p_typed)))", PressureIsText),
        ("not(known(T_size + p_size))", UnknownUnit),
        ("side < 0", UnknownSide),
        ("all(side > 0, has_T, has_p)", NeedsOne),
        ("all(side > 0, has_T, not(T_fits))", TemperatureOffLine),
        ("all(side > 0, has_p, not(p_fits))", PressureOffLine),
        ("all(is(side, 0), not(all(has_T, has_p)))", NeedsBoth),
        ("all(has_T, not(T_fits))", TemperatureOutside),
        ("all(has_p, not(p_fits))", PressureOutside),
    ];
    bind_empty_is_zero(calculation);
    calculation.steps(&format!(
        "refusal = if({}, not(any(has_T, has_p)), none, is_bare, 0, {}, 0)
        is_asked = is(refusal, 0)",
        first_of(&[("empty_is_zero", EmptyIsZero)]),
        first_of(&reasons)
    ));
}

/// LibreOffice can be set to count empty text as zero, which would turn every dash into a number.
pub(super) fn bind_empty_is_zero(calculation: &mut Calculation) {
    let empty_is_zero = (Expr::empty() + 0.0).holds_number().then(1.0, 0.0);
    calculation.bind("empty_is_zero", empty_is_zero);
}

/// The conditions and codes of an `if` that gives the first refusal that holds.
pub(super) fn first_of(reasons: &[(&str, Refusal)]) -> String {
    let each = reasons
        .iter()
        .map(|(condition, refusal)| format!("{condition}, {}", refusal.code()));
    each.collect::<Vec<_>>().join(", ")
}

/// Adds `status`, once the model has tried.
pub(super) fn add_status(calculation: &mut Calculation) {
    calculation.on_sheet(SHEET);
    calculation.under("status", None);
    let reasons = first_of(&[("is_solid", Solid), ("not(has_values)", NotConverged)]);
    calculation.steps(&format!("status = if(refusal > 0, refusal, {reasons}, 0)"));
}
