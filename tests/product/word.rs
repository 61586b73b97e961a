//! What Word needs of a document, and LibreOffice forgives.

use crate::folder::{Folder, grid};
use crate::outputs::{elements, part, pdf_pages, word_body, word_text};

fn built(folder: &Folder, arguments: &str, name: &str) -> String {
    folder
        .run(&format!("build {arguments} --format docx,pdf"))
        .exits(0);
    word_body(&folder.bytes(&format!("out/{name}.docx")))
}

/// The number that an attribute holds, in each element that begins so.
fn numbers_after(xml: &str, start: &str) -> Vec<usize> {
    let number = |rest: &str| rest.split('"').next().unwrap().parse().unwrap();
    xml.split(start).skip(1).map(number).collect()
}

#[test]
fn the_cells_of_every_row_have_widths_that_fill_their_table() {
    let folder = Folder::new();
    for name in ["ethanol-publication", "undecane-publication", "water"] {
        let body = built(&folder, name, name);
        let tables = elements(&body, "w:tbl");
        assert!(tables.len() >= 3, "{name}");
        for table in tables {
            let width: usize = numbers_after(table, "<w:gridCol w:w=\"").iter().sum();
            for row in elements(table, "w:tr") {
                let widths = numbers_after(row, "<w:tcW w:w=\"");
                assert_eq!(widths.len(), elements(row, "w:tc").len());
                assert_eq!(widths.iter().sum::<usize>(), width, "{}", word_text(row));
            }
        }
    }
}

#[test]
fn no_table_has_over_63_columns() {
    const LARGE_PAPER: &str = "extends = 'gost-ru'\ntype.table = 6\ndigits.rho = 0\n\
        page = { size = 'A3', orientation = 'landscape', margins = 10 }";
    let wide = "kind = 'matrix'; property = 'rho'; show = 'values'; pressures = [10, 20]; \
        temperatures = { from = 200, to = 400, step = 1 }";
    let folder = Folder::with_grid(&grid("ethanol", "template = 'large.toml'", wide));
    folder.write("large.toml", LARGE_PAPER);
    let body = built(&folder, "my.toml", "my");
    let tables = elements(&body, "w:tbl").into_iter();
    let counts: Vec<usize> = tables
        .map(|table| table.matches("<w:gridCol ").count())
        .collect();
    assert!(counts.iter().all(|count| *count <= 63), "{counts:?}");
    // Each part repeats the column of pressures.
    assert_eq!(counts.iter().sum::<usize>() - counts.len(), 201);
}

#[test]
fn no_single_row_is_left_on_the_last_page_of_a_table() {
    let folder = Folder::new();
    for count in 20..=32 {
        let table = format!(
            "kind = 'isobars'; pressures = 50; temperatures = {{ from = 301, to = {}, step = 1 }}",
            300 + count
        );
        folder.write("my.toml", grid("ethanol", "compact = false", &table));
        let body = built(&folder, "my.toml", "my");
        let last_but_one = format!("{},0", 299 + count);
        let row = elements(&body, "w:tr")
            .into_iter()
            .find(|row| word_text(row).starts_with(&last_but_one));
        assert!(row.unwrap().contains("<w:keepNext/>"), "{count}");

        let pages = pdf_pages(&folder.bytes("out/my.pdf"));
        let ending = pages.iter().find(|page| page.contains("Окончаниетаблицы"));
        assert!(
            ending.is_none_or(|page| page.contains(&last_but_one)),
            "{count}"
        );
    }
}

#[test]
fn equations_are_words_own() {
    let body = built(&Folder::new(), "ethanol-publication", "ethanol-publication");
    let equations = elements(&body, "m:oMath");
    let speed = equations
        .iter()
        .find(|own| word_text(own).starts_with("w="))
        .unwrap();
    assert!(elements(speed, "m:rad")[0].contains("<m:f>"));
    assert!(equations.iter().any(|own| own.contains("<m:nary>")));
    assert!(
        equations
            .iter()
            .any(|own| word_text(own).contains("0,003327"))
    );
    assert!(!body.contains("<w:drawing>"));
}

#[test]
fn the_contents_have_fields_for_the_pages_of_their_bookmarks() {
    let folder = Folder::new();
    let body = built(&folder, "undecane-publication", "undecane-publication");
    let pages = pdf_pages(&folder.bytes("out/undecane-publication.pdf"));
    let links: Vec<&str> = body.split("<w:hyperlink w:anchor=\"").skip(1).collect();
    assert!(links.len() > 20);
    for link in links {
        let (anchor, rest) = link.split_once('"').unwrap();
        let line = rest.split("</w:hyperlink>").next().unwrap();
        assert!(line.contains(&format!("PAGEREF {anchor} ")));
        assert_eq!(body.matches(&format!("w:name=\"{anchor}\"")).count(), 1);
        let text = word_text(line);
        let (title, page) = text.rsplit_once(' ').unwrap();
        let start: String = title.replace(' ', "").chars().take(10).collect();
        assert!(
            pages[page.parse::<usize>().unwrap() - 1].contains(&start),
            "{text}"
        );
    }
    let settings = part(
        &folder.bytes("out/undecane-publication.docx"),
        "word/settings.xml",
    );
    assert!(settings.contains("<w:updateFields"));
}
