//! Runs a child process within limits, since a miscompiled program may never stop.

use std::io::{self, Read, Seek, Write};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;

use wait4::Wait4;

const MAX_OUTPUT: u64 = 32 << 20;

#[derive(Debug, PartialEq, Eq)]
pub enum End {
    Status(i32),
    Signal,
    Timeout,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Outcome {
    pub end: End,
    pub output: String,
    pub errors: String,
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
    std::thread::spawn(move || sender.send(text_of(stdout)));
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
        Outcome { end, output: output.unwrap_or_default(), errors: text_of(stderr)? },
        Cost { cpu_time: usage.utime + usage.stime, peak_bytes: usage.maxrss },
    ))
}

fn text_of(stream: impl Read) -> io::Result<String> {
    let mut bytes = Vec::new();
    stream.take(MAX_OUTPUT).read_to_end(&mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}
