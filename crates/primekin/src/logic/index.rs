//! A list of cubes turned on its side: for each literal, a bit for each cube that has it.
//!
//! One word operation then tests 64 cubes, whatever their width.

use std::array::from_fn;

use super::cube::{Cube, Word, set_bits};

const LANE_WORDS: usize = 4;
const LANE_CUBES: usize = 64 * LANE_WORDS;

type Lane = [u64; LANE_WORDS];

pub(crate) struct CubeIndex {
    len: usize,
    /// For each run of `LANE_CUBES` cubes, a lane for each literal.
    lanes: Vec<Lane>,
    slots: usize,
    /// The literals that any cube has.
    used: Vec<Word>,
}

fn slot(variable: usize, value: bool) -> usize {
    2 * variable + usize::from(value)
}

impl CubeIndex {
    pub fn new(width: usize) -> CubeIndex {
        CubeIndex { len: 0, lanes: Vec::new(), slots: 2 * width, used: vec![Word::default(); width.div_ceil(64)] }
    }

    pub fn of<'a>(width: usize, cubes: impl IntoIterator<Item = &'a Cube>) -> CubeIndex {
        let mut index = CubeIndex::new(width);
        cubes.into_iter().for_each(|cube| index.push(cube));
        index
    }

    pub fn push(&mut self, cube: &Cube) {
        let (run, place) = (self.len / LANE_CUBES, self.len % LANE_CUBES);
        self.lanes.resize((run + 1) * self.slots, Lane::default());
        let lanes = &mut self.lanes[run * self.slots..];
        for (variable, value) in cube.literals() {
            lanes[slot(variable, value)][place / 64] |= 1 << (place % 64);
        }
        for (at, used) in self.used.iter_mut().enumerate() {
            used.plain |= cube.word(at).plain;
            used.negated |= cube.word(at).negated;
        }
        self.len += 1;
    }

    /// Roughly the work of one query, in the units of a budget.
    pub fn query_work(&self) -> usize {
        (2 + self.len / LANE_CUBES) * (2 + self.slots / 2)
    }

    /// The cubes that share a point with `cube`.
    pub fn meeting(&self, cube: &Cube) -> impl Iterator<Item = usize> + use<'_> {
        self.lacking(self.opposites(cube))
    }

    /// The cubes that contain `cube`.
    pub fn containing(&self, cube: &Cube) -> impl Iterator<Item = usize> + use<'_> {
        let mut foreign = Vec::with_capacity(self.slots);
        for (at, used) in self.used.iter().enumerate() {
            let word = cube.word(at);
            foreign.extend(set_bits(used.plain & !word.plain).map(|bit| slot(64 * at + bit, true)));
            foreign.extend(set_bits(used.negated & !word.negated).map(|bit| slot(64 * at + bit, false)));
        }
        self.lacking(foreign)
    }

    /// The cubes before position `end` that have a consensus with `cube`. `room` is kept between calls.
    pub fn adjacent<'a>(&self, cube: &Cube, end: usize, room: &'a mut Vec<u32>) -> &'a [u32] {
        let (slots, mut count) = (self.opposites(cube), 0);
        let (runs, mut words) = (end.div_ceil(LANE_CUBES), [0; 64]);
        // The words are all found before any is read, so that the first loop has no branch to guess.
        for first in (0..runs).step_by(words.len() / LANE_WORDS) {
            let mut occupied = 0;
            for (at, (lane, run)) in words.chunks_exact_mut(LANE_WORDS).zip(first..runs).enumerate() {
                lane.copy_from_slice(&self.having_one_in(run, &slots));
                (0..LANE_WORDS).for_each(|word| occupied |= u64::from(lane[word] != 0) << (LANE_WORDS * at + word));
            }
            room.resize(room.len().max(count + 64 * words.len() + 4), 0);
            for word in set_bits(occupied) {
                let (start, mut left) = ((first * LANE_CUBES + 64 * word) as u32, words[word]);
                let mut at = count;
                count += left.count_ones() as usize;
                // Four at a time, there or not: a branch for each would be guessed wrong too often.
                while left != 0 {
                    for place in &mut room[at..at + 4] {
                        *place = start + left.trailing_zeros();
                        left &= left.wrapping_sub(1);
                    }
                    at += 4;
                }
            }
        }
        &room[..room[..count].partition_point(|&at| (at as usize) < end)]
    }

    /// Fixes open variables of `region`, greedily, so that it meets few of the cubes that do not contain it.
    pub fn escape(&self, region: &mut Cube) {
        let opposites = self.opposites(region);
        let mut met: Vec<(usize, Lane)> =
            (0..self.len.div_ceil(LANE_CUBES)).map(|run| (run, self.lacking_in(run, &opposites))).collect();
        let used = self.used.iter().enumerate();
        let mut open: Vec<usize> = used
            .flat_map(|(at, used)| {
                set_bits(used.variables() & !region.word(at).variables()).map(move |bit| 64 * at + bit)
            })
            .collect();
        while !open.is_empty() {
            met.retain(|(_, lane)| *lane != Lane::default());
            let mut best = None;
            let mut fix = |variable: usize, value: bool, met: &mut [(usize, Lane)]| {
                region.set(variable, Some(value));
                for (run, lane) in met {
                    let lost = self.run(*run)[slot(variable, !value)];
                    *lane = from_fn(|word| lane[word] & !lost[word]);
                }
            };
            open.retain(|&variable| {
                let [zeros, ones] = [false, true].map(|value| self.count(&met, slot(variable, value)));
                if (zeros == 0) != (ones == 0) {
                    fix(variable, zeros > 0, &mut met);
                } else if zeros > 0 {
                    best = best.max(Some((zeros.max(ones) * 2 - zeros.min(ones), variable, zeros > ones)));
                }
                zeros.min(ones) > 0
            });
            if let Some((_, variable, value)) = best {
                fix(variable, value, &mut met);
                open.retain(|&other| other != variable);
            }
        }
    }

    fn count(&self, among: &[(usize, Lane)], slot: usize) -> u32 {
        let in_run = |(run, lane): &(usize, Lane)| -> u32 {
            lane.iter().zip(self.run(*run)[slot]).map(|(word, has)| (word & has).count_ones()).sum()
        };
        among.iter().map(in_run).sum()
    }

    fn run(&self, run: usize) -> &[Lane] {
        &self.lanes[run * self.slots..][..self.slots]
    }

    fn opposites(&self, cube: &Cube) -> Vec<usize> {
        let mut slots = Vec::with_capacity(self.slots / 2);
        slots.extend(cube.literals().map(|(variable, value)| slot(variable, !value)));
        slots
    }

    /// The cubes that have none of `slots`.
    fn lacking(&self, slots: Vec<usize>) -> impl Iterator<Item = usize> + use<'_> {
        Lacking { index: self, slots, lane: Lane::default(), next: 0, left: 0 }
    }

    /// The cubes of a run that have exactly one of `slots`.
    fn having_one_in(&self, run: usize, slots: &[usize]) -> Lane {
        let lanes = self.run(run);
        let add = |(once, twice): (Lane, Lane), &at: &usize| {
            let has = lanes[at];
            (from_fn(|word| once[word] | has[word]), from_fn(|word| twice[word] | once[word] & has[word]))
        };
        let (once, twice) = slots.iter().fold(Default::default(), add);
        from_fn(|word| once[word] & !twice[word])
    }

    #[inline]
    fn lacking_in(&self, run: usize, slots: &[usize]) -> Lane {
        let (lanes, mut left) = (self.run(run), [u64::MAX; LANE_WORDS]);
        for some in slots.chunks(12) {
            for &at in some {
                left = from_fn(|word| left[word] & !lanes[at][word]);
            }
            if left == Lane::default() {
                break;
            }
        }
        left
    }
}

/// The positions of the cubes that have none of `slots`.
struct Lacking<'a> {
    index: &'a CubeIndex,
    slots: Vec<usize>,
    lane: Lane,
    /// The next word to take, counted over all runs, and what is left of the one before it.
    next: usize,
    left: u64,
}

impl Iterator for Lacking<'_> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        while self.left == 0 {
            if 64 * self.next >= self.index.len {
                return None;
            }
            if self.next.is_multiple_of(LANE_WORDS) {
                self.lane = self.index.lacking_in(self.next / LANE_WORDS, &self.slots);
                if self.lane == Lane::default() {
                    self.next += LANE_WORDS;
                    continue;
                }
            }
            self.left = self.lane[self.next % LANE_WORDS];
            self.next += 1;
        }
        let position = 64 * (self.next - 1) + self.left.trailing_zeros() as usize;
        self.left &= self.left - 1;
        (position < self.index.len).then_some(position)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn queries_agree_with_testing_each_cube() {
        let symbol = |number: usize, place: u32| ["0", "1", "-"][number / 3usize.pow(place) % 3];
        let cubes: Vec<Cube> = (0..729)
            .map(|number| (0..6).map(|place| symbol(number, place)).collect::<String>().parse().unwrap())
            .collect();
        let index = CubeIndex::of(6, &cubes);
        for (at, cube) in cubes.iter().enumerate() {
            let plainly =
                |end: usize, test: &dyn Fn(&Cube) -> bool| (0..end).filter(|&k| test(&cubes[k])).collect::<Vec<_>>();
            assert_eq!(index.meeting(cube).collect::<Vec<_>>(), plainly(729, &|other| other.meets(cube)));
            assert_eq!(index.containing(cube).collect::<Vec<_>>(), plainly(729, &|other| other.contains(cube)));
            assert_eq!(
                index.adjacent(cube, at, &mut Vec::new()).iter().map(|&at| at as usize).collect::<Vec<_>>(),
                plainly(at, &|other| other.consensus(cube).is_some())
            );
        }
    }
}
