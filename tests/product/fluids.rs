//! The built-in fluids beyond the two standards, and the audit of a user's file.

use thermotab::{BuiltInFile, Fluid, Pressure, Property, Temperature};

use crate::folder::{Folder, Run, project};
use crate::outputs::assert_pdf_holds;

fn with_case(name: &str, arguments: &str) -> Run {
    let folder = Folder::new();
    folder.write(
        "own.toml",
        std::fs::read(project(&format!("tests/data/cases/fluids/{name}.toml"))).unwrap(),
    );
    folder.run(arguments)
}

#[test]
fn the_usual_fluids_have_both_transport_properties() {
    assert_eq!(BuiltInFile::fluids().count(), 31);
    for name in [
        "water",
        "heavy-water",
        "N2",
        "кислород",
        "argon",
        "CO2",
        "hydrogen",
        "ethylene",
        "ammonia",
        "toluene",
        "cyclohexane",
        "dodecane",
        "helium",
        "methane",
        "ethane",
        "propane",
        "butane",
        "isobutane",
    ] {
        let state = Fluid::built_in(name)
            .unwrap()
            .state(
                Temperature::from_kelvins(300.0),
                Pressure::from_megapascals(0.1),
            )
            .unwrap();
        for property in [Property::Viscosity, Property::ThermalConductivity] {
            assert!(state.value_si(property) > Some(0.0), "{name}");
        }
    }
}

#[test]
fn a_reference_book_needs_no_grid_and_claims_no_standard() {
    let folder = Folder::new();
    folder.run("build water helium --format pdf").exits(0);
    assert_pdf_holds(
        &folder.bytes("out/water.pdf"),
        &["647,096", "ГСССД", "Wagner"],
    );
}

#[test]
fn slips_in_a_fluid_file_are_named() {
    for (name, words) in [
        ("wrong-sign", "643.4 K and 2.852 MPa, against 617.7 K"),
        ("molar-mass-in-kg-per-mol", "it seems to be in kg/mol"),
        ("theta-in-kelvins", "it seems to be in kelvins"),
        ("negative-conductivity", "below zero"),
    ] {
        with_case(name, "point own.toml -T 300 -p 0.1").says(&["warning: ", "own.toml:", words]);
    }
}

#[test]
fn a_sound_file_loads_in_silence() {
    assert_eq!(
        with_case("decane", "point own.toml -T 300 -p 0.1")
            .exits(0)
            .messages,
        ""
    );
    // The density is CoolProp's.
    with_case("dodecane", "point own.toml -T 300 -p 0.1")
        .exits(0)
        .prints(&["744.36"]);
}

#[test]
fn the_audit_fails_an_equation_with_a_wrong_sign() {
    let failures = |name: &str| {
        let fluids =
            [Fluid::from_file(project(&format!("tests/data/cases/fluids/{name}.toml"))).unwrap()];
        thermotab::verify::Verification::new(&fluids)
            .unwrap()
            .failures()
    };
    assert_eq!(failures("decane"), 0);
    assert!(failures("wrong-sign") > 0);
}
