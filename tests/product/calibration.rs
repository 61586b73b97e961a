//! Calibration in `check`. By IAPWS-95, water at 20 °C and 101.325 kPa has ρ = 998.2072 kg/m³, which falls
//! by 0.206 kg/m³ with each kelvin.

use std::fs;

use serde_json::Value;

use crate::folder::{Folder, Run, assert_holds, project};
use crate::outputs::{assert_close, assert_pdf_holds, pdf_pages};

fn with_case(name: &str) -> Folder {
    let folder = Folder::new();
    folder.write(
        "data.csv",
        fs::read(project("tests/data/cases/protocols").join(name)).unwrap(),
    );
    folder
}

fn case(name: &str, flags: &str) -> Run {
    with_case(name).run(&format!("check data.csv {flags}"))
}

/// One density of water at 20 °C, with more heads and their cells.
fn water(density: &str, (heads, cells): (&str, &str), flags: &str) -> Run {
    let folder = Folder::new();
    folder.write(
        "data.csv",
        format!("t, °C;p, кПа;Плотность, кг/м³;{heads}\n20;101,325;{density};{cells}\n"),
    );
    folder.run(&format!("check data.csv --fluid water {flags}"))
}

fn json(run: Run) -> Value {
    serde_json::from_str(&run.output).unwrap()
}

fn failing_cells(run: Run) -> Vec<Value> {
    let found = json(run.exits(1));
    assert_eq!(found["complete"], true);
    found["disagreements"]
        .as_array()
        .unwrap()
        .iter()
        .map(|one| one["cell"].clone())
        .collect()
}

#[test]
fn a_limit_gets_no_half_digit_and_no_uncertainty() {
    case("limit.csv", "--fluid water --tolerance rho=0.005").exits(0);
    case("limit.csv", "--fluid water --limit rho=0.005")
        .exits(1)
        .prints(&["0.0093 0.0050"]);
    water(
        "998,26",
        ("U, кг/м³;U(t), °C", "1;1"),
        "--limit '0,05 кг/м3'",
    )
    .exits(1);
    water("998,25", ("", ""), "--limit 'rho=±0.00005 g/cm3'").exits(0);
}

#[test]
fn only_the_fourth_point_of_the_journal_fails() {
    assert_eq!(
        failing_cells(case("density-journal.csv", "--fluid water --json")),
        ["F5"]
    );
    let by_flag = "--fluid water --json --ignore Предел --limit 'rho=0.00005 г/см3'";
    assert_eq!(failing_cells(case("density-journal.csv", by_flag)), ["F5"]);
}

#[test]
fn a_column_of_limits_is_known_by_many_heads() {
    for column in [
        ("Предел допускаемой погрешности", "0,05 кг/м3"),
        ("Предел допускаемой погрешности, ± %", "0,005"),
        ("Пределы допускаемой абсолютной погрешности", "±0,05"),
        ("Предел допускаемой относительной погрешности", "0,005"),
        ("Допуск, г/см³", "0,00005"),
        ("Δдоп, кг/м³", "0,05"),
        ("MPE, kg/m3", "0,05"),
        ("Погрешность, кг/м³, не более", "0,05"),
        ("Погрешность не более, кг/м³", "0,05"),
        ("Нормируемая погрешность, кг/м³", "0,05"),
        ("Погрешность по паспорту, кг/м³", "0,05"),
        ("Погрешность, кг/м³;Limit, %", "0,1;0,005"),
    ] {
        water("998,25", column, "--strict")
            .exits(0)
            .prints(&["within the limit"]);
        water("998,26", column, "")
            .exits(1)
            .prints(&["past the limit"]);
    }
    water("998,26", ("X", "0,05"), "--column 4=limit:kg/m3")
        .exits(1)
        .prints(&["past the limit"]);
}

#[test]
fn a_limit_that_cannot_be_applied_is_never_passed_over() {
    let head = "Предел допускаемой погрешности";
    for (unit, cell) in [
        ("", "0,05"),
        (", кг/м³", ""),
        (", кг/м³", "-0,05"),
        (", кг/м³", "0"),
        (", кг/м³", "999"),
    ] {
        water("998,207", (&format!("{head}{unit}"), cell), "")
            .exits(2)
            .prints(&["no value could be judged", "limit of error is missing"]);
    }
    for ending in [" эталона, %", ", мПа·с", " приведенной, %"] {
        water("998,207", (&format!("{head}{ending}"), "1"), "--strict")
            .exits(1)
            .prints(&["incomplete", "was not applied"]);
    }
    water("998,207", ("", ""), "--limit mu=1").refuses(&["for no column"]);
    for limit in ["0", "101", "'rho=1 K'", "'0.05 parsecs'"] {
        water("998,207", ("", ""), &format!("--limit {limit}")).refuses(&["not a limit"]);
    }
    let folder = Folder::new();
    folder.write(
        "data.csv",
        format!("{head}: 0,05 кг/м³\nt, °C;p, кПа;ρ, кг/м³\n20;101,325;998,207\n"),
    );
    folder
        .run("check data.csv --fluid water")
        .prints(&["in the text «Предел", "was not applied"]);
}

#[test]
fn of_several_bounds_the_least_holds() {
    let wide = ("Допуск, кг/м³", "0,5");
    water("998,26", wide, "").exits(0);
    for flag in ["--limit 0.005", "--tolerance 0.001", "--digits"] {
        water("998,26", wide, flag).exits(1);
    }
    water("998,26", ("Допуск, кг/м³", "0,05"), "--limit 1").exits(1);
}

#[test]
fn two_limits_of_the_same_values_are_refused() {
    let plain = ("", "");
    for flags in [
        "--limit 0.001 --limit 1",
        "--limit rho=0.001 --limit '1 kg/m3'",
    ] {
        water("998,3", plain, flags).refuses(&["bound the same values"]);
    }
    for flags in [
        "--limit '0.01 kg/m3' --limit 1",
        "--limit 1 --limit rho=0.001",
    ] {
        water("998,3", plain, flags).exits(1);
    }
    water("998,3", plain, "--tolerance rho=0.001 --tolerance rho=1")
        .exits(0)
        .prints(&["holds in place of `rho=0.001`"]);
}

#[test]
fn a_point_with_no_reading_leaves_the_calibration_incomplete() {
    let check = |heads: &str, first: &str, second: &str, flags: &str| {
        let folder = Folder::new();
        folder.write(
            "data.csv",
            format!("t, °C;p, кПа;{heads}\n20;101,325;{first}\n25;101,325;{second}\n"),
        );
        folder.run(&format!("check data.csv --fluid water --strict {flags}"))
    };
    for reading in ["NaN", "отказ", "—", ""] {
        check(
            "ρ, кг/м³;Допуск, кг/м³",
            "998,21;0,05",
            &format!("{reading};0,05"),
            "",
        )
        .exits(1)
        .prints(&[
            "incomplete",
            "no reading of rho: 1; the first is at T = 25 °C",
        ]);
        check("ρ, кг/м³", "998,21", reading, "--limit 0.01").exits(1);
        check("ρ, кг/м³", "998,207", reading, "").exits(0);
    }
    check("ρ, кг/м³;μ, мПа·с", "998,21;", "997,05;", "--limit 1").exits(1);
    check(
        "ρ1, кг/м³;ρ2, кг/м³",
        "998,21;998,21",
        "997,05;",
        "--limit 1",
    )
    .exits(0);
}

#[test]
fn a_column_of_reference_values_is_not_passed_for_the_instrument() {
    let reference = ("Плотность по ГСССД, кг/м³", "998,207");
    water("998,22", reference, "--limit 0.01 --strict")
        .exits(1)
        .prints(&["incomplete", "names reference values"]);
    water("998,22", reference, "--limit 0.01 --strict --ignore 4").exits(0);
}

#[test]
fn the_unit_tells_what_a_reading_is_of() {
    for head in [
        "Показание прибора",
        "Измеренное значение",
        "Результат измерения",
        "Reading",
    ] {
        let run = water(
            "998,21",
            (&format!("{head}, кг/м³"), "998,30"),
            "--limit 0.005 --json",
        );
        assert_eq!(failing_cells(run), ["D2"], "{head}");
    }
    // A kinematic viscosity and a thermal diffusivity have the same unit.
    water(
        "998,21",
        ("Показание прибора, мм²/с", "1,003"),
        "--limit 1 --strict",
    )
    .exits(1)
    .prints(&["incomplete"]);
}

#[test]
fn an_uncertainty_is_converted_to_the_usual_coverage() {
    let own = |head: &str| {
        let found = json(water("998,25", (head, "0,06"), "--limit 1 --json"));
        found["points"][0]["own_uncertainty"].as_f64()
    };
    for (head, expanded) in [
        ("U, кг/м³ (k=2, P=0,95)", 0.06),
        ("U (P = 95 %), кг/м³", 0.06),
        ("U, кг/м³, k = 2", 0.06),
        ("U, кг/м³ (k=3)", 0.04),
        ("u(ρ), кг/м³ (k = 1)", 0.12),
        ("Стандартная неопределенность, кг/м³", 0.12),
        ("Неопределенность стандартная, кг/м³", 0.12),
        ("Combined standard uncertainty, kg/m3", 0.12),
        ("Неопределенность стандартного образца, кг/м³", 0.06),
        ("Неопределенность по стандартной методике, кг/м³", 0.06),
        ("Uncertainty of the standard, kg/m3", 0.06),
        ("U, кг/м³ (P = 95,45 %)", 0.06),
    ] {
        assert_close(own(head).expect(head), expanded, 1e-12);
    }
    assert_eq!(own("U, кг/м³ (P = 0,99)"), None);
    water("998,25", ("u(t), °C", "0,05"), "--limit 1")
        .prints(&["taken for an expanded uncertainty"]);
}

#[test]
fn the_strength_of_a_spirit_is_no_coverage() {
    let folder = Folder::new();
    folder.write(
        "data.csv",
        "t, °C;p, кПа;ρ (95,5 %), кг/м³\n20;101,325;789,4\n",
    );
    folder
        .run("check data.csv --fluid ethanol --strict")
        .prints(&["incomplete"]);
}

#[test]
fn a_limit_in_a_remark_withholds_the_pass() {
    water("998,207", ("Примечание", "допуск ±0,001"), "--strict")
        .exits(1)
        .prints(&["incomplete", "in the text «допуск", "was not applied"]);
}

/// The reading is 0.0028 kg/m³ too high: within the rounding of its column, and past the limit.
#[test]
fn a_limit_in_a_title_or_a_footnote_withholds_the_pass_until_it_is_given_or_disregarded() {
    let limit = "Предел допускаемой погрешности 0,001 кг/м³\n";
    let table = "t, °C;p, кПа;Плотность, кг/м³\n20;101,325;998,21\n";
    for text in [[limit, table], [table, limit]] {
        let folder = Folder::new();
        folder.write("data.csv", text.concat());
        let check = |flags| folder.run(&format!("check data.csv --fluid water --strict {flags}"));
        check("")
            .exits(1)
            .prints(&["incomplete", "was not applied"]);
        check("--limit '0.001 kg/m3'")
            .exits(1)
            .prints(&["past the limit"]);
        check("--disregard Предел").exits(0);
    }
}

#[test]
fn a_title_with_the_uncertainty_of_t_states_no_temperature() {
    let folder = Folder::new();
    folder.write(
        "data.csv",
        "U(t) = 0,5 °C\nt, °C;p, кПа;ρ, кг/м³\n20;101,325;998,207\n",
    );
    folder.run("check data.csv --fluid water --strict").exits(0);
}

#[test]
fn each_limit_bounds_its_own_property() {
    let columns = |density_limit| format!("{density_limit};1,012;2");
    let heads = "Допуск, %;Вязкость, мПа·с;Допуск, %";
    water("998,26", (heads, &columns("0,01")), "--strict").exits(0);
    assert_eq!(
        failing_cells(water("998,26", (heads, &columns("0,005")), "--json")),
        ["C2"]
    );
}

#[test]
fn a_rows_own_thermometer_enters_its_budget() {
    case("thermometer-column.csv", "--fluid water --strict").exits(0);
    let folder = Folder::new();
    folder.write("data.csv", "t, °C;p, кПа;U(t), °C;ρ, кг/м³\n20;101,325;0,5;998,26\n20;101,325;0,05;998,26\n20;101,325;;998,26\n");
    assert_eq!(
        failing_cells(folder.run("check data.csv --fluid water --json")),
        ["D3", "D4"]
    );
    assert_eq!(
        failing_cells(folder.run("check data.csv --fluid water --json --u-temperature 1")),
        ["D3"]
    );
    folder
        .run("check data.csv --fluid water")
        .prints(&["only in some rows", "without it: 1"]);
    let points =
        json(folder.run("check data.csv --fluid water --json --limit 1"))["points"].clone();
    assert_close(
        points[0]["uncertainty"].as_f64().unwrap(),
        0.5 * 0.206,
        0.02,
    );
    assert_close(
        points[1]["uncertainty"].as_f64().unwrap(),
        0.05 * 0.206,
        0.02,
    );
    // The compressibility of water is 0.459 per GPa.
    water("998,26", ("U(p), кПа", "150"), "").exits(0);
    water("998,26", ("U(p), кПа", "50"), "").exits(1);
}

#[test]
fn a_doubtful_error_of_t_earns_nothing_and_is_named() {
    for head in ["Δt, °C", "Предел допускаемой погрешности термометра, °C"]
    {
        water("998,26", (head, "0,5"), "")
            .exits(1)
            .prints(&["not in the budget", "--column 4=u_T:degC"]);
    }
    water("800", ("U(t), °C", "1000"), "").exits(1);
}

#[test]
fn a_point_has_its_error_its_uncertainty_and_its_normalised_error() {
    let found = json(
        water(
            "998,25",
            ("U, кг/м³;U(t), °C", "0,03;0,2"),
            "--limit 0.01 --json",
        )
        .exits(0),
    );
    let figure = |key: &str| found["points"][0][key].as_f64().unwrap();
    assert_close(figure("error"), 998.25 - 998.2072, 0.01);
    assert_close(figure("en"), 0.0428 / 0.03_f64.hypot(0.2 * 0.206), 0.02);
    let cells = failing_cells(case("toluene-viscosity.csv", "--fluid toluene --json"));
    assert_eq!(cells, ["C4"]);
}

#[test]
fn a_reference_over_a_third_of_the_limit_is_warned_of() {
    // U is 0.0206 kg/m³.
    let run = |limit: &str| {
        water(
            "998,21",
            ("U(t), °C", "0,1"),
            &format!("--limit '{limit} kg/m3'"),
        )
        .exits(0)
    };
    run("0.06").prints(&["over a third of the limit"]);
    assert!(!run("0.063").output.contains("third"));
    water("998,21", ("h, кДж/кг", "84"), "--limit 'h=1 kJ/kg'").prints(&["no known uncertainty"]);
}

#[test]
fn a_tolerance_takes_a_unit_too() {
    water("998,26", ("", ""), "--tolerance 'rho=0.05 kg/m3'").exits(0);
    water("998,27", ("", ""), "--tolerance '0,00005 г/см3'").exits(1);
    water("998,207", ("", ""), "--tolerance '1 m/s'")
        .prints(&["tolerance `1 m/s` was not applied"]);
}

#[test]
fn the_standards_printed_digits_pass_where_a_difference_is_declared() {
    case("control-160K.csv", "--fluid ethanol --digits --strict")
        .exits(0)
        .prints(&["published value"]);
    let folder = Folder::new();
    for (viscosity, status) in [("116229,72", 0), ("116229,75", 1), ("116229,80", 1)] {
        folder.write(
            "data.csv",
            format!("t, °C;p, бар;μ, мкПа·с\n-113,15;1;{viscosity}\n"),
        );
        folder
            .run("check data.csv --fluid ethanol --digits")
            .exits(status);
    }
}

#[test]
fn a_solution_is_not_passed_as_the_pure_substance() {
    case("spirit.csv", "--fluid ethanol")
        .exits(2)
        .prints(&["speaks of a solution"]);
}

#[test]
fn the_uncertainty_of_cp_is_no_viscosity() {
    for head in ["u_cp [%]", "U(cp), %", "δ cp, %"] {
        water("998,207", (&format!("cp, кДж/(кг·К);{head}"), "4,20;1"), "")
            .exits(0)
            .says(&["is u_cp in %"]);
    }
}

#[test]
fn the_record_begins_with_the_verdict_and_the_instrument() {
    let folder = with_case("density-journal.csv");
    let fields =
        "--field 'прибор=Плотномер *A_{1}*' --field serial=81234 --field 'Заказчик=ООО «Ромашка»'";
    folder
        .run(&format!(
            "check data.csv --fluid water {fields} --report r.pdf"
        ))
        .exits(1);
    let pages = pdf_pages(&folder.bytes("r.pdf"));
    assert_holds(
        &pages[0],
        &[
            "Протоколкалибровки",
            "средствоизмеренийнесоответствует",
            "Средствоизмерений:Плотномер*A_{1}*",
            "Заводскойномер:81234",
            "Заказчик:ООО«Ромашка»",
        ],
    );
    assert_holds(
        &pages[0],
        &[
            "Правилопринятиярешения",
            "0,997110,99704590,00006410,00005000,0000028несоответствует",
        ],
    );
    assert!(!pages[0].contains("Какиспользованы"));
    assert_pdf_holds(
        &folder.bytes("r.pdf"),
        &["Измеренное значение", "Опорное значение", "Приложение."],
    );
    folder
        .run("check data.csv --fluid water --field serial")
        .refuses(&["not a name and a text"]);
    folder
        .run(&format!(
            "check data.csv --fluid water --field a={}",
            "я".repeat(1500)
        ))
        .refuses(&["first page"]);
}

#[test]
fn a_narrow_miss_is_printed_with_the_digits_that_show_it() {
    let run = water("998,2572", ("", ""), "--limit '0.05 kg/m3'").exits(1);
    let row = run
        .output
        .lines()
        .find(|line| line.ends_with("C2"))
        .unwrap();
    let figures: Vec<f64> = row
        .split_whitespace()
        .filter_map(|word| word.parse().ok())
        .collect();
    let [.., measured, reference, error, limit, _] = figures[..] else {
        panic!("{row}")
    };
    assert!(error > limit && measured - reference > limit, "{row}");
}

#[test]
fn a_point_writes_its_budget_as_a_record() {
    let folder = Folder::new();
    folder.run("point water -T 20C -p 1atm --properties rho --u-temperature 0.05 --number 3 --report r.pdf").exits(0);
    assert_pdf_holds(
        &folder.bytes("r.pdf"),
        &[
            "№ 3",
            "Бюджет расширенной неопределенности",
            "−0,206 0,0103",
        ],
    );
    folder
        .run("point water -T 20C -p 1atm --report r.pdf")
        .exits(0);
    assert_pdf_holds(&folder.bytes("r.pdf"), &["считаются точными"]);
}
