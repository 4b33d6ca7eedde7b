//! The semigroup that a rule looks at, and the rules too long for the catalogue.

/// An Arf semigroup by its steps, with scratch space that one semigroup hands on to the next.
pub(crate) struct Subject<'a> {
    pub steps: &'a [u32],
    conductor: u32,
    marks: &'a mut Vec<bool>,
}

impl<'a> Subject<'a> {
    #[inline(always)]
    pub fn new(steps: &'a [u32], marks: &'a mut Vec<bool>) -> Self {
        Subject { steps, conductor: steps.iter().sum(), marks }
    }

    /// The entry at a position counted from 0, in the sequence continued with 1s.
    pub fn entry(&self, position: usize) -> u32 {
        self.steps.get(position).copied().unwrap_or(1)
    }

    pub fn multiplicity(&self) -> i64 {
        self.entry(0).into()
    }

    pub fn conductor(&self) -> i64 {
        self.conductor.into()
    }

    pub fn length(&self) -> i64 {
        self.steps.len() as i64
    }

    pub fn genus(&self) -> i64 {
        self.conductor() - self.length()
    }

    pub fn contains(&self, number: i64) -> bool {
        number >= self.conductor()
            || elements_and_steps(self.steps).any(|(end, step)| (end - step) as i64 == number)
    }

    fn clear_marks(&mut self, count: u32) {
        self.marks.clear();
        self.marks.resize(count as usize, false);
    }

    /// Consecutive elements `s < t` force `2t - s`. The characters are the elements up to one past the conductor that
    /// nothing forces.
    pub fn characters(&mut self) -> i64 {
        self.clear_marks(self.conductor + 2);
        let mut characters = self.length() + 1;
        for (element, step) in elements_and_steps(self.steps) {
            if let Some(is_forced) = self.marks.get_mut(element + step) {
                characters -= i64::from(!std::mem::replace(is_forced, true));
            }
        }
        characters
    }

    /// Adding a gap splits the step that ends at `t` into `a + b`. The entries before it are still sums of later ones,
    /// so the result is Arf exactly when `a ≥ b`, and both `t + b` and `t + a - b` are elements.
    pub fn special_gaps(&mut self) -> i64 {
        self.clear_marks(self.conductor + self.entry(0));
        self.marks[self.conductor as usize..].fill(true);
        elements_and_steps(self.steps).for_each(|(element, _)| self.marks[element] = true);
        let splits = |(element, step): (usize, usize)| {
            let onward = &self.marks[element..];
            (1..step / 2 + 1).filter(|&last| onward[last] & onward[step - 2 * last]).count() as i64
        };
        elements_and_steps(self.steps).map(splits).sum()
    }
}

/// Each positive element up to the conductor, with the step that ends at it.
fn elements_and_steps(steps: &[u32]) -> impl Iterator<Item = (usize, usize)> {
    let mut element = 0;
    steps.iter().map(move |&step| {
        element += step as usize;
        (element, step as usize)
    })
}
