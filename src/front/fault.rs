//! A fault of the program itself, which is reported as that and nothing else.

use std::panic::{self, AssertUnwindSafe};
use std::sync::{Mutex, PoisonError};

use super::messages;
use crate::Error;

/// The words and the place of the latest panic, on whichever thread.
static LATEST: Mutex<String> = Mutex::new(String::new());

/// Keeps panics off the terminal. The workbook's library panics on a full disk, which becomes an
/// error of its own, and [`contain`] reports every other.
pub fn record_panics() {
    panic::set_hook(Box::new(|panic| {
        *LATEST.lock().unwrap_or_else(PoisonError::into_inner) = panic.to_string();
    }));
}

/// Turns a panic of the work into an error.
pub fn contain<T>(work: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    panic::catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|_| {
        let details = LATEST.lock().unwrap_or_else(PoisonError::into_inner);
        Err(messages::internal_fault(details.as_str()).into())
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_panic_is_the_programs_own_fault() {
        let error = super::contain::<()>(|| panic!("index out of bounds")).unwrap_err();
        assert_eq!(error.problems()[0].fault().id(), "cli.internal_fault");
    }
}
