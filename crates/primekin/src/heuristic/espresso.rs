//! Better covers of a function that is held as cubes.
//!
//! As in Espresso (Brayton, Hachtel, McMullen and Sangiovanni-Vincentelli, 1984), the terms are reduced to
//! what they alone cover and then expand over one another. They are a cover at every moment.

use super::allowed::Allowed;
use super::reduce::{self, Indexed};
use super::wiring::terms_of;
use super::{Improver, expand};
use crate::logic::Output;
use crate::run::{Random, Run, Stop, Term};

pub(crate) struct Espresso<'a> {
    outputs: &'a [Output],
    allowed: Vec<Allowed<'a>>,
    /// Made at the first reduction, which a short run may never reach.
    indexed: Vec<Indexed<'a>>,
    /// A term that others have covered is left with no outputs until the next pass.
    terms: Vec<Term>,
    /// The terms as they last stood fully expanded.
    expanded: Option<Vec<Term>>,
    random: Random,
    idle_passes: usize,
    idle_work: u64,
    useful_work: u64,
}

impl<'a> Espresso<'a> {
    pub fn new(outputs: &'a [Output], seed: u64) -> Espresso<'a> {
        let terms = terms_of(outputs.iter().map(Output::ones));
        let (allowed, random) = (outputs.iter().map(Allowed::new).collect(), Random::new(seed));
        let (indexed, expanded, idle_passes, idle_work, useful_work) = Default::default();
        Espresso { outputs, allowed, indexed, terms, expanded, random, idle_passes, idle_work, useful_work }
    }

    fn expand(&mut self, run: &mut Run) -> Result<(), Stop> {
        let outcome = expand::expand(&mut self.terms, &mut self.allowed, &mut self.random, run);
        self.terms.retain(|term| !term.outputs.is_empty());
        outcome.map(|()| self.expanded = Some(self.terms.clone()))
    }
}

impl Improver for Espresso<'_> {
    fn adopt(&mut self, terms: &[Term]) {
        if terms.len() < self.terms.len() {
            (self.terms, self.expanded) = (terms.to_vec(), Some(terms.to_vec()));
        }
    }

    fn has_given_up(&self, run: &Run) -> bool {
        self.idle_passes >= run.tuning.idle_passes
            || (self.idle_passes > 1 && self.idle_work > self.useful_work.max(run.tuning.idle_work))
    }

    fn improve(&mut self, run: &mut Run) -> Result<(), Stop> {
        while !self.has_given_up(run) {
            let (count, started) = (self.expanded.as_ref().map(Vec::len), run.work());
            if count.is_some() {
                self.random.shuffle(&mut self.terms);
                for output in &self.outputs[self.indexed.len()..] {
                    self.indexed.push(Indexed::new(output, run)?);
                }
                reduce::reduce(&self.indexed, &mut self.terms, run)?;
            }
            self.expand(run)?;
            self.idle_passes += 1;
            run.statistics.heuristic_passes += 1;
            self.idle_work += run.work() - started;
            if count != Some(self.terms.len()) {
                self.useful_work += std::mem::take(&mut self.idle_work);
                self.idle_passes = 0;
            }
        }
        Ok(())
    }

    fn cover(&self) -> Vec<Term> {
        self.expanded.as_ref().unwrap_or(&self.terms).clone()
    }
}
