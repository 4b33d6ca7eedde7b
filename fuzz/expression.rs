//! Any text is parsed or refused at a place within it, and an expression's plain form means the same.

#![no_main]

use arf_explorer::{Error, Expression, Sequence};

libfuzzer_sys::fuzz_target!(|text: &str| {
    match Expression::parse(text) {
        Ok(expression) => {
            match Expression::parse(expression.canonical()) {
                Err(Error::Limit(_)) => {}
                again => assert_eq!(again.as_ref(), Ok(&expression)),
            }
            let again = match Expression::parse(&expression.to_string()) {
                // Full names may make it too long.
                Err(Error::Limit(_)) => return,
                again => again.expect("the plain form can be read"),
            };
            for entries in [vec![1], vec![6, 4, 2, 2, 1]] {
                let sequence = Sequence::new(entries).unwrap();
                assert_eq!(again.evaluate(&sequence).ok(), expression.evaluate(&sequence).ok());
            }
        }
        Err(Error::Expression { position: (start, end), .. }) => {
            assert!(start <= end && end as usize <= text.encode_utf16().count());
        }
        Err(other) => assert_eq!(other.code(), "limit"),
    }
});
