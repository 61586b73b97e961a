//! The parts around the body: styles, margins, properties, and the archive that holds them.

use std::io::{self, Cursor, Write};

use quick_xml::escape::escape;
use zip::write::SimpleFileOptions;
use zip::{DateTime, ZipWriter};

use super::table::border;
use super::text::{paragraph, styled, twips};
use crate::document::{Document, Style};
use crate::quantity::Language;
use crate::render::parts::{PAD, SMALL};

const SCHEMAS: &str = "http://schemas.openxmlformats.org";
const MAIN_TYPE: &str = "application/vnd.openxmlformats-officedocument.wordprocessingml";
/// The parts beside the body, each of which is named as its kind is.
const SIDE_PARTS: [&str; 4] = ["styles", "settings", "header", "footer"];
/// Word opens a file without this as one of 2007.
const SETTINGS: &str = r#"<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>"#;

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
    let body = format!("<w:body>{body}{}</w:body>", section(style));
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
        ("word/styles.xml", root("styles", &styles(style))),
        ("word/settings.xml", root("settings", SETTINGS)),
        ("word/header.xml", root("hdr", &header)),
        ("word/footer.xml", root("ftr", &footer)),
    ]
}

fn root(name: &str, inside: &str) -> String {
    format!(
        r#"<w:{name} xmlns:w="{SCHEMAS}/wordprocessingml/2006/main" xmlns:r="{SCHEMAS}/officeDocument/2006/relationships"
 xmlns:wp="{SCHEMAS}/drawingml/2006/wordprocessingDrawing" xmlns:a="{SCHEMAS}/drawingml/2006/main"
 xmlns:pic="{SCHEMAS}/drawingml/2006/picture">{inside}</w:{name}>"#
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

fn section(style: &Style) -> String {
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
<w:pgMar w:top="{top}" w:right="{right}" w:bottom="{bottom}" w:left="{left}" w:header="{header}" w:footer="{footer}" w:gutter="0"/></w:sectPr>"#
    )
}

fn styles(style: &Style) -> String {
    let sizes = style.sizes;
    // The id and the name; the size, and the space before and after, in points; the alignment.
    let all = [
        ("Title", "Title", [sizes.title, 6.0, 4.0], "center"),
        ("Subtitle", "Subtitle", [sizes.body, 0.0, 0.0], "center"),
        ("Heading1", "heading 1", [sizes.body, 14.0, 5.0], "left"),
        ("TOC1", "toc 1", [sizes.body, 0.0, 2.0], "left"),
        ("Caption", "caption", [sizes.body, 12.0, 4.0], "left"),
        ("Figure", "Figure", [sizes.body, 8.0, 0.0], "center"),
        (
            "FigureCaption",
            "Figure Caption",
            [sizes.body, 2.0, 4.0],
            "center",
        ),
        ("TableHead", "Table Head", [sizes.table, 1.0, 1.0], "center"),
        (
            "TableUnit",
            "Table Unit",
            [(2.0 * SMALL * sizes.table).floor() / 2.0, 1.0, 1.0],
            "center",
        ),
        ("TableText", "Table Text", [sizes.table, 1.0, 1.0], "left"),
        ("Note", "Note", [sizes.notes, 1.0, 1.0], "left"),
        ("Closing", "Method", [sizes.table, 0.0, 3.0], "left"),
        ("Signature", "Signature", [sizes.body, 14.0, 0.0], "left"),
        ("Margin", "Margin", [sizes.notes, 0.0, 0.0], "right"),
    ];
    let language = if style.labels.language == Language::Russian {
        "ru-RU"
    } else {
        "en-GB"
    };
    let borders: String = ["top", "left", "bottom", "right", "insideV"]
        .map(|side| border(side, "single"))
        .concat();
    let (size, pad) = ((2.0 * sizes.body).round(), twips(SMALL * PAD * sizes.table));
    format!(
        r#"<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:eastAsia="Arial" w:cs="Arial"/>
<w:sz w:val="{size}"/><w:lang w:val="{language}"/></w:rPr></w:rPrDefault></w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>{}
<w:style w:type="table" w:styleId="PropertyTable"><w:name w:val="Property Table"/><w:tblPr><w:tblBorders>{borders}</w:tblBorders>
<w:tblCellMar><w:left w:w="{pad}" w:type="dxa"/><w:right w:w="{pad}" w:type="dxa"/></w:tblCellMar></w:tblPr></w:style>"#,
        all.map(paragraph_style).concat()
    )
}

fn paragraph_style(
    (id, name, [size, before, after], alignment): (&str, &str, [f64; 3], &str),
) -> String {
    let keep = if matches!(
        id,
        "Title" | "Heading1" | "Caption" | "Figure" | "TableHead" | "TableUnit" | "Signature"
    ) {
        "<w:keepNext/>"
    } else {
        ""
    };
    let level = if id == "Heading1" {
        r#"<w:outlineLvl w:val="0"/>"#
    } else {
        ""
    };
    let bold = if matches!(id, "Title" | "Heading1") {
        "<w:b/>"
    } else {
        ""
    };
    let (half_points, before, after) = ((2.0 * size).round(), twips(before), twips(after));
    format!(
        r#"<w:style w:type="paragraph" w:styleId="{id}"><w:name w:val="{name}"/><w:basedOn w:val="Normal"/><w:qFormat/>
<w:pPr>{keep}<w:spacing w:before="{before}" w:after="{after}"/><w:jc w:val="{alignment}"/>{level}</w:pPr><w:rPr>{bold}<w:sz w:val="{half_points}"/></w:rPr></w:style>"#
    )
}
