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
        if let Self::Figure(figure) = self {
            Some(figure)
        } else {
            None
        }
    }
}

const MOST_DECIMALS: u8 = 6;

impl Check<'_> {
    fn figures(&self, path: &str, property: Property, figures: impl IntoIterator<Item = f64>) {
        let path = format!("{path}.{}", property.name());
        self.require(
            property.is_rated() && property != Property::Temperature,
            &path,
            messages::takes_no_uncertainty,
        );
        self.require(
            figures.into_iter().all(|figure| figure > 0.0),
            &path,
            messages::zero_uncertainty,
        );
    }

    fn by_property(&self, path: &str, figures: &ByProperty<f64>) {
        figures
            .iter()
            .for_each(|(property, figure)| self.figures(path, *property, [*figure]));
    }

    pub(super) fn axis(&self, path: &str, axis: &[f64]) {
        self.require(
            axis.len() >= 2 && axis.is_sorted_by(|a, b| a < b),
            path,
            messages::not_rising,
        );
    }

    pub(super) fn uncertainty(&self, stated: &Uncertainty) {
        let models = [
            stated.rules.is_some(),
            stated.regions.is_some(),
            stated.fields.is_some(),
        ];
        self.require(
            models.into_iter().filter(|is_given| *is_given).count() == 1,
            "uncertainty",
            messages::one_model,
        );
        self.require(
            stated
                .decimals
                .values()
                .all(|decimals| *decimals <= MOST_DECIMALS),
            "uncertainty.decimals",
            || messages::many_decimals(u16::from(MOST_DECIMALS)),
        );
        for (index, row) in stated.ranges.iter().enumerate() {
            self.figures(
                &format!("uncertainty.ranges.{index}"),
                row.property,
                [row.liquid, row.gas, row.supercritical]
                    .into_iter()
                    .flatten()
                    .flatten(),
            );
        }
        self.rules(
            "uncertainty.rules",
            stated.rules.as_deref().unwrap_or_default(),
        );
        self.rules("uncertainty.critical_rules", &stated.critical_rules);
        self.require(
            stated.critical_rules.is_empty() || stated.rules.is_some(),
            "uncertainty.critical_rules",
            messages::critical_rules_alone,
        );
        stated
            .regions
            .iter()
            .for_each(|regions| self.regions(regions));
        stated.fields.iter().for_each(|fields| self.fields(fields));
    }

    fn rules(&self, path: &str, rules: &[RegionFigures]) {
        self.zones(path, rules.iter().map(RegionFigures::zone));
        for (index, rule) in rules.iter().enumerate() {
            let path = format!("{path}.{index}");
            self.by_property(&format!("{path}.percent"), &rule.percent);
            self.require(
                rule.rho_by_pressure.is_none_or(|figure| figure > 0.0),
                &format!("{path}.rho_by_pressure"),
                messages::zero_uncertainty,
            );
        }
    }

    fn regions(&self, all: &Regions) {
        let named = [
            ("liquid", &all.liquid),
            ("gas", &all.gas),
            ("supercritical", &all.supercritical),
            ("saturated_liquid", &all.saturated_liquid),
            ("saturated_vapour", &all.saturated_vapour),
            ("critical", &all.critical),
            ("per_density", &all.per_density),
        ];
        for (name, region) in named {
            self.by_property(&format!("uncertainty.regions.{name}"), region);
        }
    }

    fn fields(&self, fields: &Fields) {
        self.axis("uncertainty.fields.temperatures", &fields.temperatures);
        self.axis("uncertainty.fields.pressures", &fields.pressures);
        for (property, rows) in &fields.values {
            let fits = rows.len() == fields.pressures.len()
                && rows
                    .iter()
                    .all(|row| row.len() == fields.temperatures.len());
            self.require(
                fits,
                &format!("uncertainty.fields.values.{}", property.name()),
                messages::unfit_table,
            );
            self.figures(
                "uncertainty.fields.values",
                *property,
                rows.iter().flatten().filter_map(|entry| entry.figure()),
            );
        }
        let line = &fields.saturation;
        self.axis(
            "uncertainty.fields.saturation.temperatures",
            &line.temperatures,
        );
        for (name, columns) in [
            ("both", &line.both),
            ("liquid", &line.liquid),
            ("vapour", &line.vapour),
        ] {
            let path = format!("uncertainty.fields.saturation.{name}");
            self.require(
                columns
                    .values()
                    .all(|column| column.len() == line.temperatures.len()),
                &path,
                messages::unfit_column,
            );
            columns.iter().for_each(|(property, column)| {
                self.figures(&path, *property, column.iter().copied())
            });
        }
    }
}
