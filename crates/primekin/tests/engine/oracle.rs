//! The method and the minimum, straight from their definitions, on strings and lists of points.
//! It uses nothing of the engine.

use std::collections::{BTreeMap, BTreeSet};

pub type Set = BTreeSet<String>;
/// A product, and those of its parents that are not free.
type Rows = BTreeSet<(String, Set)>;

/// A truth table of up to six variables. `None` is don't-care.
#[derive(Clone, Debug)]
pub struct Truth(pub Vec<Option<bool>>);

#[derive(Debug, PartialEq, Eq)]
pub struct Outline {
    pub primes: Set,
    pub essential: Set,
    /// Each prime with its reason.
    pub unnecessary: BTreeMap<String, String>,
    /// Batch, primes, products and triples.
    pub parts: BTreeSet<(usize, Set, usize, usize)>,
    pub blocks: BTreeSet<Set>,
    pub all_products: usize,
}

pub fn holds(cube: &str, point: usize) -> bool {
    cube.bytes().rev().enumerate().all(|(bit, symbol)| symbol == b'-' || usize::from(symbol - b'0') == point >> bit & 1)
}

pub fn cubes(width: usize) -> Vec<String> {
    (0..width).fold(vec![String::new()], |cubes, _| {
        cubes.iter().flat_map(|cube| ["0", "1", "-"].map(|symbol| format!("{cube}{symbol}"))).collect()
    })
}

fn consensus(left: &str, right: &str) -> Option<String> {
    let pairs = || left.chars().zip(right.chars());
    let reversed = |(a, b): (char, char)| a != b && a != '-' && b != '-';
    let merged = |(a, b)| if reversed((a, b)) { '-' } else { a.max(b) };
    (pairs().filter(|&pair| reversed(pair)).count() == 1).then(|| pairs().map(merged).collect())
}

fn closure(mut products: Set) -> Set {
    loop {
        let more: Set = products.iter().flat_map(|a| products.iter().filter_map(|b| consensus(a, b))).collect();
        if more.is_subset(&products) {
            return products;
        }
        products.extend(more);
    }
}

fn span(rows: &Rows, mut covered: Set) -> Set {
    loop {
        let before = covered.len();
        for (r, parents) in rows {
            if !covered.contains(r) && parents.is_subset(&covered) {
                covered.insert(r.clone());
            }
        }
        if covered.len() == before {
            return covered;
        }
    }
}

fn ancestors(parents: &BTreeMap<&String, Set>, product: &String) -> Set {
    let (mut found, mut pending) = (Set::new(), vec![product]);
    while let Some(child) = pending.pop() {
        pending.extend(parents[child].iter().filter(|&parent| !found.contains(parent) && found.insert(parent.clone())));
    }
    found
}

fn clean(rows: &mut Rows) {
    let before = rows.clone();
    let covers_alone = |r: &String, parent: &String| before.contains(&(r.clone(), Set::from([parent.clone()])));
    rows.retain(|(r, parents)| parents.len() < 2 || !parents.iter().any(|parent| covers_alone(r, parent)));
    loop {
        let active: Set = rows.iter().flat_map(|(_, parents)| parents.clone()).collect();
        if rows.iter().all(|(r, _)| active.contains(r)) {
            return;
        }
        rows.retain(|(r, _)| active.contains(r));
    }
}

fn table(all: &Set, free: &Set, primes: &Set) -> Rows {
    let mut rows = Rows::new();
    for (a, b) in all.iter().flat_map(|a| all.iter().map(move |b| (a, b))) {
        if let Some(r) = consensus(a, b).filter(|r| !free.contains(r)) {
            rows.insert((r, [a, b].into_iter().filter(|parent| !free.contains(*parent)).cloned().collect()));
        }
    }
    let spans: Vec<(&String, Set)> =
        primes.difference(free).map(|p| (p, span(&rows, Set::from([p.clone()])))).collect();
    let mut entries = Rows::new();
    for (prime, span) in &spans {
        let is_maximal = span.intersection(primes).count() > 1
            && !spans.iter().any(|(_, other)| span.is_subset(other) && span != other);
        if is_maximal && rows.iter().any(|(r, parents)| r == *prime && parents.is_subset(span)) {
            entries.extend(span.iter().filter(|x| x != prime).map(|x| (x.clone(), Set::from([(*prime).clone()]))));
        }
    }
    &rows | &entries
}

impl Truth {
    pub fn width(&self) -> usize {
        self.0.len().ilog2() as usize
    }

    pub fn points(&self, value: Option<bool>) -> impl Iterator<Item = usize> {
        (0..self.0.len()).filter(move |&point| self.0[point] == value)
    }

    fn primes_where(&self, allowed: impl Fn(Option<bool>) -> bool) -> Set {
        let implicants: Set = cubes(self.width())
            .into_iter()
            .filter(|cube| (0..self.0.len()).all(|p| !holds(cube, p) || allowed(self.0[p])))
            .collect();
        let can_grow = |cube: &str, at: usize| {
            &cube[at..=at] != "-" && implicants.contains(&format!("{}-{}", &cube[..at], &cube[at + 1..]))
        };
        implicants.iter().filter(|cube| !(0..self.width()).any(|at| can_grow(cube, at))).cloned().collect()
    }

    pub fn primes(&self) -> Set {
        self.primes_where(|value| value != Some(false))
    }

    fn chart(&self) -> BTreeSet<Set> {
        let primes = self.primes();
        self.points(Some(true))
            .map(|point| primes.iter().filter(|prime| holds(prime, point)).cloned().collect())
            .collect()
    }

    pub fn outline(&self) -> Outline {
        let (primes, given, chart) = (self.primes(), self.primes_where(|value| value.is_none()), self.chart());
        let essential: Set = chart.iter().filter(|row| row.len() == 1).flatten().cloned().collect();
        let (free, all) = (closure(&essential | &given), closure(&primes | &given));
        let mut rows = table(&all, &free, &primes);

        let mut parts = BTreeSet::new();
        let mut unnecessary: BTreeMap<String, String> =
            (&primes - &essential).into_iter().map(|prime| (prime, "Free".into())).collect();
        let explain = |unnecessary: &mut BTreeMap<String, String>, products: Set, reason: String| {
            unnecessary
                .iter_mut()
                .filter(|(prime, _)| products.contains(*prime))
                .for_each(|(_, old)| *old = reason.clone());
        };
        let products = |rows: &Rows| -> Set { rows.iter().map(|(r, _)| r.clone()).collect() };
        for batch in 1.. {
            let before = products(&rows);
            clean(&mut rows);
            explain(&mut unnecessary, &before - &products(&rows), format!("Inactive {{ batch: {batch} }}"));
            if rows.is_empty() {
                break;
            }
            let mut parents: BTreeMap<&String, Set> = BTreeMap::new();
            rows.iter().for_each(|(r, theirs)| parents.entry(r).or_default().extend(theirs.clone()));
            let sets: BTreeSet<Set> = parents.keys().map(|product| ancestors(&parents, product)).collect();
            let mut union = Set::new();
            for set in sets.iter().filter(|set| !sets.iter().any(|other| other != *set && other.is_subset(set))) {
                parts.insert((batch, set & &primes, set.len(), rows.iter().filter(|(r, _)| set.contains(r)).count()));
                union.extend(set.clone());
            }
            unnecessary.retain(|prime, _| !union.contains(prime));
            let covered = span(&rows, union);
            explain(&mut unnecessary, covered.clone(), format!("Covered {{ batch: {batch} }}"));
            rows = rows
                .iter()
                .filter(|(r, _)| !covered.contains(r))
                .map(|(r, parents)| (r.clone(), parents - &covered))
                .collect();
        }

        let mut blocks: BTreeSet<Set> = BTreeSet::new();
        for row in
            chart.iter().filter(|row| row.len() > 1 && !chart.iter().any(|other| other != *row && other.is_subset(row)))
        {
            let (apart, touching): (BTreeSet<Set>, BTreeSet<Set>) =
                blocks.into_iter().partition(|block| block.is_disjoint(row));
            blocks = apart;
            blocks.insert(touching.into_iter().flatten().chain(row.clone()).collect());
        }
        Outline { primes, essential, unnecessary, parts, blocks, all_products: all.len() }
    }

    /// Every cheapest set of primes in which each one, and each two neighbouring ones, lie in one prime.
    pub fn hazard_free_minima(&self, cost: &dyn Fn(&str) -> u64) -> BTreeSet<Set> {
        let (primes, ones) = (self.primes(), self.points(Some(true)).collect::<Vec<_>>());
        let pairs =
            ones.iter().flat_map(|&x| ones.iter().filter(move |&&y| (x ^ y).count_ones() < 2).map(move |&y| (x, y)));
        let row = |(x, y)| primes.iter().filter(|prime| holds(prime, x) && holds(prime, y)).cloned().collect();
        cheapest(&pairs.map(row).collect(), cost)
    }

    pub fn complement(&self) -> Truth {
        Truth(self.0.iter().map(|value| value.map(|value| !value)).collect())
    }

    /// Every cheapest set of primes that holds all the ones.
    pub fn minima(&self, cost: &dyn Fn(&str) -> u64) -> BTreeSet<Set> {
        cheapest(&self.chart(), cost)
    }
}

/// Every cheapest set of shared primes: cubes that cannot grow and stay inside the same outputs.
pub fn shared_minima(truths: &[Truth], cost: &dyn Fn(&str) -> u64) -> BTreeSet<Set> {
    let fed = |cube: &str| -> Vec<bool> {
        truths.iter().map(|truth| truth.points(Some(false)).all(|point| !holds(cube, point))).collect()
    };
    let can_grow = |cube: &str, at: usize| {
        &cube[at..=at] != "-" && fed(&format!("{}-{}", &cube[..at], &cube[at + 1..])) == fed(cube)
    };
    let mut primes = cubes(truths[0].width());
    primes.retain(|cube| !(0..cube.len()).any(|at| can_grow(cube, at)));
    let ones = truths.iter().enumerate().flat_map(|(at, truth)| truth.points(Some(true)).map(move |point| (at, point)));
    let row = |(at, point): (usize, usize)| {
        primes.iter().filter(|prime| holds(prime, point) && fed(prime)[at]).cloned().collect()
    };
    cheapest(&ones.map(row).collect(), cost)
}

fn cheapest(chart: &BTreeSet<Set>, cost: &dyn Fn(&str) -> u64) -> BTreeSet<Set> {
    fn extend(
        rows: &[&Set],
        chosen: &mut Vec<String>,
        spent: u64,
        cost: &dyn Fn(&str) -> u64,
        best: &mut (u64, BTreeSet<Set>),
    ) {
        let Some(row) = rows.iter().min_by_key(|row| row.len()) else {
            if spent < best.0 {
                *best = (spent, BTreeSet::new());
            }
            best.1.insert(chosen.iter().cloned().collect());
            return;
        };
        for prime in *row {
            if spent + cost(prime) <= best.0 {
                let open: Vec<&Set> = rows.iter().copied().filter(|row| !row.contains(prime)).collect();
                chosen.push(prime.clone());
                extend(&open, chosen, spent + cost(prime), cost, best);
                chosen.pop();
            }
        }
    }
    let mut best = (u64::MAX, BTreeSet::new());
    // The constant 1 is always taken where it costs nothing.
    let free: Set = chart.iter().flatten().filter(|prime| cost(prime) == 0).cloned().collect();
    let open: Vec<&Set> = chart.iter().filter(|row| row.is_disjoint(&free)).collect();
    extend(&open, &mut Vec::from_iter(free), 0, cost, &mut best);
    best.1
}
