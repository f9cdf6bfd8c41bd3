//! The archive, for people without Python: a tarball laid out as a prefix, or on Windows a zip.

use std::io::{Cursor, Write};

use anyhow::Result;
use flate2::Compression;
use flate2::write::GzEncoder;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::{Installation, Member, VERSION};

/// The start of 1980, as in a zip. A fixed time makes packing repeatable, and older versions of
/// `tar` warn of each file whose time is zero.
const FILE_TIME: u64 = 315_532_800;

/// Its file name and its bytes.
pub fn pack(installation: &Installation) -> Result<(String, Vec<u8>)> {
    let Installation { target, executable, shared, readmes, licences } = installation;
    let top = format!("snaskc-{VERSION}-{}", target.name);
    let (bin, doc) = if target.is_windows() { ("", "") } else { ("bin/", "share/doc/snaskc/") };
    let mut members = vec![(format!("{top}/{bin}{}", executable.path), executable)];
    members.extend(shared.iter().map(|it| (format!("{top}/{}", it.path), it)));
    members
        .extend(readmes.iter().chain(licences).map(|it| (format!("{top}/{doc}{}", it.path), it)));
    Ok(match target.is_windows() {
        true => (format!("{top}.zip"), zip(&members)?),
        false => (format!("{top}.tar.gz"), tarball(&members)?),
    })
}

pub fn zip(members: &[(String, &Member)]) -> Result<Vec<u8>> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, member) in members {
        archive.start_file(path, SimpleFileOptions::default().unix_permissions(member.mode))?;
        archive.write_all(&member.bytes)?;
    }
    Ok(archive.finish()?.into_inner())
}

fn tarball(members: &[(String, &Member)]) -> Result<Vec<u8>> {
    let mut archive = tar::Builder::new(GzEncoder::new(Vec::new(), Compression::default()));
    for (path, member) in members {
        let mut header = tar::Header::new_gnu();
        header.set_size(member.bytes.len() as u64);
        header.set_mode(member.mode);
        header.set_mtime(FILE_TIME);
        archive.append_data(&mut header, path, &member.bytes[..])?;
    }
    Ok(archive.into_inner()?.finish()?)
}
