//! The product through a given one that holds the most weight for its cost, found with no list of primes.
//!
//! A product must have a literal that shuts out the nearest zero that it still holds, so the search branches on
//! those, heaviest first. It strays from that order only so far: limited discrepancy (Harvey and Ginsberg, 1995).

use super::points::Bits;
use crate::run::{Run, Stop};

/// Ones and zeros are held as the variables by which a product through the seed would shut them out.
pub(super) struct Pricing<const WORDS: usize> {
    /// What each variable adds to a product's cost.
    costs: Vec<f32>,
    /// Each level of the search adds to these two lists what is still held there. The zeros are nearest first.
    zeros: Vec<Bits<WORDS>>,
    ones: Vec<(Bits<WORDS>, u32)>,
    /// Each level's choices: the weight that a variable keeps.
    choices: Vec<(u64, usize)>,
    /// Products to pass over, which have only just been dropped.
    barred: Vec<Bits<WORDS>>,
    best: Option<(f32, Bits<WORDS>)>,
    window: Bits<WORDS>,
    all_zeros: Vec<Bits<WORDS>>,
}

#[derive(Clone, Copy)]
struct Node<const WORDS: usize> {
    chosen: Bits<WORDS>,
    /// The variables that earlier branches have tried.
    tried: Bits<WORDS>,
    /// Where its zeros and its ones begin in the lists.
    zeros: usize,
    ones: usize,
    bonus: f32,
    cost: f32,
    discrepancy: usize,
}

impl<const WORDS: usize> Pricing<WORDS> {
    pub fn new(costs: Vec<f32>) -> Self {
        let (zeros, ones, choices, barred, all_zeros) = Default::default();
        Pricing { costs, zeros, ones, choices, barred, best: None, window: Bits::NONE, all_zeros }
    }

    /// Sets up a search among the products that have the variables of `window`.
    pub fn aim(
        &mut self,
        window: Bits<WORDS>,
        zeros: impl Iterator<Item = Bits<WORDS>>,
        ones: impl Iterator<Item = (Bits<WORDS>, u32)>,
    ) {
        self.window = window;
        self.all_zeros.clear();
        self.all_zeros.extend(zeros);
        let inside: Vec<Bits<WORDS>> = self.all_zeros.iter().copied().filter(|zero| !zero.meets(window)).collect();
        let mut places = vec![0; self.costs.len() + 2];
        inside.iter().for_each(|zero| places[zero.count() + 1] += 1);
        (1..places.len()).for_each(|at| places[at] += places[at - 1]);
        self.zeros.resize(inside.len(), Bits::NONE);
        for zero in inside {
            self.zeros[places[zero.count()]] = zero;
            places[zero.count()] += 1;
        }
        self.ones.clear();
        ones.for_each(|one| self.ones.push(one));
    }

    /// The variables of the best product, none of which it could spare. It passes over those of `barred` if it can.
    /// `bonus` is what the whole space is worth beside its ones, since a large product leaves others free to move.
    pub fn search(
        &mut self,
        barred: Vec<Bits<WORDS>>,
        bonus: f32,
        is_hasty: bool,
        run: &mut Run,
    ) -> Result<Bits<WORDS>, Stop> {
        let points = self.zeros.len() + self.ones.len();
        run.spend(500 + 6 * points * WORDS)?;
        let allowed = run.tuning.discrepancies.into_iter().find(|&(most, _)| points < most && !is_hasty);
        let discrepancy = allowed.map_or(1, |(_, discrepancy)| discrepancy);
        let (chosen, cost) = (self.window, self.window.variables().map(|variable| self.costs[variable]).sum());
        let root = Node { chosen, tried: Bits::NONE, zeros: 0, ones: 0, bonus, cost, discrepancy };
        self.choices.clear();
        (self.barred, self.best) = (barred, None);
        self.visit(root, 0.0, run)?;
        if self.best.is_none() {
            self.barred.clear();
            self.visit(Node { discrepancy: 0, ..root }, 0.0, run)?;
        }
        let (_, chosen) = self.best.expect("no zero is a one, so the first dive ends in a product");
        let spared = |chosen: Bits<WORDS>, variable| {
            let fewer = chosen.toggled(variable);
            let is_enough = |zeros: &[Bits<WORDS>]| zeros.iter().all(|zero| zero.meets(fewer));
            // The nearest zeros refuse soonest.
            if is_enough(&self.zeros) && is_enough(&self.all_zeros) { fewer } else { chosen }
        };
        Ok(chosen.variables().fold(chosen, spared))
    }

    fn visit(&mut self, mut node: Node<WORDS>, merit: f32, run: &mut Run) -> Result<(), Stop> {
        let (zeros, ones, first) = (self.zeros.len(), self.ones.len(), self.choices.len());
        let Some(nearest) = self.zeros.get(node.zeros) else {
            if !self.barred.iter().any(|barred| barred.merged(node.chosen, |a, b| a & !b) == Bits::NONE) {
                self.best = Some((merit, node.chosen));
            }
            return Ok(());
        };
        for variable in nearest.merged(node.tried, |a, b| a & !b).variables() {
            let kept =
                self.ones[node.ones..].iter().map(|&(one, weight)| u64::from(weight) * u64::from(!one.has(variable)));
            self.choices.push((kept.sum(), variable));
        }
        self.choices[first..].sort_unstable_by(|a, b| b.cmp(a));
        run.spend(60 + (self.choices.len() - first) * (12 + (ones - node.ones)))?;
        for (strayed, at) in (first..self.choices.len()).enumerate().take(node.discrepancy + 1) {
            let (kept, variable) = self.choices[at];
            let (bonus, cost) = (node.bonus / 2.0, node.cost + self.costs[variable]);
            // A further literal can only lower this, so it bounds the whole branch.
            let merit = (kept as f32 + bonus) / cost.max(1.0);
            if self.best.is_none_or(|(best, _)| merit > best) {
                run.spend(40 + WORDS * 2 * (zeros - node.zeros + ones - node.ones))?;
                keep(&mut self.zeros, node.zeros, |zero| !zero.has(variable));
                keep(&mut self.ones, node.ones, |(one, _)| !one.has(variable));
                let (chosen, discrepancy) = (node.chosen.toggled(variable), node.discrepancy - strayed);
                self.visit(Node { chosen, tried: node.tried, zeros, ones, bonus, cost, discrepancy }, merit, run)?;
                self.zeros.truncate(zeros);
                self.ones.truncate(ones);
            }
            node.tried = node.tried.toggled(variable);
        }
        self.choices.truncate(first);
        Ok(())
    }
}

/// Appends those of the items from `first` on that `is_kept` accepts, with no branch to guess wrong.
#[inline]
fn keep<T: Copy>(list: &mut Vec<T>, first: usize, is_kept: impl Fn(T) -> bool) {
    let end = list.len();
    list.extend_from_within(first..);
    let (copies, mut count) = (&mut list[end..], 0);
    for at in 0..copies.len() {
        copies[count] = copies[at];
        count += usize::from(is_kept(copies[count]));
    }
    list.truncate(end + count);
}
