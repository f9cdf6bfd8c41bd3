//! The tarball: one folder that is laid out as a prefix.

use std::env::consts::{ARCH, OS};

use anyhow::Result;
use flate2::Compression;
use flate2::write::GzEncoder;

use super::{Installation, VERSION};

/// Its file name and its bytes.
pub fn pack(installation: &Installation) -> Result<(String, Vec<u8>)> {
    let folder = format!("snaskc-{VERSION}-{ARCH}-{OS}");
    let mut archive = tar::Builder::new(GzEncoder::new(Vec::new(), Compression::default()));
    for member in [&installation.executable].into_iter().chain(&installation.shared) {
        let mut header = tar::Header::new_gnu();
        header.set_size(member.bytes.len() as u64);
        header.set_mode(member.mode);
        archive.append_data(&mut header, format!("{folder}/{}", member.path), &member.bytes[..])?;
    }
    Ok((format!("{folder}.tar.gz"), archive.into_inner()?.finish()?))
}
