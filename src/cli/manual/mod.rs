//! The Russian manual as one HTML file that needs no other: the page serves it, and the archive holds it.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use pulldown_cmark::{CowStr, Event, HeadingLevel, Options, Parser, Tag, TagEnd, html};

macro_rules! chapters {
    ($($name:literal),*) => {
        [$(($name, include_str!(concat!("../../../docs/ru/", $name, ".md")))),*]
    };
}

macro_rules! pictures {
    ($($name:literal),*) => {
        [$((
            concat!("pictures/", $name, ".png"),
            include_bytes!(concat!("../../../docs/ru/pictures/", $name, ".png")),
        )),*]
    };
}

/// Each with its name, which is its anchor too.
const CHAPTERS: &[(&str, &str)] = &chapters![
    "start",
    "table",
    "calculator",
    "check",
    "calibration",
    "attestation",
    "publication",
    "spirit",
    "method",
    "limits"
];

const PICTURES: &[(&str, &[u8])] = &pictures![
    "attestation",
    "calculator",
    "calibration",
    "check",
    "publication",
    "spirit",
    "table",
    "table-pdf",
    "verification"
];

/// The whole manual, with its style and its pictures inside.
pub fn html() -> String {
    let (mut contents, mut body) = (String::new(), String::new());
    for (name, text) in CHAPTERS {
        let title = text.lines().next().unwrap_or_default();
        let title = title.trim_start_matches("# ");
        contents += &format!("<a href=\"#{name}\">{title}</a>\n");
        body += &format!("<section id=\"{name}\">\n");
        let mut events: Vec<Event<'_>> = Parser::new_ext(text, Options::ENABLE_TABLES).collect();
        add_anchors(name, &mut events);
        bind_numbers(&mut events);
        html::push_html(&mut body, events.into_iter().map(in_one_file));
        body += "</section>\n";
    }
    include_str!("frame.html")
        .replace("{version}", env!("CARGO_PKG_VERSION"))
        .replace("{style}", include_str!("style.css"))
        .replace("{contents}", &contents)
        .replace("{body}", &body)
}

/// The section «Одно состояние» of the chapter `table` gets the anchor `table-одно-состояние`.
fn add_anchors(chapter: &str, events: &mut [Event<'_>]) {
    for index in 1..events.len() {
        if let [Event::Start(Tag::Heading { id, .. }), Event::Text(title)] =
            &mut events[index - 1..=index]
        {
            *id = Some(format!("{chapter}-{}", title.to_lowercase().replace(' ', "-")).into());
        }
    }
}

/// Keeps a number on one line with its unit. Examples are left as they are, since users copy them.
fn bind_numbers(events: &mut [Event<'_>]) {
    let mut is_example = false;
    for event in events {
        match event {
            Event::Start(Tag::CodeBlock(_)) => is_example = true,
            Event::End(TagEnd::CodeBlock) => is_example = false,
            Event::Text(text) if !is_example => {
                for digit in '0'..='9' {
                    *text = text
                        .replace(&format!("{digit} "), &format!("{digit}\u{a0}"))
                        .into();
                }
            }
            _ => {}
        }
    }
}

/// A link to a chapter leads to its anchor, a picture is embedded, and a heading goes one level down.
fn in_one_file(mut event: Event<'_>) -> Event<'_> {
    match &mut event {
        Event::Start(Tag::Link { dest_url, .. }) => {
            *dest_url = format!("#{}", dest_url.trim_end_matches(".md")).into();
        }
        Event::Start(Tag::Image { dest_url, .. }) => *dest_url = embedded(dest_url),
        Event::Start(Tag::Heading { level, .. }) | Event::End(TagEnd::Heading(level)) => {
            *level = HeadingLevel::try_from(*level as usize + 1).unwrap_or(*level);
        }
        _ => {}
    }
    event
}

fn embedded(path: &str) -> CowStr<'static> {
    let picture = PICTURES.iter().find(|(own, _)| *own == path);
    let (_, bytes) = picture.expect("every picture of the manual is listed");
    format!("data:image/png;base64,{}", STANDARD.encode(bytes)).into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_chapter_and_picture_is_in_it_and_every_link_leads_to_a_chapter() {
        let count = |folder: &str| {
            let path = format!("{}/docs/{folder}", env!("CARGO_MANIFEST_DIR"));
            let entries = std::fs::read_dir(path).unwrap().flatten();
            entries.filter(|entry| entry.path().is_file()).count()
        };
        let html = html();
        assert_eq!(html.matches("<section ").count(), count("ru"));
        assert_eq!(html.matches("src=\"data:").count(), count("ru/pictures"));
        for link in html.split("href=\"#").skip(1) {
            let name = link.split('"').next().unwrap();
            assert!(html.contains(&format!("id=\"{name}\"")), "{name}");
        }
    }

    #[test]
    fn a_number_keeps_its_unit_and_an_example_its_spaces() {
        let html = html();
        assert!(html.contains("0,384\u{a0}%") && html.contains("101,325 кПа"));
    }

    /// The manual writes the name of a button or a field as **«name»**.
    #[test]
    fn the_buttons_and_fields_that_it_names_are_on_the_page() {
        let words = include_str!("../ui/page_words.rs");
        let names: Vec<&str> = CHAPTERS
            .iter()
            .flat_map(|(_, text)| text.split("**«").skip(1))
            .filter_map(|rest| Some(rest.split_once("»**")?.0))
            .filter(|name| !name.contains('»'))
            .collect();
        assert!(names.len() > 50);
        for name in names {
            assert!(words.contains(&format!("ru: \"{name}\"")), "{name}");
        }
    }
}
