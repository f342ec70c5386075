//! Sets of products as a zero-suppressed decision diagram (Minato, 1993) with three branches at each node.
//!
//! Equal sets are the same node. Nodes are never freed, so a diagram serves one job.

use crate::logic::Cube;
use crate::run::{Run, Stop};

/// A set of products.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Set(u32);

impl Set {
    pub const EMPTY: Set = Set(0);
    /// Only the product of no literals.
    pub const UNIT: Set = Set(1);
}

/// The branch for products that do not name a node's variable. Branches 0 and 1 are for its two literals.
pub(super) const OPEN: usize = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
struct Node {
    level: u32,
    branches: [Set; 3],
}

#[derive(Clone, Copy)]
pub(super) enum Operation {
    Union = 1,
    Difference,
    Join,
    Consensus,
    Saturation,
    ParentsAbove,
    ParentsBelow,
    Ancestors,
}

/// An operation and its operands. The operation shares the first word, which no node's number fills.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Key([u32; 4]);

impl Key {
    #[inline]
    pub fn new(operation: Operation, [a, b, c, d]: [Set; 4]) -> Key {
        Key([a.0 | (operation as u32) << 28, b.0, c.0, d.0])
    }

    #[inline]
    pub fn pair(operation: Operation, a: Set, b: Set) -> Key {
        Key::new(operation, [a, b, Set::EMPTY, Set::EMPTY])
    }
}

/// The place of some words in a table whose length is a power of two.
#[inline]
fn slot([a, b, c, d]: [u32; 4], length: usize) -> usize {
    let mixed = |high: u32, low: u32, odd: u64| (u64::from(high) << 32 | u64::from(low)).wrapping_mul(odd);
    let hash = mixed(a, b, 0x9E37_79B9_7F4A_7C15) ^ mixed(c, d, 0xC2B2_AE3D_27D4_EB4F);
    ((hash ^ hash >> 32).wrapping_mul(0xD6E8_FEB8_6659_FD93) >> 32) as usize & (length - 1)
}

pub(super) struct Diagram<'r, 'a> {
    pub run: &'r mut Run<'a>,
    /// The variable at each level, from the top, in rising order.
    order: Vec<usize>,
    nodes: Vec<Node>,
    /// Each node by its contents, with open addressing.
    places: Vec<Set>,
    /// Recent results. A new one takes the place of an old one.
    results: Vec<(Key, Set)>,
    remembered: usize,
}

impl<'r, 'a> Diagram<'r, 'a> {
    /// For products that name only the variables in `order`.
    pub fn new(order: Vec<usize>, run: &'r mut Run<'a>) -> Self {
        let end = Node { level: u32::MAX, branches: [Set::EMPTY; 3] };
        let (places, results) = (vec![Set::EMPTY; 256], vec![Default::default(); 256]);
        Diagram { run, order, nodes: vec![end; 2], places, results, remembered: 0 }
    }

    /// The highest level that any of the sets names, and the branches of each there.
    #[inline]
    pub fn split<const N: usize>(&self, sets: [Set; N]) -> (u32, [[Set; 3]; N]) {
        let nodes = sets.map(|set| self.nodes[set.0 as usize]);
        let level = nodes.iter().fold(u32::MAX, |level, node| level.min(node.level));
        let branches = |at: usize| {
            if nodes[at].level == level { nodes[at].branches } else { [Set::EMPTY, Set::EMPTY, sets[at]] }
        };
        (level, std::array::from_fn(branches))
    }

    pub fn node(&mut self, level: u32, branches: [Set; 3]) -> Result<Set, Stop> {
        if branches[..OPEN] == [Set::EMPTY; 2] {
            return Ok(branches[OPEN]);
        }
        let node = Node { level, branches };
        let place = self.place(node);
        if self.places[place] != Set::EMPTY {
            return Ok(self.places[place]);
        }
        if self.nodes.len() >= self.run.tuning.diagram_nodes {
            return Err(Stop::Memory);
        }
        let set = Set(self.nodes.len() as u32);
        self.places[place] = set;
        self.nodes.push(node);
        if 2 * self.nodes.len() > self.places.len() {
            self.run.spend(16 * self.nodes.len())?;
            self.places = vec![Set::EMPTY; 2 * self.places.len()];
            for at in 2..self.nodes.len() {
                let place = self.place(self.nodes[at]);
                self.places[place] = Set(at as u32);
            }
        }
        Ok(set)
    }

    /// Where a node is, or else where it would go.
    #[inline]
    fn place(&self, node: Node) -> usize {
        let [low, high, open] = node.branches;
        let mut place = slot([node.level, low.0, high.0, open.0], self.places.len());
        while self.places[place] != Set::EMPTY && self.nodes[self.places[place].0 as usize] != node {
            place = (place + 1) & (self.places.len() - 1);
        }
        place
    }

    /// The result for `key`, from `work` unless it is remembered.
    #[inline]
    pub fn cached(&mut self, key: Key, work: impl FnOnce(&mut Self) -> Result<Set, Stop>) -> Result<Set, Stop> {
        let (known, result) = self.results[slot(key.0, self.results.len())];
        if known == key {
            return Ok(result);
        }
        self.run.spend(200)?;
        let result = work(self)?;
        self.remember(key, result);
        Ok(result)
    }

    fn remember(&mut self, key: Key, result: Set) {
        self.remembered = self.remembered.saturating_add(1);
        let length = self.results.len();
        if self.remembered > 2 * length && length < self.run.tuning.diagram_results {
            // Each result is then in both of the places where it could be sought.
            self.results.extend_from_within(..);
        }
        let place = slot(key.0, self.results.len());
        self.results[place] = (key, result);
    }

    pub fn set_of<'c>(&mut self, cubes: impl IntoIterator<Item = &'c Cube>) -> Result<Set, Stop> {
        self.set_from(0, cubes.into_iter().collect())
    }

    fn set_from(&mut self, level: usize, cubes: Vec<&Cube>) -> Result<Set, Stop> {
        let Some(&variable) = self.order.get(level).filter(|_| !cubes.is_empty()) else {
            return Ok(if cubes.is_empty() { Set::EMPTY } else { Set::UNIT });
        };
        self.run.spend(64 + 8 * cubes.len())?;
        let mut shares: [Vec<&Cube>; 3] = Default::default();
        cubes.into_iter().for_each(|cube| shares[cube.literal(variable).map_or(OPEN, usize::from)].push(cube));
        let mut branches = [Set::EMPTY; 3];
        for (branch, share) in branches.iter_mut().zip(shares) {
            *branch = self.set_from(level + 1, share)?;
        }
        self.node(level as u32, branches)
    }

    pub fn holds(&self, mut set: Set, cube: &Cube) -> bool {
        let mut literals = 0;
        while set > Set::UNIT {
            let node = &self.nodes[set.0 as usize];
            let literal = cube.literal(self.order[node.level as usize]);
            literals += usize::from(literal.is_some());
            set = node.branches[literal.map_or(OPEN, usize::from)];
        }
        set == Set::UNIT && literals == cube.literal_count()
    }

    /// Adds `more` to `set`.
    #[inline]
    pub fn add(&mut self, set: &mut Set, more: Set) -> Result<(), Stop> {
        *set = self.union(*set, more)?;
        Ok(())
    }

    #[inline]
    pub fn union(&mut self, a: Set, b: Set) -> Result<Set, Stop> {
        let (a, b) = (a.min(b), a.max(b));
        if a == Set::EMPTY || a == b { Ok(b) } else { self.by_branch(Operation::Union, a, b, Self::union) }
    }

    #[inline]
    pub fn difference(&mut self, a: Set, b: Set) -> Result<Set, Stop> {
        match (a, b) {
            _ if a == b => Ok(Set::EMPTY),
            (Set::EMPTY, _) | (_, Set::EMPTY) => Ok(a),
            _ => self.by_branch(Operation::Difference, a, b, Self::difference),
        }
    }

    pub fn meets(&mut self, a: Set, b: Set) -> Result<bool, Stop> {
        Ok(self.difference(a, b)? != a)
    }

    fn by_branch(
        &mut self,
        operation: Operation,
        a: Set,
        b: Set,
        each: impl Fn(&mut Self, Set, Set) -> Result<Set, Stop>,
    ) -> Result<Set, Stop> {
        self.cached(Key::pair(operation, a, b), |this| {
            let (level, [left, right]) = this.split([a, b]);
            let branches =
                [each(this, left[0], right[0])?, each(this, left[1], right[1])?, each(this, left[2], right[2])?];
            match branches {
                _ if branches == left => Ok(a),
                _ if branches == right => Ok(b),
                _ => this.node(level, branches),
            }
        })
    }
}
