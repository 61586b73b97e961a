//! Where a document's figures come from: the part that no template can change.

use serde_json::{Value, json};

use super::Presenter;
use crate::document::{Draft, Figure, Rich};
use crate::fluid::ingredients;
use crate::input::Source;
use crate::quantity::{Language, Property, decimal};
use crate::spec::{ChosenOrigin, DataFile, GridSpec, TableSpec};
use crate::state::Notes;

const VERSION: &str = env!("CARGO_PKG_VERSION");

/// What a document holds. Its closing part mentions nothing else.
#[derive(Default)]
pub(crate) struct Holdings {
    pub properties: Vec<Property>,
    pub has_uncertainties: bool,
    /// Whether all its uncertainties only repeat the source's tables.
    pub is_at_nodes: bool,
    /// The properties that fix any of its states.
    pub inputs: Vec<Property>,
    /// Whether it shows the uncertainty of a T or p that was found from other inputs.
    pub has_computed_arguments: bool,
    /// Whether it is known to show no T_s.
    pub lacks_saturation_temperature: bool,
    /// Whether the melting line may have a part in it.
    pub has_melting: bool,
}

impl Holdings {
    pub(crate) fn of(properties: impl IntoIterator<Item = Property>) -> Self {
        Self {
            properties: properties.into_iter().collect(),
            ..Self::default()
        }
    }

    fn rests_on(&self, base: Property) -> bool {
        self.properties
            .iter()
            .any(|own| *own == base || ingredients(*own).iter().any(|(part, _)| *part == base))
    }
}

impl<'a> Presenter<'a> {
    /// A document with its provenance and no body yet. `checksums` are those of inputs other than the fluid file.
    pub(crate) fn document(
        &self,
        title: Rich,
        date: Option<time::Date>,
        checksums: Vec<Rich>,
        holdings: &Holdings,
    ) -> Draft<'a> {
        let labels = self.labels();
        let running_head = if self.fluid.sources().is_built_in {
            self.subject()
        } else {
            labels.get("head_user_file")
        };
        let mut draft = Draft {
            date,
            checksums,
            method: self.method(holdings),
            ..Draft::new(&self.template.style, title, running_head)
        };
        draft.subtitles.push(self.subject());
        draft
            .subtitles
            .extend(date.map(|date| labels.fill("date", &[("date", self.date(date).into())])));
        draft.method.push(self.program());
        draft.checksums.insert(0, self.fluid_checksum());
        draft
    }

    fn program(&self) -> Rich {
        let labels = self.labels();
        labels.fill("program", &[("version", VERSION.into())]) + " " + labels.get("unofficial")
    }

    fn fluid_checksum(&self) -> Rich {
        let source = &self.fluid.sources().toml;
        self.checksum("checksum_fluid", &source.file_name(), &source.sha256)
    }

    /// For a calculator's sheets, each of which may be printed without that of the method.
    pub(crate) fn brief_provenance(&self) -> Vec<Rich> {
        let (labels, sources) = (self.labels(), self.fluid.sources());
        let mut lines =
            Vec::from_iter((!sources.is_built_in).then(|| labels.get("user_file_warning")));
        lines.extend(self.replacement());
        lines.push(match &sources.uncertainty.words {
            Some([meaning, _]) => self.words(meaning) + " " + labels.get("calc_dash"),
            None => self.origin_of_uncertainties(),
        });
        lines.push(match self.fluid.solution() {
            Some(_) => self.scope(),
            None => self.scope() + " " + self.reference_state(),
        });
        lines.push(labels.get("calc_see_method") + " " + self.program());
        lines.push(self.fluid_checksum());
        lines
    }

    pub(crate) fn usual_title(&self) -> Rich {
        self.labels().fill("title", &[("fluid", self.fluid_name())])
    }

    pub(crate) fn checksum(&self, label: &str, file: &str, sha256: &str) -> Rich {
        self.labels()
            .fill(label, &[("file", file.into()), ("sha256", sha256.into())])
    }

    /// What the values are of, and the scale of their temperatures.
    pub(crate) fn scope(&self) -> Rich {
        match &self.fluid.sources().scope {
            Some(text) => self.words(text),
            None if self.fluid.solution().is_some() => self.labels().get("scale_as_given"),
            None => self.labels().get("purity_and_scale"),
        }
    }

    /// By what the figures are computed, and what they must not be taken for.
    pub(crate) fn authority(&self) -> Rich {
        let correlation = self.fluid.sources().correlation.as_ref();
        let caveat = correlation.and_then(|own| own.caveat.as_ref());
        Rich::join(
            [self.basis()]
                .into_iter()
                .chain(caveat.map(|text| self.words(text))),
            "; ",
        )
    }

    fn basis(&self) -> Rich {
        let (labels, fluid) = (self.labels(), self.fluid);
        let file = [("file", Rich::from(fluid.sources().toml.file_name()))];
        match (fluid.sources().standard(), &fluid.sources().citation) {
            (Some(standard), _) => labels.fill(
                "by_standard",
                &[("standard", standard.get(labels.language).into())],
            ),
            (None, Some(citation)) if fluid.sources().is_built_in => {
                labels.fill("by_equation", &[("citation", self.words(citation))])
            }
            _ if fluid.sources().fitted.is_some() => labels.fill("by_fitted_file", &file),
            _ => labels.fill("by_user_file", &file),
        }
    }

    /// Says that today's built-in file was read in place of the user's earlier copy of it.
    pub(super) fn replacement(&self) -> Option<Rich> {
        let sha256 = self.fluid.sources().superseded_by.as_deref()?;
        Some(self.checksum("superseded", &self.fluid.sources().toml.file_name(), sha256))
    }

    /// What a summary must say of the fluid file: that it is the user's, or was replaced.
    pub(crate) fn file_notice(&self) -> Option<Rich> {
        if self.fluid.sources().is_built_in {
            self.replacement()
        } else {
            Some(self.authority() + ".")
        }
    }

    /// The fluid and the authority.
    pub(crate) fn subject(&self) -> Rich {
        self.fluid_name() + ". " + self.authority()
    }

    fn date(&self, date: time::Date) -> String {
        match self.labels().language {
            Language::Russian => format!(
                "{:02}.{:02}.{}",
                date.day(),
                u8::from(date.month()),
                date.year()
            ),
            Language::English => date.to_string(),
        }
    }

    pub(crate) fn number(&self, value: f64) -> Rich {
        Figure::whole(value, 0).rich(self.decimal_sign())
    }

    /// A value in the base unit, with the unit of the output.
    fn quantity(&self, property: Property, base: f64) -> Rich {
        let measure = self.measure(property, None);
        self.number(decimal::round_significant(measure.express(base), 8))
            + "\u{a0}"
            + measure.unit_label()
    }

    /// As [`Self::quantity`], for an uncertainty.
    pub(super) fn difference(&self, property: Property, base: f64) -> Rich {
        let measure = self.measure(property, None);
        self.number(decimal::round_significant(base / measure.size(), 6))
            + "\u{a0}"
            + measure.difference_unit()
    }

    /// The equations, the reference state and the meaning of the uncertainty.
    fn method(&self, holdings: &Holdings) -> Vec<Rich> {
        let (labels, sources) = (self.labels(), self.fluid.sources());
        let mut method = vec![self.subject_and_range()];
        method.push(self.scope());
        method.extend(self.replacement());
        method.extend((!sources.is_built_in).then(|| labels.get("user_file_warning")));
        method.extend(sources.fitted.as_ref().map(|text| self.words(text)));
        method.extend(self.sources(holdings));
        if self.fluid.solution().is_none() && holdings.properties.iter().any(|own| own.has_origin())
        {
            method.push(self.reference_state());
        }
        if holdings.has_uncertainties && holdings.is_at_nodes {
            method.push(self.at_nodes());
        } else if holdings.has_uncertainties || !sources.has_uncertainties() {
            method.push(self.origin_of_uncertainties());
        }
        if holdings.has_uncertainties {
            method.extend(self.derivation_rules(holdings));
        }
        method.extend(
            self.template
                .rounds_to_uncertainty
                .then(|| labels.get("rounding_to_uncertainty")),
        );
        method.push(labels.get("rounding"));
        method
    }

    /// The blanks `min`, `max` and `pressure` of a sentence about the range.
    pub(crate) fn range_blanks(&self) -> [(&'static str, Rich); 3] {
        let ([min, max], pressure) = self.fluid.constants().stated_range;
        [("min", min), ("max", max), ("pressure", pressure)]
            .map(|(name, value)| (name, self.number(value)))
    }

    pub(crate) fn subject_and_range(&self) -> Rich {
        let of_pure_fluid = || self.labels().fill("range", &self.range_blanks());
        self.subject() + ". " + self.range_of_solution().unwrap_or_else(of_pure_fluid)
    }

    /// None for a pure fluid. A laboratory states these ranges in °C and kPa, whatever its tables are in.
    pub(crate) fn range_of_solution(&self) -> Option<Rich> {
        let (solution, labels) = (self.fluid.solution()?, self.labels());
        let [min, max] = self
            .fluid
            .constants()
            .temperatures_in_celsius()
            .map(|t| self.number(t));
        let [least, most] = solution
            .pressures
            .map(|p| self.number(decimal::tidy(1e3 * p)));
        let [low, high] = solution.range.map(|share| self.number(share));
        let composition = self
            .measure(solution.composition, None)
            .name(labels)
            .uncapitalised();
        let range = labels.fill(
            "range_of_solution",
            &[
                ("min", min),
                ("max", max),
                ("composition", composition),
                ("low", low),
                ("high", high),
            ],
        );
        let label = if solution.usual_pressure.is_some() {
            "range_without_pressure"
        } else {
            "range_of_pressure"
        };
        Some(range + " " + labels.fill(label, &[("min", least), ("max", most)]))
    }

    /// What they mean and how they are obtained, or that there are none.
    pub(crate) fn origin_of_uncertainties(&self) -> Rich {
        let sources = self.fluid.sources();
        let reason = sources
            .correlation
            .as_ref()
            .and_then(|own| own.no_uncertainty.as_ref());
        match (&sources.uncertainty.words, reason) {
            (Some([meaning, way]), _) => self.words(meaning) + " " + self.words(way),
            (None, Some(reason)) => self.words(reason),
            (None, None) => self.labels().get("no_uncertainties"),
        }
    }

    /// A sentence on the source of each equation, by its section of the fluid file.
    pub(crate) fn source_sentences(&self) -> Vec<(&'static str, Rich)> {
        let sentence = |(section, source)| {
            let label = if section == "residual" {
                "equation_of_state"
            } else {
                section
            };
            (
                section,
                self.labels().fill(label, &[("source", self.words(source))]),
            )
        };
        self.fluid
            .sources()
            .by_section()
            .into_iter()
            .map(sentence)
            .collect()
    }

    /// Those of the equations that the document rests on.
    fn sources(&self, holdings: &Holdings) -> Vec<Rich> {
        let is_used = |section: &str| match section {
            "viscosity" => holdings.rests_on(Property::Viscosity),
            "conductivity" => holdings.rests_on(Property::ThermalConductivity),
            "surface_tension" => holdings.rests_on(Property::SurfaceTension),
            "melting" | "freezing" => holdings.has_melting,
            _ => true,
        };
        let sentences = self.source_sentences().into_iter();
        sentences
            .filter_map(|(section, sentence)| is_used(section).then_some(sentence))
            .collect()
    }

    pub(crate) fn reference_state(&self) -> Rich {
        let labels = self.labels();
        let Some(ChosenOrigin {
            anchor,
            is_normal_boiling_point,
            ..
        }) = self.origin
        else {
            return labels.fill(
                "reference",
                &[("reference", self.words(&self.fluid.sources().reference))],
            );
        };
        let t = if is_normal_boiling_point {
            labels.fill(
                "reference_boiling",
                &[(
                    "T",
                    self.quantity(Property::Temperature, decimal::round(anchor.temperature, 3)),
                )],
            )
        } else {
            self.quantity(Property::Temperature, anchor.temperature)
        };
        labels.fill(
            "reference_chosen",
            &[
                ("T", t),
                ("h", self.quantity(Property::Enthalpy, anchor.h)),
                ("s", self.quantity(Property::Entropy, anchor.s)),
            ],
        )
    }

    /// For programs, which get all of it.
    pub(super) fn provenance<'d>(
        &self,
        title: &Rich,
        date: Option<time::Date>,
        grid: &Source,
        data: impl Iterator<Item = &'d DataFile>,
        tables: &[TableSpec],
    ) -> Value {
        let file = |name: &str, sha256: &str| json!({ "name": name, "sha256": sha256 });
        let fluid = self.fluid;
        let all = Holdings {
            has_uncertainties: true,
            has_melting: true,
            inputs: tables.iter().flat_map(|table| table.kind.given()).collect(),
            has_computed_arguments: tables
                .iter()
                .any(|table| table.kind.has_input_besides_t_and_p()),
            ..Holdings::of(Property::all())
        };
        let mut method = self.method(&all);
        method.extend(self.idle_arguments(&all.inputs));
        json!({
            "title": title.text(),
            "date": date.map(|date| date.to_string()),
            "program": "thermotab",
            "version": VERSION,
            "fluid": fluid.sources().name.get(Language::English),
            "standard": fluid.sources().standard().map(|name| name.get(Language::English)),
            "fluid_file": file(&fluid.sources().toml.file_name(), &fluid.sources().toml.sha256),
            "grid_file": file(&grid.file_name(), &grid.sha256),
            "data_files": data.map(|data| file(&data.name, &data.sha256)).collect::<Vec<_>>(),
            "method": method.iter().map(Rich::text).collect::<Vec<_>>(),
            "notes": Notes::ALL.iter().map(|note| (note.code(), self.note_text(note).text())).collect::<Value>(),
            "disclaimer": self.labels().get("unofficial").text(),
        })
    }
}

pub(super) fn grid_checksums(grid: &GridSpec) -> Vec<Rich> {
    let presenter = Presenter::of(grid);
    let mut checksums = vec![presenter.checksum(
        "checksum_grid",
        &grid.source.file_name(),
        &grid.source.sha256,
    )];
    checksums.extend(
        grid.data_files()
            .map(|file| presenter.checksum("checksum_data", &file.name, &file.sha256)),
    );
    checksums.dedup();
    checksums
}
