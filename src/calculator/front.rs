//! The first sheet: one state, in units of the user's choice, with the uncertainties of its T and p.

use super::budget::Budget;
use super::digits;
use super::inputs::{FRONT_ROW, Typed};
use super::lists::{Lists, Sentences, UnitChoice};
use super::outputs::{Outputs, result_name, shown_properties, those_that_hold};
use super::pen::Pen;
use super::self_test::Verdict;
use crate::document::Rich;
use crate::fluid::Fluid;
use crate::quantity::{Phase, Property, decimal};
use crate::table::Presenter;
use crate::workbook::{Address, Change, Expr, Function, Role, Workbook};

pub(super) const SHEET: &str = "front";
const WIDTHS: [f64; 6] = [264.0, 96.0, 104.0, 100.0, 148.0, 72.0];
const NAME: u16 = 0;
const SYMBOL: u16 = 1;
const VALUE: u16 = 2;
const UNIT: u16 = 3;
const ABSOLUTE: u16 = 4;
const RELATIVE: u16 = 5;
/// So many notes at once have room.
const MOST_NOTES: usize = 3;

pub(super) struct Front<'a> {
    presenter: Presenter<'a>,
    pub typed: Typed,
    banner: Address,
    phase: Address,
    sentences: Sentences,
    /// The first cell of each property's row, and its unit.
    results: Vec<(Address, UnitChoice)>,
    /// Under the results.
    pen: Pen,
}

impl<'a> Front<'a> {
    /// Writes all that the working sheets read.
    pub(super) fn new(
        book: &mut Workbook,
        presenter: Presenter<'a>,
        lists: &mut Lists<'_>,
    ) -> Self {
        let labels = presenter.labels();
        let mut pen = Pen::new(book, SHEET, &WIDTHS);
        book.sheet(SHEET).printing.fits_width = true;
        pen.opening(book, presenter, super::title(presenter));
        let banner = pen.banner(book, presenter);
        pen.heading(book, labels.get("calc_given"));
        let typed = write_inputs(book, &mut pen, lists);
        pen.paragraph(book, labels.get("calc_front_help"), Role::SmallText);

        pen.heading(book, labels.get("calc_result"));
        let phase = pen.across(book);
        let heads = [
            "quantity",
            "symbol",
            "value",
            "unit",
            "calc_absolute",
            "calc_relative",
        ];
        pen.head(book, heads.map(|key| labels.get(key)));
        let results = shown_properties()
            .map(|property| write_result_row(book, &mut pen, lists, &typed, property));
        Self {
            presenter,
            results: results.collect(),
            sentences: lists.sentences(book, typed.units),
            typed,
            banner,
            phase,
            pen,
        }
    }

    pub(super) fn unit_sizes(&self) -> Vec<Address> {
        self.results.iter().map(|(_, unit)| unit.size).collect()
    }

    /// Writes all that reads the working sheets.
    pub(super) fn finish(
        mut self,
        book: &mut Workbook,
        outputs: &Outputs,
        budget: &Budget,
        verdict: &Verdict,
    ) {
        verdict.show(book, self.banner);
        let words = outputs.phase_or_refusal(budget.status, &self.sentences);
        let phase =
            Expr::from(format!("{}: ", self.presenter.labels().get("phase").flat()).as_str());
        let lead = Expr::from(budget.status)
            .equals(0.0)
            .then(phase, Expr::empty());
        book.formula(self.phase, lead.join(words), Role::Banner.look());
        book.names
            .insert("one_phase".to_owned(), self.phase.area(1, 1));
        let has_no_density = Function::Not
            .of([Expr::from(self.results[0].0.area(1, 1).cell(0, VALUE)).holds_number()]);
        book.sheet(SHEET)
            .rule(self.phase.area(1, 1), has_no_density, Change::Doubtful);
        book.sheet(SHEET)
            .make_room(self.phase, self.sentences.longest.clone());

        for ((first, unit), (_, total)) in self.results.iter().zip(&budget.totals) {
            self.write_result(book, outputs, budget.status, *first, *unit, *total);
        }
        self.write_notes(book, outputs, budget);
        self.pen.closing(book, self.presenter);
    }

    fn write_result(
        &self,
        book: &mut Workbook,
        outputs: &Outputs,
        status: Address,
        first: Address,
        unit: UnitChoice,
        total: Address,
    ) {
        let (property, name) = (unit.property, result_name(unit.property));
        let cell = |column: u16| first.area(1, 1).cell(0, column).area(1, 1);
        let value = || outputs.value(property, FRONT_ROW);
        let mut in_unit = value() / unit.size;
        if property == Property::Temperature {
            in_unit = in_unit - unit.zero;
        }
        let of_value = digits::of_value(self.presenter, unit);
        let of_value =
            digits::show_in_chosen_unit(book, self.presenter, cell(VALUE), unit, of_value);
        let [absolute, relative] = [ABSOLUTE, RELATIVE]
            .map(|own| digits::show(book, cell(own), digits::OF_UNCERTAINTY, false));
        // A percentage of a temperature, or of an enthalpy that the source rates in kJ/kg, would mislead.
        let percent = match self.presenter.measure(property, None).is_absolute {
            true => Function::Na.of([]),
            false => Expr::from(total) / Function::Abs.of([value()]) * 100.0,
        };
        let columns = [
            (VALUE, in_unit, of_value),
            (ABSOLUTE, Expr::from(total) / unit.size, absolute),
            (RELATIVE, percent, relative),
        ];
        for (column, formula, digits) in columns {
            let formula = outputs.where_shown(property, status, formula);
            book.formula(cell(column).first, formula, Role::Word.with(digits));
        }
        book.names.insert(format!("one_{name}"), cell(VALUE));
        book.names.insert(format!("one_u_{name}"), cell(ABSOLUTE));
    }

    fn write_notes(&mut self, book: &mut Workbook, outputs: &Outputs, budget: &Budget) {
        let (presenter, labels) = (self.presenter, self.presenter.labels());
        let of_state = outputs
            .notes
            .iter()
            .map(|(note, column)| (*note, column.in_row(FRONT_ROW)));
        let notes: Vec<_> = of_state.chain(budget.notes).collect();
        let mut texts: Vec<(Address, Expr)> = Vec::new();
        for (holds, key) in [
            (budget.has_shares, "calc_has_shares"),
            (budget.is_idle, "calc_is_idle"),
        ] {
            texts.push((
                holds,
                format!("{} ", labels.get(key).flat()).as_str().into(),
            ));
        }
        texts.extend(
            notes
                .iter()
                .map(|(note, holds)| (*holds, Expr::from(outputs.note_text(*note)).join(" "))),
        );
        let cell = self.pen.across(book);
        let shown = Expr::from(budget.status)
            .equals(0.0)
            .then(those_that_hold(texts), Expr::empty());
        book.formula(cell, shown, Role::Text.look());
        book.names.insert("one_notes".to_owned(), cell.area(1, 1));

        let mut longest: Vec<Rich> = notes
            .iter()
            .map(|(note, _)| presenter.note_text(*note))
            .collect();
        longest.sort_by_key(|text| std::cmp::Reverse(text.chars().count()));
        longest.truncate(MOST_NOTES);
        longest.push(labels.get("calc_has_shares"));
        book.sheet(SHEET).make_room(cell, Rich::join(longest, " "));
    }
}

/// Room temperature and one atmosphere, or else a state that every fluid has: so the sheet opens with a result.
fn example(fluid: &Fluid) -> [f64; 2] {
    let (t, p) = (
        fluid.range(Property::Temperature),
        fluid.range(Property::Pressure),
    );
    let p = p.clamp(Fluid::NORMAL_PRESSURE);
    let middle = t.clamp(decimal::round_significant((t.min + t.max) / 2.0, 2));
    let room = t
        .within(293.15)
        .filter(|room| !fluid.at_pressure(*room, p).is_blank());
    [room.unwrap_or(middle), p]
}

fn write_inputs(book: &mut Workbook, pen: &mut Pen, lists: &mut Lists<'_>) -> Typed {
    let (presenter, top) = (lists.presenter, *pen);
    let labels = presenter.labels();
    book.sheet(SHEET).span(pen.at(ABSOLUTE), 2);
    pen.head(
        book,
        ["quantity", "symbol", "value", "unit", "calc_allowed"].map(|key| labels.get(key)),
    );
    let rows = [
        ("T", "*T*", "one_T"),
        ("p", "*p*", "one_p"),
        ("calc_on_line", "", "one_saturation"),
        ("calc_u_T", "*U*(*T*)", "one_u_T"),
        ("calc_u_p", "*U*(*p*)", "one_u_p"),
    ];
    let cell = |place: u32, column: u16| top.at(column).in_row(top.row + place);
    for (label, symbol, name) in rows {
        book.words(pen.at(NAME), labels.get(label), Role::Label.look());
        book.words(pen.at(SYMBOL), Rich::markup(symbol), Role::Word.look());
        book.blank(pen.at(VALUE), Role::Input.look());
        book.blank(pen.at(UNIT), Role::Word.look());
        book.sheet(SHEET).span(pen.at(ABSOLUTE), 2);
        book.words(
            pen.at(ABSOLUTE),
            labels.get("calc_optional"),
            Role::SmallLabel.look(),
        );
        book.names.insert(name.to_owned(), pen.at(VALUE).area(1, 1));
        pen.row += 1;
    }
    // An input is read by INDEX between two locked cells: a direct reference would follow it if it were cut and pasted.
    let read = |place: u32, column: u16, last: usize| {
        Expr::from(top.at(column).area(last + 1, 1)).item(f64::from(place + 1))
    };
    let value = |place: u32| read(place, VALUE, rows.len() + 1);

    let units = [(1, Property::Temperature), (2, Property::Pressure)].map(|(place, argument)| {
        let unit = lists.offer_units(book, argument, cell(place, UNIT), read(place, UNIT, 3));
        let range = lists.range(book, unit, &format!("calc_allowed_{}", argument.name()));
        book.formula(cell(place, ABSOLUTE), range, Role::SmallLabel.look());
        book.formula(
            cell(place + 3, UNIT),
            Expr::from(unit.cell).join(""),
            Role::Word.look(),
        );
        book.number(
            cell(place, VALUE),
            example(presenter.fluid)[place as usize - 1],
            Role::Input.look(),
        );
        book.names.insert(
            format!("one_unit_{}", argument.name()),
            unit.cell.area(1, 1),
        );
        unit
    });
    book.words(
        cell(3, VALUE),
        labels.get("calc_off_line"),
        Role::Input.look(),
    );
    book.words(
        cell(3, ABSOLUTE),
        labels.get("calc_on_line_help"),
        Role::SmallLabel.look(),
    );
    let sheet = book.sheet(SHEET);
    sheet.choices.push((cell(3, VALUE).area(1, 1), lists.sides));
    sheet.selected = Some(cell(1, VALUE));
    Typed {
        states: vec![[1, 2, 3].map(value)],
        uncertainties: Some([4, 5].map(value)),
        units,
        sides: lists.sides,
    }
}

/// A property's name, symbol and unit. T and p of saturation are in the units of the inputs.
fn write_result_row(
    book: &mut Workbook,
    pen: &mut Pen,
    lists: &mut Lists<'_>,
    typed: &Typed,
    property: Property,
) -> (Address, UnitChoice) {
    let presenter = lists.presenter;
    let side = property.is_argument().then_some(Phase::SaturatedVapour);
    let (measure, first, cell) = (
        presenter.measure(property, side),
        pen.at(NAME),
        pen.at(UNIT),
    );
    book.words(first, measure.name(presenter.labels()), Role::Label.look());
    book.words(pen.at(SYMBOL), measure.symbol(), Role::Word.look());
    pen.row += 1;
    if let Some(unit) = typed.units.iter().find(|unit| unit.property == property) {
        book.formula(cell, Expr::from(unit.cell).join(""), Role::Word.look());
        return (first, *unit);
    }
    book.names
        .insert(format!("one_unit_{}", property.name()), cell.area(1, 1));
    (first, lists.offer_units(book, property, cell, cell.into()))
}
