//! The paper's route: the essential primes, and a cheapest cover of each part.

use crate::cover::{Matrix, Progress, Task, cover_charts};
use crate::logic::{Cost, Cube, Output, Price};
use crate::partition::{Part, Partition};
use crate::run::{Choice, Method, Minimum, Run, Stage, Step, Verdict};
use crate::verify::{Mismatch, verify};

/// The tables change which of the equal minima is chosen, so this limit on them is the same for every caller.
pub(super) fn quick_partition(output: &Output, run: &mut Run) -> Option<Partition> {
    Partition::within(output, run.tuning.partition_pairs, run).ok()
}

impl Partition {
    /// Minimises part by part, as the paper does: one partition serves every cost. A spent budget gives the best
    /// cover found, marked as not proved. An error would be a fault in this library.
    pub fn minimise(&self, cost: &Cost, run: &mut Run) -> Result<Minimum, Mismatch> {
        run.emit(Step::Stage(Stage::Covers));
        let parts = self.parts().unwrap_or_default();
        let prices = self.prices(cost);
        let methods: Vec<(Method, Vec<Cube>)> = parts.iter().map(|part| shortcut(part, cost, run)).collect();
        let settled =
            self.essential().iter().map(|each| &each.prime).chain(methods.iter().flat_map(|(_, primes)| primes));
        let settled = self.positions(settled);
        let settled_price: Price = settled.iter().map(|&at| prices[at as usize]).sum();

        let whole = |found: Progress| {
            let mut positions = [&settled[..], &found.cover[..]].concat();
            positions.sort_unstable();
            (self.cubes(&positions), settled_price + found.lower)
        };
        let left = |chart: &Matrix| {
            let taken = chart.all_columns().filter(|&column| settled.binary_search(&chart.name(column)).is_ok());
            chart.after(&taken.collect::<Vec<_>>(), |_| true)
        };
        let mut reported = None;
        let (found, stop) =
            cover_charts::<Task>(self.charts.iter().map(left).collect(), &prices, run, |progress, run| {
                let (cover, lower) = whole(progress);
                let bounds = Some((cost.of(&cover), lower.leading()));
                if std::mem::replace(&mut reported, bounds) != bounds && verify(&self.output, &cover).is_ok() {
                    run.emit(Step::Bounds { cover: &cover, lower_bound: lower.leading() });
                }
            });
        let (cover, lower) = whole(found);

        let mut choices = Vec::new();
        for (at, (part, (method, _))) in parts.iter().zip(methods).enumerate() {
            let primes = part.primes().iter().filter(|prime| cover.binary_search(prime).is_ok()).cloned().collect();
            choices.push(Choice { primes, method });
            verify_part(part, &choices[at].primes)?;
            run.emit(Step::Chosen { part: at, choice: &choices[at] });
        }
        run.emit(Step::Stage(Stage::Check));
        verify(&self.output, &cover)?;
        run.emit(Step::Verified(&cover));
        Ok(Minimum { verdict: Verdict::of(cost.total(&cover), lower, cost, stop)?, cover, choices })
    }

    pub(super) fn prices(&self, cost: &Cost) -> Vec<Price> {
        self.primes().iter().map(|prime| cost.price(prime)).collect()
    }

    /// The positions of some primes among all, in order.
    pub(super) fn positions<'a>(&self, primes: impl IntoIterator<Item = &'a Cube>) -> Vec<u32> {
        let mut positions: Vec<u32> = primes
            .into_iter()
            .filter_map(|prime| self.primes().binary_search(prime).ok())
            .map(|at| at as u32)
            .collect();
        positions.sort_unstable();
        positions
    }

    fn cubes(&self, positions: &[u32]) -> Vec<Cube> {
        positions.iter().map(|&at| self.primes()[at as usize].clone()).collect()
    }
}

/// Holds the search, which works on the chart, against the paper's table.
fn verify_part(part: &Part, primes: &[Cube]) -> Result<(), Mismatch> {
    let start: Vec<_> = primes.iter().filter_map(|prime| part.product(prime)).collect();
    if part.table().span(&start) == part.products() { Ok(()) } else { Err(Mismatch::TableNotEmptied(part.batch())) }
}

/// The primes that one of the paper's theorems puts in the part's cover, where it holds for this cost.
fn shortcut(part: &Part, cost: &Cost, run: &mut Run) -> (Method, Vec<Cube>) {
    if let Some(prime) = part.span_basis(|prime| cost.price(prime)) {
        return (Method::SpanBasis, vec![prime.clone()]);
    }
    // If the budget ends here, the search sees that too and says so.
    let settled = if matches!(cost, Cost::Terms) { part.decompose(run).unwrap_or_default() } else { Vec::new() };
    if settled.is_empty() { (Method::Search, settled) } else { (Method::IndependentPrime(settled.clone()), settled) }
}
