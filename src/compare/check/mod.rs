//! `check`: the readings of a user's table against a fluid's equations. It knows nothing of layouts.
//!
//! A pass is earned by four rules, which [`batch`] takes every row through:
//!
//! 1. [`doubt`]: a number that was left out must be like no property.
//! 2. [`statements`]: what the table says of itself must agree.
//! 3. [`diagnosis`]: a column that is off gets its likely cause. Only [`phases`] applies one.
//! 4. [`allowance`]: rounding and the table's own uncertainties earn no more than a bound.

mod allowance;
mod batch;
mod calibration;
mod caveat;
mod chart;
mod comparison;
mod criterion;
mod diagnosis;
mod doubt;
pub(super) mod json;
mod keeping;
pub(super) mod ledger;
mod locate;
mod messages;
mod omissions;
mod phases;
mod record;
mod rows;
mod rules;
mod sizes;
pub(super) mod statements;
mod summary;
mod tally;
mod verdict;
mod waiting;

use super::protocol::Conclusion;
use crate::error::Result;
use crate::fluid::Propagation;
use crate::input::File;
use crate::input::data::{self, FileSummary, Misfit, Request};
use crate::limits;
use crate::progress::Progress;
use crate::table::Presenter;
use batch::Batches;
pub(crate) use caveat::{Caveat, Caveats, Kind, Setting};
pub(crate) use criterion::Criterion;
use diagnosis::Doctor;
pub(crate) use keeping::Keeping;
pub(crate) use record::CheckRecord;
pub(crate) use tally::Tally;

/// All that a check has found, in no language yet.
pub(crate) struct Findings {
    pub file: String,
    pub sha256: String,
    pub criterion: Criterion,
    pub file_summary: FileSummary,
    /// One for each series that has values.
    pub tallies: Vec<Tally>,
    pub caveats: Caveats,
    /// Which comparisons the tallies hold.
    keeping: Keeping,
    /// Whether a record was wanted, and the file has more values than one may list.
    is_past_record: bool,
}

/// One reading of the file.
struct Pass {
    file_summary: FileSummary,
    tallies: Vec<Tally>,
    /// The level at which it ended.
    keeping: Keeping,
    caveats: Caveats,
    /// The sheets and heads of tentative columns whose values are of another size.
    misfits: Vec<(Option<String>, String, Misfit)>,
}

impl Pass {
    fn over(
        file: &File,
        request: &Request,
        presenter: Presenter<'_>,
        criterion: &Criterion,
        keeping: Keeping,
        progress: &dyn Progress,
    ) -> Result<Self> {
        let mut batches = Batches::new(presenter, criterion, keeping, request, progress);
        let mut file_summary = data::read(file, request, &mut batches)?;
        let (mut tallies, keeping, leftovers, unapplied, mut caveats) = batches.finish();
        let doctor = Doctor {
            presenter: Presenter {
                propagation: Propagation::default(),
                ..presenter
            },
            tallies: &tallies,
        };
        let diagnosed = doctor.diagnose(&file_summary, &mut caveats);
        let misfit = |(index, tally): (usize, &Tally)| {
            let misfit = tally.sizes.misfit(&tally.series);
            let misfit = misfit.filter(|_| tally.is_tentative() && !diagnosed.contains(&index))?;
            Some((
                tally.series.sheet.clone(),
                tally.series.head.clone(),
                misfit,
            ))
        };
        let misfits = tallies.iter().enumerate().filter_map(misfit).collect();
        leftovers.enter_in(&mut file_summary, &mut caveats);
        tallies.retain(|tally| tally.count() > 0);
        for tally in &tallies {
            tally.enter_in(&mut file_summary.ledger);
            caveats.add_all(calibration::caveats_of(tally, criterion));
        }
        unapplied.enter_in(&mut caveats, &tallies, criterion, &file_summary);
        file_summary.close();
        Ok(Self {
            file_summary,
            tallies,
            keeping,
            caveats,
            misfits,
        })
    }

    /// The request for a second reading, if the first has shown how the file is meant.
    fn amended(&self, request: &Request) -> Option<Request> {
        // A flag that some table needs was given for that table, and not against another's title.
        let mut yielding = self.file_summary.overruling_flags.clone();
        yielding.retain(|flag| self.file_summary.needed_flags.contains(flag));
        (!yielding.is_empty() || !self.misfits.is_empty()).then(|| Request {
            yielding,
            misfits: self.misfits.clone(),
            ..request.clone()
        })
    }
}

impl Findings {
    pub(crate) fn of(
        presenter: Presenter<'_>,
        file: &File,
        request: &Request,
        criterion: Criterion,
        keeping: Keeping,
        progress: &dyn Progress,
    ) -> Result<Self> {
        let mut pass = Pass::over(file, request, presenter, &criterion, keeping, progress)?;
        if let Some(request) = pass.amended(request) {
            drop(pass);
            pass = Pass::over(file, &request, presenter, &criterion, keeping, progress)?;
        }
        if pass.tallies.is_empty() && pass.file_summary.ledger.gaps() == 0 {
            return Err(messages::no_values().in_file(&file.name(), None).into());
        }
        // To judge by the uncertainties what was meant to meet a limit would be a false pass.
        let properties: Vec<_> = pass.tallies.iter().map(|own| own.series.property).collect();
        if let Some(limit) = criterion
            .limits
            .idle(&properties)
            .filter(|_| !properties.is_empty())
        {
            return Err(messages::idle_limit(&limit.text).into());
        }
        Ok(Self {
            file: file.name(),
            sha256: file.sha256(),
            criterion,
            file_summary: pass.file_summary,
            tallies: pass.tallies,
            caveats: pass.caveats,
            keeping: pass.keeping,
            is_past_record: keeping == Keeping::ForRecord && pass.keeping != keeping,
        })
    }

    pub(crate) fn require_room_in_record(&self) -> Result<()> {
        if self.is_past_record {
            return Err(messages::too_long_for_record(limits::RECORDED_VALUES).into());
        }
        Ok(())
    }

    pub(crate) fn disagreeing(&self) -> usize {
        self.tallies.iter().map(|tally| tally.disagreeing).sum()
    }

    pub(crate) fn conclusion(&self) -> Conclusion {
        let is_complete = self.is_complete() && self.file_summary.ledger.judged > 0;
        Conclusion::of(self.disagreeing() > 0, is_complete)
    }

    /// Whether some values were held to a limit of permissible error.
    pub(crate) fn is_calibration(&self) -> bool {
        self.tallies.iter().any(|tally| tally.has_limit)
    }

    fn is_by_limits_alone(&self) -> bool {
        self.tallies.iter().all(|tally| tally.has_limit)
    }

    /// Whether every number that may be a value was judged, and nothing in the file speaks against that.
    pub(crate) fn is_complete(&self) -> bool {
        let mut caveats = self.caveats.all().iter();
        self.file_summary.ledger.gaps() == 0
            && !caveats.any(|caveat| matches!(caveat.kind, Kind::Contradiction | Kind::Omission))
    }
}
