//! Cascades and spans (Feit, sections 3.2 and 3.3).
//!
//! Each product keeps a list of the rows that wait on it, so a cascade looks at a row at most twice.

use rustc_hash::FxHashSet;

use super::table::{Product, Table, Triple};

/// An entry of a cascade list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Covered {
    /// The product that is covered.
    pub product: Product,
    /// 0 for a starting product. Otherwise one more than the round of the last parent in `by`.
    pub round: usize,
    /// The row that became `(r, 0, 0)`, as it stood in the table. `None` for a starting product.
    pub by: Option<Triple>,
}

/// What cascading some products through a table gives.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cascade {
    /// The starting products and all that they cover, round by round.
    pub list: Vec<Covered>,
    /// The rows that remain, with covered parents written as 0.
    pub rest: Table,
}

impl Table {
    /// Cascades `start` through a copy of the table.
    pub fn cascade(&self, start: &[Product]) -> Cascade {
        let mut waiting = Waiting::new(self);
        let list = waiting.cascade(start, |_| false);
        let mut covered = vec![false; self.slots()];
        for entry in &list {
            if let Some(flag) = covered.get_mut(entry.product.at()) {
                *flag = true;
            }
        }
        drop(waiting);
        let open = |parent: Product| if covered[parent.at()] { Product::FREE } else { parent };
        let rest =
            self.rows.iter().filter(|row| !covered[row.r.at()]).map(|row| Triple::new(row.r, open(row.i), open(row.j)));
        Cascade { list, rest: Table::sorted(rest.collect()) }
    }

    /// The span of `start`: those products and all that they cover, in order of number.
    pub fn span(&self, start: &[Product]) -> Vec<Product> {
        sorted_products(&Waiting::new(self).cascade(start, |_| false))
    }
}

pub(super) fn sorted_products(list: &[Covered]) -> Vec<Product> {
    let mut products: Vec<Product> = list.iter().map(|entry| entry.product).collect();
    products.sort_unstable();
    products
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mark {
    Open,
    Listed,
    /// Its turn has come, so rows count it as 0.
    Substituted,
}

/// A table indexed by parent, ready for many cascades.
pub(super) struct Waiting {
    starts: Vec<usize>,
    /// For each parent, its rows as `r` and the other parent. Rows `(r, 0, 0)` wait on 0.
    rows: Vec<[u32; 2]>,
    marks: Vec<Mark>,
    /// Rows looked at by the latest cascade.
    pub visited: usize,
}

impl Waiting {
    pub fn new(table: &Table) -> Waiting {
        let slots = table.slots();
        let mut starts = vec![0; slots + 1];
        for row in &table.rows {
            starts[row.i.at() + 1] += 1;
            starts[row.j.at() + 1] += usize::from(row.j != Product::FREE);
        }
        (0..slots).for_each(|at| starts[at + 1] += starts[at]);
        let (mut next, mut rows) = (starts.clone(), vec![[0; 2]; starts[slots]]);
        let mut file = |parent: Product, r: Product, other: Product| {
            rows[next[parent.at()]] = [r.0, other.0];
            next[parent.at()] += 1;
        };
        for &Triple { r, i, j } in &table.rows {
            file(i, r, j);
            if j != Product::FREE {
                file(j, r, i);
            }
        }
        let mut marks = vec![Mark::Open; slots];
        marks[0] = Mark::Substituted;
        Waiting { starts, rows, marks, visited: 0 }
    }

    /// The cascade list of `start`. It ends early at a product for which `enough` holds.
    pub fn cascade(&mut self, start: &[Product], mut enough: impl FnMut(Product) -> bool) -> Vec<Covered> {
        let mut seen = FxHashSet::from_iter([Product::FREE]);
        let mut list: Vec<Covered> = start
            .iter()
            .filter(|&&product| seen.insert(product))
            .map(|&product| Covered { product, round: 0, by: None })
            .collect();
        self.visited = 0;
        self.mark(&list, Mark::Listed);
        self.substitute(Product::FREE, 0, &mut list);
        let mut turn = 0;
        while let Some(&Covered { product, round, .. }) = list.get(turn).filter(|entry| !enough(entry.product)) {
            if product.at() < self.marks.len() {
                self.substitute(product, round, &mut list);
            }
            turn += 1;
        }
        self.mark(&list, Mark::Open);
        list
    }

    fn substitute(&mut self, parent: Product, round: usize, list: &mut Vec<Covered>) {
        self.marks[parent.at()] = Mark::Substituted;
        let rows = &self.rows[self.starts[parent.at()]..self.starts[parent.at() + 1]];
        self.visited += rows.len() + 1;
        for [r, other] in rows.iter().map(|row| row.map(Product)) {
            if self.marks[other.at()] == Mark::Substituted && self.marks[r.at()] == Mark::Open {
                self.marks[r.at()] = Mark::Listed;
                list.push(Covered { product: r, round: round + 1, by: Some(Triple::new(r, parent, other)) });
            }
        }
    }

    fn mark(&mut self, list: &[Covered], mark: Mark) {
        for entry in list {
            if let Some(slot) = self.marks.get_mut(entry.product.at()) {
                *slot = mark;
            }
        }
    }
}
