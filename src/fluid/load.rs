//! From the text of a fluid file to a fluid. This is the one place that chooses the kind of equation.

use super::{FLUIDS, Fluid, Sources, built_in};
use crate::audit;
use crate::error::Result;
use crate::fluid_file::{self, FluidFile, messages};
use crate::helmholtz::Helmholtz;
use crate::input::{BuiltIn, Folder, ProblemLog, Source};

impl Fluid {
    /// Opens a built-in name, or a path relative to `folder`.
    pub(crate) fn open_in(name: &str, folder: Folder<'_>) -> Result<Self> {
        Self::load(FLUIDS.open(name, folder)?)
    }

    pub(crate) fn load(source: Source) -> Result<Self> {
        // An unchanged copy of a built-in file is that fluid, and may cite its standard.
        if let Some(original) = built_in::original_of(&source) {
            return Self::load_built_in(original, source);
        }
        let log = ProblemLog::new(&source);
        let tree = log.parse()?;
        let root = tree.root();
        fluid_file::validate_values(root);
        let file: FluidFile = log.finish(tree.deserialize())?;
        fluid_file::validate(&file, root);
        // Stops at any fault so far: the formulas and the engine assume a valid file.
        log.finish(Some(()))?;
        let formulas = log.finish(file.compile(Some(root)))?;
        let sources = Sources::of(&file, source.clone());
        let equation = log.finish(
            root.nearest("residual")
                .check(Helmholtz::new(file, formulas)),
        )?;
        if !equation.is_usable() {
            return Err(messages::unstable().in_file(&source.name, None).into());
        }
        let warnings = audit::warnings(&equation, root);
        Ok(Self::new(equation, sources, warnings))
    }

    /// The tests have validated the built-in files, and one parsing is faster than two.
    fn load_built_in(original: &BuiltIn, copy: Source) -> Result<Self> {
        let file: FluidFile = toml::from_str(original.text).expect("the built-in fluids are valid");
        let formulas = file.compile(None).expect("the built-in formulas are valid");
        let is_superseded = built_in::is_superseded(&copy, original);
        let mut sources = Sources::of(&file, copy);
        sources.is_built_in = true;
        sources.superseded_by = is_superseded.then(|| original.source().sha256);
        Ok(Self::new(
            Helmholtz::new(file, formulas)?,
            sources,
            Vec::new(),
        ))
    }

    /// An equation that the fit is trying, and that has no text yet.
    pub(crate) fn on_trial(equation: Helmholtz) -> Self {
        let sources = Sources::of(&equation.file, Source::from_text("", ""));
        Self::new(equation, sources, Vec::new())
    }
}
