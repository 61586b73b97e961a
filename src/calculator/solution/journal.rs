//! The second sheet of a solution's calculator: a row for each state, in the units of `build`'s CSV.

use super::Plan;
use super::inputs::Typed;
use crate::calculator::digits;
use crate::calculator::journal::{MOST_FROZEN_ROWS, SHEET, write_notes};
use crate::calculator::lists::{Lists, Sentences};
use crate::calculator::outputs::Outputs;
use crate::calculator::pen::Pen;
use crate::calculator::self_test::Verdict;
use crate::document::Rich;
use crate::quantity::Property;
use crate::table::Presenter;
use crate::workbook::{Address, Area, Change, Expr, Function, Role, Workbook};

const NUMBER_WIDTH: f64 = 30.0;
const VALUE_WIDTH: f64 = 72.0;
/// Of the narrow locked column that closes the inputs, and of the phase or the refusal.
const MIDDLE_WIDTHS: [f64; 2] = [3.0, 230.0];
const NOTES_WIDTH: f64 = 126.0;

pub(super) struct Journal<'a> {
    presenter: Presenter<'a>,
    plan: &'a Plan,
    pub typed: Typed,
    banner: Address,
    /// The first of its two rows.
    head: Pen,
    /// The column of the phase, after which the results stand.
    phase: u16,
}

fn write_head(book: &mut Workbook, head: Pen, column: u16, [symbol, unit]: [Rich; 2]) {
    book.words(head.at(column), symbol, Role::Head.look());
    book.words(
        head.at(column).in_row(head.row + 1),
        unit,
        Role::SmallHead.look(),
    );
}

fn heads_of(presenter: Presenter<'_>, property: Property) -> [Rich; 2] {
    let measure = presenter.measure(property, None);
    [measure.symbol(), measure.unit_label()]
}

impl<'a> Journal<'a> {
    /// Writes all that the working sheets read.
    pub(super) fn new(
        book: &mut Workbook,
        lists: &mut Lists<'a>,
        plan: &'a Plan,
        rows: usize,
    ) -> Self {
        let (presenter, labels) = (lists.presenter, lists.presenter.labels());
        let inputs = [&plan.arguments[..], &plan.measures].concat();
        let edge = 1 + inputs.len() as u16;
        let values = |count: usize| vec![VALUE_WIDTH; count];
        let widths = [
            vec![NUMBER_WIDTH],
            values(inputs.len()),
            MIDDLE_WIDTHS.into(),
            values(plan.results.len()),
            vec![NOTES_WIDTH],
        ];
        let mut pen = Pen::new(book, SHEET, &widths.concat());
        pen.opening(
            book,
            presenter,
            labels.fill("calc_journal_title", &[("fluid", presenter.fluid_name())]),
        );
        let banner = pen.banner(book, presenter);
        pen.paragraph(
            book,
            labels.get("calc_solution_journal_help") + " " + legend(presenter, plan),
            Role::SmallText,
        );

        let head = pen;
        pen.row += 2;
        for (column, label) in [
            (0, labels.get("calc_number")),
            (edge, Rich::default()),
            (edge + 1, labels.get("calc_phase_or_refusal")),
        ] {
            write_head(book, head, column, [label, Rich::default()]);
        }
        // An input is read by INDEX between two locked cells: a direct reference would follow it if it were cut and pasted.
        let read = |cell: Address| {
            Expr::from(Address { column: 0, ..cell }.area(1, usize::from(edge) + 1))
                .item(f64::from(cell.column + 1))
        };
        let mut units = Vec::new();
        for (property, column) in inputs.iter().zip(1..) {
            write_head(book, head, column, heads_of(presenter, *property));
            book.names.insert(
                format!("in_{}", property.name()),
                pen.at(column).area(rows, 1),
            );
            if !property.is_of_composition() {
                let cell = head.at(column).in_row(head.row + 1);
                book.names
                    .insert(format!("in_unit_{}", property.name()), cell.area(1, 1));
                units.push(lists.offer_units(book, *property, cell, read(cell)));
            }
        }
        let sheet = book.sheet(SHEET);
        let frozen_rows = if pen.row <= MOST_FROZEN_ROWS {
            pen.row
        } else {
            0
        };
        (sheet.frozen, sheet.selected) = ((frozen_rows, 0), Some(pen.at(1)));
        sheet.printing.head = Some(head.row..=head.row + 1);
        (sheet.printing.is_landscape, sheet.printing.fits_width) = (true, true);

        let mut states = Vec::new();
        for number in 1..=rows {
            book.number(pen.at(0), number as f64, Role::Word.look());
            book.blank(pen.at(edge), Role::Head.look());
            (1..edge).for_each(|column| book.blank(pen.at(column), Role::Input.look()));
            states.push(
                inputs
                    .iter()
                    .zip(1..)
                    .map(|(own, column)| (*own, read(pen.at(column))))
                    .collect(),
            );
            pen.row += 1;
        }
        let typed = Typed {
            states,
            units,
            uncertainties: [None, None, None],
        };
        Self {
            presenter,
            plan,
            typed,
            banner,
            head,
            phase: edge + 1,
        }
    }

    fn column(&self, column: u16) -> Area {
        self.head
            .at(column)
            .in_row(self.head.row + 2)
            .area(self.typed.states.len(), 1)
    }

    /// Writes all that reads the working sheets, whose row `first` is its own first.
    pub(super) fn finish(
        self,
        book: &mut Workbook,
        outputs: &Outputs,
        sentences: &Sentences,
        verdict: &Verdict,
        first: u32,
    ) {
        verdict.show(book, self.banner);
        let phases = self.column(self.phase);
        book.names.insert("out_phase".to_owned(), phases);
        for (cell, row) in phases.cells().zip(first..) {
            book.formula(
                cell,
                outputs.phase_or_refusal(outputs.status.in_row(row), sentences),
                Role::SmallLabel.look(),
            );
        }
        let in_row = |column: u16| {
            Expr::from(Address {
                row: None,
                ..self.head.at(column)
            })
        };
        let is_refused = Function::And.of([
            in_row(self.phase + 1).equals(""),
            in_row(self.phase).exceeds(""),
        ]);
        book.sheet(SHEET).rule(phases, is_refused, Change::Doubtful);
        phases
            .cells()
            .for_each(|cell| book.sheet(SHEET).make_room(cell, sentences.longest.clone()));

        for (property, column) in self.plan.results.iter().zip(self.phase + 1..) {
            write_head(book, self.head, column, heads_of(self.presenter, *property));
            let (values, measure) = (self.column(column), self.presenter.measure(*property, None));
            let look = Role::Figure.with(digits::show(book, values, measure.digits, true));
            book.names
                .insert(format!("out_{}", property.name()), values);
            for (cell, row) in values.cells().zip(first..) {
                let value = outputs.value(*property, row);
                book.formula(
                    cell,
                    outputs.where_shown(*property, outputs.status.in_row(row), value),
                    look,
                );
            }
        }
        let notes = self.phase + 1 + self.plan.results.len() as u16;
        write_head(
            book,
            self.head,
            notes,
            [self.presenter.labels().get("remark"), Rich::default()],
        );
        write_notes(
            book,
            self.presenter,
            outputs,
            (self.column(notes), first),
            self.head,
        );
    }
}

/// Few users know the symbols of a composition.
fn legend(presenter: Presenter<'_>, plan: &Plan) -> Rich {
    let entry = |property: &Property| {
        let measure = presenter.measure(*property, None);
        measure.symbol() + "\u{a0}— " + measure.name(presenter.labels()).uncapitalised()
    };
    presenter.labels().fill(
        "legend",
        &[("symbols", Rich::join(plan.results.iter().map(entry), "; "))],
    )
}
