//! Cuts the runtime's archive down to one object with only what programs can reach, so that this is
//! not done again for each of them. Every step is a saving, and is left out where its tool fails.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

pub fn prelink(archive: &Path, object: &Path) {
    let bytes = fs::read(archive).unwrap_or_else(|error| panic!("{}: {error}", archive.display()));
    let roots = entry_points(&bytes);
    let [first, second] = ["first", "second"].map(|name| object.with_extension(name));
    let best = if keep_reachable(archive, &roots, &first).is_none() {
        archive
    } else {
        let shrunk =
            silence_backtraces(&first).and_then(|()| keep_reachable(&first, &roots, &second));
        if shrunk.is_some() { &second } else { &first }
    };
    fs::copy(best, object).expect("OUT_DIR is writable");
}

/// The `snask_` symbols in the archive's index. That is its first member, and holds a count, that
/// many offsets, and that many names.
fn entry_points(archive: &[u8]) -> BTreeSet<&str> {
    const HEADERS: usize = 8 + 60;
    let Some((count, rest)) = archive.get(HEADERS..).and_then(<[u8]>::split_first_chunk) else {
        return BTreeSet::new();
    };
    let count = u32::from_be_bytes(*count) as usize;
    let names = strings(rest.get(4 * count..).unwrap_or_default()).take(count);
    names.filter(|name| name.to_lowercase().starts_with("snask_")).collect()
}

fn keep_reachable(input: &Path, roots: &BTreeSet<&str>, output: &Path) -> Option<()> {
    // The standard library comes with its LLVM bitcode, which is larger than all the rest.
    let script = output.with_extension("ld");
    fs::write(&script, "SECTIONS { /DISCARD/ : { *(.llvmbc .llvmcmd .comment) } }").ok()?;
    run(Command::new(env::var("RUSTC_LINKER").as_deref().unwrap_or("cc"))
        .args(["-r", "-nostdlib", "-Wl,--gc-sections,--strip-debug,--discard-locals"])
        .args(roots.iter().map(|symbol| format!("-Wl,--undefined={symbol}")))
        .args([Path::new("-T"), &script, input, Path::new("-o"), output]))
}

/// Makes the function that prints Rust's backtraces return at once. It alone reaches a DWARF reader
/// of 220 kB, which has nothing to read in a program, and stable Rust has no option to leave it out.
fn silence_backtraces(object: &Path) -> Option<()> {
    // Machine code for a `fmt` that is just `Ok(())`.
    let stub: &[u8] = match env::var("CARGO_CFG_TARGET_ARCH").ok()?.as_str() {
        "x86_64" => &[0x31, 0xC0, 0xC3], // xor eax, eax; ret
        _ => return None,
    };
    let bytes = fs::read(object).ok()?;
    let is_printer =
        |name: &&str| name.contains("DisplayBacktrace") && name.ends_with("7Display3fmt");
    let section = strings(&bytes).filter(is_printer).find_map(|name| name.strip_prefix(".rela"))?;

    let body_path = object.with_extension("body");
    let with_body = |option| format!("--{option}-section={section}={}", body_path.display());
    run(Command::new("objcopy").arg(with_body("dump")).arg(object))?;
    // It keeps its length, which the unwind tables record.
    let mut body = fs::read(&body_path).ok()?;
    body.get_mut(..stub.len())?.copy_from_slice(stub);
    fs::write(&body_path, body).ok()?;
    let unlink = format!("--remove-relocations={section}");
    run(Command::new("objcopy").args([unlink, with_body("update")]).arg(object))
}

fn strings(bytes: &[u8]) -> impl Iterator<Item = &str> {
    bytes.split(|&byte| byte == 0).map(|name| str::from_utf8(name).unwrap_or_default())
}

fn run(command: &mut Command) -> Option<()> {
    command.output().ok()?.status.success().then_some(())
}
