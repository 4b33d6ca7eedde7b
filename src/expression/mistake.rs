//! What is wrong with an expression, and where.

use std::ops::Range;

use winnow::error::ParserError;
use winnow::stream::Stream;

use crate::error::Error;

pub(super) struct Mistake {
    /// In bytes.
    pub span: Range<usize>,
    /// `{}` stands for the text in the span.
    pub complaint: String,
    pub suggestion: Option<&'static str>,
}

/// Either another rule may match, or the text is refused.
pub(super) struct Failure(pub Option<Box<Mistake>>);

pub(super) type Parsed<T> = Result<T, Failure>;

impl<I: Stream> ParserError<I> for Failure {
    type Inner = Self;

    fn from_input(_: &I) -> Self {
        Failure(None)
    }

    fn is_backtrack(&self) -> bool {
        self.0.is_none()
    }

    fn into_inner(self) -> Parsed<Self> {
        Ok(self)
    }
}

#[inline(never)]
pub(super) fn mistake(span: &Range<usize>, complaint: &str) -> Failure {
    Failure(Some(Box::new(Mistake { span: span.clone(), complaint: complaint.into(), suggestion: None })))
}

impl Failure {
    pub fn in_text(self, text: &str) -> Error {
        let Mistake { span, complaint, suggestion } = *self.0.expect("the parsers say why they stop");
        let units = |end: usize| text[..end].encode_utf16().count() as u32;
        let place = match text[..span.start].chars().count() {
            _ if span == (0..text.len()) => String::new(),
            before => format!("At character {}: ", before + 1),
        };
        Error::Expression {
            message: place + &complaint.replace("{}", &crate::notation::quoted(&text[span.clone()])),
            expression: text.into(),
            position: (units(span.start), units(span.end)),
            suggestion,
        }
    }
}
