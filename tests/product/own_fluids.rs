//! Fluid files other than the built-in ones.

use crate::folder::{Folder, assert_holds, grid};
use crate::outputs::{assert_pdf_holds, pdf_pages, workbook_text};

const SATURATION: &str = "kind = 'saturation'; temperatures = 300";

/// With `ethanol.toml`, in which `old` is replaced.
fn edited_ethanol(old: &str, new: &str) -> Folder {
    let folder = Folder::with_grid(&grid("ethanol.toml", "template = 'gost-en'", SATURATION));
    folder.run("init ethanol").exits(0);
    assert!(folder.text("ethanol.toml").contains(old));
    folder.write(
        "ethanol.toml",
        folder.text("ethanol.toml").replacen(old, new, 1),
    );
    folder
}

#[test]
fn the_built_in_fluids_meet_their_published_figures() {
    let counts = [
        "values 305 301 4 0",
        "uncertainties 305 305 0 0",
        "copied tables 490 490 0 0",
        "copied tables 132 132 0 0",
    ];
    Folder::new()
        .run("verify")
        .exits(0)
        .prints(&counts)
        .prints(&["GOST R 8.947 prints no control values"]);
}

#[test]
fn one_changed_coefficient_fails_verify() {
    edited_ethanol("t = 1.174", "t = 1.174")
        .run("verify ethanol.toml")
        .exits(0);
    edited_ethanol("t = 1.174", "t = 1.17")
        .run("verify ethanol.toml")
        .exits(1)
        .prints(&["DIFFERS"]);
    edited_ethanol("c1 = 23.7222995", "c1 = 23.7223995")
        .run("verify ethanol.toml")
        .exits(1);
    edited_ethanol("w = 3.0", "w = 3.1")
        .run("verify ethanol.toml")
        .exits(1);
}

#[test]
fn propane_meets_its_published_values_with_no_starting_values() {
    let table = "kind = 'saturation'; temperatures = { from = 85.525, to = 369.889, count = 50 }";
    let folder = Folder::with_grid(&grid("propane.toml", "", table));
    folder.write(
        "propane.toml",
        include_str!("../data/released/e929f29/propane.toml"),
    );
    folder
        .run("verify propane.toml")
        .exits(0)
        .prints(&["Table 5 values 20 20 0 0", "values 26 26 0 0"]);
    let table = folder.csv();
    assert!((0..50).all(|row| table.number("rho", 2 * row) > table.number("rho", 2 * row + 1)));
    assert!(table.column("u_rho").concat().is_empty() && !table.heads.concat().contains("mu"));
    folder.run("build my.toml").exits(0);
}

#[test]
fn a_document_from_an_edited_file_is_not_the_standards() {
    let folder = edited_ethanol("max_pressure = 100", "max_pressure = 200");
    folder
        .run("build my.toml --format xlsx,pdf,json")
        .exits(0)
        .says(&["not by a standard"]);
    let pdf = folder.bytes("out/my.pdf");
    let workbook = workbook_text(&folder.bytes("out/my.xlsx"));
    assert_pdf_holds(&pdf, &["not by a standard"]);
    assert_holds(&workbook, &["not by a standard"]);
    assert!(
        !pdf_pages(&pdf).concat().contains("ComputedbyGOST")
            && !workbook.contains("Computed by GOST")
    );
    assert_holds(&folder.text("out/my.json"), &["\"standard\": null"]);
}

#[test]
fn a_faulty_file_is_refused_at_its_line() {
    for (old, new, cause) in [
        ("molar_mass = 46.06844", "molar_mass = -1", "above zero"),
        (
            "gas_constant = 0.18048065",
            "gas_constant = 8.314",
            "not near 8.314",
        ),
        (
            "max_pressure = 100",
            "max_presure = 100",
            "did you mean `max_pressure`",
        ),
        (
            "temperature = [160, 650]",
            "temperature = [650, 160]",
            "must rise",
        ),
        ("d = 8,", "d = 80,", "power of density"),
        ("a1 = -12.7531", "a1 = nan", "not a finite number"),
        (
            "liquid = { rho = 0.20",
            "liquid = { rho = -0.20",
            "above zero",
        ),
    ] {
        let folder = edited_ethanol(old, new);
        let line = 1 + folder
            .text("ethanol.toml")
            .lines()
            .position(|line| line.contains(new))
            .unwrap();
        folder
            .run("build my.toml")
            .refuses(&[&format!("ethanol.toml:{line}:"), cause]);
    }
    edited_ethanol("n = 0.94391227", "n = 9.4391227")
        .run("point ethanol.toml -T 300")
        .refuses(&["this equation of state"]);
}

#[test]
fn a_declared_difference_excuses_no_other_state() {
    let folder = Folder::new();
    folder.run("init hydrogen").exits(0);
    let text = folder.text("hydrogen.toml");
    // λ at 35 K and 30 kg/m³ is declared to differ by 2 %. This is the one at zero density, 1 % off.
    assert!(text.contains("26.988"));
    folder.write("hydrogen.toml", text.replace("26.988", "27.258"));
    folder
        .run("verify hydrogen.toml")
        .exits(1)
        .prints(&["DIFFERS"]);
}
