//! What a form that edits grids may offer: kinds, properties and units, with all their names.

use serde_json::{Value, json};

use super::Template;
use super::table::{DIAGRAMS, KINDS, SHOWS};
use crate::document::{Rich, Script};
use crate::quantity::{Language, Property, Unit};
use crate::state::Pair;

pub(crate) fn vocabulary(language: Language) -> Value {
    let template = Template::standard(language);
    let kinds = KINDS.map(|(names, shape)| json!({ "names": split(names), "keys": shape.keys(), "is_table": shape.is_table() }));
    let properties = Property::all().map(|property| describe(property, &template));
    json!({
        "kinds": kinds,
        "diagrams": DIAGRAMS.map(|(names, _)| split(names)),
        "parts": super::publication::PARTS.map(|(names, _)| split(names)),
        "shows": SHOWS.map(|(names, _)| split(names)),
        "pairs": Pair::ALL.map(|pair| pair.properties().map(Property::name)),
        "properties": properties.collect::<Value>(),
    })
}

fn split(names: &str) -> Vec<&str> {
    names.split('|').collect()
}

fn describe(property: Property, template: &Template) -> Value {
    let labels = &template.style.labels;
    let units = Unit::of(property.dimension()).map(|unit| {
        let label = Rich::markup(unit.label(labels.language)).text();
        let (size, molar_power, offset) = unit.scale();
        json!({
            "name": unit.symbol(),
            "label": label.replace('2', "²").replace('3', "³"),
            "size": size,
            "molar_power": molar_power,
            "offset": offset,
        })
    });
    let symbol = Rich::markup(property.symbol());
    json!({
        "names": split(property.names()),
        "title": labels.get(property.name()).text(),
        "symbol": part(&symbol, Script::Normal),
        "index": part(&symbol, Script::Index),
        "is_standard": Property::STANDARD.contains(&property),
        "is_of_composition": property.is_of_composition(),
        "is_saturation_only": property.is_saturation_only(),
        "units": units.collect::<Value>(),
    })
}

fn part(symbol: &Rich, script: Script) -> String {
    let spans = symbol.spans().iter().filter(|span| span.script == script);
    spans.map(|span| span.text.as_str()).collect()
}
