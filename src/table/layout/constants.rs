//! A fluid's constants, its fixed points and its range.

use crate::document::{
    Cell, Column, Encoded, Encoder, Field, Figure, RecordSource, Rich, Row, Table,
};
use crate::error::Result;
use crate::fluid::Fluid;
use crate::quantity::Property::{self, Density, IsobaricHeatCapacity, Pressure, Temperature};
use crate::quantity::decimal;
use crate::spec::FixedPoint;
use crate::table::Presenter;

/// Of a stated constant, once another unit or the molar mass has made it endless.
const STATED_DIGITS: i32 = 8;
const COMPUTED_DIGITS: i32 = 6;

struct Constant {
    /// In CSV. Its label is `constant_` and this.
    name: &'static str,
    /// None for the molar mass, whose unit no grid chooses.
    unit_of: Option<Property>,
    /// In the base unit.
    value: Option<f64>,
    /// Whether the equation gives it, and not the source.
    is_computed: bool,
}

fn constants(fluid: &Fluid) -> Vec<Constant> {
    let stated = |name, property, value| Constant {
        name,
        unit_of: Some(property),
        value,
        is_computed: false,
    };
    let computed = |name, property, value| Constant {
        is_computed: true,
        ..stated(name, property, value)
    };
    let known = fluid.constants();
    let (critical, triple) = (known.stated_critical, known.triple);
    let of_critical = |part: usize| critical.map(|point| point.place()[part]);
    let ([coldest, hottest], max_pressure) = known.stated_range;
    if let Some(solution) = fluid.solution() {
        return vec![
            stated("min_temperature", Temperature, Some(coldest)),
            stated("max_temperature", Temperature, Some(hottest)),
            stated("min_pressure", Pressure, Some(solution.pressures[0])),
            stated("max_pressure", Pressure, Some(max_pressure)),
            stated(
                "min_composition",
                solution.composition,
                Some(solution.range[0]),
            ),
            stated(
                "max_composition",
                solution.composition,
                Some(solution.range[1]),
            ),
        ];
    }
    vec![
        Constant {
            unit_of: None,
            ..stated("molar_mass", Density, Some(known.molar_mass))
        },
        stated(
            "gas_constant",
            IsobaricHeatCapacity,
            Some(known.gas_constant),
        ),
        stated("critical_temperature", Temperature, of_critical(0)),
        stated("critical_pressure", Pressure, of_critical(1)),
        stated("critical_density", Density, of_critical(2)),
        stated(
            "triple_temperature",
            Temperature,
            triple.map(|point| point.temperature.kelvins()),
        ),
        match triple.and_then(|point| point.pressure) {
            Some(pressure) => stated("triple_pressure", Pressure, Some(pressure.megapascals())),
            None => computed(
                "triple_pressure",
                Pressure,
                FixedPoint::Triple.value(fluid, Pressure),
            ),
        },
        computed(
            "normal_boiling_temperature",
            Temperature,
            FixedPoint::NormalBoiling.value(fluid, Temperature),
        ),
        stated("min_temperature", Temperature, Some(coldest)),
        stated("max_temperature", Temperature, Some(hottest)),
        stated("max_pressure", Pressure, Some(max_pressure)),
    ]
}

impl Constant {
    fn shown(&self, presenter: Presenter<'_>) -> Option<f64> {
        let digits = if self.is_computed {
            COMPUTED_DIGITS
        } else {
            STATED_DIGITS
        };
        let express = |value| {
            self.unit_of.map_or(value, |property| {
                presenter.measure(property, None).express(value)
            })
        };
        match self.unit_of {
            // Rounded before the zero of its scale moves, so that every scale keeps the same places.
            Some(Temperature) => Some(express(decimal::round_significant(self.value?, digits))),
            _ => Some(decimal::round_significant(express(self.value?), digits)),
        }
    }

    fn row(&self, presenter: Presenter<'_>) -> Row {
        let labels = presenter.labels();
        let unit = self.unit_of.map_or_else(
            || labels.get("molar_mass_unit"),
            |property| presenter.measure(property, None).unit_label(),
        );
        let mut name = labels.get(&format!("constant_{}", self.name));
        if self.is_computed && self.value.is_some() {
            name = labels.fill("constant_computed", &[("name", name)]);
        }
        Row::Entry(vec![
            name.into(),
            unit.into(),
            Cell::from(self.shown(presenter).map(|value| Figure::whole(value, 0))),
        ])
    }
}

pub(super) fn table(presenter: Presenter<'_>) -> Table<'static> {
    let (labels, constants) = (presenter.labels(), constants(presenter.fluid));
    let columns = vec![
        Column::prose(labels.get("quantity")),
        Column::new(labels.get("unit")),
        Column::new(labels.get("value")),
    ];
    let rows: Vec<Row> = constants
        .iter()
        .map(|constant| constant.row(presenter))
        .collect();
    let formula = presenter
        .fluid
        .sources()
        .chemical_formula
        .as_deref()
        .map(|text| labels.fill("chemical_formula", &[("formula", Rich::markup(text))]));
    let missing = constants
        .iter()
        .any(|constant| constant.value.is_none())
        .then(|| labels.get("constant_missing"));
    Table {
        notes: formula.into_iter().chain(missing).collect(),
        ..Table::new(columns, rows)
    }
}

pub(in crate::table) const FIELDS: [&str; 3] = ["quantity", "value", "unit"];

pub(in crate::table) struct Records<'a>(pub Presenter<'a>);

impl RecordSource for Records<'_> {
    fn stream(&self, encode: Encoder<'_>, sink: &mut dyn FnMut(&[u8]) -> Result<()>) -> Result<()> {
        let mut buffer = Encoded::default();
        for constant in constants(self.0.fluid) {
            let unit = constant
                .unit_of
                .map_or("kg/kmol", |property| self.0.units.of(property).name);
            encode(
                &[
                    Field::Code(constant.name),
                    Field::Number(constant.shown(self.0).unwrap_or(f64::NAN)),
                    Field::Code(unit),
                ],
                &mut buffer,
            );
        }
        sink(&buffer.bytes)
    }
}
