//! The wheel, which holds no Python: `pip` puts its one script, `snaskc` itself, on the path.

use anyhow::{Context, Result};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use sha2::{Digest, Sha256};

use super::{Installation, Member, VERSION, archive, read};
use crate::root;

/// Its file name and its bytes.
pub fn pack(installation: &Installation) -> Result<(String, Vec<u8>)> {
    let Installation { executable, shared, readmes, licences, .. } = installation;
    let platforms = platforms(installation)?;
    let name = format!("snaskc-{VERSION}");
    let (data, info) = (format!("{name}.data/data"), format!("{name}.dist-info"));

    let description = description(&platforms, licences)?;
    let mut members = vec![(format!("{name}.data/scripts/{}", executable.path), executable)];
    members.extend(shared.iter().map(|it| (format!("{data}/{}", it.path), it)));
    let documents = readmes.iter().chain(licences);
    members.extend(documents.map(|it| (format!("{data}/share/doc/snaskc/{}", it.path), it)));
    members.extend(licences.iter().map(|it| (format!("{info}/licenses/{}", it.path), it)));
    members.extend(description.iter().map(|it| (format!("{info}/{}", it.path), it)));

    let record_path = format!("{info}/RECORD");
    let rows: String = members.iter().map(|(path, member)| row(path, &member.bytes)).collect();
    let record = Member::text("RECORD", format!("{rows}{record_path},,\n"));
    members.push((record_path, &record));
    Ok((format!("{name}-py3-none-{}.whl", platforms.join(".")), archive::zip(&members)?))
}

fn platforms(Installation { target, executable, .. }: &Installation) -> Result<Vec<String>> {
    if let Some(tag) = target.tag {
        return Ok(vec![tag.into()]);
    }
    let arch = target.name.trim_end_matches("-linux");
    let glibc = newest_glibc(&executable.bytes).context("snaskc is not linked with glibc")?;
    let mut tags = vec![format!("manylinux_2_{}_{arch}", glibc.max(17))];
    // The only name that pip knew before 20.3.
    tags.extend((glibc <= 17).then(|| format!("manylinux2014_{arch}")));
    Ok(tags)
}

fn description(platforms: &[String], licences: &[Member]) -> Result<[Member; 2]> {
    let files = String::from_iter(licences.iter().map(|it| format!("License-File: {}\n", it.path)));
    let metadata = format!(
        "Metadata-Version: 2.4\nName: snaskc\nVersion: {VERSION}\n\
         Summary: An ahead-of-time native compiler for Snask\nLicense: {}\n{files}\
         Description-Content-Type: text/markdown\n\n",
        env!("CARGO_PKG_LICENSE"),
    );
    let tags = String::from_iter(platforms.iter().map(|it| format!("Tag: py3-none-{it}\n")));
    let wheel = format!("Wheel-Version: 1.0\nGenerator: xtask\nRoot-Is-Purelib: false\n{tags}");
    let metadata = [metadata.into_bytes(), read(&root().join("README.md"))?].concat();
    Ok([Member::text("METADATA", metadata), Member::text("WHEEL", wheel)])
}

fn row(path: &str, bytes: &[u8]) -> String {
    format!("{path},sha256={},{}\n", URL_SAFE_NO_PAD.encode(Sha256::digest(bytes)), bytes.len())
}

/// The highest `N` among the `GLIBC_2.N` symbol versions that an executable names.
pub fn newest_glibc(executable: &[u8]) -> Option<u32> {
    let names = executable.split(|&byte| byte == 0);
    let versions = names.filter_map(|name| name.strip_prefix(b"GLIBC_2."));
    versions.filter_map(|rest| str::from_utf8(rest).ok()?.split('.').next()?.parse().ok()).max()
}
