//! Why no fewer: each kind of reason against every one of the 3ⁿ products.

use std::collections::BTreeSet;

use primekin::certificate::{Case, Reason, Tally, why_no_fewer};
use primekin::{Cost, Cube, Function, Output, Run, Solver};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::oracle::{Truth, cubes, holds};
use crate::properties::{output_of, seeded};
use crate::{cube, weights};

/// A product, its cost, and whether it is an implicant of each output.
type Product = (Cube, u64, Vec<bool>);

fn serves((product, _, implies): &Product, output: usize, cells: &Cube) -> bool {
    implies[output] && product.contains(cells)
}

fn assert_holds(Reason { split, cases }: &Reason, truths: &[Truth], cost: &Cost, least: u64, is_hazard_free: bool) {
    let points = |cells: &str| Vec::from_iter((0..truths[0].0.len()).filter(|&point| holds(cells, point)));
    let product = |text: &String| {
        let implies = truths.iter().map(|truth| points(text).iter().all(|&point| truth.0[point] != Some(false)));
        (cube(text), cost.of([&cube(text)]), implies.collect())
    };
    let products: Vec<Product> = cubes(truths[0].width()).iter().map(product).collect();
    let assert_is_demanded = |output: usize, cells: &Cube| {
        let points = points(&cells.to_string());
        assert!(points.len() <= 1 + usize::from(is_hazard_free));
        assert!(points.iter().all(|&point| truths[output].0[point] == Some(true)));
    };
    let takers = |case: &Case| products.iter().find(|product| Some(&product.0) == case.taken.as_ref());
    assert_eq!(split.is_some(), cases.len() > 1);
    if let Some((output, cells)) = split {
        assert_is_demanded(*output, cells);
        // Whatever product holds the cells can grow into the prime of some case, and keep its outputs.
        for product in products.iter().filter(|product| serves(product, *output, cells)) {
            let is_within =
                |prime: &Product| prime.0.contains(&product.0) && product.2.iter().zip(&prime.2).all(|(a, b)| a <= b);
            assert!(cases.iter().filter_map(takers).any(is_within));
        }
    }
    for case in cases {
        let load = |tally: &Tally, product: &Product| -> u64 {
            tally.marks.iter().filter(|mark| serves(product, mark.output, &mark.cells)).map(|mark| mark.weight).sum()
        };
        for tally in &case.tallies {
            tally.marks.iter().for_each(|mark| assert_is_demanded(mark.output, &mark.cells));
            assert!(products.iter().all(|product| load(tally, product) <= tally.capacity * product.1));
            assert_eq!(tally.bound, tally.marks.iter().map(|mark| mark.weight).sum::<u64>().div_ceil(tally.capacity));
        }
        let touched = |product: &Product| case.tallies.iter().filter(|tally| load(tally, product) > 0).count();
        assert!(products.iter().all(|product| touched(product) <= 1));
        assert!(takers(case).is_none_or(|prime| touched(prime) == 0));
        let bound: u64 = case.tallies.iter().map(|tally| tally.bound).chain(takers(case).map(|prime| prime.1)).sum();
        assert!(bound >= least);
    }
}

fn kinds(reason: &Reason) -> impl Iterator<Item = &'static str> {
    let tallies = reason.cases.iter().flat_map(|case| &case.tallies);
    let kinds = tallies.map(|tally| match (tally.marks.iter().any(|mark| mark.weight > 1), tally.capacity) {
        (true, _) => "weights",
        (false, 1) => "no two",
        (false, _) => "at most so many",
    });
    kinds.chain(reason.split.as_ref().map(|_| "cases"))
}

#[test]
fn every_kind_of_reason_holds_and_none_proves_too_much() {
    let truth = |width: u32| {
        prop::collection::vec(prop::option::weighted(0.95, prop::bool::weighted(0.75)), 1 << width).prop_map(Truth)
    };
    let functions = prop_oneof![3 => (2..=6u32, Just(1)), 3 => (Just(6), Just(1)), 1 => (2..=4u32, 2..=3usize)]
        .prop_flat_map(move |(width, outputs)| prop::collection::vec(truth(width), outputs));
    let costs = [Cost::default(), Cost::Terms, Cost::Terms, Cost::Literals, Cost::Weights(weights(&[3, 1, 2]))];
    let cases = (functions, prop::sample::select(costs.to_vec()), prop::bool::weighted(0.15));
    let (mut runner, mut seen) = (TestRunner::new(seeded(1)), BTreeSet::new());
    for _ in 0..400 {
        let (truths, cost, is_hazard_free) = cases.new_tree(&mut runner).unwrap().current();
        let named = |(at, own): (usize, Output)| {
            Output::new(format!("f{at}"), own.width(), own.ones().to_vec(), own.dont_cares().to_vec())
        };
        let outputs = truths.iter().map(output_of).enumerate().map(named).collect::<Result<_, _>>().unwrap();
        let function = Function::new((0..truths[0].width()).map(|at| format!("x{at}")).collect(), outputs).unwrap();
        let solver = Solver::new(&function).with_cost(cost.clone()).with_hazard_free(is_hazard_free);
        let solution = solver.solve(&mut Run::new()).unwrap();
        let reason = |least| why_no_fewer(&solution, 0, least, &mut Run::new()).unwrap();
        if let Some(reason) = reason(solution.lower_bound()) {
            assert_holds(&reason, &truths, &cost, solution.lower_bound(), is_hazard_free);
            seen.extend(kinds(&reason));
        }
        assert!(truths[0].width() > 4 || reason(solution.lower_bound() + 1).is_none());
    }
    assert_eq!(Vec::from_iter(seen), ["at most so many", "cases", "no two", "weights"]);
}
