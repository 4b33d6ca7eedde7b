//! The work of a walk, from a sample that goes down the tree one genus at a time.
//!
//! A few nodes have nearly all the descendants, and an even sample would miss them. So a node's chance to be kept goes
//! with a guess at the size of its subtree.

use super::Bounds;
use super::tree::steps_to;
use crate::census::scan::estimate::Sampler;
use crate::census::walk::Path;
use crate::{Result, Work, limits};

/// The subsets of at most `most` among `items`. Any subset of a node's removable generators can be removed together, so
/// its subtree has at least this many nodes.
fn subsets(items: u32, most: u32) -> f64 {
    let sizes = (0..items.min(most)).scan(1.0, |ways, size| {
        *ways *= f64::from(items - size) / f64::from(size + 1);
        Some(*ways)
    });
    1.0 + sizes.sum::<f64>()
}

impl Bounds {
    /// Adds to the sampler's estimate, with about `size` nodes on a level. It stops once that is past `enough`.
    pub fn sample(&self, sampler: &mut Sampler, size: f64, enough: f64, work: &mut Work) -> Result<()> {
        if !self.is_empty() {
            limits::BEYOND_GENUS.check(self.genus.high)?;
        }
        let multiplicities =
            std::iter::successors(self.multiplicity_after(0), |&m| self.multiplicity_after(m));
        let mut level: Vec<(Path, f64)> = multiplicities.map(|m| (Path::ordinary(m), 1.0)).collect();
        let mut nodes = 0.0;
        while !level.is_empty() {
            work.go_on()?;
            // Each child has its parent's place in the level, the position of its generator, and the guess.
            let (mut children, mut least_below) = (Vec::new(), 0.0);
            for (parent, (path, weight)) in level.iter().enumerate() {
                let (member, levels) = (path.member(), self.genus.high - path.genus());
                let testing =
                    if self.ends_at(member) { sampler.testing(member, false, *weight) } else { 0.0 };
                let runs = path.steps.iter().map(|&step| (step, 1)).collect();
                sampler.add(runs, weight * (steps_to(path) as f64 + testing));
                let first = self.next_child(path, path.set.generators.len());
                for (earlier, position) in
                    (0..).zip(std::iter::successors(first, |&end| self.next_child(path, end)))
                {
                    // The generator that a child gains may be followed by others.
                    let gained = 2 * u32::from(path.set.gains_without(path.set.generators[position]));
                    children.push((parent, position, weight * subsets(earlier + gained, levels - 1)));
                    least_below += weight * subsets(earlier, levels - 1) * steps_to(path) as f64;
                }
            }
            if sampler.steps() + least_below > enough {
                sampler.add(Vec::new(), least_below);
                break;
            }
            // Long thin branches are soon too light to matter.
            nodes += level.iter().map(|(_, weight)| weight).sum::<f64>();
            let spacing = children.iter().map(|child| child.2).sum::<f64>().max(nodes / 10.0) / size;
            let (mut due, mut next) = (sampler.random(), Vec::new());
            for (parent, position, guess) in children {
                let chance = (guess / spacing).min(1.0);
                due += chance;
                if due >= 1.0 {
                    let (mut path, weight) = level[parent].clone();
                    path.descend(position);
                    next.push((path, weight / chance));
                    due -= 1.0;
                }
            }
            level = next;
        }
        Ok(())
    }
}
