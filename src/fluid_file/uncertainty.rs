//! The uncertainty rules of a fluid file, all in percent.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::validate::Check;
use super::{PhaseName, Text, Zone, messages};
use crate::quantity::Property;

pub(crate) type ByProperty<T> = BTreeMap<Property, T>;

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Uncertainty {
    /// What the figures mean, in a sentence for the foot of each table.
    pub meaning: Text,
    /// How they are obtained.
    pub method: Text,
    /// In place of both, under a table that only repeats the nodes of `fields`.
    pub at_nodes: Option<Text>,
    /// The fewest decimals that show the source's figures whole.
    #[serde(default)]
    pub decimals: ByProperty<u8>,
    pub critical_region: Option<CriticalRegion>,
    pub rules: Option<Vec<RegionFigures>>,
    /// What the authors state for the critical region, where `rules` do not hold.
    #[serde(default)]
    pub critical_rules: Vec<RegionFigures>,
    pub regions: Option<Regions>,
    pub fields: Option<Fields>,
    #[serde(default)]
    pub ranges: Vec<StatedRange>,
}

/// In shares of the stated critical density and temperature.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct CriticalRegion {
    pub density: [f64; 2],
    pub max_temperature: f64,
}

/// Figures for the states within all its bounds.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RegionFigures {
    /// Empty for any.
    #[serde(default)]
    pub phases: Vec<Region>,
    pub temperature: Option<[f64; 2]>,
    pub pressure: Option<[f64; 2]>,
    pub density: Option<[f64; 2]>,
    #[serde(default)]
    pub percent: ByProperty<f64>,
    /// An uncertainty of pressure at given T and ρ, from which that of the density follows.
    pub rho_by_pressure: Option<f64>,
}

impl RegionFigures {
    pub(crate) fn zone(&self) -> Zone {
        Zone {
            temperature: self.temperature,
            pressure: self.pressure,
            density: self.density,
        }
    }
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Region {
    Liquid,
    Gas,
    Supercritical,
    SaturatedLiquid,
    SaturatedVapour,
}

/// A figure for each region, as in GOST R 8.991.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Regions {
    pub liquid: ByProperty<f64>,
    pub gas: ByProperty<f64>,
    pub supercritical: ByProperty<f64>,
    pub saturated_liquid: ByProperty<f64>,
    pub saturated_vapour: ByProperty<f64>,
    /// Replaces the figures that it names.
    #[serde(default)]
    pub critical: ByProperty<f64>,
    /// Adds this much for each kg/m³, except to a figure that `critical` replaces.
    #[serde(default)]
    pub per_density: ByProperty<f64>,
    pub propagated: Option<Propagated>,
}

/// The constants of eqs. (41) and (42).
#[derive(Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Propagated {
    /// In kJ/kg.
    pub h: f64,
    /// In percent of s₀.
    pub s: f64,
}

/// Tables over T and p, as in GOST R 8.947.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Fields {
    pub temperatures: Vec<f64>,
    pub pressures: Vec<f64>,
    /// Gas below the first pressure and this temperature takes the upper bounds of `ranges`.
    pub bounded_gas_below: f64,
    /// A row for each pressure.
    pub values: ByProperty<Vec<Vec<Entry>>>,
    pub saturation: SaturationField,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(
    untagged,
    expecting = "this is not a figure, expected a number, or \"-\" for none"
)]
pub(crate) enum Entry {
    Figure(f64),
    Dash(Dash),
}

#[derive(Clone, Copy, Deserialize)]
pub(crate) enum Dash {
    #[serde(rename = "-")]
    Dash,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SaturationField {
    pub temperatures: Vec<f64>,
    #[serde(default)]
    pub both: ByProperty<Vec<f64>>,
    pub liquid: ByProperty<Vec<f64>>,
    pub vapour: ByProperty<Vec<f64>>,
}

/// A row of Table 1 of GOST R 8.947: least and greatest figures by region.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct StatedRange {
    pub property: Property,
    /// Set in rows for the saturation line.
    pub phase: Option<PhaseName>,
    pub liquid: Option<[f64; 2]>,
    pub gas: Option<[f64; 2]>,
    pub supercritical: Option<[f64; 2]>,
}

impl Entry {
    pub(crate) fn figure(self) -> Option<f64> {
        match self {
            Self::Figure(figure) => Some(figure),
            Self::Dash(_) => None,
        }
    }
}

const MOST_DECIMALS: u8 = 6;

impl Check<'_> {
    fn figures(&self, property: Property, figures: impl IntoIterator<Item = f64>) {
        let check = self.at(property.name());
        // That of T is never stated: it follows from the others.
        let takes_one = property.is_rated() && property != Property::Temperature;
        check.require(takes_one, messages::takes_no_uncertainty);
        let are_positive = figures.into_iter().all(|figure| figure > 0.0);
        check.require(are_positive, messages::zero_uncertainty);
    }

    fn by_property(&self, key: &str, figures: &ByProperty<f64>) {
        for (property, figure) in figures {
            self.at(key).figures(*property, [*figure]);
        }
    }

    pub(super) fn axis(&self, axis: &[f64]) {
        let rises = axis.len() >= 2 && axis.is_sorted_by(|a, b| a < b);
        self.require(rises, messages::not_rising);
    }

    pub(super) fn uncertainty(&self, stated: &Uncertainty) {
        let models = [
            stated.rules.is_some(),
            stated.regions.is_some(),
            stated.fields.is_some(),
        ];
        let count = models.into_iter().filter(|is_given| *is_given).count();
        self.require(count == 1, messages::one_model);
        let are_few = stated.decimals.values().all(|own| *own <= MOST_DECIMALS);
        self.at("decimals").require(are_few, || {
            messages::many_decimals(u16::from(MOST_DECIMALS))
        });
        for (check, row) in self.each("ranges", &stated.ranges) {
            let bounds = [row.liquid, row.gas, row.supercritical];
            check.figures(row.property, bounds.into_iter().flatten().flatten());
        }
        self.rules("rules", stated.rules.as_deref().unwrap_or_default());
        self.rules("critical_rules", &stated.critical_rules);
        let are_alone = !stated.critical_rules.is_empty() && stated.rules.is_none();
        self.at("critical_rules")
            .require(!are_alone, messages::critical_rules_alone);
        if let Some(regions) = &stated.regions {
            self.at("regions").regions(regions);
        }
        if let Some(fields) = &stated.fields {
            self.at("fields").fields(fields);
            self.at("fields.saturation").saturation(&fields.saturation);
        }
    }

    fn rules(&self, key: &str, rules: &[RegionFigures]) {
        self.zones(key, rules.iter().map(RegionFigures::zone));
        for (check, rule) in self.each(key, rules) {
            check.by_property("percent", &rule.percent);
            let is_positive = rule.rho_by_pressure.is_none_or(|figure| figure > 0.0);
            check
                .at("rho_by_pressure")
                .require(is_positive, messages::zero_uncertainty);
        }
    }

    fn regions(&self, all: &Regions) {
        self.by_property("liquid", &all.liquid);
        self.by_property("gas", &all.gas);
        self.by_property("supercritical", &all.supercritical);
        self.by_property("saturated_liquid", &all.saturated_liquid);
        self.by_property("saturated_vapour", &all.saturated_vapour);
        self.by_property("critical", &all.critical);
        self.by_property("per_density", &all.per_density);
    }

    fn fields(&self, fields: &Fields) {
        self.at("temperatures").axis(&fields.temperatures);
        self.at("pressures").axis(&fields.pressures);
        let (values, width) = (self.at("values"), fields.temperatures.len());
        for (property, rows) in &fields.values {
            let fits =
                rows.len() == fields.pressures.len() && rows.iter().all(|row| row.len() == width);
            values
                .at(property.name())
                .require(fits, messages::unfit_table);
            let entries = rows.iter().flatten();
            values.figures(*property, entries.filter_map(|entry| entry.figure()));
        }
    }

    fn saturation(&self, line: &SaturationField) {
        self.at("temperatures").axis(&line.temperatures);
        let sides = [&line.both, &line.liquid, &line.vapour];
        for (key, columns) in ["both", "liquid", "vapour"].into_iter().zip(sides) {
            let (check, length) = (self.at(key), line.temperatures.len());
            let fit = columns.values().all(|column| column.len() == length);
            check.require(fit, messages::unfit_column);
            for (property, column) in columns {
                check.figures(*property, column.iter().copied());
            }
        }
    }
}
