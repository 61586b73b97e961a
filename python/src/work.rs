//! Running the library's work: without the GIL, with an ear for Ctrl-C, and with a panic as an exception.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use thermotab::{Error, Progress, front};

use crate::errors::exception;

/// How often a waiting caller lets Python handle its signals.
const PAUSE: Duration = Duration::from_millis(50);

#[derive(Default)]
struct Interruption(AtomicBool);

impl Progress for Interruption {
    fn is_cancelled(&self) -> bool {
        self.0.load(Relaxed)
    }
}

/// For work of microseconds, which would lose more by giving up the GIL than others would gain.
pub fn brief<T>(work: impl FnOnce() -> Result<T, Error>) -> PyResult<T> {
    front::contain(work).map_err(exception)
}

/// For work of milliseconds on the calling thread. It must not use rayon.
pub fn short<T: Send>(
    py: Python<'_>,
    work: impl FnOnce() -> Result<T, Error> + Send,
) -> PyResult<T> {
    py.detach(|| front::contain(work)).map_err(exception)
}

/// For any other work. It runs on a pool while the calling thread waits, since only Python's main thread hears signals.
pub fn long<T: Send>(
    py: Python<'_>,
    work: impl FnOnce(&dyn Progress) -> Result<T, Error> + Send,
) -> PyResult<T> {
    // A pool that outlived the call would have no threads in a forked child, which would then wait for ever.
    let pool = rayon::ThreadPoolBuilder::new().build();
    let pool = pool.map_err(|error| PyRuntimeError::new_err(error.to_string()))?;
    let (interruption, (sender, receiver)) = (&Interruption::default(), mpsc::channel());
    let result = py.detach(move || {
        // The scope ends only with the work, so an interrupted job has removed its files before Python goes on.
        pool.in_place_scope(|scope| {
            scope.spawn(move |_| _ = sender.send(front::contain(|| work(interruption))));
            loop {
                match receiver.recv_timeout(PAUSE) {
                    Ok(result) => return Ok(result),
                    Err(RecvTimeoutError::Disconnected) => return Ok(Err(Error::Cancelled)),
                    Err(RecvTimeoutError::Timeout) => Python::attach(|py| py.check_signals())
                        .inspect_err(|_| interruption.0.store(true, Relaxed))?,
                }
            }
        })
    });
    result.and_then(|result: Result<T, Error>| result.map_err(exception))
}

/// No input is known to cause a panic, so the tests ask for one.
#[pyfunction]
pub fn panic_for_test(py: Python<'_>, is_long: bool) -> PyResult<()> {
    match is_long {
        true => long(py, |_| panic!("asked for by a test")),
        false => short(py, || panic!("asked for by a test")),
    }
}
