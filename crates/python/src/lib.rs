//! `arf_explorer._core`: conversion and nothing else. The Python files beside this crate have the public names and their
//! documentation, and `_core.pyi` declares what is here. A record goes over as JSON.

mod calling;
mod members;
mod runs;
mod semigroup;

use arf_explorer_batch::{Plan, limits};
use pyo3::prelude::*;
use serde_json::json;

use calling::{Outcome, interruptibly};

#[pyfunction]
fn invariants() -> String {
    json!(arf_explorer::invariants::ALL).to_string()
}

#[pyfunction]
fn limits_in_force() -> Vec<(&'static str, u64)> {
    limits::in_force()
}

#[pyfunction]
fn set_limit(name: &str, most: u64) -> Outcome<()> {
    Ok(limits::set(name, most)?)
}

#[pyfunction]
fn perform(py: Python, job: Vec<u8>) -> Outcome<Vec<Vec<u8>>> {
    interruptibly(py, move |call| Plan::perform_packed(&job, &mut call.work()))
}

#[pymodule]
mod _core {
    use pyo3::prelude::*;

    #[pymodule_export]
    use super::members::Members;
    #[pymodule_export]
    use super::runs::{Run, Selection};
    #[pymodule_export]
    use super::semigroup::{Semigroup, read_table};
    #[pymodule_export]
    use super::{invariants, limits_in_force, perform, set_limit};

    #[pymodule_init]
    fn start(module: &Bound<PyModule>) -> PyResult<()> {
        arf_explorer_batch::limits::leave_browser();
        module.add("VERSION", env!("CARGO_PKG_VERSION"))
    }
}
