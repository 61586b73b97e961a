//! `attest`: a program's answers against a set of questions. It starts from the questions, so whatever
//! is not answered fails, and every allowance comes from the set.
//!
//! ```text
//! published values, or a grid ─► set ─► blank
//!                                 │
//! files of answers ─► offers ─► index ─► marks ─► record, JSON, JUnit
//! ```

mod blank;
#[cfg(feature = "cli")]
mod calls;
mod data;
mod failures;
mod fates;
mod from_grid;
mod from_published;
mod index;
mod marks;
mod messages;
mod offers;
mod phases;
mod reading;
mod record;
mod rows;
mod set;
mod summary;

use super::check::{self, Caveat, Criterion, Keeping, Kind, Setting};
use super::protocol::Conclusion;
use super::{Bounds, Checksum};
use crate::error::Result;
use crate::input::File;
use crate::input::data::{self as tables, FileSummary, Request};
use crate::progress::Progress;
use crate::quantity::decimal;
use crate::spec::{ChosenOrigin, Template};
use crate::table::Presenter;
pub(crate) use blank::{Blank, is_unfilled};
#[cfg(feature = "cli")]
pub use calls::{Call, Reply};
use index::Index;
pub use marks::Outcome;
use marks::{Group, Judged, Marks};
use reading::Reader;
pub(crate) use record::AttestationRecord;
use set::QuestionId;
pub(crate) use set::QuestionSet;

/// What the user has settled.
#[derive(Clone)]
pub(crate) struct Terms {
    pub tolerances: Bounds,
    pub asks_uncertainties: bool,
    /// The answers' origin of h and s.
    pub origin: Option<ChosenOrigin>,
    /// What the tested program is called, and its file.
    pub program: Option<String>,
    pub program_file: Option<Checksum>,
}

/// One file of answers, once it has been read.
pub(crate) struct AnswerFile {
    pub checksum: Checksum,
    pub summary: FileSummary,
    caveats: Vec<Caveat>,
    /// Those that have tables, in order.
    sheets: Vec<Option<String>>,
}

/// All that an attestation has found, in no language yet.
pub(crate) struct Findings<'s> {
    set: &'s QuestionSet,
    terms: Terms,
    marks: Marks,
    /// The questions that were asked, by quantity.
    groups: Vec<Group>,
    pub files: Vec<AnswerFile>,
}

impl<'s> Findings<'s> {
    /// `criterion` says only which words of the files to disregard.
    pub(crate) fn of(
        set: &'s QuestionSet,
        files: impl IntoIterator<Item = Result<File>>,
        (request, criterion): (&Request, &Criterion),
        terms: Terms,
        progress: &dyn Progress,
    ) -> Result<Self> {
        set.require_questions(terms.asks_uncertainties)?;
        let groups = Group::all(set, terms.asks_uncertainties);
        let properties: Vec<_> = groups
            .iter()
            .filter(|own| !own.is_uncertainty)
            .map(|own| own.property)
            .collect();
        if let Some(bound) = terms.tolerances.idle(&properties) {
            return Err(messages::idle_tolerance(&bound.text).into());
        }
        let mut findings = Self {
            set,
            terms,
            marks: Marks::new(set),
            groups,
            files: Vec::new(),
        };
        let index = Index::of(set);
        for file in files {
            findings.read(&file?, &index, (request, criterion), progress)?;
        }
        Ok(findings)
    }

    fn read(
        &mut self,
        file: &File,
        index: &Index<'_>,
        (request, criterion): (&Request, &Criterion),
        progress: &dyn Progress,
    ) -> Result<()> {
        let of_answers = Request {
            is_of_answers: true,
            ..request.clone()
        };
        let marks = (&mut self.marks, self.files.len());
        let mut reader = Reader::new(index, &self.terms, marks, criterion, progress);
        let mut summary = tables::read(file, &of_answers, &mut reader)?;
        let is_off = reader.has_column_mostly_off();
        let (mut caveats, sheets) = reader.finish(&mut summary);
        if is_off {
            caveats.extend(self.causes(file, (request, criterion), progress));
        }
        // The set says what the fluid is, so no setting can change it.
        for caveat in &mut caveats {
            caveat
                .setting
                .take_if(|setting| matches!(setting, Setting::Fluid(_)));
        }
        self.files.push(AnswerFile {
            checksum: Checksum {
                name: file.name(),
                sha256: file.sha256(),
            },
            summary,
            caveats,
            sheets,
        });
        Ok(())
    }

    /// What a check of the file finds to explain a column that is off. A file that it refuses gets no explanation.
    fn causes(
        &self,
        file: &File,
        (request, criterion): (&Request, &Criterion),
        progress: &dyn Progress,
    ) -> Vec<Caveat> {
        let template = Template::default();
        let presenter = Presenter {
            origin: self.terms.origin,
            ..Presenter::new(&self.set.fluid, &template)
        };
        let checked = check::Findings::of(
            presenter,
            file,
            request,
            criterion.clone(),
            Keeping::Brief,
            progress,
        );
        let all = checked.iter().flat_map(|checked| checked.caveats.all());
        all.filter(|caveat| caveat.kind == Kind::Cause)
            .cloned()
            .collect()
    }

    /// How many values were asked for.
    pub(crate) fn asked(&self) -> usize {
        self.groups.iter().map(|group| group.questions.len()).sum()
    }

    /// How many of them have this outcome.
    pub(crate) fn count(&self, outcome: Outcome) -> usize {
        let of_group = |group| self.marks.count(group, outcome);
        self.groups.iter().map(of_group).sum()
    }

    pub(crate) fn wrong_phases(&self) -> usize {
        self.marks.wrong_phases.len()
    }

    /// The values that do not conform, and the states with a wrong phase.
    pub(crate) fn failures(&self) -> usize {
        self.asked() - self.count(Outcome::Conforms) + self.wrong_phases()
    }

    /// The numbers of the answers that may be values, and were not judged.
    fn not_judged(&self) -> usize {
        self.files
            .iter()
            .map(|file| file.summary.ledger.gaps())
            .sum()
    }

    fn judged(&self, id: QuestionId) -> Judged {
        let answer = self
            .marks
            .of(id)
            .answer
            .map_or(f64::NAN, |(value, _)| value);
        self.set
            .question(id)
            .judge(answer, &self.terms.tolerances, self.set.fluid.kg_per_kmol())
    }

    /// Whether the answer differs, and rounds to a neighbour of what the reference rounds to.
    fn is_off_in_last_digit(&self, id: QuestionId) -> bool {
        let (mark, reference) = (self.marks.of(id), self.set.question(id).reference);
        let Some((answer, _)) = mark.answer.filter(|_| mark.outcome == Outcome::Differs) else {
            return false;
        };
        let [answer, printed] =
            [answer, reference.value].map(|own| decimal::round(own, reference.decimals));
        ((answer - printed).abs() / (2.0 * reference.half_digit())).round() == 1.0
    }

    fn failing<'g>(&'g self, group: &'g Group) -> impl Iterator<Item = QuestionId> + 'g {
        let all = group.questions.iter().copied();
        all.filter(|id| self.marks.of(*id).outcome != Outcome::Conforms)
    }

    /// Where a file says of itself that it is of another substance or of other conditions.
    fn contradictions(&self) -> impl Iterator<Item = (&AnswerFile, &Caveat)> {
        let all = self
            .files
            .iter()
            .flat_map(|file| file.caveats.iter().map(move |own| (file, own)));
        all.filter(|(_, caveat)| caveat.kind == Kind::Contradiction)
    }

    fn is_uncontradicted(&self) -> bool {
        self.contradictions().next().is_none()
    }

    pub(crate) fn conclusion(&self) -> Conclusion {
        Conclusion::of(self.failures() > 0, self.is_uncontradicted())
    }
}
