//! The styles of paragraphs and tables, by which an editor can change the look of a whole document.

use super::table::border;
use super::text::twips;
use crate::document::{Item, Style, TitlePage};
use crate::quantity::Language;
use crate::render::parts::{PAD, SMALL};
use crate::render::{CONTENTS_INDENT, PARAGRAPH_INDENT, SECTION_SCALE};

/// Lengths are in points.
#[derive(Default)]
struct Paragraph {
    id: &'static str,
    name: &'static str,
    size: f64,
    /// The space before and after it.
    gaps: [f64; 2],
    alignment: &'static str,
    stays_with_next: bool,
    /// Of a heading, from 0.
    level: Option<usize>,
    is_bold: bool,
    /// As XML.
    tabs: String,
    indents: String,
}

fn plain(id: &'static str, name: &'static str, [size, before, after]: [f64; 3]) -> Paragraph {
    Paragraph {
        id,
        name,
        size,
        gaps: [before, after],
        alignment: "left",
        ..Paragraph::default()
    }
}

impl Paragraph {
    fn aligned(self, alignment: &'static str) -> Self {
        Self { alignment, ..self }
    }

    fn centred(self) -> Self {
        self.aligned("center")
    }

    fn kept(self) -> Self {
        Self {
            stays_with_next: true,
            ..self
        }
    }

    fn bold(self) -> Self {
        Self {
            is_bold: true,
            ..self
        }
    }

    fn heading(self, level: usize) -> Self {
        let level = Some(level);
        Self { level, ..self }.bold().kept()
    }

    /// `first` is that of the first line against the others.
    fn indented(self, left: f64, first: f64) -> Self {
        let kind = if first < 0.0 { "hanging" } else { "firstLine" };
        let [left, first] = [left, first.abs()].map(twips);
        let indents = format!(r#"<w:ind w:left="{left}" w:right="0" w:{kind}="{first}"/>"#);
        Self { indents, ..self }
    }

    fn with_leader_to(self, place: f64) -> Self {
        let place = twips(place);
        let tabs =
            format!(r#"<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{place}"/></w:tabs>"#);
        Self { tabs, ..self }
    }

    fn xml(&self) -> String {
        let Self {
            id,
            name,
            alignment,
            tabs,
            indents,
            ..
        } = self;
        let keep = if self.stays_with_next {
            "<w:keepNext/>"
        } else {
            ""
        };
        let bold = if self.is_bold { "<w:b/>" } else { "" };
        let level = self
            .level
            .map(|level| format!(r#"<w:outlineLvl w:val="{level}"/>"#));
        let level = level.unwrap_or_default();
        let (half_points, [before, after]) = ((2.0 * self.size).round(), self.gaps.map(twips));
        format!(
            r#"<w:style w:type="paragraph" w:styleId="{id}"><w:name w:val="{name}"/><w:basedOn w:val="Normal"/><w:qFormat/>
<w:pPr>{keep}{tabs}<w:spacing w:before="{before}" w:after="{after}"/>{indents}<w:jc w:val="{alignment}"/>{level}</w:pPr><w:rPr>{bold}<w:sz w:val="{half_points}"/></w:rPr></w:style>"#
        )
    }
}

fn of_any_document(style: &Style) -> [Paragraph; 15] {
    let (sizes, body) = (style.sizes, style.sizes.body);
    let unit = (2.0 * SMALL * sizes.table).floor() / 2.0;
    let contents = |id, name, indent: f64| {
        plain(id, name, [body, 0.0, 2.0])
            .indented(indent, 0.0)
            .with_leader_to(style.page.text_width())
    };
    [
        plain("Title", "Title", [sizes.title, 6.0, 4.0])
            .centred()
            .bold()
            .kept(),
        plain("Subtitle", "Subtitle", [body, 0.0, 0.0]).centred(),
        plain("Heading1", "heading 1", [body, 14.0, 5.0]).heading(0),
        contents("TOC1", "toc 1", 0.0),
        contents("TOC2", "toc 2", CONTENTS_INDENT * body),
        plain("Caption", "caption", [body, 12.0, 4.0]).kept(),
        plain("Figure", "Figure", [body, 8.0, 0.0]).centred().kept(),
        plain("FigureCaption", "Figure Caption", [body, 2.0, 4.0]).centred(),
        plain("TableHead", "Table Head", [sizes.table, 1.0, 1.0])
            .centred()
            .kept(),
        plain("TableUnit", "Table Unit", [unit, 1.0, 1.0])
            .centred()
            .kept(),
        plain("TableText", "Table Text", [sizes.table, 1.0, 1.0]),
        plain("Note", "Note", [sizes.notes, 1.0, 1.0]),
        plain("Closing", "Method", [sizes.table, 0.0, 3.0]),
        plain("Signature", "Signature", [body, 14.0, 0.0]).kept(),
        plain("Margin", "Margin", [sizes.notes, 0.0, 0.0]).aligned("right"),
    ]
}

fn of_publication(style: &Style) -> [Paragraph; 10] {
    let (title, body) = (style.sizes.title, style.sizes.body);
    let (indent, hanging) = (PARAGRAPH_INDENT * body, Item::INDENT * body);
    let cover = TitlePage::TITLE_SCALE * title;
    [
        plain("CoverTitle", "Cover Title", [cover, 0.0, 0.0])
            .centred()
            .bold(),
        plain("CoverSubtitle", "Cover Subtitle", [title, 0.0, 0.0]).centred(),
        plain("Section", "Section", [SECTION_SCALE * body, 16.0, 5.0])
            .heading(0)
            .indented(indent, 0.0),
        plain("Heading2", "heading 2", [body, 10.0, 4.0])
            .heading(1)
            .indented(indent, 0.0),
        plain("BodyText", "Body Text", [body, 4.0, 0.0]).indented(0.0, indent),
        plain("EquationLead", "Equation Lead", [body, 6.0, 0.0])
            .kept()
            .indented(0.0, indent),
        plain("Equation", "Equation", [body, 4.0, 4.0])
            .centred()
            .kept(),
        plain("EquationNumber", "Equation Number", [body, 0.0, 0.0])
            .aligned("right")
            .kept(),
        plain("Legend", "Equation Legend", [body, 0.0, 1.0]).indented(hanging, -hanging),
        plain("Bibliography", "Bibliography", [body, 0.0, 4.0]).indented(hanging, -hanging),
    ]
}

pub(super) fn xml(style: &Style) -> String {
    let language = if style.labels.language == Language::Russian {
        "ru-RU"
    } else {
        "en-GB"
    };
    let borders: String = ["top", "left", "bottom", "right", "insideV"]
        .map(|side| border(side, "single"))
        .concat();
    let size = (2.0 * style.sizes.body).round();
    let pad = twips(SMALL * PAD * style.sizes.table);
    let paragraphs = of_any_document(style)
        .into_iter()
        .chain(of_publication(style));
    format!(
        r#"<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:eastAsia="Arial" w:cs="Arial"/>
<w:sz w:val="{size}"/><w:lang w:val="{language}"/></w:rPr></w:rPrDefault></w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/><w:pPr><w:widowControl/></w:pPr></w:style>{}
<w:style w:type="table" w:styleId="PropertyTable"><w:name w:val="Property Table"/><w:tblPr><w:tblBorders>{borders}</w:tblBorders>
<w:tblCellMar><w:left w:w="{pad}" w:type="dxa"/><w:right w:w="{pad}" w:type="dxa"/></w:tblCellMar></w:tblPr></w:style>"#,
        paragraphs.map(|own| own.xml()).collect::<String>()
    )
}
