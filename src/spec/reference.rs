//! A reference state chosen in place of the fluid file's.

use super::axis::quantity;
use super::keys::AnchorKeys;
use super::messages;
use crate::error::Problem;
use crate::fluid::Anchor;
use crate::fluid::Fluid;
use crate::input::{Node, choose, parse_quantity};
use crate::quantity::{Property, Unit, UnitSystem};

/// In kJ/kg or kJ/(kg·K). A larger origin would swallow the digits of h and s.
const LARGEST_ORIGIN: f64 = 1e6;
const ANCHORED: [Property; 3] = [Property::Temperature, Property::Enthalpy, Property::Entropy];

#[derive(Clone, Copy)]
pub(super) enum Named {
    Standard,
    NormalBoilingPoint,
    Fixed(Anchor),
}

pub(super) const REFERENCES: [(&str, Named); 4] = [
    ("standard|стандарт", Named::Standard),
    ("nbp|normal-boiling-point|НТК", Named::NormalBoilingPoint),
    (
        "iir|МИХ",
        Named::Fixed(Anchor {
            temperature: 273.15,
            h: 200.0,
            s: 1.0,
        }),
    ),
    (
        "ashrae",
        Named::Fixed(Anchor {
            temperature: 233.15,
            h: 0.0,
            s: 0.0,
        }),
    ),
];

/// An origin of h and s other than the fluid file's own.
#[derive(Clone, Copy)]
pub(crate) struct ChosenOrigin {
    pub anchor: Anchor,
    pub is_normal_boiling_point: bool,
    /// What is added to h and to s.
    pub h: f64,
    pub s: f64,
}

impl ChosenOrigin {
    /// The first name of each origin that has one.
    pub(crate) fn names() -> impl Iterator<Item = &'static str> {
        REFERENCES
            .iter()
            .filter_map(|(names, _)| names.split('|').next())
    }

    fn new(fluid: &Fluid, anchor: Anchor) -> Self {
        let [liquid, _] = fluid.saturated_at(Property::Temperature, anchor.temperature);
        let (h, s) = anchor.offsets_from(&liquid);
        Self {
            anchor,
            is_normal_boiling_point: false,
            h,
            s,
        }
    }

    /// What it adds to a property at this temperature, in the base unit.
    #[inline]
    pub(crate) fn shift(&self, property: Property, t: f64) -> f64 {
        match property {
            Property::Enthalpy | Property::InternalEnergy => self.h,
            Property::Entropy => self.s,
            Property::GibbsEnergy => self.h - t * self.s,
            _ => 0.0,
        }
    }

    /// What an input of this property has had added to it.
    pub(crate) fn offset(origin: Option<Self>, property: Property) -> f64 {
        match (origin, property) {
            (Some(origin), Property::Enthalpy) => origin.h,
            (Some(origin), Property::Entropy) => origin.s,
            _ => 0.0,
        }
    }

    /// Reads a name, or `T; h; s` in the base units unless they name others.
    pub(crate) fn parse(text: &str, fluid: &Fluid) -> Result<Option<Self>, Problem> {
        if let [t, h, s] = text.split(';').collect::<Vec<_>>()[..] {
            let mut values = [0.0; 3];
            for ((value, text), property) in values.iter_mut().zip([t, h, s]).zip(ANCHORED) {
                *value = in_base_unit(
                    fluid,
                    property,
                    parse_quantity(property.dimension(), text)?,
                    &UnitSystem::BASE,
                )?;
            }
            let [temperature, h, s] = values;
            return Ok(Some(Self::new(fluid, Anchor { temperature, h, s })));
        }
        let named = choose("reference", text, &REFERENCES).map_err(|problem| {
            let choices = problem.remedy().clone();
            problem.with_remedy(messages::or_anchor(choices))
        })?;
        let require = |argument: Property, value: f64| {
            fluid
                .saturation_range(argument)
                .accept(value, Unit::base(argument.dimension()))
        };
        Ok(match named {
            Named::Standard => None,
            Named::Fixed(anchor) => require(Property::Temperature, anchor.temperature)
                .map(|_| Some(Self::new(fluid, anchor)))?,
            Named::NormalBoilingPoint => {
                let [liquid, _] = fluid.saturated_at(
                    Property::Pressure,
                    require(Property::Pressure, Fluid::NORMAL_PRESSURE)?,
                );
                Some(Self {
                    is_normal_boiling_point: true,
                    ..Self::new(
                        fluid,
                        Anchor {
                            temperature: liquid.t(),
                            h: 0.0,
                            s: 0.0,
                        },
                    )
                })
            }
        })
    }

    pub(super) fn read(node: Node<'_>, fluid: &Fluid, units: &UnitSystem) -> Option<Self> {
        if !node.is_table() {
            return node.check(Self::parse(node.text()?, fluid))?;
        }
        let AnchorKeys {
            temperature: Some(t),
            h: Some(h),
            s: Some(s),
        } = AnchorKeys::read(node)?
        else {
            return node.refuse(messages::incomplete_anchor());
        };
        let [temperature, h, s] =
            [(t, ANCHORED[0]), (h, ANCHORED[1]), (s, ANCHORED[2])].map(|(node, property)| {
                node.check(in_base_unit(
                    fluid,
                    property,
                    quantity(node, property.dimension())?,
                    units,
                ))
            });
        Some(Self::new(
            fluid,
            Anchor {
                temperature: temperature?,
                h: h?,
                s: s?,
            },
        ))
    }
}

fn in_base_unit(
    fluid: &Fluid,
    property: Property,
    (typed, unit): (f64, Option<&'static Unit>),
    units: &UnitSystem,
) -> Result<f64, Problem> {
    let unit = unit.unwrap_or(units.of(property));
    if property == Property::Temperature {
        return fluid.saturation_range(property).accept(typed, unit);
    }
    let value = unit.to_base(typed, fluid.kg_per_kmol());
    if value.abs() <= LARGEST_ORIGIN {
        Ok(value)
    } else {
        Err(messages::large_origin())
    }
}
