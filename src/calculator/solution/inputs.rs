//! What each row of a solution's working sheets is given, and why it may have no values.

use super::Plan;
use crate::calculation::{Calculation, Topic};
use crate::calculator::inputs::{
    BASE, FRONT_ROW, InputCells, Rows, SHEET, bind_empty_is_zero, number_in,
};
use crate::calculator::lists::{Lists, Sentences, UnitChoice};
use crate::document::Rich;
use crate::fluid::{Fluid, Solution};
use crate::quantity::Property::{self, Density, Pressure, Temperature};
use crate::table::Presenter;
use crate::workbook::{Expr, Workbook};

/// What the user types on one sheet.
pub(super) struct Typed {
    /// For each of its states, the cell of each input.
    pub states: Vec<Vec<(Property, Expr)>>,
    /// Of the inputs whose unit can be chosen.
    pub units: Vec<UnitChoice>,
    /// On the first sheet, in the order of [`MOVED`]; none for an input that it lacks.
    pub uncertainties: [Option<Expr>; 3],
}

/// The inputs that are moved by their uncertainties, each down and then up, in the rows after the first sheet's.
pub(super) const MOVED: [&str; 3] = ["T", "p", "given"];

pub(super) fn neighbour_rows(input: usize) -> [u32; 2] {
    [1, 2].map(|side| FRONT_ROW + 2 * input as u32 + side)
}

pub(super) fn neighbour_titles(presenter: Presenter<'_>) -> Vec<Rich> {
    let names = [
        "T".into(),
        "p".into(),
        presenter.labels().get("calc_given_measure"),
    ];
    names
        .into_iter()
        .flat_map(|name| [name.clone() + " − U", name + " + U"])
        .collect()
}

/// Why a row has no values: a condition and a label. The step `status` is the place of the first that holds.
const REFUSALS: [(&str, &str); 10] = [
    ("empty_is_zero", "calc_empty_is_zero"),
    ("is_text", "calc_is_text"),
    (
        "not(known(T_size + p_size + rho_size))",
        "calc_unknown_unit",
    ),
    ("is_U_wrong", "calc_u_is_wrong"),
    ("not(all(has_T, has_p, is(count, 1)))", "calc_needs_measure"),
    (
        "any(T_given < T_min, T_given > T_max, p_given < p_min, p_given > p_max)",
        "calc_outside",
    ),
    (
        "any(given < given_min, given > given_max)",
        "calc_measure_outside",
    ),
    // The model judges the rest.
    ("is_solid", "note_frozen"),
    ("is_absent", "calc_no_composition"),
    ("not(has_values)", "calc_no_root"),
];
const OWN_REFUSALS: usize = 7;

fn first_of(places: std::ops::Range<usize>) -> String {
    places
        .map(|place| format!("{}, {}, ", REFUSALS[place].0, place + 1))
        .collect()
}

pub(super) fn sentences(book: &mut Workbook, lists: &mut Lists<'_>, plan: &Plan) -> Sentences {
    let presenter = lists.presenter;
    let symbols = |properties: &[Property]| {
        Rich::join(
            properties
                .iter()
                .map(|own| presenter.measure(*own, None).symbol()),
            ", ",
        )
    };
    let blanks = [
        ("arguments", symbols(&plan.arguments)),
        ("measures", symbols(&plan.measures)),
        ("range", presenter.range_of_solution().unwrap_or_default()),
    ];
    let all = REFUSALS.map(|(_, label)| presenter.labels().fill(label, &blanks));
    let longest = all.iter().max_by_key(|text| text.chars().count()).cloned();
    Sentences {
        list: lists.words(book, all),
        longest: longest.unwrap_or_default(),
    }
}

/// Fills the columns that are inputs, by their names.
struct Filler<'c> {
    calculation: &'c Calculation,
    cells: InputCells,
}

impl Filler<'_> {
    fn put(&mut self, name: &str, row: u32, value: impl Into<Expr>) {
        if let Some(column) = self.calculation.address(name) {
            self.cells
                .entry(column)
                .or_default()
                .push((row, value.into()));
        }
    }

    /// `one` stands for the size of a unit that cannot be chosen.
    fn units(&mut self, row: u32, units: &[UnitChoice], one: &Expr) {
        let of = |property| units.iter().find(|own| own.property == property);
        for property in [Temperature, Pressure, Density] {
            self.put(
                &format!("{}_size", property.name()),
                row,
                of(property).map_or(one.clone(), |own| own.size.into()),
            );
        }
        self.put(
            "T_zero",
            row,
            of(Temperature).map_or(0.0.into(), |own| Expr::from(own.zero)),
        );
    }

    fn typed(
        &mut self,
        row: u32,
        sheet: &Typed,
        state: &[(Property, Expr)],
        usual_pressure: Option<f64>,
    ) {
        for (property, typed) in state {
            self.put(&typed_name(*property), row, number_in(typed));
        }
        if let Some(p) = usual_pressure {
            self.put("p_typed", row, p);
        }
        self.units(row, &sheet.units, &1.0.into());
    }
}

fn typed_name(property: Property) -> String {
    format!("{}_typed", property.name())
}

/// Adds the columns up to `is_asked`, and returns what fills those that are inputs.
pub(super) fn add(
    calculation: &mut Calculation,
    fluid: &Fluid,
    solution: &Solution,
    rows: &Rows,
    [front, journal]: [&Typed; 2],
) -> InputCells {
    calculation.on_sheet(SHEET);
    calculation.under("typed_measure", None);
    let inputs = Property::ARGUMENTS.iter().chain(&solution.unambiguous);
    let mut names: Vec<String> = inputs.map(|own| typed_name(*own)).collect();
    names.extend(["T_size", "T_zero", "p_size", "rho_size"].map(String::from));
    let of_uncertainties = MOVED
        .iter()
        .flat_map(|name| [format!("U_{name}"), format!("{name}_move")]);
    // The moved rows read the uncertainties, whose columns must therefore come first.
    for name in of_uncertainties.chain(names.iter().cloned()) {
        calculation.input(&name);
    }

    let mut filler = Filler {
        calculation,
        cells: InputCells::new(),
    };
    filler.typed(FRONT_ROW, front, &front.states[0], solution.usual_pressure);
    for (input, typed) in front.uncertainties.iter().enumerate() {
        let (Some(typed), name) = (typed, MOVED[input]) else {
            continue;
        };
        filler.put(&format!("U_{name}"), FRONT_ROW, number_in(typed));
        let of_front = |name: &str| {
            Expr::from(
                calculation
                    .address(name)
                    .expect("it is an input")
                    .in_row(FRONT_ROW),
            )
        };
        let size = || of_front(&format!("U_{name}"));
        for (row, sign) in neighbour_rows(input).into_iter().zip([-1.0, 1.0]) {
            // A neighbour is computed only if its input has an uncertainty.
            let if_wanted = |value: Expr| size().holds_number().then(value, Expr::empty());
            names.iter().for_each(|own| {
                filler.put(
                    own,
                    row,
                    if_wanted(of_front(own).equals("").then(Expr::empty(), of_front(own))),
                )
            });
            filler.put(
                &format!("{name}_move"),
                row,
                size().holds_number().then(size() * sign, 0.0),
            );
        }
    }
    for (row, state) in rows.journal.clone().zip(&journal.states) {
        filler.typed(row, journal, state, solution.usual_pressure);
    }
    for (row, (inputs, _)) in (rows.journal.end..).zip(&rows.controls) {
        inputs
            .each()
            .for_each(|(own, value)| filler.put(&typed_name(own), row, value));
        filler.units(row, &[], &rows.fresh_one.into());
    }
    let cells = filler.cells;
    add_given(calculation, fluid, solution);
    cells
}

fn add_given(calculation: &mut Calculation, fluid: &Fluid, solution: &Solution) {
    let measures = &solution.unambiguous;
    let each = |part: &dyn Fn(usize, Property) -> String, between: &str| {
        let parts: Vec<String> = (1..)
            .zip(measures)
            .map(|(place, own)| part(place, *own))
            .collect();
        parts.join(between)
    };
    let by_measure = |value: &dyn Fn(Property) -> String| {
        format!(
            "if({}, none)",
            each(
                &|place, own| format!("is(measure, {place}), {}", value(own)),
                ", "
            )
        )
    };
    let is_filled = |own: Property| format!("not(blank({}))", typed_name(own));
    let in_base = |own: Property| {
        let size = if own == Density { " * rho_size" } else { "" };
        format!("({} + given_move){size}", typed_name(own))
    };
    calculation.steps(BASE);
    calculation.steps("T_given = T_base + T_move * T_size\np_given = p_base + p_move * p_size");
    calculation.steps(&format!(
        "count = {}",
        each(&|_, own| format!("if({}, 1, 0)", is_filled(own)), " + ")
    ));
    calculation.steps(&format!(
        "measure = if({}, none)",
        each(&|place, own| format!("{}, {place}", is_filled(own)), ", ")
    ));
    calculation.steps(&format!("given = {}", by_measure(&in_base)));

    for argument in Property::ARGUMENTS {
        let (name, range) = (argument.name(), fluid.range(argument));
        calculation.constants(
            &Topic::new("range"),
            &[
                (&format!("{name}_min"), range.min),
                (&format!("{name}_max"), range.max),
            ],
        );
    }
    calculation.under("range", None);
    /// In kg/m³. Only the model can say which densities there are, and a cell holds no infinity.
    const DENSEST: f64 = 1e6;
    calculation.steps(&format!(
        "given_min = {}",
        by_measure(&|own| format!("{:?}", fluid.range(own).min))
    ));
    calculation.steps(&format!(
        "given_max = {}",
        by_measure(&|own| format!("{:?}", fluid.range(own).max.min(DENSEST)))
    ));
    let inputs = Property::ARGUMENTS.iter().chain(measures);
    let texts: Vec<String> = inputs
        .map(|own| format!("all({}, not(known({})))", is_filled(*own), typed_name(*own)))
        .collect();
    calculation.steps(&format!("is_text = any({})", texts.join(", ")));
    let wrong = MOVED
        .map(|name| format!("if(blank(U_{name}), 0, known(U_{name}), if(U_{name} < 0, 1, 0), 1)"));
    calculation.steps(&format!("is_U_wrong = {} > 0", wrong.join(" + ")));
    bind_empty_is_zero(calculation);
    let has_own_pressure = if solution.usual_pressure.is_some() {
        ""
    } else {
        ", has_p"
    };
    calculation.steps(&format!(
        "refusal = if({}not(any(has_T, count > 0{has_own_pressure})), none, {}0)
        is_asked = is(refusal, 0)",
        first_of(0..1),
        first_of(1..OWN_REFUSALS)
    ));
}

/// Adds `status`, once the model has tried.
pub(super) fn add_status(calculation: &mut Calculation) {
    calculation.on_sheet(SHEET);
    calculation.under("status", None);
    calculation.steps(&format!(
        "status = if(refusal > 0, refusal, {}0)",
        first_of(OWN_REFUSALS..REFUSALS.len())
    ));
}
