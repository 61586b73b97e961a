//! Grid and template files, validated and expanded into the states to evaluate. Knows no file format of output.

mod axis;
mod book;
mod fixed_points;
mod grid;
mod keys;
mod kinds;
mod messages;
#[cfg(feature = "cli")]
pub(crate) mod names;
mod points;
mod propagation;
mod publication;
mod reference;
mod table;
mod template;
mod vocabulary;

use std::path::PathBuf;

use crate::fluid::Propagation;
use crate::fluid::{Fluid, Text};
use crate::input::{BuiltIn, Catalogue, FileKind, Source};
use crate::message::Message;
use crate::quantity::UnitSystem;
pub(crate) use axis::{Argument, Axis};
pub(crate) use book::round_values;
pub(crate) use fixed_points::FixedPoint;
pub(crate) use keys::json_schema;
pub(crate) use kinds::{Axes, Block, Kind, Lines, Show, TableSpec};
pub(crate) use points::{DataFile, Point, PointMaker, Points, inputs_at, request_for};
pub(crate) use propagation::{argument_uncertainty, parse_propagation};
pub(crate) use publication::{Element, Heading, Piece, Prose, Publication, TitlePageSpec};
pub(crate) use reference::ChosenOrigin;
pub(crate) use table::parse_properties;
#[cfg(feature = "cli")]
pub(crate) use table::parse_property;
pub(crate) use template::{Layout, Letterhead, TEMPLATES, Template};
pub(crate) use vocabulary::vocabulary;

pub(crate) const GRIDS: Catalogue = Catalogue {
    kind: FileKind::Grid,
    files: &[
        BuiltIn {
            name: "ethanol-control",
            aliases: &[],
            text: include_str!("../../grids/ethanol-control.toml"),
        },
        BuiltIn {
            name: "ethanol-full",
            aliases: &[],
            text: include_str!("../../grids/ethanol-full.toml"),
        },
        BuiltIn {
            name: "ethanol-publication",
            aliases: &[],
            text: include_str!("../../grids/ethanol-publication.toml"),
        },
        BuiltIn {
            name: "undecane-full",
            aliases: &[],
            text: include_str!("../../grids/undecane-full.toml"),
        },
        BuiltIn {
            name: "undecane-publication",
            aliases: &[],
            text: include_str!("../../grids/undecane-publication.toml"),
        },
        BuiltIn {
            name: "undecane-uncertainty",
            aliases: &[],
            text: include_str!("../../grids/undecane-uncertainty.toml"),
        },
        BuiltIn {
            name: "alcoholometry",
            aliases: &["спиртометрия", "алкоголеметрия"],
            text: include_str!("../../grids/alcoholometry.toml"),
        },
    ],
};

pub(crate) struct GridSpec {
    pub source: Source,
    pub fluid: Fluid,
    pub template: Template,
    /// What the grid lays over any template.
    pub letterhead: Letterhead,
    pub title: Option<Text>,
    pub date: Option<time::Date>,
    pub units: UnitSystem,
    /// None for the fluid file's own reference state.
    pub origin: Option<ChosenOrigin>,
    pub propagation: Propagation,
    /// Whether what repeats is said once, and narrow tables stand in panels.
    pub is_compact: bool,
    pub tables: Vec<TableSpec>,
    /// None for a grid of tables alone.
    pub publication: Option<Publication>,
    /// What is valid, but may not be what was meant.
    pub doubts: Vec<Message>,
}

impl TableSpec {
    pub(crate) fn data_file(&self) -> Option<&DataFile> {
        match &self.kind {
            Kind::Points(points) => points.file.as_ref(),
            _ => None,
        }
    }
}

impl GridSpec {
    pub(crate) fn data_files(&self) -> impl Iterator<Item = &DataFile> {
        self.tables.iter().filter_map(TableSpec::data_file)
    }

    /// Every file that was read.
    pub(crate) fn inputs(&self) -> impl Iterator<Item = &PathBuf> {
        let own = self
            .source
            .path
            .iter()
            .chain(&self.fluid.sources().toml.path);
        own.chain(&self.template.paths)
            .chain(self.data_files().map(|points| &points.path))
    }
}
