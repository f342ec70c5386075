//! A product of literals, packed 64 variables to a word.
//!
//! No variable is both plain and negated, so a cube is never empty, and bits past the width are zero.

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use smallvec::{SmallVec, smallvec};

const WORD_BITS: usize = 64;

/// The literals of 64 variables.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(crate) struct Word {
    pub plain: u64,
    pub negated: u64,
}

impl Word {
    pub fn variables(self) -> u64 {
        self.plain | self.negated
    }

    fn reversals(self, other: Word) -> u64 {
        (self.plain & other.negated) | (self.negated & other.plain)
    }
}

/// A product of literals over any number of variables.
///
/// As text it has one of `0`, `1` and `-` for each variable: `1-0` is *ac′*. Cubes sort as people
/// write sums: fewer literals first, then by their earliest variable.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Cube {
    width: usize,
    words: SmallVec<[Word; 1]>,
}

impl Cube {
    /// The product of no literals, which holds every point.
    pub fn universe(width: usize) -> Cube {
        Cube { width, words: smallvec![Word::default(); width.div_ceil(WORD_BITS)] }
    }

    /// The point with this number. The first variable is the most significant bit, and bits past
    /// the width are ignored.
    pub fn minterm(width: usize, number: u128) -> Cube {
        let mut cube = Cube::universe(width);
        for (bit, variable) in (0..width).rev().enumerate() {
            cube.set(variable, Some(bit < 128 && number >> bit & 1 == 1));
        }
        cube
    }

    /// The number of variables.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The value that the product needs of a variable, if it names that variable.
    pub fn literal(&self, variable: usize) -> Option<bool> {
        let word = self.words.get(variable / WORD_BITS)?;
        let bit = 1 << (variable % WORD_BITS);
        (word.variables() & bit != 0).then_some(word.plain & bit != 0)
    }

    /// Each variable that the product names, in order, with the value that it needs.
    pub fn literals(&self) -> impl Iterator<Item = (usize, bool)> + '_ {
        self.words.iter().enumerate().flat_map(|(at, word)| literals_of(at, *word, word.variables()))
    }

    /// The number of literals.
    pub fn literal_count(&self) -> usize {
        self.words.iter().map(|word| word.variables().count_ones() as usize).sum()
    }

    /// A copy with one variable's literal replaced, or dropped if `value` is `None`.
    ///
    /// # Panics
    /// If the variable is past the width.
    #[must_use]
    pub fn with(&self, variable: usize, value: Option<bool>) -> Cube {
        let mut copy = self.clone();
        copy.set(variable, value);
        copy
    }

    /// Whether every point of `other` lies in this cube.
    pub fn contains(&self, other: &Cube) -> bool {
        self.pairs(other).all(|(a, b)| (a.plain & !b.plain) | (a.negated & !b.negated) == 0)
    }

    /// Whether the two cubes share a point.
    pub fn meets(&self, other: &Cube) -> bool {
        self.pairs(other).all(|(a, b)| a.reversals(b) == 0)
    }

    /// The points that the two cubes share, if there are any.
    pub fn intersection(&self, other: &Cube) -> Option<Cube> {
        self.meets(other).then(|| self.joined(other))
    }

    /// The consensus, which exists when exactly one variable is plain in one cube and negated in the other.
    pub fn consensus(&self, other: &Cube) -> Option<Cube> {
        let reversals: u32 = self.pairs(other).map(|(a, b)| a.reversals(b).count_ones()).sum();
        (reversals == 1).then(|| self.joined(other))
    }

    /// The literals of both cubes, less those of the reversal variables.
    pub(crate) fn joined(&self, other: &Cube) -> Cube {
        let mut joined = self.clone();
        joined.set_to_join(self, other);
        joined
    }

    /// [`Cube::joined`] in place, for loops that must not allocate.
    pub(crate) fn set_to_join(&mut self, left: &Cube, right: &Cube) {
        for (word, (a, b)) in self.words.iter_mut().zip(left.pairs(right)) {
            let kept = !a.reversals(b);
            *word = Word { plain: (a.plain | b.plain) & kept, negated: (a.negated | b.negated) & kept };
        }
    }

    pub(crate) fn set(&mut self, variable: usize, value: Option<bool>) {
        assert!(variable < self.width, "variable {variable} is past the cube's width");
        let word = &mut self.words[variable / WORD_BITS];
        let bit = 1 << (variable % WORD_BITS);
        word.plain &= !bit;
        word.negated &= !bit;
        match value {
            Some(true) => word.plain |= bit,
            Some(false) => word.negated |= bit,
            None => {}
        }
    }

    /// The literals on variables that `region` leaves open.
    pub(crate) fn literals_open_in<'a>(&'a self, region: &'a Cube) -> impl Iterator<Item = (usize, bool)> + 'a {
        self.pairs(region).enumerate().flat_map(|(at, (a, b))| literals_of(at, a, a.variables() & !b.variables()))
    }

    /// The cube's point with the lowest number.
    pub(crate) fn lowest_point(&self) -> Cube {
        let mut point = self.clone();
        for variable in (0..self.width).filter(|&variable| self.literal(variable).is_none()) {
            point.set(variable, Some(false));
        }
        point
    }

    pub(crate) fn words(&self) -> &[Word] {
        &self.words
    }

    fn pairs<'a>(&'a self, other: &'a Cube) -> impl Iterator<Item = (Word, Word)> + 'a {
        self.words.iter().copied().zip(other.words.iter().copied())
    }
}

fn literals_of(at: usize, word: Word, variables: u64) -> impl Iterator<Item = (usize, bool)> {
    set_bits(variables).map(move |bit| (at * WORD_BITS + bit, word.plain >> bit & 1 == 1))
}

/// The positions of a word's ones, lowest first.
pub(crate) fn set_bits(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = (word != 0).then(|| word.trailing_zeros() as usize)?;
        word &= word - 1;
        Some(bit)
    })
}

impl Ord for Cube {
    fn cmp(&self, other: &Cube) -> Ordering {
        (self.width, self.literal_count()).cmp(&(other.width, other.literal_count())).then_with(|| {
            let Some((a, b)) = self.pairs(other).find(|(a, b)| a != b) else {
                return Ordering::Equal;
            };
            let differing = (a.plain ^ b.plain) | (a.negated ^ b.negated);
            let first = differing & differing.wrapping_neg();
            let rank = |word: Word| (word.negated & first == 0, word.plain & first == 0);
            rank(a).cmp(&rank(b))
        })
    }
}

impl PartialOrd for Cube {
    fn partial_cmp(&self, other: &Cube) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Cube {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let symbol = |variable| match self.literal(variable) {
            Some(true) => '1',
            Some(false) => '0',
            None => '-',
        };
        f.pad(&(0..self.width).map(symbol).collect::<String>())
    }
}

impl fmt::Debug for Cube {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// A cube string held something other than `0`, `1` and `-`.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("character {} of the cube is {found:?}, not 0, 1 or -", position + 1)]
pub struct CubeError {
    position: usize,
    found: char,
}

impl FromStr for Cube {
    type Err = CubeError;

    fn from_str(text: &str) -> Result<Cube, CubeError> {
        let mut cube = Cube::universe(text.chars().count());
        for (position, found) in text.chars().enumerate() {
            match found {
                '0' | '1' => cube.set(position, Some(found == '1')),
                '-' => {}
                _ => return Err(CubeError { position, found }),
            }
        }
        Ok(cube)
    }
}

impl serde::Serialize for Cube {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> serde::Deserialize<'de> for Cube {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Cube, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cube(text: &str) -> Cube {
        text.parse().unwrap()
    }

    #[test]
    fn consensus_needs_exactly_one_reversal() {
        assert_eq!(cube("11-").consensus(&cube("0-1")), Some(cube("-11")));
        assert_eq!(cube("11-").consensus(&cube("00-")), None);
        assert_eq!(cube("11-").consensus(&cube("1-1")), None);
    }

    #[test]
    fn reversals_are_counted_across_words() {
        let wide = Cube::universe(130);
        let left = wide.with(3, Some(true)).with(129, Some(true));
        let right = wide.with(70, Some(false)).with(129, Some(false));
        assert_eq!(left.consensus(&right), Some(wide.with(3, Some(true)).with(70, Some(false))));
        assert_eq!(left.consensus(&right.with(3, Some(false))), None);
    }

    #[test]
    fn the_first_variable_is_the_most_significant_bit() {
        assert_eq!(Cube::minterm(4, 0b1101), cube("1101"));
        assert_eq!(Cube::minterm(130, 1).to_string(), "0".repeat(129) + "1");
    }

    #[test]
    fn cubes_sort_as_sums_are_written() {
        let mut cubes = ["000", "-11", "11-", "0-1", "--1"].map(cube);
        cubes.sort();
        assert_eq!(cubes, ["--1", "0-1", "11-", "-11", "000"].map(cube));
    }

    #[test]
    fn a_bad_cube_string_names_the_place() {
        assert_eq!("1x0".parse::<Cube>().unwrap_err().to_string(), "character 2 of the cube is 'x', not 0, 1 or -");
    }
}
