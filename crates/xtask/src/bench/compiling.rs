//! What compiling costs, and what the smallest executable costs, beside `gcc -O2 hello.c`.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::Result;

use super::measure::best_seconds;

const HELLO_C: &str = "#include <stdio.h>\nint main(void) { puts(\"Hello\"); }\n";
const LINES_PER_CRAFT: usize = 8;

/// Starting is so quick that it takes many more rounds to see through the noise.
const STARTS_PER_ROUND: u32 = 40;

/// Each pair is for `hello.c`, then for one line of Snask.
pub struct Figures {
    pub compile_seconds: [f64; 2],
    pub start_seconds: [f64; 2],
    pub bytes: [u64; 2],
    /// Numbers of lines, and the seconds to compile so many.
    pub large: [(usize, f64); 2],
}

pub fn measure(snaskc: &Path, rounds: u32) -> Result<Figures> {
    let work = tempfile::tempdir()?;
    let [short, long] = [2_000, 20_000];
    let sources = [
        ("c.c", HELLO_C.to_owned()),
        ("line.snask", "shoo \"Hello\"\n".to_owned()),
        ("short.snask", large_program(short)),
        ("long.snask", large_program(long)),
    ];
    for (name, text) in &sources {
        fs::write(work.path().join(name), text)?;
    }
    let builds = sources.map(|(name, _)| {
        let (source, is_c) = (work.path().join(name), name.ends_with(".c"));
        let mut command = Command::new(if is_c { Path::new("gcc") } else { snaskc });
        command.args(is_c.then_some("-O2")).arg(&source).arg("-o").arg(source.with_extension(""));
        command
    });
    let [c, line, short_seconds, long_seconds] = best_seconds(builds, rounds)?;
    let executables = ["c", "line"].map(|name| work.path().join(name));
    Ok(Figures {
        compile_seconds: [c, line],
        start_seconds: best_seconds(
            executables.each_ref().map(Command::new),
            rounds * STARTS_PER_ROUND,
        )?,
        bytes: [fs::metadata(&executables[0])?.len(), fs::metadata(&executables[1])?.len()],
        large: [(short, short_seconds), (long, long_seconds)],
    })
}

/// Small crafts that all differ, each with a loop and a branch, and each called on the result of
/// the one before, so that none can be dropped or worked out ahead.
fn large_program(lines: usize) -> String {
    let craft = |number: usize| {
        let (factor, divisor) = (number % 89 + 2, number % 7 + 2);
        format!(
            "craft step{number}(n: int) -> int:
    make total: int = {number};
    for i in range(0, n % 10):
        when i % {divisor} == 0: set total = total + i * {factor};
        whenem: set total = total - 1;
    back total + n % 1000;
done
set result = step{number}(result);
"
        )
    };
    let crafts: String = (0..lines / LINES_PER_CRAFT).map(craft).collect();
    format!("grabnum result: int;\n{crafts}shoo(result);\n")
}
