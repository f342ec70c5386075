//! S-boxes and sparse tables, which are not proved: how good the cover is early, late, and in Espresso's own time.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use serde_json::Value;

use crate::espresso::{LIMIT, minimise, rows};
use crate::process::run;
use crate::{Outcome, random_bits};

const EARLY: Duration = Duration::from_secs(2);
/// Less than this would time the reading of the file.
const LEAST: Duration = Duration::from_millis(200);

/// The AES S-box of FIPS 197: the inverse in GF(2⁸), and then an affine map.
fn aes(byte: u8) -> u8 {
    let doubled = |a: u8| (a << 1) ^ ((a >> 7) * 0x1b);
    let times = |a: u8, b: u8| (0..8).rev().fold(0, |sum, bit| doubled(sum) ^ ((b >> bit & 1) * a));
    let inverse = (0..=255).find(|&other| times(byte, other) == 1).unwrap_or(0);
    (0..5).fold(0x63, |sum, turn| sum ^ inverse.rotate_left(turn))
}

/// The pairs of bytes that are not `allowed` are the ones, so that each term is a clause.
fn forbidden(allowed: impl Iterator<Item = [u8; 2]>) -> String {
    let allowed: BTreeSet<u16> = allowed.map(u16::from_be_bytes).collect();
    let ones: String =
        (0..=u16::MAX).filter(|pair| !allowed.contains(pair)).map(|pair| format!("{pair:016b} 1\n")).collect();
    format!(".i 16\n.o 1\n{ones}.e\n")
}

/// Random rows, with every other point a don't-care. The values are random, or follow `planted` terms of four literals.
fn table(width: usize, rows: usize, outputs: usize, planted: usize) -> String {
    let mut bits = random_bits(1);
    let mut below = |end: usize| (bits() >> 33) as usize % end;
    let rules: Vec<Vec<[(usize, usize); 4]>> =
        (0..outputs).map(|_| (0..planted).map(|_| [(); 4].map(|()| (below(width), below(2)))).collect()).collect();
    let points: BTreeSet<Vec<usize>> = (0..rows).map(|_| (0..width).map(|_| below(2)).collect()).collect();
    let mut text = format!(".i {width}\n.o {outputs}\n.type fr\n");
    for point in points {
        let holds = |rule: &Vec<[(usize, usize); 4]>| {
            rule.iter().any(|term| term.iter().all(|&(at, value)| point[at] == value))
        };
        let values = rules.iter().map(|rule| if planted == 0 { below(2) } else { holds(rule).into() });
        text.extend(
            point.iter().map(usize::to_string).chain([" ".into()]).chain(values.map(|value| value.to_string())),
        );
        text.push('\n');
    }
    text + ".e\n"
}

/// It leaves the functions in `folder`.
pub fn compare(primekin: &str, peer: &str, folder: &Path) -> Outcome<()> {
    let sbox: Vec<u8> = (0..=255).map(aes).collect();
    let pairs = || (0..=255).flat_map(|a| (0..=255).map(move |x: u8| (a, x)));
    let functions = [
        ("aes-graph", forbidden((0..=255).map(|x| [x, aes(x)]))),
        ("aes-ddt", forbidden(pairs().map(|(a, x)| [a, sbox[usize::from(x)] ^ sbox[usize::from(x ^ a)]]))),
        ("random-24x1000", table(24, 1000, 1, 0)),
        ("random-32x500x4", table(32, 500, 4, 0)),
        ("planted-10-64x2000", table(64, 2000, 1, 10)),
    ];
    std::fs::create_dir_all(folder)?;
    println!("function\tbound\tterms\tms\tMiB\tterms early\tplain terms\tplain ms\tterms in that time");
    for (name, text) in functions {
        let file = folder.join(format!("{name}.pla"));
        std::fs::write(&file, text)?;
        let ours = |limit: Duration| -> Outcome<_> {
            let done = run(&mut minimise(primekin, &file, limit), 2 * LIMIT)?.ok_or("primekin gave no answer")?;
            Ok((serde_json::from_str::<Value>(&done.output)?, done))
        };
        let ((last, done), (early, _)) = (ours(LIMIT)?, ours(EARLY)?);
        let beside = match run(Command::new(peer).arg(&file), LIMIT)? {
            Some(plain) => {
                format!("{}\t{}\t{}", rows(&plain), plain.time.as_millis(), ours(plain.time.max(LEAST))?.0["terms"])
            }
            None => "-\t-\t-".to_owned(),
        };
        let (time, memory) = (done.time.as_millis(), done.peak_bytes >> 20);
        println!("{name}\t{}\t{}\t{time}\t{memory}\t{}\t{beside}", last["lower_bound"], last["terms"], early["terms"]);
    }
    Ok(())
}
