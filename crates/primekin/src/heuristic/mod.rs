//! Good covers and true bounds with no chart, for when the primes or the chart are out of reach.

mod allowed;
mod espresso;
mod expand;
mod independent;
mod points;
mod pricing;
mod reduce;
mod weighting;
mod wiring;

use std::sync::Arc;

use crate::logic::{Cost, Output};
use crate::run::{Run, Stop, Term};
pub(crate) use espresso::Espresso;
pub(crate) use independent::Independent;
use points::Points;
use weighting::Weighting;
pub(crate) use wiring::{terms_of, trimmed, wired};

/// A search for better covers.
pub(crate) trait Improver: Send {
    /// Searches until it gives up. It can go on after a stop.
    fn improve(&mut self, run: &mut Run) -> Result<(), Stop>;

    fn has_given_up(&self, run: &Run) -> bool;

    /// Goes on from `terms`, if they are better than its own.
    fn adopt(&mut self, terms: &[Term]);

    /// The best so far. An output may have terms that it could spare.
    fn cover(&self) -> Vec<Term>;
}

/// `count` searches that differ by their seeds: over the points if those can be listed, and otherwise Espresso's.
pub(crate) fn improvers<'a>(
    outputs: &'a [Output],
    cost: &'a Cost,
    count: usize,
    run: &mut Run,
) -> Vec<Box<dyn Improver + 'a>> {
    fn weighting<'a, const WORDS: usize>(
        outputs: &[Output],
        cost: &'a Cost,
        count: u64,
        run: &mut Run,
    ) -> Option<Vec<Box<dyn Improver + 'a>>> {
        let points = Arc::new(run.within(run.tuning.listing_work, |run| Points::<WORDS>::of(outputs, run)).ok()?);
        Some((0..count).map(|seed| Box::new(Weighting::new(points.clone(), cost, seed)) as _).collect())
    }
    let over_points = match (outputs.first().map_or(0, Output::width) + outputs.len()).div_ceil(64) {
        // This cost need not fall as a product grows, which that search relies on.
        _ if matches!(cost, Cost::Custom(_)) || outputs.is_empty() => None,
        1 => weighting::<1>(outputs, cost, count as u64, run),
        2 => weighting::<2>(outputs, cost, count as u64, run),
        3..=9 => weighting::<9>(outputs, cost, count as u64, run),
        _ => None,
    };
    over_points.unwrap_or_else(|| (0..count as u64).map(|seed| Box::new(Espresso::new(outputs, seed)) as _).collect())
}

/// The best that a short run finds.
pub(crate) fn quick_cover(outputs: &[Output], run: &mut Run) -> Vec<Term> {
    let mut espresso = Espresso::new(outputs, 0);
    // Running out of work only leaves the cover less tidy.
    espresso.improve(run).ok();
    trimmed(outputs, &espresso.cover(), run)
}
