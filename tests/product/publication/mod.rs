//! Whole publications: the title page, text with references, annexes and the bibliography.

mod coefficients;

use thermotab::BuiltInFile;

use crate::folder::{Folder, assert_holds};
use crate::outputs::{assert_pdf_holds, pdf_pages, word_body, word_text, workbook_text};

const STATE: &str = "kind = 'isobars'; pressures = 1; temperatures = [300, 310]";

/// The keys of each part may be divided by `; `.
fn with_parts(top: &str, parts: &[&str]) -> Folder {
    let part = |keys: &&str| format!("[[table]]\n{}\n", keys.replace("; ", "\n"));
    let parts: String = parts.iter().map(part).collect();
    Folder::with_grid(&format!("fluid = 'ethanol'\n{top}\n{parts}"))
}

#[track_caller]
fn text_in_word(folder: &Folder) -> String {
    folder.run("build my.toml --format docx").exits(0);
    word_text(&word_body(&folder.bytes("out/my.docx")))
}

#[track_caller]
fn assert_in_order(text: &str, parts: &[&str]) {
    parts.iter().fold(text, |rest, part| {
        let found = rest.split_once(&part.replace(' ', ""));
        found
            .unwrap_or_else(|| panic!("no `{part}` in its place"))
            .1
    });
}

#[test]
fn the_built_in_publications_follow_their_standards_and_claim_to_be_neither() {
    let russian = [
        "1 Область применения",
        "2 Метод расчета",
        "3 Неопределенности",
        "Приложение А",
        "Приложение Б",
        "Библиография",
    ];
    let english = [
        "1 Scope",
        "2 Method",
        "3 Uncertaint",
        "Annex A",
        "Annex B",
        "Bibliography",
    ];
    let editions = [
        (
            "gost-ru",
            "получен расчетом и не является официальным изданием",
            russian,
        ),
        ("gost-en", "not an official", english),
    ];
    let folder = Folder::new();
    for name in ["ethanol-publication", "undecane-publication"] {
        for (template, statement, order) in editions {
            folder
                .run(&format!("build {name} --format pdf --template {template}"))
                .exits(0);
            let pages = pdf_pages(&folder.bytes(&format!("out/{name}.pdf")));
            assert_in_order(&pages[0], &[statement]);
            assert!(!pages[0].contains("ГСССД") && !pages[0].contains("GSSSD"));
            assert_in_order(&pages[2..].concat(), &order);
        }
    }
}

#[test]
fn only_states_between_the_nodes_of_undecanes_tables_are_called_interpolated() {
    let folder = Folder::new();
    folder
        .run("build undecane-uncertainty --format xlsx")
        .exits(0);
    let text = workbook_text(&folder.bytes("out/undecane-uncertainty.xlsx"));
    assert!(text.contains("без интерполяции") && !text.contains("интерполяцией"));

    let between = "kind = 'matrix'; property = 'rho'; show = 'uncertainties'; pressures = 5; temperatures = [300, 325]";
    folder.write("my.toml", crate::folder::grid("undecane", "", between));
    let text = text_in_word(&folder);
    assert!(text.contains("интерполяцией") && !text.contains("без интерполяции"));
}

#[test]
fn a_title_page_alone_makes_a_publication_of_any_fluid_in_any_units() {
    let title_page = "[title_page]\norganisation = 'ООО <Тест> & К°'\ndesignation = 'СТО 17'\nplace = 'Казань'\nyear = 2027\nudc = '536.7'";
    let folder = Folder::with_grid(&format!(
        "fluid = 'argon'\nunits.temperature = '°C'\n{title_page}"
    ));
    folder.run("build my.toml").exits(0);
    let pages = pdf_pages(&folder.bytes("out/my.pdf"));
    for words in [
        "ООО <Тест> & К°",
        "СТО 17",
        "Аргон",
        "Казань",
        "2027",
        "УДК 536.7",
        "не является официальным",
    ] {
        assert_in_order(&pages[0], &[words]);
    }
    let order = [
        "Уравнение состояния",
        "Вязкость",
        "Таблица А.2",
        "Таблица Б.1",
        "Таблица В.1",
        "Библиография",
        "Tegeler",
    ];
    assert_in_order(&pages[2..].concat(), &order);
    assert_holds(
        &workbook_text(&folder.bytes("out/my.xlsx")),
        &["ООО <Тест> & К°", "где"],
    );
}

#[test]
fn references_print_the_numbers_that_an_annex_gives() {
    let text = "kind = 'text'; title = 'Введение'; text = 'См. {table:own} и {таблица:residual}, {equation:mu}, {annex:last} {{10⁻⁶}}.'";
    let equations = "kind = 'equations'; annex = 'Д'; parts = ['viscosity']";
    let last = format!("{STATE}; annex = 'Е'; id = 'last'");
    let folder = with_parts(
        "",
        &[
            text,
            STATE,
            equations,
            "kind = 'coefficients'",
            &last,
            &format!("{STATE}; id = 'own'"),
        ],
    );
    assert_holds(
        &text_in_word(&folder),
        &[
            "1 Введение",
            "См. Е.2 и Д.2, (Д.1), Е {10^−6}.",
            "Приложение Д",
            "(Д.8)",
            "[формула (27) стандарта]",
        ],
    );
}

#[test]
fn a_reference_that_leads_nowhere_is_an_error_at_its_text() {
    let whole = [STATE, "kind = 'equations'", "kind = 'bibliography'"];
    for (text, others, words) in [
        ("{table:7}", &whole[..], "no table `7`"),
        ("{equation:cq}", &whole, "no equation `cq`"),
        ("{equation:dilute}", &whole, "viscosity.dilute"),
        ("{source:schroder}", &whole, "schroeder"),
        ("{annex:none}", &whole, "no section or annex"),
        ("{picture:1}", &whole, "is not a reference"),
        ("{table:1", &whole, "is not a reference"),
        ("{equation:cp}", &whole[..1], "the document has none"),
        ("{source:gost}", &whole[..2], "no bibliography"),
    ] {
        let own = format!("kind = 'text'; text = '{text}'");
        let folder = with_parts("", &[&[own.as_str()], others].concat());
        folder.run("build my.toml").refuses(&["my.toml:5", words]);
        assert!(folder.names("out").is_empty());
    }
}

#[test]
fn parts_that_would_share_a_number_are_refused() {
    let annex = format!("{STATE}; annex = 'А'");
    let numbered = format!("{STATE}; number = 'А.1'");
    for (parts, words) in [
        ([annex.as_str(), &annex], "has already begun"),
        ([&numbered, &annex], "two tables have the number"),
        (["kind = 'coefficients'"; 2], "already has a part"),
        (
            ["kind = 'equations'; parts = ['viscosity']"; 2],
            "already has the equations",
        ),
    ] {
        with_parts("", &parts)
            .run("build my.toml")
            .refuses(&[words]);
    }
}

#[test]
fn the_bibliography_has_what_is_cited_in_that_order_after_gost_r_7_0_5() {
    let sources = "[sources]\nline = 'Журнал *наблюдений* № 3, {лист} 5'\nunused = 'Ненужное'\n\
        book = { authors = ['Иванов И. И.'], title = 'Плотность', city = 'М.', publisher = 'Наука', year = 1980, pages = 120 }";
    let text = "kind = 'text'; text = '{source:book} {source:schroeder} {source:line} {source:book} {source:sun}'";
    let text = text_in_word(&with_parts(sources, &[text, "kind = 'bibliography'"]));
    assert_holds(
        &text,
        &[
            "[1] [2] [3] [1] [4]",
            "[1] Иванов И. И. Плотность. М.: Наука, 1980. 120 с.",
            "[2] Schroeder J. A., Penoncello S. G., Schroeder J. S. A Fundamental Equation of State for Ethanol // \
            J. Phys. Chem. Ref. Data. 2014. Vol. 43, no. 4. P. 043102.",
            "[3] Журнал *наблюдений* № 3, {лист} 5",
            "270 MPa / T. F. Sun, J. A. Schouten, N. J. Trappeniers, S. N. Biswas // Ber.",
        ],
    );
    assert!(!text.contains("Ненужное") && !text.contains("Kiselev S."));
}

#[test]
fn the_equations_are_those_of_the_file_that_is_computed() {
    let own = "[surface_tension]\nsource = 'Опыт'\nformula = 'sigma = 51.25 * (1 - T / Tc)^m'\nconstants.m = 1.375";
    let folder = Folder::with_grid(
        "fluid = 'own.toml'\n[[table]]\nkind = 'equations'\nparts = ['surface-tension']",
    );
    let ethanol = BuiltInFile::find("ethanol").unwrap().text().unwrap();
    folder.write("own.toml", format!("{ethanol}\n{own}"));
    folder.run("build my.toml --format pdf").exits(0);
    // With no table of coefficients, the legend gives the constant itself.
    assert_pdf_holds(&folder.bytes("out/my.pdf"), &["51,25", "1,375", "Опыт"]);
}

#[test]
fn a_correction_that_names_nothing_is_not_dropped_in_silence() {
    let folder = Folder::new();
    let ethanol = BuiltInFile::find("ethanol").unwrap().text().unwrap();
    folder.write(
        "own.toml",
        ethanol.replace("\"viscosity.c2\"", "\"viscosity.c22\""),
    );
    folder
        .run("point own.toml -T 300 -p 1")
        .exits(0)
        .says(&["warning", "viscosity.c22"]);
}

#[test]
fn csv_is_refused_where_there_is_no_table_of_values() {
    let folder = with_parts("", &["kind = 'equations'"]);
    folder
        .run("build my.toml --format csv")
        .refuses(&["the grid has none"]);
}

#[test]
fn another_origin_states_what_the_tables_add_to_the_equations() {
    // Table Б.2 of GOST R 8.991 has h′ = 527.1 kJ/kg and s′ = 3.4734 kJ/(kg·K) at 300 K.
    let origin = "reference = { temperature = 300, h = 0, s = 0 }";
    let folder = with_parts(origin, &["kind = 'equations'; parts = ['properties']"]);
    assert_holds(
        &text_in_word(&folder),
        &["прибавлено −527,", "к энтропии — −3,473"],
    );
}
