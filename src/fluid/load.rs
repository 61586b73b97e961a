//! From the text of a fluid file to a fluid. This is the one place that chooses the kind of equation.

use std::sync::Arc;

use super::{FLUIDS, Fluid, Sources, built_in, kinship};
use crate::audit;
use crate::correlation::Correlation;
use crate::error::Result;
use crate::fluid_file::{self, CorrelationFile, FluidFile, messages};
use crate::helmholtz::Helmholtz;
use crate::input::{BuiltIn, Folder, ProblemLog, Source, Tree};

impl Fluid {
    /// Opens a built-in name, or a path relative to `folder`.
    pub(crate) fn open_in(name: &str, folder: Folder<'_>) -> Result<Self> {
        if !folder.host.has(&folder.path(name)) {
            kinship::misnamed_solution(name).map_or(Ok(()), Err)?;
        }
        Ok(Self::load(FLUIDS.open(name, folder)?)?.named_by_user(name))
    }

    /// Adds a warning if `name` has opened a pure fluid, but people also use it for a solution.
    pub(super) fn named_by_user(mut self, name: &str) -> Self {
        let warning = kinship::taken_as_pure(name, &self);
        if let Some(shared) = Arc::get_mut(&mut self.0) {
            shared.warnings.extend(warning);
        }
        self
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
        if is_correlation(&tree) {
            let (model, sources) = log.finish(correlation(&tree, &log, source.clone()))?;
            return Ok(Self::new(model, sources, Vec::new()));
        }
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
        let is_superseded = built_in::is_superseded(&copy, original);
        let as_built_in = |mut sources: Sources| {
            sources.is_built_in = true;
            sources.superseded_by = is_superseded.then(|| original.source().sha256);
            sources
        };
        if built_in::is_correlation(original) {
            let source = original.source();
            let log = ProblemLog::new(&source);
            let (model, sources) = log.finish(correlation(&log.parse()?, &log, copy))?;
            return Ok(Self::new(model, as_built_in(sources), Vec::new()));
        }
        let file: FluidFile = toml::from_str(original.text).expect("the built-in fluids are valid");
        let formulas = file.compile(None).expect("the built-in formulas are valid");
        let sources = as_built_in(Sources::of(&file, copy));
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

fn is_correlation(tree: &Tree<'_>) -> bool {
    let sections = tree.root().entries().unwrap_or_default();
    sections
        .iter()
        .any(|own| own.key == CorrelationFile::SECTION)
}

/// None once `log` has a fault. `copy` is the file that documents name.
fn correlation(
    tree: &Tree<'_>,
    log: &ProblemLog<'_>,
    copy: Source,
) -> Option<(Correlation, Sources)> {
    let file = tree.deserialize::<CorrelationFile>()?.completed();
    file.validate(tree.root());
    if log.has_problems() {
        return None;
    }
    let sources = Sources::of_correlation(&file, copy);
    Some((Correlation::new(file, tree.root())?, sources))
}
