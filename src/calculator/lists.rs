//! The sheet of lists: the units to choose from, and the words that formulas show.

use super::pen::Pen;
use super::refusals::{Refusal, range_in};
use crate::document::Rich;
use crate::message::Language;
use crate::quantity::{Property, Unit};
use crate::table::Presenter;
use crate::workbook::{Address, Area, Expr, Function, Role, Workbook};

pub(super) const SHEET: &str = "lists";
const WIDTHS: [f64; 5] = [480.0, 60.0, 150.0, 90.0, 110.0];
/// The columns after a list's words: an item's place, and of a unit its size, its zero and its other spelling.
const PLACE: u16 = 1;
const SIZE: u16 = 2;
const ZERO: u16 = 3;
const SPELLING: u16 = 4;

pub(super) struct Lists<'a> {
    pub presenter: Presenter<'a>,
    pen: Pen,
    /// "No", the saturated liquid and the saturated vapour.
    pub sides: Area,
    /// A cell that is 1, and that a spreadsheet calculates whenever it opens the workbook.
    pub fresh_one: Address,
    /// The labels of the units of each property that has been offered.
    units: Vec<(Property, Area)>,
}

/// An input cell that holds a unit, with what follows from it. Each is empty if the list has no such unit.
#[derive(Clone, Copy)]
pub(super) struct UnitChoice {
    pub cell: Address,
    pub property: Property,
    pub place: Address,
    /// Base units in one of it.
    pub size: Address,
    /// How many of it its zero lies above absolute zero.
    pub zero: Address,
}

/// The place of `typed` in a list, or 0. `MATCH` would take мПа for МПа.
pub(super) fn place_in(list: Area, typed: Expr) -> Expr {
    let places = list.cell(0, PLACE).area(list.rows as usize, 1);
    Function::SumProduct.of([Function::Exact.of([list.into(), typed]) * places])
}

/// A unit is known in either language, since K and °C look the same in both alphabets.
fn place_of_unit(list: Area, typed: Expr) -> Expr {
    let column = |column: u16| list.cell(0, column).area(list.rows as usize, 1);
    let [as_listed, as_spelt] =
        [0, SPELLING].map(|own| Function::Exact.of([column(own).into(), typed.clone()]));
    Function::SumProduct.of([Function::Sign.of([as_listed + as_spelt]) * column(PLACE)])
}

impl<'a> Lists<'a> {
    pub(super) fn new(book: &mut Workbook, presenter: Presenter<'a>) -> Self {
        let mut pen = Pen::new(book, SHEET, &WIDTHS);
        pen.paragraph(
            book,
            presenter.labels().get("calc_about_lists"),
            Role::Heading,
        );
        book.sheet(SHEET).printing.fits_width = true;
        let fresh_one = write_fresh_one(book, &mut pen, presenter);
        let mut lists = Self {
            fresh_one,
            presenter,
            pen,
            sides: pen.at(0).area(1, 1),
            units: Vec::new(),
        };
        let sides = ["calc_off_line", "calc_side_liquid", "calc_side_vapour"];
        lists.sides = lists.words(book, sides.map(|key| presenter.labels().get(key)));
        lists
    }

    /// Adds a list, after an empty row. Formulas show its words, and so they are plain text.
    pub(super) fn words(
        &mut self,
        book: &mut Workbook,
        items: impl IntoIterator<Item = Rich>,
    ) -> Area {
        self.pen.row += 1;
        let first = self.pen.at(0);
        let mut count = 0;
        for item in items {
            count += 1;
            book.words(self.pen.at(0), item.flat(), Role::Label.look());
            book.number(self.pen.at(PLACE), count as f64, Role::Word.look());
            self.pen.row += 1;
        }
        first.area(count, 1)
    }

    /// Makes `cell` an input that holds a unit of the property. `typed` reads it.
    pub(super) fn offer_units(
        &mut self,
        book: &mut Workbook,
        property: Property,
        cell: Address,
        typed: Expr,
    ) -> UnitChoice {
        let list = self.units_of(book, property);
        let base = self.presenter.measure(property, None).unit_label();
        book.words(cell, base.flat(), Role::Input.look());
        book.sheet(cell.sheet).choices.push((cell.area(1, 1), list));

        self.pen.row += 1;
        let [label, place, size, zero] = [0, PLACE, SIZE, ZERO].map(|column| self.pen.at(column));
        self.pen.row += 1;
        let labels = self.presenter.labels();
        let blanks = [
            ("symbol", Rich::markup(property.symbol())),
            ("sheet", labels.get(&format!("calc_sheet_{}", cell.sheet))),
        ];
        book.words(
            label,
            labels.fill("calc_chosen_unit", &blanks),
            Role::Label.look(),
        );
        let found = place_of_unit(list, typed).or_on_error(0.0);
        book.formula(place, found, Role::Word.look());
        for own in [size, zero] {
            let column = list.cell(0, own.column).area(list.rows as usize, 1);
            book.formula(own, chosen(column, place), Role::Word.look());
        }
        UnitChoice {
            cell,
            property,
            place,
            size,
            zero,
        }
    }

    fn units_of(&mut self, book: &mut Workbook, property: Property) -> Area {
        let dimension = property.dimension();
        if let Some((_, list)) = self
            .units
            .iter()
            .find(|(own, _)| own.dimension() == dimension)
        {
            return *list;
        }
        let (language, molar_mass) = (
            self.presenter.labels().language,
            self.presenter.fluid.kg_per_kmol(),
        );
        let other_language = match language {
            Language::Russian => Language::English,
            Language::English => Language::Russian,
        };
        let fluid = self.presenter.fluid;
        let units = || Unit::of(dimension).filter(|unit| fluid.require_unit(unit).is_ok());
        let list = self.words(book, units().map(|unit| Rich::markup(unit.label(language))));
        for (unit, row) in units().zip(0..) {
            let (_, _, zero) = unit.scale();
            book.number(
                list.cell(row, SIZE),
                unit.size(molar_mass),
                Role::Word.look(),
            );
            book.number(list.cell(row, ZERO), zero, Role::Word.look());
            let spelling = Rich::markup(unit.label(other_language)).flat();
            book.words(list.cell(row, SPELLING), spelling, Role::Word.look());
        }
        self.units.push((property, list));
        list
    }

    /// The sizes and zeros of all the units, each list with its title.
    pub(super) fn sizes(&self) -> Vec<(Rich, Area)> {
        let titled = |(property, list): &(Property, Area)| {
            let symbol = [("symbol", Rich::markup(property.symbol()))];
            let title = self.presenter.labels().fill("calc_units_of", &symbol);
            (title, list.cell(0, SIZE).area(list.rows as usize, 2))
        };
        self.units.iter().map(titled).collect()
    }

    /// A formula that gives the range of an argument in the chosen unit.
    pub(super) fn range(&mut self, book: &mut Workbook, choice: UnitChoice, label: &str) -> Expr {
        let (presenter, argument) = (self.presenter, choice.property);
        let each = Unit::of(argument.dimension())
            .map(|unit| range_in(presenter, label, argument, false, unit));
        chosen(self.words(book, each), choice.place)
    }

    /// The sentence of each refusal, by its code, with ranges in the chosen units of T and p.
    pub(super) fn sentences(&mut self, book: &mut Workbook, choices: [UnitChoice; 2]) -> Sentences {
        let presenter = self.presenter;
        let mut all: Vec<Rich> = Refusal::all()
            .map(|own| presenter.labels().get(own.label()))
            .collect();
        let list = self.words(book, all.clone());
        for (refusal, row) in Refusal::all().zip(0..) {
            let Some(choice) = choices
                .iter()
                .find(|own| Some(own.property) == refusal.argument())
            else {
                continue;
            };
            let units = Unit::of(choice.property.dimension());
            let each: Vec<Rich> = units
                .map(|unit| refusal.sentence_in(presenter, choice.property, unit))
                .collect();
            let own = self.words(book, each.clone());
            book.formula(
                list.cell(row, 0),
                chosen(own, choice.place),
                Role::Label.look(),
            );
            all.extend(each);
        }
        let longest = all.into_iter().max_by_key(|text| text.chars().count());
        Sentences {
            list,
            longest: longest.unwrap_or_default(),
        }
    }
}

#[derive(Clone)]
pub(super) struct Sentences {
    pub list: Area,
    pub longest: Rich,
}

/// LibreOffice shows stored results until their inputs change, which would prove nothing. `OFFSET` is
/// always calculated afresh, and with it the self-test, which reads this cell.
fn write_fresh_one(book: &mut Workbook, pen: &mut Pen, presenter: Presenter<'_>) -> Address {
    pen.row += 1;
    let [label, one, fresh] = [0, PLACE, SIZE].map(|column| pen.at(column));
    pen.row += 1;
    book.words(
        label,
        presenter.labels().get("calc_fresh_one"),
        Role::Label.look(),
    );
    book.number(one, 1.0, Role::Word.look());
    book.formula(
        fresh,
        Function::Offset.of([one.into(), 0.0.into(), 0.0.into()]),
        Role::Word.look(),
    );
    fresh
}

fn chosen(list: Area, place: Address) -> Expr {
    Expr::from(place)
        .exceeds(0.0)
        .then(Expr::from(list).item(place), Expr::empty())
}
