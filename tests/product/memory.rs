//! Input within the limits takes bounded memory, and a want of memory is an error like any other.

use std::io::{Cursor, Write};

use serde_json::Value;

use crate::folder::{Folder, Run, grid};
use crate::outputs::{part, sheets};

fn within(megabytes: usize, folder: &Folder, arguments: &str) -> Run {
    let setup = format!("ulimit -d {megabytes}000; export RAYON_NUM_THREADS=2");
    folder.run_after(&setup, arguments)
}

fn tables(count: usize, keys: &str) -> Folder {
    let table = format!(
        "[[table]]\nkind = 'isobars'\n{}\n",
        keys.replace("; ", "\n")
    );
    Folder::with_grid(&format!("fluid = 'ethanol'\n{}", table.repeat(count)))
}

#[test]
fn a_want_of_memory_is_said_and_costs_no_file() {
    let axes = "temperatures = { from = 300, to = 600, count = 150 }; pressures = { from = 1, to = 99, count = 100 }";
    let folder = tables(1, axes);
    folder.write("out/my.pdf", "earlier");
    within(40, &folder, "build my.toml --format csv,pdf").refuses(&["not enough memory"]);
    assert_eq!(folder.names("out"), ["my.pdf"]);
    assert_eq!(folder.text("out/my.pdf"), "earlier");
}

#[test]
fn the_points_of_many_charts_go_to_disk() {
    let keys = "temperatures = [300, 600]; pressures = [0.1, 0.5, 1, 2, 5, 10]; charts = true";
    let folder = tables(25, keys);
    within(120, &folder, "build my.toml --format xlsx").exits(0);
    let workbook = folder.bytes("out/my.xlsx");
    let (_, points) = sheets(&workbook).pop().unwrap();
    let last_chart = part(&workbook, "xl/charts/chart200.xml");
    assert!(last_chart.contains(&format!("$B${}<", points.height())));
    assert!(!last_chart.contains("Cache>"));
}

#[test]
fn too_many_charts_are_refused_before_they_are_drawn() {
    let properties = "['rho', 'h', 's', 'cv', 'cp', 'w', 'mu', 'lambda', 'v', 'u', 'g']";
    let keys = format!(
        "temperatures = [300, 600]; pressures = 1; charts = true; properties = {properties}"
    );
    within(40, &tables(200, &keys), "build my.toml").refuses(&["2200 charts", "limit is 2000"]);
}

#[test]
fn too_long_a_record_is_refused_after_a_whole_verdict() {
    let folder = Folder::new();
    let heads = ";rho, kg/m3".repeat(20);
    let row = format!("300;0.1{}\n", ";783.54".repeat(20));
    let last = row.replace("783.54\n", "700\n");
    folder.write(
        "data",
        format!("T, K;p, MPa{heads}\n{}{last}", row.repeat(150_000)),
    );
    let run = within(
        600,
        &folder,
        "check data --fluid ethanol --report record.pdf",
    );
    run.prints(&["1 of 3000020 values judged disagree", "V150002"])
        .exits(2)
        .says(&["limit of 2000000"]);
    assert_eq!(folder.names(""), ["data"]);
}

#[test]
fn very_many_columns_name_fewer_failures_and_count_them_all() {
    let folder = Folder::new();
    let heads: String = (100..1_000)
        .map(|own| format!(";Density of sample {own}, kg/m3"))
        .collect();
    let rows = format!("300;0.1{}\n", ";700".repeat(900)).repeat(1_000);
    folder.write("data", format!("T, K;p, MPa{heads}\n{rows}"));
    let run = within(200, &folder, "check data --fluid ethanol --json").exits(1);
    let result: Value = serde_json::from_str(&run.output).unwrap();
    assert_eq!(result["disagreeing"], 900_000);
    assert_eq!(result["disagreements"].as_array().unwrap().len(), 900 * 20);
}

#[test]
fn a_line_of_many_conditions_is_held_once() {
    let folder = Folder::new();
    let conditions = "T = 300 K;".repeat(5_000);
    folder.write(
        "data",
        format!("{conditions}\np, MPa;rho, kg/m3\n0.1;783.54\n"),
    );
    within(100, &folder, "check data --fluid ethanol").exits(0);
}

#[test]
fn a_lookup_table_is_measured_by_its_rows() {
    let repeated = ", { from = 200, to = 500, step = 1 }".repeat(20);
    let table = format!(
        "kind = 'lookup'; property = 'rho'; pressures = 1; temperatures = [{{ from = 300, to = 301, step = 0.01 }}{repeated}]"
    );
    let folder = Folder::with_grid(&grid("ethanol", "", &table));
    within(40, &folder, "build my.toml").refuses(&["limit is 500000"]);
}

/// A record of MS-XLSB: its type, its length and its data. The first two take seven bits to a byte.
fn record(kind: u8, data: &[&[u8]]) -> Vec<u8> {
    let data = data.concat();
    let kind = if kind < 0x80 {
        vec![kind]
    } else {
        vec![kind, 1]
    };
    [kind, vec![data.len() as u8], data].concat()
}

fn wide_text(text: &str) -> Vec<u8> {
    let units = text.encode_utf16().flat_map(u16::to_le_bytes);
    let length = (text.encode_utf16().count() as u32).to_le_bytes();
    length.into_iter().chain(units).collect()
}

fn binary_workbook(rows: &[(u32, u32, &str)]) -> Vec<u8> {
    let mut sheet = [record(0x94, &[&[0; 16]]), record(0x91, &[])].concat();
    for (row, first_column, cells) in rows {
        sheet.extend(record(0x00, &[&row.to_le_bytes(), &[0; 13]]));
        for (column, text) in (*first_column..).zip(cells.split(';')) {
            let place = [column.to_le_bytes(), [0; 4]].concat();
            sheet.extend(match text.parse::<f64>() {
                Ok(number) => record(0x05, &[&place, &number.to_le_bytes()]),
                Err(_) => record(0x06, &[&place, &wide_text(text)]),
            });
        }
    }
    sheet.extend(record(0x92, &[]));
    let name = record(0x9c, &[&[0; 8], &wide_text("one"), &wide_text("Data")]);
    let book = [name, record(0x90, &[]), record(0x84, &[])].concat();
    let link = r#"<Relationships><Relationship Id="one" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet1.bin"/></Relationships>"#;
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in [
        ("xl/workbook.bin", &book[..]),
        ("xl/_rels/workbook.bin.rels", link.as_bytes()),
        ("xl/worksheets/sheet1.bin", &sheet),
    ] {
        let options = zip::write::SimpleFileOptions::default();
        archive.start_file(name, options).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// By Table В.1, the density at 300 K and 0.1 MPa is 783.54 kg/m³.
#[test]
fn the_empty_cells_of_a_binary_workbook_take_no_memory() {
    let folder = Folder::new();
    let workbook = binary_workbook(&[
        (0, 0, "T, K;p, MPa;rho, kg/m3"),
        (1, 0, "300;0.1;783.54"),
        (2, 0, "300;0.1;700"),
        (900_000, 99, "the end"),
    ]);
    folder.write("data.xlsb", workbook);
    within(100, &folder, "check data.xlsb --fluid ethanol")
        .exits(1)
        .prints(&["1 of 2 values judged disagree", "C3"]);
}
