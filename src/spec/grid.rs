//! The top level of a grid file.

use super::keys::{GridKeys, UnitKeys, top_keys};
use super::publication::{Front, words};
use super::table::TableReader;
use super::{
    ChosenOrigin, GridSpec, Letterhead, Publication, TableSpec, Template, book, messages,
    propagation,
};
use crate::error::Result;
use crate::fluid::Fluid;
use crate::fluid::Propagation;
use crate::input::{FileKind, Folder, Host, Node, ProblemLog, Source, parse_date, parse_unit};
use crate::limits;
use crate::message::Message;
use crate::quantity::{Property, UnitSystem, fold};

pub(super) const BASES: [(&str, bool); 2] = [
    ("mass|массовый|удельный", false),
    ("molar|мольный|молярный", true),
];

const GRID_LINES: [&str; 2] = ["fluid=", "[[table"];
const FLUID_LINES: [&str; 3] = ["molarmass=", "[residual", "[correlation"];
const TEMPLATE_LINES: [&str; 9] = [
    "extends=",
    "layout=",
    "language=",
    "heading=",
    "signatures=",
    "logo=",
    "[page]",
    "[digits]",
    "[labels]",
];

fn has_line(source: &Source, starts: &[&str]) -> bool {
    source
        .text
        .lines()
        .map(fold)
        .any(|line| starts.iter().any(|start| line.starts_with(start)))
}

impl GridSpec {
    /// `template` replaces the one that the file names. A fluid file gives its reference book.
    pub(crate) fn load(
        source: &Source,
        template: Option<&Template>,
        host: &dyn Host,
    ) -> Result<Self> {
        match Self::kind_meant(source) {
            Some(FileKind::Fluid) => return Self::book(source, template, host),
            Some(FileKind::Template) => {
                return Err(messages::template_for_grid(&source.name).into());
            }
            Some(FileKind::Grid) | None => {}
        }
        let log = ProblemLog::new(source);
        let tree = log.parse()?;
        let spec = Self::read(tree.root(), template, Folder::of(source, host));
        log.finish(spec)
    }

    /// Whether a file in a folder is meant as a grid, sound or not.
    pub(crate) fn is_meant(source: &Source) -> bool {
        has_line(source, &GRID_LINES)
    }

    /// What a file that is given as a grid is meant as, sound or not.
    pub(crate) fn kind_meant(source: &Source) -> Option<FileKind> {
        if Self::is_meant(source) {
            Some(FileKind::Grid)
        } else if has_line(source, &FLUID_LINES) {
            Some(FileKind::Fluid)
        } else {
            has_line(source, &TEMPLATE_LINES).then_some(FileKind::Template)
        }
    }

    fn book(fluid: &Source, template: Option<&Template>, host: &dyn Host) -> Result<Self> {
        let file = fluid.file_name();
        let text = book::text(&Fluid::load(fluid.clone())?, &file);
        let source = Source::from_text(file.strip_suffix(".toml").unwrap_or(&file), &text);
        // The path lets the grid find its fluid; the grid itself is on no disk.
        let grid = Self::load(
            &Source {
                path: fluid.path.clone(),
                ..source.clone()
            },
            template,
            host,
        )?;
        Ok(Self { source, ..grid })
    }

    fn read(root: Node<'_>, template: Option<&Template>, folder: Folder<'_>) -> Option<Self> {
        let keys = GridKeys::read(root)?;
        let fluid = keys.fluid.or_else(|| root.refuse(messages::no_fluid()));
        let fluid = fluid.and_then(|name| name.check(Fluid::open_in(name.text()?, folder)));
        let template = template
            .cloned()
            .or_else(|| read_template(root, keys.template, folder));
        let letterhead = Letterhead::read(keys.heading, keys.signatures, keys.logo, folder);
        let title = keys.title.and_then(words);
        let date = match keys.date {
            Some(node) => node.text().and_then(|text| node.check(parse_date(text))),
            None => root.check(folder.host.date()).flatten(),
        };
        let units = keys.units.map_or(Some(UnitSystem::default()), read_units);
        // With a unit in doubt, every number would seem out of range.
        let sound_fluid = fluid.as_ref().filter(|_| units.is_some());
        let units = units.unwrap_or_default();
        let sound_fluid = sound_fluid.filter(|fluid| match keys.units.zip(units.molar_unit()) {
            Some((node, unit)) => node.check(fluid.require_unit(unit)).is_some(),
            None => true,
        });
        let origin = keys
            .reference
            .zip(sound_fluid)
            .and_then(|(node, fluid)| ChosenOrigin::read(node, fluid, &units));
        let propagation = Propagation {
            propagates: keys.propagate.and_then(Node::boolean).unwrap_or(false),
            ..keys
                .argument_uncertainty
                .and_then(|node| propagation::read(node, &units, sound_fluid))
                .unwrap_or_default()
        };
        let is_compact = keys.compact.and_then(Node::boolean).unwrap_or(true);
        let front = Front {
            title_page: keys.title_page,
            sources: keys.sources,
        };
        let reader = || TableReader::new(sound_fluid, &units, origin, propagation, folder);
        let (tables, publication, doubts) = match (keys.table.map(Node::items), keys.title_page) {
            (list, Some(page)) if list.as_ref().is_none_or(Vec::is_empty) => {
                let usual = Source::from_text("", &book::publication(sound_fluid?));
                let log = ProblemLog::new(&usual);
                let tree = page.check(log.parse())?;
                let nodes = tree.root().nearest("table").items();
                page.check(log.finish(read_body(&front, nodes, reader(), sound_fluid)))?
            }
            (list, _) => read_body(&front, table_nodes(root, list)?, reader(), sound_fluid)?,
        };
        Some(Self {
            source: root.source().clone(),
            fluid: fluid?,
            template: letterhead.over(template?),
            letterhead,
            title,
            date,
            units,
            origin,
            propagation,
            is_compact,
            tables,
            publication,
            doubts,
        })
    }
}

/// The tables, the publication that they are part of, and what may be a slip in them.
fn read_body<'a>(
    front: &Front<'_>,
    nodes: Vec<Node<'a>>,
    reader: TableReader<'a>,
    fluid: Option<&Fluid>,
) -> Option<(Vec<TableSpec>, Option<Publication>, Vec<Message>)> {
    let entries: Vec<_> = nodes
        .into_iter()
        .zip(0..)
        .map(|(node, place)| reader.read(node, place))
        .collect();
    let entries = entries.into_iter().collect::<Option<_>>()?;
    let (tables, publication) = Publication::read(front, entries, fluid?);
    Some((tables, publication, reader.doubts.take()))
}

fn read_template(root: Node<'_>, name: Option<Node<'_>>, folder: Folder<'_>) -> Option<Template> {
    match name {
        Some(name) => name.check(Template::open(name.text()?, folder)),
        None => root.check(Template::open(Template::DEFAULT, folder)),
    }
}

fn table_nodes<'a>(root: Node<'a>, list: Option<Vec<Node<'a>>>) -> Option<Vec<Node<'a>>> {
    let nodes = list.unwrap_or_default();
    match nodes.get(limits::TABLES) {
        Some(extra) => extra.refuse(messages::too_many_tables(limits::TABLES)),
        None if nodes.is_empty() => root.refuse(messages::no_table()),
        None => Some(nodes),
    }
}

fn read_units(node: Node<'_>) -> Option<UnitSystem> {
    let keys = UnitKeys::read_below(node, &top_keys())?;
    let mut units = UnitSystem::default();
    let is_molar = keys.basis.map_or(Some(false), |basis| basis.choice(&BASES));
    if is_molar == Some(true) {
        units.use_molar_basis();
    }
    let mut is_sound = is_molar.is_some();
    for (key, node) in keys.given() {
        // Every key but `basis` is the name of a property.
        let Some(dimension) = Property::from_name(key).map(Property::dimension) else {
            continue;
        };
        match node
            .text()
            .and_then(|text| node.check(parse_unit(dimension, text)))
        {
            Some(unit) => units.set(unit),
            None => is_sound = false,
        }
    }
    is_sound.then_some(units)
}
