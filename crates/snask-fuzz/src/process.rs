//! Runs a child process within limits, since a miscompiled program may never stop.

use std::io::{self, Read, Seek, Write};
use std::process::{Command, Stdio};
use std::time::Duration;

use wait_timeout::ChildExt;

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

pub fn run(command: &mut Command, input: &str, patience: Duration) -> io::Result<Outcome> {
    let (mut stdin, mut stderr) = (tempfile::tempfile()?, tempfile::tempfile()?);
    stdin.write_all(input.as_bytes())?;
    stdin.rewind()?;
    let mut child =
        command.stdin(stdin).stdout(Stdio::piped()).stderr(stderr.try_clone()?).spawn()?;
    let stdout = child.stdout.take().expect("the output is piped");
    std::thread::scope(|scope| {
        let reader = scope.spawn(|| text_of(stdout));
        let end = match child.wait_timeout(patience)? {
            Some(status) => status.code().map_or(End::Signal, End::Status),
            None => child.kill().and_then(|()| child.wait()).map(|_| End::Timeout)?,
        };
        stderr.rewind()?;
        let output = reader.join().expect("reading does not panic")?;
        Ok(Outcome { end, output, errors: text_of(stderr)? })
    })
}

fn text_of(stream: impl Read) -> io::Result<String> {
    let mut bytes = Vec::new();
    stream.take(MAX_OUTPUT).read_to_end(&mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}
