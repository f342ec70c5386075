//! Better covers of a list of ones, by row weighting with the columns made on demand.
//!
//! As in the local search on a chart, the chosen products always cost less than the best cover. Each step adds the
//! best product through some unheld one, drops those that are least missed, and makes each unheld one weigh more.

use std::sync::Arc;

use super::Improver;
use super::points::{Bits, Packed, Points};
use super::pricing::Pricing;
use crate::logic::{Cost, Cube, Price};
use crate::run::{Random, Run, Stop, Term};

/// A dropped product may not come back until this many more have been dropped.
const TENURE: usize = 3;

#[derive(Clone, Copy)]
struct One {
    times_held: u32,
    /// The exclusive or of the slots that hold it, which names the slot when there is one.
    held_by: u32,
    weight: u32,
    /// Its place among the unheld ones.
    place: u32,
}

struct Chosen<const WORDS: usize> {
    product: Packed<WORDS>,
    ones: Vec<u32>,
    price: Price,
    step: u64,
}

pub(super) struct Weighting<'a, const WORDS: usize> {
    points: Arc<Points<WORDS>>,
    cost: &'a Cost,
    pricing: Pricing<WORDS>,
    ones: Vec<One>,
    unheld: Vec<u32>,
    total_weight: u64,
    /// A product keeps its slot while it is chosen. A slot's loss is the weight of the ones that it alone holds.
    slots: Vec<Option<Chosen<WORDS>>>,
    losses: Vec<u64>,
    price: Price,
    dropped: Vec<Packed<WORDS>>,
    best: Option<(Price, Vec<Packed<WORDS>>)>,
    random: Random,
    /// Steps and work: in all, and when the cover last improved or was shaken.
    step: u64,
    shaken: u64,
    work: u64,
    work_at_gain: u64,
}

impl<'a, const WORDS: usize> Weighting<'a, WORDS> {
    pub fn new(points: Arc<Points<WORDS>>, cost: &'a Cost, seed: u64) -> Self {
        let universe = Cube::universe(points.width);
        let added = |variable| cost.of([&universe.with(variable, Some(true))]) - cost.of([&universe]);
        let costs = (0..64 * WORDS).map(|variable| if variable < points.width { added(variable) as f32 } else { 0.0 });
        let unheld: Vec<u32> = (0..points.ones.len() as u32).collect();
        let ones = unheld.iter().map(|&place| One { times_held: 0, held_by: 0, weight: 1, place }).collect();
        let (slots, losses, price, dropped, best, [step, shaken, work, work_at_gain]) = Default::default();
        let (pricing, random, total_weight) = (Pricing::new(costs.collect()), Random::new(seed), unheld.len() as u64);
        Weighting {
            points,
            cost,
            pricing,
            ones,
            unheld,
            total_weight,
            slots,
            losses,
            price,
            dropped,
            best,
            random,
            step,
            shaken,
            work,
            work_at_gain,
        }
    }

    fn step(&mut self, run: &mut Run) -> Result<(), Stop> {
        let added = if self.unheld.is_empty() { None } else { Some(self.add_best(run)?) };
        self.step += 1;
        run.statistics.moves += 1;
        loop {
            if self.unheld.is_empty() && self.best.as_ref().is_none_or(|(best, _)| self.price < *best) {
                self.best = Some((self.price, self.slots.iter().flatten().map(|chosen| chosen.product).collect()));
                (self.shaken, self.work_at_gain) = (self.step, self.work);
            }
            let is_dear = self.best.as_ref().is_some_and(|(best, _)| self.price.leading() >= best.leading());
            match self.least_missed(added) {
                Some(slot) if is_dear || self.losses[slot] == 0 => self.remove(slot),
                _ => break,
            }
        }
        if let Some((_, best)) = &self.best {
            // A small cover soon has weights that fit its own few gaps, so it is shaken far sooner than a large one.
            if self.step - self.shaken > 10 * (best.len() as u64).pow(2) {
                self.shake();
            }
            self.unheld.iter().for_each(|&one| self.ones[one as usize].weight += 1);
            self.total_weight += self.unheld.len() as u64;
        }
        run.spend(200 + 8 * self.slots.len() + self.ones.len() / 12)
    }

    fn add_best(&mut self, run: &mut Run) -> Result<usize, Stop> {
        let points = &*self.points;
        let seed = points.ones[self.unheld[self.random.below(self.unheld.len())] as usize].values;
        let discount = run.tuning.held_discount;
        let narrowings = (points.zeros.len() / run.tuning.window_zeros).max(1).ilog2() as usize;
        let window = (0..narrowings).map(|_| self.random.below(points.width)).fold(Bits::NONE, Bits::with);
        let one =
            |at: usize| Some((points.ones[at].against(seed), self.ones[at])).filter(|(bits, _)| !bits.meets(window));
        let unheld = self
            .unheld
            .iter()
            .filter_map(|&at| one(at as usize))
            .map(|(bits, one)| (bits, one.weight.saturating_mul(discount)));
        // To hold a one twice frees the other product. Where the ones far outnumber the zeros, size stands in for that.
        let counted =
            if self.best.is_some() && points.ones.len() <= 4 * points.zeros.len() { points.ones.len() } else { 0 };
        let held =
            (0..counted).filter_map(one).filter(|(_, one)| one.times_held == 1).map(|(bits, one)| (bits, one.weight));
        run.spend(3 * WORDS * (points.zeros.len() + self.unheld.len() + counted))?;
        self.pricing.aim(window, points.zeros.iter().map(|zero| zero.against(seed)), unheld.chain(held));
        let bonus = run.tuning.size_bonus * (self.total_weight * u64::from(discount)) as f32;
        let barred =
            self.dropped.iter().filter(|product| product.against(seed) == Bits::NONE).map(|product| product.named);
        let named = self.pricing.search(barred.collect(), bonus, self.best.is_none(), run)?;
        let slot = self.add(Packed { named, values: seed.merged(named, |a, b| a & b) });
        // A stop is seen at the next step, since this one must not be left half done.
        run.spend(self.slots[slot].as_ref().map_or(0, |chosen| 16 * chosen.ones.len())).ok();
        Ok(slot)
    }

    /// The slot that loses least for its cost, and of those the oldest.
    fn least_missed(&self, spared: Option<usize>) -> Option<usize> {
        let chosen = self.slots.iter().zip(&self.losses).enumerate().filter(|&(slot, _)| Some(slot) != spared);
        let merits = chosen.filter_map(|(slot, (chosen, &loss))| {
            chosen
                .as_ref()
                .map(|chosen| ((loss as f32 / chosen.price.leading().max(1) as f32).to_bits(), chosen.step, slot))
        });
        merits.min().map(|(.., slot)| slot)
    }

    /// Forgets the weights, and drops a few products at random.
    fn shake(&mut self) {
        self.losses.fill(0);
        for one in &mut self.ones {
            one.weight = 1;
            if one.times_held == 1 {
                self.losses[one.held_by as usize] += 1;
            }
        }
        (self.shaken, self.total_weight) = (self.step, self.ones.len() as u64);
        for _ in 0..4.min(self.slots.len()) {
            let slot = self.random.below(self.slots.len());
            self.remove(slot);
        }
    }

    fn add(&mut self, product: Packed<WORDS>) -> usize {
        let slot = self.slots.iter().position(Option::is_none).unwrap_or(self.slots.len());
        self.slots.resize_with(self.slots.len().max(slot + 1), || None);
        self.losses.resize(self.slots.len(), 0);
        let (ones, price) = (self.points.held_by(product), self.cost.price(&self.points.term(product).product));
        for &at in &ones {
            let one = self.ones[at as usize];
            if one.times_held == 0 {
                self.unheld.swap_remove(one.place as usize);
                if let Some(&moved) = self.unheld.get(one.place as usize) {
                    self.ones[moved as usize].place = one.place;
                }
                self.losses[slot] += u64::from(one.weight);
            } else if one.times_held == 1 {
                self.losses[one.held_by as usize] -= u64::from(one.weight);
            }
            self.ones[at as usize] = One { times_held: one.times_held + 1, held_by: one.held_by ^ slot as u32, ..one };
        }
        (self.slots[slot], self.price) = (Some(Chosen { product, ones, price, step: self.step }), self.price + price);
        slot
    }

    fn remove(&mut self, slot: usize) {
        let Some(Chosen { product, ones, price, .. }) = self.slots[slot].take() else { return };
        for at in ones {
            let one = &mut self.ones[at as usize];
            (one.times_held, one.held_by) = (one.times_held - 1, one.held_by ^ slot as u32);
            if one.times_held == 0 {
                one.place = self.unheld.len() as u32;
                self.unheld.push(at);
            } else if one.times_held == 1 {
                self.losses[one.held_by as usize] += u64::from(one.weight);
            }
        }
        (self.losses[slot], self.price) = (0, self.price - price);
        self.dropped.insert(0, product);
        self.dropped.truncate(TENURE);
    }
}

impl<const WORDS: usize> Improver for Weighting<'_, WORDS> {
    fn improve(&mut self, run: &mut Run) -> Result<(), Stop> {
        while !self.has_given_up(run) {
            let before = run.work();
            let outcome = self.step(run);
            self.work += run.work() - before;
            outcome?;
        }
        Ok(())
    }

    fn has_given_up(&self, run: &Run) -> bool {
        let idle = self.work - self.work_at_gain;
        self.best
            .as_ref()
            .is_some_and(|(_, best)| best.len() <= 1 || idle > run.tuning.points_patience.max(4 * self.work_at_gain))
    }

    fn adopt(&mut self, terms: &[Term]) {
        let price = self.cost.total(terms.iter().map(|term| &term.product));
        // Until it has a cover of its own, it is better left to build one.
        if self.best.as_ref().is_some_and(|(best, _)| price.leading() < best.leading()) {
            (0..self.slots.len()).for_each(|slot| self.remove(slot));
            terms.iter().for_each(|term| _ = self.add(self.points.product(term)));
        }
    }

    /// Until there is one, each unheld one is a term of its own.
    fn cover(&self) -> Vec<Term> {
        let points = &*self.points;
        if let Some((_, best)) = &self.best {
            return best.iter().map(|&product| points.term(product)).collect();
        }
        let chosen = self.slots.iter().flatten().map(|chosen| points.term(chosen.product));
        chosen.chain(self.unheld.iter().map(|&at| points.alone(points.ones[at as usize]))).collect()
    }
}
