//! The shares that the uncertainties of T and p have on the first sheet, by the rules of `fluid/budget`.
//!
//! The state has neighbours: rows of the working sheets in which one argument is moved.

use super::inputs::{FRONT_ROW, first_of};
use super::lists::UnitChoice;
use super::outputs::{is_absolute, shown_properties};
use super::refusals::Refusal::{UncertaintyIsWrong, UnknownUnit};
use crate::calculation::{Calculation, Topic, note_step};
use crate::document::Rich;
use crate::fluid::{Fluid, MOVES, NEARLY_LINEAR, STEP_OF_UNCERTAINTY, STEP_OF_VALUE};
use crate::quantity::Property;
use crate::state::Note;
use crate::workbook::{Address, Expr, Function};

pub(super) const SHEET: &str = "budget";
pub(super) const MOVES_SHEET: &str = "moves";
/// For each argument: a small step down and one up, which give the slope, and then the moves.
const OF_ARGUMENT: u32 = 2 + MOVES.len() as u32;
pub(super) const NEIGHBOURS: u32 = 2 * OF_ARGUMENT;

pub(super) struct Neighbour {
    pub row: u32,
    /// 0 for T and 1 for p.
    pub argument: usize,
    /// The sign of a small step, or the share of the uncertainty.
    pub by: f64,
    pub is_step: bool,
}

pub(super) fn neighbours() -> impl Iterator<Item = Neighbour> {
    (0..NEIGHBOURS).map(|index| {
        let place = (index % OF_ARGUMENT) as usize;
        Neighbour {
            row: FRONT_ROW + 1 + index,
            argument: (index / OF_ARGUMENT) as usize,
            by: if place < 2 {
                [-1.0, 1.0][place]
            } else {
                MOVES[place - 2]
            },
            is_step: place < 2,
        }
    })
}

/// In the order of their rows.
pub(super) fn neighbour_titles() -> Vec<Rich> {
    let title = |neighbour: Neighbour| {
        let symbol = Property::ARGUMENTS[neighbour.argument].name();
        let sign = if neighbour.by < 0.0 { '−' } else { '+' };
        let thirds = (3.0 * neighbour.by.abs()).round();
        match neighbour.is_step {
            true => format!("{symbol} {sign} d{symbol}").into(),
            false => format!("{symbol} {sign} {thirds}/3·U({symbol})").into(),
        }
    };
    neighbours().map(title).collect()
}

impl Neighbour {
    /// What is added to the argument.
    pub(super) fn shift(&self, value: Address, uncertainty: Address) -> Expr {
        let whole = if self.is_step {
            let steps = [(value, STEP_OF_VALUE), (uncertainty, STEP_OF_UNCERTAINTY)];
            Function::Max.of(steps.map(|(of, share)| Expr::from(of) * share))
        } else {
            uncertainty.into()
        };
        (whole * self.by).or_on_error(0.0)
    }
}

/// The cells of the first sheet's state that count its inputs' uncertainties.
pub(super) struct Budget {
    pub status: Address,
    /// Absolute, in the base units.
    pub totals: Vec<(Property, Address)>,
    /// Each with the cell that is 1 where it holds.
    pub notes: [(Note, Address); 2],
    /// Whether any share is counted, and whether an uncertainty is given for what is computed.
    pub has_shares: Address,
    pub is_idle: Address,
}

fn on_front(calculation: &Calculation, name: &str) -> Address {
    let column = calculation.address(name).expect("every model defines it");
    column.in_row(FRONT_ROW)
}

/// Adds `U_T` and `U_p` in the base units: zero if none is typed, and empty if what is typed is wrong.
pub(super) fn add_uncertainties(
    calculation: &mut Calculation,
    units: [UnitChoice; 2],
) -> [Address; 2] {
    units.map(|unit| {
        let name = format!("U_{}", unit.property.name());
        calculation.bind("size", unit.size);
        calculation.steps(&format!(
            "{name} = if(blank({name}_typed), 0, {name}_typed >= 0, {name}_typed * size, none)"
        ));
        on_front(calculation, &name)
    })
}

/// `sizes` are those of all the units that are chosen on the first sheet.
pub(super) fn add(calculation: &mut Calculation, fluid: &Fluid, sizes: &[Address]) -> Budget {
    add_moves(calculation, fluid);
    calculation.on_sheet(SHEET);
    calculation.under("given_uncertainties", None);
    let sum = sizes
        .iter()
        .map(|size| Expr::from(*size))
        .reduce(|sum, size| sum + size);
    calculation.bind("sizes", sum.unwrap_or(0.0.into()));
    let reasons = first_of(&[
        ("not(known(sizes))", UnknownUnit),
        ("not(known(U_T + U_p))", UncertaintyIsWrong),
    ]);
    calculation.steps(&format!(
        "status = if(status > 0, status, {reasons}, 0)
        is_shown = is(status, 0)"
    ));
    calculation.under("given_uncertainties", Some("is_shown"));
    calculation.steps(
        "counts_T = all(U_T > 0, known(T_given))
        counts_p = all(U_p > 0, known(p_given))
        has_shares = any(counts_T, counts_p)
        is_idle = any(all(U_T > 0, not(counts_T)), all(U_p > 0, not(counts_p)))",
    );
    let notes = [
        (Note::MayChangePhase, "changes_phase"),
        (Note::MayLeaveRange, "leaves_range"),
    ];
    let notes = notes.map(|(note, step)| {
        bind_moves(calculation, step);
        let name = note_step(note);
        calculation.steps(&format!(
            "{name} = any(all(counts_T, greatest({step}_by_T) > 0), all(counts_p, greatest({step}_by_p) > 0))"
        ));
        (note, on_front(calculation, &name))
    });
    let totals = shown_properties().map(|property| (property, add_total(calculation, property)));
    Budget {
        totals: totals.collect(),
        notes,
        status: on_front(calculation, "status"),
        has_shares: on_front(calculation, "has_shares"),
        is_idle: on_front(calculation, "is_idle"),
    }
}

/// As `Moves::add_in_phase`. The codes of the phases are those of `calculation::PHASES`.
const NEIGHBOUR: &str = "
is_reached = is(has_values, 1)
is_alike = all(is_reached, is(phase, own.phase))
is_one_phase = if(not(is_reached), 0, is_alike, 1, is(phase + own.phase, 5), 1,
    all(is(phase + own.phase, 4), min(p, own.p) >= p_critical))
is_below_triple = all(not(is_reached), T_given < T_triple, any(is(own.phase, 1), is(own.phase, 4)))
freezes = any(is_solid, is_below_triple, all(note_may_be_solid, not(own.note_may_be_solid)))
changes_phase = any(freezes, all(is_reached, not(is_one_phase)))
lacks_transport = any(all(known(own.mu), not(known(mu))), all(known(own.lambda), not(known(lambda))))
leaves_range = if(is_reached, all(is_one_phase, lacks_transport), not(freezes))
";

fn add_moves(calculation: &mut Calculation, fluid: &Fluid) {
    let constants = fluid.constants();
    let points = [
        (
            "T_triple",
            constants
                .triple
                .map_or(0.0, |own| own.temperature.kelvins()),
        ),
        (
            "p_critical",
            constants
                .critical
                .map_or(0.0, |own| own.pressure.megapascals()),
        ),
    ];
    calculation.constants(&Topic::new("range"), &points);
    calculation.on_sheet(MOVES_SHEET);
    calculation.under("neighbours", None);
    calculation.steps("is_wanted = known(status)");
    calculation.under("neighbours", Some("is_wanted"));
    let may_be_solid = note_step(Note::MayBeSolid);
    if calculation.address(&may_be_solid).is_none() {
        calculation.steps(&format!("{may_be_solid} = 0"));
    }
    let names = shown_properties().map(|property| -> &str { property.name() });
    for name in names.chain(["phase", may_be_solid.as_str()]) {
        calculation.bind(&format!("own.{name}"), on_front(calculation, name));
    }
    calculation.steps(NEIGHBOUR);
    calculation.under("changes", Some("is_wanted"));
    for name in shown_properties().map(Property::name) {
        // A slope is one-sided where a neighbour is in another phase or has no value.
        calculation.steps(&format!(
            "near_{name} = if(all(is_alike, known({name})), {name}, own.{name})
            change_{name} = if(is_one_phase, abs({name} - own.{name}), none)"
        ));
    }
}

/// Makes a step of the neighbours known as `step_by_T` and `step_by_p` for the moves, and as `step_below_T`,
/// `step_above_T` and so on for the small steps.
fn bind_moves(calculation: &mut Calculation, step: &str) {
    let column = on_front(calculation, step);
    for (argument, first) in [("T", FRONT_ROW + 1), ("p", FRONT_ROW + 1 + OF_ARGUMENT)] {
        calculation.bind(&format!("{step}_below_{argument}"), column.in_row(first));
        calculation.bind(
            &format!("{step}_above_{argument}"),
            column.in_row(first + 1),
        );
        calculation.bind(
            &format!("{step}_by_{argument}"),
            column.in_row(first + 2).area(MOVES.len(), 1),
        );
    }
}

/// As `Budget::combined`.
fn add_total(calculation: &mut Calculation, property: Property) -> Address {
    let x = property.name();
    for step in [
        "near_T",
        "near_p",
        &format!("near_{x}"),
        &format!("change_{x}"),
    ] {
        bind_moves(calculation, step);
    }
    calculation.under("shares", Some("is_shown"));
    let stated = match calculation.address(&format!("u_{x}")) {
        None => "none".to_owned(),
        Some(_) if is_absolute(property) => format!("if(known({x}), u_{x}, none)"),
        Some(_) => format!("0.01 * u_{x} * abs({x})"),
    };
    calculation.steps(&format!("stated_{x} = {stated}"));
    for a in ["T", "p"] {
        calculation.steps(&format!(
            "linear_{x}_{a} = abs(U_{a} * (near_{x}_above_{a} - near_{x}_below_{a}) / (near_{a}_above_{a} - near_{a}_below_{a}))
            moved_{x}_{a} = if(counts_{a}, greatest(change_{x}_by_{a}), 0)
            share_{x}_{a} = if(not(counts_{a}), 0, moved_{x}_{a} > {NEARLY_LINEAR} * linear_{x}_{a}, moved_{x}_{a}, linear_{x}_{a})"
        ));
    }
    let mut total = format!(
        "max(sqrt(stated_{x}^2 + share_{x}_T^2 + share_{x}_p^2), moved_{x}_T, moved_{x}_p)"
    );
    if property.is_argument() {
        total = format!("if(counts_{x}, sqrt(U_{x}^2 + first(stated_{x}, 0)^2), {total})");
    }
    calculation.steps(&format!("total_{x} = {total}"));
    on_front(calculation, &format!("total_{x}"))
}
