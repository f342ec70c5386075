//! The time and the peak memory of a whole process.

use std::io::Read;
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::{Duration, Instant};

use wait4::Wait4;

use crate::Outcome;

pub struct Finished {
    pub output: String,
    pub time: Duration,
    pub peak_bytes: u64,
}

/// `None` if the command failed or passed its limit.
pub fn run(command: &mut Command, limit: Duration) -> Outcome<Option<Finished>> {
    let started = Instant::now();
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn()?;
    let (mut stdout, (sender, receiver)) = (child.stdout.take().ok_or("no pipe")?, mpsc::channel());
    std::thread::spawn(move || {
        let mut output = String::new();
        sender.send(stdout.read_to_string(&mut output).map(|_| output))
    });
    let output = receiver.recv_timeout(limit);
    if output.is_err() {
        child.kill()?;
    }
    let usage = child.wait4()?;
    let finished = |output| Finished { output, time: started.elapsed(), peak_bytes: usage.rusage.maxrss };
    Ok(output.ok().transpose()?.filter(|_| usage.status.success()).map(finished))
}

/// The quickest of three runs, unless the first takes a second or more.
pub fn quickest(command: &mut Command, limit: Duration) -> Outcome<Option<Finished>> {
    let Some(mut best) = run(command, limit)? else { return Ok(None) };
    for _ in 0..if best.time.as_secs() == 0 { 2 } else { 0 } {
        best.time = run(command, limit)?.map_or(best.time, |again| again.time.min(best.time));
    }
    Ok(Some(best))
}
