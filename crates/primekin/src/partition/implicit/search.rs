//! The independent ancestor sets of one batch, from the ancestors of the blocks.
//!
//! Every part holds a block, and a block lies inside one part. So the ancestors of a block are a part exactly when it
//! is an ancestor of each block among them. This is the path-based search for strong components (Gabow, 2000), with
//! blocks as its nodes.

use super::diagram::{Diagram, Set};
use super::graph::Graph;
use crate::run::Stop;

/// Blocks that are ancestors of one another.
struct Visit {
    blocks: Set,
    /// Their primes, and the ancestors that are known so far.
    reached: Set,
}

/// Each independent set that holds one of the `waiting` blocks, less some products that are not prime.
///
/// `unplaced` has the primes of every block that is in no earlier batch. One that is not waiting comes from fewer
/// seeds, so no waiting block is its ancestor.
pub(super) fn independent_sets(
    graph: &mut Graph,
    mut waiting: Vec<Set>,
    unplaced: Set,
    diagram: &mut Diagram,
) -> Result<Vec<Set>, Stop> {
    let mut sets = Vec::new();
    while let Some(block) = waiting.pop() {
        // Each is an ancestor of those before it, so only the last can be independent.
        let (mut path, mut last) = (Vec::<Visit>::new(), Visit { blocks: block, reached: block });
        loop {
            let others = diagram.difference(unplaced, last.blocks)?;
            if !diagram.meets(others, last.reached)? {
                match graph.grown(last.reached, diagram)? {
                    Some(grown) => last.reached = grown,
                    None => break sets.push(last.reached),
                }
            } else if let Some(at) = first_met(path.iter().map(|visit| visit.blocks), last.reached, diagram)? {
                for visit in path.split_off(at) {
                    diagram.add(&mut last.blocks, visit.blocks)?;
                    diagram.add(&mut last.reached, visit.reached)?;
                }
            } else if let Some(at) = first_met(waiting.iter().copied(), last.reached, diagram)? {
                let block = waiting.swap_remove(at);
                path.push(std::mem::replace(&mut last, Visit { blocks: block, reached: block }));
            } else {
                // The block that was met has been judged, and leads to none of these or has an outside ancestor itself.
                break;
            }
        }
    }
    Ok(sets)
}

fn first_met(blocks: impl Iterator<Item = Set>, reached: Set, diagram: &mut Diagram) -> Result<Option<usize>, Stop> {
    for (at, block) in blocks.enumerate() {
        diagram.run.spend(16)?;
        if diagram.meets(block, reached)? {
            return Ok(Some(at));
        }
    }
    Ok(None)
}
