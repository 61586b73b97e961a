//! What each column is for, once the user's word and the table's title are taken into account.

use super::context::Context;
use super::heading::{HeadedColumn, Heading};
use crate::input::data::cells::Row;
use crate::input::data::heads::{
    self, Coverage, Head, Meaning, Quantity, Scale, Uncertainty, conditions,
};
use crate::input::data::view::VIEWED_COLUMNS;
use crate::input::data::{ColumnView, Misfit, Reason, Wanted, is_coded, messages};
use crate::input::number::gauge_pressure;
use crate::message::Argument;
use crate::quantity::{Dimension, Phase, Property, is_among};

/// Rows in which a column's unit is looked for.
const ROWS_WITH_UNITS: usize = 8;

/// Replaces the meanings that the user has settled, and those that only the title or `rows` can give.
pub(super) fn settle(heading: &mut Heading, rows: &[Row], context: &mut Context<'_>) {
    let request = context.request;
    let from_title = heading
        .titles
        .iter()
        .rev()
        .map(|title| context.head(title))
        .find(|head| {
            head.quantity().is_some_and(|own| !own.has_default_unit) && !head.is_argument()
        });
    let has_temperature = heading.columns.iter().any(|column| {
        column.head.property() == Some(Property::Temperature)
            && !context.is_ignored(column.index, &column.text)
    });
    for column in &mut heading.columns {
        lend_unit(column, &heading.titles, rows, context);
        let own = context.candidate(column.index, &column.text);
        let named = request
            .columns
            .iter()
            .rfind(|(word, _)| own.is_named_by(word));
        if let Some(meaning) = as_misfit(column, context).filter(|_| named.is_none()) {
            column.head.meaning = meaning;
        }
        let is_unnamed = match column.head.meaning {
            Meaning::LeftOut(reason) => reason == Reason::NoProperty,
            meaning => matches!(meaning, Meaning::Unnamed),
        };
        if context.is_ignored(column.index, &column.text) {
            column.head = Head::meaning(Meaning::LeftOut(Reason::Ignored));
        } else if let Some((word, naming)) = named {
            context.used_words.insert(word.clone());
            column.head = naming.head(&column.head, request);
        } else if let Some(naming) = request
            .property
            .as_ref()
            .filter(|_| is_unnamed || column.fraction.is_some())
        {
            column.head = naming.head(&column.head, request);
        } else if is_unnamed
            && (!column.head.conditions.is_empty() || is_among(&column.text, "value|значение"))
        {
            let plain = from_title.as_ref().filter(|_| column.head.unit.is_none());
            column.head.meaning =
                plain.map_or(Meaning::LeftOut(Reason::NoProperty), |title| title.meaning);
        } else if let Some(quantity) = is_unnamed
            .then(|| heads::reading_by_unit(&column.text, &column.head))
            .flatten()
        {
            column.head.meaning = Meaning::Value(quantity);
        } else if !has_temperature {
            take_at_flagged_temperature(&mut column.head, context);
        }
    }
}

/// A head with no unit takes that of its cells, or else the one that a title gives its property.
fn lend_unit(column: &mut HeadedColumn, titles: &[String], rows: &[Row], context: &Context<'_>) {
    let property = column.head.property();
    let is_bare = column.head.unit_text.is_none() && column.head.conditions.is_empty();
    if !is_bare || property.is_none() && !matches!(column.head.meaning, Meaning::Unnamed) {
        return;
    }
    let mut cells = rows
        .iter()
        .take(ROWS_WITH_UNITS)
        .filter(|row| row.cells.len() > 1);
    let in_title = |title: &String| conditions::unit_in(title, property?);
    let unit = cells
        .find_map(|row| row.numeral_at(column.index)?.unit)
        .or_else(|| titles.iter().rev().find_map(in_title));
    let has_unknown_unit = matches!(column.head.meaning, Meaning::Doubt(_, Reason::UnknownUnit));
    if let Some(unit) = unit.filter(|_| !has_unknown_unit) {
        column.head = context.head(&format!("{}, {}", column.text, unit.symbol()));
    }
}

/// What a tentative head is, if the size of its values does not bear it out or cannot be tested.
fn as_misfit(column: &HeadedColumn, context: &Context<'_>) -> Option<Meaning> {
    let quantity = column.head.quantity().filter(|own| own.is_tentative)?;
    let is_vague = matches!(
        quantity.property,
        Property::SpecificVolume | Property::InternalEnergy
    );
    if is_vague && !context.request.tests_sizes {
        return Some(Meaning::Unnamed);
    }
    let mut misfits = context.request.misfits.iter();
    let (.., misfit) =
        misfits.find(|(sheet, head, _)| *sheet == context.sheet && *head == column.text)?;
    Some(match misfit {
        Misfit::Share => Meaning::Share,
        Misfit::Scatter => Meaning::LeftOut(Reason::Statistic),
        Misfit::Unknown => Meaning::Unnamed,
    })
}

/// A value that may be for a temperature of its own is for that of the flag, if there is no other.
fn take_at_flagged_temperature(head: &mut Head, context: &Context<'_>) {
    let mut flags = context.request.constants.iter();
    if let (Meaning::Doubt(property, Reason::OwnTemperature), Some(unit)) =
        (head.meaning, head.unit)
        && flags.any(|flag| flag.property == Property::Temperature)
    {
        head.meaning = Meaning::Value(Quantity {
            property,
            phase: None,
            unit,
            has_default_unit: false,
            is_tentative: false,
        });
    }
}

/// Keeps the heads for a mapping, and reports those that a mapping was not saved for.
pub(super) fn record_heads(heading: &Heading, context: &mut Context<'_>) {
    /// Past so many different tables, a file is no journal that comes again.
    const MOST_TABLES: usize = 1_000;
    let mut heads: Vec<String> = Vec::new();
    for column in &heading.columns {
        heads.resize(column.index as usize, String::new());
        heads.push(column.text.clone());
    }
    // A matrix has one head for any number of columns.
    while matches!(&heads[..], [.., before, second, last] if before == last && second == last) {
        heads.pop();
    }
    let expected = context.request.expected_heads.as_ref();
    if expected.is_some_and(|expected| !expected.contains(&heads)) {
        let quoted = heads.iter().map(|head| format!("«{head}»"));
        context.report(heading.line, messages::other_heads(Argument::list(quoted)));
    }
    let own = (context.sheet.clone(), heads);
    if context.file_summary.heads.len() < MOST_TABLES && !context.file_summary.heads.contains(&own)
    {
        context.file_summary.heads.push(own);
    }
}

/// Reports the heads that would make every state doubtful.
pub(super) fn refuse_doubts(heading: &Heading, context: &mut Context<'_>) {
    let is_read = |property| {
        heading.columns.iter().any(|column| {
            column
                .head
                .quantity()
                .is_some_and(|own| own.property == property)
        })
    };
    for column in &heading.columns {
        let (text, number) = (&column.text, context.column_flag(column.index));
        let problem = match column.head.meaning {
            Meaning::Unnamed
            | Meaning::Doubt(..)
            | Meaning::LeftOut(Reason::UnknownUnit | Reason::UnknownHead)
                if text.starts_with('?') && context.request.wanted == Wanted::Values =>
            {
                messages::lost_letters(text, number)
            }
            Meaning::GaugePressure if !is_read(Property::Pressure) => gauge_pressure(text),
            Meaning::Doubt(property, reason) if property.is_argument() && !is_read(property) => {
                let hint = messages::or_name_column(number, property);
                if property == Property::Temperature && reason == Reason::NoUnit {
                    messages::celsius_or_kelvins(text, hint)
                } else {
                    messages::unreadable_argument(text, hint)
                }
            }
            // A slip of the shift key far more often than meant.
            Meaning::Value(quantity)
                if quantity.property == Property::Pressure && !quantity.has_default_unit =>
            {
                let unit = column
                    .head
                    .unit_text
                    .as_deref()
                    .filter(|unit| crate::quantity::Unit::named(unit).is_some());
                match unit.map(|unit| crate::input::parse_unit(Dimension::Pressure, unit)) {
                    Some(Err(problem)) => problem,
                    _ => continue,
                }
            }
            _ => continue,
        };
        context.report(heading.line, problem);
    }
}

/// Why the numbers of a column that is neither a value nor an uncertainty are left out.
pub(super) fn reason_to_leave(head: &Head) -> Reason {
    match head.meaning {
        Meaning::LeftOut(reason) | Meaning::Doubt(_, reason) => reason,
        Meaning::Unnamed => Reason::UnknownHead,
        Meaning::Limit(_) => Reason::Limit,
        _ => Reason::OtherQuantity,
    }
}

/// Says what each column was taken for.
pub(super) fn announce(heading: &Heading, context: &mut Context<'_>) {
    let mut views = Vec::new();
    let mut last_text = None;
    for column in &heading.columns {
        let view = view(column);
        let number = column.index + 1;
        // The columns of a matrix all say the same.
        if last_text.replace(&column.text) != Some(&column.text) {
            let say = if heading.is_turned {
                messages::row_is
            } else {
                messages::column_is
            };
            context.remark(say(number, quotation(&column.text), view.meaning.clone()));
        }
        views.extend((column.index < VIEWED_COLUMNS).then_some(view));
    }
    if let Some(sheet) = context
        .file_summary
        .sheets
        .last_mut()
        .filter(|sheet| sheet.columns.is_empty() && !heading.is_turned)
    {
        sheet.columns = views;
    }
}

/// ` «head»` for a message. In a document it is empty if the head is a program's code.
fn quotation(head: &str) -> Argument {
    let quoted = format!(" «{head}»");
    Argument::coded(&quoted, if is_coded(head) { "" } else { &quoted })
}

fn view(column: &HeadedColumn) -> ColumnView {
    let named = |name: &Name, unit: &str| Some((name.code.clone(), unit.to_owned()));
    let mut reason = None;
    let (naming, meaning) = match column.head.meaning {
        Meaning::Value(Quantity {
            property,
            phase,
            unit,
            has_default_unit,
            ..
        }) => {
            let name = Name::of(property, phase);
            let say = if has_default_unit {
                messages::in_default_unit
            } else {
                messages::in_unit
            };
            (named(&name, unit.symbol()), say(name, unit))
        }
        Meaning::Uncertainty(Uncertainty { of: None, .. }) => {
            (None, messages::unused_uncertainty())
        }
        Meaning::Uncertainty(Uncertainty {
            coverage: Coverage::Unknown,
            ..
        }) => (None, messages::unknown_coverage()),
        Meaning::Uncertainty(Uncertainty {
            of: Some((property, phase)),
            scale,
            coverage,
            ..
        }) => {
            let name = Name::of(property, phase).of_uncertainty();
            let (naming, meaning) = match scale {
                Scale::Percent => (named(&name, "%"), messages::in_unit(name, "%")),
                Scale::Unit(unit) => (named(&name, unit.symbol()), messages::in_unit(name, unit)),
                Scale::AsValue => (named(&name, ""), messages::in_unit(name, "±")),
                Scale::Unknown | Scale::Foreign => (None, messages::unused_uncertainty()),
            };
            match coverage {
                Coverage::Factor(factor) if naming.is_some() => {
                    (naming, messages::with_coverage(meaning, factor))
                }
                _ => (naming, meaning),
            }
        }
        Meaning::Limit(Uncertainty {
            of: Some((property, phase)),
            scale,
            ..
        }) => {
            let name = Name::of(property, phase).of_limit();
            match scale {
                Scale::Percent => (named(&name, "%"), messages::in_unit(name, "%")),
                Scale::Unit(unit) => (named(&name, unit.symbol()), messages::in_unit(name, unit)),
                _ => (named(&name, ""), messages::in_no_unit(name)),
            }
        }
        Meaning::Phase => (Some(("phase".into(), String::new())), messages::the_phase()),
        _ => {
            let reason = reason.insert(reason_to_leave(&column.head));
            (None, messages::not_used(reason.message()))
        }
    };
    ColumnView {
        number: column.index + 1,
        naming,
        meaning,
        reason,
    }
}

/// What a column holds, as `--column` takes it and as a document says it.
struct Name {
    code: String,
    prose: Argument,
}

impl Name {
    fn of(property: Property, phase: Option<Phase>) -> Self {
        let symbol = property.plain_symbol();
        let (index, prose) = match phase {
            Some(_) if property.is_argument() => ("_s", format!("{symbol}s").into()),
            Some(Phase::Liquid) => (" (liquid)", messages::of_liquid(symbol).into()),
            Some(Phase::Gas) => (" (vapour)", messages::of_vapour(symbol).into()),
            phase => {
                let prime = phase.map_or("", Phase::prime);
                (prime, (symbol + prime).into())
            }
        };
        Self {
            code: format!("{}{index}", property.name()),
            prose,
        }
    }

    fn of_uncertainty(self) -> Self {
        Self {
            code: format!("u_{}", self.code),
            prose: messages::uncertainty_of(self.prose).into(),
        }
    }

    fn of_limit(self) -> Self {
        Self {
            code: format!("limit_{}", self.code),
            prose: messages::limit_of(self.prose).into(),
        }
    }
}

impl From<Name> for Argument {
    fn from(name: Name) -> Self {
        Self::coded(&name.code, name.prose)
    }
}
