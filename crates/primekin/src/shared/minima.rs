//! Every minimum of several outputs: each set of shared primes that reaches the least cost.

use std::sync::Arc;

use num_bigint::BigUint;

use super::chart::Chart;
use super::wiring::wired;
use super::{SharedMinimum, complete};
use crate::cover::enumerate::all_minima;
use crate::cover::family::Family;
use crate::cover::reduce::Goal;
use crate::logic::cost::Cost;
use crate::logic::function::Output;
use crate::minima::Count;
use crate::run::{Run, Stop};
use crate::verify::Mismatch;

/// All the minima of outputs that share products, under one cost. They need every shared prime,
/// so they are out of reach far sooner than one minimum is.
#[derive(Clone, Debug)]
pub struct SharedMinima {
    outputs: Vec<Output>,
    chart: Arc<Chart>,
    family: Family,
}

impl SharedMinima {
    /// Counts them, or fails when the budget ends.
    ///
    /// # Panics
    /// If the outputs differ in width.
    pub fn of(outputs: &[Output], cost: &Cost, run: &mut Run) -> Result<SharedMinima, Stop> {
        let width = outputs.first().map_or(0, Output::width);
        assert!(outputs.iter().all(|output| output.width() == width), "the outputs differ in width");
        let chart = complete::chart(width, outputs, cost, Goal::All, run)?;
        let (found, stop) = chart.cover(run, |_, _| {});
        stop.map_or(Ok(()), Err)?;
        let blocks = all_minima(&chart.core.clone().components(), &found.cover, &chart.prices, run)?;
        let family = Family::product(chart.forced.clone(), &chart.prices, vec![blocks]);
        Ok(SharedMinima { outputs: outputs.to_vec(), chart: chart.into(), family })
    }

    /// How many there are.
    pub fn count(&self) -> Count {
        Count(self.family.count().clone())
    }

    /// The minimum at a position, checked against the function. `None` past the last.
    pub fn get(&self, position: u64) -> Option<Result<SharedMinimum, Mismatch>> {
        let chosen = (BigUint::from(position) < *self.family.count()).then(|| self.family.cover(position.into()))?;
        let terms = wired(&self.outputs, &self.chart.sums(self.outputs.len(), &chosen));
        Some(SharedMinimum { terms, lower_bound: self.family.price.leading(), stop: None }.checked(&self.outputs))
    }

    /// Each minimum in turn, built only when it is asked for.
    pub fn iter(&self) -> impl Iterator<Item = Result<SharedMinimum, Mismatch>> + '_ {
        (0..).map_while(|position| self.get(position))
    }
}
