//! Which variables a picture shows. Past its limit, the first ones are fixed.

use primekin::Cube;

#[derive(Clone, Debug, PartialEq)]
pub struct Slice {
    /// The fixed variables, then the shown ones.
    pub order: Vec<usize>,
    fixed: usize,
    /// The points that the slice holds.
    pub region: Cube,
}

impl Slice {
    /// `order` is used only if it names each variable once. Fixed variables are 0 unless they are in `ones`.
    pub fn new(width: usize, most_shown: usize, order: &[usize], ones: &[usize]) -> Slice {
        let is_whole = order.len() == width && (0..width).all(|variable| order.contains(&variable));
        let order = if is_whole { order.to_vec() } else { (0..width).collect() };
        let fixed = width.saturating_sub(most_shown);
        let region = order[..fixed]
            .iter()
            .fold(Cube::universe(width), |region, variable| region.with(*variable, Some(ones.contains(variable))));
        Slice { order, fixed, region }
    }

    pub fn fixed(&self) -> &[usize] {
        &self.order[..self.fixed]
    }

    pub fn shown(&self) -> &[usize] {
        &self.order[self.fixed..]
    }

    /// Its points, numbered by the shown variables in their order.
    pub fn points(&self) -> Vec<Cube> {
        self.shown().iter().fold(vec![self.region.clone()], |cubes, &variable| {
            cubes.iter().flat_map(|cube| [false, true].map(|value| cube.with(variable, Some(value)))).collect()
        })
    }

    /// The order in which two variables have changed places.
    pub fn exchanged(&self, first: usize, second: usize) -> Vec<usize> {
        let other = |&variable: &usize| {
            if variable == first {
                second
            } else if variable == second {
                first
            } else {
                variable
            }
        };
        self.order.iter().map(other).collect()
    }
}
