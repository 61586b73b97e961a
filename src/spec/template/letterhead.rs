//! What a laboratory puts on its documents: a heading, lines to sign and a logo.

use std::path::PathBuf;

use super::{Template, messages};
use crate::document::Logo;
use crate::error::Problem;
use crate::input::{Folder, Node};
use crate::limits;

/// Of a heading, or of signatures.
const MOST_LINES: usize = 20;

/// A grid's own heading, signatures and logo, which replace those of its template.
pub(crate) struct Letterhead {
    heading: Option<Vec<String>>,
    signatures: Option<Vec<String>>,
    logo: Option<(Logo, PathBuf)>,
}

impl Letterhead {
    pub(in crate::spec) fn read(
        heading: Option<Node<'_>>,
        signatures: Option<Node<'_>>,
        logo: Option<Node<'_>>,
        folder: Folder<'_>,
    ) -> Self {
        Self {
            heading: heading.and_then(read_lines),
            signatures: signatures.and_then(read_lines),
            logo: logo.and_then(|node| read_logo(node, folder)),
        }
    }

    pub(crate) fn open_logo(path: &str, folder: Folder<'_>) -> Result<(Logo, PathBuf), Problem> {
        let file = folder.read(path, limits::LOGO_BYTES, messages::smaller_logo())?;
        Ok((Logo::from_bytes(file.bytes)?, file.path))
    }

    pub(crate) fn over(&self, mut template: Template) -> Template {
        if let Some(lines) = &self.heading {
            template.style.heading.clone_from(lines);
        }
        if let Some(lines) = &self.signatures {
            template.style.signatures.clone_from(lines);
        }
        if let Some((logo, path)) = &self.logo {
            template.style.logo = Some(logo.clone());
            template.paths.push(path.clone());
        }
        template
    }
}

pub(super) fn read_lines(node: Node<'_>) -> Option<Vec<String>> {
    let lines: Vec<String> = node
        .items()
        .into_iter()
        .filter_map(Node::text)
        .flat_map(str::lines)
        .map(str::to_owned)
        .collect();
    if lines.len() > MOST_LINES {
        node.refuse(messages::too_many_lines(node.key, MOST_LINES))
    } else {
        Some(lines)
    }
}

pub(super) fn read_logo(node: Node<'_>, folder: Folder<'_>) -> Option<(Logo, PathBuf)> {
    node.check(Letterhead::open_logo(node.text()?, folder))
}
