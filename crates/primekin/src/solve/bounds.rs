//! The best cover and the best lower bound that any search has found so far.

use std::sync::Arc;

use crate::chart::{Chart, Witnesses};
use crate::cover::Progress;
use crate::heuristic::{Improver, Independent, trimmed, wired};
use crate::logic::{Cost, Output, Price};
use crate::run::{Evidence, Run, SharedMinimum, Stop, Term, Verdict};
use crate::verify::Mismatch;

/// Hears of each better cover or bound, if the run is observed.
pub(crate) type Report = fn(&SharedMinimum, &mut Run);

pub(super) struct Bounds<'a> {
    pub outputs: &'a [Output],
    pub cost: &'a Cost,
    pub best: Option<(Price, Vec<Term>)>,
    lower: Price,
    evidence: Option<Arc<Evidence>>,
    report: Report,
}

impl<'a> Bounds<'a> {
    pub fn new(outputs: &'a [Output], cost: &'a Cost, report: Report, run: &Run) -> Bounds<'a> {
        Bounds {
            outputs,
            cost,
            best: None,
            lower: Price::default(),
            evidence: run.keeps_evidence.then(Arc::default),
            report,
        }
    }

    pub fn has_bound(&self) -> bool {
        self.lower > Price::default()
    }

    pub fn have_met(&self) -> bool {
        self.best.as_ref().is_some_and(|(price, _)| *price == self.lower)
    }

    /// Says whether one of the lanes has a better cover.
    pub fn take_covers(&mut self, lanes: &[Box<dyn Improver + 'a>], run: &Run) -> bool {
        let covers = lanes.iter().map(|lane| lane.cover()).map(|terms| (self.price(&terms), terms));
        let best = covers.min_by_key(|&(price, _)| price).filter(|&(price, _)| self.is_beaten_by(price, false));
        best.is_some_and(|(_, terms)| self.offer(trimmed(self.outputs, &terms, run), false))
    }

    /// Says whether these ones give a better bound.
    pub fn take_independent(&mut self, found: &Independent) -> bool {
        let is_better = found.bound(self.cost) > self.lower;
        if is_better {
            self.lower = found.bound(self.cost);
            self.evidence = self.evidence.as_ref().map(|_| found.evidence(self.cost).into());
        }
        is_better
    }

    fn price(&self, terms: &[Term]) -> Price {
        self.cost.total(terms.iter().map(|term| &term.product))
    }

    /// Takes in what was `found` in a chart. If that chart is unfinished, `patches` fill the gaps.
    pub fn take_chart(&mut self, chart: &Chart, found: &Progress, patches: Option<&Witnesses>, run: &mut Run) {
        let mut is_news = found.lower.leading() > self.lower.leading();
        // What is reported on the way has no evidence yet, and the same chart's last word replaces it.
        if run.keeps_evidence && found.lower.leading() >= self.lower.leading() {
            self.evidence = Some(chart.evidence(found, run).into());
        }
        // Every cover of the function covers each chart, finished or not, so each chart's bound is true.
        self.lower = self.lower.max(found.lower);
        let price: Price = found.cover.iter().map(|&name| chart.prices[name as usize]).sum();
        // The minimum of a finished chart wins a tie. So the answer is made of primes, and does not depend on which
        // covers an observer was told of on the way.
        let wins_tie = patches.is_none() && price == found.lower;
        if self.is_beaten_by(price, wins_tie) {
            let mut sums = chart.sums(self.outputs.len(), &found.cover);
            for (output, sum) in sums.iter_mut().enumerate() {
                sum.extend(patches.iter().flat_map(|witnesses| witnesses.regions(output)));
            }
            is_news |= self.offer(wired(self.outputs, &sums, run), wins_tie);
        }
        if is_news {
            self.tell(run);
        }
    }

    pub fn tell(&self, run: &mut Run) {
        if run.is_observed()
            && let Ok(answer) = self.answer(Some(Stop::Interrupted))
        {
            (self.report)(&answer, run);
        }
    }

    fn is_beaten_by(&self, price: Price, wins_tie: bool) -> bool {
        self.best.as_ref().is_none_or(|&(best, _)| price < best || (wins_tie && price == best))
    }

    pub fn offer(&mut self, terms: Vec<Term>, wins_tie: bool) -> bool {
        let price = self.price(&terms);
        let is_better = self.is_beaten_by(price, wins_tie);
        if is_better {
            self.best = Some((price, terms));
        }
        is_better
    }

    pub fn answer(&self, stop: Option<Stop>) -> Result<SharedMinimum, Mismatch> {
        let (price, terms) = self.best.clone().unwrap_or_default();
        let verdict = Verdict { evidence: self.evidence.clone(), ..Verdict::of(price, self.lower, self.cost, stop)? };
        SharedMinimum { terms, verdict }.checked(self.outputs)
    }
}
