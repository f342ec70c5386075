//! The one place where a cover is checked and called proved.

use std::panic::AssertUnwindSafe;
use std::sync::Arc;

use tiny_sort::stable::sort_by;

use crate::logic::{Cost, Cube, Output, Price};
use crate::run::{Minimum, SharedMinimum, Stop, Term, Verdict};
use crate::verify::{Mismatch, verify};

impl Verdict {
    /// A cover is proved exactly when it meets the bound, however the search ended. One below the bound shows that
    /// the bound is false, so it is an error and never a proof.
    pub fn of(price: Price, lower: Price, cost: &Cost, stop: Option<Stop>) -> Result<Verdict, Mismatch> {
        if price < lower {
            return Err(Mismatch::BelowBound);
        }
        let stop = (price > lower).then(|| stop.unwrap_or(Stop::Interrupted));
        Ok(Verdict { cost: Arc::new(AssertUnwindSafe(cost.clone())), lower, stop, evidence: None })
    }
}

impl Minimum {
    pub(crate) fn price(&self) -> Price {
        self.verdict.cost.total(&self.cover)
    }

    /// As [`SharedMinimum::adopt`].
    pub(crate) fn adopt(&mut self, cover: &[Cube], output: &Output) -> Result<(), Mismatch> {
        let terms =
            |cover: &[Cube]| cover.iter().map(|cube| Term { product: cube.clone(), outputs: vec![0] }).collect();
        let mut best = SharedMinimum { terms: terms(&self.cover), verdict: self.verdict.clone() };
        if best.adopt(terms(cover), std::slice::from_ref(output))? {
            *self = best.of_only_output();
        }
        Ok(())
    }
}

impl SharedMinimum {
    pub(crate) fn checked(self, outputs: &[Output]) -> Result<SharedMinimum, Mismatch> {
        check(&self.terms, outputs).map(|()| self)
    }

    pub(crate) fn of_only_output(&self) -> Minimum {
        Minimum { cover: self.products(), verdict: self.verdict.clone(), choices: Vec::new() }
    }

    /// Takes `terms` in place of its own if they pass the check and cost less, and says whether it did.
    pub(crate) fn adopt(&mut self, mut terms: Vec<Term>, outputs: &[Output]) -> Result<bool, Mismatch> {
        let Verdict { cost, lower, stop, .. } = &self.verdict;
        let [own, price] = [&self.terms, &terms].map(|terms| cost.total(terms.iter().map(|term| &term.product)));
        // A custom cost is bounded only over sums of primes, and these terms may be no such sum.
        let is_comparable = !matches!(cost.0, Cost::Custom(_)) || price > *lower;
        let is_better = price < own && is_comparable && check(&terms, outputs).is_ok();
        if is_better {
            sort_by(&mut terms, |a, b| a.product.cmp(&b.product));
            *self = SharedMinimum { terms, verdict: Verdict::of(price, *lower, cost, *stop)? };
        }
        Ok(is_better)
    }
}

/// Each output's sum.
pub(crate) fn covers(terms: &[Term], outputs: usize) -> Result<Vec<Vec<Cube>>, Mismatch> {
    let mut covers = vec![Vec::new(); outputs];
    for term in terms {
        for &at in &term.outputs {
            covers.get_mut(at).ok_or(Mismatch::Outputs)?.push(term.product.clone());
        }
    }
    Ok(covers)
}

fn check(terms: &[Term], outputs: &[Output]) -> Result<(), Mismatch> {
    outputs.iter().zip(covers(terms, outputs.len())?).try_for_each(|(output, cover)| verify(output, &cover))
}
