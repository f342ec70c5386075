//! Functions as sets of cubes. Every cube of a function has one place for each of its variables.

use rustc_hash::FxHashSet;

use super::cube::Cube;
use crate::limits;

/// One output of a function: its ones and its don't-cares. A point in both is a don't-care.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Output {
    name: String,
    width: usize,
    ones: Vec<Cube>,
    dont_cares: Vec<Cube>,
}

impl Output {
    /// An output over `width` variables.
    pub fn new(
        name: impl Into<String>,
        width: usize,
        ones: Vec<Cube>,
        dont_cares: Vec<Cube>,
    ) -> Result<Output, FunctionError> {
        if width > limits::VARIABLES {
            return Err(FunctionError::TooManyVariables);
        }
        match ones.iter().chain(&dont_cares).find(|cube| cube.width() != width) {
            Some(cube) => Err(FunctionError::Width { expected: width, found: cube.width() }),
            None => Ok(Output { name: name.into(), width, ones, dont_cares }),
        }
    }

    /// The output's name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The number of variables.
    pub fn width(&self) -> usize {
        self.width
    }

    /// Cubes that hold the ones.
    pub fn ones(&self) -> &[Cube] {
        &self.ones
    }

    /// Cubes that hold the don't-cares.
    pub fn dont_cares(&self) -> &[Cube] {
        &self.dont_cares
    }

    /// The value at a point, which is a cube that names every variable. `None` is don't-care.
    pub fn value(&self, point: &Cube) -> Option<bool> {
        let holds = |cubes: &[Cube]| cubes.iter().any(|cube| cube.contains(point));
        (!holds(&self.dont_cares)).then(|| holds(&self.ones))
    }

    /// The cubes of ON + DC: where a product may lie.
    pub(crate) fn allowed(&self) -> Vec<Cube> {
        [&self.ones[..], &self.dont_cares[..]].concat()
    }
}

/// Named variables, and one or more outputs over them.
///
/// Text becomes a function through [`str::parse`], or through [`read`](crate::read()) to get notes too.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Function {
    variables: Vec<String>,
    outputs: Vec<Output>,
}

impl Function {
    /// A function of these variables, the first of which is the most significant bit of a minterm number.
    pub fn new(variables: Vec<String>, outputs: Vec<Output>) -> Result<Function, FunctionError> {
        if outputs.is_empty() {
            return Err(FunctionError::NoOutput);
        }
        if outputs.len() > limits::OUTPUTS {
            return Err(FunctionError::TooManyOutputs);
        }
        if let Some(output) = outputs.iter().find(|output| output.width != variables.len()) {
            return Err(FunctionError::Width { expected: variables.len(), found: output.width });
        }
        let twice = repeated(variables.iter().map(String::as_str)).or(repeated(outputs.iter().map(Output::name)));
        match twice {
            Some(name) => Err(FunctionError::RepeatedName(name.to_owned())),
            None => Ok(Function { variables, outputs }),
        }
    }

    /// The variables' names, in order.
    pub fn variables(&self) -> &[String] {
        &self.variables
    }

    /// The outputs, in order. There is at least one.
    pub fn outputs(&self) -> &[Output] {
        &self.outputs
    }
}

fn repeated<'a>(mut names: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let mut seen = FxHashSet::default();
    names.find(|name| !seen.insert(*name))
}

/// Why cubes and names do not make a function.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FunctionError {
    /// A cube or an output has the wrong number of variables.
    #[error("expected {expected} variables and found {found}")]
    Width {
        /// The function's number of variables.
        expected: usize,
        /// The cube's or the output's.
        found: usize,
    },
    /// Two variables, or two outputs, share a name.
    #[error("the name {0} is used twice")]
    RepeatedName(String),
    /// There is no output.
    #[error("a function needs an output")]
    NoOutput,
    /// Past [`limits::VARIABLES`].
    #[error("there are more variables than the limit of {}", limits::VARIABLES)]
    TooManyVariables,
    /// Past [`limits::OUTPUTS`].
    #[error("there are more outputs than the limit of {}", limits::OUTPUTS)]
    TooManyOutputs,
}
