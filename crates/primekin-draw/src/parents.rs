//! The parent graph, cut down to what a person can read.
//!
//! Products sit in frames, one for each independent set, in layers by batch. Of the thousands of
//! triples only witnesses are drawn.

use std::collections::BTreeMap;

use primekin::{Cube, Product, Reason, Table, Tables};
use serde::{Deserialize, Serialize};
use tiny_sort::stable::sort_by_key;

use crate::words::{counted, number};

const FRAME_LIMIT: usize = 24;
/// A frame with no more products than this is drawn as a ring, with its triples inside.
pub const RING_UP_TO: usize = 12;
const EVERY_TRIPLE_UP_TO: usize = 8;

/// Which products are drawn inside the frames.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Detail {
    #[default]
    Sets,
    Primes,
    Products,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Node {
    pub number: u32,
    pub cube: Cube,
    pub is_prime: bool,
    /// The generation in which the selection's ancestor set, or its span, reaches this product.
    pub generation: Option<usize>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    pub layer: usize,
    /// From 1, if the frame is an independent set.
    pub part: Option<usize>,
    pub title: String,
    /// Its size, and what of it is not drawn.
    pub captions: Vec<String>,
    pub nodes: Vec<Node>,
    /// The frames in earlier layers that hold parents of this one's products.
    pub after: Vec<usize>,
}

/// A triple among drawn products, or else a path to the child through products that are not drawn.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Join {
    pub child: u32,
    pub parents: Vec<u32>,
    pub is_direct: bool,
    pub is_latest: bool,
}

struct Group {
    layer: usize,
    part: Option<usize>,
    title: String,
    products: Vec<Product>,
}

pub struct Parents<'a> {
    tables: &'a Tables,
    /// The whole table, or one part's.
    pub table: &'a Table,
    pub detail: Detail,
    pub frames_left_out: usize,
    groups: Vec<Group>,
}

fn is_prime(tables: &Tables, product: Product) -> bool {
    tables.cube(product).is_some_and(|cube| tables.number_of_prime(cube).is_some())
}

impl<'a> Parents<'a> {
    /// `part` counts from 1, and any other number means the whole table. With no `detail`, the size decides.
    pub fn new(tables: &'a Tables, part: usize, detail: Option<Detail>) -> Parents<'a> {
        let table = tables.parts().get(part.wrapping_sub(1)).map(|part| part.table());
        let mut groups = groups(tables);
        groups.retain(|group| table.is_none() || group.part == Some(part));
        let products = || groups.iter().flat_map(|group| &group.products);
        let detail = detail.unwrap_or(match products().filter(|&&product| is_prime(tables, product)).count() {
            _ if products().count() <= 14 => Detail::Products,
            primes if primes <= 48 || table.is_some() => Detail::Primes,
            _ => Detail::Sets,
        });
        let frames_left_out = groups.len().saturating_sub(FRAME_LIMIT);
        groups.truncate(FRAME_LIMIT);
        Parents { tables, table: table.unwrap_or(tables.whole()), detail, frames_left_out, groups }
    }

    /// The number of a product in one of the frames.
    pub fn find(&self, cube: &Cube) -> Option<Product> {
        self.groups
            .iter()
            .flat_map(|group| &group.products)
            .copied()
            .find(|&product| self.tables.cube(product) == Some(cube))
    }

    /// The selected product is always drawn. `generation` says when its trace reaches each other one.
    pub fn frames(
        &self,
        selected: Option<Product>,
        generation: Option<&dyn Fn(Product) -> Option<usize>>,
    ) -> Vec<Frame> {
        let (tables, width) = (self.tables, self.tables.non_free().first().map_or(1, Cube::width));
        let most_nodes = ((1600 / width).clamp(32, 256) / self.groups.len().max(2)).max(4);
        let frame = |group: &Group| {
            let is_wanted = |&product: &Product| {
                Some(product) == selected
                    || self.detail == Detail::Products
                    || (self.detail == Detail::Primes && is_prime(tables, product))
            };
            let mut drawn: Vec<Product> = group.products.iter().copied().filter(is_wanted).collect();
            let primes = group.products.iter().filter(|&&product| is_prime(tables, product)).count();
            let share = match primes {
                0 => "none".to_owned(),
                _ if primes == group.products.len() => "all".to_owned(),
                _ => format!("{} of them", number(primes)),
            };
            let mut captions = vec![format!("{}, {share} prime", counted(group.products.len(), "product"))];
            if drawn.len() > most_nodes {
                // Primes have the lowest numbers, so they stay.
                sort_by_key(&mut drawn, |&product| (Some(product) != selected, product));
                drawn.truncate(most_nodes);
                drawn.sort_unstable();
                captions.push(format!("{most_nodes} are drawn"));
            }
            if let Some(generation) = generation.filter(|_| drawn.len() < group.products.len()) {
                captions.push(format!(
                    "{} reached",
                    number(group.products.iter().filter_map(|&product| generation(product)).count())
                ));
            }
            if let Some(part) = group.part.filter(|_| drawn.len() <= RING_UP_TO) {
                drawn = ring_order(tables.parts()[part - 1].table(), drawn);
            } else if let Some(generation) = generation {
                // Rows have no room for many arrows, so their order tells the story.
                sort_by_key(&mut drawn, |&product| {
                    (Some(product) != selected, generation(product).unwrap_or(usize::MAX))
                });
            }
            let node = |&product: &Product| {
                let generation = generation.and_then(|generation| generation(product));
                Some(Node {
                    number: product.0,
                    cube: tables.cube(product)?.clone(),
                    is_prime: is_prime(tables, product),
                    generation,
                })
            };
            let (nodes, after) = (drawn.iter().filter_map(node).collect(), sources(self.table, &self.groups, group));
            Frame { layer: group.layer, part: group.part, title: group.title.clone(), captions, nodes, after }
        };
        self.groups.iter().map(frame).collect()
    }
}

/// The parts by batch, with what each batch covers after it, and the inactive products last.
fn groups(tables: &Tables) -> Vec<Group> {
    let mut surplus: BTreeMap<usize, Vec<Product>> = BTreeMap::new();
    for product in (1..=tables.non_free().len() as u32).map(Product) {
        match tables.surplus(product) {
            Some(Reason::Covered { batch }) => surplus.entry(2 * batch + 1).or_default().push(product),
            Some(_) => surplus.entry(usize::MAX).or_default().push(product),
            None => {}
        }
    }
    let parts = tables.parts().iter().zip(1..).map(|(part, number)| Group {
        layer: 2 * part.batch(),
        part: Some(number),
        title: format!("Part {number} · batch {}", part.batch()),
        products: part.products().to_vec(),
    });
    let others = surplus.into_iter().map(|(layer, products)| {
        let title = if layer == usize::MAX { "Inactive".to_owned() } else { format!("Covered by batch {}", layer / 2) };
        Group { layer, part: None, title, products }
    });
    let mut groups: Vec<Group> = parts.chain(others).collect();
    sort_by_key(&mut groups, |group| group.layer);
    groups
}

/// A few groups that hold parents of `group`, from the nearest earlier layer that has any.
fn sources(table: &Table, groups: &[Group], group: &Group) -> Vec<usize> {
    let mut is_parent =
        vec![
            false;
            groups.iter().filter_map(|group| group.products.last()).max().map_or(0, |last| last.0 as usize + 1)
        ];
    for parent in group.products.iter().flat_map(|&product| table.rows_of(product)).flat_map(|row| row.parents()) {
        if let Some(flag) = is_parent.get_mut(parent.0 as usize) {
            *flag = true;
        }
    }
    let holds_parent = |&at: &usize| {
        groups[at].layer < group.layer && groups[at].products.iter().any(|product| is_parent[product.0 as usize])
    };
    let sources: Vec<usize> = (0..groups.len()).rev().filter(holds_parent).collect();
    sources.iter().copied().filter(|&at| groups[at].layer == groups[sources[0]].layer).take(3).collect()
}

/// Each product is followed by a child of its own where there is one, so that arrows run round the ring.
fn ring_order(table: &Table, mut rest: Vec<Product>) -> Vec<Product> {
    let mut ring: Vec<Product> = Vec::new();
    while !rest.is_empty() {
        let parents_needed = |product: Product| {
            let rows =
                table.rows_of(product).iter().filter(|row| row.parents().any(|parent| Some(&parent) == ring.last()));
            rows.map(|row| row.parents().count()).min().unwrap_or(usize::MAX)
        };
        let next = (0..rest.len()).min_by_key(|&at| parents_needed(rest[at])).unwrap_or(0);
        ring.push(rest.remove(next));
    }
    ring
}

/// What is drawn inside the small frames while nothing is selected: all their triples, or one for each product.
pub fn ring_joins(tables: &Tables, frames: &[Frame]) -> Vec<Join> {
    frames
        .iter()
        .filter_map(|frame| Some(joins_within(tables.parts()[frame.part? - 1].table(), frame)))
        .flatten()
        .collect()
}

fn joins_within(table: &Table, frame: &Frame) -> Vec<Join> {
    let join = |child: Product, parents: Vec<Product>, is_direct| Join {
        child: child.0,
        parents: parents.iter().map(|parent| parent.0).collect(),
        is_direct,
        is_latest: true,
    };
    let drawn: Vec<Product> = frame.nodes.iter().map(|node| Product(node.number)).collect();
    if drawn.len() > RING_UP_TO {
        return Vec::new();
    }
    let mut joins = Vec::new();
    for (at, &child) in drawn.iter().enumerate() {
        // Parents that are next on the ring give short arrows that go round it.
        let distance = |parent: Product| {
            drawn.iter().position(|&other| other == parent).map(|from| (at + drawn.len() - from) % drawn.len())
        };
        let mut rows: Vec<_> =
            table.rows_of(child).iter().filter(|row| row.parents().all(|parent| distance(parent).is_some())).collect();
        sort_by_key(&mut rows, |row| (row.parents().filter_map(distance).min(), row.parents().count()));
        rows.truncate(if table.rows().len() <= EVERY_TRIPLE_UP_TO { usize::MAX } else { 1 });
        joins.extend(rows.iter().map(|row| join(child, row.parents().collect(), true)));
        if rows.is_empty() {
            let nearest = table
                .ancestors(child)
                .into_iter()
                .flatten()
                .find(|&ancestor| ancestor != child && distance(ancestor).is_some());
            joins.extend(nearest.map(|ancestor| join(child, vec![ancestor], false)));
        }
    }
    joins
}
