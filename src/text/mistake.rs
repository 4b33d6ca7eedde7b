//! Why a grammar stops, and at which part of the text.

use std::ops::Range;

use winnow::error::ParserError;
use winnow::stream::Stream;

use crate::error::Error;
use crate::limits::Limit;

pub(crate) const NEVER_OPENED: &str = "A bracket closes that was never opened.";
pub(crate) const NEVER_CLOSED: &str = "A bracket is never closed. The text may have been cut short.";

pub(crate) enum Mistake {
    /// This rule does not apply, and another may.
    NoMatch,
    /// The text is not understood, though another grammar may read it.
    Unread(Box<Complaint>),
    /// It is understood, and refused.
    Refused(Box<Error>),
}

pub(crate) struct Complaint {
    /// `{}` stands for the text in the span, if there is one.
    message: String,
    /// In bytes. A semigroup's text is rewritten before it is parsed, so its mistakes quote their place instead.
    span: Option<Range<usize>>,
    /// What was probably meant there.
    suggestion: Option<&'static str>,
}

pub(crate) type Parsed<T> = Result<T, Mistake>;

impl Mistake {
    pub fn of(message: impl Into<String>) -> Self {
        Mistake::Unread(Box::new(Complaint { message: message.into(), span: None, suggestion: None }))
    }

    /// Quotes `part` in the place of `{}`.
    pub fn about(part: &str, message: &str) -> Self {
        Mistake::of(message.replace("{}", &quoted(part)))
    }

    #[inline(never)]
    pub fn at(span: &Range<usize>, message: &str) -> Self {
        Mistake::suggesting(None, span.clone(), message.into())
    }

    pub fn suggesting(suggestion: Option<&'static str>, span: Range<usize>, message: String) -> Self {
        Mistake::Unread(Box::new(Complaint { message, span: Some(span), suggestion }))
    }

    /// The same in another text, whose places `origin` gives.
    pub fn moved(mut self, origin: impl Fn(Range<usize>) -> Range<usize>) -> Self {
        if let Mistake::Unread(complaint) = &mut self {
            complaint.span = complaint.span.take().map(origin);
        }
        self
    }

    /// The same, but no other reading may pass over it.
    pub fn certain(self) -> Self {
        self.in_text("").into()
    }

    /// The error for a user who typed `text`.
    pub fn in_text(self, text: &str) -> Error {
        let Complaint { message, span, suggestion } = match self {
            Mistake::NoMatch => unreachable!("a grammar says why it stops"),
            Mistake::Unread(complaint) => *complaint,
            Mistake::Refused(error) => return *error,
        };
        let Some(span) = span else { return Error::Unreadable(message) };
        let units = |end: usize| text[..end].encode_utf16().count() as u32;
        let place = match text[..span.start].chars().count() {
            _ if span == (0..text.len()) => String::new(),
            before => format!("At character {}: ", before + 1),
        };
        Error::Expression {
            message: place + &message.replace("{}", &quoted(&text[span.clone()])),
            expression: text.into(),
            position: (units(span.start), units(span.end)),
            suggestion,
        }
    }
}

impl From<Error> for Mistake {
    fn from(error: Error) -> Self {
        Mistake::Refused(Box::new(error))
    }
}

impl From<&'static Limit> for Mistake {
    fn from(limit: &'static Limit) -> Self {
        Error::from(limit).into()
    }
}

impl<I: Stream> ParserError<I> for Mistake {
    type Inner = Self;

    fn from_input(_: &I) -> Self {
        Mistake::NoMatch
    }

    fn is_backtrack(&self) -> bool {
        matches!(self, Mistake::NoMatch)
    }

    fn into_inner(self) -> Parsed<Self> {
        Ok(self)
    }
}

/// Quotes part of the user's text, cut to a length that suits a message.
pub(crate) fn quoted(text: &str) -> String {
    let start: String = text.chars().take(60).collect();
    format!("“{start}{}”", if start.len() < text.len() { "…" } else { "" })
}
