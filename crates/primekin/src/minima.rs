//! Every minimum of an output: counted exactly, and listed only on demand.

use std::fmt;

use num_bigint::BigUint;

use crate::cover::enumerate::all_minima;
use crate::cover::family::Family;
use crate::logic::cost::Cost;
use crate::logic::cube::Cube;
use crate::logic::function::Output;
use crate::minimum::Minimum;
use crate::partition::Partition;
use crate::run::{Run, Stop};
use crate::verify::{Mismatch, verify};

/// A number of minima. Parts multiply it, so it can pass any machine integer.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Count(pub(crate) BigUint);

impl Count {
    /// The number, if it fits.
    pub fn to_u64(&self) -> Option<u64> {
        u64::try_from(&self.0).ok()
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl std::iter::Product for Count {
    fn product<I: Iterator<Item = Count>>(counts: I) -> Count {
        Count(counts.map(|count| count.0).product())
    }
}

/// All the sets of primes that reach the minimum under one cost.
#[derive(Clone, Debug)]
pub struct Minima {
    output: Output,
    primes: Vec<Cube>,
    minimum: Minimum,
    first: Vec<u32>,
    family: Family,
}

impl Partition {
    /// Every minimum, given what [`Partition::minimise`] found under the same cost.
    /// That one comes first. It fails if that one was not proved, or if the budget ends.
    pub fn all_minima(&self, minimum: &Minimum, cost: &Cost, run: &mut Run) -> Result<Minima, Stop> {
        minimum.stop().map_or(Ok(()), Err)?;
        let (prices, first) = (self.prices(cost), self.positions(minimum.cover()));
        let blocks = all_minima(&self.charts, &first, &prices, run)?;
        let essential = self.positions(self.essential().iter().map(|each| &each.prime));
        Ok(Minima {
            output: self.output.clone(),
            primes: self.primes().to_vec(),
            minimum: minimum.clone(),
            first,
            family: Family::product(essential, &prices, vec![blocks]),
        })
    }
}

impl Minima {
    /// How many there are.
    pub fn count(&self) -> Count {
        Count(self.family.count().clone())
    }

    /// The minimum at a position, checked against the function. `None` past the last.
    pub fn get(&self, position: u64) -> Option<Result<Vec<Cube>, Mismatch>> {
        if BigUint::from(position) >= *self.family.count() {
            return None;
        }
        // The first minimum swaps places with whichever the family would have put first.
        let positions = match self.family.cover(position.into()) {
            _ if position == 0 => self.first.clone(),
            cover if cover == self.first => self.family.cover(BigUint::ZERO),
            cover => cover,
        };
        let cover: Vec<Cube> = positions.iter().map(|&at| self.primes[at as usize].clone()).collect();
        Some(verify(&self.output, &cover).map(|()| cover))
    }

    /// As [`Minima::get`], in the form that an [`Answer`](crate::Answer) takes.
    pub fn minimum(&self, position: u64) -> Option<Result<Minimum, Mismatch>> {
        Some(self.get(position)?.map(|cover| self.minimum.with_cover(cover)))
    }

    /// Each minimum in turn, built only when it is asked for.
    pub fn iter(&self) -> impl Iterator<Item = Result<Vec<Cube>, Mismatch>> + '_ {
        (0..).map_while(|position| self.get(position))
    }
}
