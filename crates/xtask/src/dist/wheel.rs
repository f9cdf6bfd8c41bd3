//! The wheel, which holds no Python: `pip` puts its one script, `snaskc` itself, on the path.

use std::env::consts::ARCH;
use std::io::{Cursor, Write};

use anyhow::{Context, Result};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use sha2::{Digest, Sha256};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::{Installation, Member, VERSION, read};
use crate::root;

/// Its file name and its bytes.
pub fn pack(installation: &Installation) -> Result<(String, Vec<u8>)> {
    let Installation { executable, shared } = installation;
    let glibc = newest_glibc(&executable.bytes).context("snaskc is not linked with glibc")?;
    let tag = format!("py3-none-manylinux_2_{glibc}_{ARCH}");
    let name = format!("snaskc-{VERSION}");

    let description = description(&tag)?;
    let mut members = vec![(format!("{name}.data/scripts/snaskc"), executable)];
    members.extend(shared.iter().map(|it| (format!("{name}.data/data/{}", it.path), it)));
    members.extend(description.iter().map(|it| (format!("{name}.dist-info/{}", it.path), it)));

    let record_path = format!("{name}.dist-info/RECORD");
    let rows: String = members.iter().map(|(path, member)| row(path, &member.bytes)).collect();
    let record = Member::text("RECORD", format!("{rows}{record_path},,\n"));
    members.push((record_path, &record));

    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, member) in members {
        archive.start_file(path, SimpleFileOptions::default().unix_permissions(member.mode))?;
        archive.write_all(&member.bytes)?;
    }
    Ok((format!("{name}-{tag}.whl"), archive.finish()?.into_inner()))
}

fn description(tag: &str) -> Result<[Member; 2]> {
    let metadata = format!(
        "Metadata-Version: 2.1\nName: snaskc\nVersion: {VERSION}\n\
         Summary: An ahead-of-time native compiler for Snask\nLicense: {}\n\
         Description-Content-Type: text/markdown\n\n",
        env!("CARGO_PKG_LICENSE"),
    );
    let wheel =
        format!("Wheel-Version: 1.0\nGenerator: xtask\nRoot-Is-Purelib: false\nTag: {tag}\n");
    let metadata = [metadata.into_bytes(), read(&root().join("README.md"))?].concat();
    Ok([Member::text("METADATA", metadata), Member::text("WHEEL", wheel)])
}

fn row(path: &str, bytes: &[u8]) -> String {
    format!("{path},sha256={},{}\n", URL_SAFE_NO_PAD.encode(Sha256::digest(bytes)), bytes.len())
}

/// The highest `N` among the `GLIBC_2.N` symbol versions that an executable names.
fn newest_glibc(executable: &[u8]) -> Option<u32> {
    let names = executable.split(|&byte| byte == 0);
    let versions = names.filter_map(|name| name.strip_prefix(b"GLIBC_2."));
    versions.filter_map(|rest| str::from_utf8(rest).ok()?.split('.').next()?.parse().ok()).max()
}
