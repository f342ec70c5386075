//! A colour for each product. It depends on the function alone, so no change of cost or view moves it.

use primekin::{Cube, Partition};
use serde::{Deserialize, Serialize};
use tiny_sort::stable::sort;

use crate::figure::Ink;

/// The colours on paper. The playground's style sheet has as many, for light and for dark.
pub const INKS: [Ink; 12] = [
    Ink(0x1f6fe0),
    Ink(0xdd5a0b),
    Ink(0x0c9150),
    Ink(0xd12a86),
    Ink(0x7a45e0),
    Ink(0xa98500),
    Ink(0x0b93a8),
    Ink(0xcf2430),
    Ink(0x649410),
    Ink(0x8d5a34),
    Ink(0xab2fc2),
    Ink(0x4d6385),
];

/// Past this, colours repeat so often that choosing them gains nothing.
const COLOURED_PRIMES: usize = 400;

/// The chosen colours, sorted by prime.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Colours(Vec<(Cube, usize)>);

impl Colours {
    /// Primes that overlap get different colours where possible, and those that a minimum may use choose first.
    pub fn assign(partition: &Partition) -> Colours {
        let essential = partition.essential().iter().map(|each| &each.prime);
        let mut coloured: Vec<(Cube, usize)> = Vec::new();
        for prime in essential.chain(partition.blocks().iter().flatten()).chain(partition.primes()) {
            if coloured.len() == COLOURED_PRIMES {
                break;
            }
            if coloured.iter().all(|(other, _)| other != prime) {
                let clashes = |colour: &usize| {
                    let same = || coloured.iter().filter(|(_, other)| other == colour);
                    (same().filter(|(other, _)| other.meets(prime)).count(), same().count())
                };
                coloured.push((prime.clone(), (0..INKS.len()).min_by_key(clashes).unwrap_or(0)));
            }
        }
        sort(&mut coloured);
        Colours(coloured)
    }

    pub fn of(&self, cube: &Cube) -> usize {
        let scattered = |_| {
            cube.literals().fold(0, |hash, (variable, value)| (hash * 7 + 2 * variable + usize::from(value) + 1) % 1009)
                % INKS.len()
        };
        self.0.binary_search_by(|(prime, _)| prime.cmp(cube)).map_or_else(scattered, |at| self.0[at].1)
    }
}
