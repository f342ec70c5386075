//! From outputs to their minimum, by whichever chart suits them, with an answer at any time.

use std::sync::Arc;

use crate::chart::{Chart, Witnesses, complete, dense};
use crate::cover::{Goal, Progress};
use crate::heuristic::{Improver, Independent, improvers, quick_cover, trimmed, wired};
use crate::logic::{Cost, Output, Price};
use crate::run::{Evidence, Minimum, Run, SharedMinimum, Stage, Step, Stop, Term, Verdict};
use crate::verify::Mismatch;

struct Search<'a> {
    outputs: &'a [Output],
    cost: &'a Cost,
    best: Option<(Price, Vec<Term>)>,
    lower: Price,
    evidence: Option<Arc<Evidence>>,
    /// The most that the bound without a chart has been given.
    bounding_work: u64,
    report: fn(&SharedMinimum, &mut Run),
}

/// The outputs have one width, and `among` searches divide the overtime. `report` hears of each better cover or
/// bound, if the run is observed.
pub(crate) fn minimise(
    outputs: &[Output],
    cost: &Cost,
    among: usize,
    run: &mut Run,
    report: fn(&SharedMinimum, &mut Run),
) -> Result<SharedMinimum, Mismatch> {
    let evidence = run.keeps_evidence.then(Arc::default);
    let mut search = Search { outputs, cost, best: None, lower: Price::default(), evidence, bounding_work: 0, report };
    let mut lanes = Vec::new();
    let outcome = search.take_turns(&mut lanes, run);
    if outcome.is_err() {
        search.take_covers(&lanes, run);
        let overtime = run.tuning.overtime_work / among as u64;
        if search.lower == Price::default() {
            search.bounding_work = 0;
            search.bound_apart(overtime / 4, &mut run.overtime(overtime));
        }
        if lanes.is_empty() && search.best.is_none() {
            search.offer(quick_cover(outputs, &mut run.overtime(overtime)), false);
        }
    }
    run.emit(Step::Stage(Stage::Check));
    search.answer(outcome.err())
}

pub(crate) fn minimise_alone(output: &Output, cost: &Cost, among: usize, run: &mut Run) -> Result<Minimum, Mismatch> {
    let report = |found: &SharedMinimum, run: &mut Run| {
        run.emit(Step::Bounds { cover: &found.products(), lower_bound: found.lower_bound() });
    };
    Ok(minimise(std::slice::from_ref(output), cost, among, run, report)?.of_only_output())
}

impl<'a> Search<'a> {
    /// A chart cannot be taken up where it was left, but the turns grow so fast that little is done twice. Once it is
    /// known to be out of reach, the first of `lanes` takes its place.
    fn take_turns(&mut self, lanes: &mut Vec<Box<dyn Improver + 'a>>, run: &mut Run) -> Result<(), Stop> {
        let is_sparse =
            self.outputs.iter().any(|output| output.zeros.is_some() && output.width() > run.tuning.dense_variables);
        let (mut turn, mut failure) =
            (if is_sparse { run.tuning.first_sparse_turn } else { run.tuning.first_turn }, None);
        loop {
            let (first, others) =
                lanes.split_first_mut().map_or((None, &mut [][..]), |(first, others)| (Some(first), others));
            let is_alone = others.first().is_some_and(|lane| lane.has_given_up(run));
            if let Some(stop) = failure.filter(|_| is_alone) {
                return Err(stop);
            }
            let mut finished = None;
            let improve = |lane: &mut Box<dyn Improver + 'a>, run: &mut Run| _ = lane.improve(run);
            let outcome = run.beside(others, turn, improve, |run| {
                match first.filter(|_| failure.is_some()) {
                    Some(lane) => run.within(turn, |run| improve(lane, run)),
                    None => match run.within(if is_alone { u64::MAX } else { turn }, |run| self.chart(run)) {
                        Ok(chart) => finished = Some(chart),
                        Err(stop) => failure = Some(stop).filter(|&stop| stop != Stop::Work),
                    },
                }
                Ok(finished.is_some())
            });
            if let Some(chart) = finished {
                return chart.map_or(Ok(()), |chart| self.cover(&chart, run));
            }
            outcome.and_then(|_| run.spend(0))?;
            if lanes.is_empty() {
                *lanes = improvers(self.outputs, self.cost, 1 + run.lanes(), run);
                // A first cover comes before a second try at the chart, which could not get much further.
                run.within(turn, |run| lanes[1].improve(run)).ok();
            }
            turn = if failure.is_some() { run.tuning.first_turn } else { turn.saturating_mul(4) };
            let share = if self.lower == Price::default() && self.bounding_work > 0 { 1 } else { 16 };
            let is_news = self.take_covers(&lanes[..2], run) | self.bound_apart(turn / share, run);
            if is_news {
                self.tell(run);
            }
            match &self.best {
                Some((price, _)) if *price == self.lower => return Ok(()),
                Some((_, terms)) => lanes.iter_mut().for_each(|lane| lane.adopt(terms)),
                None => {}
            }
        }
    }

    /// Says whether one of the lanes has a better cover.
    fn take_covers(&mut self, lanes: &[Box<dyn Improver + 'a>], run: &Run) -> bool {
        let covers = lanes.iter().map(|lane| lane.cover()).map(|terms| (self.price(&terms), terms));
        let best = covers.min_by_key(|&(price, _)| price).filter(|&(price, _)| self.is_beaten_by(price, false));
        best.is_some_and(|(_, terms)| self.offer(trimmed(self.outputs, &terms, run), false))
    }

    /// Seeks a bound that needs no chart, unless as much `work` or enough has gone into one. Says whether it is better.
    fn bound_apart(&mut self, work: u64, run: &mut Run) -> bool {
        if work <= self.bounding_work {
            return false;
        }
        let found = Independent::find(self.outputs, self.cost, work, run);
        self.bounding_work = if found.is_cut_short { work } else { u64::MAX };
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

    /// A chart whose every cover is a cover of the function, or `None` if the minimum turned up on the way.
    fn chart(&mut self, run: &mut Run) -> Result<Option<Chart>, Stop> {
        let (outputs, cost, width) = (self.outputs, self.cost, self.outputs.first().map_or(0, Output::width));
        run.emit(Step::Stage(Stage::Primes));
        let whole = match cost {
            // Witnesses leave out products that are smaller than they need be, and this cost may favour those.
            Cost::Custom(_) => Some(complete::chart(width, outputs, cost, Goal::One, run)),
            _ if dense::is_worthwhile(width, outputs, &run.tuning) => {
                Some(dense::chart(width, outputs, cost, run)).filter(|chart| !matches!(chart, Err(Stop::Memory)))
            }
            _ => None,
        };
        whole.map_or_else(|| self.by_witnesses(width, run), |chart| chart.map(Some))
    }

    fn by_witnesses(&mut self, width: usize, run: &mut Run) -> Result<Option<Chart>, Stop> {
        let started = run.work();
        let mut witnesses = Witnesses::new(width, self.outputs, run)?;
        run.emit(Step::Stage(Stage::Chart));
        let (mut chart, mut trial) = (None::<Chart>, None::<(Progress, Option<Stop>)>);
        let (mut charting, mut next_trial, mut next_patch) = (0, 0, run.tuning.first_patch);
        loop {
            // If a minimum of the chart so far happens to cover the function, that is the answer.
            let chosen = trial.as_ref().filter(|(_, stop)| stop.is_none()).map(|(found, _)| &found.cover[..]);
            let before = run.work();
            let extended = witnesses.extend(chart.as_ref(), chosen, self.cost, run);
            let work = run.work() - started;
            charting += run.work() - before;
            if let Some(chart) = chart.as_ref().filter(|_| extended.is_err() || work > next_patch) {
                let (found, _) = trial.clone().unwrap_or_else(|| run.within(0, |run| chart.cover(run, |_, _| {})));
                self.take(chart, &found, Some(&witnesses), run);
                next_patch = 2 * work;
            }
            let latest = match (extended?, chart, trial) {
                (Some(latest), ..) => latest,
                (None, Some(chart), Some((found, None))) => {
                    self.take(&chart, &found, None, run);
                    return Ok(None);
                }
                (None, chart, _) => return Ok(chart),
            };
            // A trial may cost as much as the charts have. After one fails, the next waits until that has doubled.
            trial = (charting >= next_trial).then(|| run.within(charting, |run| latest.cover(run, |_, _| {})));
            next_trial = match trial {
                Some((_, Some(_))) => 2 * charting,
                _ => next_trial,
            };
            chart = Some(latest);
        }
    }

    fn cover(&mut self, chart: &Chart, run: &mut Run) -> Result<(), Stop> {
        run.emit(Step::Stage(Stage::Covers));
        // A custom cost is minimised over primes, and a cover from the heuristic may undercut that with other products.
        self.best.take_if(|_| matches!(self.cost, Cost::Custom(_)));
        let (found, stop) = chart.cover(run, |progress, run| self.take(chart, &progress, None, run));
        self.take(chart, &found, None, run);
        stop.map_or(Ok(()), Err)
    }

    /// Takes in what was `found` in a chart. If that chart is unfinished, `patches` fill the gaps.
    fn take(&mut self, chart: &Chart, found: &Progress, patches: Option<&Witnesses>, run: &mut Run) {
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

    fn tell(&self, run: &mut Run) {
        if run.is_observed()
            && let Ok(answer) = self.answer(Some(Stop::Interrupted))
        {
            (self.report)(&answer, run);
        }
    }

    fn is_beaten_by(&self, price: Price, wins_tie: bool) -> bool {
        self.best.as_ref().is_none_or(|&(best, _)| price < best || (wins_tie && price == best))
    }

    fn offer(&mut self, terms: Vec<Term>, wins_tie: bool) -> bool {
        let price = self.price(&terms);
        let is_better = self.is_beaten_by(price, wins_tie);
        if is_better {
            self.best = Some((price, terms));
        }
        is_better
    }

    fn answer(&self, stop: Option<Stop>) -> Result<SharedMinimum, Mismatch> {
        let (price, terms) = self.best.clone().unwrap_or_default();
        let verdict = Verdict { evidence: self.evidence.clone(), ..Verdict::of(price, self.lower, self.cost, stop)? };
        SharedMinimum { terms, verdict }.checked(self.outputs)
    }
}
