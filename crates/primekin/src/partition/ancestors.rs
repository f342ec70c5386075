//! Parents, ancestor sets, and the independent ones among them (Feit, section 4).

use std::ops::Range;

use rustc_hash::FxHashSet;
use tiny_sort::stable::sort;

use crate::logic::{Product, Table};

impl Table {
    /// The parents of a product, in order.
    pub fn parents(&self, product: Product) -> Vec<Product> {
        let mut parents: Vec<Product> = self.rows_of(product).iter().flat_map(|row| row.parents()).collect();
        parents.sort_unstable();
        parents.dedup();
        parents
    }

    /// The ancestor set of a product by generation: its parents, then their new parents, and so on.
    /// The product itself appears only if it is its own ancestor.
    pub fn ancestors(&self, product: Product) -> Vec<Vec<Product>> {
        let mut seen = FxHashSet::default();
        let mut generations = Vec::new();
        let mut children = vec![product];
        loop {
            let rows = children.iter().flat_map(|&child| self.rows_of(child));
            children = rows.flat_map(|row| row.parents()).filter(|&parent| seen.insert(parent)).collect();
            if children.is_empty() {
                return generations;
            }
            children.sort_unstable();
            generations.push(children.clone());
        }
    }

    /// The independent ancestor sets: the strongly connected components of the parent graph that
    /// no edge enters. This is Tarjan's algorithm with its own stack, reading edges from the rows.
    pub(super) fn independent_ancestor_sets(&self, active: &[Product], ranges: &[Range<usize>]) -> Vec<Vec<Product>> {
        const UNSEEN: usize = 0;
        const FREE: usize = usize::MAX - 1;
        const PLACED: usize = usize::MAX;
        struct Visit {
            product: Product,
            /// The row that comes next.
            row: usize,
            height: usize,
            has_outside_ancestor: bool,
        }

        // The lowest height on `open` that each product is known to reach.
        let mut low = vec![UNSEEN; ranges.len()];
        low[0] = FREE;
        let (mut open, mut path, mut sets) = (Vec::new(), Vec::<Visit>::new(), Vec::new());
        let enter = |product: Product, open: &mut Vec<Product>, low: &mut [usize]| {
            open.push(product);
            low[product.at()] = open.len();
            Visit { product, row: ranges[product.at()].start, height: open.len(), has_outside_ancestor: false }
        };
        for &root in active {
            if low[root.at()] == UNSEEN {
                path.push(enter(root, &mut open, &mut low));
            }
            while let Some(visit) = path.last_mut() {
                let at = visit.product.at();
                let (mut lowest, mut highest, mut unseen) = (low[at], UNSEEN, None);
                for (row, place) in self.rows[visit.row..ranges[at].end].iter().zip(visit.row..) {
                    let (first, second) = (low[row.earlier.at()], low[row.later.at()]);
                    // The row is looked at again once that parent is done.
                    if first.min(second) == UNSEEN {
                        (unseen, visit.row) = (Some(if first == UNSEEN { row.earlier } else { row.later }), place);
                        break;
                    }
                    (lowest, highest) = (lowest.min(first.min(second)), highest.max(first.max(second)));
                }
                low[at] = lowest;
                visit.has_outside_ancestor |= highest == PLACED;
                if let Some(parent) = unseen {
                    path.push(enter(parent, &mut open, &mut low));
                    continue;
                }
                let (height, has_outside_ancestor) = (visit.height, visit.has_outside_ancestor);
                path.pop();
                if low[at] == height {
                    let mut set = open.split_off(height - 1);
                    set.iter().for_each(|member| low[member.at()] = PLACED);
                    if !has_outside_ancestor {
                        set.sort_unstable();
                        sets.push(set);
                    }
                } else if let Some(child) = path.last_mut() {
                    child.has_outside_ancestor |= has_outside_ancestor;
                }
            }
        }
        sort(&mut sets);
        sets
    }
}
