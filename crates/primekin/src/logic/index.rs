//! A list of cubes turned on its side: for each literal, a bit for each cube that has it.
//!
//! One word operation then tests 64 cubes, whatever their width.

use super::cube::{Cube, set_bits};

const LANE_WORDS: usize = 4;
const LANE_CUBES: usize = 64 * LANE_WORDS;

type Lane = [u64; LANE_WORDS];

pub(crate) struct CubeIndex {
    len: usize,
    /// For each run of `LANE_CUBES` cubes, a lane for each literal.
    lanes: Vec<Lane>,
    /// Whether any cube has each literal.
    used: Vec<bool>,
}

fn slot(variable: usize, value: bool) -> usize {
    2 * variable + usize::from(value)
}

impl CubeIndex {
    pub fn new(width: usize) -> CubeIndex {
        CubeIndex { len: 0, lanes: Vec::new(), used: vec![false; 2 * width] }
    }

    pub fn of<'a>(width: usize, cubes: impl IntoIterator<Item = &'a Cube>) -> CubeIndex {
        let mut index = CubeIndex::new(width);
        cubes.into_iter().for_each(|cube| index.push(cube));
        index
    }

    pub fn push(&mut self, cube: &Cube) {
        let (run, place) = (self.len / LANE_CUBES, self.len % LANE_CUBES);
        let slots = self.used.len();
        self.lanes.resize((run + 1) * slots, Lane::default());
        for (variable, value) in cube.literals() {
            self.lanes[run * slots + slot(variable, value)][place / 64] |= 1 << (place % 64);
            self.used[slot(variable, value)] = true;
        }
        self.len += 1;
    }

    /// Roughly the work of one query, in the units of a budget.
    pub fn query_work(&self) -> usize {
        (2 + self.len / LANE_CUBES) * (2 + self.used.len() / 2)
    }

    /// The cubes that share a point with `cube`.
    pub fn meeting(&self, cube: &Cube) -> impl Iterator<Item = usize> {
        self.select(self.opposites(cube), self.len, |once, _| !once)
    }

    /// The cubes before position `end` that have a consensus with `cube`.
    pub fn adjacent(&self, cube: &Cube, end: usize) -> impl Iterator<Item = usize> {
        self.select(self.opposites(cube), end, |once, twice| once & !twice)
    }

    /// The cubes that contain `cube`.
    pub fn containing(&self, cube: &Cube) -> impl Iterator<Item = usize> {
        let foreign = |&at: &usize| self.used[at] && cube.literal(at / 2) != Some(at % 2 == 1);
        self.select((0..self.used.len()).filter(foreign).collect(), self.len, |once, _| !once)
    }

    fn opposites(&self, cube: &Cube) -> Vec<usize> {
        cube.literals().map(|(variable, value)| slot(variable, !value)).filter(|&at| self.used[at]).collect()
    }

    /// The cubes that `keep` picks, given which have one or more of `slots` and which have two or more.
    fn select(&self, slots: Vec<usize>, end: usize, keep: impl Fn(u64, u64) -> u64) -> impl Iterator<Item = usize> {
        let picked = move |run: usize| {
            let lanes = &self.lanes[run * self.used.len()..];
            let (mut once, mut twice) = (Lane::default(), Lane::default());
            for &at in &slots {
                for (word, &has) in lanes[at].iter().enumerate() {
                    twice[word] |= once[word] & has;
                    once[word] |= has;
                }
            }
            let words = std::array::from_fn::<_, LANE_WORDS, _>(|word| keep(once[word], twice[word]));
            (words != Lane::default()).then_some((run * LANE_CUBES, words))
        };
        (0..end.div_ceil(LANE_CUBES))
            .filter_map(picked)
            .flat_map(|(first, words)| {
                (0..LANE_WORDS).flat_map(move |word| set_bits(words[word]).map(move |bit| first + 64 * word + bit))
            })
            .take_while(move |&position| position < end)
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
                index.adjacent(cube, at).collect::<Vec<_>>(),
                plainly(at, &|other| other.consensus(cube).is_some())
            );
        }
    }
}
