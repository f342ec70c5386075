//! What surrounds the map's cells: Gray-code headers above and to the left, variable bars below and to the right.

use primekin::Cube;
use yew::prelude::*;

use crate::geometry::map::{Axis, Map, gray_code, runs};
use crate::views::app::App;
use crate::views::parts::svg_notation::names;

pub const CELL: f64 = 48.0;
const MAP_GAP: f64 = 20.0;

/// The measurements of a map, in the SVG's units, with the first cell's corner at the origin.
pub struct Frame<'a> {
    map: &'a Map,
    /// The size of the labels' type. It grows with the map, since a larger map is drawn smaller.
    type_size: f64,
}

pub fn offset(axis: &Axis, line: usize) -> f64 {
    line as f64 * CELL + (line / axis.lines_a_map()) as f64 * MAP_GAP
}

fn length(axis: &Axis) -> f64 {
    offset(axis, axis.lines() - 1) + CELL
}

impl Frame<'_> {
    pub fn new(map: &Map) -> Frame<'_> {
        Frame { map, type_size: 11.0 + map.rows.lines().max(map.columns.lines()).max(4) as f64 * 0.85 }
    }

    /// The room before an axis's cells that `axis`'s headers take, and the room after that its bars take.
    fn margins(&self, axis: &Axis) -> (f64, f64) {
        let bars = axis.variables().count() as f64;
        (if bars == 0.0 { 0.5 } else { 3.1 } * self.type_size, (0.5 + 1.15 * bars) * self.type_size)
    }

    /// The SVG's view box, and its width.
    pub fn view_box(&self) -> (String, f64) {
        let ((left, right), (top, bottom)) = (self.margins(&self.map.rows), self.margins(&self.map.columns));
        let width = left + length(&self.map.columns) + right;
        (format!("{:.0} {:.0} {width:.0} {:.0}", -left, -top, top + length(&self.map.rows) + bottom), width)
    }

    pub fn labels(&self, app: &App) -> Html {
        html! {
            <g class="frame" aria-hidden="true" font-size={format!("{:.1}", self.type_size)}>
                {self.side(app, &self.map.columns, length(&self.map.rows), false)}
                {self.side(app, &self.map.rows, length(&self.map.columns), true)}
            </g>
        }
    }

    /// The labels of one axis. `depth` is the map's size across that axis.
    fn side(&self, app: &App, axis: &Axis, depth: f64, is_upright: bool) -> Html {
        let size = self.type_size;
        let place = |along: f64, across: f64| if is_upright { (across, along) } else { (along, across) };
        let text = |class: &'static str, along: f64, across: f64, may_turn: bool, content: Html| {
            let (x, y) = place(along, across);
            let turn = if is_upright && may_turn { " rotate(-90)" } else { "" };
            html! { <text {class} transform={format!("translate({x:.1} {y:.1}){turn}")}>{content}</text> }
        };
        let bits = |variables: &[usize], position: usize| {
            gray_code(variables, position).map(|(_, value)| if value { '1' } else { '0' }).collect::<String>()
        };
        let (per_map, mut labels) = (axis.lines_a_map(), Vec::new());

        for line in (0..axis.lines()).filter(|_| !axis.inner.is_empty()) {
            labels.push(text(
                "code",
                offset(axis, line) + CELL / 2.0,
                -size * if is_upright { 1.1 } else { 0.8 },
                false,
                html! { {bits(&axis.inner, line % per_map)} },
            ));
        }
        for map in (0..axis.maps()).filter(|_| !axis.inner.is_empty()) {
            let heading = html! {
                <>
                    <tspan class="maths">{names(app, &axis.inner)}</tspan>
                    if !axis.outer.is_empty() {
                        {"\u{2002}("}
                        <tspan class="maths">{names(app, &axis.outer)}</tspan>
                        {format!(" = {})", bits(&axis.outer, map))}
                    }
                </>
            };
            labels.push(text(
                "heading",
                offset(axis, map * per_map) + per_map as f64 * CELL / 2.0,
                -size * if is_upright { 2.5 } else { 2.2 },
                true,
                heading,
            ));
        }

        let variables: Vec<usize> = axis.variables().collect();
        for (level, &variable) in variables.iter().rev().enumerate() {
            let is_one = Cube::universe(app.variables().len()).with(variable, Some(true));
            let stretches: Vec<(usize, usize)> = if axis.outer.contains(&variable) {
                runs(&axis.outer, &is_one)
                    .into_iter()
                    .map(|(first, count)| (first * per_map, count * per_map))
                    .collect()
            } else {
                let inner = runs(&axis.inner, &is_one);
                (0..axis.maps())
                    .flat_map(|map| inner.iter().map(move |&(first, count)| (map * per_map + first, count)))
                    .collect()
            };
            let (across, name) = (depth + size * (0.95 + 1.15 * level as f64), names(app, &[variable]));
            for (first, count) in stretches {
                let (start, end) = (offset(axis, first) + 3.0, offset(axis, first + count - 1) + CELL - 3.0);
                let (middle, gap) =
                    ((start + end) / 2.0, (size * (0.3 + 0.26 * name.chars().count() as f64)).min((end - start) / 2.0));
                let at = |along: f64, across: f64| {
                    let (x, y) = place(along, across);
                    format!("{x:.1} {y:.1}")
                };
                let arm = |tip: f64, root: f64| {
                    format!("M{}L{}L{}", at(tip, across - size * 0.35), at(tip, across), at(root, across))
                };
                labels.push(
                    html! { <path class="variable-bar" d={arm(start, middle - gap) + &arm(end, middle + gap)} /> },
                );
                labels.push(text(
                    "maths",
                    middle,
                    across - size * 0.05,
                    name.chars().count() > 2,
                    html! { {name.clone()} },
                ));
            }
        }
        labels.into_iter().collect()
    }
}
