//! Fitting an equation of state to measurements: GOST R 8.947, section 3.1.
//!
//! ```text
//! data files ─► data ─► functional ◄─ least squares (coefficients) ◄─ random search (exponents)
//!                           │
//!                         `helmholtz::Refit`: the equation of any coefficients
//! ```

mod coefficients;
mod data;
mod functional;
mod least_squares;
mod messages;
mod record;
mod region;
mod search;

use crate::audit::Finding;
use crate::error::{Problem, Result};
use crate::fluid::Fluid;
use crate::helmholtz::Refit;
use crate::input::{File, Source};
use crate::message::{Argument, Language};
use crate::progress::Progress;
use crate::quantity::decimal;
use crate::spec::Template;
use data::Data;
pub use data::Weights;
use functional::Functional;
pub(crate) use record::FitRecord;

/// Fewer values than this for each coefficient and exponent would be fitted with their errors.
const VALUES_PER_UNKNOWN: usize = 3;
/// The share by which the root-mean-square deviation must fall for the result to be worth a file.
const LEAST_GAIN: f64 = 0.01;

/// How to fit. Start from `Options::default()`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// Fixes the search, and which states are kept out of it.
    pub seed: u64,
    /// Rounds of the search for the exponents; with none, only the coefficients are fitted.
    pub rounds: usize,
    /// What weight each value has.
    pub weights: Weights,
    /// What the report calls the fitted file.
    pub file_name: String,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            seed: 1,
            rounds: 80,
            weights: Weights::Standard,
            file_name: "fitted.toml".to_owned(),
        }
    }
}

/// An equation that has been fitted and has passed the audit.
pub(crate) struct Fitted {
    pub fluid: Fluid,
    pub data: Data,
    /// F of eq. (4) for each value, with the starting equation and with the fitted one.
    before: Vec<f64>,
    after: Vec<f64>,
    audit: Vec<Finding>,
    weights: Weights,
}

pub(crate) fn fit(
    start: &Fluid,
    files: &[File],
    options: &Options,
    progress: &dyn Progress,
) -> Result<Fitted> {
    let data = Data::read(start, files, options)?;
    let form = refit(start, &data, options)?;
    let first = form.start();
    let count = data.fitted().count();
    let needed = VALUES_PER_UNKNOWN * 2 * first.coefficients.len();
    if count < needed {
        return Err(messages::too_few(count, needed, first.coefficients.len()).into());
    }
    let functional = Functional::new(&form, &data);
    let before = data.deviations(&functional.fluid(&first).ok_or_else(messages::bad_start)?);
    let best = search::search(&functional, first, options, progress)?.rounded();

    let covered = region::covered_by(
        &data,
        &functional.fluid(&best).ok_or_else(messages::no_equation)?,
    );
    let text = form.text(&best, &covered);
    let fluid = Fluid::load(Source::from_text(&options.file_name, &text))
        .map_err(|_| messages::no_equation())?;
    let audit = fluid.audit();
    let failed: Vec<&Finding> = audit
        .iter()
        .filter(|finding| finding.is_failure())
        .collect();
    if !failed.is_empty() {
        return Err(messages::fails_audit(Argument::list(failed.into_iter().map(in_words))).into());
    }
    let after = data.deviations(&fluid);
    let [at_start, at_end] =
        [&before, &after].map(|deviations| functional.typical_deviation(deviations));
    if at_end >= (1.0 - LEAST_GAIN) * at_start {
        let [at_start, at_end] =
            [at_start, at_end].map(|share| decimal::round_significant(100.0 * share, 3));
        return Err(messages::no_gain(at_start, at_end).into());
    }
    Ok(Fitted {
        after,
        fluid,
        data,
        before,
        audit,
        weights: options.weights,
    })
}

/// The starting equation over the range of the data, in a file that names them.
fn refit(start: &Fluid, data: &Data, options: &Options) -> Result<Refit, Problem> {
    let equation = start.helmholtz().ok_or_else(messages::other_kind)?;
    let range = data.range(start)?;
    // Asterisks and braces would be read as markup.
    let plain = |name: &str| name.replace(['*', '{', '}'], "·");
    let files = Argument::list(data.files.iter().map(|(name, _)| plain(name)));
    let start_name = plain(&start.sources().toml.file_name());
    let fitted = messages::fitted_to(data.fitted().count(), files, start_name, options.seed);
    let mut comments = vec![
        "Fitted by `thermotab fit`. Its range is that of the data, and it claims no uncertainty."
            .to_owned(),
    ];
    for (name, sha256) in &data.files {
        comments.push(format!("SHA-256 of {name:?}: {sha256}"));
    }
    Refit::new(equation, range, &comments, &fitted).ok_or_else(messages::bad_start)
}

fn in_words(finding: &Finding) -> Argument {
    let name = |language: Language| {
        Template::standard(language)
            .style
            .labels
            .get(finding.condition.label())
            .text()
    };
    let figure = decimal::round_significant(finding.figure, 3);
    messages::finding(Argument::translated(name), figure, finding.bound).into()
}
