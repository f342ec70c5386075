//! A function as lists of its ones and its zeros, packed for the search over points.
//!
//! Each output has a further variable, which is 1 at that output's points. A product that has its negation does not
//! feed the output. So a product is an implicant exactly when it meets no zero, whatever outputs it feeds.

use std::array::from_fn;

use rustc_hash::FxHashSet;

use crate::logic::{Cube, CubeIndex, Output, set_bits};
use crate::run::{Run, Stop, Term};
use crate::sums::complement;

/// A bit for each variable.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Bits<const WORDS: usize>(pub [u64; WORDS]);

impl<const WORDS: usize> Bits<WORDS> {
    pub const NONE: Self = Bits([0; WORDS]);

    #[inline]
    pub fn has(self, variable: usize) -> bool {
        self.0[if WORDS == 1 { 0 } else { variable / 64 }] >> (variable % 64) & 1 == 1
    }

    #[inline]
    pub fn toggled(mut self, variable: usize) -> Self {
        self.0[variable / 64] ^= 1 << (variable % 64);
        self
    }

    pub fn with(self, variable: usize) -> Self {
        if self.has(variable) { self } else { self.toggled(variable) }
    }

    #[inline]
    pub fn merged(self, other: Self, merge: impl Fn(u64, u64) -> u64) -> Self {
        Bits(from_fn(|at| merge(self.0[at], other.0[at])))
    }

    #[inline]
    pub fn meets(self, other: Self) -> bool {
        self.merged(other, |a, b| a & b) != Self::NONE
    }

    pub fn count(self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    pub fn variables(self) -> impl Iterator<Item = usize> {
        (0..WORDS).flat_map(move |at| set_bits(self.0[at]).map(move |bit| 64 * at + bit))
    }
}

/// A cube: the variables that it names, and those of them that are 1.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Packed<const WORDS: usize> {
    pub named: Bits<WORDS>,
    pub values: Bits<WORDS>,
}

impl<const WORDS: usize> Packed<WORDS> {
    fn of(cube: &Cube) -> Self {
        let word = |at| if at < cube.word_count() { cube.word(at) } else { Default::default() };
        Packed { named: Bits(from_fn(|at| word(at).variables())), values: Bits(from_fn(|at| word(at).plain)) }
    }

    /// The variables by which a product through the one `seed` can shut this cube out.
    #[inline]
    pub fn against(self, seed: Bits<WORDS>) -> Bits<WORDS> {
        self.values.merged(seed, |a, b| a ^ b).merged(self.named, |a, b| a & b)
    }

    fn with(self, variable: usize, value: bool) -> Self {
        Packed {
            named: self.named.toggled(variable),
            values: if value { self.values.toggled(variable) } else { self.values },
        }
    }

    fn cube(self, width: usize) -> Cube {
        let literals = self.named.variables().take_while(|&variable| variable < width);
        literals.fold(Cube::universe(width), |cube, variable| cube.with(variable, Some(self.values.has(variable))))
    }
}

pub(super) struct Points<const WORDS: usize> {
    pub width: usize,
    outputs: usize,
    pub ones: Vec<Packed<WORDS>>,
    pub zeros: Vec<Packed<WORDS>>,
    index: CubeIndex,
}

impl<const WORDS: usize> Points<WORDS> {
    /// It fails if there are too many.
    pub fn of(outputs: &[Output], run: &mut Run) -> Result<Self, Stop> {
        let (width, most) = (outputs[0].width(), run.tuning.listed_points);
        let size = |cube: &Cube| 1usize << (width - cube.literal_count()).min(24);
        if outputs.iter().flat_map(Output::ones).map(size).fold(0, usize::saturating_add) > most {
            return Err(Stop::Memory);
        }
        let (mut ones, mut zeros) = (Vec::new(), Vec::new());
        for (at, output) in outputs.iter().enumerate() {
            let tagged = |cube: &Cube| Packed::of(cube).with(width + at, true);
            match &output.zeros {
                Some(listed) => zeros.extend(listed.iter().map(tagged)),
                None => zeros.extend(complement(width, &output.allowed(), run)?.iter().map(tagged)),
            }
            if zeros.len() > most {
                return Err(Stop::Memory);
            }
            let dont_cares = CubeIndex::of(width, output.dont_cares().iter().filter(|_| output.zeros.is_none()));
            let mut seen = FxHashSet::default();
            for point in output.ones().iter().flat_map(points_of) {
                run.spend(100 + dont_cares.query_work())?;
                if dont_cares.meeting(&point).next().is_none() && seen.insert(point.clone()) {
                    ones.push(tagged(&point));
                }
            }
        }
        let mut index = CubeIndex::new(width + outputs.len());
        ones.iter().for_each(|one| index.push(&one.cube(width + outputs.len())));
        Ok(Points { width, outputs: outputs.len(), ones, zeros, index })
    }

    /// The positions of the ones that a product holds.
    pub fn held_by(&self, product: Packed<WORDS>) -> Vec<u32> {
        self.index.meeting(&product.cube(self.width + self.outputs)).map(|at| at as u32).collect()
    }

    /// The term that holds only this one.
    pub fn alone(&self, one: Packed<WORDS>) -> Term {
        Term {
            product: one.cube(self.width),
            outputs: (0..self.outputs).filter(|at| one.named.has(self.width + at)).collect(),
        }
    }

    pub fn term(&self, product: Packed<WORDS>) -> Term {
        let outputs = (0..self.outputs).filter(|at| !product.named.has(self.width + at)).collect();
        Term { product: product.cube(self.width), outputs }
    }

    pub fn product(&self, term: &Term) -> Packed<WORDS> {
        let unfed = (0..self.outputs).filter(|at| !term.outputs.contains(at));
        unfed.fold(Packed::of(&term.product), |product, at| product.with(self.width + at, false))
    }
}

fn points_of(cube: &Cube) -> Vec<Cube> {
    let open = (0..cube.width()).filter(|&variable| cube.literal(variable).is_none());
    open.fold(vec![cube.clone()], |cubes, variable| {
        cubes.iter().flat_map(|cube| [false, true].map(|value| cube.with(variable, Some(value)))).collect()
    })
}
