//! The paper's appendices A to C, step for step, as the peer for the partition's speed.
//!
//! It is plain but not wasteful: products are pairs of bit masks, and every look-up is in a hash
//! table. Appendix B pairs the primes with the free products too, as `docs/method.md` explains.

use std::collections::{HashMap, HashSet};

/// The variables that must be 1, and those that must be 0.
type Product = (u32, u32);
/// `(r, i, j)`, with the parents in falling order and 0 for a free one.
type Triple = (usize, usize, usize);

fn consensus(a: Product, b: Product) -> Option<Product> {
    let reversed = (a.0 & b.1) | (a.1 & b.0);
    (reversed.count_ones() == 1).then_some(((a.0 | b.0) & !reversed, (a.1 | b.1) & !reversed))
}

fn contains(a: Product, b: Product) -> bool {
    a.0 & !b.0 == 0 && a.1 & !b.1 == 0
}

fn iterated_consensus(mut waiting: Vec<Product>) -> Vec<Product> {
    let mut list: Vec<Product> = Vec::new();
    while let Some(product) = waiting.pop() {
        if !list.iter().any(|&other| contains(other, product)) {
            list.retain(|&other| !contains(product, other));
            waiting.extend(list.iter().filter_map(|&other| consensus(other, product)));
            list.push(product);
        }
    }
    list
}

/// Loose iterated consensus: what `more` add to a list that is `closed` already.
fn loose(closed: &[Product], is_closed: &HashSet<Product>, more: &[Product]) -> Vec<Product> {
    let (mut list, mut listed) = (more.to_vec(), HashSet::<Product>::from_iter(more.iter().copied()));
    let mut next = 0;
    while let Some(&product) = list.get(next) {
        let results: Vec<_> =
            closed.iter().chain(&list[..next]).filter_map(|&other| consensus(other, product)).collect();
        list.extend(results.into_iter().filter(|result| !is_closed.contains(result) && listed.insert(*result)));
        next += 1;
    }
    list
}

fn triple(r: usize, i: usize, j: usize) -> Triple {
    (r, i.max(j), i.min(j))
}

/// Appendices A and B. Products are numbered from 1, and `primes` are the non-free primes.
fn table(free: &[Product], is_free: &HashSet<Product>, primes: &[Product]) -> HashSet<Triple> {
    let all = loose(free, is_free, primes);
    let spans: Vec<Vec<Product>> = primes.iter().map(|&prime| loose(free, is_free, &[prime])).collect();
    let (mut list, mut numbers) = (Vec::new(), HashMap::new());
    for &product in primes.iter().chain(spans.iter().flatten()).chain(&all) {
        numbers.entry(product).or_insert_with(|| {
            list.push(product);
            list.len()
        });
    }
    let mut triples = HashSet::new();
    let members: Vec<HashSet<Product>> = spans.iter().map(|span| span.iter().copied().collect()).collect();
    for (at, span) in spans.iter().enumerate() {
        let is_maximal = span.iter().filter(|product| numbers[*product] <= primes.len()).count() > 1
            && !members.iter().any(|other| other.len() > span.len() && other.contains(&primes[at]));
        let gives_prime = |&a: &Product| span.iter().chain(free).any(|&b| consensus(a, b) == Some(primes[at]));
        if is_maximal && span.iter().any(gives_prime) {
            triples.extend(span[1..].iter().map(|product| (numbers[product], at + 1, 0)));
        }
    }
    for (at, &product) in list.iter().enumerate() {
        let results = free.iter().filter_map(|&other| numbers.get(&consensus(product, other)?));
        triples.extend(results.map(|&r| (r, at + 1, 0)));
    }
    for (i, &product) in list.iter().enumerate() {
        for (j, &other) in list[..i].iter().enumerate() {
            if let Some(&r) = consensus(product, other).and_then(|result| numbers.get(&result))
                && !triples.contains(&(r, i + 1, 0))
                && !triples.contains(&(r, j + 1, 0))
            {
                triples.insert((r, i + 1, j + 1));
            }
        }
    }
    triples
}

fn clean(triples: &mut HashSet<Triple>) {
    let before = triples.clone();
    triples.retain(|&(r, i, j)| j == 0 || !(before.contains(&(r, i, 0)) || before.contains(&(r, j, 0))));
    loop {
        let (active, size) = (HashSet::<usize>::from_iter(triples.iter().flat_map(|&(_, i, j)| [i, j])), triples.len());
        triples.retain(|(r, ..)| active.contains(r));
        if triples.len() == size {
            return;
        }
    }
}

/// Appendix C: a prime is discarded as soon as a lower prime turns up among its ancestors.
fn independent_sets(triples: &HashSet<Triple>, primes: usize) -> Vec<HashSet<usize>> {
    let mut parents: HashMap<usize, HashSet<usize>> = HashMap::new();
    for &(r, i, j) in triples {
        parents.entry(r).or_default().extend([i, j].into_iter().filter(|&parent| parent != 0));
    }
    let ancestors = |prime: usize| {
        let (mut found, mut generation) = (HashSet::new(), vec![prime]);
        while !generation.is_empty() {
            let next = generation.iter().filter_map(|child| parents.get(child)).flatten().copied();
            generation = next.filter(|&parent| found.insert(parent)).collect();
            if generation.iter().any(|&parent| parent < prime) {
                return None;
            }
        }
        Some((prime, found))
    };
    let remaining: Vec<_> =
        (1..=primes).rev().filter(|prime| parents.contains_key(prime)).filter_map(ancestors).collect();
    let is_independent = |(prime, set): &&(usize, HashSet<usize>)| {
        !remaining.iter().any(|(other, _)| other > prime && set.contains(other))
    };
    remaining.iter().filter(is_independent).map(|(_, set)| set.clone()).collect()
}

fn cascade(mut triples: HashSet<Triple>, mut covered: HashSet<usize>) -> HashSet<Triple> {
    while !covered.is_empty() {
        let open = |parent| if covered.contains(&parent) { 0 } else { parent };
        triples = triples
            .into_iter()
            .filter(|(r, ..)| !covered.contains(r))
            .map(|(r, i, j)| triple(r, open(i), open(j)))
            .collect();
        covered = triples.iter().filter(|&&(_, i, _)| i == 0).map(|&(r, ..)| r).collect();
    }
    triples
}

/// Each part's batch and its numbers of primes, products and triples.
pub fn parts(width: usize, ones: &[u32]) -> Vec<[usize; 4]> {
    let points: Vec<Product> = ones.iter().map(|&one| (one, !one & ((1 << width) - 1))).collect();
    let mut primes = iterated_consensus(points.clone());
    let holders = |&point: &Product| primes.iter().copied().filter(|&prime| contains(prime, point)).collect::<Vec<_>>();
    let essential: HashSet<Product> =
        points.iter().map(holders).filter(|holders| holders.len() == 1).flatten().collect();
    let free = loose(&[], &HashSet::new(), &Vec::from_iter(essential));
    let is_free = HashSet::from_iter(free.iter().copied());
    primes.retain(|prime| !is_free.contains(prime));

    let (mut triples, mut parts) = (table(&free, &is_free, &primes), Vec::new());
    for batch in 1.. {
        clean(&mut triples);
        let sets = independent_sets(&triples, primes.len());
        if sets.is_empty() {
            break;
        }
        for set in &sets {
            let rows = triples.iter().filter(|(r, ..)| set.contains(r)).count();
            parts.push([batch, set.iter().filter(|&&product| product <= primes.len()).count(), set.len(), rows]);
        }
        triples = cascade(triples, sets.into_iter().flatten().collect());
    }
    parts.sort_unstable();
    parts
}

#[test]
fn the_appendices_give_the_engines_parts() {
    use crate::partition::{partition_of, sizes};
    use crate::random_ones;
    let mut part_count = 0;
    for (width, seed) in (5..=8).flat_map(|width| (0..10).map(move |seed| (width, seed))) {
        let ones = random_ones(width, 50, seed);
        let expected = sizes(&partition_of(width, &ones).unwrap()).unwrap();
        assert_eq!(parts(width, &ones), expected, "{width} variables, seed {seed}");
        part_count += expected.len();
    }
    assert!(part_count > 40);
}
