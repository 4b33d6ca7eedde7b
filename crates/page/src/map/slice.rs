//! What the page asks of a map, and what it gets.

use arf_explorer::census::{Axis, Census};
use arf_explorer::diagram::{Label, Node};
use arf_explorer::internal::{Steps, TreeKind};
use arf_explorer::invariants::{self, Invariant};
use arf_explorer::notation::{self, Notation, WHOLE};
use arf_explorer::{Error, Expression, Result, Semigroup, Sequence, Value};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// About as many nodes as a browser draws in a few frames. A diagram with no more is never bundled.
pub(super) const MOST_NODES: usize = 720;
/// Rows or columns closer than this many pixels cannot be told apart.
pub(super) const LEAST_SPACING: f64 = 5.0;
/// A label with more characters than this comes with a shorter one.
const SHORT_LABEL: usize = 22;

/// A window on a map.
#[derive(Debug, Clone, Deserialize, Tsify)]
pub(crate) struct Sight {
    /// The part in sight, as fractions of the map's breadth.
    pub across: (f64, f64),
    /// The genera in sight.
    pub along: (f64, f64),
    /// The pixels that the whole breadth takes.
    pub breadth: f64,
    /// The pixels from one genus to the next. Without it, all genera share `length` pixels.
    pub step: Option<f64>,
    pub length: f64,
    /// Keys of nodes to give with their neighbours, wherever they are.
    pub keep: Vec<String>,
    /// Asks for every node, up to the limit for a diagram.
    pub whole: bool,
    pub label: Label,
    /// The invariants or expressions whose values the nodes are to have. An empty text has no value.
    pub quantities: Vec<String>,
}

/// One of a sight's quantities, read once for all its nodes.
pub(super) enum Quantity {
    Nothing,
    Invariant(&'static Invariant),
    Expression(Expression),
}

/// Every selected semigroup is in it exactly once: as a spot, or in a `hidden` or `skipped` count.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Slice {
    /// Depth first in a tree, and layer by layer in a Hasse diagram.
    pub spots: Vec<Spot>,
    pub links: Vec<Link>,
    pub shades: Vec<Shade>,
    /// Whether it has every node, and so serves any window.
    pub is_whole: bool,
    /// Coordinates across run from 0 to this.
    pub breadth: f64,
    /// The least and the greatest genus.
    pub genera: (u32, u32),
    /// Upper bounds for the whole map, so that colours mean the same in every part of it.
    pub most_multiplicity: u32,
    pub most_conductor: u32,
    /// The members of the whole map.
    pub members: u32,
    /// The edges of a whole Hasse diagram.
    pub covers: Option<usize>,
    /// How many of the nodes that a link opens or closes are not in the tree, or were cut off the link.
    pub strays: usize,
}

/// A node, and what is bundled with it.
#[derive(Debug, Serialize, Tsify)]
pub(crate) struct Spot {
    pub node: Node,
    /// The Arf characters, where they are shorter and the label is long or in a Hasse diagram.
    pub short: Option<String>,
    /// Those of the sight's quantities, each as a numerator and a denominator. True is 1 and false is 0.
    pub values: Vec<Option<(i128, i128)>>,
    pub at: f64,
    /// Where its subtree or its bundle lies across the map.
    pub band: (f64, f64),
    /// The greatest genus in that band.
    pub deepest: u32,
    /// How many ends share the band, or 0 where they have not been counted.
    pub ends: u32,
    /// The members that it stands for besides itself.
    pub hidden: u32,
    /// The opened nodes outside the selection that it stands for.
    pub outside: u32,
    /// How many of its children in the tree are neither drawn nor bundled.
    pub unopened: usize,
}

/// An edge, or in a tree a run of only children that passes several genera.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Link {
    pub larger: usize,
    pub smaller: usize,
    /// The last element removed.
    pub element: u32,
    /// Whether it is part of the Arf tree.
    pub in_tree: bool,
    /// Whether it removes just the multiplicity and keeps the Frobenius number, as an edge of a covariety tree does.
    pub in_covariety: bool,
    /// The members strictly between its ends.
    pub skipped: u32,
    /// In a Hasse diagram, the genus and coordinate at which it passes each layer between its ends.
    pub bends: Vec<(u32, f64)>,
}

/// The space between two layers of a Hasse diagram, where there are more covers than can be drawn.
#[derive(Debug, Serialize, Tsify)]
pub(crate) struct Shade {
    pub genera: (u32, u32),
    pub upper: (f64, f64),
    pub lower: (f64, f64),
}

impl Sight {
    pub(super) fn kept(&self) -> Result<Vec<Steps>> {
        self.keep.iter().map(|key| from_key(key)).collect()
    }

    /// A plain name is not parsed, so that the first screen never runs the parser.
    pub(super) fn quantities(&self) -> Result<Vec<Quantity>> {
        let read = |text: &String| match invariants::named(text) {
            Some(invariant) => Ok(Quantity::Invariant(invariant)),
            None if text.is_empty() => Ok(Quantity::Nothing),
            None => Expression::parse(text).map(Quantity::Expression),
        };
        self.quantities.iter().map(read).collect()
    }

    pub(super) fn has_genus(&self, genus: u32) -> bool {
        (self.along.0..=self.along.1).contains(&genus.into())
    }
}

impl Quantity {
    fn at(&self, steps: &Steps) -> Result<Option<(i128, i128)>> {
        Ok(match self {
            Quantity::Nothing => None,
            Quantity::Invariant(invariant) => invariant.at(steps)?.map(|value| (value.into(), 1)),
            Quantity::Expression(expression) => match expression.evaluate_steps(steps)? {
                Some(Value::Number(top, bottom)) => Some((top, bottom)),
                Some(Value::Truth(holds)) => Some((holds.into(), 1)),
                _ => None,
            },
        })
    }
}

impl Slice {
    pub(super) fn empty(census: &Census, breadth: f64, genera: (u32, u32)) -> Self {
        let most = |axis| census.bounds(axis).high as u32;
        Slice {
            spots: Vec::new(),
            links: Vec::new(),
            shades: Vec::new(),
            is_whole: true,
            breadth,
            genera,
            most_multiplicity: most(Axis::Multiplicity).min(genera.1 + 1),
            most_conductor: most(Axis::Conductor).min(2 * genera.1),
            members: 0,
            covers: None,
            strays: 0,
        }
    }
}

impl Spot {
    /// A node that stands for itself alone.
    pub(super) fn new(
        steps: &Steps,
        (tree, member): (TreeKind, bool),
        label: Label,
        quantities: &[Quantity],
        at: f64,
    ) -> Result<Self> {
        let node = Node::new(steps, tree, member, label);
        let values = quantities.iter().map(|quantity| quantity.at(steps)).collect::<Result<_>>()?;
        let (short, deepest) = (shorter(steps, &node.label), node.genus);
        let band = (at - 0.5, at + 0.5);
        Ok(Spot { node, short, values, at, band, deepest, ends: 1, hidden: 0, outside: 0, unopened: 0 })
    }
}

pub(super) fn shorter(steps: &Steps, label: &str) -> Option<String> {
    (label.chars().count() > SHORT_LABEL).then(|| by_characters(steps, label)).flatten()
}

/// The name by Arf characters, if it is shorter than a label.
pub(super) fn by_characters(steps: &Steps, label: &str) -> Option<String> {
    let name = notation::write_arf(steps.arf()?, Notation::Characters, WHOLE);
    (name.chars().count() < label.chars().count()).then_some(name)
}

/// Reads the sequence `3,2,1`, or the generators `3,4`.
pub(crate) fn from_key(key: &str) -> Result<Steps> {
    let numbers = key.split(',').map(str::parse).collect::<std::result::Result<Vec<u32>, _>>();
    let numbers = numbers.map_err(|_| Error::Unreadable(format!("“{key}” is no node's key.")))?;
    if numbers.last() == Some(&1) {
        Sequence::new(numbers).map(Steps::Arf)
    } else {
        Semigroup::generated_by(&numbers).map(|semigroup| Steps::from(&semigroup))
    }
}
