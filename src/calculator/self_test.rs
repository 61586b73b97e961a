//! The sheet on which the workbook proves itself: the published values beside its own, and a checksum of each table.
//!
//! A change too small to move a printed digit, or in a part that no control state reaches, still moves a checksum.

use super::inputs::Rows;
use super::outputs::{Outputs, is_absolute, or_dash};
use super::pen::{Pen, filled};
use crate::compare::control::{ControlFigure, ControlSet};
use crate::document::{Digits, Figure, Notation, Rich};
use crate::quantity::{Property, decimal};
use crate::table::Presenter;
use crate::workbook::{Address, Area, Change, Expr, Function, Role, Sign, Workbook};

pub(super) const SHEET: &str = "self_test";
const WIDTHS: [f64; 8] = [64.0, 76.0, 76.0, 136.0, 120.0, 104.0, 112.0, 104.0];
const QUANTITY: u16 = 3;
const KIND: u16 = 4;
const PUBLISHED: u16 = 5;
const COMPUTED: u16 = 6;
const VERDICT: u16 = 7;
/// A defined name, since a rule of colour can read no other sheet but through one.
const FAILURES: &str = "self_test_failures";
/// What rounding can change in a checksum.
const CHECKSUM_TOLERANCE: f64 = 1e-7;

/// The sentence that the user's sheets repeat.
pub(super) struct Verdict {
    sentence: Address,
    longest: Rich,
    has_control_values: bool,
}

impl Verdict {
    pub(super) fn show(&self, book: &mut Workbook, at: Address) {
        book.formula(at, Expr::from(self.sentence), Role::Banner.look());
        self.colour(book, at);
    }

    fn colour(&self, book: &mut Workbook, at: Address) {
        let passes = || Expr::Name(FAILURES.to_owned()).equals(0.0).or_on_error(0.0);
        let good = if self.has_control_values {
            Change::Passed
        } else {
            Change::Doubtful
        };
        let sheet = book.sheet(at.sheet);
        sheet.rule(at.area(1, 1), passes(), good);
        sheet.rule(at.area(1, 1), Function::Not.of([passes()]), Change::Failed);
        sheet.make_room(at, self.longest.clone());
    }
}

struct Writer<'a> {
    book: &'a mut Workbook,
    presenter: Presenter<'a>,
    pen: Pen,
}

/// `tables` are all the numbers that the workbook computes with, each with a title.
pub(super) fn write(
    book: &mut Workbook,
    presenter: Presenter<'_>,
    outputs: &Outputs,
    sets: &[ControlSet<'_>],
    rows: &Rows,
    tables: &[(Rich, Area)],
) -> Verdict {
    let labels = presenter.labels();
    let mut pen = Pen::new(book, SHEET, &WIDTHS);
    book.sheet(SHEET).printing.fits_width = true;
    pen.paragraph(
        book,
        labels.fill("calc_test_title", &[("fluid", presenter.fluid_name())]),
        Role::Title,
    );
    let sentence = pen.banner(book, presenter);
    pen.paragraph(book, labels.get("calc_test_help"), Role::SmallText);
    let figures = || sets.iter().flat_map(|set| &set.figures);
    let left_out = figures()
        .filter(|figure| rows.of_control(figure).is_none())
        .count();
    if left_out > 0 {
        let count = [("count", left_out.to_string().into())];
        pen.paragraph(book, labels.fill("calc_left_out", &count), Role::SmallText);
    }
    let summary = pen;
    pen.row += 6;

    let mut writer = Writer {
        book,
        presenter,
        pen,
    };
    let first = writer.pen.row;
    writer.figures(outputs, sets, rows);
    writer.checksums(tables, rows.fresh_one);
    let verdicts = summary
        .at(VERDICT)
        .in_row(first)
        .area((writer.pen.row - first) as usize, 1);
    writer.colour_verdicts(verdicts);

    let computed = |is_uncertainty: bool| {
        let own = figures().filter(|own| own.is_uncertainty == is_uncertainty);
        own.filter(|own| rows.of_control(own).is_some()).count()
    };
    writer.pen = summary;
    writer.summary(
        sentence,
        verdicts,
        [computed(false), computed(true), tables.len()],
    )
}

const KINDS: [&str; 3] = [
    "calc_kind_value",
    "calc_kind_uncertainty",
    "calc_kind_table",
];

impl Writer<'_> {
    fn word(&self, label: &str) -> Expr {
        self.presenter.labels().get(label).flat().as_str().into()
    }

    fn label(&mut self, column: u16, text: Rich, role: Role) {
        self.book.words(self.pen.at(column), text, role.look());
    }

    fn figures(&mut self, outputs: &Outputs, sets: &[ControlSet<'_>], rows: &Rows) {
        let (presenter, labels) = (self.presenter, self.presenter.labels());
        if rows.controls.is_empty() {
            return;
        }
        self.pen.row += 1;
        self.book.sheet(SHEET).printing.head = Some(self.pen.row..=self.pen.row);
        let mut arguments =
            [Property::Temperature, Property::Pressure, Property::Density].map(|own| {
                let measure = presenter.measure(own, None);
                measure.symbol() + ", " + measure.unit_label()
            });
        if presenter.fluid.solution().is_some() {
            arguments[2] = labels.get("calc_given_measure");
        }
        let others =
            ["quantity", "figures", "published", "computed", "verdict"].map(|key| labels.get(key));
        self.pen
            .head(self.book, arguments.into_iter().chain(others));
        for set in sets {
            let with_row = |figure| Some((figure, rows.of_control(figure)?));
            let own: Vec<(&ControlFigure, u32)> = set.figures.iter().filter_map(with_row).collect();
            if !own.is_empty() {
                self.pen.paragraph(
                    self.book,
                    presenter.words(&set.control.source),
                    Role::LeftHead,
                );
            }
            for (figure, row) in own {
                self.figure(outputs, figure, row);
            }
        }
        let mut reasons: Vec<Rich> = Vec::new();
        for declared in sets.iter().flat_map(|set| &set.control.declared) {
            reasons.push(labels.fill(
                "calc_declared_reason",
                &[("reason", presenter.words(&declared.reason))],
            ));
        }
        reasons.dedup();
        for reason in reasons {
            self.pen.paragraph(self.book, reason, Role::SmallText);
        }
    }

    /// `row` is that of its state in the working sheets.
    fn figure(&mut self, outputs: &Outputs, figure: &ControlFigure, row: u32) {
        let (labels, property) = (self.presenter.labels(), figure.property);
        for (argument, column) in [Property::Temperature, Property::Pressure, Property::Density]
            .into_iter()
            .zip(0..)
        {
            match figure.at.value(argument) {
                Some(value) => self
                    .book
                    .number(self.pen.at(column), value, Role::Word.look()),
                None => self.book.blank(self.pen.at(column), Role::Word.look()),
            }
        }
        if let Some((third, value)) = figure.at.composition {
            let symbol = self.presenter.measure(third, None).symbol();
            self.label(
                QUANTITY - 1,
                symbol + " = " + self.presenter.number(value),
                Role::Word,
            );
        }
        let measure = self
            .presenter
            .measure_in(figure.unit, property, figure.at.side());
        let column = if figure.is_uncertainty {
            measure.uncertainty_column()
        } else {
            measure.column()
        };
        self.label(QUANTITY, column.symbol + ", " + column.unit, Role::Label);
        self.label(
            KIND,
            labels.get(KINDS[usize::from(figure.is_uncertainty)]),
            Role::SmallLabel,
        );

        let value = match (
            figure.is_uncertainty,
            is_absolute(property),
            measure.is_absolute,
        ) {
            (false, ..) => outputs.value(property, row) / measure.size() - figure.unit.scale().2,
            (true, true, true) => outputs.uncertainty(property, row) / measure.size(),
            // To twelve decimals, which removes the dust of interpolation.
            (true, is_absolute, _) => {
                let mut percent = outputs.uncertainty(property, row);
                if is_absolute {
                    percent = percent / Function::Abs.of([outputs.value(property, row)]) * 100.0;
                }
                Function::Round.of([percent, 12.0.into()])
            }
        };
        let has_values = Expr::from(outputs.status.in_row(row)).equals(0.0);
        let (published, computed) = (self.pen.at(PUBLISHED), self.pen.at(COMPUTED));
        let digits = |more: i32| {
            figure
                .reading
                .map(|own| notation(own.value, own.decimals + more))
        };
        let value = or_dash(has_values.then(value, Function::Na.of([])));
        self.book
            .formula(computed, value, Role::Figure.with(digits(2)));
        match figure.reading {
            Some(reading) => {
                self.book
                    .number(published, reading.value, Role::Figure.with(digits(0)))
            }
            None => self.book.words(published, "—", Role::Figure.look()),
        }
        let verdict = self.verdict_on(figure, published, computed);
        self.end_row(verdict);
    }

    /// As `verify` judges: by the printed digits, and then by a difference that the fluid file declares.
    fn verdict_on(&self, figure: &ControlFigure, published: Address, computed: Address) -> Expr {
        let [equal, declared, differs] =
            ["calc_equal", "calc_declared", "calc_differs"].map(|key| self.word(key));
        let Some(reading) = figure.reading else {
            return Expr::from(computed).holds_number().then(differs, equal);
        };
        let is_within = |value: Expr, bound: Expr| {
            Function::Abs
                .of([value - published])
                .binary(Sign::LessOrEqual, bound)
        };
        let rounded = Function::Round.of([computed.into(), f64::from(reading.decimals).into()]);
        let otherwise = match figure.tolerance {
            Some(share) => is_within(
                computed.into(),
                Function::Abs.of([published.into()]) * share,
            )
            .then(declared, differs),
            None => differs,
        };
        is_within(rounded, decimal::power_of_ten(-reading.decimals - 1).into())
            .then(equal, otherwise)
    }

    fn end_row(&mut self, verdict: Expr) {
        let verdict = verdict.or_on_error(self.word("calc_differs"));
        self.book
            .formula(self.pen.at(VERDICT), verdict, Role::Word.look());
        self.pen.row += 1;
    }

    fn checksums(&mut self, tables: &[(Rich, Area)], fresh_one: Address) {
        self.pen.row += 1;
        self.pen.paragraph(
            self.book,
            self.presenter.labels().get("calc_checksums"),
            Role::LeftHead,
        );
        for (title, numbers) in tables {
            self.book
                .sheet(SHEET)
                .span(self.pen.at(0), usize::from(KIND));
            self.label(0, title.clone(), Role::SmallLabel);
            self.label(
                KIND,
                self.presenter.labels().get(KINDS[2]),
                Role::SmallLabel,
            );
            let (formula, look) = (
                checksum(*numbers),
                Role::Figure.with(Some(Notation::Fixed { decimals: 6 })),
            );
            let (stored, computed) = (self.pen.at(PUBLISHED), self.pen.at(COMPUTED));
            self.book
                .number(stored, self.book.number_of(&formula), look);
            self.book
                .formula(computed, or_dash(formula * fresh_one), look);
            let change = Function::Abs.of([Expr::from(computed) - stored]);
            let is_same = change.binary(Sign::LessOrEqual, CHECKSUM_TOLERANCE);
            self.end_row(is_same.then(self.word("calc_equal"), self.word("calc_differs")));
        }
    }

    fn colour_verdicts(&mut self, verdicts: Area) {
        let own = || {
            Expr::from(Address {
                row: None,
                ..verdicts.first
            })
        };
        for (label, change) in [
            ("calc_differs", Change::Failed),
            ("calc_declared", Change::Doubtful),
        ] {
            let holds = own().equals(self.word(label));
            self.book.sheet(SHEET).rule(verdicts, holds, change);
        }
    }

    /// Counts the verdicts of each kind. Whatever is not seen to agree is a failure.
    fn summary(&mut self, sentence: Address, verdicts: Area, totals: [usize; 3]) -> Verdict {
        let labels = self.presenter.labels();
        let kinds = Address {
            column: KIND,
            ..verdicts.first
        }
        .area(verdicts.rows as usize, 1);
        self.pen.row += 1;
        for (label, column) in [
            "figures",
            "count",
            "calc_equal_count",
            "calc_declared_count",
            "calc_differs_count",
        ]
        .into_iter()
        .zip(QUANTITY..)
        {
            self.label(column, labels.get(label), Role::Head);
        }
        let counts = self
            .pen
            .at(KIND)
            .in_row(self.pen.row + 1)
            .area(KINDS.len(), 4);
        for (kind, total) in KINDS.into_iter().zip(totals) {
            self.pen.row += 1;
            let [all, equal, declared, differs] =
                [KIND, PUBLISHED, COMPUTED, VERDICT].map(|column| self.pen.at(column));
            self.label(QUANTITY, labels.get(kind), Role::Label);
            self.book.number(all, total as f64, Role::Word.look());
            for (cell, verdict) in [(equal, "calc_equal"), (declared, "calc_declared")] {
                let is_counted = Expr::from(kinds).equals(self.word(kind))
                    * Expr::from(verdicts).equals(self.word(verdict));
                self.book.formula(
                    cell,
                    Function::SumProduct.of([is_counted]),
                    Role::Word.look(),
                );
            }
            self.book.formula(
                differs,
                Expr::from(all) - equal - declared,
                Role::Word.look(),
            );
        }
        self.pen.row += 1;
        let failures = self.pen.at(VERDICT);
        let sum_of =
            |column: u16| Function::Sum.of([counts.cell(0, column).area(KINDS.len(), 1).into()]);
        self.label(QUANTITY, labels.get("calc_in_all"), Role::Label);
        for column in 0..counts.columns {
            self.book.formula(
                self.pen.at(KIND + column),
                sum_of(column),
                Role::Word.look(),
            );
        }
        self.book
            .names
            .insert(FAILURES.to_owned(), failures.area(1, 1));
        self.book
            .names
            .insert("self_test".to_owned(), sentence.area(1, 1));
        self.sentence(sentence, counts, failures, totals)
    }

    fn sentence(
        &mut self,
        at: Address,
        counts: Area,
        failures: Address,
        totals: [usize; 3],
    ) -> Verdict {
        let labels = self.presenter.labels();
        let of_kind = |row: u32, label: &str| {
            let [count, equal, declared] =
                [0, 1, 2].map(|column| Expr::from(counts.cell(row, column)));
            let more = filled(
                &labels.get("calc_and_declared"),
                &[("declared", declared.clone())],
            );
            let more = declared.exceeds(0.0).then(more, Expr::empty());
            filled(
                &labels.get(label),
                &[("equal", equal), ("count", count), ("declared", more)],
            )
        };
        let mut parts = Vec::new();
        parts.extend((totals[0] > 0).then(|| of_kind(0, "calc_values_agree")));
        parts.extend((totals[1] > 0).then(|| of_kind(1, "calc_uncertainties_agree")));
        let has_control_values = !parts.is_empty();
        let changed = Expr::from(counts.cell(2, 3))
            .exceeds(0.0)
            .then(self.word("calc_tables_changed"), Expr::empty());
        let passed = self.word(if has_control_values {
            "calc_passed"
        } else {
            "calc_no_control_values"
        });
        let lead = Expr::from(failures)
            .equals(0.0)
            .then(passed, self.word("calc_failed"));
        let text = parts.into_iter().fold(lead, Expr::join).join(changed);
        self.book.formula(
            at,
            text.or_on_error(self.word("calc_failed")),
            Role::Banner.look(),
        );

        let longest = [
            "calc_failed",
            "calc_values_agree",
            "calc_and_declared",
            "calc_uncertainties_agree",
        ];
        let verdict = Verdict {
            sentence: at,
            longest: Rich::join(longest.map(|key| labels.get(key)), ""),
            has_control_values,
        };
        verdict.colour(self.book, at);
        verdict
    }
}

/// Of a number with so many decimals, which takes a power of ten if it is very small.
fn notation(value: f64, decimals: i32) -> Notation {
    /// A spreadsheet shows no more.
    const MOST_DIGITS: i32 = 15;
    let digits = (decimal::order(value) + 1 + decimals).clamp(1, MOST_DIGITS);
    match value {
        0.0 => Notation::Fixed {
            decimals: decimals.clamp(0, MOST_DIGITS),
        },
        _ => Figure::new(value, Digits::Significant(digits)).notation,
    }
}

/// The logarithm makes it as sensitive to the least coefficient as to the greatest, and the weights tell if two have changed places.
fn checksum(numbers: Area) -> Expr {
    let of = |function: Function| function.of([numbers.into()]);
    let weight = of(Function::Row) / 16.0 + of(Function::Column);
    let logarithm = Function::Ln.of([of(Function::Abs) * 7.3 + 1e-300]);
    Function::SumProduct.of([weight * of(Function::Sign) * logarithm])
}
