//! The calls to the console of Windows that the standard library does not make.

use windows_sys::Win32::System::Console::{GetConsoleProcessList, SetConsoleCtrlHandler};
use windows_sys::core::BOOL;

/// Whether no shell shares the console.
pub(super) fn is_alone_in_console() -> bool {
    let mut processes = [0; 2];
    // SAFETY: the buffer holds as many ids as the call is told.
    unsafe { GetConsoleProcessList(processes.as_mut_ptr(), processes.len() as u32) == 1 }
}

/// Cleans up on Ctrl-C and when the console is closed. Windows ends the process as soon as the
/// handler returns, so the work is done inside it, and not on a thread that it wakes.
pub(super) fn on_interrupt_clean_up() {
    unsafe extern "system" fn handler(_event: u32) -> BOOL {
        super::abandon()
    }
    // SAFETY: the handler is a plain function, which lives as long as the process.
    unsafe { SetConsoleCtrlHandler(Some(handler), 1) };
}
