//! The jobs that are running: how many may, how far each is, and whether anyone still waits for it.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, TryLockError, Weak};
use std::thread;
use std::time::Duration;

use crate::{Error, Progress};

pub(super) const MOST_JOBS: usize = 4;
const PAUSE: Duration = Duration::from_millis(25);
/// A job that was just abandoned may still hold its place, so a new one waits for so many pauses.
const PAUSES_FOR_A_PLACE: usize = 120;

static TURN: Mutex<()> = Mutex::new(());

/// Held by the one large job that may take memory.
pub(super) struct Turn {
    _lock: MutexGuard<'static, ()>,
}

/// glibc keeps what a thread has freed for that thread, and the next job runs on another.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
impl Drop for Turn {
    fn drop(&mut self) {
        // SAFETY: it only gives the system back pages that are free, and any thread may call it.
        unsafe { libc::malloc_trim(0) };
    }
}

/// A job holds its place for as long as this lives.
#[derive(Default)]
pub(super) struct Work {
    /// Chosen by the page, which asks for the progress by it.
    id: String,
    expected: AtomicU64,
    done: AtomicU64,
    is_cancelled: AtomicBool,
}

impl Work {
    /// Waits until no other large job runs, or until this one is cancelled.
    pub(super) fn take_turn(&self) -> Result<Turn, Error> {
        while !self.is_cancelled() {
            match TURN.try_lock() {
                Ok(lock) => return Ok(Turn { _lock: lock }),
                Err(TryLockError::Poisoned(lock)) => {
                    return Ok(Turn {
                        _lock: lock.into_inner(),
                    });
                }
                Err(TryLockError::WouldBlock) => thread::sleep(PAUSE),
            }
        }
        Err(Error::Cancelled)
    }
}

impl Progress for Work {
    fn expect(&self, steps: u64) {
        self.expected.fetch_add(steps, Relaxed);
    }

    fn advance(&self, steps: u64) {
        self.done.fetch_add(steps, Relaxed);
    }

    fn is_cancelled(&self) -> bool {
        self.is_cancelled.load(Relaxed)
    }
}

/// Cancels the work when the request that waits for it is dropped, as when the browser hangs up.
pub(super) struct Awaited(pub Arc<Work>);

impl Drop for Awaited {
    fn drop(&mut self) {
        self.0.is_cancelled.store(true, Relaxed);
    }
}

#[derive(Default)]
pub(super) struct Running(Mutex<Vec<Weak<Work>>>);

impl Running {
    /// None if too many are running, and none of them ends soon.
    pub(super) async fn start(&self, id: &str) -> Option<Awaited> {
        for _ in 0..PAUSES_FOR_A_PLACE {
            if let Some(awaited) = self.try_start(id) {
                return Some(awaited);
            }
            tokio::time::sleep(PAUSE).await;
        }
        None
    }

    fn try_start(&self, id: &str) -> Option<Awaited> {
        let mut running = self.living();
        if running.len() >= MOST_JOBS {
            return None;
        }
        let work = Arc::new(Work {
            id: id.to_owned(),
            ..Work::default()
        });
        running.push(Arc::downgrade(&work));
        Some(Awaited(work))
    }

    /// The share of a job that is done, if it is running and counts its steps.
    pub(super) fn share_done(&self, id: &str) -> Option<f64> {
        let running = self.living();
        let work = running
            .iter()
            .filter_map(Weak::upgrade)
            .find(|work| work.id == id)?;
        let (done, expected) = (work.done.load(Relaxed), work.expected.load(Relaxed));
        (expected > 0).then(|| (done as f64 / expected as f64).min(1.0))
    }

    fn living(&self) -> MutexGuard<'_, Vec<Weak<Work>>> {
        let mut running = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        running.retain(|work| work.strong_count() > 0);
        running
    }
}
