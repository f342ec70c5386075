//! The parent graph of the products that come from some seeds, as it stands in one batch.
//!
//! An entry `(x, P, 0)` from a span changes who is whose ancestor only by making `(x, P, j)` useless, since `P` is an
//! ancestor of its whole span anyway. So rows with such a `P` as partner are followed apart from the rest, and its span
//! is made only if one of them would lead somewhere new.

use super::diagram::{Diagram, Set};
use super::parents::Rows;
use super::seeds::Seed;
use crate::run::Stop;

/// A prime whose span is maximal.
struct Maximal {
    prime: Set,
    /// Once it is known: the span with the free products if it is closed, and otherwise the empty set.
    entries: Option<Set>,
}

pub(super) struct Graph {
    seeds: Set,
    all: Set,
    free: Set,
    covered: Set,
    /// Those that are not yet covered, one by one and together.
    maximal: Vec<Maximal>,
    all_maximal: Set,
    /// The work that has gone on single generations.
    generation_work: u64,
}

impl Graph {
    pub fn new<'s>(seeds: impl Iterator<Item = &'s Seed> + Clone, diagram: &mut Diagram) -> Result<Graph, Stop> {
        let those = |test: fn(&Seed) -> bool| seeds.clone().filter(move |seed| test(seed)).map(|seed| &seed.cube);
        let (free, all_maximal) = (those(|seed| seed.is_free), those(|seed| seed.is_maximal));
        let maximal = all_maximal.clone().map(|cube| Ok(Maximal { prime: diagram.set_of([cube])?, entries: None }));
        let maximal = maximal.collect::<Result<_, Stop>>()?;
        let (seeds, free) = (diagram.set_of(those(|_| true))?, diagram.set_of(free)?);
        let free = diagram.closure(Set::EMPTY, free)?;
        let all = diagram.closure(free, seeds)?;
        let all_maximal = diagram.set_of(all_maximal)?;
        Ok(Graph { seeds, all, free, covered: free, maximal, all_maximal, generation_work: 0 })
    }

    /// Cascades some of the seeds, and says whether that changed anything.
    pub fn cascade(&mut self, primes: Set, diagram: &mut Diagram) -> Result<bool, Stop> {
        let before = self.covered;
        self.covered = diagram.closure(before, primes)?;
        self.all_maximal = diagram.difference(self.all_maximal, self.covered)?;
        for each in std::mem::take(&mut self.maximal) {
            if diagram.meets(each.prime, self.all_maximal)? {
                self.maximal.push(each);
            }
        }
        Ok(self.covered != before)
    }

    /// `set` with more of its ancestors, or `None` if it lacks no prime among them. The cheapest rows are tried first.
    pub fn grown(&mut self, set: Set, diagram: &mut Diagram) -> Result<Option<Set>, Stop> {
        let primes = diagram.difference(self.seeds, self.covered)?;
        if diagram.difference(primes, set)? == Set::EMPTY {
            return Ok(None);
        }
        let (parents, covered) = (diagram.difference(self.all, self.covered)?, self.covered);
        for partners in [self.seeds, self.all] {
            let partners = diagram.difference(partners, self.all_maximal)?;
            let grown = self.with_parents(set, Rows { parents, partners, covered }, diagram)?;
            if grown != set {
                return Ok(Some(grown));
            }
        }
        let mut grown = set;
        for at in 0..self.maximal.len() {
            let parents = diagram.difference(parents, grown)?;
            let more = self.parents_beside(at, set, parents, diagram)?;
            diagram.add(&mut grown, more)?;
        }
        Ok((grown != set).then_some(grown))
    }

    /// A few generations often settle a search. If they do not, all the ancestors at once cost much less than more.
    fn with_parents(&mut self, set: Set, rows: Rows, diagram: &mut Diagram) -> Result<Set, Stop> {
        if self.generation_work >= diagram.run.tuning.generation_work {
            return diagram.with_ancestors(set, rows);
        }
        let (before, new) = (diagram.run.work(), diagram.difference(rows.parents, set)?);
        let parents = diagram.parents(set, Rows { parents: new, ..rows })?;
        self.generation_work += diagram.run.work() - before;
        diagram.union(set, parents)
    }

    /// Those of `parents` that are parents of `children` by a row with the maximal prime at this position.
    fn parents_beside(&mut self, at: usize, children: Set, parents: Set, diagram: &mut Diagram) -> Result<Set, Stop> {
        let rows = Rows { parents, partners: self.maximal[at].prime, covered: self.covered };
        let but_for_entries = diagram.parents(children, rows)?;
        if but_for_entries == Set::EMPTY {
            return Ok(Set::EMPTY);
        }
        let entries = self.entries(at, diagram)?;
        let outside = diagram.difference(children, entries)?;
        let mut found = diagram.parents(outside, rows)?;
        // Where both parents of a useless row have entries, each is still a parent by its own.
        let lost = diagram.difference(but_for_entries, found)?;
        if diagram.meets(lost, self.all_maximal)? {
            diagram.run.spend(16 * self.maximal.len())?;
            for other in 0..self.maximal.len() {
                let prime = self.maximal[other].prime;
                if diagram.meets(prime, lost)? {
                    let entries = self.entries(other, diagram)?;
                    if diagram.meets(children, entries)? {
                        diagram.add(&mut found, prime)?;
                    }
                }
            }
        }
        Ok(found)
    }

    /// A set whose non-free products have entries from the span of the maximal prime at this position.
    fn entries(&mut self, at: usize, diagram: &mut Diagram) -> Result<Set, Stop> {
        let Maximal { prime, entries } = &mut self.maximal[at];
        if let Some(entries) = *entries {
            return Ok(entries);
        }
        let span = diagram.closure(self.free, *prime)?;
        let is_closed =
            diagram.parents(*prime, Rows { parents: span, partners: span, covered: Set::EMPTY })? != Set::EMPTY;
        Ok(*entries.insert(if is_closed { span } else { Set::EMPTY }))
    }
}
