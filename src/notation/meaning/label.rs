//! What the words about a formula say, taken one at a time.

use super::{Cause, Closure, Doubt, Form, Function, Sense, Stated, senses};

#[derive(Default, Clone, Copy)]
pub(super) struct Label<'a> {
    pub form: Option<Form>,
    /// A form that a name or comment suggests, and that yields if the numbers do not fit it.
    pub hint: Option<Form>,
    pub closure: Option<Closure>,
    pub invariant: Option<(Stated, &'a str)>,
    pub function: Option<(Function, &'a str)>,
    pub modulus: Option<i64>,
    /// The word for something else than the semigroup, as in “special gaps”.
    pub other: Option<&'a str>,
    /// That word, if the explorer does not compute the thing, as with “Betti elements”.
    pub unanswered: Option<&'a str>,
    /// What bars a list that needs words to say what it is.
    pub doubt: Option<Doubt<'a>>,
    /// What bars even ⟨3, 5⟩, until a colon or a name comes between them.
    pub near_doubt: Option<Doubt<'a>>,
    /// What bars it wherever it stands, as “dual” does.
    pub objection: Option<Doubt<'a>>,
    /// A “not” that nothing has yet explained.
    pub negation: Option<&'a str>,
    /// The word for taking the complement in ℕ, which only a list of gaps explains.
    pub complement: Option<&'a str>,
    pub says_semigroup: bool,
    /// Whether a variable’s name says “semigroup”, as `sg` does.
    pub is_name: bool,
    pub says_closure: bool,
    pub says_given: bool,
    pub says_naturals: bool,
    says_smallest: bool,
    /// An unknown word before “semigroup”, which describes a formula but makes another semigroup “of” it.
    epithet: Option<Doubt<'a>>,
    /// Whether a later word for a form replaces an earlier, as in “the gaps of the semigroup with generators”.
    is_rephrasing: bool,
    /// The last sense that was not neutral, if any word has been added.
    pub last: Option<Sense>,
}

impl<'a> Label<'a> {
    pub fn of(word: &'a str) -> Self {
        let mut label = Label::default();
        label.add_word(word);
        label
    }

    pub fn saying(form: Form) -> Self {
        Label { form: Some(form), last: Some(Sense::Form(form)), ..Label::default() }
    }

    pub fn about(word: &'a str) -> Self {
        Label { other: Some(word), last: Some(Sense::Other), ..Label::default() }
    }

    pub fn closing(closure: Option<Closure>) -> Self {
        Label { closure, ..Label::default() }
    }

    /// Authors call the gaps G, H or L, and a partition λ. As a function, as in `K(S)`, a letter may stand for anything.
    pub fn of_letter(name: &'a str, is_function: bool) -> Self {
        let hint = match name.trim_start_matches('\\').chars().next() {
            Some('G' | 'H' | 'L' | 'g') => Some(Form::Gaps),
            Some('λ') => Some(Form::Partition),
            _ => None,
        };
        let doubt = is_function.then_some(Cause::Function.at(name));
        Label { hint, doubt, last: Some(Sense::Name), ..Label::default() }
    }

    pub fn doubting(doubt: Doubt<'a>) -> Self {
        Label { doubt: Some(doubt), near_doubt: Some(doubt), last: Some(Sense::Unknown), ..Label::default() }
    }

    pub fn add_word(&mut self, word: &'a str) {
        let senses = senses(word);
        // Any `IsSomething` asks a question, and makes nothing.
        let asks = senses.len() > 1 && senses[0] == Sense::Is;
        let makes = |sense| matches!(sense, Sense::Unknown | Sense::Function(_) | Sense::Closure(_));
        for &sense in senses.iter().filter(|&&sense| !(asks && makes(sense))) {
            self.take(sense, word);
            self.last = Some(sense).filter(|&sense| sense != Sense::Neutral).or(self.last).or(Some(sense));
        }
    }

    fn take(&mut self, sense: Sense, word: &'a str) {
        // Words that say what a list is make it speak for itself, so only a near unknown word still bars it.
        if matches!(sense, Sense::Form(_) | Sense::Generated) && self.near_doubt.or(self.epithet).is_none() {
            self.doubt = self.doubt.filter(|doubt| doubt.cause != Cause::Unknown);
        }
        let after_puiseux =
            matches!(self.last, Some(Sense::Characteristic | Sense::Form(Form::Characteristic)));
        match sense {
            Sense::Characteristic if self.form.is_none() => self.hint = Some(Form::Characteristic),
            Sense::Pairs if self.last == Some(Sense::Newton) => self.form = Some(Form::NewtonPairs),
            Sense::Pairs if after_puiseux => self.form = Some(Form::PuiseuxPairs),
            Sense::Exponents if after_puiseux => self.form = Some(Form::Characteristic),
            Sense::Exponents | Sense::Pairs => self.take(Sense::Unknown, word),
            // Some mean the Puiseux characteristic by it, and others the generators.
            Sense::Form(Form::MultiplicitySequence) if self.last == Some(Sense::Characteristic) => {
                self.take(Sense::Unknown, word)
            }
            Sense::Form(form) => self.take_form(form),
            Sense::Generated => {
                (self.form, self.other, self.invariant) = (Some(Form::Generators), None, None)
            }
            Sense::Containing if self.says_smallest => self.take(Sense::Generated, word),
            // “Not Arf” says something of a semigroup, and takes no closure.
            Sense::Closure(_) | Sense::Property if self.last == Some(Sense::Not) => self.negation = None,
            Sense::Closure(closure) => self.closure = Some(closure),
            Sense::Property if self.last == Some(Sense::Other) => self.other = None,
            Sense::Invariant(_) if self.other.is_some() => {}
            Sense::Invariant(invariant) => self.invariant = Some((invariant, word)),
            Sense::Function(function) => self.function = self.function.or(Some((function, word))),
            Sense::Other => self.other = self.other.or(Some(word)),
            Sense::Unanswered => (self.other, self.unanswered) = (self.other.or(Some(word)), Some(word)),
            // Macaulay2's `semigroupIdeal` defines the semigroup's ring.
            Sense::Ideal if word == "semigroupIdeal" => {}
            Sense::Change | Sense::Ideal | Sense::Containing => {
                self.objection = self.objection.or(Some(Cause::Change.at(word)))
            }
            Sense::Unknown => self.merge(Label::doubting(Cause::Unknown.at(word))),
            Sense::Of if self.last == Some(Sense::Unknown) => {
                self.objection = self.objection.or(self.near_doubt)
            }
            Sense::Of if self.last == Some(Sense::Semigroup) && self.epithet.is_some() => {
                self.objection = self.objection.or(self.epithet)
            }
            Sense::Of => self.is_rephrasing = true,
            Sense::Given => (self.is_rephrasing, self.says_given) = (true, true),
            Sense::Semigroup => {
                self.says_semigroup = true;
                self.epithet =
                    self.near_doubt.take_if(|doubt| doubt.cause == Cause::Unknown && doubt.text != word);
            }
            Sense::ClosureNoun => self.says_closure = true,
            Sense::Smallest => self.says_smallest = true,
            Sense::Naturals => self.says_naturals = true,
            Sense::Complement => (self.form, self.complement) = (Some(Form::Gaps), Some(word)),
            Sense::Not => self.negation = Some(word),
            _ => {}
        }
    }

    fn take_form(&mut self, form: Form) {
        let form = match (self.last, form) {
            (Some(Sense::Not), Form::Gaps) => self.negation.take().map_or(form, |_| Form::SmallElements),
            (Some(Sense::Fundamental), Form::Gaps) => Form::FundamentalGaps,
            (Some(Sense::Closure(Closure::Arf)), Form::MultiplicitySequence) => {
                self.closure = None;
                Form::ArfSequence
            }
            (Some(Sense::Invariant(Stated::Multiplicity)), Form::MultiplicitySequence) => {
                self.invariant = None;
                form
            }
            // “With respect to the element 4”.
            (Some(Sense::Modulus), _) => return,
            _ => form,
        };
        if self.last == Some(Sense::Given) {
            (self.other, self.invariant) = (None, None);
        }
        if std::mem::take(&mut self.is_rephrasing) || self.form.is_none() {
            self.form = Some(form);
        }
    }

    /// Adds what `later` says, which prevails.
    pub fn merge(&mut self, later: Label<'a>) {
        *self = Label {
            form: later.form.or(self.form),
            hint: later.hint.or(self.hint),
            closure: later.closure.or(self.closure),
            invariant: later.invariant.or(self.invariant),
            function: later.function.or(self.function),
            modulus: later.modulus.or(self.modulus),
            other: later.other.or(self.other),
            unanswered: later.unanswered.or(self.unanswered),
            doubt: self.doubt.filter(|doubt| doubt.cause != Cause::Variable).or(later.doubt).or(self.doubt),
            near_doubt: later.near_doubt.or(self.near_doubt),
            objection: self.objection.or(later.objection),
            negation: later.negation.or(self.negation),
            complement: later.complement.or(self.complement),
            says_semigroup: self.says_semigroup || later.says_semigroup,
            is_name: self.is_name || later.is_name,
            says_closure: self.says_closure || later.says_closure,
            says_given: self.says_given || later.says_given,
            says_naturals: self.says_naturals || later.says_naturals,
            last: later.last.or(self.last),
            ..*self
        };
    }

    /// Whether it names no list or number that belongs to a semigroup.
    pub fn is_plain(&self) -> bool {
        !self.is_of_list() && self.invariant.is_none()
    }

    /// Whether it is plain, and all its words are understood.
    pub fn is_surely_plain(&self) -> bool {
        self.is_plain() && self.doubt.is_none()
    }

    /// Whether it says what a list is.
    pub fn is_of_list(&self) -> bool {
        self.form.is_some() || self.other.is_some()
    }

    /// Whether it says nothing at all, as “print” or “the”.
    pub fn is_neutral(&self) -> bool {
        let acts = self.closure.is_some() || self.function.is_some() || self.says_semigroup;
        self.is_plain() && !acts && self.doubt.or(self.bar()).is_none()
    }

    /// What bars even a formula that says what it is.
    pub fn bar(&self) -> Option<Doubt<'a>> {
        let function = self.function.filter(|(function, _)| *function != Function::Modular);
        let unexplained = self.negation.or(function.map(|(_, word)| word));
        let closure = (self.says_closure && self.closure.is_none()).then_some("closure");
        self.objection.or(self.near_doubt).or(unexplained.or(closure).map(|word| Cause::Change.at(word)))
    }
}
