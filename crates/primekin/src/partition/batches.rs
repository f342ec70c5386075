//! The iterative ancestor set algorithm (Feit, section 4.6): clean, take a batch, cascade it, repeat.

use super::clean::{drop_useless, split_inactive};
use super::table::{Product, Table};
use crate::run::{Run, Stop};
use crate::step::{Stage, Step};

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
    /// The table as it stood once its useless triples were first dropped.
    pub useful: Table,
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
        drop_useless(&mut table, run);
        let (inactive, active) = split_inactive(&table, run);
        found.inactive.extend(inactive.into_iter().map(|product| (product, batch)));

        run.spend(24 * table.rows.len())?;
        run.emit(Step::Stage(Stage::Batch(batch)));
        let (mut union, starts) = (Vec::new(), table.row_starts());
        for products in table.independent_ancestor_sets(&active) {
            run.emit(Step::AncestorSet(&products));
            union.extend(&products);
            found.sets.push(AncestorSet { batch, table: table.only(&products, &starts), products });
        }
        union.sort_unstable();
        let outside: Vec<Product> =
            active.into_iter().filter(|product| union.binary_search(product).is_err()).collect();
        let rest = table.only(&outside, &starts);
        if batch == 1 {
            found.useful = table;
        }

        let cascade = rest.cascade(&union);
        for &entry in cascade.list.iter().filter(|entry| entry.round > 0) {
            run.emit(Step::Covered(entry));
            found.covered.push((entry.product, batch));
        }
        table = cascade.rest;
        run.emit(Step::Cascaded(&table));
    }
    Ok(found)
}
