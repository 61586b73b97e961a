//! Table 1 of GOST R 8.947: the least and greatest uncertainty in each region, as the fluid file states them.

use crate::document::{
    Cell, Column, Content, Encoded, Encoder, Field, Figure, RecordSource, Rich, Row, Table,
};
use crate::error::Result;
use crate::fluid::StatedRange;
use crate::table::Presenter;

const REGIONS: [&str; 3] = ["liquid", "gas", "supercritical"];

fn stated<'a>(presenter: Presenter<'a>) -> &'a [StatedRange] {
    &presenter.fluid.sources().uncertainty.ranges
}

fn regions(row: &StatedRange) -> [Option<[f64; 2]>; 3] {
    [row.liquid, row.gas, row.supercritical]
}

pub(super) fn table(presenter: Presenter<'_>) -> Table<'static> {
    let labels = presenter.labels();
    let range = |range: Option<[f64; 2]>| {
        let ends =
            range.map(|ends| ends.map(|end| Figure::whole(end, 1).rich(presenter.decimal_sign())));
        Cell::from(ends.map_or(Content::Dash, |ends| Content::Text(Rich::join(ends, "—"))))
    };
    let row = |row: &StatedRange| {
        let measure = presenter.measure(row.property, row.phase.map(|phase| phase.0));
        Row::Entry(
            [(measure.name(labels) + " " + measure.symbol()).into()]
                .into_iter()
                .chain(regions(row).map(range))
                .collect(),
        )
    };
    let heads = REGIONS.map(|region| Column::new(labels.get(region)));
    let columns = [Column::prose(labels.get("quantity"))]
        .into_iter()
        .chain(heads)
        .collect();
    let rows: Vec<Row> = stated(presenter).iter().map(row).collect();
    Table {
        span: Some((labels.get("ranges_span"), 0)),
        notes: vec![labels.get("primes")],
        ..Table::new(columns, rows)
    }
}

/// The names of the fields, and the records.
pub(in crate::table) fn records<'a>(
    presenter: Presenter<'a>,
) -> (Vec<String>, Box<dyn RecordSource + 'a>) {
    let bounds = REGIONS
        .iter()
        .flat_map(|region| ["min", "max"].map(|end| format!("{region}_{end} [%]")));
    (
        ["property", "phase"]
            .map(String::from)
            .into_iter()
            .chain(bounds)
            .collect(),
        Box::new(stated(presenter)),
    )
}

impl RecordSource for &[StatedRange] {
    fn stream(&self, encode: Encoder<'_>, sink: &mut dyn FnMut(&[u8]) -> Result<()>) -> Result<()> {
        let mut buffer = Encoded::default();
        for row in *self {
            let names = [
                row.property.name(),
                row.phase.map_or("", |phase| phase.0.name()),
            ]
            .map(Field::Code);
            let bounds = regions(row)
                .into_iter()
                .flat_map(|range| range.unwrap_or([f64::NAN; 2]))
                .map(Field::Number);
            encode(
                &names.into_iter().chain(bounds).collect::<Vec<_>>(),
                &mut buffer,
            );
        }
        sink(&buffer.bytes)
    }
}
