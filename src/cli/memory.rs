//! What happens when the system gives no more memory: the program says so, and leaves no temporary file.
//!
//! Rust would abort instead, and on the stable compiler only the allocator can step in.

use std::alloc::{GlobalAlloc, Layout, System};
use std::io::{self, Write};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use super::{Status, language, messages};
use crate::front::staging;

/// How long the first thread that lacks memory has to clean up, before another one ends the program.
const TIME_TO_CLEAN_UP: Duration = Duration::from_secs(3);

static LAST_WORDS: OnceLock<String> = OnceLock::new();

/// The system's allocator, which ends the program with an error where that one fails.
pub struct Allocator;

// SAFETY: every call goes to the system's allocator unchanged, and none unwinds.
unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        or_give_up(unsafe { System.alloc(layout) })
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        or_give_up(unsafe { System.alloc_zeroed(layout) })
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        or_give_up(unsafe { System.realloc(block, layout, size) })
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { System.dealloc(block, layout) }
    }
}

/// Words the message while there is memory for it.
pub(super) fn prepare() {
    _ = LAST_WORDS.set(messages::out_of_memory().report(language::current()) + "\n");
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    share_one_heap_under_a_cap();
}

/// glibc reserves 64 MiB of addresses for each thread's heap, and `ulimit -v` counts them though they are unused.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
fn share_one_heap_under_a_cap() {
    let mut cap = libc::rlimit {
        rlim_cur: libc::RLIM_INFINITY,
        rlim_max: libc::RLIM_INFINITY,
    };
    // SAFETY: the first call writes only `cap`, and the second sets a number that glibc reads for each new thread.
    unsafe {
        libc::getrlimit(libc::RLIMIT_AS, &mut cap);
        if cap.rlim_cur != libc::RLIM_INFINITY {
            libc::mallopt(libc::M_ARENA_MAX, 1);
        }
    }
}

#[inline]
fn or_give_up(block: *mut u8) -> *mut u8 {
    if block.is_null() {
        give_up();
    }
    block
}

#[cold]
fn give_up() -> ! {
    static IS_ENDING: AtomicBool = AtomicBool::new(false);
    if IS_ENDING.swap(true, Ordering::SeqCst) {
        std::thread::sleep(TIME_TO_CLEAN_UP);
        std::process::exit(Status::Failed as i32);
    }
    let _no_more_files = staging::remove_temporary_files_if_free();
    let words = LAST_WORDS.get().map_or("", String::as_str);
    _ = io::stderr().write_all(words.as_bytes());
    std::process::exit(Status::Failed as i32)
}
