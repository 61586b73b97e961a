//! `thermotab attest`, `identify`, and `verify` in a CI job. The right answers are the figures that GOST R 8.991 prints.

use std::fs;
use std::io::Write;
use std::process::Stdio;

use serde_json::Value;
use sha2::{Digest, Sha256};

use crate::folder::{Folder, PROGRAM, Run, assert_holds, grid, project};
use crate::outputs::{Csv, assert_pdf_holds, pdf_pages, sheets, workbook_text};

/// By Table В.1, the density there is 783.54 kg/m³.
const STATE: (&str, &str) = ("300", "0.1");

/// Ethanol's blank, filled with the printed values and uncertainties.
fn printed_answer(folder: &Folder) -> Csv {
    folder.run("attest ethanol --blank blank.csv").exits(0);
    let mut csv = Csv::parse(&folder.text("blank.csv"));
    let inputs = csv.rows.clone();
    let published = fs::read_to_string(project("golden/published/ethanol-control-values.csv"));
    for figure in Csv::parse(&published.unwrap()).rows {
        let [_, t, p, phase, name, value, uncertainty] = &figure[..] else {
            panic!("{figure:?}")
        };
        let is_same = |one: &str, other: &str| one.parse::<f64>().ok() == other.parse().ok();
        let is_its = |row: &Vec<String>| {
            is_same(&row[0], t) && is_same(&row[1], p) && (phase.is_empty() || row[2] == *phase)
        };
        let row = inputs.iter().position(is_its).unwrap();
        set(&mut csv, row, name, value);
        set(&mut csv, row, &format!("u_{name}"), uncertainty);
    }
    csv
}

fn set(csv: &mut Csv, row: usize, name: &str, text: &str) {
    let column = csv
        .heads
        .iter()
        .position(|head| head.split(' ').next() == Some(name));
    csv.rows[row][column.unwrap()] = text.to_owned();
}

fn row_at(csv: &Csv, (t, p): (&str, &str)) -> usize {
    csv.rows
        .iter()
        .position(|row| row[0] == t && row[1] == p)
        .unwrap()
}

fn text(csv: &Csv) -> String {
    let lines = [&csv.heads].into_iter().chain(&csv.rows);
    lines.map(|cells| cells.join(",") + "\n").collect()
}

/// Attests the printed answer after `change`.
fn attest(flags: &str, change: impl FnOnce(&mut Csv)) -> Run {
    let folder = Folder::new();
    let mut csv = printed_answer(&folder);
    change(&mut csv);
    folder.write("answer.csv", text(&csv));
    folder.run(&format!("attest ethanol answer.csv {flags}"))
}

/// The same with one cell of `STATE` replaced.
fn attest_with(name: &str, cell: &str, flags: &str) -> Run {
    attest(flags, |csv| set(csv, row_at(csv, STATE), name, cell))
}

fn json(run: Run) -> Value {
    serde_json::from_str(&run.output).unwrap()
}

fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes)
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect()
}

fn piped(folder: &Folder, arguments: &str, input: &[u8]) -> Option<i32> {
    let mut command = folder.program(arguments);
    let command = command
        .stdin(Stdio::piped())
        .stdout(Stdio::null())
        .stderr(Stdio::null());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait().unwrap().code()
}

#[test]
fn the_standards_own_figures_pass() {
    attest("", |_| {})
        .exits(0)
        .prints(&["every value of the set conforms (305)"]);
    attest("--uncertainties", |_| {})
        .exits(0)
        .prints(&["conforms (610)"]);
}

#[test]
fn the_blank_has_the_heads_of_build_and_gives_nothing_away() {
    let folder = Folder::new();
    folder.run("build ethanol-control --format csv").exits(0);
    for set in ["ethanol", "ethanol-control"] {
        folder
            .run(&format!("attest {set} --blank blank.csv"))
            .exits(0);
        let blank = Csv::parse(&folder.text("blank.csv"));
        assert_eq!(
            blank.heads,
            Csv::parse(&folder.text("out/ethanol-control-1.csv")).heads
        );
        assert_eq!(blank.rows.len(), 38);
        assert_eq!(blank.rows[0][..3], ["200", "", "saturated-liquid"]);
        assert!(blank.rows.iter().all(|row| row[3..].concat().is_empty()));
        folder
            .run(&format!("attest {set} blank.csv"))
            .exits(1)
            .prints(&["missing: 305"]);
    }
}

#[test]
fn the_blank_as_a_workbook_has_the_same_states() {
    let folder = Folder::new();
    folder.run("attest ethanol --blank blank.xlsx").exits(0);
    assert_eq!(sheets(&folder.bytes("blank.xlsx"))[0].1.height(), 39);
    assert_holds(
        &workbook_text(&folder.bytes("blank.xlsx")),
        &["ρ, кг/м³", "насыщенный пар", "желтую ячейку"],
    );
    folder
        .run("attest ethanol blank.xlsx")
        .exits(1)
        .prints(&["missing: 305"]);
}

#[test]
fn a_blank_never_replaces_a_filled_one() {
    let folder = Folder::new();
    let filled = text(&printed_answer(&folder));
    folder.run("attest water --blank blank.csv").exits(0);
    folder.write("blank.csv", &filled);
    folder
        .run("attest ethanol --blank blank.csv")
        .refuses(&["not an empty blank"]);
    folder
        .run("attest ethanol blank.csv --junit blank.csv")
        .refuses(&[".xml"]);
    assert_eq!(folder.text("blank.csv"), filled);
    folder
        .run("attest ethanol blank.csv --blank new.csv")
        .refuses(&["judges nothing"]);
    folder.run("attest ethanol").refuses(&["no answer"]);
}

#[test]
fn a_blank_of_saturation_is_filled_once_it_has_its_pressures() {
    let folder = Folder::with_grid(&grid(
        "ethanol",
        "",
        "kind = 'saturation'; temperatures = 300",
    ));
    for _ in 0..2 {
        folder.run("attest my.toml --blank blank.csv").exits(0);
    }
    let filled = folder.text("blank.csv").replace("300,,", "300,0.0088,");
    folder.write("blank.csv", &filled);
    folder
        .run("attest my.toml --blank blank.csv")
        .refuses(&["not an empty blank"]);
}

/// Water boils at 100 °C on IPTS-68, by its definition, and at 99.974 °C on ITS-90.
#[test]
fn an_answered_temperature_is_converted_from_the_scale_of_1968() {
    let table = "kind = 'saturation'; pressures = '1 atm'; properties = ['sigma']";
    let folder = Folder::with_grid(&grid("water", "", table));
    for heads in ["p, kPa;t68, °C", "t68, °C;p, kPa"] {
        for (t, status) in [("100.000", 0), ("99.974", 1)] {
            let row = match heads.starts_with('p') {
                true => format!("101.325;{t}"),
                false => format!("{t};101.325"),
            };
            folder.write(
                "answer.csv",
                format!("{heads};phase;sigma, mN/m\n{row};saturated-liquid;58.9\n"),
            );
            folder
                .run("attest my.toml answer.csv --tolerance sigma=1 --tolerance 'T=0.005 K'")
                .exits(status);
        }
    }
}

#[test]
fn what_is_missing_repeated_or_no_number_fails() {
    for cell in ["NaN", "inf", "-inf", "1e999", "1.#INF", "#NUM!", "error 5"] {
        attest_with("rho", cell, "")
            .exits(1)
            .prints(&["304 conform; not a number: 1."]);
    }
    for cell in ["", "—"] {
        attest_with("rho", cell, "")
            .exits(1)
            .prints(&["304 conform; missing: 1."]);
    }
    attest("", |csv| csv.rows.truncate(3))
        .exits(1)
        .prints(&["25 conform; missing: 280."]);
    attest("", |csv| {
        csv.rows.push(csv.rows[row_at(csv, STATE)].clone())
    })
    .exits(1)
    .prints(&["repeated: 8."]);
    attest_with("T", "300.01", "")
        .exits(1)
        .prints(&["missing: 8.", "not judged: 8."]);
}

#[test]
fn a_wrong_phase_fails_and_an_absent_one_does_not() {
    for phase in [
        "gas",
        "supercritical",
        "saturated-liquid",
        "two-phase",
        "plasma",
        "0",
    ] {
        attest_with("phase", phase, "")
            .exits(1)
            .prints(&["305 conform; states with a wrong phase: 1."]);
    }
    for phase in ["", "жидкость"] {
        attest_with("phase", phase, "").exits(0);
    }
    attest_with("phase", "gas", "--ignore phase").exits(0);
    // Above the critical temperature, only a state below the critical pressure is a gas.
    attest("", |csv| {
        set(csv, row_at(csv, ("600", "0.1")), "phase", "gas")
    })
    .exits(0);
    attest("", |csv| {
        set(csv, row_at(csv, ("600", "50")), "phase", "gas")
    })
    .exits(1);
}

#[test]
fn the_allowance_is_the_sets_and_never_the_answers() {
    for cell in ["783.535", "783.5449999", "783.545"] {
        attest_with("rho", cell, "").exits(0);
    }
    for cell in ["783.5451", "783.5", "784", "7.8e2", "783.6 ± 1"] {
        attest_with("rho", cell, "")
            .exits(1)
            .prints(&["beyond the allowance: 1"]);
    }
    attest_with("rho", "783.5451", "")
        .prints(&["783.54 783.5451 0.0051 0.0050", "last digit: 1)."]);
}

#[test]
fn a_tolerance_takes_its_place_with_nothing_added() {
    attest_with("rho", "783.61", "--tolerance 0.01").exits(0);
    attest_with("rho", "783.62", "--tolerance 0.01").exits(1);
    attest_with("rho", "783.589", "--tolerance 'rho=0,00005 г/см3'").exits(0);
    attest_with("rho", "783.591", "--tolerance '0.05 kg/m3'").exits(1);
    attest("--tolerance nu=1", |_| {}).refuses(&["for no value of the set"]);
}

#[test]
fn uncertainties_count_only_when_asked_for() {
    for cell in ["0.21", ""] {
        attest_with("u_rho", cell, "").exits(0);
        attest_with("u_rho", cell, "--uncertainties")
            .exits(1)
            .prints(&["609 conform"]);
    }
}

#[test]
fn order_units_and_files_do_not_matter() {
    let folder = Folder::new();
    let mut csv = printed_answer(&folder);
    csv.rows.reverse();
    for row in 0..csv.rows.len() {
        let (celsius, grams) = (csv.number("T", row) - 273.15, csv.number("rho", row) / 1e3);
        set(&mut csv, row, "T", &format!("{celsius:.2}"));
        set(&mut csv, row, "rho", &grams.to_string());
    }
    let rest = csv.rows.split_off(11);
    let in_other_units = |csv: &Csv| {
        text(csv)
            .replace("T [K]", "t [°C]")
            .replace("kg/m3", "g/cm3")
    };
    folder.write("one.csv", in_other_units(&csv));
    csv.rows = rest;
    folder.write(
        "two.csv",
        in_other_units(&csv).replace(',', ";").replace('.', ","),
    );
    folder.run("attest ethanol two.csv one.csv").exits(0);
    folder.run("attest ethanol one.csv").exits(1);
}

#[test]
fn of_two_values_with_a_declared_difference_either_passes() {
    let folder = Folder::new();
    folder.write("printed.csv", text(&printed_answer(&folder)));
    folder
        .run("build ethanol-control --format csv,xlsx")
        .exits(0);
    for set in ["ethanol", "ethanol-control"] {
        for answer in [
            "printed.csv",
            "out/ethanol-control-1.csv out/ethanol-control-2.csv",
            "out/ethanol-control.xlsx",
        ] {
            folder
                .run(&format!("attest {set} {answer} --uncertainties"))
                .exits(0);
        }
    }
    // Between the printed 116229.79 and the computed 116229.72.
    attest("", |csv| {
        set(csv, row_at(csv, ("160", "0.1")), "mu", "116229.75")
    })
    .exits(1);
}

#[test]
fn another_origin_is_named_and_then_applied() {
    let control = fs::read_to_string(project("grids/ethanol-control.toml")).unwrap();
    let folder = Folder::with_grid(&format!("reference = 'nbp'\n{control}"));
    folder.run("build my.toml --format csv").exits(0);
    let answers = "out/my-1.csv out/my-2.csv";
    folder
        .run(&format!("attest ethanol {answers}"))
        .exits(1)
        .prints(&["allowance: 76", "use --reference nbp"]);
    folder
        .run(&format!("attest ethanol {answers} --reference nbp"))
        .exits(0);
    folder.run(&format!("attest my.toml {answers}")).exits(0);
}

#[test]
fn an_answer_that_names_another_substance_does_not_pass() {
    let folder = Folder::new();
    folder.write(
        "answer.csv",
        format!("Water\n{}", text(&printed_answer(&folder))),
    );
    folder
        .run("attest ethanol answer.csv")
        .exits(1)
        .prints(&["«Water» names another substance"]);
    folder
        .run("attest ethanol answer.csv --disregard Water")
        .exits(0);
}

#[test]
fn every_kind_of_table_is_met_by_its_own_csv() {
    let folder = Folder::new();
    let every_kind = format!("'{}'", project("golden/grids/every-kind.toml").display());
    let by_enthalpy = "kind = 'isobars'; pressures = 0.1; enthalpies = [100, 1500, 3000]; properties = ['rho', 's']";
    let two_states =
        "[[table]]\nkind = 'isobars'\npressures = 0.1\ndensities = 999.9\nproperties = ['h']";
    folder.write("my.toml", grid("water", "", by_enthalpy) + two_states);
    for (set, name) in [
        (&every_kind[..], "every-kind"),
        ("undecane-full", "undecane-full"),
        ("my.toml", "my"),
    ] {
        folder
            .run(&format!("build {set} --format csv -o {name}"))
            .exits(0);
        let files: Vec<String> = folder
            .names(name)
            .iter()
            .map(|file| format!("{name}/{file}"))
            .collect();
        folder
            .run(&format!("attest {set} {} --uncertainties", files.join(" ")))
            .exits(0);
        folder
            .run(&format!("attest {set} {}", files[1..].join(" ")))
            .exits(1);
    }
}

#[test]
fn a_grids_allowance_is_its_templates() {
    let table = "kind = 'isotherms'; temperatures = 300; pressures = 0.1; properties = ['rho']";
    let folder = Folder::with_grid(&grid("ethanol", "template = 'coarse.toml'", table));
    folder.write("answer.csv", "T, K;p, MPa;rho, kg/m3\n300;0.1;783.5\n");
    for (decimals, status) in [(1, 0), (2, 1)] {
        folder.write("coarse.toml", format!("[digits]\nrho = {decimals}"));
        folder.run("attest my.toml answer.csv").exits(status);
    }
}

/// Table 7 of IAPWS R6-95 gives p, and Table 4 of R12-08 gives μ, at a temperature and a density.
#[test]
fn a_state_may_be_asked_by_its_density() {
    let folder = Folder::new();
    folder.write(
        "answer.csv",
        "T, K;p, MPa;rho, kg/m3;mu, uPa s\n300;0.0992418352;996.556;\n298.15;;998;889.735100\n",
    );
    folder.write(
        "bare.csv",
        "T, K;rho, kg/m3;mu, uPa s\n298.15;1200;1437.649467\n",
    );
    let found = json(
        folder
            .run("attest water answer.csv bare.csv --json")
            .exits(1),
    );
    assert_eq!(
        (
            &found["outcomes"]["conforms"],
            &found["outcomes"]["differs"]
        ),
        (&3.into(), &0.into())
    );
}

#[test]
fn a_set_too_large_or_empty_is_refused() {
    let axes = "temperatures = { from = 300, to = 600, count = 300 }; pressures = { from = 1, to = 50, count = 300 }";
    let folder = Folder::with_grid(&grid("ethanol", "", &format!("kind = 'isobars'; {axes}")));
    folder
        .run("attest my.toml --blank b.csv")
        .refuses(&["720000", "500000"]);
    folder.write("my.toml", grid("ethanol", "", "kind = 'constants'"));
    folder
        .run("attest my.toml --blank b.csv")
        .refuses(&["no values to ask for"]);
    folder
        .run("attest water --blank b.csv --uncertainties")
        .refuses(&["no uncertainties"]);
    assert_eq!(folder.names(""), ["my.toml"]);
}

#[test]
fn a_job_gets_standard_input_json_and_junit() {
    let folder = Folder::new();
    let mut csv = printed_answer(&folder);
    assert_eq!(
        piped(&folder, "attest ethanol -", text(&csv).as_bytes()),
        Some(0)
    );
    let row = row_at(&csv, STATE);
    set(&mut csv, row, "rho", "783.56");
    assert_eq!(
        piped(
            &folder,
            "attest ethanol - --junit r.xml",
            text(&csv).as_bytes()
        ),
        Some(1)
    );
    assert_holds(
        &folder.text("r.xml"),
        &[
            r#"tests="305" failures="1""#,
            r#"name="rho at T [K] = 300, p [MPa] = 0.1"><failure message="differs: 783.56;"#,
        ],
    );
    folder.write("answer.csv", text(&csv));
    let found = json(folder.run("attest ethanol answer.csv --json").exits(1));
    assert_eq!(
        (&found["result"], &found["judged"]),
        (&"disagrees".into(), &305.into())
    );
    let failure = &found["disagreements"][0];
    assert_eq!(
        [
            &failure["given"],
            &failure["reference"],
            &failure["allowed"]
        ],
        [783.56, 783.54, 0.005]
    );
    let ledger = &found["answers"][0]["ledger"];
    let counted = ["judged", "inputs", "uncertainties"].map(|key| ledger[key].as_u64().unwrap());
    assert_eq!((counted, &ledger["numbers"]), ([305, 58, 305], &668.into()));
    assert_eq!(piped(&folder, "attest ethanol -", b"no table"), Some(2));
}

#[test]
fn verify_fits_a_job_too() {
    let folder = Folder::new();
    let found = json(folder.run("verify ethanol --json --junit r.xml").exits(0));
    assert_eq!(
        (&found["result"], &found["fluids"][0]["equal"]),
        (&"agrees".into(), &606.into())
    );
    assert_holds(&folder.text("r.xml"), &[r#"tests="618" failures="0""#]);
    let water = fs::read_to_string(project("fluids/water.toml")).unwrap();
    assert_eq!(piped(&folder, "verify -", water.as_bytes()), Some(0));
    let spoiled = water.replace("889.735100", "889.735200");
    assert_eq!(
        piped(&folder, "verify - --junit r.xml", spoiled.as_bytes()),
        Some(1)
    );
    assert_holds(
        &folder.text("r.xml"),
        &[r#"failures="1""#, "published 889.7352"],
    );
}

#[test]
fn identify_gives_the_checksums_that_records_carry_and_tables_do_not() {
    let folder = Folder::new();
    let [executable, ethanol] = [PROGRAM.into(), project("fluids/ethanol.toml")]
        .map(|path| sha256(&fs::read(path).unwrap()));
    folder.run("identify").exits(0).prints(&[
        "thermotab",
        env!("CARGO_PKG_VERSION"),
        &executable,
        &format!("ethanol {ethanol}"),
    ]);
    let identity = json(folder.run("identify --json").exits(0));
    assert_eq!(
        (
            &identity["sha256"],
            identity["fluids"].as_array().unwrap().len()
        ),
        (&executable.as_str().into(), 31)
    );

    folder.write("answer.csv", text(&printed_answer(&folder)));
    folder.write("tested.dll", "any bytes");
    for command in [
        "attest ethanol answer.csv --program 'Расчет 2.1' --program-file tested.dll",
        "check answer.csv --fluid ethanol --limit rho=1",
        "point ethanol -T 300 -p 0.1",
        "verify ethanol",
    ] {
        folder.run(&format!("{command} --report r.pdf")).exits(0);
        let pages = pdf_pages(&folder.bytes("r.pdf"));
        assert_holds(&pages[0], &[&executable, &ethanol]);
        assert_holds(
            pages.last().unwrap(),
            &["Исполнитель", "Проверил", "подпись"],
        );
        for code in ["rho", "lambda", "--", "Знаки,%", "8.654", "8.883"] {
            assert!(
                !pages.concat().contains(code),
                "{code} in the record of {command}"
            );
        }
        if command.starts_with("attest") {
            assert_holds(
                &pages[0],
                &["Расчет2.1", &sha256(b"any bytes"), "программасоответствует"],
            );
        }
    }
    folder
        .run("build ethanol-control --format pdf,json")
        .exits(0);
    assert!(
        !(pdf_pages(&folder.bytes("out/ethanol-control.pdf")).concat()
            + &folder.text("out/ethanol-control.json"))
            .contains(&executable)
    );
}

#[test]
fn the_record_names_each_failure_before_its_annex() {
    let folder = Folder::new();
    let mut csv = printed_answer(&folder);
    let row = row_at(&csv, STATE);
    set(&mut csv, row, "rho", "783.54500003");
    set(&mut csv, row, "w", "nan");
    folder.write("answer.csv", text(&csv));
    folder
        .run("attest ethanol answer.csv --report r.pdf")
        .exits(1);
    let whole = pdf_pages(&folder.bytes("r.pdf")).concat();
    let (results, _) = whole.split_once("Приложение.").unwrap();
    assert_holds(
        results,
        &[
            "программанесоответствует",
            "783,54783,545000030,00500003*0,00500000",
            "нечисло",
        ],
    );
    assert_pdf_holds(
        &folder.bytes("r.pdf"),
        &["Правило принятия решения", "Как использованы числа"],
    );
}

#[test]
fn two_tolerances_of_one_property_are_refused() {
    attest("--tolerance rho=0.001 --tolerance rho=1", |_| {}).refuses(&["bound the same values"]);
}

#[test]
fn a_fortran_programs_number_is_read() {
    attest_with("rho", "7.8354D+02", "").exits(0);
    attest_with("rho", "7.8355D+02", "").exits(1);
}

#[test]
fn the_uncertainty_of_a_vapour_fraction_is_read_back() {
    let folder = Folder::new();
    let table = "kind = \"isochores\"\ndensities = 400\ntemperatures = 110\nproperties = [\"x\"]";
    folder.write(
        "wet.toml",
        format!("fluid = \"nitrogen\"\n[[table]]\n{table}\n"),
    );
    folder.run("build wet.toml --format csv").exits(0);
    folder
        .run("attest wet.toml out/wet-1.csv --uncertainties")
        .exits(0);
}
