//! Template files. Each is laid over the one that it extends.

mod digits;
mod labels;
mod letterhead;
mod messages;

use std::collections::BTreeMap;
use std::path::PathBuf;

use crate::document::{Page, Paper, Style, TypeSizes};
use crate::error::Result;
use crate::input::{
    BuiltIn, Catalogue, FileKind, Folder, Host, Node, ProblemLog, Source, keys, suggest,
};
use crate::limits;
use crate::quantity::{Language, Phase, Property};
use digits::{DigitRule, DigitRules};
pub(crate) use letterhead::Letterhead;
use letterhead::read_lines;

const LANGUAGES: [(&str, Language); 2] = [
    ("ru|russian|русский", Language::Russian),
    ("en|english|английский", Language::English),
];

pub(crate) const TEMPLATES: Catalogue = Catalogue {
    kind: FileKind::Template,
    files: &[
        BuiltIn {
            name: "gost-ru",
            aliases: &["гост"],
            text: include_str!("../../../templates/gost-ru.toml"),
        },
        BuiltIn {
            name: "gost-en",
            aliases: &[],
            text: include_str!("../../../templates/gost-en.toml"),
        },
        BuiltIn {
            name: "plain",
            aliases: &["простой"],
            text: include_str!("../../../templates/plain.toml"),
        },
    ],
};

#[derive(Clone, Debug, Default)]
pub(crate) struct Template {
    pub style: Style,
    pub layout: Layout,
    /// Whether a value ends at the second significant digit of its uncertainty.
    pub rounds_to_uncertainty: bool,
    values: DigitRules,
    uncertainties: DigitRules,
    /// The labels that template files have replaced.
    own_labels: BTreeMap<String, String>,
    /// The files that were read.
    pub paths: Vec<PathBuf>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Layout {
    /// Each uncertainty under its value, as in the standards.
    #[default]
    Stacked,
    /// A row for each state.
    List,
}

keys! {
    struct TemplateKeys { extends, language, layout, decimal_sign, heading, signatures, page, r#type, digits, uncertainty_digits, labels, logo, round_to_uncertainty }
}

impl Template {
    pub(crate) const DEFAULT: &str = "gost-ru";

    /// Opens a built-in name, or a path relative to `folder`.
    pub(crate) fn open(name: &str, folder: Folder<'_>) -> Result<Self> {
        Self::load(&TEMPLATES.open(name, folder)?, folder.host)
    }

    /// `gost-ru` or `gost-en`.
    pub(crate) fn standard(language: Language) -> Self {
        let name = match language {
            Language::Russian => "gost-ru",
            Language::English => "gost-en",
        };
        Self::open(name, Folder::current(&crate::input::InMemory::default()))
            .expect("the built-in templates are valid")
    }

    pub(crate) fn load(source: &Source, host: &dyn Host) -> Result<Self> {
        let mut template = Self::layers(source, host, 0)?;
        let language = template.style.labels.language;
        let texts = &mut template.style.labels.texts;
        for own in labels::replaceable().chain(labels::fixed()) {
            texts.insert(own.id.to_owned(), own.template(language).to_owned());
        }
        for (label, parent) in labels::INHERITED {
            let inherited = template.own_labels.get(parent);
            texts.extend(inherited.map(|text| (label.to_owned(), text.clone())));
        }
        texts.extend(template.own_labels.clone());
        Ok(template)
    }

    /// The same for a record, which is always signed, and whose tables have many columns.
    pub(crate) fn for_record(&self) -> Self {
        let mut template = self.clone();
        let style = &mut template.style;
        if style.signatures.is_empty() {
            let roles = ["performed_by", "checked_by"].map(|key| style.labels.get(key).text());
            style.signatures = roles.into();
        }
        style.sizes.table = style.sizes.table.min(style.sizes.notes);
        template
    }

    /// The labels that a template may replace, as comments to append to it.
    pub(crate) fn label_comments(&self) -> String {
        let language = self.style.labels.language;
        let mut text = format!(
            "\n# {}\n[labels]\n",
            messages::label_comment().text(language)
        );
        for own in labels::replaceable() {
            text += &format!(
                "# {} = {}\n",
                own.id,
                toml::Value::from(own.template(language))
            );
        }
        text
    }

    pub(crate) fn value_digits(&self, property: Property, side: Option<Phase>) -> DigitRule {
        self.values.get(property, side)
    }

    pub(crate) fn uncertainty_digits(&self, property: Property, side: Option<Phase>) -> DigitRule {
        self.uncertainties.get(property, side)
    }

    fn layers(source: &Source, host: &dyn Host, depth: usize) -> Result<Self> {
        let log = ProblemLog::new(source);
        let tree = log.parse()?;
        log.finish(Self::read(tree.root(), Folder::of(source, host), depth))
    }

    fn read(root: Node<'_>, folder: Folder<'_>, depth: usize) -> Option<Self> {
        let (keys, source) = (TemplateKeys::read(root)?, root.source());
        let is_built_in = source.path.is_none() && TEMPLATES.find(&source.name).is_some();
        let mut template = match keys.extends {
            Some(name) if depth >= limits::TEMPLATE_DEPTH => {
                return name.refuse(messages::circle());
            }
            Some(name) => {
                let parent = name.check(TEMPLATES.open(name.text()?, folder))?;
                name.check(Self::layers(&parent, folder.host, depth + 1))?
            }
            None if is_built_in && source.name == Self::DEFAULT => Self::default(),
            None => root.check(Self::layers(
                &TEMPLATES.files[0].source(),
                folder.host,
                depth,
            ))?,
        };
        template.paths.extend(source.path.clone());
        template.apply(&keys);
        keys.digits
            .and_then(|node| template.values.read(node, is_built_in));
        keys.uncertainty_digits
            .and_then(|node| template.uncertainties.read(node, is_built_in));
        keys.logo.and_then(|node| template.read_logo(node, folder));
        Some(template)
    }

    fn apply(&mut self, keys: &TemplateKeys<'_>) {
        let style = &mut self.style;
        set(&mut style.labels.language, keys.language, |node| {
            node.choice(&LANGUAGES)
        });
        set(&mut self.layout, keys.layout, |node| {
            node.choice(&[("stacked", Layout::Stacked), ("list", Layout::List)])
        });
        set(
            &mut self.rounds_to_uncertainty,
            keys.round_to_uncertainty,
            Node::boolean,
        );
        set(&mut style.decimal_sign, keys.decimal_sign, |node| {
            node.choice(&[(",", ','), (".", '.')])
        });
        set(&mut style.heading, keys.heading, read_lines);
        set(&mut style.signatures, keys.signatures, read_lines);
        keys.page.and_then(|node| read_page(node, &mut style.page));
        keys.r#type
            .and_then(|node| read_sizes(node, &mut style.sizes));
        keys.labels.and_then(|node| self.read_labels(node));
    }

    fn read_logo(&mut self, node: Node<'_>, folder: Folder<'_>) -> Option<()> {
        let (logo, path) = letterhead::read_logo(node, folder)?;
        self.style.logo = Some(logo);
        self.paths.push(path);
        Some(())
    }

    fn read_labels(&mut self, node: Node<'_>) -> Option<()> {
        let keys = || labels::replaceable().map(|own| own.id);
        for entry in node.entries()? {
            if labels::fixed().any(|own| own.id == entry.key) {
                entry.report_at_key(messages::fixed_label(entry.key));
            } else if !keys().any(|key| key == entry.key) {
                let choices = suggest(entry.key, keys());
                entry.report_at_key(messages::unknown_label(entry.key, choices));
            } else if let Some(text) = entry.text() {
                self.own_labels
                    .insert(entry.key.to_owned(), text.to_owned());
            }
        }
        Some(())
    }
}

fn set<'a, T>(slot: &mut T, node: Option<Node<'a>>, read: impl FnOnce(Node<'a>) -> Option<T>) {
    if let Some(value) = node.and_then(read) {
        *slot = value;
    }
}

fn read_page(node: Node<'_>, page: &mut Page) -> Option<()> {
    let [size, orientation, margins] = node.fields(["size", "orientation", "margins"])?;
    set(&mut page.paper, size, |node| {
        node.choice(&[
            ("A4", Paper::A4),
            ("A3", Paper::A3),
            ("A5", Paper::A5),
            ("Letter", Paper::Letter),
        ])
    });
    set(&mut page.is_landscape, orientation, |node| {
        node.choice(&[("portrait|книжная", false), ("landscape|альбомная", true)])
    });
    let margins = margins?;
    let sides = if margins.is_table() {
        margins.fields(["top", "bottom", "left", "right"])?
    } else {
        [Some(margins); 4]
    };
    for (slot, side) in [
        &mut page.top,
        &mut page.bottom,
        &mut page.left,
        &mut page.right,
    ]
    .into_iter()
    .zip(sides)
    {
        *slot = side.map_or(Some(*slot), |side| {
            Some(side.number_within(10.0, 35.0)? * Page::POINTS_PER_MM)
        })?;
    }
    Some(())
}

fn read_sizes(node: Node<'_>, sizes: &mut TypeSizes) -> Option<()> {
    let [title, body, table, notes] = node.fields(["title", "body", "table", "notes"])?;
    set(&mut sizes.title, title, |node| {
        node.number_within(6.0, 24.0)
    });
    for (slot, node) in [
        (&mut sizes.body, body),
        (&mut sizes.table, table),
        (&mut sizes.notes, notes),
    ] {
        set(slot, node, |node| node.number_within(6.0, 14.0));
    }
    Some(())
}
