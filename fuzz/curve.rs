//! Any text is read as a branch or refused, its invariants fit together, and its reading can be read again.

#![no_main]

use arf_explorer::{Semigroup, Sequence, notation, report};

libfuzzer_sys::fuzz_target!(|text: &str| {
    // Long numbers would spend the time on arithmetic rather than on the reader.
    if text.split(|symbol: char| !symbol.is_numeric()).any(|number| number.chars().count() > 2) {
        return;
    }
    let reading = notation::read(text);
    let Ok(curve) = report::curve(text) else { return };
    let values = Semigroup::generated_by(&curve.value_semigroup).expect("the values are a semigroup");
    let own = curve.multiplicity_sequence.entries();
    assert!(Sequence::new(own.to_vec()).expect("the sequence is Arf").semigroup().includes(&values));
    if curve.puiseux.is_some() {
        assert_eq!(curve.delta, own.iter().map(|entry| entry * (entry - 1) / 2).sum::<u32>());
    }
    let Ok(reading) = reading else { return };
    if let Some(written) = reading.how.strip_prefix("the values of the branch (") {
        let written = written.split(", with t for").next().unwrap_or_default();
        assert_eq!(report::curve(&format!("({written}")), Ok(curve));
    }
});
