//! Functions that pin one point of the method each, among them the counterexamples to the paper.

use primekin::{Cost, Method, Partition, Product, Reason};

use crate::{all_minima, cube, minimum, output, partition, strings, weights};

fn parts(partition: &Partition) -> Vec<String> {
    let describe = |part: &primekin::Part| {
        let (primes, products, triples) =
            (strings(part.primes()).join(" "), part.products().len(), part.table().rows().len());
        format!("batch {}: {primes}; {products} products, {triples} triples", part.batch())
    };
    let mut parts: Vec<String> = partition.parts().unwrap().iter().map(describe).collect();
    parts.sort();
    parts
}

fn blocks(partition: &Partition) -> Vec<String> {
    let mut blocks: Vec<String> = partition.blocks().iter().map(|block| strings(block).join(" ")).collect();
    blocks.sort();
    blocks
}

/// Terms, literals and the number of minima, under the default cost.
fn sizes(partition: &Partition) -> (usize, usize, usize) {
    let minimum = minimum(partition, &Cost::default());
    (minimum.cover().len(), minimum.literals(), all_minima(partition, &Cost::default()).len())
}

/// The first part's cover, and how it was found.
fn choice(partition: &Partition, cost: &Cost) -> (Vec<String>, Method) {
    let choice = minimum(partition, cost).choices()[0].clone();
    (strings(&choice.primes), choice.method)
}

#[test]
fn prime_with_free_triples() {
    let partition = partition(&output("f(a,b,c,d) = m(0,1,3,4,7-11,13,14)"));
    assert_eq!(parts(&partition), ["batch 1: -0-1 -00- 10--; 12 products, 36 triples"]);
    assert_eq!(sizes(&partition), (6, 16, 3));
    let part = &partition.parts().unwrap()[0];
    let is_prime = |product: &Product| part.products()[..part.primes().len()].contains(product);
    assert!(
        part.table()
            .rows()
            .iter()
            .any(|row| row.parents().count() == 1 && row.parents().all(|parent| is_prime(&parent)))
    );
}

#[test]
fn span_basis_literals() {
    let partition = partition(&output("f(a,b,c,d,e,f,g) = m(0,96) + d(1-32,64,97-127)"));
    assert_eq!(parts(&partition), ["batch 1: --00000 00----- 11-----; 67 products, 366 triples"]);
    assert_eq!(sizes(&partition), (1, 5, 1));
    assert_eq!(partition.parts().unwrap()[0].spanning_primes(), [cube("--00000")]);
    assert_eq!(choice(&partition, &Cost::Literals), (vec!["00-----".into(), "11-----".into()], Method::Search));
    for cost in [Cost::Terms, Cost::TermsThenLiterals] {
        assert_eq!(choice(&partition, &cost), (vec!["--00000".into()], Method::SpanBasis));
    }
}

#[test]
fn span_basis_weighted() {
    let partition = partition(&output("f(a,b,c,d) = m(0,2-5,8,10,12-15)"));
    assert_eq!(parts(&partition), ["batch 1: --00 -0-0 1--0; 7 products, 16 triples"]);
    assert_eq!(sizes(&partition), (4, 9, 1));
    assert_eq!(choice(&partition, &Cost::Literals), (vec!["-0-0".into()], Method::SpanBasis));
    let cost = Cost::Weights(weights(&[1, 10, 1, 1]));
    assert_eq!(choice(&partition, &cost), (vec!["--00".into(), "1--0".into()], Method::Search));
}

#[test]
fn independent_prime_optional() {
    let partition = partition(&output("f(a,b,c,d,e) = m(2,4,5,8,10,17,19-21,23-25,27-29,31)"));
    assert_eq!(parts(&partition), ["batch 1: -1000 010-0 1-10- 11-0-; 7 products, 13 triples"]);
    assert_eq!(sizes(&partition), (5, 16, 3));
    let prime = cube("-1000");
    assert!(partition.parts().unwrap()[0].independent_primes().contains(&prime));
    assert!(
        matches!(choice(&partition, &Cost::Terms).1, Method::IndependentPrime(settled) if settled.contains(&prime))
    );
    assert!(all_minima(&partition, &Cost::Terms).iter().any(|cover| !cover.contains(&prime)));
}

#[test]
fn independent_prime_literals() {
    let partition = partition(&output("f(a,b,c,d,e) = m(0-4,7,8,10-13,17,19,23-26,28-30)"));
    assert_eq!(parts(&partition), ["batch 1: -00-1 000-- 1-001 11-0-; 10 products, 31 triples"]);
    assert_eq!(sizes(&partition), (7, 21, 1));
    let prime = cube("1-001");
    assert!(partition.parts().unwrap()[0].independent_primes().contains(&prime));
    assert!(all_minima(&partition, &Cost::Terms).iter().any(|cover| cover.contains(&prime)));
    for cost in [Cost::TermsThenLiterals, Cost::Literals] {
        assert_eq!(choice(&partition, &cost).1, Method::Search);
        assert!(all_minima(&partition, &cost).iter().all(|cover| !cover.contains(&prime)));
    }
}

#[test]
fn blocks_split_a_part() {
    let partition = partition(&output("f(a,b,c,d,e) = m(0-3,5-8,10,11,13-19,21,23-26,29-31)"));
    assert_eq!(
        parts(&partition),
        ["batch 1: -0--1 -00--; 2 products, 2 triples", "batch 2: -1-10 -111- 1--01 1-00-; 27 products, 116 triples"]
    );
    assert_eq!(sizes(&partition), (6, 14, 8));
    assert_eq!(blocks(&partition), ["-0--1 -00--", "-1-10 -111-", "1--01 1-00-"]);
}

#[test]
fn blocks_drop_a_prime() {
    let partition = partition(&output("f(a,b,c,d,e) = m(4-9,11,12,16,17,20-25,27,28)"));
    assert_eq!(
        parts(&partition),
        ["batch 1: --100 -1-00 -100-; 3 products, 3 triples", "batch 2: 1--00 1-00- 10-0-; 5 products, 9 triples"]
    );
    assert_eq!(sizes(&partition), (4, 11, 2));
    assert_eq!(blocks(&partition), ["--100 -1-00 -100-", "1-00- 10-0-"]);
}

#[test]
fn two_batches() {
    let partition = partition(&output("f(a,b,c,d) = m(0-3,5,6,8,10,12-15)"));
    assert_eq!(
        parts(&partition),
        ["batch 1: -101 0-01; 2 products, 2 triples", "batch 2: -0-0 1--0; 8 products, 16 triples"]
    );
    assert_eq!(sizes(&partition), (5, 11, 4));
    assert_eq!(partition.parts().unwrap()[0].equivalent_primes(), [[cube("0-01"), cube("-101")]]);
}

#[test]
fn span_entries_split() {
    let partition = partition(&output("f(a,b,c,d,e) = m(2-5,7,9-13,20,21,23-31)"));
    assert_eq!(
        parts(&partition),
        ["batch 1: -1-01 -10-1; 4 products, 10 triples", "batch 2: -01-1 00-11 1-1-1; 7 products, 18 triples"]
    );
    assert_eq!(sizes(&partition), (5, 13, 2));
    let [only] = partition.unnecessary() else { panic!("one prime is unnecessary") };
    assert_eq!((&only.prime, only.reason), (&cube("-101-"), Reason::Free));
}

#[test]
fn three_batches() {
    let partition = partition(&output("f(a,b,c,d,e) = m(2-10,12-14,16-25,27-31)"));
    assert_eq!(
        parts(&partition),
        [
            "batch 1: --10- -01--; 2 products, 2 triples",
            "batch 1: 0--10 01--0; 2 products, 2 triples",
            "batch 2: 1--0- 10---; 8 products, 16 triples",
            "batch 3: --1-0 1-1--; 11 products, 50 triples"
        ]
    );
    assert_eq!(sizes(&partition), (7, 15, 16));
}

#[test]
fn ring_of_six() {
    let partition = partition(&output("f(a,b,c) = m(1-6)"));
    assert_eq!(parts(&partition), ["batch 1: -01 -10 0-1 01- 1-0 10-; 6 products, 6 triples"]);
    assert_eq!(sizes(&partition), (3, 6, 2));
}
