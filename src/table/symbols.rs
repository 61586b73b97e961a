//! The symbols that a document uses, as in Table Б.1 of GOST R 8.991.

use super::{Measure, Presenter, layout};
use crate::document::{Cell, Column, Content, Labels, Rich, Row, Table};
use crate::quantity::{Language, Property};
use crate::spec::{Kind, Layout, Show, TableSpec};

/// A table, with the presenter that knows which of its columns are left out.
type Shown<'a> = (Presenter<'a>, &'a TableSpec);

pub(super) struct Symbols<'a> {
    labels: &'a Labels,
    /// Name, symbol and unit.
    entries: Vec<[Rich; 3]>,
}

impl<'a> Symbols<'a> {
    pub(super) fn of(presenter: Presenter<'a>, tables: &[Shown<'_>]) -> Self {
        let labels = presenter.labels();
        let mut entries: Vec<[Rich; 3]> = measures(presenter, tables)
            .iter()
            .map(|measure| [measure.name(labels), measure.symbol(), measure.unit_label()])
            .collect();
        entries.extend(uncertainty_entries(presenter, tables));
        Self { labels, entries }
    }

    pub(super) fn table(self) -> Table<'static> {
        let columns = vec![
            Column::prose(self.labels.get("quantity")),
            Column::new(self.labels.get("symbol")),
            Column::new(self.labels.get("unit")),
        ];
        let cell = |text: Rich| {
            Cell::from(if text.is_empty() {
                Content::Dash
            } else {
                Content::Text(text)
            })
        };
        Table::new(
            columns,
            self.entries
                .into_iter()
                .map(|entry| Row::Entry(entry.map(cell).into()))
                .collect::<Vec<_>>(),
        )
    }

    /// The same in one sentence, for a short document.
    pub(super) fn legend(self) -> Rich {
        // An English name may begin with a person's, and keeps its capital.
        let in_sentence = |name: Rich| {
            if self.labels.language == Language::Russian {
                name.uncapitalised()
            } else {
                name
            }
        };
        let entries = self
            .entries
            .into_iter()
            .map(|[name, symbol, _]| symbol + "\u{a0}— " + in_sentence(name));
        self.labels
            .fill("legend", &[("symbols", Rich::join(entries, "; "))])
    }
}

/// Each that the tables and diagrams show, once and in the usual order.
fn measures(presenter: Presenter<'_>, tables: &[Shown<'_>]) -> Vec<Measure> {
    let plain = |property| presenter.measure(property, None);
    let mut measures: Vec<Measure> = Property::ARGUMENTS.map(plain).into();
    let gives_pressure = |(_, table): &Shown<'_>| table.kind.given().contains(&Property::Pressure);
    let is_list = presenter.template.layout == Layout::List;
    if presenter.fluid.usual_pressure().is_some() && !is_list && !tables.iter().any(gives_pressure)
    {
        measures.pop();
    }
    for (own, table) in tables.iter().filter(|(_, table)| table.kind.states() > 0) {
        let computed = layout::computed(*own, table).into_iter();
        measures.extend(computed.filter(|measure| measure.property.is_argument()));
        let listed = table.listed_properties().into_iter();
        measures.extend(
            listed
                .filter(|property| !own.omitted.contains(*property))
                .map(plain),
        );
    }
    for (_, table) in tables {
        if let Kind::Diagram(axes) = table.kind {
            measures.extend(super::diagram::symbols(axes).map(plain));
        }
    }
    let order = |measure: &Measure| (measure.property.index(), measure.side.is_some());
    measures.sort_by_key(order);
    measures.dedup_by_key(|measure| order(measure));
    measures
}

/// One for all the relative uncertainties, and one for each that is absolute.
fn uncertainty_entries(presenter: Presenter<'_>, tables: &[Shown<'_>]) -> Vec<[Rich; 3]> {
    let labels = presenter.labels();
    let uncertain: Vec<Measure> = tables
        .iter()
        .filter(|(_, table)| table.kind.states() > 0 && table.show != Show::Values)
        .flat_map(|(own, table)| layout::computed(*own, table))
        .collect();
    let mut entries = Vec::new();
    if uncertain.iter().any(|measure| !measure.is_absolute) {
        let any = Rich::markup("*A*");
        let name = labels.fill("relative_uncertainty", &[("symbol", any.clone())]);
        entries.push([name, Rich::from("δ") + any, "%".into()]);
    }
    let is_absolute = |measure: &&Measure| {
        measure.is_absolute && (measure.property.has_origin() || presenter.is_rated(measure))
    };
    for property in Property::all() {
        let mut own = uncertain
            .iter()
            .filter(|measure| measure.property == property);
        if let Some(measure) = own.find(is_absolute) {
            let Column { symbol, unit, .. } = measure.as_argument().uncertainty_column();
            let name = labels.fill("absolute_uncertainty", &[("symbol", measure.bare_symbol())]);
            entries.push([name, symbol, unit]);
        }
    }
    entries
}
