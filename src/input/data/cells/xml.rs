//! Stepping through one XML part.

use std::borrow::Cow;
use std::io::BufRead;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::archive::unreadable;
use crate::error::Problem;

pub(super) struct Xml<R> {
    reader: Reader<R>,
    buffer: Vec<u8>,
}

pub(super) enum Step<'a> {
    Open(Tag<'a>),
    /// The name without its prefix.
    Close(Closed<'a>),
    Text(Cow<'a, str>),
    End,
}

pub(super) struct Tag<'a>(BytesStart<'a>);

pub(super) struct Closed<'a>(quick_xml::events::BytesEnd<'a>);

impl Closed<'_> {
    pub(super) fn is(&self, name: &str) -> bool {
        self.0.local_name().as_ref() == name
    }
}

impl Tag<'_> {
    pub(super) fn is(&self, name: &str) -> bool {
        self.0.local_name().as_ref() == name
    }

    pub(super) fn attribute(&self, name: &str) -> Option<Cow<'_, str>> {
        let mut all = self.0.attributes();
        let found = all
            .with_checks(false)
            .map_while(Result::ok)
            .find(|own| own.key.local_name().as_ref() == name)?;
        if found.value.contains('&') {
            return Some(
                quick_xml::escape::unescape(&found.value)
                    .ok()?
                    .into_owned()
                    .into(),
            );
        }
        Some(found.value)
    }

    pub(super) fn number(&self, name: &str) -> Option<u32> {
        self.attribute(name)?.parse().ok()
    }

    pub(super) fn flag(&self, name: &str) -> bool {
        self.attribute(name)
            .is_some_and(|value| value == "1" || value == "true")
    }
}

impl<R: BufRead> Xml<R> {
    pub(super) fn new(part: R) -> Self {
        let mut reader = Reader::from_reader(part);
        reader.config_mut().expand_empty_elements = true;
        Self {
            reader,
            buffer: Vec::new(),
        }
    }

    pub(super) fn step(&mut self) -> Result<Step<'_>, Problem> {
        self.buffer.clear();
        Ok(
            match self
                .reader
                .read_event_into(&mut self.buffer)
                .map_err(unreadable)?
            {
                Event::Start(tag) => Step::Open(Tag(tag)),
                Event::End(tag) => Step::Close(Closed(tag)),
                Event::Text(text) => Step::Text(text.into_inner()),
                Event::CData(text) => Step::Text(text.into_inner()),
                Event::GeneralRef(name) => {
                    let entity = format!("&{};", name.into_inner());
                    Step::Text(
                        quick_xml::escape::unescape(&entity)
                            .map_err(unreadable)?
                            .into_owned()
                            .into(),
                    )
                }
                Event::Eof => Step::End,
                _ => Step::Text("".into()),
            },
        )
    }

    pub(super) fn each_tag(mut self, mut visit: impl FnMut(&Tag<'_>)) -> Result<(), Problem> {
        loop {
            match self.step()? {
                Step::Open(tag) => visit(&tag),
                Step::End => return Ok(()),
                _ => {}
            }
        }
    }
}
