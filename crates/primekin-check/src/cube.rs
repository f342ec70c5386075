//! Cubes, and the one hard question about them: whether some cover another.

use std::array::from_fn;
use std::collections::BTreeSet;

use crate::{Outcome, require};

pub const MOST_VARIABLES: usize = 512;
const WORDS: usize = MOST_VARIABLES / 64;

/// A variable, and the value that a cube needs of it.
pub type Literal = (usize, bool);

/// A bit for each variable that must be 0, and then for each that must be 1. The default holds every point.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, serde::Deserialize)]
#[serde(try_from = "String")]
pub struct Cube {
    needs: [[u64; WORDS]; 2],
    pub width: usize,
}

impl TryFrom<String> for Cube {
    type Error = String;

    fn try_from(text: String) -> Outcome<Cube> {
        require!(text.len() <= MOST_VARIABLES, "a cube is past the limit of {MOST_VARIABLES} variables");
        require!(text.chars().all(|symbol| "01-".contains(symbol)), "the cube {text:?} is not made of 0, 1 and -");
        let literals = text.chars().enumerate().filter(|&(_, symbol)| symbol != '-');
        Ok(literals.fold(Cube::whole(text.len()), |cube, (at, symbol)| cube.with((at, symbol == '1'))))
    }
}

impl std::fmt::Display for Cube {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let symbol = |at| {
            if self.has((at, true)) {
                '1'
            } else if self.has((at, false)) {
                '0'
            } else {
                '-'
            }
        };
        f.write_str(&(0..self.width).map(symbol).collect::<String>())
    }
}

fn bits(words: impl Iterator<Item = u64>) -> impl Iterator<Item = usize> {
    words.enumerate().flat_map(|(at, word)| {
        let rests = std::iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)));
        rests.take_while(|&rest| rest != 0).map(move |rest| 64 * at + rest.trailing_zeros() as usize)
    })
}

impl Cube {
    pub fn whole(width: usize) -> Cube {
        Cube { width, ..Cube::default() }
    }

    pub fn has(&self, (variable, value): Literal) -> bool {
        self.needs[usize::from(value)][variable / 64] >> (variable % 64) & 1 == 1
    }

    /// With this literal in place of any other of its variable.
    pub fn with(mut self, (variable, value): Literal) -> Cube {
        self.needs[usize::from(value)][variable / 64] |= 1 << (variable % 64);
        self.needs[usize::from(!value)][variable / 64] &= !(1 << (variable % 64));
        self
    }

    /// Its literals that `other` lacks.
    pub fn beyond(&self, other: &Cube) -> impl Iterator<Item = Literal> {
        let side = |value: bool| {
            let (own, others) = (&self.needs[usize::from(value)], &other.needs[usize::from(value)]);
            bits((0..self.width.div_ceil(64)).map(move |at| own[at] & !others[at])).map(move |at| (at, value))
        };
        side(false).chain(side(true))
    }

    pub fn literals(&self) -> Vec<Literal> {
        self.beyond(&Cube::default()).collect()
    }

    pub fn contains(&self, other: &Cube) -> bool {
        let ([zeros, ones], [other_zeros, other_ones]) = (&self.needs, &other.needs);
        (0..self.width.div_ceil(64)).all(|at| zeros[at] & !other_zeros[at] | ones[at] & !other_ones[at] == 0)
    }

    pub fn meets(&self, other: &Cube) -> bool {
        let ([zeros, ones], [other_zeros, other_ones]) = (&self.needs, &other.needs);
        (0..self.width.div_ceil(64)).all(|at| zeros[at] & other_ones[at] | ones[at] & other_zeros[at] == 0)
    }

    /// The smallest cube that contains both.
    pub fn span(&self, other: &Cube) -> Cube {
        Cube { needs: from_fn(|side| from_fn(|at| self.needs[side][at] & other.needs[side][at])), width: self.width }
    }

    /// The points that it shares with a cube that it meets.
    pub fn within(&self, other: &Cube) -> Cube {
        other.beyond(self).fold(*self, Cube::with)
    }

    /// A cube inside this one that meets none of `cubes`, or `None` if they cover it.
    pub fn gap<'a>(&self, cubes: impl IntoIterator<Item = &'a Cube>) -> Option<Cube> {
        let near: Vec<&Cube> = cubes.into_iter().filter(|cube| cube.meets(self)).collect();
        if near.is_empty() {
            return Some(*self);
        }
        if near.iter().any(|cube| cube.contains(self)) {
            return None;
        }
        // How much the cubes need each value of each open variable. A short cube counts for more.
        let mut uses = vec![[0u64; 2]; self.width];
        for cube in &near {
            let weight = 1 + (256 >> cube.beyond(self).count().min(9));
            cube.beyond(self).for_each(|(variable, value)| uses[variable][usize::from(value)] += weight);
        }
        let escape = |variable: usize| (variable, uses[variable][0] > uses[variable][1]);
        // Where no cube needs one value of a variable, that half has a gap if either has.
        let one_sided: Vec<usize> = (0..self.width).filter(|&at| (uses[at][0] == 0) != (uses[at][1] == 0)).collect();
        if !one_sided.is_empty() {
            return one_sided.into_iter().map(escape).fold(*self, Cube::with).gap(near);
        }
        // Each cube that is left has an open variable, since it does not contain this one.
        let busiest = (0..self.width).max_by_key(|&at| uses[at][0] + uses[at][1]).expect("a variable is open");
        let (variable, value) = escape(busiest);
        self.with((variable, value)).gap(near.clone()).or_else(|| self.with((variable, !value)).gap(near))
    }
}

/// The same points in fewer cubes: for each variable in turn, two that differ only in its value become one.
pub fn merged(cubes: impl Iterator<Item = Cube>, width: usize) -> Vec<Cube> {
    let mut cubes: BTreeSet<Cube> = cubes.collect();
    for variable in 0..width {
        let merge = |cube: &Cube| {
            let other = cube.with((variable, cube.has((variable, false))));
            if cubes.contains(&other) { cube.span(&other) } else { *cube }
        };
        cubes = cubes.iter().map(merge).collect();
    }
    cubes.into_iter().collect()
}
