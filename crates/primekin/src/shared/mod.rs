//! Several outputs minimised together, so that a product which they share is paid for once.

mod chart;
mod columns;
mod complete;
mod dense;
mod heuristic;
mod minima;
pub(crate) mod search;
#[cfg(test)]
mod tests;
mod wiring;
mod witnesses;

pub use minima::SharedMinima;

use tiny_sort::stable::sort_by;

use crate::logic::cost::Cost;
use crate::logic::cube::Cube;
use crate::logic::function::Output;
use crate::run::{Run, Stop};
use crate::step::Step;
use crate::verify::{Mismatch, verify};

/// A product, and the outputs whose sums have it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Term {
    /// The product.
    pub product: Cube,
    /// The outputs' positions, in order.
    pub outputs: Vec<usize>,
}

/// A checked cover of several outputs, which is a minimum if [`SharedMinimum::is_proved`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SharedMinimum {
    terms: Vec<Term>,
    lower_bound: u64,
    stop: Option<Stop>,
}

/// Minimises outputs of one width together. A spent budget gives the best cover found, marked as not proved.
///
/// An error means that the widths differ, or that the answer failed its check, which would be a fault
/// in this library.
///
/// ```
/// use primekin::{Cost, Function, Run, minimise_together};
///
/// let function: Function = "f = ab + a'b'c \n g = ac' + a'b'c".parse()?;
/// let minimum = minimise_together(function.outputs(), &Cost::Terms, &mut Run::new())?;
/// assert!(minimum.is_proved());
/// assert_eq!(minimum.terms().len(), 3);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn minimise_together(outputs: &[Output], cost: &Cost, run: &mut Run) -> Result<SharedMinimum, Mismatch> {
    search::search(outputs, cost, run, |answer, run| run.emit(Step::Shared(answer)))
}

impl SharedMinimum {
    /// A quick cover with no proof, for a search that ended in `stop` before it had one.
    pub(crate) fn grown(outputs: &[Output], stop: Stop) -> Result<SharedMinimum, Mismatch> {
        let terms = heuristic::grown_cover(outputs);
        SharedMinimum { stop: (!terms.is_empty()).then_some(stop), terms, lower_bound: 0 }.checked(outputs)
    }

    fn checked(self, outputs: &[Output]) -> Result<SharedMinimum, Mismatch> {
        outputs.iter().zip(self.covers(outputs.len())?).try_for_each(|(output, cover)| verify(output, &cover))?;
        Ok(self)
    }

    /// This result, or `terms` in its place if they cost less and pass the check. It lets a cover that
    /// an observer heard from another, unfinished run be used as an answer.
    #[must_use]
    pub fn or_better(
        self,
        terms: impl IntoIterator<Item = (Cube, Vec<usize>)>,
        outputs: &[Output],
        cost: &Cost,
    ) -> Self {
        let mut terms: Vec<Term> = terms.into_iter().map(|(product, outputs)| Term { product, outputs }).collect();
        sort_by(&mut terms, |a, b| a.product.cmp(&b.product));
        let other = SharedMinimum { terms, ..self }.checked(outputs).ok();
        other.filter(|other| cost.compare(&other.products(), &self.products()).is_lt()).unwrap_or(self)
    }

    /// The terms, in the order of their products. No output has a term that it could spare.
    pub fn terms(&self) -> &[Term] {
        &self.terms
    }

    /// The products, sorted. Each counts once towards the cost.
    pub fn products(&self) -> Vec<Cube> {
        self.terms.iter().map(|term| term.product.clone()).collect()
    }

    /// The sum for the output at this position, sorted.
    pub fn cover(&self, output: usize) -> Vec<Cube> {
        self.terms.iter().filter(|term| term.outputs.contains(&output)).map(|term| term.product.clone()).collect()
    }

    pub(crate) fn covers(&self, outputs: usize) -> Result<Vec<Vec<Cube>>, Mismatch> {
        let mut covers = vec![Vec::new(); outputs];
        for term in &self.terms {
            for &at in &term.outputs {
                covers.get_mut(at).ok_or(Mismatch::Outputs)?.push(term.product.clone());
            }
        }
        Ok(covers)
    }

    /// Whether no cover costs less, the tie-break included.
    pub fn is_proved(&self) -> bool {
        self.stop.is_none()
    }

    /// Why the proof was not finished.
    pub fn stop(&self) -> Option<Stop> {
        self.stop
    }

    /// No cover's products cost less than this, as [`Cost::of`] measures it.
    pub fn lower_bound(&self) -> u64 {
        self.lower_bound
    }
}
