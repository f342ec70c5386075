//! A good cover with no proof, for when the primes or the chart are out of reach.
//!
//! As in Espresso (Brayton, Hachtel, McMullen and Sangiovanni-Vincentelli, 1984), the terms shrink to
//! what they alone cover and then grow over one another. They are a cover at every moment.

mod allowed;
mod grow;
mod shrink;

use rustc_hash::FxHashMap;
use tiny_sort::stable::sort_by;

use super::Term;
use super::wiring::wired;
use crate::cover::random::Random;
use crate::logic::cube::Cube;
use crate::logic::function::Output;
use crate::run::{Run, Stop};
use allowed::Allowed;

/// A few tenths of a second, for an answer after the caller's budget has ended.
pub(super) const QUICK_WORK: u64 = 300_000_000;
/// It gives up after this many passes with no gain, or once they have cost more than both this and all before them.
const IDLE_PASSES: usize = 100;
const IDLE_WORK: u64 = 1_000_000_000;

pub(super) struct Heuristic<'a> {
    outputs: &'a [Output],
    allowed: Vec<Allowed<'a>>,
    /// A term that others have swallowed is left with no outputs until the next pass.
    terms: Vec<Term>,
    /// The terms as they last stood fully grown.
    grown: Option<Vec<Term>>,
    random: Random,
    idle_passes: usize,
    idle_work: u64,
    useful_work: u64,
}

/// The function's own cubes, grown once.
pub(super) fn grown_cover(outputs: &[Output]) -> Vec<Term> {
    let mut heuristic = Heuristic::new(outputs);
    // Running out of work only leaves the cover less tidy.
    heuristic.grow(&mut Run::new().with_work_limit(QUICK_WORK)).ok();
    heuristic.cover()
}

impl<'a> Heuristic<'a> {
    pub fn new(outputs: &'a [Output]) -> Heuristic<'a> {
        let mut users: FxHashMap<&Cube, Vec<usize>> = FxHashMap::default();
        for (at, output) in outputs.iter().enumerate() {
            for cube in output.ones() {
                let outputs = users.entry(cube).or_default();
                outputs.extend((outputs.last() != Some(&at)).then_some(at));
            }
        }
        let mut terms: Vec<Term> =
            users.into_iter().map(|(cube, outputs)| Term { product: cube.clone(), outputs }).collect();
        sort_by(&mut terms, |a, b| a.product.cmp(&b.product));
        let (allowed, random) = (outputs.iter().map(Allowed::new).collect(), Random::new(0));
        Heuristic { outputs, allowed, terms, grown: None, random, idle_passes: 0, idle_work: 0, useful_work: 0 }
    }

    /// Goes on from `terms`, if they are fewer than its own.
    pub fn adopt(&mut self, terms: &[Term]) {
        if terms.len() < self.terms.len() {
            (self.terms, self.grown) = (terms.to_vec(), Some(terms.to_vec()));
        }
    }

    pub fn has_given_up(&self) -> bool {
        self.idle_passes >= IDLE_PASSES || (self.idle_passes > 1 && self.idle_work > self.useful_work.max(IDLE_WORK))
    }

    /// Makes passes until it gives up. It can go on after a stop.
    pub fn improve(&mut self, run: &mut Run) -> Result<(), Stop> {
        while !self.has_given_up() {
            let (count, started) = (self.grown.as_ref().map(Vec::len), run.work());
            if count.is_some() {
                self.random.shuffle(&mut self.terms);
                shrink::shrink(self.outputs, &mut self.terms, run)?;
            }
            self.grow(run)?;
            self.idle_passes += 1;
            self.idle_work += run.work() - started;
            if count != Some(self.terms.len()) {
                self.useful_work += std::mem::take(&mut self.idle_work);
                self.idle_passes = 0;
            }
        }
        Ok(())
    }

    fn grow(&mut self, run: &mut Run) -> Result<(), Stop> {
        let outcome = grow::grow(&mut self.terms, &mut self.allowed, &mut self.random, run);
        self.terms.retain(|term| !term.outputs.is_empty());
        outcome.map(|()| self.grown = Some(self.terms.clone()))
    }

    pub fn cover(&self) -> Vec<Term> {
        let mut sums = vec![Vec::new(); self.outputs.len()];
        for term in self.grown.as_ref().unwrap_or(&self.terms) {
            term.outputs.iter().for_each(|&output| sums[output].push(&term.product));
        }
        wired(self.outputs, &sums)
    }
}
