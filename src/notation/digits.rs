//! Numbers written out for other programs. A download has hundreds of millions of them, so this avoids `fmt`.

use std::sync::LazyLock;

/// Each number below 1,000 with its comma, padded to four bytes, and its length.
static SMALL: LazyLock<Vec<([u8; 4], usize)>> = LazyLock::new(|| {
    let padded = |number| {
        let (mut text, mut bytes) = (Vec::new(), [0; 4]);
        append_with_comma(&mut text, number);
        bytes[..text.len()].copy_from_slice(&text);
        (bytes, text.len())
    };
    (0..1000).map(padded).collect()
});

/// Joins numbers by bare commas, each written out, for other programs.
pub fn in_full(numbers: &[u32]) -> String {
    let mut text = Vec::new();
    append_in_full(&mut text, numbers);
    ascii(text)
}

/// A natural number with commas between its thousands.
pub fn grouped(number: impl ToString) -> String {
    let mut digits = number.to_string();
    for position in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(position, ',');
    }
    digits
}

pub(crate) fn append_in_full(text: &mut Vec<u8>, numbers: &[u32]) {
    let (small, mut end) = (SMALL.as_slice(), text.len());
    // Four bytes are one store, and the next number overwrites those that were not needed.
    text.resize(end + 4 * numbers.len(), 0);
    let (room, mut rest) = (text.as_mut_slice(), numbers);
    while let [number, later @ ..] = rest
        && let Some((bytes, length)) = small.get(*number as usize)
    {
        room[end..end + 4].copy_from_slice(bytes);
        (end, rest) = (end + length, later);
    }
    text.truncate(end);
    rest.iter().for_each(|&number| append_with_comma(text, number));
    text.truncate(text.len() - usize::from(!numbers.is_empty()));
}

#[inline(always)]
pub(crate) fn append_number(text: &mut Vec<u8>, number: u32) {
    let start = text.len();
    match SMALL.get(number as usize) {
        Some((bytes, length)) => {
            text.extend_from_slice(bytes);
            text.truncate(start + length - 1);
        }
        None => append_in_full(text, &[number]),
    }
}

fn append_with_comma(text: &mut Vec<u8>, mut number: u32) {
    let start = text.len();
    text.push(b',');
    while number > 0 || text.len() == start + 1 {
        text.push(b'0' + (number % 10) as u8);
        number /= 10;
    }
    text[start..].reverse();
}

pub(crate) fn ascii(text: Vec<u8>) -> String {
    String::from_utf8(text).expect("only whole strings and digits were appended")
}

#[cfg(test)]
mod tests {
    #[test]
    fn numbers_of_every_length_are_written_as_fmt_writes_them() {
        let edges = (1..10).flat_map(|power| [10_u32.pow(power) - 1, 10_u32.pow(power)]);
        let large = (0..1200).chain(edges).chain([1_234_567_890, u32::MAX]).collect();
        for numbers in [large, (0..1000).rev().collect(), vec![1000], vec![0], vec![]] {
            assert_eq!(
                super::in_full(&numbers),
                numbers.iter().map(u32::to_string).collect::<Vec<_>>().join(",")
            );
        }
    }
}
