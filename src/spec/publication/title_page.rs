//! `[title_page]`.

use super::words;
use crate::fluid::Text;
use crate::input::Node;
use crate::spec::keys::{TitlePageKeys, top_keys};

/// Each is the key of that name.
pub(crate) struct TitlePageSpec {
    pub organisation: Option<Text>,
    pub designation: Option<Text>,
    pub title: Option<Text>,
    pub subtitle: Option<Text>,
    pub place: Option<Text>,
    pub year: Option<Text>,
    pub udc: Option<Text>,
    pub ics: Option<Text>,
}

impl TitlePageSpec {
    pub(super) fn read(node: Node<'_>) -> Option<Self> {
        let keys = TitlePageKeys::read_below(node, &top_keys())?;
        Some(Self {
            organisation: keys.organisation.and_then(words),
            designation: keys.designation.and_then(words),
            title: keys.title.and_then(words),
            subtitle: keys.subtitle.and_then(words),
            place: keys.place.and_then(words),
            year: keys.year.and_then(words),
            udc: keys.udc.and_then(words),
            ics: keys.ics.and_then(words),
        })
    }
}
