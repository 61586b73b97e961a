//! The keys of a grid file. The readers and the JSON Schema both come from these types.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::table::{DIAGRAMS, KINDS, SHOWS};
use super::{TEMPLATES, axis::SPACINGS};
use crate::fluid::FLUIDS;
use crate::input::{Catalogue, keys};
use crate::quantity::{Dimension, Property, Unit};

/// The keys of the whole file that are easily written below a section by mistake: all that are no sections.
pub(super) fn top_keys() -> Vec<&'static str> {
    let mut keys = GridKeys::NAMES.to_vec();
    keys.retain(|key| !matches!(*key, "units" | "table" | "title_page" | "sources"));
    keys
}

keys! {
    /// A grid of states, and the tables to make of it.
    #[derive(JsonSchema)]
    #[schemars(title = "thermotab grid", deny_unknown_fields)]
    struct GridKeys {
        /// A built-in fluid, or the path of a fluid file relative to this one.
        fluid: "FluidName",
        /// A built-in template, or the path of a template file.
        template: "Option<TemplateName>",
        /// The document's title.
        title: "Option<Words>",
        /// The document's date, as "2026-12-21".
        date: "Option<String>",
        /// Lines above the title, in place of the template's.
        heading: "Option<Vec<String>>",
        /// Lines to sign, in place of the template's.
        signatures: "Option<Vec<String>>",
        /// The path of a PNG or JPEG picture to set above the heading, in place of the template's.
        logo: "Option<String>",
        /// The units of bare numbers in this file, and of the output.
        units: "Option<UnitKeys<'static>>",
        /// The origin of enthalpy and entropy.
        reference: "Option<Reference>",
        /// The expanded uncertainties of the inputs, whose shares are added to every uncertainty.
        argument_uncertainty: "Option<ArgumentKeys<'static>>",
        /// Gives derived properties and the saturation temperature their uncertainties.
        propagate: "Option<bool>",
        /// False keeps every uncertainty under its value, as the standards print them.
        compact: "Option<bool>",
        /// A title page. With no `table`, the grid gives the fluid's whole publication.
        title_page: "Option<TitlePageKeys<'static>>",
        /// What a text may cite besides the works of the fluid file, each by a name.
        sources: "Option<Sources>",
        /// The tables and the other parts, in order.
        table: "Option<Vec<TableKeys<'static>>>",
    }
}

keys! {
    #[derive(JsonSchema)]
    #[schemars(rename = "Units", deny_unknown_fields)]
    struct UnitKeys {
        temperature: "Option<TemperatureUnit>",
        pressure: "Option<PressureUnit>",
        /// Whether density, volume, energies and heat capacities are per kilogram or per mole.
        basis: "Option<Basis>",
        density: "Option<DensityUnit>",
        /// Also of other energies.
        enthalpy: "Option<EnergyUnit>",
        /// Also of heat capacities.
        entropy: "Option<EntropyUnit>",
        viscosity: "Option<ViscosityUnit>",
        conductivity: "Option<ConductivityUnit>",
    }
}

keys! {
    #[derive(JsonSchema)]
    #[schemars(rename = "Arguments", deny_unknown_fields)]
    struct ArgumentKeys {
        temperature: "Option<Quantity>",
        pressure: "Option<Quantity>",
        /// This and the rest are for a solution, in the tables that they fix the states of.
        density: "Option<Quantity>",
        strength: "Option<Quantity>",
        mass_fraction: "Option<Quantity>",
        reading: "Option<Quantity>",
        mass_reading: "Option<Quantity>",
        humidity: "Option<Quantity>",
    }
}

keys! {
    /// Enthalpy and entropy of the saturated liquid at a temperature.
    #[derive(JsonSchema)]
    #[schemars(rename = "Anchor", deny_unknown_fields)]
    struct AnchorKeys {
        temperature: "Quantity",
        h: "Quantity",
        s: "Quantity",
    }
}

keys! {
    #[derive(JsonSchema)]
    #[schemars(rename = "Table", deny_unknown_fields)]
    struct TableKeys {
        /// The shape of the table.
        kind: "KindName",
        /// The table's number, such as "В.1".
        number: "Option<Words>",
        /// The table's title, or the heading of another part.
        title: "Option<Words>",
        /// The letter of the annex that this part begins.
        annex: "Option<Words>",
        /// The name by which a text refers to this part.
        id: "Option<String>",
        /// Your own paragraphs.
        text: "Option<Paragraphs>",
        /// For a text: 2 makes its heading that of a subsection.
        level: "Option<u8>",
        /// For equations: which of them.
        parts: "Option<Vec<PartName>>",
        temperatures: "Option<Axis>",
        pressures: "Option<Axis>",
        /// Held on isochores; it may run along isotherms and isobars.
        densities: "Option<Axis>",
        enthalpies: "Option<Axis>",
        entropies: "Option<Axis>",
        qualities: "Option<Axis>",
        /// Of a solution, in % by volume at 20 °C.
        strengths: "Option<Axis>",
        /// Of a solution, in %.
        mass_fractions: "Option<Axis>",
        /// What a glass alcoholometer shows, in % by volume.
        readings: "Option<Axis>",
        /// What a hydrometer shows, in % by mass.
        mass_readings: "Option<Axis>",
        /// Of a humid gas, in %.
        humidities: "Option<Axis>",
        /// Bands with axes of their own. An axis that a block leaves out is the table's.
        blocks: "Option<Vec<BlockKeys<'static>>>",
        /// The columns.
        properties: "Option<Vec<PropertyName>>",
        /// The one property of a matrix or a lookup.
        property: "Option<PropertyName>",
        /// What XLSX and PDF show of each property.
        show: "Option<ShowName>",
        /// Adds both saturated states where a line crosses saturation.
        saturation_rows: "Option<bool>",
        /// Adds the triple, normal boiling and critical points to a saturation table, and sorts its rows.
        fixed_points: "Option<bool>",
        /// The properties to draw, or true for all of the table's.
        charts: "Option<Charts>",
        /// For points: a CSV or XLSX file with T and p, relative to this file.
        file: "Option<String>",
        /// For points: the worksheet, if several hold tables.
        sheet: "Option<String>",
        /// For a diagram.
        axes: "Option<DiagramAxes>",
    }
}

keys! {
    #[derive(JsonSchema)]
    #[schemars(rename = "Block", deny_unknown_fields)]
    struct BlockKeys {
        temperatures: "Option<Axis>",
        pressures: "Option<Axis>",
        densities: "Option<Axis>",
        enthalpies: "Option<Axis>",
        entropies: "Option<Axis>",
        qualities: "Option<Axis>",
        strengths: "Option<Axis>",
        mass_fractions: "Option<Axis>",
        readings: "Option<Axis>",
        mass_readings: "Option<Axis>",
        humidities: "Option<Axis>",
    }
}

keys! {
    /// Values from one end to the other, by `step` or by `count`.
    #[derive(JsonSchema)]
    #[schemars(rename = "Range", deny_unknown_fields)]
    struct RangeKeys {
        from: "Quantity",
        /// Included if a step lands on it.
        to: "Quantity",
        step: "Option<Quantity>",
        /// How many values, both ends included.
        count: "Option<u32>",
        /// How the values of a `count` are spread.
        spacing: "Option<Spacing>",
    }
}

keys! {
    #[derive(JsonSchema)]
    #[schemars(rename = "TitlePage", deny_unknown_fields)]
    struct TitlePageKeys {
        organisation: "Option<Words>",
        /// Your own number of the document.
        designation: "Option<Words>",
        title: "Option<Words>",
        subtitle: "Option<Words>",
        place: "Option<Words>",
        year: "Option<Words>",
        /// УДК.
        udc: "Option<Words>",
        /// ОКС.
        ics: "Option<Words>",
    }
}

keys! {
    /// An article has a `journal`; a book or a standard has a `city` and a `publisher`.
    #[derive(JsonSchema)]
    #[schemars(rename = "Work", deny_unknown_fields)]
    struct WorkKeys {
        /// Each as "Huber M. L.".
        authors: "Option<Vec<String>>",
        designation: "Option<String>",
        title: "String",
        journal: "Option<String>",
        city: "Option<String>",
        publisher: "Option<String>",
        year: "Option<Quantity>",
        volume: "Option<Quantity>",
        issue: "Option<Quantity>",
        pages: "Option<Quantity>",
        doi: "Option<String>",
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
    Words => |_| in_each_language(json_schema!({ "type": ["string", "number"] }));
    Paragraphs => |_| in_each_language(json_schema!({ "type": ["string", "array"], "items": { "type": "string" } }));
    Sources => |g| json_schema!({ "type": "object", "additionalProperties": { "anyOf": [g.subschema_for::<Words>(), g.subschema_for::<WorkKeys<'static>>()] } });
    PartName => |_| choices(&super::publication::PARTS);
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

/// One such value, or one for each language.
fn in_each_language(one: Schema) -> Schema {
    let both = json_schema!({
        "type": "object",
        "properties": { "ru": one, "en": one },
        "required": ["ru", "en"],
        "additionalProperties": false,
    });
    json_schema!({ "anyOf": [one, both] })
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
