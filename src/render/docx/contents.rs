//! The contents: each line is a link, with a field for the page on which its bookmark stands.

use super::text::{field, runs, styled};
use crate::document::Document;
use crate::render::pdf;

/// For the paragraph that begins block `index`.
pub(super) fn bookmark(index: usize) -> String {
    format!(
        r#"<w:bookmarkStart w:id="{index}" w:name="_Toc{index}"/><w:bookmarkEnd w:id="{index}"/>"#
    )
}

/// Only a word processor knows its own pages. Until it has updated the fields, they show those of the PDF.
pub(super) fn write(document: &Document<'_>) -> String {
    let labels = &document.style.labels;
    let mut pages = pdf::pages_of_contents(document).into_iter();
    let turn = if document.has_title_page() {
        "<w:pageBreakBefore/>"
    } else {
        ""
    };
    let mut xml = styled("Heading1", turn, &runs(&labels.get("contents")));
    for (index, (block, figure)) in document.walk().enumerate() {
        let Some(title) = block.contents_line(labels, figure) else {
            continue;
        };
        let page = pages.next().map(|page| page.to_string());
        let page = field(
            &format!("PAGEREF _Toc{index} \\h"),
            &page.unwrap_or_default(),
        );
        let link = format!(
            r#"<w:hyperlink w:anchor="_Toc{index}">{}<w:r><w:tab/></w:r>{page}</w:hyperlink>"#,
            runs(&title)
        );
        let is_nested = document.is_nested_in_contents(block);
        xml += &styled(if is_nested { "TOC2" } else { "TOC1" }, "", &link);
    }
    xml
}
