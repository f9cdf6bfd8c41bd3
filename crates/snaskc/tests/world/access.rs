//! Who may use a file after it has been replaced.

use std::fs;
use std::os::unix::fs::MetadataExt;
use std::path::Path;

use rustix::fs::{XattrFlags, getxattr, setxattr};

use crate::sandbox::{Runnable, Sandbox};
use crate::way::both_ways;

const ACCESS_LIST: &str = "system.posix_acl_access";

/// As Linux stores `user::rw-, user:4242:rw-, group::---, mask::rw-, other::---`.
fn access_list() -> Vec<u8> {
    let entries = [(1u16, 6u16, !0u32), (2, 6, 4242), (4, 0, !0), (0x10, 6, !0), (0x20, 0, !0)];
    let entries = entries.into_iter().flat_map(|(tag, rights, id)| {
        [&tag.to_le_bytes()[..], &rights.to_le_bytes(), &id.to_le_bytes()].concat()
    });
    2u32.to_le_bytes().into_iter().chain(entries).collect()
}

/// Gives false where the file system has no such attributes.
fn set_attribute(path: &Path, name: &str, value: &[u8]) -> bool {
    let outcome = setxattr(path, name, value, XattrFlags::empty());
    outcome.inspect_err(|error| eprintln!("skipped: cannot set {name}: {error}")).is_ok()
}

fn attribute(path: &Path, name: &str) -> Option<Vec<u8>> {
    let mut value = [0; 256];
    getxattr(path, name, &mut value).ok().map(|len| value[..len].to_vec())
}

fn keeps_its_attributes(sandbox: &Sandbox, name: &str, replace: impl Fn()) {
    sandbox.write(name, "shoo   1\n");
    let path = sandbox.path(name);
    let attributes = [("user.origin", b"school".to_vec()), (ACCESS_LIST, access_list())];
    let attributes = attributes.iter().filter(|(name, value)| set_attribute(&path, name, value));
    let (attributes, before) = (Vec::from_iter(attributes), fs::metadata(&path).unwrap());
    replace();
    let after = fs::metadata(&path).unwrap();
    assert!(after.ino() != before.ino() && after.mode() == before.mode());
    for (name, value) in attributes {
        assert_eq!(attribute(&path, name).as_ref(), Some(value), "{name}");
    }
}

#[test]
fn writefile_keeps_the_access_list_and_the_attributes() {
    both_ways("writefile \"grades\" with 10\n", |way| {
        keeps_its_attributes(way, "grades", || way.program(&[]).run().prints(""));
    });
}

#[test]
fn snaskc_keeps_them_too() {
    let sandbox = Sandbox::new();
    let run = |words: &[&str]| sandbox.snaskc(words).run().prints("");
    keeps_its_attributes(&sandbox, "a.snask", || run(&["fmt", "a.snask"]));
    keeps_its_attributes(&sandbox, "tree", || run(&["a.snask", "--emit", "ast", "-o", "tree"]));
}

#[test]
fn a_replaced_file_does_not_gain_its_folders_access_list() {
    both_ways("writefile \"data/old\" with 1\nwritefile \"data/new\" with 1\n", |way| {
        way.write("data/old", "");
        if set_attribute(&way.path("data"), "system.posix_acl_default", &access_list()) {
            way.program(&[]).run().prints("");
            assert_eq!(attribute(&way.path("data/old"), ACCESS_LIST), None);
            assert_eq!(attribute(&way.path("data/new"), ACCESS_LIST), Some(access_list()));
        }
    });
}
