//! The three charts against one another, on functions too large for the naive oracle.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::chart::Chart;
use super::witnesses::Witnesses;
use super::{complete, dense, heuristic, minimise_together};
use crate::cover::reduce::Goal;
use crate::logic::cost::{Cost, Price};
use crate::logic::cube::Cube;
use crate::logic::function::Output;
use crate::run::Run;

/// PLAs of up to 8 inputs and 6 outputs.
fn functions() -> impl Strategy<Value = Vec<Output>> {
    (1..=8usize, 1..=6usize).prop_flat_map(|(width, outputs)| {
        let cube = prop::collection::vec(prop::option::weighted(0.7, any::<bool>()), width).prop_map(move |literals| {
            (0..width).fold(Cube::universe(width), |cube, variable| cube.with(variable, literals[variable]))
        });
        prop::collection::vec((cube, prop::collection::vec(0..12u8, outputs)), 0..30).prop_map(move |rows| {
            let output = |at: usize| {
                let cubes = |wanted: std::ops::Range<u8>| {
                    rows.iter().filter(|(_, values)| wanted.contains(&values[at])).map(|row| row.0.clone()).collect()
                };
                Output::new("f", width, cubes(0..5), cubes(5..6)).unwrap()
            };
            (0..outputs).map(output).collect()
        })
    })
}

fn least(chart: &Chart) -> Price {
    let (found, stop) = chart.cover(&mut Run::new(), |_, _| {});
    assert_eq!(stop, None);
    found.lower
}

proptest! {
    #![proptest_config(Config { cases: 300, rng_seed: RngSeed::Fixed(1309), failure_persistence: None, ..Config::default() })]

    #[test]
    fn every_chart_has_the_same_minimum(outputs in functions()) {
        let (width, run) = (outputs[0].width(), &mut Run::new());
        for cost in [Cost::Terms, Cost::TermsThenLiterals, Cost::Literals] {
            let plain = least(&complete::chart(width, &outputs, &cost, Goal::All, run).unwrap());
            prop_assert_eq!(least(&dense::chart(width, &outputs, &cost, run).unwrap()), plain);

            let (mut witnesses, mut chart) = (Witnesses::new(width, &outputs, run).unwrap(), None);
            while let Some(next) = witnesses.extend(chart.as_ref(), None, &cost, run).unwrap() {
                prop_assert!(least(&next) <= plain);
                chart = Some(next);
            }
            prop_assert_eq!(least(&chart.unwrap()), plain);

            let found = minimise_together(&outputs, &cost, run).unwrap();
            prop_assert!(found.is_proved());
            prop_assert_eq!(found.products().iter().map(|product| cost.price(product)).sum::<Price>(), plain);
        }
    }

    #[test]
    fn the_heuristic_has_a_cover_wherever_it_stops_and_never_gains_terms(outputs in functions(), limit in 0..100_000u64) {
        let given: std::collections::BTreeSet<&Cube> = outputs.iter().flat_map(Output::ones).collect();
        let mut heuristic = heuristic::Heuristic::new(&outputs);
        let mut covers = vec![heuristic::grown_cover(&outputs)];
        for limit in [limit, limit, 2_000_000] {
            heuristic.improve(&mut Run::new().with_work_limit(limit)).ok();
            covers.push(heuristic.cover());
        }
        for terms in covers {
            prop_assert!(terms.len() <= given.len());
            let found = super::SharedMinimum { terms, lower_bound: 0, stop: None };
            prop_assert!(found.checked(&outputs).is_ok());
        }
    }
}
