//! The chart as a student would draw it: every shared prime, and a row for every one. It lists the points.
//!
//! For a cover with no static hazard (Huffman, 1957; McCluskey, 1962), each pair of neighbouring ones has a row too.
//! A term that grows keeps its rows, so the primes are the only columns needed.

use std::collections::BTreeMap;

use super::complete::{resized, tagged_primes};
use crate::cover::Matrix;
use crate::logic::{Cost, Cube, CubeIndex, Output, Price};
use crate::run::{Demand, Run, Stop};

pub(crate) struct Listed {
    /// Sorted.
    pub products: Vec<Cube>,
    pub prices: Vec<Price>,
    /// For each output, the products that could serve each of its rows, and the cells of the first such row.
    pub rows: Vec<BTreeMap<Vec<u32>, Cube>>,
}

impl Listed {
    pub fn of(outputs: &[Output], cost: &Cost, has_pairs: bool, run: &mut Run) -> Result<Listed, Stop> {
        let width = outputs[0].width();
        let tagged = tagged_primes(width, outputs, run)?;
        let products: Vec<Cube> = tagged.iter().map(|prime| resized(prime, width)).collect();
        let (index, mut rows) = (CubeIndex::of(width, &products), Vec::new());
        for (at, output) in outputs.iter().enumerate() {
            let (values, mut own) = (output.values(&Cube::universe(width)).ok_or(Stop::Products)?, BTreeMap::new());
            for number in (0..values.len()).filter(|&number| values[number] == Some(true)) {
                let point = Cube::minterm(width, number as u128);
                let serving = index.containing(&point).filter(|&column| tagged[column].literal(width + at).is_none());
                let holders: Vec<u32> = serving.map(|column| column as u32).collect();
                run.spend(index.query_work() + 16 * width * holders.len())?;
                let is_paired = |variable: &usize| values[number ^ 1 << (width - 1 - variable)] == Some(true);
                for variable in (0..width).filter(|_| has_pairs).filter(is_paired) {
                    let holds_both = |&column: &u32| products[column as usize].literal(variable).is_none();
                    own.entry(holders.iter().copied().filter(holds_both).collect())
                        .or_insert(point.with(variable, None));
                }
                own.entry(holders).or_insert(point);
                run.hold_cubes(own.len() * outputs.len())?;
            }
            rows.push(own);
        }
        Ok(Listed { prices: products.iter().map(|product| cost.price(product)).collect(), products, rows })
    }

    pub fn matrix(&self) -> Matrix {
        Matrix::new(&self.rows.iter().flat_map(BTreeMap::keys).cloned().collect::<Vec<_>>(), self.products.len())
    }

    /// What each row of the matrix stands for.
    pub fn demands(&self) -> Vec<Demand> {
        let rows = self.rows.iter().enumerate();
        rows.flat_map(|(output, own)| own.values().map(move |cells| Demand { output, cells: cells.clone() })).collect()
    }
}
