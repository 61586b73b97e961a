//! `thermotab._native`: the library's functions, with their arguments and results converted for Python.
//!
//! The package beside it gives them their names, types and documentation. `_native.pyi` declares what is here.
#![cfg(feature = "extension")]

mod build;
mod errors;
mod fluid;
mod judge;
mod source;
mod states;
mod wording;
mod work;

use std::ffi::OsString;
use std::path::PathBuf;

use pyo3::prelude::*;
use thermotab::{BuiltInFile, front};

/// Runs the `thermotab` command. `skipped` is how many of the process's arguments are the interpreter's own.
#[pyfunction]
fn run_command_line(py: Python<'_>, arguments: Vec<OsString>, skipped: usize) -> u8 {
    // The shells of Windows leave `*.toml` for the program to expand, and only the raw line shows what was quoted.
    let arguments = if cfg!(windows) {
        wild::args_os().skip(skipped).collect()
    } else {
        arguments
    };
    py.detach(|| thermotab::run_command_line(arguments))
}

/// Records give the checksum of this module's file, since the running executable is only the interpreter.
#[pyfunction]
fn set_program_file(path: PathBuf) {
    front::set_program_file(path);
}

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    // The hook is that of this module's own copy of the standard library, so other extensions keep theirs.
    front::record_panics();
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add(
        "FLUIDS",
        Vec::from_iter(BuiltInFile::fluids().map(BuiltInFile::name)),
    )?;
    module.add("PROPERTIES", front::properties())?;
    module.add("PHASES", front::phases())?;
    module.add("NOTES", front::notes())?;
    module.add_class::<fluid::Fluid>()?;
    module.add_class::<states::Batch>()?;
    module.add_class::<states::Row>()?;
    module.add_class::<build::Grid>()?;
    module.add_class::<judge::Set>()?;
    module.add_function(wrap_pyfunction!(states::property_named, module)?)?;
    module.add_function(wrap_pyfunction!(judge::check, module)?)?;
    module.add_function(wrap_pyfunction!(judge::verify, module)?)?;
    module.add_function(wrap_pyfunction!(work::panic_for_test, module)?)?;
    module.add_function(wrap_pyfunction!(run_command_line, module)?)?;
    module.add_function(wrap_pyfunction!(set_program_file, module)?)
}
