//! Grids with any columns, units, titles and paper, for the tests of each format's geometry; and stopping.

use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use crate::input::Source;
use crate::quantity::Property;
use crate::spec::{GridSpec, Template};

pub(super) fn load(grid: &str, template: &str) -> GridSpec {
    let template = Template::load(&Source::from_text("template", template), &crate::Disk).unwrap();
    GridSpec::load(
        &Source::from_text("grid", grid),
        Some(&template),
        &crate::Disk,
    )
    .unwrap()
}

pub(super) fn words() -> impl Strategy<Value = String> {
    prop_oneof![3 => "([а-яЖШЩ]{1,14} ){0,8}", 1 => "([a-zWM]{1,20} ){20,90}", 1 => "Ш{50,300}"]
}

pub(super) fn any_template() -> impl Strategy<Value = String> {
    let page = (
        select(vec!["A4", "A4", "A3", "A5", "Letter"]),
        select(vec!["portrait", "landscape"]),
        10..=35,
    );
    (select(vec!["gost-ru", "gost-en", "plain"]), page, [6..=24, 6..=14, 6..=14, 6..=14], 0..=9, words()).prop_map(
        |(base, (size, orientation, margins), [title, body, table, notes], decimals, line)| {
            format!(
                "extends = '{base}'\nheading = '{line}'\nsignatures = ['{line}', 'x']\ndigits.h = {decimals}\n\
                page = {{ size = '{size}', orientation = '{orientation}', margins = {margins} }}\n\
                type = {{ title = {title}, body = {body}, table = {table}, notes = {notes} }}"
            )
        },
    )
}

fn any_table() -> impl Strategy<Value = String> {
    const AXES: &str = "temperatures = { from = '250 K', to = '650 K', count = 9 }\npressures = ['1 Pa', '1 atm', '2 MPa', '100 MPa']";
    let kinds = select(vec![
        format!("kind = 'isotherms'\nsaturation_rows = true\n{AXES}\nproperties = [ALL]"),
        format!("kind = 'isobars'\nsaturation_rows = true\n{AXES}\nproperties = [ALL]"),
        format!("kind = 'matrix'\n{AXES}\nproperty = FIRST"),
        "kind = 'saturation'\ntemperatures = { from = '250 K', to = '514.7 K', count = 25 }\nproperties = [ALL, 'dh_vap']".into(),
        "kind = 'isochores'\ndensities = ['1 kg/m3', '700 kg/m3']\ntemperatures = ['300 K', '640 K']\nproperties = [ALL]".into(),
    ]);
    let listed = Property::of_pure_fluid()
        .filter(|property| !property.is_argument() && !property.is_saturation_only());
    let names: Vec<String> = listed
        .map(|property| format!("'{}'", property.name()))
        .collect();
    let properties = subsequence(names, 1..19).prop_shuffle();
    let shows = select(vec!["both", "values", "uncertainties"]);
    (kinds, properties, shows, words()).prop_map(|(kind, properties, show, title)| {
        let kind = kind
            .replace("ALL", &properties.join(", "))
            .replace("FIRST", &properties[0]);
        format!(
            "[[table]]\n{kind}\nshow = '{show}'\ntitle = '{title}'\ncharts = [{}]\n",
            properties[0]
        )
    })
}

pub(super) fn any_grid() -> impl Strategy<Value = String> {
    let units = select(vec![
        "",
        "pressure = 'Pa', basis = 'molar'",
        "pressure = 'kgf/cm2', temperature = '°C', viscosity = 'Pa s'",
    ]);
    let top = (
        select(vec!["ethanol", "undecane"]),
        select(vec!["standard", "nbp"]),
        units,
        words(),
    );
    (top, prop::collection::vec(any_table(), 1..3)).prop_map(|((fluid, reference, units, title), tables)| {
        format!(
            "fluid = '{fluid}'\nreference = '{reference}'\ntitle = '{title}'\nunits = {{ {units} }}\n{}",
            tables.concat()
        )
    })
}

#[test]
fn a_word_document_stops_between_its_pictures() {
    struct Cancelled;
    impl crate::Progress for Cancelled {
        fn is_cancelled(&self) -> bool {
            true
        }
    }
    let grid = load(
        "fluid = 'ethanol'\n[[table]]\nkind = 'diagram'\naxes = 'p-T'",
        "extends = 'plain'",
    );
    let monitor = crate::table::Monitor::default();
    let document = crate::table::document(&grid, &monitor).unwrap();
    let outcome = super::write(&document, super::Kind::Docx, &mut Vec::new(), &Cancelled);
    assert!(matches!(outcome, Err(crate::Error::Cancelled)));
}
