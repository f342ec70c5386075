//! The minimum of every output of a function, ready to be written out.

use crate::logic::cost::Cost;
use crate::logic::cube::Cube;
use crate::logic::function::Output;
use crate::minima::Minima;
use crate::minimum::Minimum;
use crate::read::Reading;
use crate::run::{Run, Stop};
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
    pub(crate) minimums: Vec<Minimum>,
    /// Each output's minima, and how many of them to list.
    pub(crate) minima: Option<(Vec<Result<Minima, Stop>>, usize)>,
}

impl<'a> Answer<'a> {
    /// `minimums` has, for each output in order, the minimum of its [`Form::subject`] under `cost`.
    /// Each is checked against the output itself.
    pub fn new(reading: &'a Reading, form: Form, cost: Cost, minimums: Vec<Minimum>) -> Result<Answer<'a>, Mismatch> {
        let outputs = reading.function.outputs();
        if minimums.len() != outputs.len() {
            return Err(Mismatch::Outputs);
        }
        let check = if form == Form::SumOfProducts { verify } else { crate::verify::verify_zeros };
        outputs.iter().zip(&minimums).try_for_each(|(output, minimum)| check(output, minimum.cover()))?;
        Ok(Answer { reading, form, cost, minimums, minima: None })
    }

    /// Adds each output's equal minima to the text and the JSON, listing at most `list` of them.
    #[must_use]
    pub fn with_minima(self, minima: Vec<Result<Minima, Stop>>, list: usize) -> Answer<'a> {
        Answer { minima: Some((minima, list)), ..self }
    }

    pub(crate) fn variables(&self) -> &'a [String] {
        self.reading.function.variables()
    }

    pub(crate) fn outputs(&self) -> &'a [Output] {
        self.reading.function.outputs()
    }

    pub(crate) fn covers(&self) -> impl Iterator<Item = &[Cube]> {
        self.minimums.iter().map(Minimum::cover)
    }
}
