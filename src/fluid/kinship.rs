//! The built-in solutions that a user may mean by the name of a pure substance, as «спирт» is seldom pure ethanol.

use std::sync::{LazyLock, OnceLock};

use serde::Deserialize;

use super::{FLUIDS, Fluid, built_in};
use crate::error::Problem;
use crate::fluid_file::Kinship;
use crate::input::BuiltIn;
use crate::message::problems;
use crate::quantity::{Property, has_word};

problems! {
    in kinship;
    means_solution(name, solution, pure) {
        en: "`{name}` is a mixture, whose properties depend on its composition"
            => "use the fluid `{solution}` and give the composition; the substance alone is `{pure}`",
        ru: "«{name}» — это смесь, и ее свойства зависят от состава"
            => "выберите вещество `{solution}` и задайте состав; само вещество без примесей — `{pure}`",
    }
    pure_substance(name, fluid, solution) {
        en: "`{name}` is taken as the pure substance, {fluid}, with no water"
            => "for a solution use the fluid `{solution}`",
        ru: "«{name}» здесь означает чистое вещество, {fluid}, без воды"
            => "для раствора выберите вещество `{solution}`",
    }
}

/// A built-in solution.
pub(crate) struct Relative {
    file: &'static BuiltIn,
    kinship: Kinship,
    fluid: OnceLock<Fluid>,
}

static RELATIVES: LazyLock<Vec<Relative>> = LazyLock::new(|| {
    #[derive(Deserialize)]
    struct Keys {
        kinship: Kinship,
    }
    let relative = |file: &'static BuiltIn| {
        let Keys { kinship } = toml::from_str(file.text).ok()?;
        Some(Relative {
            file,
            kinship,
            fluid: OnceLock::new(),
        })
    };
    let solutions = FLUIDS
        .files
        .iter()
        .filter(|file| built_in::is_correlation(file));
    solutions.filter_map(relative).collect()
});

impl Relative {
    /// The built-in solution of the pure fluid with this name: water-ethanol for ethanol.
    pub(crate) fn of(name: &str) -> Option<&'static Self> {
        let pure = FLUIDS.find(name)?;
        RELATIVES.iter().find(|own| own.kinship.of == pure.name)
    }

    /// The name of the first built-in solution that has this property.
    pub(super) fn with(property: Property) -> &'static str {
        let found = RELATIVES
            .iter()
            .find(|own| own.fluid().has_property(property));
        found.map_or("", Self::name)
    }

    pub(crate) fn name(&self) -> &'static str {
        self.file.name
    }

    pub(crate) fn fluid(&self) -> &Fluid {
        let load = || Fluid::load(self.file.source()).expect("the built-in fluids are valid");
        self.fluid.get_or_init(load)
    }

    fn is_called(&self, name: &str) -> bool {
        self.kinship.called.iter().any(|word| has_word(name, word))
    }

    /// Whether the name is that of its pure fluid with a number, as «этанол 96 %» is.
    fn is_pure_name_with_number(&self, name: &str) -> bool {
        let mut words = name.split(|c: char| !c.is_alphabetic());
        name.contains(|c: char| c.is_ascii_digit())
            && words.any(|word| {
                FLUIDS
                    .find(word)
                    .is_some_and(|file| file.name == self.kinship.of)
            })
    }
}

/// What to say of a name that is no built-in fluid's, but that people call a solution by.
pub(crate) fn misnamed_solution(name: &str) -> Option<Problem> {
    let is_path = name.contains(['/', '\\']) || name.to_lowercase().ends_with(".toml");
    if is_path || FLUIDS.find(name).is_some() || has_word(name, OTHER_ALCOHOLS) {
        return None;
    }
    let meant = RELATIVES
        .iter()
        .find(|own| own.is_called(name) || own.is_pure_name_with_number(name))?;
    Some(means_solution(name, meant.name(), &meant.kinship.of))
}

/// With one of these, «спирт» is another substance.
const OTHER_ALCOHOLS: &str = "метил*|пропил*|изопропил*|бутил*|изобутил*|амил*|нашатыр*|methyl|propyl|isopropyl|butyl|isobutyl|amyl";

/// What to say of a pure fluid that was opened by a name that its solution goes by too.
pub(super) fn taken_as_pure(name: &str, fluid: &Fluid) -> Option<Problem> {
    // Nearly every call names the fluid by its own name, and need not read the solutions' files.
    let file = FLUIDS.find(name).filter(|file| file.name != name)?;
    let relative = Relative::of(file.name).filter(|own| own.is_called(name))?;
    Some(pure_substance(name, &fluid.sources().name, relative.name()))
}
