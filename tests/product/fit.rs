//! `thermotab fit`, in small: decane from the terms of undecane. `cargo xtask fit` is the whole proof.

use thermotab::{BuiltInFile, Fluid, Pressure, Property, Temperature};

use crate::folder::{Folder, grid, project};
use crate::outputs::{assert_close, assert_pdf_holds};

fn with_start_and_data() -> Folder {
    let text = |name| BuiltInFile::find(name).unwrap().text().unwrap();
    let (decane, undecane) = (text("decane"), text("undecane"));
    let head = decane.split("[residual]").next().unwrap();
    let terms = undecane
        .split("[residual]")
        .nth(1)
        .unwrap()
        .split("\n[viscosity]")
        .next()
        .unwrap();
    let single = "kind = 'isotherms'; temperatures = { from = 280, to = 675, count = 9 }; \
        pressures = [0.1, 0.4, 1, 4, 10, 30, 60, 100]; properties = ['rho', 'w', 'cp']";
    let line = "[[table]]\nkind = 'saturation'\ntemperatures = { from = 280, to = 600, step = 20 }\nproperties = ['rho']";
    let folder = Folder::with_grid(&(grid("decane", "", single) + line));
    folder.write("start.toml", format!("{head}[residual]{terms}"));
    folder.csv();
    folder
}

#[test]
fn a_fit_finds_the_equation_on_any_number_of_threads() {
    let folder = with_start_and_data();
    let fit = "fit start.toml out/my-1.csv out/my-2.csv --rounds 2 --seed 5 --template gost-en";
    folder
        .run(&format!("{fit} --threads 1 -o one.toml --report fit.pdf"))
        .exits(0);
    folder
        .run(&format!("{fit} --threads 3 -o three.toml"))
        .exits(0);
    assert_eq!(folder.text("one.toml"), folder.text("three.toml"));
    assert_pdf_holds(
        &folder.bytes("fit.pdf"),
        &["my-1.csv", "before", "RMS after"],
    );
    let file: toml::Table = toml::from_str(&folder.text("one.toml")).unwrap();
    let first = file["residual"]["power"][0]["n"].as_float().unwrap();
    assert_pdf_holds(
        &folder.bytes("fit.pdf"),
        &["Coefficients", &first.abs().to_string()],
    );

    folder.write("book.toml", "fluid = 'one.toml'\n[title_page]");
    folder
        .run("build book.toml --format pdf --template gost-en")
        .exits(0);
    assert_pdf_holds(
        &folder.bytes("out/book.pdf"),
        &[
            "Equation of state",
            "fitted",
            &first.abs().to_string(),
            "Bibliography",
        ],
    );

    let fluids = [
        Fluid::from_file(folder.path("one.toml")).unwrap(),
        Fluid::built_in("decane").unwrap(),
    ];
    for (t, p) in [(300.0, 2.0), (450.0, 20.0), (550.0, 0.2)] {
        let [fitted, right] = fluids.each_ref().map(|fluid| {
            fluid
                .state(Temperature::from_kelvins(t), Pressure::from_megapascals(p))
                .unwrap()
        });
        assert_close(
            fitted.value_si(Property::Density).unwrap(),
            right.value_si(Property::Density).unwrap(),
            3e-3,
        );
        assert_eq!(fitted.uncertainty_percent(Property::Density), None);
    }
    folder.run("point one.toml -T 270 -p 1").refuses(&["280 K"]);
    let within = folder
        .run("point one.toml -T 300 -p 1")
        .exits(0)
        .prints(&["fitted"]);
    assert!(!within.output.contains("extrapolated"));
    // The data have no gas below 0.1 MPa that is so hot.
    folder
        .run("point one.toml -T 670 -p 0.001")
        .exits(0)
        .prints(&["extrapolated"]);
}

#[test]
fn a_fit_that_is_no_better_than_its_start_gives_no_file() {
    let (folder, data) = (
        Folder::new(),
        project("tests/data/cases/nitrogen-shifted.csv"),
    );
    folder
        .run(&format!(
            "fit nitrogen '{}' --rounds 0 -o own.toml",
            data.display()
        ))
        .refuses(&["no better than its start"]);
    assert!(folder.names("").is_empty());
}

/// The vapour is 0.1 % short of saturation, and so on the liquid's side by many a trial equation.
#[test]
fn a_specific_volume_settles_the_phase_as_a_density_does() {
    let folder = with_start_and_data();
    let decane = Fluid::built_in("decane").unwrap();
    let mut table = "T, K;p, Pa;v, m3/kg\n".to_owned();
    for kelvins in [400.0, 450.0, 500.0, 550.0] {
        let t = Temperature::from_kelvins(kelvins);
        let vapour = decane.saturation_at_temperature(t).unwrap().vapour;
        for share in [0.999, 1.001] {
            let p = share * vapour.value_si(Property::Pressure).unwrap();
            let state = decane.state(t, Pressure::from_pascals(p)).unwrap();
            let v = state.value_si(Property::SpecificVolume).unwrap();
            table += &format!("{kelvins};{p};{v}\n");
        }
    }
    folder.write("volumes.csv", table);
    folder
        .run("fit start.toml out/my-1.csv out/my-2.csv volumes.csv --rounds 0 -o own.toml")
        .exits(0);
    let (t, p) = (
        Temperature::from_kelvins(450.0),
        Pressure::from_megapascals(20.0),
    );
    let density = |fluid: &Fluid| {
        fluid
            .state(t, p)
            .unwrap()
            .value_si(Property::Density)
            .unwrap()
    };
    let fitted = Fluid::from_file(folder.path("own.toml")).unwrap();
    assert_close(density(&fitted), density(&decane), 3e-3);
}

#[test]
fn too_few_data_give_no_file() {
    let folder = with_start_and_data();
    folder.write("few.csv", "T, K;p, MPa;rho, kg/m3\n300;0.1;725.09\n");
    folder
        .run("fit start.toml few.csv -o own.toml")
        .exits(2)
        .says(&["help: "]);
    assert!(!folder.path("own.toml").exists());
}
