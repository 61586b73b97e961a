//! The constants and the coefficients as tables, in the manner of Annex А of GOST R 8.991.

use super::Context;
use crate::document::{
    Cell, Column, Content, Digits, Face, Figure, Footnote, Lead, Rich, Row, Script, Table,
};
use crate::method::{Coefficients, Entry, Index, Method, Statement};
use crate::quantity::decimal;
use crate::spec::Publication;

/// A table has signs for no more footnotes. Further corrections are among its notes.
const MOST_MARKED: usize = 20;
/// A smaller number has a power of ten, so that nobody need count its zeros.
const LEAST_PLAIN: f64 = 1e-4;

pub(super) fn tables(context: &Context<'_>) -> Vec<Table<'static>> {
    let lists = context.publication.method.tables.iter();
    [constants(context)]
        .into_iter()
        .chain(lists.map(|own| of_terms(context, own)))
        .collect()
}

pub(super) fn table_of_column<'m>(method: &'m Method, name: &str) -> Option<&'m Coefficients> {
    method
        .tables
        .iter()
        .find(|table| table.columns.iter().any(|own| own.name == name))
}

/// A figure holds 15 digits, as a worksheet's cell does. A number that needs more is text.
fn content(context: &Context<'_>, value: f64) -> Content {
    match value.abs() {
        _ if decimal::tidy(value) != value => Content::Text(digits(context, value)),
        0.0 | LEAST_PLAIN.. => Content::Number(Figure::whole(value, 0)),
        _ => {
            let count = decimal::decimals(value) + decimal::order(value) + 1;
            Content::Number(Figure::new(value, Digits::Scientific(count)))
        }
    }
}

/// The fewest that read back as the same number.
pub(super) fn digits(context: &Context<'_>, value: f64) -> Rich {
    let sign = context.presenter.decimal_sign().to_string();
    let typed = |text: &str| text.replace('.', &sign).replace('-', "−");
    let text = format!("{value:?}");
    match text.strip_suffix(".0").unwrap_or(&text).split_once('e') {
        Some((mantissa, order)) => {
            let mut rich = Rich::from(typed(mantissa)) + "·10";
            rich.extend(
                typed(order)
                    .chars()
                    .map(|c| (c, Face::Regular, Script::Exponent)),
            );
            rich
        }
        None => typed(&value.to_string()).into(),
    }
}

/// The corrections of one table.
#[derive(Default)]
struct Corrections {
    footnotes: Vec<Footnote>,
    notes: Vec<Rich>,
}

impl Corrections {
    /// A cell with the mark of its correction, if it has one.
    fn cell(&mut self, context: &Context<'_>, name: &str, symbol: Rich, value: f64) -> Cell {
        let mut cell = Cell::from(content(context, value));
        match context.correction(name) {
            Some(text) if self.footnotes.len() < MOST_MARKED => {
                cell.marks = 1 << self.footnotes.len();
                self.footnotes.push(Footnote {
                    lead: Lead::Next,
                    text,
                });
            }
            Some(text) => self.notes.push(symbol + ": " + text),
            None => {}
        }
        cell
    }

    fn table(
        self,
        context: &Context<'_>,
        name: &str,
        title: Rich,
        plain: Table<'static>,
    ) -> Table<'static> {
        Table {
            number: context.table_number(name).unwrap_or_default().text(),
            title,
            footnotes: self.footnotes,
            notes: self.notes,
            ..plain
        }
    }
}

fn constants(context: &Context<'_>) -> Table<'static> {
    let (labels, mut corrections, mut rows) =
        (context.labels(), Corrections::default(), Vec::new());
    let section = |(name, _): &(String, f64)| name.split('.').next().unwrap_or_default().to_owned();
    for group in context
        .publication
        .method
        .constants
        .chunk_by(|one, other| section(one) == section(other))
    {
        // The first are the fluid's own.
        if !rows.is_empty() {
            rows.push(Row::Label(
                labels.get(&format!("section_{}", section(&group[0]))),
            ));
        }
        for (name, value) in group {
            let term = context.notation.term(name);
            let meaning = context.meaning(name, "constant");
            rows.push(Row::Entry(vec![
                Rich::join([meaning.capitalised(), term.unit.clone()], ", ").into(),
                term.symbol.clone().into(),
                corrections.cell(context, name, term.symbol.clone(), *value),
            ]));
        }
    }
    let heads = [
        Column::prose(labels.get("quantity")),
        Column::new(labels.get("symbol")),
        Column::new(labels.get("value")),
    ];
    let title = context.say("title_constants", &[]);
    corrections.table(
        context,
        Publication::CONSTANTS,
        title,
        Table::new(heads.into(), rows),
    )
}

fn of_terms(context: &Context<'_>, table: &Coefficients) -> Table<'static> {
    let mut letters: Vec<&str> = table
        .columns
        .iter()
        .map(|column| column.letter.as_str())
        .collect();
    letters.sort_unstable();
    letters.dedup();
    let mut columns = vec![Column::new(Rich::join(
        letters.iter().map(|own| Rich::from(*own).italic()),
        ", ",
    ))];
    for column in &table.columns {
        let index = Index::Letter(column.letter.clone());
        columns.push(Column::new(
            context.notation.symbol(&column.name, Some(&index)),
        ));
    }

    let (mut corrections, mut rows) = (Corrections::default(), Vec::new());
    let count = table
        .columns
        .iter()
        .map(|column| column.values.len())
        .max()
        .unwrap_or(0);
    for (at, row) in (0..count).zip(table.first..) {
        let mut cells = vec![Cell::from(Figure::whole(row as f64, 0))];
        for column in &table.columns {
            let symbol = context
                .notation
                .symbol(&column.name, Some(&Index::Row(row)));
            cells.push(match column.values.get(at).copied().flatten() {
                Some(value) => {
                    corrections.cell(context, &format!("{}.{row}", column.name), symbol, value)
                }
                None => Content::Dash.into(),
            });
        }
        rows.push(Row::Entry(cells));
    }
    let mut entries = context.publication.method.entries.iter();
    if table.name == "residual"
        && entries.any(|(_, own)| matches!(own, Entry::Remark("single_precision", _)))
    {
        corrections
            .notes
            .push(context.say("note_single_precision", &[]));
    }
    corrections.table(
        context,
        &table.name,
        title(context, table),
        Table::new(columns, rows),
    )
}

/// What its coefficients give, and the equations that use them.
fn title(context: &Context<'_>, table: &Coefficients) -> Rich {
    let is_column = |name: &str| table.columns.iter().any(|own| own.name == name);
    let equations = context.publication.method.equations().map(|(_, own)| own);
    let is_user = |own: &Statement| own.names().iter().any(|(name, _)| is_column(name));
    let numbers =
        equations.filter_map(|own| Some((context.equation_number(&own.name)?, is_user(own))));
    let numbers: Vec<(Rich, bool)> = numbers.collect();
    let runs = numbers
        .chunk_by(|one, next| one.1 == next.1)
        .filter(|run| run[0].1);
    let runs: Vec<Rich> = runs.map(|run| range_of(context, run)).collect();
    let subject = match table.name.split_once('.') {
        Some((section, _)) => {
            let topic = context.labels().get(&format!("section_{section}"));
            context.say(
                "title_of_step",
                &[
                    ("topic", topic),
                    ("symbol", context.notation.symbol(&table.name, None)),
                ],
            )
        }
        None => context.say(&format!("title_{}", table.name), &[]),
    };
    let is_several = numbers.iter().filter(|(_, is_user)| *is_user).count() > 1;
    let key = if is_several {
        "for_equations"
    } else {
        "for_equation"
    };
    let users =
        (!runs.is_empty()).then(|| context.say(key, &[("numbers", Rich::join(runs, ", "))]));
    Rich::join([subject, users.unwrap_or_default()], " ")
}

/// Of equations that follow one another: "(5), (6)", or "(20)—(29)".
fn range_of(context: &Context<'_>, run: &[(Rich, bool)]) -> Rich {
    match run {
        [(first, _), _, .., (last, _)] => {
            context.say("range", &[("first", first.clone()), ("last", last.clone())])
        }
        _ => Rich::join(run.iter().map(|(number, _)| number.clone()), ", "),
    }
}
