//! The iterative ancestor set algorithm (Feit, section 4.6): clean, take a batch, cascade it, repeat.

use super::clean::{drop_inactive, drop_useless};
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
        if batch == 1 {
            found.useful = table.clone();
        }
        found.inactive.extend(drop_inactive(&mut table, run).into_iter().map(|product| (product, batch)));

        run.spend(48 * table.rows.len())?;
        run.emit(Step::Stage(Stage::Batch(batch)));
        let (mut union, starts) = (Vec::new(), table.row_starts());
        let own_rows = |products: &[Product]| {
            let rows = products.iter().map(|product| &table.rows[starts[product.at()]..starts[product.at() + 1]]);
            Table { rows: rows.collect::<Vec<_>>().concat() }
        };
        for products in table.independent_ancestor_sets() {
            run.emit(Step::AncestorSet(&products));
            union.extend(&products);
            found.sets.push(AncestorSet { batch, table: own_rows(&products), products });
        }
        union.sort_unstable();
        let outside = (1..starts.len() as u32 - 1).map(Product).filter(|product| union.binary_search(product).is_err());
        table = own_rows(&outside.collect::<Vec<_>>());

        let cascade = table.cascade(&union);
        for &entry in cascade.list.iter().filter(|entry| entry.round > 0) {
            run.emit(Step::Covered(entry));
            found.covered.push((entry.product, batch));
        }
        table = cascade.rest;
        run.emit(Step::Cascaded(&table));
    }
    Ok(found)
}
