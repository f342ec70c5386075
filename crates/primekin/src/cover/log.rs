//! Recording a [`Proof`] as the search goes. A log that is off does nothing and holds nothing.

use super::matrix::Column;
use crate::run::{Cut, Inference, Proof, Sum};

#[derive(Default)]
pub(crate) struct Log {
    proof: Option<Proof>,
    /// The number of rows, after which the cuts are numbered.
    height: usize,
    pub size: usize,
}

impl Log {
    pub fn new(is_on: bool, height: usize) -> Log {
        Log { proof: is_on.then(|| Proof { cases: vec![Vec::new()], ..Proof::default() }), height, size: 0 }
    }

    /// A bound from multipliers on the rows alone, with no column fixed.
    pub fn plain(&mut self, bound: i64, multipliers: impl Iterator<Item = (u32, i128)>) {
        if let Some(proof) = self.proof.as_mut().filter(|proof| bound > proof.plain.bound) {
            proof.plain = sum(bound, multipliers);
        }
    }

    pub fn sum(&mut self, case: usize, bound: i64, fixes: bool, multipliers: impl Iterator<Item = (u32, i128)>) {
        if let Some(proof) = &mut self.proof {
            let sum = sum(bound, multipliers);
            self.size += sum.multipliers.len();
            proof.cases[case].push(Inference::Sum { sum, fixes });
        }
    }

    /// Opens a case within `case`, and gives its number.
    pub fn split(&mut self, case: usize, column: Column, is_taken: bool) -> usize {
        let Some(Proof { cases, .. }) = &mut self.proof else { return 0 };
        let inner = cases.len();
        cases[case].push(Inference::Split { column: column.raw(), is_taken, case: inner });
        cases.push(Vec::new());
        inner
    }

    /// Gives the cut's number.
    pub fn cut(&mut self, cut: Cut) -> u32 {
        let Some(proof) = &mut self.proof else { return 0 };
        self.size += 2 + (cut.sources.len() + cut.lowered.len()) / 8;
        proof.cuts.push(cut);
        (self.height + proof.cuts.len() - 1) as u32
    }

    pub fn take(&mut self) -> Option<Proof> {
        self.proof.take()
    }
}

fn sum(bound: i64, multipliers: impl Iterator<Item = (u32, i128)>) -> Sum {
    Sum { multipliers: multipliers.filter(|&(_, multiplier)| multiplier > 0).collect(), bound }
}
