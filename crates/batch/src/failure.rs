//! Why a run ends early.

use std::io;
use std::path::Path;

pub type Result<T> = std::result::Result<T, Failure>;

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("{0}")]
    Refused(#[from] arf_explorer::Error),
    /// An option, a link or a file is not as it must be.
    #[error("{0}")]
    Wrong(String),
    #[error("{0}")]
    Io(#[from] io::Error),
    /// Its listener wants no more.
    #[error("The work was stopped before it was done.")]
    Enough,
}

impl Failure {
    /// As [`arf_explorer::Error::code`].
    pub fn code(&self) -> &'static str {
        match self {
            Failure::Refused(error) => error.code(),
            Failure::Wrong(_) => "bad-argument",
            Failure::Io(_) => "file",
            Failure::Enough => "stopped",
        }
    }

    /// Names the file that an error is about.
    pub fn of_file(path: &Path) -> impl Fn(io::Error) -> Failure {
        move |error| io::Error::other(format!("{}: {error}", path.display())).into()
    }
}

impl From<serde_json::Error> for Failure {
    fn from(error: serde_json::Error) -> Self {
        Failure::Wrong(format!("A stored part of the run cannot be read: {error}."))
    }
}

pub(crate) fn wrong<T>(message: impl Into<String>) -> Result<T> {
    Err(Failure::Wrong(message.into()))
}

/// A user's text, short enough for a message.
pub(crate) fn quoted(text: &str) -> String {
    let shown: String = text.chars().take(40).collect();
    format!("“{}{}”", shown.replace(char::is_control, " "), if shown.len() < text.len() { "…" } else { "" })
}
