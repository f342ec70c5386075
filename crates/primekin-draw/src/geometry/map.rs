//! The Karnaugh map. Past four variables it is a grid of 4×4 maps, and the grid is in Gray code too.

use primekin::Cube;

use super::Rect;

pub const MOST_VARIABLES: usize = 8;

/// The variables along one side: `outer` choose a map of the grid, and `inner` a line of that map.
#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub outer: Vec<usize>,
    pub inner: Vec<usize>,
}

/// The value of each variable at a position, in reflected Gray code.
pub fn gray_code(variables: &[usize], position: usize) -> impl Iterator<Item = (usize, bool)> + '_ {
    let code = position ^ (position >> 1);
    variables.iter().enumerate().map(move |(at, &variable)| (variable, code >> (variables.len() - 1 - at) & 1 == 1))
}

/// The positions at which `cube` agrees with the code of `variables`.
fn positions(variables: &[usize], cube: &Cube) -> Vec<usize> {
    let agrees = |&position: &usize| {
        gray_code(variables, position).all(|(variable, value)| cube.literal(variable) != Some(!value))
    };
    (0..1 << variables.len()).filter(agrees).collect()
}

/// Stretches of neighbouring positions at which `cube` agrees with the code, as first and length.
pub fn runs(variables: &[usize], cube: &Cube) -> Vec<(usize, usize)> {
    positions(variables, cube).chunk_by(|a, b| a + 1 == *b).map(|run| (run[0], run.len())).collect()
}

impl Axis {
    pub fn maps(&self) -> usize {
        1 << self.outer.len()
    }

    pub fn lines_a_map(&self) -> usize {
        1 << self.inner.len()
    }

    pub fn lines(&self) -> usize {
        self.maps() * self.lines_a_map()
    }

    pub fn variables(&self) -> impl Iterator<Item = usize> + '_ {
        self.outer.iter().chain(&self.inner).copied()
    }

    fn code(&self, line: usize) -> impl Iterator<Item = (usize, bool)> + '_ {
        gray_code(&self.outer, line / self.lines_a_map()).chain(gray_code(&self.inner, line % self.lines_a_map()))
    }

    /// A cube's extent within one map, as start and length. One that wraps runs a cell past each edge.
    fn extents(&self, cube: &Cube) -> Vec<(f64, f64)> {
        match runs(&self.inner, cube)[..] {
            [(first, length)] => vec![(first as f64, length as f64)],
            _ => vec![(-1.0, 2.0), (3.0, 2.0)],
        }
    }
}

/// A rounded outline within one map of the grid, in cells from that map's corner.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Outline {
    pub map_row: usize,
    pub map_column: usize,
    pub rect: Rect,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Map {
    pub rows: Axis,
    pub columns: Axis,
    region: Cube,
}

impl Map {
    /// `shown` are the variables that `region` leaves open, the most significant first.
    pub fn new(shown: &[usize], region: Cube, is_swapped: bool) -> Map {
        let (outer, inner) = shown.split_at(shown.len().saturating_sub(4));
        let ((outer_rows, outer_columns), (inner_rows, inner_columns)) =
            (outer.split_at(outer.len() / 2), inner.split_at(inner.len() / 2));
        let rows = Axis { outer: outer_rows.to_vec(), inner: inner_rows.to_vec() };
        let columns = Axis { outer: outer_columns.to_vec(), inner: inner_columns.to_vec() };
        if is_swapped { Map { rows: columns, columns: rows, region } } else { Map { rows, columns, region } }
    }

    pub fn point(&self, row: usize, column: usize) -> Cube {
        self.rows
            .code(row)
            .chain(self.columns.code(column))
            .fold(self.region.clone(), |point, (variable, value)| point.with(variable, Some(value)))
    }

    pub fn outlines(&self, cube: &Cube) -> Vec<Outline> {
        let mut outlines = Vec::new();
        for map_row in positions(&self.rows.outer, cube).into_iter().filter(|_| cube.meets(&self.region)) {
            for map_column in positions(&self.columns.outer, cube) {
                for (y, height) in self.rows.extents(cube) {
                    let across = self.columns.extents(cube).into_iter();
                    outlines.extend(across.map(|(x, width)| Outline {
                        map_row,
                        map_column,
                        rect: Rect { x, y, width, height },
                    }));
                }
            }
        }
        outlines
    }
}

/// How deeply to inset each group, from 0, so that groups which share a cell are not drawn on one line.
pub fn inset_levels(groups: &[&Cube], levels: usize) -> Vec<usize> {
    let mut found: Vec<usize> = Vec::new();
    for group in groups {
        let clashes = |level: &usize| {
            groups.iter().zip(&found).filter(|(other, taken)| *taken == level && other.meets(group)).count()
        };
        found.push((0..levels).min_by_key(clashes).unwrap_or(0));
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::{Point, every_cube};

    fn orders(width: usize) -> Vec<Vec<usize>> {
        (0..width).fold(vec![Vec::new()], |orders, variable| {
            orders
                .iter()
                .flat_map(|order| (0..=order.len()).map(|at| [&order[..at], &[variable], &order[at..]].concat()))
                .collect()
        })
    }

    fn check(map: &Map, cubes: &[Cube]) {
        let cells: Vec<_> = (0..map.rows.lines())
            .flat_map(|row| (0..map.columns.lines()).map(move |column| (row, column, map.point(row, column))))
            .collect();
        let (down, across) = (map.rows.lines_a_map(), map.columns.lines_a_map());
        for cube in cubes {
            let outlines = map.outlines(cube);
            for (row, column, point) in &cells {
                let centre = Point { x: (column % across) as f64 + 0.5, y: (row % down) as f64 + 0.5 };
                let encloses = |outline: &&Outline| {
                    (outline.map_row, outline.map_column) == (row / down, column / across) && outline.rect.holds(centre)
                };
                assert_eq!(
                    outlines.iter().filter(encloses).count(),
                    usize::from(cube.contains(point)),
                    "{cube} at {point} in {map:?}"
                );
            }
        }
    }

    #[test]
    fn outlines_enclose_exactly_a_cubes_cells_for_every_choice_of_axes() {
        for width in 0..=6 {
            let cubes = every_cube(width);
            for order in orders(width) {
                check(&Map::new(&order, Cube::universe(width), false), &cubes);
                check(&Map::new(&order, Cube::universe(width), true), &cubes);
            }
        }
    }

    #[test]
    fn a_slice_of_nine_variables_shows_only_its_own_cells() {
        check(&Map::new(&[8, 1, 2, 0, 4, 5, 6, 7], "---1-----".parse().unwrap(), false), &every_cube(9));
    }

    #[test]
    fn the_four_corners_are_open_at_the_edges() {
        let outlines = Map::new(&[0, 1, 2, 3], Cube::universe(4), false).outlines(&"-0-0".parse().unwrap());
        let corners: Vec<(f64, f64)> = outlines.iter().map(|outline| (outline.rect.x, outline.rect.y)).collect();
        assert_eq!(corners, [(-1.0, -1.0), (3.0, -1.0), (-1.0, 3.0), (3.0, 3.0)]);
    }

    #[test]
    fn only_overlapping_groups_differ_in_inset() {
        let groups: Vec<Cube> = ["11-", "1-1", "00-", "-11"].map(|text| text.parse().unwrap()).to_vec();
        assert_eq!(inset_levels(&groups.iter().collect::<Vec<_>>(), 4), [0, 1, 0, 2]);
    }
}
