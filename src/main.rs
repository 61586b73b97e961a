//! The `thermotab` program.

use std::process::ExitCode;

#[global_allocator]
static ALLOCATOR: thermotab::Allocator = thermotab::Allocator;

fn main() -> ExitCode {
    // The shells of Windows leave `*.toml` for the program to expand.
    thermotab::run_command_line(wild::args_os()).into()
}
