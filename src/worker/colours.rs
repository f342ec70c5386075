//! A colour for each prime. It depends on the function alone, so no change of cost or view moves it.

use primekin::{Cube, Partition};

use super::partition::groups;
use crate::scene::COLOURS;

/// Past this, colours repeat so often that choosing them gains nothing.
const COLOURED_PRIMES: usize = 400;

/// Primes that overlap get different colours where possible, and those that a minimum may use choose first.
pub fn assign(partition: &Partition) -> Vec<(Cube, u8)> {
    let essential = partition.essential().iter().map(|each| &each.prime);
    let unnecessary = partition.unnecessary().iter().map(|each| &each.prime);
    let mut coloured: Vec<(Cube, u8)> = Vec::new();
    for prime in essential.chain(groups(partition).into_iter().flatten()).chain(unnecessary).take(COLOURED_PRIMES) {
        let mut clashes = [(0, 0); COLOURS];
        for (other, colour) in &coloured {
            let (overlaps, uses) = &mut clashes[usize::from(*colour)];
            *overlaps += usize::from(other.meets(prime));
            *uses += 1;
        }
        coloured.push((prime.clone(), (0..COLOURS).min_by_key(|&colour| clashes[colour]).unwrap_or(0) as u8));
    }
    coloured.sort();
    coloured
}
