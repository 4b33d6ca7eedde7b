//! What the neighbours of a node tell about it.

use crate::notation::meaning::vocabulary::INVARIANT_LETTERS;
use crate::notation::syntax::{Mark, Node};

/// The nodes on either side of one.
#[derive(Clone, Copy)]
pub(super) struct Around<'n, 'a> {
    pub before: &'n [Node<'a>],
    pub after: &'n [Node<'a>],
}

impl<'n, 'a> Around<'n, 'a> {
    pub fn next(self) -> Option<&'n Node<'a>> {
        self.after.iter().take(3).find(|node| !node.is(Mark::Line))
    }

    pub fn is_left_side(self) -> bool {
        self.next().is_some_and(|node| node.is(Mark::Equals))
    }

    /// Whether a list goes on here: a number comes next, with or without a comma.
    pub fn leads_to_number(self) -> bool {
        match self.after {
            [Node::Mark(Mark::Comma), next, ..] | [next, ..] => {
                matches!(next, Node::Number(_) | Node::Mark(Mark::Range | Mark::Dots))
            }
            _ => false,
        }
    }

    pub fn leads_to_list(self) -> bool {
        self.leads_to_number()
            || matches!(self.after.first(), Some(Node::Group(group)) if group.opening != '<')
    }

    /// Whether a number here counts the list that follows: “3 generators: 5, 7, 9”.
    pub fn leads_to_counted(self) -> bool {
        let [Node::Word("generators" | "gaps" | "numbers" | "integers" | "elements"), later @ ..] =
            self.after
        else {
            return false;
        };
        let later = &later[usize::from(later.first().is_some_and(|next| next.is(Mark::Colon)))..];
        Around { after: later, ..self }.leads_to_list()
    }

    /// Whether it stands beside another letter of an invariant, as over a table or in `(g, F) = (5, 7)`.
    pub fn is_among_invariants(self, word: &str) -> bool {
        let is_letter =
            |node: Option<&Node>| matches!(node, Some(Node::Word(word)) if INVARIANT_LETTERS.contains(word));
        let is_not_comma = |node: &&Node| !node.is(Mark::Comma);
        ["g", "F", "c"].contains(&word)
            && (is_letter(self.before.iter().rev().take(2).find(is_not_comma))
                || is_letter(self.after.iter().take(2).find(is_not_comma)))
    }

    /// Also holds for the x of “3, 5 and x”, unless more is said of it.
    pub fn follows_number(self) -> bool {
        let before = match (self.before, self.after) {
            ([before @ .., Node::Word("and")], [] | [Node::Mark(_), ..]) => before,
            _ => self.before,
        };
        matches!(before, [.., Node::Number(_), Node::Mark(Mark::Comma)] | [.., Node::Number(_)])
    }

    /// Whether it stands alone between the commas of a list of numbers, or at one of its ends.
    pub fn is_item(self) -> bool {
        match (self.before, self.after) {
            (_, [Node::Mark(Mark::Colon), ..]) => false,
            ([.., Node::Mark(Mark::Comma) | Node::Word("and")], [] | [Node::Mark(_), ..]) => {
                self.follows_number()
            }
            sides => matches!(sides, ([], [Node::Mark(Mark::Comma), Node::Number(_), ..])),
        }
    }

    /// Whether a list with commas is followed by the smaller number `next` without one, as in the row `4,6,9 5`.
    pub fn ends_cell_before(self, next: i64) -> bool {
        matches!(self.before, [.., Node::Mark(Mark::Comma), _, Node::Mark(Mark::Comma), Node::Number(last)] if next < *last)
    }

    pub fn follows(self, mark: Mark) -> bool {
        self.before.last().is_some_and(|node| node.is(mark))
    }

    pub fn precedes(self, mark: Mark) -> bool {
        self.after.first().is_some_and(|node| node.is(mark))
    }

    /// The numbers just before it and just after it.
    pub fn numbers(self) -> [Option<i64>; 2] {
        [self.before.last(), self.after.first()].map(|node| node?.number())
    }

    /// Whether what comes next may be an item of a list, or its end.
    pub fn leads_to_item(self) -> bool {
        match self.next() {
            Some(Node::Word(word)) => word.eq_ignore_ascii_case("and"),
            Some(Node::Mark(next)) => matches!(next, Mark::Range | Mark::Dots | Mark::Arrow),
            next => matches!(next, Some(Node::Number(_) | Node::Numeral(_) | Node::Operation(_))),
        }
    }

    /// Whether commas part the numbers on both sides, so that a line's end or a semicolon here parts two lists.
    pub fn parts_lists(self) -> bool {
        matches!(self.before, [.., Node::Mark(Mark::Comma), Node::Number(_)])
            && matches!(self.after, [Node::Number(_), Node::Mark(Mark::Comma), ..])
    }
}
