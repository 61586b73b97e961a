//! Phases and their names.

use std::sync::LazyLock;

use super::fold;

/// The phase of a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Phase {
    /// At or above the saturation pressure, below the critical temperature.
    Liquid,
    /// Below the saturation pressure.
    Gas,
    /// At or above the equation's critical temperature, at any pressure.
    Supercritical,
    /// Liquid in equilibrium with its vapour.
    SaturatedLiquid,
    /// Vapour in equilibrium with its liquid.
    SaturatedVapour,
    /// A density between those of the saturated phases.
    TwoPhase,
    /// Above the melting line.
    Solid,
}

/// Each phase with its name in files, then the other names that are read.
const NAMES: [(Phase, &[&str]); 7] = [
    (Phase::Liquid, &["liquid", "жидкость"]),
    (Phase::Gas, &["gas", "vapour", "vapor", "газ", "пар"]),
    (
        Phase::Supercritical,
        &["supercritical", "флюид", "сверхкритический флюид"],
    ),
    (
        Phase::SaturatedLiquid,
        &["saturated-liquid", "насыщенная жидкость", "нас. жидкость"],
    ),
    (
        Phase::SaturatedVapour,
        &[
            "saturated-vapour",
            "saturated-vapor",
            "насыщенный пар",
            "нас. пар",
        ],
    ),
    (Phase::TwoPhase, &["two-phase", "две фазы"]),
    (Phase::Solid, &["solid", "твердая фаза"]),
];

/// Folded once, since every label of a data file is compared with them.
static FOLDED_NAMES: LazyLock<Vec<(Phase, String)>> = LazyLock::new(|| {
    NAMES
        .iter()
        .flat_map(|(phase, names)| names.iter().map(|name| (*phase, fold(name))))
        .collect()
});

impl Phase {
    pub(crate) const SIDES: [Self; 2] = [Self::SaturatedLiquid, Self::SaturatedVapour];

    /// The name used in CSV and JSON, such as `saturated-liquid`.
    pub fn name(self) -> &'static str {
        NAMES
            .iter()
            .find(|(phase, _)| *phase == self)
            .map_or("", |(_, names)| names[0])
    }

    pub(crate) fn all() -> impl Iterator<Item = Self> {
        NAMES.iter().map(|(phase, _)| *phase)
    }

    pub(crate) fn from_name(name: &str) -> Option<Self> {
        if let Some((phase, _)) = NAMES.iter().find(|(_, names)| names[0] == name) {
            return Some(*phase);
        }
        let name = fold(name);
        let found = FOLDED_NAMES.iter().find(|(_, known)| *known == name);
        found.map(|(phase, _)| *phase)
    }

    /// The phase at pressure `p`, given p_s, which is not-a-number above the critical temperature.
    pub(crate) fn at(p: f64, saturation_pressure: f64) -> Self {
        match saturation_pressure {
            p_s if p_s.is_nan() => Self::Supercritical,
            p_s if p >= p_s => Self::Liquid,
            _ => Self::Gas,
        }
    }

    pub(crate) fn is_saturated(self) -> bool {
        matches!(self, Self::SaturatedLiquid | Self::SaturatedVapour)
    }

    /// The saturated phase on the same side of the line.
    pub(crate) fn saturated(self) -> Self {
        if self.is_condensed() {
            Self::SaturatedLiquid
        } else {
            Self::SaturatedVapour
        }
    }

    /// Whether the state lies on the dense side of the saturation line.
    pub(crate) fn is_condensed(self) -> bool {
        matches!(self, Self::Liquid | Self::SaturatedLiquid | Self::Solid)
    }

    /// The prime that marks a saturated phase.
    pub(crate) fn prime(self) -> &'static str {
        match self {
            Self::SaturatedLiquid => "′",
            Self::SaturatedVapour => "″",
            _ => "",
        }
    }
}
