//! Long calls, and their errors.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use arf_explorer::{Error, Work};
use arf_explorer_batch::{Failure, limits};
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

const BETWEEN_SIGNALS: Duration = Duration::from_millis(30);

/// An exception, which `?` makes of any failure here.
pub struct Raised(PyErr);

pub type Outcome<T> = Result<T, Raised>;

impl From<Raised> for PyErr {
    fn from(raised: Raised) -> Self {
        raised.0
    }
}

impl<Cause: Into<Failure>> From<Cause> for Raised {
    fn from(cause: Cause) -> Self {
        Raised(Python::attach(|py| {
            exception(py, &cause.into()).map_or_else(|other| other, PyErr::from_value)
        }))
    }
}

fn exception<'py>(py: Python<'py>, failure: &Failure) -> PyResult<Bound<'py, PyAny>> {
    let advice = limits::way_out(failure, |name, most| format!("set_limit(\"{name}\", {most})"));
    let message = advice.map_or_else(|| failure.to_string(), |advice| format!("{failure} {advice}"));
    let error = py.import("arf_explorer._errors")?.getattr("Error")?.call1((message, failure.code()))?;
    match failure {
        Failure::Refused(Error::Limit(limit)) => error.setattr("limit", limit.name)?,
        Failure::Refused(Error::Expression { expression, position: (start, end), suggestion, .. }) => {
            // Python counts characters, and the core counts as JavaScript does.
            let characters =
                |units: u32| char::decode_utf16(expression.encode_utf16().take(units as usize)).count();
            error.setattr("expression", expression)?;
            error.setattr("position", (characters(*start), characters(*end)))?;
            error.setattr("suggestion", suggestion)?;
        }
        _ => {}
    }
    Ok(error)
}

/// Tells a task whether its caller is still waiting.
pub struct Call<'a> {
    pub is_abandoned: &'a dyn Fn() -> bool,
}

impl<'a> Call<'a> {
    pub fn work(&self) -> Work<'a> {
        Work::silent().stopping_when(self.is_abandoned)
    }
}

/// Runs a task on a thread of its own, while the caller waits without the GIL and obeys signals. So Ctrl-C comes
/// through at once, even to a task that never asks whether to stop.
pub fn interruptibly<T: Send + 'static>(
    py: Python,
    task: impl FnOnce(Call) -> arf_explorer_batch::Result<T> + Send + 'static,
) -> Outcome<T> {
    let (is_abandoned, (sender, receiver)) = (Arc::new(AtomicBool::new(false)), channel());
    let seen = is_abandoned.clone();
    std::thread::Builder::new()
        .spawn(move || _ = sender.send(task(Call { is_abandoned: &|| seen.load(Ordering::Relaxed) })))?;
    let waited = py.detach(move || {
        loop {
            match receiver.recv_timeout(BETWEEN_SIGNALS) {
                Ok(result) => return Ok(result),
                Err(RecvTimeoutError::Timeout) => Python::attach(|py| py.check_signals())?,
                Err(_) => {
                    return Err(PyRuntimeError::new_err(
                        "The call has crashed, which is a fault of the explorer.",
                    ));
                }
            }
        }
    });
    is_abandoned.store(true, Ordering::Relaxed);
    Ok(waited.map_err(Raised)??)
}

pub fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
