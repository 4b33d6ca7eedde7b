//! The opened and closed nodes of a tree, as text for a link. `docs/links.md` has the format, which must not change.
//!
//! Nodes come depth first, each as the way to it from the one before. Only forks take any bits, so the text
//! is short. It depends on the tree, and not on the selection in it.

use super::graph::Size;
use super::tree::Mark;
use crate::Result;
use crate::steps::{Steps, TreeKind};

const BITS_PER_DIGIT: usize = 5;

/// A way down from the root, with the later children that it has passed by.
struct Way {
    tree: TreeKind,
    node: Steps,
    passed: Vec<Steps>,
}

impl Way {
    /// Goes back to a child that it passed by, counted from the latest as 1. With 0 it stays.
    fn turn_back(&mut self, forks: usize) -> Option<()> {
        if forks > 0 {
            self.passed.truncate(self.passed.len().checked_sub(forks)? + 1);
            self.node = self.passed.pop()?;
        }
        Some(())
    }

    /// Goes down one level. `is_skipped` is asked of one child after another, but for the last.
    fn descend(&mut self, mut is_skipped: impl FnMut(&Steps) -> Option<bool>) -> Option<()> {
        let mut children = self.tree.children(&self.node);
        children.reverse();
        self.node = children.pop()?;
        while !children.is_empty() && is_skipped(&self.node)? {
            self.node = children.pop()?;
        }
        self.passed.append(&mut children);
        Some(())
    }
}

/// Elias's gamma code of `number + 1`.
fn push_number(bits: &mut Vec<bool>, number: u32) {
    let length = (number + 1).ilog2();
    bits.extend((0..length).map(|_| false));
    bits.extend((0..=length).rev().map(|place| (number + 1) >> place & 1 == 1));
}

fn take_number(bits: &mut impl Iterator<Item = bool>) -> Option<u32> {
    let length = bits.position(|bit| bit).filter(|&length| length < 31)?;
    (0..length).try_fold(1, |number, _| Some(2 * number + u32::from(bits.next()?))).map(|number| number - 1)
}

/// Takes nodes at or below `root`, in lexicographic order.
pub(super) fn write(tree: TreeKind, root: &Steps, marks: &[(Steps, Mark)]) -> String {
    let (mut way, mut bits) = (Way { tree, node: root.clone(), passed: Vec::new() }, Vec::new());
    for (node, mark) in marks {
        let rise = node.genus() as i32 - way.node.genus() as i32;
        let forks =
            way.passed.iter().rev().position(|child| child.is_ancestor_of(node)).map_or(0, |at| at + 1);
        bits.push(*mark == Mark::Open);
        push_number(&mut bits, forks as u32);
        push_number(&mut bits, 2 * rise.unsigned_abs() - u32::from(rise > 0));
        way.turn_back(forks);
        for _ in way.node.genus()..node.genus() {
            way.descend(|child| {
                bits.push(!child.is_ancestor_of(node));
                bits.last().copied()
            });
        }
    }
    let digit = |bits: &[bool]| {
        let value =
            (0..BITS_PER_DIGIT).fold(0, |value, at| 2 * value + u32::from(bits.get(at) == Some(&true)));
        char::from_digit(value, 32)
    };
    let digits: String = bits.chunks(BITS_PER_DIGIT).filter_map(digit).collect();
    if marks.is_empty() { String::new() } else { format!("{}-{digits}", marks.len()) }
}

/// The nodes that can be read, and how many more the text announced.
pub(super) fn read(tree: TreeKind, root: &Steps, text: &str) -> Result<(Vec<(Steps, Mark)>, usize)> {
    let (count, digits) = text.split_once('-').unwrap_or((text, ""));
    let count = count.parse().unwrap_or(usize::from(!text.is_empty()));
    let values = digits.chars().map_while(|digit| digit.to_digit(32));
    let mut bits =
        values.flat_map(|value| (0..BITS_PER_DIGIT).rev().map(move |place| value >> place & 1 == 1));
    let (mut way, mut marks) = (Way { tree, node: root.clone(), passed: Vec::new() }, Vec::new());
    let mut visited = Size::default();
    'nodes: while marks.len() < count {
        let mut heading = || {
            let mark = if bits.next()? { Mark::Open } else { Mark::Closed };
            let (forks, rise) = (take_number(&mut bits)?, take_number(&mut bits)?);
            let genus = way.node.genus();
            let genus = if rise % 2 == 1 { genus + rise.div_ceil(2) } else { genus.checked_sub(rise / 2)? };
            way.turn_back(forks as usize)?;
            Some((mark, genus.checked_sub(way.node.genus())?))
        };
        let Some((mark, levels)) = heading() else { break };
        if levels == 0 && marks.last().is_some_and(|(last, _)| *last == way.node) {
            break;
        }
        for _ in 0..levels {
            if way.descend(|_| bits.next()).is_none() {
                break 'nodes;
            }
            visited.add(way.node.conductor())?;
            tree.check_depth(&way.node)?;
        }
        marks.push((way.node.clone(), mark));
    }
    let lost = count - marks.len();
    Ok((marks, lost))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::{Mark, read, write};
    use crate::steps::{Steps, TreeKind};
    use crate::{Among, Census, Query};

    fn to_genus(among: Among, genus: i64) -> Vec<Steps> {
        Census::of(&Query::new().among(among).genus(0..=genus)).unwrap().first_members(usize::MAX).unwrap()
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(2017), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn marks_are_read_back_and_a_cut_loses_only_the_last(chosen in prop::collection::btree_map(0..400_usize, any::<bool>(), 0..40), cut in 0..30_usize, kind in 0..3_usize) {
            let (among, genus) = [(Among::Arf, 18), (Among::Med, 14), (Among::All, 10)][kind].clone();
            let (tree, nodes, root) = (among.tree(), to_genus(among, genus), Steps::naturals());
            let marks: Vec<_> = chosen.iter().map(|(&at, &is_open)| (nodes[at].clone(), if is_open { Mark::Open } else { Mark::Closed })).collect();
            let text = write(tree, &root, &marks);
            prop_assert_eq!(read(tree, &root, &text).unwrap(), (marks.clone(), 0));
            let (kept, lost) = read(tree, &root, &text[..text.len().min(3 + cut)]).unwrap();
            prop_assert_eq!(&kept[..], &marks[..marks.len() - lost]);
        }

        #[test]
        fn any_text_gives_distinct_nodes_in_order(text in "[0-9]{1,3}-[0-9a-v]{0,40}", is_arf: bool) {
            let (marks, _) = read(if is_arf { TreeKind::Arf } else { TreeKind::All }, &Steps::naturals(), &text).unwrap_or_default();
            prop_assert!(marks.windows(2).all(|pair| pair[0].0 < pair[1].0));
        }
    }

    #[test]
    fn five_hundred_scattered_nodes_take_under_2000_characters() {
        let ends: Vec<_> = to_genus(Among::Arf, 48).into_iter().filter(|node| node.genus() == 48).collect();
        let marks: Vec<_> =
            ends.iter().step_by(ends.len() / 500).take(500).map(|node| (node.clone(), Mark::Open)).collect();
        assert!(write(TreeKind::Arf, &Steps::naturals(), &marks).len() < 2000);
    }
}
