//! A row with a cell for every power. Adding these is nearly all the work of a large table.

use std::ops::{Add, BitOr};

use crate::error::{Error, Result};

/// Rows grow by this many bytes. More wastes memory, and less has the allocator move them more often.
const GROWTH: usize = 128;

/// Cells as narrow as their values allow. To genus 3,000, 95% of them are in rows of bytes, which a 128-bit vector
/// adds 16 at a time.
///
/// A cell's top bit stays clear, so one addition cannot wrap. One that sets the bit widens the row, or is an overflow.
#[derive(Debug)]
pub(in crate::census::counting::halves) enum Dense {
    Bytes(Vec<u8>),
    Shorts(Vec<u16>),
    Longs(Vec<u64>),
}

/// Evaluates `$body` with the cells of a row, whatever their type.
macro_rules! with_cells {
    ($row:expr, |$cells:ident| $body:expr) => {
        match $row {
            Dense::Bytes($cells) => $body,
            Dense::Shorts($cells) => $body,
            Dense::Longs($cells) => $body,
        }
    };
}

impl Dense {
    #[inline(always)]
    pub fn len(&self) -> usize {
        with_cells!(self, |cells| cells.len())
    }

    /// Adds the cells of `other` from `first` on.
    #[inline(always)]
    pub fn add(&mut self, other: &Dense, first: usize) -> Result<()> {
        if other.largest() > self.largest() {
            self.make_room(with_cells!(other, |more| bits_of(&more[first..])))?;
        }
        let bits = with_cells!(self, |sums| with_cells!(other, |more| add_cells(sums, &more[first..])?));
        if bits > self.largest() { self.make_room(bits) } else { Ok(()) }
    }

    pub fn add_to(&self, sums: &mut Vec<u64>) -> Result<()> {
        with_cells!(self, |cells| add_exactly(sums, cells))
    }

    #[inline(always)]
    fn largest(&self) -> u64 {
        match self {
            Dense::Bytes(_) => i8::MAX as u64,
            Dense::Shorts(_) => i16::MAX as u64,
            Dense::Longs(_) => i64::MAX as u64,
        }
    }

    /// Widens the cells until they can hold `bits`.
    fn make_room(&mut self, bits: u64) -> Result<()> {
        while bits > self.largest() {
            *self = match self {
                Dense::Bytes(cells) => Dense::Shorts(widened(cells)?),
                Dense::Shorts(cells) => Dense::Longs(widened(cells)?),
                Dense::Longs(_) => return Err(Error::Overflow),
            };
        }
        Ok(())
    }
}

pub trait Cell: Copy + Default + Into<u64> + Add<Output = Self> + BitOr<Output = Self> {
    /// Takes a cell of any width, whose value is known to fit.
    fn of(other: impl Cell) -> Self;
}

macro_rules! cells {
    ($($width:ty),*) => {$(
        impl Cell for $width {
            #[inline(always)]
            fn of(other: impl Cell) -> Self {
                other.into() as $width
            }
        }
    )*};
}
cells!(u8, u16, u64);

/// Adds to cells of the widest kind.
pub fn add_exactly(sums: &mut Vec<u64>, more: &[impl Cell]) -> Result<()> {
    without_overflow(add_cells(sums, more)?)
}

/// Spends `spent` any number of times, in one pass over cells of the widest kind.
pub fn repeat_exactly(cells: &mut [u64], spent: usize) -> Result<()> {
    let mut bits = 0;
    for power in (0..cells.len().saturating_sub(spent)).rev() {
        cells[power] = cells[power].wrapping_add(cells[power + spent]);
        bits |= cells[power];
    }
    without_overflow(bits)
}

fn without_overflow(bits: u64) -> Result<()> {
    if bits > i64::MAX as u64 { Err(Error::Overflow) } else { Ok(()) }
}

fn widened<Wide: Cell>(cells: &[impl Cell]) -> Result<Vec<Wide>> {
    let mut wide = Vec::new();
    add_cells(&mut wide, cells).map(|_| wide)
}

#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn bits_of<Each: Cell>(cells: &[Each]) -> u64 {
    cells.iter().fold(Each::default(), |bits, &cell| bits | cell).into()
}

/// Gives every bit that is set in one of the sums. The compiler turns the loop into vector instructions.
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn add_cells<Sum: Cell>(sums: &mut Vec<Sum>, more: &[impl Cell]) -> Result<u64> {
    if more.len() > sums.capacity() {
        sums.try_reserve_exact(more.len().next_multiple_of(GROWTH / size_of::<Sum>()) - sums.len())?;
    }
    if more.len() > sums.len() {
        sums.resize(more.len(), Sum::default());
    }
    let mut bits = Sum::default();
    for (sum, &cell) in sums.iter_mut().zip(more) {
        *sum = *sum + Sum::of(cell);
        bits = bits | *sum;
    }
    Ok(bits.into())
}
