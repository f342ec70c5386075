//! Watches the bounds close in on a hard function, and takes the best cover after two seconds.

use std::time::{Duration, Instant};

use primekin::{Cost, Cube, Output, Run, Step, minimise};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let scattered = (0..2048u32).filter(|point| (point * point).wrapping_mul(2_654_435_761) >> 24 < 180);
    let output = Output::new("f", 11, scattered.map(|point| Cube::minterm(11, point.into())).collect(), Vec::new())?;

    let mut observer = |step: Step| {
        if let Step::Bounds { cover, lower_bound } = step {
            println!("between {lower_bound} and {} terms", cover.len());
        }
    };
    let deadline = Instant::now() + Duration::from_secs(2);
    let mut run = Run::new().with_interrupt(move || Instant::now() > deadline).with_observer(&mut observer);
    let minimum = minimise(&output, &Cost::Terms, &mut run)?;
    match minimum.stop() {
        None => println!("{} terms, proved", minimum.cover().len()),
        Some(stop) => println!("{} terms, not proved: {stop}", minimum.cover().len()),
    }
    Ok(())
}
