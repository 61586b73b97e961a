//! The second sheet: a row for each state, with the results in the units of `build`'s CSV.

use super::digits;
use super::inputs::{FIRST_JOURNAL_ROW, Typed};
use super::lists::{Lists, Sentences};
use super::outputs::{Outputs, result_name, shown_properties, those_that_hold};
use super::pen::Pen;
use super::self_test::Verdict;
use crate::document::Rich;
use crate::quantity::{Phase, Property};
use crate::table::{Measure, Presenter};
use crate::workbook::{Address, Area, Change, Expr, Function, Look, Role, Workbook};

pub(super) const SHEET: &str = "journal";
const NUMBER: u16 = 0;
const T: u16 = 1;
const P: u16 = 2;
const SIDE: u16 = 3;
/// A narrow locked column, which closes the inputs on the right.
const EDGE: u16 = 4;
const PHASE: u16 = 5;
const FIRST_VALUE: u16 = 6;
const FIRST_WIDTHS: [f64; 6] = [30.0, 58.0, 66.0, 80.0, 3.0, 202.0];
/// Of a value, of its uncertainty, and of the notes.
const VALUE_WIDTHS: [f64; 2] = [66.0, 38.0];
const NOTES_WIDTH: f64 = 126.0;
/// The columns that a paragraph takes, so that it can be read without scrolling.
const PROSE_COLUMNS: usize = 18;
/// Under a long letterhead the head is not frozen, since it would fill a small screen.
pub(super) const MOST_FROZEN_ROWS: u32 = 12;

pub(super) struct Journal<'a> {
    presenter: Presenter<'a>,
    pub typed: Typed,
    banner: Address,
    sentences: Sentences,
    /// The first of its two rows.
    head: Pen,
    rows: usize,
}

impl<'a> Journal<'a> {
    /// Writes all that the working sheets read.
    pub(super) fn new(
        book: &mut Workbook,
        presenter: Presenter<'a>,
        lists: &mut Lists<'_>,
        rows: usize,
    ) -> Self {
        let labels = presenter.labels();
        let values = shown_properties().flat_map(|property| match property {
            // The unit of its uncertainty is a word.
            Property::Enthalpy => [58.0, 50.0],
            _ => VALUE_WIDTHS,
        });
        let widths: Vec<f64> = FIRST_WIDTHS
            .into_iter()
            .chain(values)
            .chain([NOTES_WIDTH])
            .collect();
        let mut pen = Pen::new(book, SHEET, &widths);
        pen.width = PROSE_COLUMNS;
        pen.opening(
            book,
            presenter,
            labels.fill("calc_journal_title", &[("fluid", presenter.fluid_name())]),
        );
        let banner = pen.banner(book, presenter);
        pen.paragraph(book, labels.get("calc_journal_help"), Role::SmallText);

        let head = pen;
        let heads = [
            "calc_number",
            "calc_T",
            "calc_p",
            "calc_on_line",
            "",
            "calc_phase_or_refusal",
        ];
        pen.head(
            book,
            heads.map(|key| {
                if key.is_empty() {
                    Rich::default()
                } else {
                    labels.get(key)
                }
            }),
        );
        pen.head(book, heads.map(|_| Rich::default()));
        let units =
            [(T, Property::Temperature), (P, Property::Pressure)].map(|(column, argument)| {
                let cell = head.at(column).in_row(head.row + 1);
                book.names
                    .insert(format!("in_unit_{}", argument.name()), cell.area(1, 1));
                lists.offer_units(book, argument, cell, read(cell))
            });
        for (name, column) in [("in_T", T), ("in_p", P), ("in_saturation", SIDE)] {
            book.names
                .insert(name.to_owned(), pen.at(column).area(rows, 1));
        }
        let sheet = book.sheet(SHEET);
        sheet
            .choices
            .push((pen.at(SIDE).area(rows, 1), lists.sides));
        let frozen_rows = if pen.row <= MOST_FROZEN_ROWS {
            pen.row
        } else {
            0
        };
        (sheet.frozen, sheet.selected) = ((frozen_rows, PHASE), Some(pen.at(T)));
        sheet.printing.head = Some(head.row..=head.row + 1);
        (sheet.printing.is_landscape, sheet.printing.fits_width) = (true, true);

        let typed = Typed {
            states: (1..=rows)
                .map(|number| write_inputs(book, &mut pen, number))
                .collect(),
            units,
            sides: lists.sides,
            uncertainties: None,
        };
        Self {
            presenter,
            sentences: lists.sentences(book, units),
            typed,
            banner,
            head,
            rows,
        }
    }

    /// Writes all that reads the working sheets.
    pub(super) fn finish(self, book: &mut Workbook, outputs: &Outputs, verdict: &Verdict) {
        verdict.show(book, self.banner);
        let status = |row: u32| outputs.status.in_row(row);
        let phases = self.column(PHASE);
        self.fill(book, "phase", phases, Role::SmallLabel.look(), |row| {
            outputs.phase_or_refusal(status(row), &self.sentences)
        });
        let in_row = |column: u16| {
            Expr::from(Address {
                row: None,
                ..self.head.at(column)
            })
        };
        let is_refused =
            Function::And.of([in_row(FIRST_VALUE).equals(""), in_row(PHASE).exceeds("")]);
        book.sheet(SHEET).rule(phases, is_refused, Change::Doubtful);
        for row in 0..phases.rows {
            book.sheet(SHEET)
                .make_room(phases.cell(row, 0), self.sentences.longest.clone());
        }

        let mut column = FIRST_VALUE;
        for property in shown_properties() {
            self.write_property(book, outputs, property, column);
            column += 2;
        }
        self.write_head(
            book,
            column,
            self.presenter.labels().get("remark"),
            Rich::default(),
        );
        write_notes(
            book,
            self.presenter,
            outputs,
            (self.column(column), FIRST_JOURNAL_ROW),
            self.head,
        );
    }

    fn column(&self, column: u16) -> Area {
        self.head
            .at(column)
            .in_row(self.head.row + 2)
            .area(self.rows, 1)
    }

    /// Gives a column its defined name, and each cell the formula for its row of the working sheets.
    fn fill(
        &self,
        book: &mut Workbook,
        name: &str,
        area: Area,
        look: Look,
        formula: impl Fn(u32) -> Expr,
    ) {
        book.names.insert(format!("out_{name}"), area);
        for row in 0..area.rows {
            book.formula(area.cell(row, 0), formula(FIRST_JOURNAL_ROW + row), look);
        }
    }

    fn write_head(&self, book: &mut Workbook, column: u16, symbol: Rich, unit: Rich) {
        let first = self.head.at(column);
        book.words(first, symbol, Role::Head.look());
        book.words(
            first.in_row(self.head.row + 1),
            unit,
            Role::SmallHead.look(),
        );
    }

    /// T and p of saturation are in the units of the inputs.
    fn write_property(
        &self,
        book: &mut Workbook,
        outputs: &Outputs,
        property: Property,
        column: u16,
    ) {
        let choice = self
            .typed
            .units
            .into_iter()
            .find(|unit| unit.property == property);
        let measure: Measure = match choice {
            Some(_) => self
                .presenter
                .measure(property, Some(Phase::SaturatedVapour)),
            None => self.presenter.measure_for_programs(property),
        };
        let of_uncertainty = measure.uncertainty_column();
        self.write_head(book, column, measure.symbol(), measure.unit_label());
        self.write_head(book, column + 1, of_uncertainty.symbol, of_uncertainty.unit);

        let (values, uncertainties) = (self.column(column), self.column(column + 1));
        let of_values = match choice {
            Some(choice) => {
                let unit = self.head.at(column).in_row(self.head.row + 1);
                book.formula(
                    unit,
                    Expr::from(choice.cell).join(""),
                    Role::SmallHead.look(),
                );
                digits::show_in_chosen_unit(
                    book,
                    self.presenter,
                    values,
                    choice,
                    digits::of_value(self.presenter, choice),
                )
            }
            None => digits::show(book, values, measure.digits, property.has_origin()),
        };
        let name = result_name(property);
        let shown = |row: u32, value: Expr| {
            outputs.where_shown(property, outputs.status.in_row(row), value)
        };
        self.fill(book, &name, values, Role::Figure.with(of_values), |row| {
            let value = outputs.value(property, row);
            shown(
                row,
                choice
                    .into_iter()
                    .fold(value, |value, unit| value / unit.size - unit.zero),
            )
        });
        let look = Role::Figure.with(digits::show(
            book,
            uncertainties,
            measure.uncertainty_digits,
            false,
        ));
        self.fill(book, &format!("u_{name}"), uncertainties, look, |row| {
            shown(row, outputs.uncertainty(property, row))
        });
    }
}

/// A cell of `cells` names the notes of its state, and their texts stand under the table. `first` is the row of the
/// first state in the working sheets.
pub(super) fn write_notes(
    book: &mut Workbook,
    presenter: Presenter<'_>,
    outputs: &Outputs,
    (cells, first): (Area, u32),
    head: Pen,
) {
    let between = presenter.labels().get("calc_after_note").flat();
    let name = |note| Expr::from(format!("{}{between}", presenter.note_name(note).flat()).as_str());
    book.names.insert("out_notes".to_owned(), cells);
    for (cell, row) in cells.cells().zip(first..) {
        let names = outputs
            .notes
            .iter()
            .map(|(note, holds)| (holds.in_row(row), name(*note)));
        book.formula(cell, those_that_hold(names), Role::SmallLabel.look());
    }

    let mut pen = head;
    pen.row += cells.rows + 3;
    for (note, _) in &outputs.notes {
        let text = presenter.note_name(*note) + " — " + presenter.note_text(*note);
        pen.paragraph(book, text, Role::SmallText);
    }
    pen.closing(book, presenter);
}

/// An input is read by INDEX between two locked cells: a direct reference would follow it if it were cut and pasted.
fn read(cell: Address) -> Expr {
    let row = Address {
        column: NUMBER,
        ..cell
    }
    .area(1, usize::from(EDGE) + 1);
    Expr::from(row).item(f64::from(cell.column + 1))
}

fn write_inputs(book: &mut Workbook, pen: &mut Pen, number: usize) -> [Expr; 3] {
    book.number(pen.at(NUMBER), number as f64, Role::Word.look());
    book.blank(pen.at(EDGE), Role::Head.look());
    let cells = [T, P, SIDE].map(|column| pen.at(column));
    pen.row += 1;
    cells.map(|cell| {
        book.blank(cell, Role::Input.look());
        read(cell)
    })
}
