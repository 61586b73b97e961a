//! The errors of the library, and problems located in a user's file.

use std::fmt;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use crate::message::{Language, Message, Voice, messages, problems};
use crate::quantity::Property;

messages! {
    in error;
    error_word() { en: "error", ru: "ошибка" }
    help_word() { en: "help", ru: "совет" }
}

problems! {
    in error;
    out_of_range(property, value, min, max) {
        en: "{property} = {value} is outside the range {min} to {max} (in SI units)"
            => "give a value within the range",
        ru: "{property} = {value} вне диапазона от {min} до {max} (в единицах СИ)"
            => "задайте значение из этого диапазона",
    }
    write_failed(cause) {
        en: "cannot write the output: {cause}" => "check the free space, or write elsewhere",
        ru: "не удалось записать результат: {cause}"
            => "проверьте свободное место или запишите в другую папку",
    }
    cancelled() {
        en: "the work was cancelled" => "start it again to get its result",
        ru: "работа отменена" => "чтобы получить результат, запустите ее снова",
    }
}

/// Why a call failed. `Display` words it in English, and [`problems`](Self::problems) in any language.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A file or a name could not be used. Every problem found is listed.
    #[error("{}", self.report(Language::English))]
    Input(Vec<Problem>),
    /// An argument lies outside the fluid's range.
    #[error("{}", out_of_range(*property, *value, *min, *max).message())]
    #[non_exhaustive]
    OutOfRange {
        /// Which argument it is.
        property: Property,
        /// The value given, in SI units.
        value: f64,
        /// The least value allowed, in SI units.
        min: f64,
        /// The greatest value allowed, in SI units.
        max: f64,
    },
    /// The output could not be written.
    #[error(transparent)]
    Write(#[from] std::io::Error),
    /// The caller's [`Progress`](crate::Progress) asked to stop.
    #[error("{}", cancelled().message())]
    Cancelled,
}

impl Error {
    /// Any error as one or more problems, each with its help.
    pub fn problems(&self) -> Vec<Problem> {
        match self {
            Self::Input(problems) => problems.clone(),
            Self::OutOfRange {
                property,
                value,
                min,
                max,
            } => vec![out_of_range(*property, *value, *min, *max)],
            Self::Write(error) => vec![write_failed(error)],
            Self::Cancelled => vec![cancelled()],
        }
    }

    /// Every problem, as [`Problem::report`] shows it.
    pub fn report(&self, language: Language) -> String {
        let problems = self.problems();
        let reports: Vec<String> = problems
            .iter()
            .map(|problem| problem.report(language))
            .collect();
        reports.join("\n\n")
    }

    /// Locates in this file the problems that have no place yet.
    pub(crate) fn in_file(self, file: &str) -> Self {
        let Self::Input(problems) = self else {
            return self;
        };
        let located = problems
            .into_iter()
            .map(|problem| problem.in_file(file, None));
        Self::Input(located.collect())
    }
}

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// One thing wrong with the input: what, where, and what to do. `Display` shows all three in English.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    fault: Message,
    remedy: Message,
    /// Both in English, which `message` and `help` lend.
    english: [String; 2],
    place: Option<Place>,
}

/// Where in a file a problem lies.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Place {
    pub file: String,
    pub line: Option<usize>,
    /// The line's text, and the bytes of it to underline.
    pub excerpt: Option<(String, Range<usize>)>,
}

impl Problem {
    pub(crate) fn new(fault: Message, remedy: Message) -> Self {
        let english = [fault.to_string(), remedy.to_string()];
        Self(Box::new(Details {
            fault,
            remedy,
            english,
            place: None,
        }))
    }

    /// The same fault, at the same place, with other help.
    pub(crate) fn with_remedy(mut self, remedy: Message) -> Self {
        self.0.english[1] = remedy.to_string();
        self.0.remedy = remedy;
        self
    }

    /// Locates a problem that has no place yet.
    pub(crate) fn at(mut self, place: Place) -> Self {
        self.0.place.get_or_insert(place);
        self
    }

    /// Locates a problem that has no file yet.
    pub(crate) fn in_file(mut self, file: &str, line: Option<usize>) -> Self {
        if let Some(place) = self.0.place.as_mut().filter(|place| place.file.is_empty()) {
            file.clone_into(&mut place.file);
        }
        self.at(Place {
            file: file.to_owned(),
            line,
            excerpt: None,
        })
    }

    /// Gives the line, in a file that [`Self::in_file`] will name.
    pub(crate) fn on_line(self, line: u32) -> Self {
        self.in_file("", Some(line as usize))
    }

    /// What is wrong, to be worded in any language.
    pub fn fault(&self) -> &Message {
        &self.0.fault
    }

    /// What to do about it, to be worded in any language.
    pub fn remedy(&self) -> &Message {
        &self.0.remedy
    }

    /// What is wrong, in English.
    pub fn message(&self) -> &str {
        &self.0.english[0]
    }

    /// What to do about it, in English.
    pub fn help(&self) -> &str {
        &self.0.english[1]
    }

    /// The file at fault, if there is one.
    pub fn file(&self) -> Option<&str> {
        self.0.place.as_ref().map(|place| place.file.as_str())
    }

    /// The line at fault, counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.place.as_ref()?.line
    }

    /// The byte of that line at which the fault begins, unless the line is too long to be quoted.
    #[cfg(feature = "cli")]
    pub(crate) fn column(&self) -> Option<usize> {
        let (_, span) = self.0.place.as_ref()?.excerpt.as_ref()?;
        Some(span.start)
    }

    /// What, where and what to do, as the command line shows them.
    pub fn report(&self, language: Language) -> String {
        self.report_in(Voice::terminal(language))
    }

    pub(crate) fn report_in(&self, voice: Voice<'_>) -> String {
        self.report_as(&error_word(), voice)
    }

    /// `severity` is the word that leads the report, such as "error".
    pub(crate) fn report_as(&self, severity: &Message, voice: Voice<'_>) -> String {
        let [severity, fault, help, remedy] = [severity, self.fault(), &help_word(), self.remedy()]
            .map(|message| message.worded(voice));
        let location = match &self.0.place {
            Some(Place {
                file,
                line: Some(line),
                excerpt: Some((text, span)),
            }) => {
                let underline = AnnotationKind::Primary.span(span.clone());
                let snippet = Snippet::source(text)
                    .path(file)
                    .line_start(*line)
                    .annotation(underline);
                let group =
                    Group::with_title(Level::ERROR.with_name(&severity).primary_title(&fault))
                        .element(snippet)
                        .element(Level::HELP.with_name(&help).message(&remedy));
                return Renderer::plain().render(&[group]);
            }
            Some(Place {
                file,
                line: Some(line),
                ..
            }) => format!("\n --> {file}:{line}"),
            Some(Place { file, .. }) => format!("\n --> {file}"),
            None => String::new(),
        };
        format!("{severity}: {fault}{location}\n  = {help}: {remedy}")
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.report(Language::English))
    }
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Self {
        Self::Input(vec![problem])
    }
}
