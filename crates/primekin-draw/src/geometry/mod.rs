//! Where things go in the pictures: pure functions, which the views turn into SVG.

pub mod cube;
pub mod graph;
pub mod map;
pub mod slice;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    /// The point that lies `share` of the way to `other`.
    pub fn towards(self, other: Point, share: f64) -> Point {
        Point { x: self.x + share * (other.x - self.x), y: self.y + share * (other.y - self.y) }
    }

    pub fn distance(self, other: Point) -> f64 {
        (self.x - other.x).hypot(self.y - other.y)
    }
}

impl std::fmt::Display for Point {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:.1} {:.1}", self.x, self.y)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Rect {
    pub fn around(centre: Point, width: f64, height: f64) -> Rect {
        Rect { x: centre.x - width / 2.0, y: centre.y - height / 2.0, width, height }
    }

    pub fn centre(self) -> Point {
        Point { x: self.x + self.width / 2.0, y: self.y + self.height / 2.0 }
    }

    pub fn shrunk(self, inset: f64) -> Rect {
        Rect::around(self.centre(), self.width - 2.0 * inset, self.height - 2.0 * inset)
    }

    pub fn holds(self, point: Point) -> bool {
        (self.x..=self.x + self.width).contains(&point.x) && (self.y..=self.y + self.height).contains(&point.y)
    }
}

#[cfg(test)]
pub fn every_cube(width: usize) -> Vec<primekin::Cube> {
    (0..width).fold(vec![primekin::Cube::universe(width)], |cubes, variable| {
        cubes.iter().flat_map(|cube| [None, Some(false), Some(true)].map(|value| cube.with(variable, value))).collect()
    })
}
