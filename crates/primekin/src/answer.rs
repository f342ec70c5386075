//! The minimum of every output of a function, ready to be written out.

use crate::logic::cost::Cost;
use crate::logic::cube::Cube;
use crate::logic::function::Output;
use crate::minima::Minima;
use crate::minimum::Minimum;
use crate::read::Reading;
use crate::run::{Run, Stop};
use crate::shared::{SharedMinima, SharedMinimum};
use crate::verify::{Mismatch, verify};

const COMPLEMENT_WORK: u64 = 2_000_000_000;

/// The shape of a two-level formula.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Form {
    /// Each cube is a product, and together they cover the ones.
    #[default]
    SumOfProducts,
    /// Each cube is the negation of a sum, and together they cover the zeros.
    ProductOfSums,
}

impl Form {
    /// What must be minimised to put `output` in this form: itself, or its complement.
    /// It fails, within seconds, if the complement is too large.
    pub fn subject(self, output: &Output) -> Result<Output, Stop> {
        match self {
            Form::SumOfProducts => Ok(output.clone()),
            Form::ProductOfSums => output.complement(&mut Run::new().with_work_limit(COMPLEMENT_WORK)),
        }
    }
}

/// A checked formula for each output. [`Answer::write`] gives it in many formats.
#[derive(Clone, Debug)]
pub struct Answer<'a> {
    pub(crate) reading: &'a Reading,
    pub(crate) form: Form,
    pub(crate) cost: Cost,
    covers: Vec<Vec<Cube>>,
    pub(crate) found: Found,
    /// How many equal minima to list.
    pub(crate) list: usize,
}

/// The minimum, and its equals if they were asked for.
#[derive(Clone, Debug)]
pub(crate) enum Found {
    Separate(Vec<Minimum>, Option<Vec<Result<Minima, Stop>>>),
    Shared(SharedMinimum, Option<Result<SharedMinima, Stop>>),
}

impl<'a> Answer<'a> {
    /// `minimums` has, for each output in order, the minimum of its [`Form::subject`] under `cost`.
    /// Each is checked against the output itself.
    pub fn new(reading: &'a Reading, form: Form, cost: Cost, minimums: Vec<Minimum>) -> Result<Answer<'a>, Mismatch> {
        let covers = minimums.iter().map(|minimum| minimum.cover().to_vec()).collect();
        Answer { reading, form, cost, covers, found: Found::Separate(minimums, None), list: 0 }.checked()
    }

    /// As [`Answer::new`], where the outputs' subjects were minimised together.
    pub fn shared(
        reading: &'a Reading,
        form: Form,
        cost: Cost,
        minimum: SharedMinimum,
    ) -> Result<Answer<'a>, Mismatch> {
        let covers = minimum.covers(reading.function.outputs().len())?;
        Answer { reading, form, cost, covers, found: Found::Shared(minimum, None), list: 0 }.checked()
    }

    fn checked(self) -> Result<Answer<'a>, Mismatch> {
        if self.covers.len() != self.outputs().len() {
            return Err(Mismatch::Outputs);
        }
        let check = if self.form == Form::SumOfProducts { verify } else { crate::verify::verify_zeros };
        self.outputs().iter().zip(&self.covers).try_for_each(|(output, cover)| check(output, cover))?;
        Ok(self)
    }

    /// Adds each output's equal minima to the text and the JSON of an answer from [`Answer::new`],
    /// listing at most `list` of them.
    #[must_use]
    pub fn with_minima(mut self, minima: Vec<Result<Minima, Stop>>, list: usize) -> Answer<'a> {
        if let Found::Separate(_, slot) = &mut self.found {
            *slot = Some(minima);
        }
        Answer { list, ..self }
    }

    /// As [`Answer::with_minima`], for an answer from [`Answer::shared`].
    #[must_use]
    pub fn with_shared_minima(mut self, minima: Result<SharedMinima, Stop>, list: usize) -> Answer<'a> {
        if let Found::Shared(_, slot) = &mut self.found {
            *slot = Some(minima);
        }
        Answer { list, ..self }
    }

    /// Why some proof was not finished.
    pub(crate) fn stop(&self) -> Option<Stop> {
        match &self.found {
            Found::Separate(minimums, _) => minimums.iter().find_map(Minimum::stop),
            Found::Shared(minimum, _) => minimum.stop(),
        }
    }

    pub(crate) fn variables(&self) -> &'a [String] {
        self.reading.function.variables()
    }

    pub(crate) fn outputs(&self) -> &'a [Output] {
        self.reading.function.outputs()
    }

    pub(crate) fn covers(&self) -> impl Iterator<Item = &[Cube]> {
        self.covers.iter().map(Vec::as_slice)
    }
}
