//! Notes: why a state lacks a figure, or what limits one.

use std::sync::OnceLock;

use serde::Deserialize;

/// Makes the enum and the list of its codes from one list.
macro_rules! notes {
    ($($(#[$doc:meta])* $name:ident = $code:tt,)*) => {
        /// Something that a reader of a state's figures must know.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Deserialize)]
        #[non_exhaustive]
        pub enum Note {
            $($(#[$doc])* #[serde(rename = $code)] $name),*
        }

        const CODES: &[(Note, &str)] = &[$((Note::$name, $code)),*];
    };
}

notes! {
    /// The uncertainty is larger here, or not stated.
    CriticalRegion = "critical-region",
    /// There is no viscosity or thermal conductivity here.
    NoTransport = "no-transport",
    /// The state is above the melting line, and has no values.
    Solid = "solid",
    /// The standard's uncertainty tables do not cover the state.
    OutsideField = "outside-field",
    /// The uncertainty is extended beyond the standard's tables.
    Estimated = "estimated",
    /// Viscosity and conductivity come from equations other than the standard's.
    SubstituteTransport = "substitute-transport",
    /// Liquid and vapour coexist: wet vapour has no heat capacities, speed of sound or transport properties.
    TwoPhase = "two-phase",
    /// These inputs fix no state within the range.
    OutsideRange = "outside-range",
    /// The equation has no stable solution here. This arises only with a faulty fluid file.
    NoSolution = "no-solution",
    /// The equation gives a viscosity or conductivity that is negative, zero or infinite.
    InvalidTransport = "invalid-transport",
    /// Two states fit these inputs.
    TwoStates = "two-states",
    /// The fluid has no melting line, and is cold and dense enough here to have frozen.
    MayBeSolid = "may-be-solid",
    /// The state lies outside the region for which the equation was made.
    Extrapolated = "extrapolated",
    /// Within the uncertainty of the inputs the phase may be another. The figures are of the one shown.
    MayChangePhase = "may-change-phase",
    /// Within the uncertainty of the inputs the state may leave the range of an equation.
    MayLeaveRange = "may-leave-range",
    /// The h, s or ρ that fixes the state has no uncertainty, so the others lack its share.
    UnratedInput = "unrated-input",
    /// The uncertainties are only the shares of the inputs: the formula's own is not known.
    InputsOnly = "inputs-only",
    /// A hydrometer would be off its scale in this solution.
    OffScale = "off-scale",
    /// The input lies beyond the end of the range of composition by no more than rounding. The end is shown.
    EndOfRange = "end-of-range",
    /// More than two states fit these inputs, and none is shown.
    ManyStates = "many-states",
}

impl Note {
    /// The code used in CSV and JSON, such as `critical-region`.
    pub fn code(self) -> &'static str {
        CODES[self as usize].1
    }
}

/// A set of notes, one bit each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Notes(pub u32);

impl Notes {
    pub(crate) const ALL: Self = Self((1 << CODES.len()) - 1);

    pub(crate) fn of(note: Note) -> Self {
        Self(1 << note as u32)
    }

    pub(crate) fn insert(&mut self, note: Note) {
        self.0 |= Self::of(note).0;
    }

    pub(crate) fn without(self, note: Note) -> Self {
        Self(self.0 & !Self::of(note).0)
    }

    pub(crate) fn within(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub(crate) fn contains(self, note: Note) -> bool {
        self.0 & Self::of(note).0 != 0
    }

    /// The codes, separated by spaces.
    #[inline]
    pub(crate) fn codes(self) -> &'static str {
        // Few of the sets ever arise, so their texts are kept in pages that are made on first use.
        const PAGE: usize = 256;
        static PAGES: [OnceLock<Vec<OnceLock<String>>>; (1 << CODES.len()) / PAGE] =
            [const { OnceLock::new() }; _];
        let index = self.0 as usize;
        PAGES[index / PAGE].get_or_init(|| vec![OnceLock::new(); PAGE])[index % PAGE]
            .get_or_init(|| self.iter().map(Note::code).collect::<Vec<_>>().join(" "))
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = Note> {
        let all = CODES.iter().map(|(note, _)| *note);
        all.filter(move |note| self.contains(*note))
    }
}
