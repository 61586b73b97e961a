//! The parts around the body: styles, margins, properties, and the archive that holds them.

use std::io::{self, Cursor, Write};

use quick_xml::escape::escape;
use zip::write::SimpleFileOptions;
use zip::{DateTime, ZipWriter};

use super::text::{paragraph, styled, twips};
use crate::document::{Block, Document};

const SCHEMAS: &str = "http://schemas.openxmlformats.org";
const MAIN_TYPE: &str = "application/vnd.openxmlformats-officedocument.wordprocessingml";
/// The parts beside the body, each of which is named as its kind is.
const SIDE_PARTS: [&str; 4] = ["styles", "settings", "header", "footer"];
/// Word opens a file without this as one of 2007.
const COMPATIBILITY: &str = r#"<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>"#;

pub(super) fn write(
    document: &Document<'_>,
    body: &str,
    pictures: &[(&str, Vec<u8>)],
    writer: &mut dyn Write,
) -> io::Result<()> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default()
        .last_modified_time(DateTime::DEFAULT)
        .system(zip::System::Dos);
    for (name, xml) in xml_parts(document, body, pictures) {
        archive.start_file(name, options)?;
        write!(
            archive,
            "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n{xml}"
        )?;
    }
    for (number, (extension, bytes)) in (1..).zip(pictures) {
        archive.start_file(format!("word/media/picture{number}.{extension}"), options)?;
        archive.write_all(bytes)?;
    }
    writer.write_all(archive.finish()?.get_ref())
}

/// The name and the content of each.
fn xml_parts(
    document: &Document<'_>,
    body: &str,
    pictures: &[(&str, Vec<u8>)],
) -> [(&'static str, String); 9] {
    let style = document.style;
    let body = format!("<w:body>{body}{}</w:body>", section(document));
    let header = paragraph("Margin", &document.running_head);
    let footer = styled("Margin", "", &super::page_number(style));
    [
        ("[Content_Types].xml", content_types()),
        ("_rels/.rels", relationships(&package_relationships())),
        ("docProps/core.xml", properties(document)),
        (
            "word/_rels/document.xml.rels",
            relationships(&body_relationships(pictures)),
        ),
        ("word/document.xml", root("document", &body)),
        (
            "word/styles.xml",
            root("styles", &super::styles::xml(style)),
        ),
        ("word/settings.xml", root("settings", &settings(document))),
        ("word/header.xml", root("hdr", &header)),
        ("word/footer.xml", root("ftr", &footer)),
    ]
}

fn root(name: &str, inside: &str) -> String {
    format!(
        r#"<w:{name} xmlns:w="{SCHEMAS}/wordprocessingml/2006/main" xmlns:r="{SCHEMAS}/officeDocument/2006/relationships"
 xmlns:wp="{SCHEMAS}/drawingml/2006/wordprocessingDrawing" xmlns:a="{SCHEMAS}/drawingml/2006/main"
 xmlns:m="{SCHEMAS}/officeDocument/2006/math" xmlns:pic="{SCHEMAS}/drawingml/2006/picture">{inside}</w:{name}>"#
    )
}

fn content_types() -> String {
    let sides: String = SIDE_PARTS
        .map(|name| {
            format!(
                r#"<Override PartName="/word/{name}.xml" ContentType="{MAIN_TYPE}.{name}+xml"/>"#
            )
        })
        .concat();
    format!(
        r#"<Types xmlns="{SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/><Default Extension="png" ContentType="image/png"/>
<Default Extension="jpeg" ContentType="image/jpeg"/>
<Override PartName="/docProps/core.xml" ContentType="application/vnd.openxmlformats-package.core-properties+xml"/>
<Override PartName="/word/document.xml" ContentType="{MAIN_TYPE}.document.main+xml"/>{sides}</Types>"#
    )
}

/// The id, the kind and the target of each.
fn relationships(all: &[(String, String, String)]) -> String {
    let all: String = all
        .iter()
        .map(|(id, kind, target)| {
            format!(r#"<Relationship Id="{id}" Type="{SCHEMAS}/{kind}" Target="{target}"/>"#)
        })
        .collect();
    format!(r#"<Relationships xmlns="{SCHEMAS}/package/2006/relationships">{all}</Relationships>"#)
}

fn package_relationships() -> [(String, String, String); 2] {
    [
        (
            "main",
            "officeDocument/2006/relationships/officeDocument",
            "word/document.xml",
        ),
        (
            "core",
            "package/2006/relationships/metadata/core-properties",
            "docProps/core.xml",
        ),
    ]
    .map(|(id, kind, target)| (id.into(), kind.into(), target.into()))
}

fn body_relationships(pictures: &[(&str, Vec<u8>)]) -> Vec<(String, String, String)> {
    let kind = |name: &str| format!("officeDocument/2006/relationships/{name}");
    let sides = SIDE_PARTS.map(|name| (name.to_owned(), kind(name), format!("{name}.xml")));
    let pictures = (1..).zip(pictures).map(|(number, (extension, _))| {
        (
            format!("picture{number}"),
            kind("image"),
            format!("media/picture{number}.{extension}"),
        )
    });
    sides.into_iter().chain(pictures).collect()
}

fn properties(document: &Document<'_>) -> String {
    let [title, subject] =
        [&document.title, &document.running_head].map(|text| escape(text.text()));
    format!(
        r#"<cp:coreProperties xmlns:cp="{SCHEMAS}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">
<dc:title>{title}</dc:title><dc:subject>{subject}</dc:subject></cp:coreProperties>"#
    )
}

/// Word is asked to put its own page numbers in the contents when it opens the file.
fn settings(document: &Document<'_>) -> String {
    let mut blocks = document.blocks.iter();
    if blocks.any(|block| matches!(block, Block::Contents)) {
        format!(r#"<w:updateFields w:val="true"/>{COMPATIBILITY}"#)
    } else {
        COMPATIBILITY.to_owned()
    }
}

fn section(document: &Document<'_>) -> String {
    let style = document.style;
    let bare_first_page = if document.has_title_page() {
        "<w:titlePg/>"
    } else {
        ""
    };
    let (page, (width, height)) = (style.page, style.page.size());
    let [width, height, top, right, bottom, left, header, footer] = [
        width,
        height,
        page.top,
        page.right,
        page.bottom,
        page.left,
        page.top / 2.0,
        page.bottom / 2.0,
    ]
    .map(twips);
    let orientation = if page.is_landscape {
        "landscape"
    } else {
        "portrait"
    };
    format!(
        r#"<w:sectPr><w:headerReference w:type="default" r:id="header"/><w:footerReference w:type="default" r:id="footer"/>
<w:pgSz w:w="{width}" w:h="{height}" w:orient="{orientation}"/>
<w:pgMar w:top="{top}" w:right="{right}" w:bottom="{bottom}" w:left="{left}" w:header="{header}" w:footer="{footer}" w:gutter="0"/>{bare_first_page}</w:sectPr>"#
    )
}
