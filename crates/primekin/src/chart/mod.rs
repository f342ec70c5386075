//! From a function to a matrix: a reduced covering problem over products that outputs may share.

mod columns;
pub(crate) mod complete;
pub(crate) mod dense;
mod listed;
mod splitting;
mod witnesses;

use crate::cover::{Annealed, Goal, Matrix, Progress, Reduced, cover_charts, forced_blocks, reduce};
use crate::logic::{Cost, Cube, Price};
use crate::run::{Demand, Evidence, Run, Stop};
pub(crate) use listed::Listed;
pub(crate) use splitting::kept_rows;
pub(crate) use witnesses::Witnesses;

/// Columns are named by position in `products`, which is sorted.
#[derive(Debug)]
pub(crate) struct Chart {
    pub products: Vec<Cube>,
    pub prices: Vec<Price>,
    /// For each product that is forced or in the core, the outputs of which it is an implicant.
    pub feeds: Vec<Vec<usize>>,
    pub forced: Vec<u32>,
    pub core: Matrix,
    reasons: Vec<[u32; 2]>,
    /// What each row stands for, by name, if the run keeps evidence.
    demands: Vec<Demand>,
}

impl Chart {
    /// Every row of `matrix` has a column.
    pub fn reduced(
        products: Vec<Cube>,
        matrix: Matrix,
        cost: &Cost,
        goal: Goal,
        run: &mut Run,
        mut feeds_of: impl FnMut(usize, &Cube, &mut Run) -> Result<Vec<usize>, Stop>,
    ) -> Result<Chart, Stop> {
        let prices: Vec<Price> = products.iter().map(|product| cost.price(product)).collect();
        let Reduced { forced, reasons, core } = reduce(matrix, &prices, goal, run)?.expect("a prime holds each one");
        let mut feeds = vec![Vec::new(); products.len()];
        for at in forced.iter().chain(core.column_names()).map(|&name| name as usize) {
            feeds[at] = feeds_of(at, &products[at], run)?;
        }
        Ok(Chart { products, prices, feeds, forced, core, reasons, demands: Vec::new() })
    }

    fn with_demands(self, demands: impl Iterator<Item = Demand>, run: &Run) -> Chart {
        if run.keeps_evidence { Chart { demands: demands.collect(), ..self } } else { self }
    }

    /// The evidence for the bound that [`Chart::cover`] ended with.
    pub fn evidence(&self, found: &Progress, run: &Run) -> Evidence {
        let blocks = [&forced_blocks(&self.reasons, &self.prices, run)[..], &found.evidence].concat();
        Evidence { demands: self.demands.clone(), products: self.products.clone(), blocks }
    }

    /// As [`cover_charts`], with the forced columns included and the cover sorted.
    pub fn cover(&self, run: &mut Run, mut report: impl FnMut(Progress, &mut Run)) -> (Progress, Option<Stop>) {
        let whole = |Progress { mut cover, lower, evidence }| {
            cover.extend(&self.forced);
            cover.sort_unstable();
            let lower = lower + self.forced.iter().map(|&name| self.prices[name as usize]).sum();
            Progress { cover, lower, evidence }
        };
        let (found, stop) = cover_charts::<Annealed>(vec![self.core.clone()], &self.prices, run, |progress, run| {
            report(whole(progress), run)
        });
        (whole(found), stop)
    }

    /// For each output, those of the `chosen` products that it may use.
    pub fn sums(&self, outputs: usize, chosen: &[u32]) -> Vec<Vec<&Cube>> {
        let mut sums = vec![Vec::new(); outputs];
        for at in chosen.iter().map(|&name| name as usize) {
            self.feeds[at].iter().for_each(|&output| sums[output].push(&self.products[at]));
        }
        sums
    }
}
