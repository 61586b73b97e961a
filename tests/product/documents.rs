//! What XLSX and PDF hold besides the digits, which the golden files watch.

use calamine::Data;

use crate::folder::{Folder, assert_holds, grid, project};
use crate::outputs::{assert_pdf_holds, part, pdf_pages, sheets, workbook_text};

const ONE_STATE: &str = "kind = 'isotherms'; temperatures = 300; pressures = 0.101325";

fn build(folder: &Folder) -> (Vec<u8>, Vec<u8>) {
    folder.run("build my.toml").exits(0);
    (folder.bytes("out/my.xlsx"), folder.bytes("out/my.pdf"))
}

#[test]
fn cells_are_numbers_at_full_precision_under_frozen_heads() {
    let folder = Folder::with_grid(&grid("ethanol", "", ONE_STATE));
    let (workbook, pdf) = build(&folder);
    let density = Data::Float(folder.csv().number("rho", 0));
    assert!(
        sheets(&workbook)[1]
            .1
            .used_cells()
            .any(|(_, _, cell)| *cell == density)
    );
    assert_holds(
        &part(&workbook, "xl/worksheets/sheet2.xml"),
        &["state=\"frozen\"", "paperSize=\"9\""],
    );
    assert_holds(
        &part(&workbook, "xl/worksheets/sheet1.xml"),
        &["<hyperlink "],
    );
    assert_pdf_holds(&pdf, &["0,101325", "783,54"]);
    assert_eq!(pdf_pages(&pdf).len(), 1);
}

#[test]
fn a_book_has_bookmarks_and_continues_its_tables() {
    let folder = Folder::new();
    folder.run("build undecane-full --format pdf").exits(0);
    let pdf = folder.bytes("out/undecane-full.pdf");
    assert_pdf_holds(
        &pdf,
        &["Содержание", "Продолжение таблицы 3", "Окончание таблицы 3"],
    );
    let bookmarks = lopdf::Document::load_mem(&pdf)
        .unwrap()
        .get_toc()
        .unwrap()
        .toc;
    let pages = pdf_pages(&pdf);
    assert_eq!(bookmarks.len(), 5);
    for bookmark in &bookmarks[1..] {
        let title = bookmark.title.split_whitespace().collect::<String>();
        assert!(pages[bookmark.page - 1].contains(&title), "{title}");
    }
}

#[test]
fn a_users_template_states_only_what_differs() {
    let folder = Folder::with_grid(&grid("undecane", "template = 'own.toml'", ONE_STATE));
    let template = "extends = 'plain'\ndecimal_sign = '.'\nheading = 'Лаборатория 5'\nsignatures = ['Проверил']\n\
        page.size = 'A3'\ndigits.rho = 1\nlabels.method = 'Как это получено'";
    folder.write("own.toml", template);
    let (workbook, pdf) = build(&folder);
    let words = [
        "Лаборатория 5",
        "Проверил",
        "Как это получено",
        "замена уравнений",
    ];
    assert_pdf_holds(&pdf, &words);
    assert_pdf_holds(&pdf, &["жидкость 735.1 0.10"]);
    assert_holds(&workbook_text(&workbook), &words);
    assert_holds(
        &part(&workbook, "xl/worksheets/sheet2.xml"),
        &["<autoFilter", "paperSize=\"8\"", "landscape"],
    );
}

#[test]
fn a_grid_names_its_logo_with_no_template() {
    let folder = Folder::with_grid(&grid("ethanol", "logo = 'art/logo.png'", ONE_STATE));
    folder
        .run("build my.toml")
        .refuses(&["my.toml:2", "logo.png"]);
    folder.write(
        "art/logo.png",
        std::fs::read(project("tests/data/cases/logo.png")).unwrap(),
    );
    let (workbook, pdf) = build(&folder);
    assert_holds(&part(&workbook, "xl/drawings/drawing1.xml"), &["<xdr:pic>"]);
    assert_holds(&String::from_utf8_lossy(&pdf), &["/Image"]);
}

#[test]
fn a_record_of_verification_has_its_number_and_date() {
    let folder = Folder::new();
    folder
        .run("verify ethanol --report r.pdf --template gost-ru --number 17/26 --date 2026-12-21")
        .exits(0);
    assert_pdf_holds(&folder.bytes("r.pdf"), &["№ 17/26", "21.12.2026"]);
    folder
        .run("verify ethanol --date 31.02.2026")
        .refuses(&["31.02.2026"]);
}

#[test]
fn every_built_in_file_works_as_init_copies_it() {
    let folder = Folder::new();
    let listed = folder.run("list").exits(0).output;
    for name in listed
        .lines()
        .filter_map(|line| line.strip_prefix("  ")?.split(' ').next())
    {
        folder.run(&format!("init {name}")).exits(0);
    }
    assert_eq!(folder.names("").len(), 41);
    folder
        .run("build . --format csv")
        .exits(0)
        .says(&["plain.toml is not a grid"]);
    for template in ["gost-ru", "gost-en", "plain"] {
        let pdf = |name: &str| {
            folder
                .run(&format!(
                    "build ethanol-control --format pdf --template {name}"
                ))
                .exits(0);
            folder.bytes("out/ethanol-control.pdf")
        };
        assert!(pdf(template) == pdf(&format!("{template}.toml")));
    }
}

#[test]
fn users_text_stays_text() {
    const TEXT: &str = r#"=SUM(A1:A2) &P <b> "x" 'y' *z* {number} _x0041_ \ (a"#;
    let quoted = format!("{TEXT:?}");
    let table =
        format!("{ONE_STATE}; title = {quoted}; number = \"=1/'2'!\\u0007[&]\"; charts = ['rho']");
    let folder = Folder::with_grid(&grid(
        "ethanol",
        &format!("title = {quoted}\ntemplate = 'own.toml'"),
        &table,
    ));
    let labels = "labels = { sheet_table = '{number}', rho = '=B2', figure = '=Лист!A1', sheet_about = '@History' }";
    folder.write(
        "own.toml",
        format!("heading = [{quoted}]\nsignatures = [{quoted}]\n{labels}"),
    );
    let (workbook, pdf) = build(&folder);
    assert_eq!(workbook_text(&workbook).matches(TEXT).count(), 5);
    assert_eq!(sheets(&workbook)[1].0, "=1__2__ _&_");
    for sheet in ["sheet1", "sheet2"] {
        let xml = part(&workbook, &format!("xl/worksheets/{sheet}.xml"));
        assert!(
            !xml.contains("<f>")
                && !xml.contains('\u{7}')
                && xml.contains("=SUM(A1:A2) &amp;&amp;P &lt;b&gt;")
        );
    }
    assert_pdf_holds(&pdf, &[TEXT]);
    folder.run("build my.toml --format csv,json").exits(0);
    assert!(!folder.text("out/my-1.csv").contains('='));
    let json: serde_json::Value = serde_json::from_slice(&folder.bytes("out/my.json")).unwrap();
    assert_eq!(json["tables"][0]["title"], TEXT);
}

#[test]
fn a_character_that_the_font_lacks_is_named() {
    let folder = Folder::with_grid(&grid("ethanol", "title = '乙 醇'", ONE_STATE));
    folder
        .run("build my.toml --quiet")
        .exits(0)
        .says(&["warning: ", "`乙` (U+4E59)", "`醇`"]);
    assert_holds(&workbook_text(&folder.bytes("out/my.xlsx")), &["乙 醇"]);
}

#[test]
fn a_curve_never_joins_liquid_to_gas() {
    let table = "kind = 'isobars'; pressures = 1; temperatures = [300, 600]; charts = ['rho']";
    let (workbook, _) = build(&Folder::with_grid(&grid("ethanol", "", table)));
    let (_, points) = sheets(&workbook)
        .into_iter()
        .find(|(name, _)| name == "Данные графиков")
        .unwrap();
    let rows: Vec<_> = points
        .rows()
        .skip_while(|row| !row[0].to_string().starts_with("p = "))
        .collect();
    let steps = rows
        .windows(2)
        .filter_map(|pair| match (&pair[0][1], &pair[1][1]) {
            (Data::Float(before), Data::Float(after)) => Some(before / after),
            _ => None,
        });
    let steps: Vec<f64> = steps.collect();
    assert!(steps.len() > 100 && steps.iter().all(|ratio| (1.0..1.05).contains(ratio)));
}
