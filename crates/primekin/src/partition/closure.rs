//! The free products, ALL and the first table, by loose iterated consensus (Feit, sections 2.2 to 3).
//!
//! The free products are closed first and lead the list, so one pass tries each pair once, and
//! each pair with a non-free consensus gives its triple on the spot.

use rustc_hash::{FxHashMap, FxHashSet};

use super::cascade::Waiting;
use crate::logic::{Cube, CubeIndex, Product};
use crate::run::{Run, Stage, Step, Stop};

/// Finding the pairs takes time in the square of this.
const PRODUCT_LIMIT: usize = 200_000;

pub(super) struct Closure {
    pub free: Vec<Cube>,
    /// Product 1 onwards: the non-free primes, then the other non-free products.
    pub non_free: Vec<Cube>,
    pub non_free_primes: usize,
    /// The rows, as they were found.
    pub waiting: Waiting,
}

struct List {
    cubes: Vec<Cube>,
    places: FxHashMap<Cube, u32>,
    /// Up to 32 variables, the products again, each in one word.
    packed: Vec<u64>,
    /// By the hash of such a word, where it was last found. It is sparse enough to be right nearly always.
    guesses: Vec<u32>,
    index: CubeIndex,
    /// How many products are free, once that is known.
    free: Option<usize>,
    pairs: usize,
}

impl List {
    fn product(&self, place: usize) -> Product {
        Product(self.free.map_or(0, |free| (place + 1).saturating_sub(free) as u32))
    }

    fn place(&mut self, cube: &Cube, parents: Option<[usize; 2]>, run: &mut Run) -> usize {
        self.places.get(cube).map(|&place| place as usize).unwrap_or_else(|| self.append(cube, parents, run))
    }

    fn append(&mut self, cube: &Cube, parents: Option<[usize; 2]>, run: &mut Run) -> usize {
        let place = self.cubes.len();
        run.emit(Step::Product {
            cube,
            product: self.product(place),
            parents: parents.map(|pair| pair.map(|at| &self.cubes[at])),
        });
        self.places.insert(cube.clone(), place as u32);
        if cube.width() <= 32 {
            self.packed.push(cube.word(0).plain << 32 | cube.word(0).negated);
        }
        self.index.push(cube);
        self.cubes.push(cube.clone());
        place
    }

    /// Writes down each partner and the place of its consensus with `later`, for as long as the guesses are right.
    /// It gives their number, and the slot of the guess that was wrong. On its own, this loop stays in registers.
    #[inline(never)]
    fn guess(&self, later: usize, found: &mut [[u32; 2]], partners: &[u32]) -> (usize, usize) {
        let Some(&latest) = self.packed.get(later) else { return (0, 0) };
        let last = self.guesses.len() - 1;
        for (done, (pair, &earlier)) in found.iter_mut().zip(partners).enumerate() {
            let both = self.packed[earlier as usize] | latest;
            let consensus = both & !both.rotate_left(32);
            let slot = ((consensus ^ consensus >> 19).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 40) as usize & last;
            let place = self.guesses[slot];
            if self.packed[place as usize] != consensus {
                return (done, slot);
            }
            *pair = [earlier, place];
        }
        (partners.len(), 0)
    }

    /// Fills `found` with each partner and the place of its consensus with `later`, which is listed if it is new.
    fn pair(&mut self, later: usize, partners: &[u32], found: &mut [[u32; 2]], run: &mut Run) {
        if self.guesses.len() <= 8 * self.packed.len() {
            // Each guess is then in every slot where it could be sought.
            self.guesses = self.guesses.repeat(4);
        }
        let (mut done, mut consensus) = (0, self.cubes[later].clone());
        loop {
            let (guessed, slot) = self.guess(later, &mut found[done..], &partners[done..]);
            done += guessed;
            let Some(&earlier) = partners.get(done) else { return };
            consensus.set_to_join(&self.cubes[earlier as usize], &self.cubes[later]);
            self.guesses[slot] = self.place(&consensus, Some([earlier as usize, later]), run) as u32;
            found[done] = [earlier, self.guesses[slot]];
            done += 1;
        }
    }

    /// Pairs each product from `later` on with all before it, and gives the triples.
    fn close(&mut self, mut later: usize, pair_limit: usize, run: &mut Run) -> Result<Waiting, Stop> {
        let (mut starts, mut rows) = (vec![0, 0], Vec::new());
        let (mut room, mut found) = (Vec::new(), Vec::new());
        while later < self.cubes.len() {
            let partners = self.index.adjacent(&self.cubes[later], later, &mut room);
            self.pairs += partners.len();
            if self.pairs > pair_limit || self.cubes.len() > PRODUCT_LIMIT {
                return Err(Stop::Memory);
            }
            run.spend(self.index.query_work() + 24 * partners.len())?;
            found.resize(partners.len(), [0; 2]);
            self.pair(later, partners, &mut found, run);
            if let Some(free) = self.free {
                add_rows(&mut rows, &found, free as u32);
            }
            starts.push(rows.len());
            later += 1;
        }
        Ok(Waiting::of(starts, rows))
    }
}

/// Adds the rows that one product's pairs give, where the first `free` places are free.
fn add_rows(rows: &mut Vec<[Product; 2]>, pairs: &[[u32; 2]], free: u32) {
    let row = |pair: &[u32; 2]| pair.map(|place| Product((place + 1).saturating_sub(free)));
    let (with_free, others) = pairs.split_at(pairs.partition_point(|&[earlier, _]| earlier < free));
    // Several free partners may give one row.
    let mut seen = FxHashSet::default();
    rows.extend(with_free.iter().map(row).filter(|&[_, r]| r != Product::FREE && seen.insert(r)));
    // Few have a free consensus, and copying with no test is several times as quick.
    if others.iter().fold(u32::MAX, |least, &[_, place]| least.min(place)) < free {
        rows.extend(others.iter().map(row).filter(|&[_, r]| r != Product::FREE));
    } else {
        rows.extend(others.iter().map(row));
    }
}

/// Closes `free_seeds`, the essential and given products, and then `primes` with them.
pub(super) fn close(
    width: usize,
    free_seeds: &[Cube],
    primes: &[Cube],
    pair_limit: usize,
    run: &mut Run,
) -> Result<Closure, Stop> {
    if primes.len().max(free_seeds.len()) > PRODUCT_LIMIT {
        return Err(Stop::Memory);
    }
    let (cubes, places, packed) = Default::default();
    let mut list =
        List { cubes, places, packed, guesses: vec![0; 64], index: CubeIndex::new(width), free: None, pairs: 0 };
    run.emit(Step::Stage(Stage::Free));
    for seed in free_seeds {
        list.place(seed, None, run);
    }
    list.close(0, pair_limit, run)?;
    let free = list.cubes.len();
    list.free = Some(free);

    run.emit(Step::Stage(Stage::All));
    for prime in primes {
        list.place(prime, None, run);
    }
    let non_free_primes = list.cubes.len() - free;
    let waiting = list.close(free, pair_limit, run)?;

    run.emit(Step::Stage(Stage::Triples));
    if run.is_observed() {
        waiting.table(&[]).rows.iter().for_each(|&row| run.emit(Step::Triple(row)));
    }
    Ok(Closure { non_free: list.cubes.split_off(free), free: list.cubes, non_free_primes, waiting })
}
