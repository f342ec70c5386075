//! A minimum: the essential primes, and a cheapest cover of each part. Nothing leaves here unchecked.

use crate::cover::cores::{Progress, cover_charts};
use crate::cover::matrix::Matrix;
use crate::logic::cost::{Cost, Price};
use crate::logic::cube::Cube;
use crate::logic::function::Output;
use crate::partition::Partition;
use crate::partition::part::Part;
use crate::run::{Run, Stop};
use crate::shared::SharedMinimum;
use crate::shared::search::search;
use crate::step::{Stage, Step};
use crate::verify::{Mismatch, verify, verify_part};

/// How a part's cover was found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// One prime spans the part, and nothing else can cost less.
    SpanBasis,
    /// The Independent Prime Decomposition settled these primes, and the search any others.
    IndependentPrime(Vec<Cube>),
    /// The search over the part's blocks.
    Search,
}

/// The cover chosen for one part: the paper's `QS`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choice {
    /// Primes of the part whose cascade empties its table.
    pub primes: Vec<Cube>,
    /// How they were found.
    pub method: Method,
}

/// A checked cover, which is a minimum if [`Minimum::is_proved`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Minimum {
    cover: Vec<Cube>,
    lower_bound: u64,
    stop: Option<Stop>,
    choices: Vec<Choice>,
}

impl Minimum {
    /// A checked cover for an output whose partition ended in `stop`. It is found quickly, with no proof.
    pub fn without_partition(output: &Output, stop: Stop) -> Result<Minimum, Mismatch> {
        Ok(Minimum::of_only_output(&SharedMinimum::grown(std::slice::from_ref(output), stop)?))
    }

    fn of_only_output(found: &SharedMinimum) -> Minimum {
        Minimum { cover: found.products(), lower_bound: found.lower_bound(), stop: found.stop(), choices: Vec::new() }
    }

    /// This result, or `cover` in its place if that costs less and passes the check. It lets a cover
    /// that an observer heard from another, unfinished run be used as an answer.
    pub fn or_better(self, cover: &[Cube], output: &Output, cost: &Cost) -> Minimum {
        let mut cover = cover.to_vec();
        cover.sort_unstable();
        if verify(output, &cover).is_ok() && cost.compare(&cover, &self.cover).is_lt() {
            self.with_cover(cover)
        } else {
            self
        }
    }

    /// The same bound and verdict, for another cover.
    pub(crate) fn with_cover(&self, cover: Vec<Cube>) -> Minimum {
        Minimum { cover, choices: Vec::new(), ..*self }
    }

    /// The products, sorted.
    pub fn cover(&self) -> &[Cube] {
        &self.cover
    }

    /// The number of literals in the cover.
    pub fn literals(&self) -> usize {
        self.cover.iter().map(Cube::literal_count).sum()
    }

    /// Whether no cover costs less, the tie-break included.
    pub fn is_proved(&self) -> bool {
        self.stop.is_none()
    }

    /// Why the proof was not finished.
    pub fn stop(&self) -> Option<Stop> {
        self.stop
    }

    /// No cover costs less than this, as [`Cost::of`] measures it.
    pub fn lower_bound(&self) -> u64 {
        self.lower_bound
    }

    /// The cover of each of [`Partition::parts`], in the same order, if [`Partition::minimise`] found this.
    pub fn choices(&self) -> &[Choice] {
        &self.choices
    }
}

/// Minimises one output by the quickest way, which builds no ancestor tables. A spent budget gives
/// the best cover found, marked as not proved.
///
/// An error means that the answer failed its check, which would be a fault in this library.
pub fn minimise(output: &Output, cost: &Cost, run: &mut Run) -> Result<Minimum, Mismatch> {
    let report = |found: &SharedMinimum, run: &mut Run| {
        run.emit(Step::Bounds { cover: &found.products(), lower_bound: found.lower_bound() });
    };
    Ok(Minimum::of_only_output(&search(std::slice::from_ref(output), cost, run, report)?))
}

impl Partition {
    /// As [`minimise`], from a partition in hand: one partition serves every cost.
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
            (self.cubes(&positions), (settled_price + found.lower).leading())
        };
        let left = |chart: &Matrix| {
            let is_settled = |&column: &usize| settled.binary_search(&chart.column_names()[column]).is_ok();
            chart.after(&(0..chart.width()).filter(is_settled).collect::<Vec<_>>(), |_| true)
        };
        let mut reported = None;
        let (found, stop) = cover_charts(self.charts.iter().map(left).collect(), &prices, run, |progress, run| {
            let (cover, lower_bound) = whole(progress);
            let bounds = Some((cost.of(&cover), lower_bound));
            if std::mem::replace(&mut reported, bounds) != bounds && verify(&self.output, &cover).is_ok() {
                run.emit(Step::Bounds { cover: &cover, lower_bound });
            }
        });
        let (cover, lower_bound) = whole(found);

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
        Ok(Minimum { cover, lower_bound, stop, choices })
    }

    pub(crate) fn prices(&self, cost: &Cost) -> Vec<Price> {
        self.primes().iter().map(|prime| cost.price(prime)).collect()
    }

    /// The positions of some primes among all, in order.
    pub(crate) fn positions<'a>(&self, primes: impl IntoIterator<Item = &'a Cube>) -> Vec<u32> {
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

/// The primes that one of the paper's theorems puts in the part's cover, where it holds for this cost.
fn shortcut(part: &Part, cost: &Cost, run: &mut Run) -> (Method, Vec<Cube>) {
    if let Some(prime) = part.span_basis(|prime| cost.price(prime)) {
        return (Method::SpanBasis, vec![prime.clone()]);
    }
    // If the budget ends here, the search sees that too and says so.
    let settled = if matches!(cost, Cost::Terms) { part.decompose(run).unwrap_or_default() } else { Vec::new() };
    if settled.is_empty() { (Method::Search, settled) } else { (Method::IndependentPrime(settled.clone()), settled) }
}
