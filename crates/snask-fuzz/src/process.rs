//! Runs a child process within limits, since a miscompiled program may never stop.

use std::hash::{DefaultHasher, Hasher};
use std::io::{self, Read, Seek, Write};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;

use wait4::Wait4;

/// A program that prints more finds its output closed, and ends.
const MAX_OUTPUT: u64 = 32 << 20;
/// Keeping more would show a later difference. But Linux never reports a child's peak memory as
/// less than its parent's, so this process must stay small.
const MAX_KEPT: u64 = 256 << 10;

#[derive(Debug, PartialEq, Eq)]
pub enum End {
    Status(i32),
    Signal,
    Timeout,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Outcome {
    pub end: End,
    pub output: Output,
    pub errors: String,
}

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Output {
    pub start: String,
    hash_of_the_rest: u64,
}

impl Output {
    fn of(stream: impl Read) -> io::Result<Output> {
        let (mut stream, mut hasher) = (stream.take(MAX_OUTPUT), DefaultHasher::new());
        let start = next_text(&mut stream)?;
        while let part = next_part(&mut stream)?
            && !part.is_empty()
        {
            hasher.write(&part);
        }
        Ok(Output { start, hash_of_the_rest: hasher.finish() })
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Cost {
    pub cpu_time: Duration,
    pub peak_bytes: u64,
}

pub fn run(command: &mut Command, input: &str, patience: Duration) -> io::Result<(Outcome, Cost)> {
    let (mut stdin, mut stderr) = (tempfile::tempfile()?, tempfile::tempfile()?);
    stdin.write_all(input.as_bytes())?;
    stdin.rewind()?;
    let mut child =
        command.stdin(stdin).stdout(Stdio::piped()).stderr(stderr.try_clone()?).spawn()?;
    let stdout = child.stdout.take().expect("the output is piped");
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || sender.send(Output::of(stdout)));
    // The output ends when the process does.
    let output = receiver.recv_timeout(patience).ok().transpose()?;
    if output.is_none() {
        child.kill()?;
    }
    let finished = child.wait4()?;
    let end = match output {
        Some(_) => finished.status.code().map_or(End::Signal, End::Status),
        None => End::Timeout,
    };
    stderr.rewind()?;
    let usage = finished.rusage;
    Ok((
        Outcome { end, output: output.unwrap_or_default(), errors: next_text(stderr)? },
        Cost { cpu_time: usage.utime + usage.stime, peak_bytes: usage.maxrss },
    ))
}

fn next_part(stream: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    stream.take(MAX_KEPT).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn next_text(stream: impl Read) -> io::Result<String> {
    Ok(String::from_utf8_lossy(&next_part(stream)?).into_owned())
}

#[cfg(test)]
mod tests {
    use super::{MAX_KEPT, Output};

    #[test]
    fn outputs_differ_past_the_part_that_is_kept() {
        let ending_in =
            |last: &str| Output::of(("x".repeat(3 * MAX_KEPT as usize) + last).as_bytes()).unwrap();
        assert_eq!(ending_in("a"), ending_in("a"));
        assert_ne!(ending_in("a"), ending_in("b"));
        assert_ne!(ending_in("a"), ending_in(""));
    }
}
