//! A correlation of the user's own. Its density is a parabola, whose roots are known.

use std::fs;

use super::states;
use crate::folder::{Folder, grid, project};

fn with_arch(change: impl Fn(String) -> String) -> Folder {
    let folder = Folder::new();
    folder.write(
        "arch.toml",
        change(fs::read_to_string(project("tests/data/cases/fluids/arch.toml")).unwrap()),
    );
    folder
}

#[test]
fn an_input_that_fits_two_states_or_none_is_said_to() {
    let folder = with_arch(|text| text);
    let both = states(&folder, "arch.toml -T 20C --density 1069");
    for (state, expected) in both.iter().zip([70.0, 90.0]) {
        assert!((state["mass_fraction [%]"].as_f64().unwrap() - expected).abs() < 1e-8);
        assert_eq!(state["note"], "two-states");
    }
    assert_eq!(both.len(), 2);
    assert_eq!(states(&folder, "arch.toml -T 20C --density 1034").len(), 1);
    folder
        .run("point arch.toml -T 20C --density 1071")
        .refuses(&["1006 kg/m3 to 1070 kg/m3"]);

    let wavy =
        with_arch(|text| text.replace("0.01 * (mass_fraction - 80)^2", "sin(mass_fraction / 5)"));
    assert_eq!(
        states(&wavy, "arch.toml -T 20C --density 1070.5")[0]["note"],
        "many-states"
    );
}

#[test]
fn every_job_takes_it() {
    let folder = with_arch(|text| text);
    for kind in ["matrix", "lookup"] {
        let table = format!(
            "kind = '{kind}'\nproperty = 'mass_fraction'\ndensities = [1034, 1069]\ntemperatures = 293.15\ncharts = true"
        );
        folder.write("cells.toml", grid("arch.toml", "", &table));
        folder
            .run("build cells.toml --format pdf,xlsx,csv")
            .exits(0);
        assert_eq!(
            folder.text("out/cells-1.csv").matches("two-states").count(),
            2
        );
    }
    folder.write("whole.toml", "fluid = 'arch.toml'\n[title_page]\n");
    folder.write(
        "data.csv",
        "t, °C;mass fraction, %;nu, mm2/s\n20;80;1,682\n",
    );
    for command in [
        "build whole.toml arch.toml",
        "calculator arch.toml -o own.xlsx",
        "check data.csv --fluid arch.toml --strict",
    ] {
        folder.run(command).exits(0);
    }
}

#[test]
fn a_faulty_file_is_refused_at_its_place() {
    for (old, new, reason) in [
        ("\"liquid\"", "\"solid\"", "one phase"),
        ("[\"rho\", \"mu\"]", "[\"mu\"]", "must give the density"),
        ("[\"rho\", \"mu\"]", "[\"rho\", \"h\"]", "cannot stand here"),
        ("[\"rho\", \"mu\"]", "[\"rho\", \"w\"]", "`w`"),
        ("= \"mass_fraction\"", "= \"rho\"", "cannot stand here"),
        ("[0, 100]", "[100, 0]", "must rise"),
        ("1070 -", "10 -", "no sensible rho"),
        ("1070 -", "1070 + p -", "depends on p"),
        ("1070 -", "p(300) -", "`p`"),
        ("(T - 293.15)", "strength", "`strength`"),
        (
            "[range]",
            "[hydrometers]\nreading = { scale = 'strength', temperature = 293.15, expansion = 0 }\n[range]",
            "cannot stand here",
        ),
        (
            "[range]",
            "[[control]]\nsource = 'a'\nstates = [{ T = 290, values = { rho = '1' } }]\n[range]",
            "exactly one of",
        ),
        (
            "[range]",
            "[[control]]\nsource = 'a'\nstates = [{ T = 290, rho = 1, values = { rho = '1' } }]\n[range]",
            "among its values",
        ),
    ] {
        let folder = with_arch(|text| text.replace(old, new));
        folder
            .run("point arch.toml -T 20C --mass-fraction 5")
            .refuses(&["arch.toml:", reason]);
    }
}
