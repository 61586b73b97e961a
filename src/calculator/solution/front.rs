//! The first sheet of a solution's calculator: one state, and the shares of its inputs' uncertainties.

use super::Plan;
use super::inputs::{Typed, neighbour_rows};
use crate::calculator::digits;
use crate::calculator::front::SHEET;
use crate::calculator::inputs::FRONT_ROW;
use crate::calculator::lists::{Lists, Sentences, UnitChoice};
use crate::calculator::outputs::{Outputs, those_that_hold};
use crate::calculator::pen::Pen;
use crate::calculator::self_test::Verdict;
use crate::document::Rich;
use crate::quantity::Property::{self, Density, Pressure, Temperature};
use crate::quantity::{Unit, decimal};
use crate::state::{Inputs, Note};
use crate::table::Presenter;
use crate::workbook::{Address, Change, Expr, Function, Role, Workbook};

const WIDTHS: [f64; 4] = [290.0, 96.0, 96.0, 84.0];
const SHARE_WIDTH: f64 = 76.0;
const NAME: u16 = 0;
const SYMBOL: u16 = 1;
const VALUE: u16 = 2;
const UNIT: u16 = 3;
const FIRST_SHARE: u16 = 4;

pub(super) struct Front<'a> {
    presenter: Presenter<'a>,
    plan: &'a Plan,
    pub typed: Typed,
    banner: Address,
    /// Under the inputs.
    pen: Pen,
}

/// The rows of inputs, of which `top` is the head.
struct Form<'f, 'l> {
    book: &'f mut Workbook,
    lists: &'f mut Lists<'l>,
    top: Pen,
    pen: Pen,
    rows: usize,
}

impl Form<'_, '_> {
    /// An input is read by INDEX between two locked cells: a direct reference would follow it if it were cut and pasted.
    fn read(&self, column: u16) -> Expr {
        Expr::from(self.top.at(column).area(self.rows + 2, 1))
            .item(f64::from(self.pen.row - self.top.row + 1))
    }

    /// Begins a row, and returns what reads its value.
    fn row(&mut self, name: &str, [label, symbol, unit, help]: [Rich; 4]) -> Expr {
        let (book, pen) = (&mut *self.book, self.pen);
        book.words(pen.at(NAME), label, Role::Label.look());
        book.words(pen.at(SYMBOL), symbol, Role::Word.look());
        book.blank(pen.at(VALUE), Role::Input.look());
        book.words(pen.at(UNIT), unit, Role::Word.look());
        book.sheet(SHEET)
            .span(pen.at(FIRST_SHARE), pen.width - usize::from(FIRST_SHARE));
        book.words(pen.at(FIRST_SHARE), help, Role::SmallLabel.look());
        book.names.insert(name.to_owned(), pen.at(VALUE).area(1, 1));
        self.read(VALUE)
    }

    /// It opens with the unit that laboratories use, and with `example` in its cell.
    fn input(&mut self, property: Property, example: Option<f64>) -> (Expr, Option<UnitChoice>) {
        let presenter = self.lists.presenter;
        let (labels, dimension) = (presenter.labels(), property.dimension());
        let everyday = ["°C", "kPa"]
            .into_iter()
            .find_map(|name| Unit::find(dimension, name));
        let measure =
            presenter.measure_in(everyday.unwrap_or(Unit::base(dimension)), property, None);
        let name = if property.is_argument() {
            "one_"
        } else {
            "one_given_"
        };
        let words = [
            measure.name(labels),
            Rich::markup(property.symbol()),
            measure.unit_label(),
            labels.get("calc_one_of"),
        ];
        let (typed, pen) = (
            self.row(&format!("{name}{}", property.name()), words),
            self.pen,
        );
        if let Some(base) = example {
            self.book.number(
                pen.at(VALUE),
                measure.unit.express(base, 1.0),
                Role::Input.look(),
            );
        }
        let choice = matches!(property, Temperature | Pressure | Density).then(|| {
            let choice = self
                .lists
                .offer_units(self.book, property, pen.at(UNIT), self.read(UNIT));
            self.book.words(
                pen.at(UNIT),
                measure.unit_label().flat(),
                Role::Input.look(),
            );
            self.book.names.insert(
                format!("one_unit_{}", property.name()),
                pen.at(UNIT).area(1, 1),
            );
            choice
        });
        if let Some(choice) = choice.filter(|_| property.is_argument()) {
            let range = self.lists.range(self.book, choice, "calc_allowed_T");
            self.book
                .formula(pen.at(FIRST_SHARE), range, Role::SmallLabel.look());
        }
        self.pen.row += 1;
        (typed, choice)
    }

    /// `unit` is the choice of T or p. With none, it is the uncertainty of the measure that is filled in.
    fn uncertainty(&mut self, unit: Option<UnitChoice>) -> Expr {
        let labels = self.lists.presenter.labels();
        let name = unit.map_or("given", |own| own.property.name());
        let symbol = unit.map_or("*U*".to_owned(), |own| {
            format!("*U*({})", own.property.symbol())
        });
        let help = labels.get(if unit.is_some() {
            "calc_optional"
        } else {
            "calc_in_its_unit"
        });
        let words = [
            labels.get(&format!("calc_u_{name}")),
            Rich::markup(&symbol),
            Rich::default(),
            help,
        ];
        let typed = self.row(&format!("one_u_{name}"), words);
        if let Some(unit) = unit {
            self.book.formula(
                self.pen.at(UNIT),
                Expr::from(unit.cell).join(""),
                Role::Word.look(),
            );
        }
        self.pen.row += 1;
        typed
    }
}

/// A state in the middle of the range, so that the sheet opens with a result.
fn example(presenter: Presenter<'_>, plan: &Plan) -> Option<Inputs> {
    let (fluid, solution) = (presenter.fluid, presenter.fluid.solution()?);
    let [t, p] = [
        (Temperature, 293.15),
        (Pressure, crate::fluid::Fluid::NORMAL_PRESSURE),
    ]
    .map(|(own, usual)| fluid.range(own).clamp(usual));
    let measure = Some(solution.usual_measure()).filter(|own| plan.measures.contains(own));
    let middle = decimal::round_significant(f64::midpoint(solution.range[0], solution.range[1]), 2);
    Some(Inputs::of_solution(
        t,
        p,
        (measure.unwrap_or(solution.composition), middle),
    ))
}

impl<'a> Front<'a> {
    /// Writes all that the working sheets read.
    pub(super) fn new(book: &mut Workbook, lists: &mut Lists<'a>, plan: &'a Plan) -> Self {
        let (presenter, labels) = (lists.presenter, lists.presenter.labels());
        // A share for each argument and for the measure, and their sum.
        let widths = [WIDTHS.into(), vec![SHARE_WIDTH; plan.arguments.len() + 2]].concat();
        let mut pen = Pen::new(book, SHEET, &widths);
        book.sheet(SHEET).printing.fits_width = true;
        pen.opening(book, presenter, crate::calculator::title(presenter));
        let banner = pen.banner(book, presenter);
        pen.heading(book, labels.get("calc_given"));
        let top = pen;
        book.sheet(SHEET)
            .span(pen.at(FIRST_SHARE), pen.width - usize::from(FIRST_SHARE));
        pen.head(
            book,
            ["quantity", "symbol", "value", "unit", "calc_allowed"].map(|key| labels.get(key)),
        );
        book.sheet(SHEET).selected = Some(pen.at(VALUE));

        let rows = 2 * plan.arguments.len() + plan.measures.len() + 1;
        let mut form = Form {
            book,
            lists,
            top,
            pen,
            rows,
        };
        let (example, mut state, mut units) = (example(presenter, plan), Vec::new(), Vec::new());
        for property in plan.arguments.iter().chain(&plan.measures) {
            let (typed, unit) = form.input(*property, example.and_then(|own| own.value(*property)));
            state.push((*property, typed));
            units.extend(unit);
        }
        let unit_of = |property| units.iter().copied().find(|own| own.property == property);
        let [of_t, of_p] =
            Property::ARGUMENTS.map(|own| unit_of(own).map(|unit| form.uncertainty(Some(unit))));
        let uncertainties = [of_t, of_p, Some(form.uncertainty(None))];
        let mut pen = form.pen;
        pen.paragraph(book, labels.get("calc_solution_help"), Role::SmallText);
        Self {
            presenter,
            plan,
            typed: Typed {
                states: vec![state],
                units,
                uncertainties,
            },
            banner,
            pen,
        }
    }

    /// The places in `MOVED` of the inputs that the sheet has.
    fn moved(&self) -> Vec<usize> {
        (0..3)
            .filter(|input| self.typed.uncertainties[*input].is_some())
            .collect()
    }

    /// Writes all that reads the working sheets.
    pub(super) fn finish(
        mut self,
        book: &mut Workbook,
        outputs: &Outputs,
        sentences: &Sentences,
        verdict: &Verdict,
    ) {
        let (presenter, labels) = (self.presenter, self.presenter.labels());
        verdict.show(book, self.banner);
        self.pen.heading(book, labels.get("calc_result"));
        let (status, phase) = (outputs.status.in_row(FRONT_ROW), self.pen.across(book));
        let lead = format!("{}: ", labels.get("phase").flat());
        let lead = Expr::from(status)
            .equals(0.0)
            .then(lead.as_str(), Expr::empty());
        book.formula(
            phase,
            lead.join(outputs.phase_or_refusal(status, sentences)),
            Role::Banner.look(),
        );
        book.names.insert("one_phase".to_owned(), phase.area(1, 1));
        book.sheet(SHEET)
            .make_room(phase, sentences.longest.clone());

        let share_of = |own: &Property| {
            labels.fill("budget_share", &[("argument", Rich::markup(own.symbol()))])
        };
        let heads = ["quantity", "symbol", "value", "unit"]
            .map(|key| labels.get(key))
            .into_iter();
        let shares = self.plan.arguments.iter().map(share_of);
        self.pen.head(
            book,
            heads
                .chain(shares)
                .chain(["calc_share_of_measure", "budget_of_inputs"].map(|key| labels.get(key))),
        );
        let is_refused = Function::Not.of([Expr::from(self.pen.at(VALUE)).holds_number()]);
        book.sheet(SHEET)
            .rule(phase.area(1, 1), is_refused, Change::Doubtful);
        for property in &self.plan.results {
            self.write_result(book, outputs, *property);
        }
        self.write_notes(book, outputs);
        self.pen.closing(book, presenter);
    }

    fn write_result(&mut self, book: &mut Workbook, outputs: &Outputs, property: Property) {
        let (measure, pen) = (self.presenter.measure(property, None), self.pen);
        let status = outputs.status.in_row(FRONT_ROW);
        book.words(
            pen.at(NAME),
            measure.name(self.presenter.labels()),
            Role::Label.look(),
        );
        book.words(pen.at(SYMBOL), measure.symbol(), Role::Word.look());
        book.words(pen.at(UNIT), measure.unit_label(), Role::Word.look());
        let look = Role::Word.with(digits::show(
            book,
            pen.at(VALUE).area(1, 1),
            measure.digits,
            true,
        ));
        let value = || outputs.value(property, FRONT_ROW);
        book.formula(
            pen.at(VALUE),
            outputs.where_shown(property, status, value()),
            look,
        );
        book.names
            .insert(format!("one_{}", property.name()), pen.at(VALUE).area(1, 1));

        let mut squares = Expr::from(0.0);
        for (input, column) in self.moved().into_iter().zip(FIRST_SHARE..) {
            let change = |row| {
                Function::Abs
                    .of([outputs.value(property, row) - value()])
                    .or_on_error(0.0)
            };
            // Rounding takes off the dust of the solver, where an input has no share.
            let share = Function::Round.of([
                Function::Max.of(neighbour_rows(input).map(change)),
                8.0.into(),
            ]);
            write_share(book, pen.at(column), share);
            squares = squares + (Expr::from(pen.at(column)) * pen.at(column)).or_on_error(0.0);
        }
        let total = pen.at(FIRST_SHARE + self.moved().len() as u16);
        write_share(book, total, Function::Sqrt.of([squares]));
        book.names
            .insert(format!("one_share_{}", property.name()), total.area(1, 1));
        self.pen.row += 1;
    }

    fn write_notes(&mut self, book: &mut Workbook, outputs: &Outputs) {
        let statuses = self
            .moved()
            .into_iter()
            .flat_map(neighbour_rows)
            .map(|row| Expr::from(outputs.status.in_row(row)));
        let has_shares = Function::Or.of(statuses.clone().map(Expr::holds_number));
        let is_refused =
            |status: Expr| status.clone().holds_number().then(status.exceeds(0.0), 0.0);
        let of_shares = [
            (has_shares, Note::InputsOnly),
            (
                Function::Or.of(statuses.map(is_refused)),
                Note::MayLeaveRange,
            ),
        ];
        let text = |note: Note| Expr::from(outputs.note_text(note)).join(" ");
        let of_state = those_that_hold(
            outputs
                .notes
                .iter()
                .map(|(note, holds)| (holds.in_row(FRONT_ROW), text(*note))),
        );
        let all = of_shares
            .into_iter()
            .fold(of_state.join(" "), |all, (holds, note)| {
                all.join(holds.then(text(note), Expr::empty()))
            });
        let cell = self.pen.across(book);
        let has_values = Expr::from(outputs.status.in_row(FRONT_ROW)).equals(0.0);
        book.formula(
            cell,
            has_values.then(Function::Trim.of([all]), Expr::empty()),
            Role::Text.look(),
        );
        book.names.insert("one_notes".to_owned(), cell.area(1, 1));
        let longest = [Note::OffScale, Note::InputsOnly, Note::MayLeaveRange]
            .map(|note| self.presenter.note_text(note));
        book.sheet(SHEET).make_room(cell, Rich::join(longest, " "));
    }
}

/// A zero would read as an exact value, so the cell is then empty.
fn write_share(book: &mut Workbook, at: Address, share: Expr) {
    let look = Role::Word.with(digits::show(
        book,
        at.area(1, 1),
        digits::OF_UNCERTAINTY,
        false,
    ));
    book.formula(
        at,
        share.clone().exceeds(0.0).then(share, Expr::empty()),
        look,
    );
}
