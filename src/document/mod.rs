//! What a document holds, in terms that know neither physics nor file formats.

mod blocks;
mod chart;
mod diagram;
mod draft;
mod figure;
mod form;
mod logo;
mod math;
mod messages;
mod prose;
mod records;
mod rich;
mod style;
mod suite;
mod table;

pub(crate) use blocks::{Block, Closing, Document, Particulars};
pub(crate) use chart::{Axis, Chart, Series, Stroke};
pub(crate) use diagram::{Diagram, Isoline, Isolines};
pub(crate) use draft::Draft;
pub(crate) use figure::{Digits, Figure, Notation};
pub(crate) use form::{Form, FormCell};
pub(crate) use logo::{Logo, Picture};
pub(crate) use math::Math;
pub(crate) use prose::{AnnexHead, Equation, Item, TitlePage};
pub(crate) use records::{Dataset, Encoded, Encoder, Field, RecordSource, Records};
pub(crate) use rich::{Face, Rich, Script, Span};
pub(crate) use style::{Labels, Page, Paper, Style, TypeSizes};
pub(crate) use suite::{TestCase, TestSuite};
pub(crate) use table::{Band, Cell, Column, Content, Footnote, Lead, Marks, Row, RowSource, Table};
