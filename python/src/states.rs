//! States: one from numbers, or many from arrays into arrays.

use numpy::{Element, PyArray1, PyArrayMethods, PyReadonlyArray1};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use thermotab::front::{self, BatchOptions, Branch, Column, Outputs};

use crate::errors::out_of_range;
use crate::fluid::Fluid;
use crate::wording::language;
use crate::work;

type Array<'py, T> = Bound<'py, PyArray1<T>>;

/// The figures of each column, the places of the phases, and the bits of the notes.
type Found<'py> = (Vec<Array<'py, f64>>, Array<'py, u8>, Array<'py, u32>);

/// The usual name of the property that has this one among its names.
#[pyfunction]
pub fn property_named(name: &str) -> PyResult<&'static str> {
    work::brief(|| Ok(front::property_named(name)?.name()))
}

/// The fields of `Request` in `_request.py`.
#[derive(FromPyObject)]
struct Request {
    inputs: Vec<String>,
    is_saturation: bool,
    properties: Vec<String>,
    uncertainties: Vec<(String, f64)>,
    propagate: bool,
    reference: Option<String>,
    branch: Option<String>,
}

#[pyclass(frozen, module = "thermotab._native")]
pub struct Batch(front::Batch);

#[pyclass(frozen, module = "thermotab._native")]
pub struct Row(front::Row);

#[pymethods]
impl Row {
    #[getter]
    fn phase(&self) -> u8 {
        self.0.phase
    }

    #[getter]
    fn notes(&self) -> u32 {
        self.0.notes()
    }
}

#[pymethods]
impl Batch {
    #[new]
    fn new(fluid: &Fluid, request: Request) -> PyResult<Self> {
        let branch = match request.branch.as_deref() {
            None => None,
            Some("lower") => Some(Branch::Lower),
            Some("upper") => Some(Branch::Upper),
            Some(other) => {
                return Err(PyValueError::new_err(format!(
                    "branch is 'lower' or 'upper', not '{other}'"
                )));
            }
        };
        let options = BatchOptions {
            inputs: request.inputs,
            is_saturation: request.is_saturation,
            properties: request.properties,
            uncertainties: request.uncertainties,
            propagates: request.propagate,
            reference: request.reference,
            branch,
        };
        work::brief(|| front::Batch::new(&fluid.0, &options)).map(Self)
    }

    fn computed(&self) -> Vec<&'static str> {
        self.0
            .computed()
            .into_iter()
            .map(|own| own.name())
            .collect()
    }

    fn explain(&self, notes: u32) -> PyResult<Vec<String>> {
        work::brief(|| Ok(self.0.explain(notes, language())))
    }

    fn rows(&self, numbers: Vec<f64>) -> PyResult<Vec<Row>> {
        let rows = work::brief(|| Ok(self.0.rows(&numbers)))?.map_err(out_of_range)?;
        Ok(rows.into_iter().map(Row).collect())
    }

    fn figure(&self, row: &Row, name: &str, is_uncertainty: bool) -> PyResult<f64> {
        Ok(self.column(name, is_uncertainty)?.of(&row.0))
    }

    /// `wanted` has the name of each column's property, and whether it is of its uncertainty.
    fn columns<'py>(
        &self,
        py: Python<'py>,
        inputs: Vec<PyReadonlyArray1<'py, f64>>,
        wanted: Vec<(String, bool)>,
    ) -> PyResult<Found<'py>> {
        let columns = wanted
            .iter()
            .map(|(name, is_uncertainty)| self.column(name, *is_uncertainty));
        self.fill(py, &inputs, columns.collect::<PyResult<_>>()?, false)
    }

    /// Every head of the CSV, and the columns of those that have numbers.
    fn csv_columns<'py>(
        &self,
        py: Python<'py>,
        inputs: Vec<PyReadonlyArray1<'py, f64>>,
    ) -> PyResult<(Vec<String>, Found<'py>)> {
        let (heads, columns): (_, Vec<_>) = self.0.csv_columns().into_iter().unzip();
        let columns = columns.into_iter().flatten().collect();
        Ok((heads, self.fill(py, &inputs, columns, true)?))
    }
}

impl Batch {
    fn column(&self, name: &str, is_uncertainty: bool) -> PyResult<Column> {
        work::brief(|| Ok(self.0.column(front::property_named(name)?, is_uncertainty)))
    }

    fn fill<'py>(
        &self,
        py: Python<'py>,
        inputs: &[PyReadonlyArray1<'py, f64>],
        columns: Vec<Column>,
        is_csv: bool,
    ) -> PyResult<Found<'py>> {
        let numbers = inputs.iter().map(|array| array.as_slice());
        let numbers = numbers.collect::<Result<Vec<_>, _>>()?;
        let count = numbers.first().map_or(0, |first| first.len());
        let rows = count * self.0.rows_per_input();
        let figures = columns.iter().map(|_| empty(py, rows));
        let figures = figures.collect::<PyResult<Vec<Array<'py, f64>>>>()?;
        let (phases, notes) = (empty(py, rows)?, empty(py, rows)?);

        let mut writable: Vec<_> = figures.iter().map(|array| array.readwrite()).collect();
        let slices = writable.iter_mut().map(|array| array.as_slice_mut());
        let (mut writable_phases, mut writable_notes) = (phases.readwrite(), notes.readwrite());
        let outputs = Outputs {
            columns: columns
                .into_iter()
                .zip(slices.collect::<Result<Vec<_>, _>>()?)
                .collect(),
            phases: writable_phases.as_slice_mut()?,
            notes: writable_notes.as_slice_mut()?,
        };
        if front::Batch::is_one_block(count) {
            work::short(py, || self.0.fill(&numbers, outputs, is_csv, &()))?;
        } else {
            work::long(py, |progress| {
                self.0.fill(&numbers, outputs, is_csv, progress)
            })?;
        }
        Ok((figures, phases, notes))
    }
}

/// Made by NumPy's own function, which raises `MemoryError` where the crate's would panic.
fn empty<T: Element>(py: Python<'_>, length: usize) -> PyResult<Array<'_, T>> {
    let array = py
        .import("numpy")?
        .call_method1("empty", (length, T::get_dtype(py)))?;
    Ok(array.cast_into()?)
}
