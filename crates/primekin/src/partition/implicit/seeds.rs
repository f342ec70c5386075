//! The products from which ALL grows, and what logic alone says of them.
//!
//! A closure holds every prime of its sum. So a prime is free exactly when the essential primes and the don't-cares
//! hold all its points, and it is in the span of another exactly when that holds all the points that they leave.

use crate::logic::{Cube, CubeIndex, Word};
use crate::partition::Partition;
use crate::primes::primes_of;
use crate::run::{Run, Stop};
use crate::sums::uncovered_cube;

pub(super) struct Seed {
    pub cube: Cube,
    pub is_free: bool,
    /// Whether its span has another prime, and lies in no larger span.
    pub is_maximal: bool,
}

/// The primes in order, and then the given products.
pub(super) fn seeds(partition: &Partition, run: &mut Run) -> Result<Vec<Seed>, Stop> {
    let (primes, output) = (partition.primes(), &partition.output);
    let settled: Vec<&Cube> = partition.essential().iter().map(|each| &each.prime).chain(output.dont_cares()).collect();
    let index = CubeIndex::of(output.width(), settled.iter().copied());
    let mut remainders = Vec::with_capacity(primes.len());
    for prime in primes {
        run.spend(index.query_work())?;
        remainders.push(remainder(prime, index.meeting(prime).map(|at| settled[at]).collect(), run)?);
    }

    let index = CubeIndex::of(output.width(), primes);
    let (mut spans_another, mut is_exceeded) = (vec![false; primes.len()], vec![false; primes.len()]);
    for (at, remainder) in remainders.iter().enumerate() {
        let Some(remainder) = remainder else { continue };
        run.spend(index.query_work())?;
        for spanning in index.containing(remainder).filter(|&other| other != at) {
            run.spend(8)?;
            spans_another[spanning] = true;
            is_exceeded[at] |= remainders[spanning].as_ref().is_some_and(|theirs| !primes[at].contains(theirs));
        }
    }
    let prime = |at: usize| Seed {
        cube: primes[at].clone(),
        is_free: remainders[at].is_none(),
        is_maximal: spans_another[at] && !is_exceeded[at],
    };
    let given = primes_of(output.dont_cares().to_vec(), run)?;
    let given = given.into_iter().map(|cube| Seed { cube, is_free: true, is_maximal: false });
    Ok((0..primes.len()).map(prime).chain(given).collect())
}

/// The smallest cube that holds the points of `prime` outside `settled`, if there are any.
fn remainder(prime: &Cube, settled: Vec<&Cube>, run: &mut Run) -> Result<Option<Cube>, Stop> {
    let Some(mut remainder) = uncovered_cube(prime.clone(), settled.clone(), run)? else { return Ok(None) };
    for variable in (0..prime.width()).filter(|&variable| prime.literal(variable).is_none()) {
        if let Some(value) = remainder.literal(variable)
            && let Some(more) = uncovered_cube(prime.with(variable, Some(!value)), settled.clone(), run)?
        {
            remainder.widen(&more);
        }
    }
    Ok(Some(remainder))
}

/// The positions of the seeds from which `prime` and its ancestors can come.
///
/// Only a reversal takes a literal away. So a seed is of no use if it has a literal that `prime` lacks and that no
/// useful seed reverses.
pub(super) fn sources(prime: &Cube, seeds: &[Seed], run: &mut Run) -> Result<Vec<usize>, Stop> {
    let mut kept: Vec<usize> = (0..seeds.len()).collect();
    loop {
        let before = kept.len();
        run.spend(8 * before * prime.word_count())?;
        for at in 0..prime.word_count() {
            let (own, mut used) = (prime.word(at), Word::default());
            for word in kept.iter().map(|&seed| seeds[seed].cube.word(at)) {
                used = Word { plain: used.plain | word.plain, negated: used.negated | word.negated };
            }
            let lasting = (used.plain & !used.negated & !own.plain) | (used.negated & !used.plain & !own.negated);
            kept.retain(|&seed| seeds[seed].cube.word(at).variables() & lasting == 0);
        }
        if kept.len() == before {
            kept.shrink_to_fit();
            return Ok(kept);
        }
    }
}
