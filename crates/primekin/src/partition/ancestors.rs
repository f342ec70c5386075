//! Parents, ancestor sets, and the independent ones among them (Feit, section 4).

use rustc_hash::FxHashSet;
use tiny_sort::stable::sort;

use super::table::{Product, Table};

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
    pub(super) fn independent_ancestor_sets(&self) -> Vec<Vec<Product>> {
        const UNSEEN: usize = 0;
        const PLACED: usize = usize::MAX;
        struct Visit {
            product: Product,
            /// Twice the row, plus which of its parents comes next.
            edge: usize,
            height: usize,
            has_outside_ancestor: bool,
        }

        let starts = self.row_starts();
        // The lowest height on `open` that each product is known to reach.
        let mut low = vec![UNSEEN; starts.len() - 1];
        let (mut open, mut path, mut sets) = (Vec::new(), Vec::<Visit>::new(), Vec::new());
        let enter = |product: Product, open: &mut Vec<Product>, low: &mut [usize]| {
            open.push(product);
            low[product.at()] = open.len();
            Visit { product, edge: 2 * starts[product.at()], height: open.len(), has_outside_ancestor: false }
        };
        for root in self.rows.chunk_by(|a, b| a.r == b.r).map(|rows| rows[0].r) {
            if low[root.at()] == UNSEEN {
                path.push(enter(root, &mut open, &mut low));
            }
            while let Some(visit) = path.last_mut() {
                let at = visit.product.at();
                if visit.edge < 2 * starts[at + 1] {
                    let row = self.rows[visit.edge / 2];
                    let parent = if visit.edge % 2 == 0 { row.i } else { row.j };
                    match low[parent.at()] {
                        _ if parent == Product::FREE => {}
                        // The edge is looked at again once the parent is done.
                        UNSEEN => {
                            path.push(enter(parent, &mut open, &mut low));
                            continue;
                        }
                        PLACED => visit.has_outside_ancestor = true,
                        reached => low[at] = low[at].min(reached),
                    }
                    visit.edge += 1;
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
