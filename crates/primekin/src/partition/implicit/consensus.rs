//! The loose consensus closure of a whole set of products. No pair is ever listed.

use super::diagram::{Diagram, Key, OPEN, Operation, Set};
use crate::run::Stop;

impl Diagram<'_, '_> {
    /// The products of one of `a` and one of `b` that have no reversal.
    fn join(&mut self, a: Set, b: Set) -> Result<Set, Stop> {
        let (a, b) = (a.min(b), a.max(b));
        if a <= Set::UNIT {
            return Ok(if a == Set::UNIT { b } else { a });
        }
        self.cached(Key::pair(Operation::Join, a, b), |this| {
            let (level, [a, b]) = this.split([a, b]);
            let branches = this.paired(a, b, Self::join)?;
            this.node(level, branches)
        })
    }

    /// The consensus of each of `a` with each of `b`.
    fn consensus(&mut self, a: Set, b: Set) -> Result<Set, Stop> {
        let (a, b) = (a.min(b), a.max(b));
        if a <= Set::UNIT {
            return Ok(Set::EMPTY);
        }
        self.cached(Key::pair(Operation::Consensus, a, b), |this| {
            let (level, [a, b]) = this.split([a, b]);
            let mut branches = this.paired(a, b, Self::consensus)?;
            branches[OPEN] = this.with_reversals(branches[OPEN], a, b)?;
            this.node(level, branches)
        })
    }

    /// The branches of `pair` over the pairs that have no reversal at this level.
    #[inline]
    fn paired(
        &mut self,
        a: [Set; 3],
        b: [Set; 3],
        pair: impl Fn(&mut Self, Set, Set) -> Result<Set, Stop>,
    ) -> Result<[Set; 3], Stop> {
        let mut branches = [Set::EMPTY, Set::EMPTY, pair(self, a[OPEN], b[OPEN])?];
        for value in 0..OPEN {
            branches[value] = pair(self, a[OPEN], b[value])?;
            if a[value] != Set::EMPTY {
                let either = self.union(b[value], b[OPEN])?;
                let more = pair(self, a[value], either)?;
                self.add(&mut branches[value], more)?;
            }
        }
        Ok(branches)
    }

    /// Adds to `open` the consensus of the pairs whose reversal is at this level.
    fn with_reversals(&mut self, mut open: Set, a: [Set; 3], b: [Set; 3]) -> Result<Set, Stop> {
        for value in 0..OPEN {
            let joined = self.join(a[value], b[1 - value])?;
            self.add(&mut open, joined)?;
        }
        Ok(open)
    }

    /// Closes `set` under consensus with `partners`. The lower levels are closed first, which keeps the sets on the
    /// way small (saturation: Ciardo, Lüttgen and Siminiceanu, 2001).
    fn saturated(&mut self, set: Set, partners: Set) -> Result<Set, Stop> {
        if set.min(partners) <= Set::UNIT {
            return Ok(set);
        }
        self.cached(Key::pair(Operation::Saturation, set, partners), |this| {
            let (level, [mut own, other]) = this.split([set, partners]);
            loop {
                own[OPEN] = this.saturated(own[OPEN], other[OPEN])?;
                for value in 0..OPEN {
                    let gained = this.consensus(own[OPEN], other[value])?;
                    let (grown, either) = (this.union(own[value], gained)?, this.union(other[value], other[OPEN])?);
                    own[value] = this.saturated(grown, either)?;
                }
                let open = this.with_reversals(own[OPEN], own, other)?;
                if std::mem::replace(&mut own[OPEN], open) == open {
                    return this.node(level, own);
                }
            }
        })
    }

    /// Consensus(`closed` ∪ `seeds`), where `closed` is closed already.
    pub fn closure(&mut self, closed: Set, seeds: Set) -> Result<Set, Stop> {
        let mut set = self.union(closed, seeds)?;
        if set == closed {
            return Ok(set);
        }
        loop {
            let grown = self.saturated(set, set)?;
            if grown == set {
                return Ok(set);
            }
            set = grown;
        }
    }
}
