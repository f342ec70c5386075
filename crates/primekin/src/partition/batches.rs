//! The iterative ancestor set algorithm (Feit, section 4.6): clean, take a batch, cascade it, repeat.

use std::ops::Range;

use super::clean::{Cleaned, clean};
use crate::logic::{Product, Table};
use crate::run::{Run, Stage, Step, Stop};

/// An independent ancestor set with its own rows.
pub(super) struct AncestorSet {
    pub batch: usize,
    pub products: Vec<Product>,
    pub table: Table,
}

impl AncestorSet {
    pub fn primes(&self, last_prime: Product) -> &[Product] {
        &self.products[..self.products.partition_point(|&product| product <= last_prime)]
    }
}

/// Where each product of a table went. The last two lists give the batch that was under way.
#[derive(Default)]
pub(super) struct Batches {
    /// The rows that are neither useless nor in a set of the first batch.
    pub beside_first: Table,
    pub sets: Vec<AncestorSet>,
    pub inactive: Vec<(Product, usize)>,
    pub covered: Vec<(Product, usize)>,
}

pub(super) fn take_batches(mut table: Table, run: &mut Run) -> Result<Batches, Stop> {
    let mut found = Batches::default();
    let mut batch = 0;
    while !table.rows.is_empty() {
        batch += 1;
        run.spend(16 * table.rows.len())?;
        run.emit(Step::Stage(Stage::Cleaning(batch)));
        let Cleaned { ranges, inactive, active } = clean(&mut table, run);
        found.inactive.extend(inactive.into_iter().map(|product| (product, batch)));

        run.spend(24 * ranges.iter().map(Range::len).sum::<usize>())?;
        run.emit(Step::Stage(Stage::Batch(batch)));
        let mut sets = table.independent_ancestor_sets(&active, &ranges);
        sets.iter().for_each(|products| run.emit(Step::AncestorSet(products)));
        let mut union = sets.concat();
        union.sort_unstable();
        let is_outside = |product: &Product| union.binary_search(product).is_err();
        if batch == 1 {
            let products = (1..table.slots() as u32).map(Product);
            found.beside_first = table.only(&products.filter(is_outside).collect::<Vec<_>>(), &ranges);
        }
        // What lies outside the sets is split off with them, and comes last.
        sets.push(active.into_iter().filter(is_outside).collect());
        let mut tables = own_tables(table, &sets, &ranges);
        let rest = tables.pop().unwrap_or_default();
        found.sets.extend(sets.into_iter().zip(tables).map(|(products, table)| AncestorSet { batch, products, table }));

        let cascade = rest.into_cascade(&union);
        for &entry in cascade.list.iter().filter(|entry| entry.round > 0) {
            run.emit(Step::Covered(entry));
            found.covered.push((entry.product, batch));
        }
        table = cascade.rest;
        run.emit(Step::Cascaded(&table));
    }
    Ok(found)
}

/// One set often holds nearly every row, so the largest takes the table over and only the others are copied.
fn own_tables(table: Table, sets: &[Vec<Product>], ranges: &[Range<usize>]) -> Vec<Table> {
    let Some(largest) = (0..sets.len()).max_by_key(|&at| sets[at].len()) else { return Vec::new() };
    let others = sets[..largest].iter().chain(&sets[largest + 1..]);
    let mut tables: Vec<Table> = others.map(|set| table.only(set, ranges)).collect();
    tables.insert(largest, table.into_only(&sets[largest], ranges));
    tables
}
