//! The spans of single primes (Feit, section 6): maximal, closed, equivalent and independent.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::batches::AncestorSet;
use super::cascade::{Waiting, sorted_products};
use crate::logic::{Product, Table, Triple};
use crate::run::{Run, Step, Stop};

pub(super) struct PrimeSpan {
    pub prime: Product,
    /// Sorted, and shared between equivalent primes.
    pub span: Rc<[Product]>,
    /// The first of the primes equivalent to this one.
    pub class: Product,
    pub maximal_and_closed: bool,
}

fn holds(span: &[Product], product: Product) -> bool {
    span.binary_search(&product).is_ok()
}

/// The span of each of `primes`, which are sorted and are all the primes that the table names.
pub(super) fn prime_spans(waiting: &mut Waiting, primes: &[Product], run: &mut Run) -> Result<Vec<PrimeSpan>, Stop> {
    run.spend(16 * waiting.row_count())?;
    let mut spans: Vec<PrimeSpan> = Vec::with_capacity(primes.len());
    let mut held = 0;
    for &prime in primes {
        // On reaching an earlier prime that spans this one, the two are equivalent and the work is done.
        let mut twin = None;
        let list = waiting.cascade(&[prime], |reached| {
            if reached < prime {
                twin = primes.binary_search(&reached).ok().filter(|&at| holds(&spans[at].span, prime));
            }
            twin.is_some()
        });
        run.spend(2 * waiting.visited + 32 * list.len())?;
        let (span, class) = match twin {
            Some(at) => (spans[at].span.clone(), spans[at].class),
            None => {
                let span: Rc<[Product]> = sorted_products(&list).into();
                held += span.len();
                (span, prime)
            }
        };
        if held > run.pair_limit.saturating_mul(2) {
            return Err(Stop::Memory);
        }
        spans.push(PrimeSpan { prime, span, class, maximal_and_closed: false });
    }
    // A prime that is equivalent to an earlier one was covered by a row inside their span.
    Ok(judged(spans, |PrimeSpan { prime, span, class, .. }| {
        let gives_prime =
            |&[earlier, r]: &[Product; 2]| r == *prime && (earlier == Product::FREE || holds(span, earlier));
        class != prime || span.iter().any(|&later| waiting.rows_on(later).iter().any(gives_prime))
    }))
}

/// As [`prime_spans`] for a set of the first batch, from the spans in the whole table. Such a set
/// has all its ancestors, so nothing outside it covers any of it.
pub(super) fn spans_within(set: &AncestorSet, primes: &[Product], whole: &[PrimeSpan]) -> Vec<PrimeSpan> {
    let mut classes: FxHashMap<Product, (Rc<[Product]>, Product)> = FxHashMap::default();
    let narrowed = |&prime: &Product| {
        let PrimeSpan { span, class, .. } = &whole[prime.at() - 1];
        let inside = || (span.iter().copied().filter(|&member| holds(&set.products, member)).collect(), prime);
        let (span, class) = classes.entry(*class).or_insert_with(inside).clone();
        PrimeSpan { prime, span, class, maximal_and_closed: false }
    };
    judged(primes.iter().map(narrowed).collect(), |PrimeSpan { prime, span, .. }| {
        set.table.rows_of(*prime).iter().any(|row| row.parents().all(|parent| holds(span, parent)))
    })
}

/// Marks the spans that are maximal and closed.
fn judged(mut spans: Vec<PrimeSpan>, is_closed: impl Fn(&PrimeSpan) -> bool) -> Vec<PrimeSpan> {
    let last_prime = spans.last().map_or(Product::FREE, |each| each.prime);
    // The largest span that holds each prime.
    let mut largest: FxHashMap<Product, usize> = FxHashMap::default();
    for PrimeSpan { span, .. } in spans.iter().filter(|each| each.class == each.prime) {
        for &member in span.iter().take_while(|&&member| member <= last_prime) {
            let size = largest.entry(member).or_default();
            *size = span.len().max(*size);
        }
    }
    for each in &mut spans {
        let has_other_prime = each.span.get(1).is_some_and(|&second| second <= last_prime);
        each.maximal_and_closed = has_other_prime && largest[&each.prime] == each.span.len() && is_closed(each);
    }
    spans
}

/// The first table, with `(x, P, 0)` for each other `x` in the span of each prime `P` whose span is maximal and closed.
pub(super) fn with_span_entries(waiting: &Waiting, spans: &[PrimeSpan], run: &mut Run) -> Result<Table, Stop> {
    let (mut new, mut entries) = (Vec::new(), 0);
    for PrimeSpan { prime, span, .. } in spans.iter().filter(|each| each.maximal_and_closed) {
        run.spend(64 * span.len())?;
        entries += span.len() - 1;
        if entries > run.pair_limit {
            return Err(Stop::Memory);
        }
        let with_free = waiting.rows_on(*prime).iter().take_while(|&&[earlier, _]| earlier == Product::FREE);
        let mut known = FxHashSet::from_iter([*prime]);
        with_free.for_each(|&[_, r]| _ = known.insert(r));
        new.extend(span.iter().filter(|x| !known.contains(x)).map(|&x| Triple::new(x, *prime, Product::FREE)));
    }
    new.iter().for_each(|&entry| run.emit(Step::SpanEntry(entry)));
    Ok(waiting.table(&new))
}

impl PrimeSpan {
    /// Whether the prime is independent in an ancestor set of `products` members: its span is
    /// maximal, closed and not the whole set, and the rest of the set does not cover the prime.
    pub fn is_independent(&self, table: &Table, products: usize, run: &mut Run) -> Result<bool, Stop> {
        if !self.maximal_and_closed || self.span.len() == products {
            return Ok(false);
        }
        // Renumbered within the span, with the rest of the set as 0, the cascade costs only the span's own rows.
        let local = |product| Product(self.span.binary_search(&product).map_or(0, |at| at as u32 + 1));
        let rows = self.span.iter().flat_map(|&member| table.rows_of(member));
        let rows: Vec<Triple> =
            rows.map(|row| Triple::new(local(row.r), local(row.earlier), local(row.later))).collect();
        run.spend(64 * rows.len())?;
        Ok(!holds(&Table::sorted(rows).span(&[]), local(self.prime)))
    }
}
