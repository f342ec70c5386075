//! The complete set of primes, and which of them are essential.

pub(crate) mod essential;
mod expansion;
mod iterated_consensus;
mod quine_mccluskey;

use crate::logic::cube::Cube;
use crate::run::{Run, Stop};
use crate::step::Step;

/// A way to find the primes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum PrimeMethod {
    /// Boole's expansion, which is the quickest.
    #[default]
    Expansion,
    /// The paper's iterated consensus.
    IteratedConsensus,
    /// Quine and McCluskey's tables, which list every point.
    QuineMcCluskey,
}

/// The primes of a sum of products, sorted.
pub(crate) fn primes_of(cubes: Vec<Cube>, run: &mut Run) -> Result<Vec<Cube>, Stop> {
    let mut primes = match run.prime_method {
        PrimeMethod::Expansion => expansion::primes(cubes, run)?,
        PrimeMethod::IteratedConsensus => iterated_consensus::primes(cubes, run)?,
        PrimeMethod::QuineMcCluskey => quine_mccluskey::primes(cubes, run)?,
    };
    primes.sort_unstable();
    run.emit(Step::Primes(&primes));
    Ok(primes)
}
