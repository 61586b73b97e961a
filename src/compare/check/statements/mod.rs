//! Rule 2: what the table says of itself must agree with what it is judged as.

mod arguments;
mod composition;
mod footnotes;
mod purity;
mod scales;
mod substances;
mod voices;

use super::caveat::{Caveat, Caveats, Kind, Setting};
use super::{Criterion, messages};
use crate::compare::protocol::quoted;
use crate::fluid::{FLUIDS, Fluid};
use crate::input::data::{Aside, Entry, Fate, Given, Outline, Reading, Reason, Stated, is_air};
use crate::message::{Language, Message};
use crate::quantity::{Phase, Property, Unit, fold, has_word};
use footnotes::SharedArguments;
use purity::Purity;
use scales::Scale;
use voices::Voice;

/// Beside these, water or oil is what the instrument was adjusted, washed or warmed with.
const AUXILIARY_USES: &str = "калибр*|откалибр*|градуир*|юстир*|настро*|термостат*|бане|баня|промы*|calibrat*|adjust*|bath|rins*|thermostat*";

pub(in crate::compare) struct Statements<'a> {
    fluid: &'a Fluid,
    /// The substances that the fluid's own names name.
    own: Vec<&'static str>,
    is_of_air: bool,
    criterion: &'a Criterion,
    table: Table,
    pub caveats: Caveats,
}

/// What is known of the table in hand.
#[derive(Default)]
struct Table {
    outline: Outline,
    /// In the order of the columns.
    voices: Vec<Voice>,
    /// The series whose own heads say that they are of something else.
    foreign_series: Vec<usize>,
    /// With the words that name it.
    scale: Option<(Scale, String)>,
    /// Those that its titles mention.
    pressures: Vec<Stated>,
    /// The stated conditions that have been found not to hold.
    contradicted: Vec<Given>,
    shared: SharedArguments,
    shares: composition::Shares,
    has_rows: bool,
}

impl<'a> Statements<'a> {
    pub(in crate::compare) fn new(fluid: &'a Fluid, criterion: &'a Criterion) -> Self {
        let names = [Language::English, Language::Russian].map(|language| fluid.name(language));
        Self {
            fluid,
            is_of_air: names.into_iter().any(is_air),
            // A designation may hold what is the name of a substance elsewhere, as R 22 is.
            own: names
                .into_iter()
                .chain(
                    fluid
                        .sources()
                        .standard()
                        .map(|own| own.get(Language::English)),
                )
                .flat_map(|name| substances::named_in(name, true))
                .collect(),
            criterion,
            table: Table::default(),
            caveats: Caveats::default(),
        }
    }

    pub(in crate::compare) fn begin_table(&mut self, outline: &Outline) {
        let mut last = std::mem::take(&mut self.table);
        self.table.outline = outline.clone();
        self.table.voices = outline
            .columns
            .iter()
            .map(|field| Voice::of(field, &self.own))
            .collect();
        // A scale that is named once holds for the sheet.
        self.table.scale = last.scale.take_if(|_| last.outline.sheet == outline.sheet);
        for field in &outline.columns {
            match field.quantity() {
                Some((_, Property::Temperature, _)) => self.hear_scale(&field.head),
                Some((_, Property::Pressure, _)) | None => {}
                Some((series, ..)) => {
                    let is_new = !self.table.foreign_series.contains(&series)
                        && self.hear(&field.head, false);
                    self.table.foreign_series.extend(is_new.then_some(series));
                }
            }
        }
        self.hear_titles(outline.sheet.as_slice());
    }

    /// The values under a title that contradicts them are still judged.
    pub(in crate::compare) fn hear_titles(&mut self, lines: &[String]) {
        for line in lines {
            if !self.hear(line, true) && !self.is_of_air && substances::is_about_air(line) {
                self.name_other_substance(line, None);
            }
            self.hear_scale(line);
            if !self.table.has_rows {
                self.table.pressures.extend(arguments::pressure_in(line));
            }
        }
    }

    /// `conditions` are those that the reader found in these last lines of a sheet.
    pub(in crate::compare) fn hear_footnotes(&mut self, lines: &[String], conditions: &[Stated]) {
        self.hear_titles(lines);
        let pressures = lines.iter().filter_map(|line| arguments::pressure_in(line));
        for stated in pressures.chain(conditions.iter().cloned()) {
            if let Some(taken) = self.table.shared.contrary_to(&stated) {
                self.name_other_argument(&stated.text, taken);
            }
        }
    }

    /// Whether the words speak of another substance or of a solution. If so, that is reported.
    fn hear(&mut self, text: &str, is_title: bool) -> bool {
        let clauses = text.split(';').flat_map(|part| part.split_inclusive(". "));
        // «96 об. %» has a full stop in it.
        let clauses: Vec<&str> = if text.contains(". %") {
            vec![text]
        } else {
            clauses.collect()
        };
        for clause in clauses {
            let named = substances::named_in(clause, false);
            let is_foreign = |key: &&str| {
                !(self.own.contains(key)
                    || matches!(*key, "water" | "oil") && has_word(clause, AUXILIARY_USES))
            };
            let other = named.iter().copied().find(is_foreign);
            let purity = if !is_title && !clause.contains('%') {
                Purity::Unstated
            } else if self.fluid.solution().is_some() {
                self.note_share(clause, !named.is_empty(), is_title);
                Purity::Unstated
            } else if self.says_humid(clause) {
                Purity::Solution
            } else {
                purity::in_words(clause, !named.is_empty())
            };
            match (purity, other) {
                (Purity::Solution, _) => return self.name_solution(text),
                (Purity::Unstated, Some(other)) => {
                    let is_alone =
                        is_title && named.iter().all(|key| *key == other) && !self.table.has_rows;
                    let setting = FLUIDS
                        .find(other)
                        .filter(|_| is_alone)
                        .map(|file| file.name);
                    return self.name_other_substance(text, setting);
                }
                _ => {}
            }
        }
        false
    }

    fn name_other_substance(&mut self, text: &str, fluid: Option<&str>) -> bool {
        let name = &self.fluid.sources().name;
        self.contradict(text, |quote| messages::other_substance(quote, name), fluid)
    }

    /// False if the user has asked to disregard these words.
    fn contradict(
        &mut self,
        text: &str,
        say: impl FnOnce(String) -> Message,
        fluid: Option<&str>,
    ) -> bool {
        if self.is_disregarded(text) {
            return false;
        }
        let setting = fluid.map(|name| Setting::Fluid(name.to_owned()));
        self.report(Kind::Contradiction, say(quoted(text)), setting);
        true
    }

    fn is_disregarded(&mut self, text: &str) -> bool {
        let is_so = self.criterion.disregards(text);
        if is_so {
            self.report(Kind::Note, messages::disregarded(quoted(text)), None);
        }
        is_so
    }

    fn report(&mut self, kind: Kind, message: Message, setting: Option<Setting>) {
        self.caveats.add(Caveat {
            kind,
            sheet: self.table.outline.sheet.clone(),
            message,
            setting,
        });
    }

    fn hear_scale(&mut self, text: &str) {
        let Some(scale) = scales::named_in(text) else {
            return;
        };
        if scale != Scale::Of1990 && self.is_disregarded(text) {
            return;
        }
        let known = self.table.scale.as_ref().map(|(known, _)| *known);
        // A footnote comes too late for the rows above it.
        let is_late = self.table.has_rows && known.unwrap_or(Scale::Of1990) != scale;
        if scale == Scale::Other || is_late || known.is_some_and(|known| known != scale) {
            self.contradict(text, messages::other_scale, None);
        }
        if !self.table.has_rows {
            self.table.scale = Some((scale, text.to_owned()));
        }
    }

    /// Whether a cell of the row says that it is of something else.
    pub(in crate::compare) fn hear_row(&mut self, entry: &Entry<'_>) -> bool {
        // A band gives way to the next, so it holds only through the reader's own conditions.
        if !std::mem::replace(&mut self.table.has_rows, true) {
            let is_band =
                |own: &Stated| entry.conditions.iter().any(|other| other.text == own.text);
            self.table.pressures.retain(|own| !is_band(own));
        }
        self.hear_conditions(entry);
        for reading in &entry.readings {
            self.table.shared.add(reading);
        }
        let mut is_foreign = false;
        for (index, label) in &entry.labels {
            is_foreign |= self.hear_label(label, self.voice_at(*index), entry);
        }
        for aside in &entry.asides {
            is_foreign |= self.hear_share(aside);
        }
        if self.fluid.solution().is_some() {
            is_foreign |= self.hear_shares(entry);
        }
        is_foreign
    }

    fn hear_label(&mut self, label: &str, voice: Voice, entry: &Entry<'_>) -> bool {
        if voice == Voice::Silent
            || !label.contains(char::is_alphabetic)
            || Phase::from_name(label).is_some()
        {
            return false;
        }
        if voice == Voice::Substance && !self.is_own_name(label) {
            return self.name_other_substance(label, None);
        }
        let stated = arguments::pressure_in(label);
        match stated.and_then(|stated| arguments::contrary_to(&stated, &[], &entry.readings)) {
            Some(taken) => self.name_other_argument(label, taken),
            None => self.hear(label, false),
        }
    }

    fn hear_share(&mut self, aside: &Aside) -> bool {
        if !matches!(aside.fate, Fate::LeftOut(Reason::OtherQuantity, _)) {
            return false;
        }
        let Some(head) = self
            .table
            .outline
            .field(aside.column)
            .map(|field| &field.head)
        else {
            return false;
        };
        let (voice, value) = (self.voice_at(aside.column), aside.number.value);
        // A sample may be labelled "96 %".
        let is_label = aside.is_percent && !head.contains('%') && purity::may_be_share(head);
        if !is_label && !matches!(voice, Voice::OwnShare | Voice::ShareOfImpurity) {
            return false;
        }
        let percent = if aside.is_percent {
            value
        } else {
            voices::in_percent(value, head)
        };
        let (text, is_of_impurity) = (format!("{head}: {value}"), voice == Voice::ShareOfImpurity);
        if self.fluid.solution().is_some() {
            self.note_cell(
                if is_of_impurity {
                    100.0 - percent
                } else {
                    percent
                },
                text,
            );
            return false;
        }
        !purity::is_pure(percent, is_of_impurity) && self.name_solution(&text)
    }

    fn voice_at(&self, index: u32) -> Voice {
        let place = self.table.outline.place_of(index);
        place.map_or(Voice::Labels, |place| self.table.voices[place])
    }

    fn is_own_name(&self, label: &str) -> bool {
        let is_in = |language| fold(label).contains(&fold(self.fluid.name(language)));
        let named = substances::named_in(label, true);
        named.iter().any(|key| self.own.contains(key))
            || named.is_empty() && self.is_of_air && is_air(label)
            || named.is_empty() && (is_in(Language::English) || is_in(Language::Russian))
    }

    /// A T or p that a title states must be the row's, wherever the row has its own from.
    fn hear_conditions(&mut self, entry: &Entry<'_>) {
        let mut found = Vec::new();
        for stated in entry.conditions.iter().chain(&self.table.pressures) {
            if !self.table.contradicted.contains(&stated.given) {
                let taken = arguments::contrary_to(stated, entry.conditions, &entry.readings);
                found.extend(taken.map(|taken| (stated.clone(), taken)));
            }
        }
        for (stated, taken) in found {
            self.table.contradicted.push(stated.given);
            self.name_other_argument(&stated.text, taken);
        }
    }

    fn name_other_argument(&mut self, text: &str, taken: Given) -> bool {
        let say =
            |quote| messages::other_argument(quote, taken.property, taken.number.value, taken.unit);
        self.contradict(text, say, None)
    }

    /// The reading on ITS-90; none if it cannot be judged. `unit` is that of its series.
    pub(in crate::compare) fn as_meant(
        &mut self,
        reading: Reading,
        unit: &Unit,
    ) -> Option<Reading> {
        if self.table.foreign_series.contains(&reading.series) {
            return None;
        }
        let correlation = self.fluid.sources().correlation.as_ref();
        if correlation.is_some_and(|own| own.is_on_ipts_68) {
            return Some(reading);
        }
        let Some((Scale::Of1968, text)) = &self.table.scale else {
            return Some(reading);
        };
        let converted = scales::reading_from_1968(reading, unit);
        match converted {
            Some(_) => self.report(Kind::Note, messages::converted(quoted(text)), None),
            None => self.report(
                Kind::Contradiction,
                messages::other_scale(quoted(text)),
                None,
            ),
        }
        converted
    }
}
