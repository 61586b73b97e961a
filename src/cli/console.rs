//! Standard output and standard error, neither of which may stop the program by closing.

use std::fmt::Display;
use std::io::{self, BufWriter, ErrorKind, Stdout, Write};

use super::language::{self, words};
use crate::Problem;
use crate::message::{Argument, Voice, messages};

messages! {
    in console;
    note_line(text) { en: "note: {text}", ru: "примечание: {text}" }
    note_on_file(file, text) { en: "note: {file}: {text}", ru: "примечание: {file}: {text}" }
    warning_word() { en: "warning", ru: "предупреждение" }
    warning_on_file(file, text) {
        en: "warning: {file}: {text}",
        ru: "предупреждение: {file}: {text}",
    }
    wrote(file) { en: "wrote {file}", ru: "записан файл {file}" }
}

/// A message on standard error.
pub(super) fn say(message: impl Display) {
    _ = writeln!(io::stderr(), "{message}");
}

pub(super) fn note(text: impl Into<Argument>) {
    say(words(note_line(text)));
}

pub(super) fn note_on(file: impl Into<Argument>, text: impl Into<Argument>) {
    say(words(note_on_file(file, text)));
}

/// A problem that does not stop the work.
pub(super) fn warn(problem: &Problem) {
    say(problem.report_as(&warning_word(), Voice::terminal(language::current())));
}

pub(super) fn warn_on(file: impl Into<Argument>, text: impl Into<Argument>) {
    say(words(warning_on_file(file, text)));
}

/// Standard output. Once its reader has gone, as `head` does, the rest is dropped and the exit
/// status still tells.
pub(super) struct Output(BufWriter<Stdout>);

impl Output {
    pub(super) fn new() -> Self {
        Self(BufWriter::new(io::stdout()))
    }
}

fn forgive_closed_pipe<T>(result: io::Result<T>, otherwise: T) -> io::Result<T> {
    match result {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(otherwise),
        other => other,
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        forgive_closed_pipe(self.0.write(bytes), bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        forgive_closed_pipe(self.0.flush(), ())
    }
}
