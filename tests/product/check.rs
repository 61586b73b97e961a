//! `thermotab check`. By Table В.1, ethanol at 300 K and 0.1 MPa has ρ = 783.54 kg/m³ ± 0.20 %.

use std::io::{Cursor, Write};

use rust_xlsxwriter::{Format, Workbook};

use crate::folder::{Folder, Run, grid, project};
use crate::outputs::{assert_pdf_holds, part};

fn check(table: &str, flags: &str) -> Run {
    let folder = Folder::new();
    folder.write("data.csv", table);
    folder.run(&format!("check data.csv {flags}"))
}

fn densities(rows: &str, flags: &str) -> Run {
    let rows: String = rows
        .split(' ')
        .map(|row| format!("300;0.1;{row}\n"))
        .collect();
    check(
        &format!("T, K;p, MPa;rho, kg/m3;u_rho, %\n{rows}"),
        &format!("--fluid ethanol {flags}"),
    )
}

#[test]
fn a_value_may_deviate_by_the_standards_uncertainty() {
    densities("785.09 781.99", "")
        .exits(0)
        .prints(&["every value judged agrees (2)"]);
    densities("783.54 785.13", "")
        .exits(1)
        .prints(&["3 300 0.1 785.13", "1 of 2 values judged disagree"]);
}

#[test]
fn the_digits_given_and_the_users_uncertainty_widen_what_is_allowed() {
    densities("782 785.7;0.2", "").exits(0);
    densities("7.8e2", "").exits(0);
    densities("781.60 785.9;0.2", "")
        .exits(1)
        .prints(&["2 of 2"]);
}

#[test]
fn digits_asks_for_the_last_digit() {
    for rounded in ["783.54", "783.5", "784"] {
        densities(rounded, "--digits").exits(0);
    }
    densities("783.55 783.540;5", "--digits")
        .exits(1)
        .prints(&["2 of 2"]);
}

#[test]
fn the_summary_gives_bias_mean_and_largest_deviation() {
    // +0.1 % and −0.3 %.
    densities("784.3236 781.1894", "")
        .exits(1)
        .prints(&["ρ 2 1 0 -0.100 0.200 -0.300 %"]);
}

#[test]
fn what_cannot_be_judged_is_listed_with_its_reason() {
    let table = "T, K;p, MPa;rho, kg/m3;h, kJ/kg\n300;0.1;735.07;530\n800;1;100;\n—;1;700;\n";
    let reasons = [
        "outside the range 1 «rho, kg/m3»: C3",
        "T or p is missing 1 «rho, kg/m3»: C4",
        "no uncertainty is stated 1 «h, kJ/kg»: D2",
    ];
    check(table, "--fluid undecane").exits(0).prints(&reasons);
    check("T, K;p, MPa;rho, kg/m3\n25;1;785\n", "--fluid ethanol")
        .refuses(&["no value could be judged"]);
}

#[test]
fn a_row_that_starts_with_an_error_of_a_formula_is_no_comment() {
    for error in [
        "#DIV/0!",
        "#NAME?",
        "#N/A",
        "#ДЕЛ/0!",
        "#ЗНАЧ!",
        "#Н/Д",
        "#####",
    ] {
        let table = format!("T, K;p, MPa;rho, kg/m3\n300;0.1;783.54\n{error};0.1;700\n");
        check(&table, "--fluid ethanol").prints(&["T or p is missing 1", "not judged: 1"]);
        let table = format!("rho, kg/m3;w, m/s;T, K;p, MPa\n{error};900;300;0.1\n");
        check(&table, "--fluid ethanol").exits(1);
    }
}

#[test]
fn one_pressure_may_serve_for_all_rows() {
    let table = "t, °C;ρ, кг/м³\n26,85;783,54\n";
    check(table, "--fluid ethanol").refuses(&["no column of pressure", "--pressure"]);
    check(table, "--fluid ethanol --digits -p '1 бар'")
        .exits(0)
        .says(&["p is 1 bar in every row"]);
    check(table, "--fluid ethanol --digits -p 1MPa").exits(1);
    check(table, "--fluid ethanol -p 99,8").refuses(&["has no unit"]);
    densities("783.54", "-p 1atm").refuses(&["both by a flag and by `p, MPa`"]);
}

#[test]
fn a_value_reduced_to_a_temperature_is_not_judged_at_that_of_its_row() {
    let table = "t, °C;Плотность при 26,85 °С, кг/м3\n20;783,54\n";
    check(table, "--fluid ethanol -p 1bar --digits").exits(0);
    let table = "t, °C;Приведенная плотность, кг/м3\n20;783,54\n";
    check(table, "--fluid ethanol -p 1bar")
        .exits(2)
        .prints(&["NOT JUDGED"]);
    check(table, "--fluid ethanol -p 1bar").refuses(&["a temperature of its own"]);
    check(
        table,
        "--fluid ethanol -p 1bar -T 26,85C --ignore 1 --digits",
    )
    .exits(0);
}

#[test]
fn a_phase_other_than_the_computed_one_is_pointed_out() {
    let table = "T, K;p, atm;rho, kg/m3;phase\n355;1.000;733.0;liquid\n";
    check(table, "--fluid ethanol")
        .exits(1)
        .prints(&["another phase than the computed one: 1"]);
}

#[test]
fn our_own_csv_passes_up_to_the_critical_point() {
    let table = "kind = 'saturation'; pressures = { from = 62.6, to = 62.679, count = 400 }";
    let folder = Folder::with_grid(&grid(
        "ethanol",
        "units = { temperature = 'C', pressure = 'bar' }",
        table,
    ));
    folder.csv();
    folder
        .run("check out/my-1.csv --fluid ethanol --digits")
        .exits(0);
}

#[test]
fn every_repeat_is_checked() {
    let table = "T, K;p, MPa;Плотность, кг/м3;;;Плотность воды, кг/м3\n;;1;2;среднее\n300;0,1;783,5;786,1;784,8;996,6\n";
    let summary = [
        "«Плотность, кг/м3, 1» 1 0 0",
        "«Плотность, кг/м3, 2» 1 1 0",
        "1 of 3 values",
    ];
    check(table, "--fluid ethanol --ignore воды")
        .exits(1)
        .prints(&summary);
}

#[test]
fn a_deviation_does_not_pass_for_an_uncertainty_unnoticed() {
    let table = |head, value| {
        check(
            &format!("T, K;p, MPa;ρ, кг/м3;{head}, кг/м3\n300;0,1;793,5;{value}\n"),
            "--fluid ethanol",
        )
    };
    table("Δ", "9,96")
        .exits(1)
        .says(&["«Δ, кг/м3» is not used"]);
    table("Δρ", "-9,96")
        .exits(1)
        .prints(&["deviations, not uncertainties"]);
    table("Δρ", "9,96").exits(1);
    table("Δρ", "12,0")
        .exits(0)
        .prints(&["agree only by the table's own uncertainty: 1"]);
}

#[test]
fn conditions_merged_over_rows_hold_for_each() {
    let mut workbook = Workbook::new();
    let sheet = workbook
        .add_worksheet()
        .write_row(0, 0, ["T, K", "p, MPa", "rho, kg/m3"])
        .unwrap();
    for (column, value) in [(0, 300.0), (1, 0.1)] {
        sheet
            .merge_range(1, column, 2, column, "", &Format::new())
            .unwrap()
            .write(1, column, value)
            .unwrap();
    }
    sheet.write_column(1, 2, [783.5, 793.5, 700.0]).unwrap();
    let folder = Folder::new();
    folder.write("data.xlsx", workbook.save_to_buffer().unwrap());
    folder
        .run("check data.xlsx --fluid ethanol")
        .exits(1)
        .prints(&["3 300 0.1 793.5", "4 300 0.1 700.0", "2 of 3"]);
}

#[test]
fn the_standards_own_saturation_table_passes_as_retyped() {
    let table = "Т, К;ps, МПа;ρ′, кг/м³\n200,00;0,11017·10⁻⁵;869,47\n";
    check(table, "--fluid ethanol --digits")
        .exits(0)
        .prints(&["agrees (2)"]);
    check(&table.replace("017", "018"), "--fluid ethanol --digits").exits(1);
}

#[test]
fn our_own_csv_and_plain_workbook_pass() {
    let folder = Folder::new();
    let every_kind = project("golden/grids/every-kind.toml");
    let build = format!(
        "build ethanol-full undecane-full '{}' --template plain --format csv,xlsx",
        every_kind.display()
    );
    folder.run(&build).exits(0);
    let files = folder.names("out");
    assert_eq!(files.len(), 15);
    for file in files {
        let fluid = if file.starts_with("undecane") {
            "undecane"
        } else {
            "ethanol"
        };
        let reference = if file.starts_with("every") {
            "nbp"
        } else {
            "standard"
        };
        for criterion in ["", "--digits"] {
            folder
                .run(&format!(
                    "check out/{file} --fluid {fluid} --reference {reference} {criterion}"
                ))
                .exits(0);
        }
    }
    folder
        .run("check out/ethanol-full-1.csv --fluid ethanol")
        .prints(&["not judged: 0."]);
    folder
        .run("check out/ethanol-full.xlsx --fluid undecane")
        .exits(1);
}

/// The workbook as a program that calculates no formulas saves it.
fn without_results(workbook: &[u8]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for name in zip::ZipArchive::new(Cursor::new(workbook))
        .unwrap()
        .file_names()
    {
        archive
            .start_file(name, zip::write::SimpleFileOptions::default())
            .unwrap();
        archive
            .write_all(
                part(workbook, name)
                    .replace("</f><v>0</v>", "</f><v/>")
                    .as_bytes(),
            )
            .unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn a_workbook_is_read_as_excel_shows_it() {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().write(0, 0, "Протокол").unwrap();
    let sheet = workbook.add_worksheet().set_name("Опыт").unwrap();
    sheet
        .write(0, 1, "Плотность этанола")
        .unwrap()
        .write_row(2, 1, ["Плотность, г/см³", "", "Р, МПа", "Т, К"])
        .unwrap();
    sheet
        .write(4, 1, "0,78354")
        .unwrap()
        .write_row(4, 3, [0.1, 300.0])
        .unwrap();
    // Shown as 0.78350, which is not the standard's 0.78354.
    sheet
        .write_with_format(5, 1, 0.7835, &Format::new().set_num_format("0.00000"))
        .unwrap();
    sheet.write_row(5, 3, [0.1, 300.0]).unwrap();
    let folder = Folder::with_grid(&grid("ethanol", "", "kind = 'points'; file = 'data.xlsx'"));
    folder.write("data.xlsx", workbook.save_to_buffer().unwrap());
    let run = folder
        .run("check data.xlsx --fluid ethanol --digits")
        .exits(1)
        .prints(&["6 300 0.1 0.78350", "1 of 2"]);
    run.says(&["data.xlsx [Опыт]: column 2 «Плотность, г/см³» is rho in g/cm3"]);
    assert_eq!(folder.csv().column("T"), ["300", "300"]);

    workbook
        .worksheet_from_index(1)
        .unwrap()
        .write_formula(4, 1, "=0.7+0.08")
        .unwrap();
    folder.write(
        "data.xlsx",
        without_results(&workbook.save_to_buffer().unwrap()),
    );
    folder
        .run("check data.xlsx --fluid ethanol")
        .refuses(&["[Опыт]:5", "never calculated"]);

    folder.write("data.xlsx", &folder.bytes("data.xlsx")[..900]);
    folder
        .run("check data.xlsx --fluid ethanol")
        .refuses(&["not a readable XLSX"]);
}

#[test]
fn a_report_has_a_chart_of_the_deviations() {
    let folder = Folder::new();
    folder.write(
        "data.csv",
        std::fs::read(project("golden/grids/measured.csv")).unwrap(),
    );
    for name in ["record.pdf", "record.xlsx"] {
        folder
            .run(&format!(
                "check data.csv --fluid ethanol --template gost-en --report {name}"
            ))
            .exits(1);
    }
    assert_pdf_holds(
        &folder.bytes("record.pdf"),
        &["Figure 1", "DISAGREES", "Data file data.csv, SHA-256"],
    );
    assert!(part(&folder.bytes("record.xlsx"), "xl/charts/chart2.xml").contains("scatterChart"));
}

/// Carbon dioxide has no normal boiling point, so its table of constants has a dash.
#[test]
fn our_own_reference_books_pass_whole() {
    let folder = Folder::new();
    folder
        .run("build water carbon-dioxide --format xlsx")
        .exits(0);
    for fluid in ["water", "carbon-dioxide"] {
        let check = format!("check out/{fluid}.xlsx --fluid {fluid} --digits --strict");
        folder.run(&check).exits(0);
    }
}
