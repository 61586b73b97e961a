//! Cells are read as a person sees them, and a file that has none is named for what it is.

use std::io::{Cursor, Write};

use rust_xlsxwriter::{Format, FormatScript, Workbook};

use crate::answer::{Table, assert_answer};

pub fn zipped(parts: &[(impl AsRef<str>, impl AsRef<[u8]>)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored =
        zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, bytes) in parts {
        archive.start_file(name.as_ref(), stored).unwrap();
        archive.write_all(bytes.as_ref()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn a_file_that_is_no_table_is_named() {
    let mut word_97 = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    word_97.create_stream("WordDocument").unwrap();
    for (bytes, name) in [
        (b"%PDF-1.7\n1 0 obj".to_vec(), "a PDF document"),
        (b"\x89PNG\r\n\x1a\n\0\0".to_vec(), "a picture"),
        (b"\xFF\xD8\xFF\xE0\0\x10JFIF".to_vec(), "a picture"),
        (b"{\\rtf1\\ansi".to_vec(), "Word"),
        (zipped(&[("word/document.xml", "")]), "Word"),
        (
            zipped(&[
                ("mimetype", "application/vnd.oasis.opendocument.text"),
                ("content.xml", ""),
            ]),
            "word processor",
        ),
        (word_97.into_inner().into_inner(), "Word"),
        (zipped(&[("journal.csv", "")]), "ZIP archive"),
        ("\u{feff}\n<TABLE><tr><td>t".into(), "HTML"),
    ] {
        Table::new(bytes).check("").refuses(&[name]);
    }
}

#[test]
fn a_stray_zero_byte_is_named_and_does_not_make_a_file_utf16() {
    let text = "t, °C;Плотность, кг/м³\n20;789,42\n";
    for damaged in [
        format!("{text}25;78\x005,13\n"),
        format!("{text}\0\0\0\0\0"),
    ] {
        Table::new(damaged)
            .check("-p 1atm")
            .refuses(&["line 3 holds a zero byte"]);
    }
    for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        let unmarked: Vec<u8> = text.encode_utf16().flat_map(to_bytes).collect();
        assert_eq!(Table::new(unmarked).answer("-p 1atm"), "passes 1");
    }
}

#[test]
fn marks_units_and_factors_are_read_wherever_they_stand() {
    for (lines, answer) in [
        (
            "t, °C;ρ*, кг/м³¹⁾ | 20;789,42*) | 25;785,13 [3] | 30;780,82² | 35;776,47ᵃ",
            "passes 4",
        ),
        ("t, °C;ρ, кг/м³ | 20;789,42 | 25;758,13¹⁾", "disagrees B3"),
        (
            "Плотность в г/см³, вязкость в мПа·с | t, °C;ρ;η | 20;0,78942;1,194",
            "passes 2",
        ),
        (
            "t, °C;v·1000, м³/кг;1000 v, м³/кг;η·10 6, Па·с | 20;1,2667;1,2667;1194",
            "passes 3",
        ),
        ("t, °C;ρ, кг/м³;ρ·2, кг/м³ | 20;789,42;789,42", "incomplete"),
        (
            "Table 3. Density of ethanol as measured in 2019 by us | T(K) rho(kg/m3) | 293.15 789.42",
            "passes 1",
        ),
    ] {
        assert_answer(lines, "-p 1atm", answer);
    }
}

#[test]
fn a_workbook_is_judged_by_the_digits_and_letters_that_it_shows() {
    let (plain, symbol) = (Format::new(), Format::new().set_font_name("Symbol"));
    let raised = Format::new().set_font_script(FormatScript::Superscript);
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet
        .write(0, 0, "t, °C")
        .unwrap()
        .write_with_format(0, 1, "r", &symbol)
        .unwrap();
    sheet
        .write(1, 1, "кг/м3")
        .unwrap()
        .write(0, 2, "\u{f068}, мПа·с")
        .unwrap();
    sheet.write(2, 0, 20).unwrap();
    // The stored digits are wrong from the third decimal on, and no one sees them.
    sheet
        .write_with_format(2, 1, 789.4249, &Format::new().set_num_format("0.00"))
        .unwrap();
    sheet
        .write_rich_string(2, 2, &[(&plain, "1,194"), (&raised, "1)")])
        .unwrap();
    let table = Table::new(workbook.save_to_buffer().unwrap());
    assert_eq!(table.answer("-p 1atm --digits"), "passes 2");
}

#[test]
fn an_ods_file_is_read_as_it_shows_and_its_repeats_are_bounded() {
    let text =
        |words: &str| format!("<table:table-cell><text:p>{words}</text:p></table:table-cell>");
    let number = |stored: &str, shown: &str| {
        format!(
            "<table:table-cell office:value-type='float' office:value='{stored}'>\
             <office:annotation><text:p>1</text:p></office:annotation><text:p>{shown}</text:p></table:table-cell>"
        )
    };
    let file = |repeats: u32, shown: &str| {
        let content = format!(
            "<x><style:style style:name='T1'><style:text-properties style:font-name='Symbol'/></style:style>\
             <table:table table:name='A'><table:table-row>{}{}</table:table-row>\
             <table:table-row table:number-rows-repeated='{repeats}'>{}{}</table:table-row></table:table></x>",
            text("t, °C"),
            text("<text:span text:style-name='T1'>r</text:span>,<text:s/>кг/м3"),
            number("20", "20"),
            number("789.4249", shown),
        );
        Table::new(zipped(&[("content.xml", content)]))
    };
    assert_eq!(file(3, "789,42").answer("-p 1atm --digits"), "passes 3");
    assert_eq!(
        file(1, "789,425").answer("-p 1atm --digits"),
        "disagrees B2"
    );
    file(4_000_000_000, "789,42")
        .check("-p 1atm")
        .refuses(&["limit"]);
}
