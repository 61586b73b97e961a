//! The keys of a grid file. The readers and the JSON Schema both come from these types.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::table::{DIAGRAMS, KINDS, SHOWS};
use super::{TEMPLATES, axis::SPACINGS};
use crate::fluid::FLUIDS;
use crate::input::{Catalogue, keys};
use crate::quantity::{Dimension, Property, Unit};

/// The keys of the whole file, which are easily written below a section by mistake.
pub(super) const TOP_KEYS: &[&str] = &[
    "fluid",
    "template",
    "title",
    "date",
    "heading",
    "signatures",
    "logo",
    "reference",
    "argument_uncertainty",
    "propagate",
    "compact",
];

keys! {
    /// A grid of states, and the tables to make of it.
    #[derive(JsonSchema)]
    #[schemars(title = "thermotab grid", deny_unknown_fields)]
    struct GridKeys {
        /// A built-in fluid, or the path of a fluid file relative to this one.
        #[schemars(with = "FluidName")]
        fluid,
        /// A built-in template, or the path of a template file.
        #[schemars(with = "Option<TemplateName>")]
        template,
        /// The document's title.
        #[schemars(with = "Option<String>")]
        title,
        /// The document's date, as "2026-12-21".
        #[schemars(with = "Option<String>")]
        date,
        /// Lines above the title, in place of the template's.
        #[schemars(with = "Option<Vec<String>>")]
        heading,
        /// Lines to sign, in place of the template's.
        #[schemars(with = "Option<Vec<String>>")]
        signatures,
        /// The path of a PNG or JPEG picture to set above the heading, in place of the template's.
        #[schemars(with = "Option<String>")]
        logo,
        /// The units of bare numbers in this file, and of the output.
        #[schemars(with = "Option<UnitKeys<'static>>")]
        units,
        /// The origin of enthalpy and entropy.
        #[schemars(with = "Option<Reference>")]
        reference,
        /// The expanded uncertainties of T and p, whose shares are added to every uncertainty.
        #[schemars(with = "Option<ArgumentKeys<'static>>")]
        argument_uncertainty,
        /// Gives derived properties and the saturation temperature their uncertainties.
        #[schemars(with = "Option<bool>")]
        propagate,
        /// False keeps every uncertainty under its value, as the standards print them.
        #[schemars(with = "Option<bool>")]
        compact,
        /// The tables, in order.
        #[schemars(with = "Vec<TableKeys<'static>>")]
        table,
    }
}

keys! {
    #[derive(JsonSchema)]
    #[schemars(rename = "Units", deny_unknown_fields)]
    struct UnitKeys {
        #[schemars(with = "Option<TemperatureUnit>")]
        temperature,
        #[schemars(with = "Option<PressureUnit>")]
        pressure,
        /// Whether density, volume, energies and heat capacities are per kilogram or per mole.
        #[schemars(with = "Option<Basis>")]
        basis,
        #[schemars(with = "Option<DensityUnit>")]
        density,
        /// Also of other energies.
        #[schemars(with = "Option<EnergyUnit>")]
        enthalpy,
        /// Also of heat capacities.
        #[schemars(with = "Option<EntropyUnit>")]
        entropy,
        #[schemars(with = "Option<ViscosityUnit>")]
        viscosity,
        #[schemars(with = "Option<ConductivityUnit>")]
        conductivity,
    }
}

keys! {
    #[derive(JsonSchema)]
    #[schemars(rename = "Arguments", deny_unknown_fields)]
    struct ArgumentKeys {
        #[schemars(with = "Option<Quantity>")]
        temperature,
        #[schemars(with = "Option<Quantity>")]
        pressure,
    }
}

keys! {
    /// Enthalpy and entropy of the saturated liquid at a temperature.
    #[derive(JsonSchema)]
    #[schemars(rename = "Anchor", deny_unknown_fields)]
    struct AnchorKeys {
        #[schemars(with = "Quantity")]
        temperature,
        #[schemars(with = "Quantity")]
        h,
        #[schemars(with = "Quantity")]
        s,
    }
}

keys! {
    #[derive(JsonSchema)]
    #[schemars(rename = "Table", deny_unknown_fields)]
    struct TableKeys {
        /// The shape of the table.
        #[schemars(with = "KindName")]
        kind,
        /// The table's number, such as "В.1".
        #[schemars(with = "Option<Quantity>")]
        number,
        /// The table's title.
        #[schemars(with = "Option<String>")]
        title,
        #[schemars(with = "Option<Axis>")]
        temperatures,
        #[schemars(with = "Option<Axis>")]
        pressures,
        /// Held on isochores; it may run along isotherms and isobars.
        #[schemars(with = "Option<Axis>")]
        densities,
        #[schemars(with = "Option<Axis>")]
        enthalpies,
        #[schemars(with = "Option<Axis>")]
        entropies,
        #[schemars(with = "Option<Axis>")]
        qualities,
        /// Bands with axes of their own. An axis that a block leaves out is the table's.
        #[schemars(with = "Option<Vec<BlockKeys<'static>>>")]
        blocks,
        /// The columns.
        #[schemars(with = "Option<Vec<PropertyName>>")]
        properties,
        /// The one property of a matrix or a lookup.
        #[schemars(with = "Option<PropertyName>")]
        property,
        /// What XLSX and PDF show of each property.
        #[schemars(with = "Option<ShowName>")]
        show,
        /// Adds both saturated states where a line crosses saturation.
        #[schemars(with = "Option<bool>")]
        saturation_rows,
        /// Adds the triple, normal boiling and critical points to a saturation table, and sorts its rows.
        #[schemars(with = "Option<bool>")]
        fixed_points,
        /// The properties to draw, or true for all of the table's.
        #[schemars(with = "Option<Charts>")]
        charts,
        /// For points: a CSV or XLSX file with T and p, relative to this file.
        #[schemars(with = "Option<String>")]
        file,
        /// For points: the worksheet, if several hold tables.
        #[schemars(with = "Option<String>")]
        sheet,
        /// For a diagram.
        #[schemars(with = "Option<DiagramAxes>")]
        axes,
    }
}

keys! {
    #[derive(JsonSchema)]
    #[schemars(rename = "Block", deny_unknown_fields)]
    struct BlockKeys {
        #[schemars(with = "Option<Axis>")]
        temperatures,
        #[schemars(with = "Option<Axis>")]
        pressures,
        #[schemars(with = "Option<Axis>")]
        densities,
        #[schemars(with = "Option<Axis>")]
        enthalpies,
        #[schemars(with = "Option<Axis>")]
        entropies,
        #[schemars(with = "Option<Axis>")]
        qualities,
    }
}

keys! {
    /// Values from one end to the other, by `step` or by `count`.
    #[derive(JsonSchema)]
    #[schemars(rename = "Range", deny_unknown_fields)]
    struct RangeKeys {
        #[schemars(with = "Quantity")]
        from,
        /// Included if a step lands on it.
        #[schemars(with = "Quantity")]
        to,
        #[schemars(with = "Option<Quantity>")]
        step,
        /// How many values, both ends included.
        #[schemars(with = "Option<u32>")]
        count,
        /// How the values of a `count` are spread.
        #[schemars(with = "Option<Spacing>")]
        spacing,
    }
}

/// Declares types that exist only to give a kind of value its schema.
macro_rules! shapes {
    ($($name:ident => |$generator:pat_param| $schema:expr;)*) => {$(
        enum $name {}

        impl JsonSchema for $name {
            fn schema_name() -> Cow<'static, str> {
                stringify!($name).into()
            }

            fn json_schema($generator: &mut SchemaGenerator) -> Schema {
                $schema
            }
        }
    )*};
}

shapes! {
    Quantity => |_| json_schema!({ "description": "A number, or text such as \"25 °C\".", "type": ["number", "string"] });
    Axis => |g| {
        let item = [g.subschema_for::<Quantity>(), g.subschema_for::<RangeKeys<'static>>()];
        json_schema!({ "description": "A number, a range, or a list of both.", "anyOf": [item[0], item[1], { "type": "array", "items": { "anyOf": item } }] })
    };
    Charts => |g| json_schema!({ "anyOf": [{ "type": "boolean" }, g.subschema_for::<Vec<PropertyName>>()] });
    Reference => |g| json_schema!({ "anyOf": [choices(&super::reference::REFERENCES), g.subschema_for::<AnchorKeys<'static>>()] });
    FluidName => |_| catalogue(&FLUIDS);
    TemplateName => |_| catalogue(&TEMPLATES);
    KindName => |_| choices(&KINDS);
    DiagramAxes => |_| choices(&DIAGRAMS);
    EnergyUnit => |_| units(Dimension::Energy);
    EntropyUnit => |_| units(Dimension::Entropy);
    ShowName => |_| choices(&SHOWS);
    Spacing => |_| choices(&SPACINGS);
    Basis => |_| choices(&super::grid::BASES);
    PropertyName => |_| names(Property::all().filter(|property| !property.is_argument()).map(Property::name));
    TemperatureUnit => |_| units(Dimension::Temperature);
    PressureUnit => |_| units(Dimension::Pressure);
    DensityUnit => |_| units(Dimension::Density);
    ViscosityUnit => |_| units(Dimension::Viscosity);
    ConductivityUnit => |_| units(Dimension::Conductivity);
}

/// Offers the usual names, but admits any text: other cases and Russian names are read too.
fn names<'a>(names: impl IntoIterator<Item = &'a str>) -> Schema {
    json_schema!({ "anyOf": [{ "enum": names.into_iter().collect::<Vec<_>>() }, { "type": "string" }] })
}

fn choices<T>(options: &[(&str, T)]) -> Schema {
    names(
        options
            .iter()
            .filter_map(|(names, _)| names.split('|').next()),
    )
}

fn catalogue(catalogue: &Catalogue) -> Schema {
    names(catalogue.files.iter().map(|file| file.name))
}

fn units(dimension: Dimension) -> Schema {
    names(Unit::of(dimension).map(Unit::symbol))
}

/// In draft 7, which editors' TOML plug-ins read.
pub(crate) fn json_schema() -> String {
    let schema = schemars::generate::SchemaSettings::draft07()
        .into_generator()
        .into_root_schema_for::<GridKeys<'static>>();
    format!("{:#}\n", schema.as_value())
}
