//! The memory limit of a container, which Linux keeps in control groups of version 1 or 2.

use std::path::{Path, PathBuf};

/// One of the two versions' trees of groups.
struct Hierarchy {
    /// The controller that names it in `/proc/self/cgroup`. Version 2 names none.
    controller: &'static str,
    file_system: &'static str,
    usual_mount: &'static str,
    limit_file: &'static str,
}

const HIERARCHIES: [Hierarchy; 2] = [
    Hierarchy {
        controller: "memory",
        file_system: "cgroup",
        usual_mount: "/sys/fs/cgroup/memory",
        limit_file: "memory.limit_in_bytes",
    },
    Hierarchy {
        controller: "",
        file_system: "cgroup2",
        usual_mount: "/sys/fs/cgroup",
        limit_file: "memory.max",
    },
];

/// The lowest limit, in bytes, of this process's group and those above it.
pub(super) fn memory_limit(read: impl Fn(&Path) -> Option<String>) -> Option<usize> {
    let groups = read("/proc/self/cgroup".as_ref())?;
    let mounts = read("/proc/self/mountinfo".as_ref()).unwrap_or_default();
    let files = HIERARCHIES.iter().flat_map(|hierarchy| hierarchy.limit_files(&groups, &mounts));
    files.filter_map(|file| read(&file)?.trim().parse().ok()).min()
}

impl Hierarchy {
    fn limit_files(&self, groups: &str, mounts: &str) -> Vec<PathBuf> {
        let own = Path::new(groups.lines().find_map(|line| self.group(line)).unwrap_or("/"));
        let mounts = mounts.lines().filter_map(|line| self.mount(line));
        let mut files = Vec::new();
        for (top, place) in mounts.chain([("/", self.usual_mount)]) {
            let groups = own.strip_prefix(top).into_iter().flat_map(Path::ancestors);
            files.extend(groups.map(|group| Path::new(place).join(group).join(self.limit_file)));
        }
        files
    }

    /// The path in a line such as `4:cpu,memory:/docker/1f2e`.
    fn group<'a>(&self, line: &'a str) -> Option<&'a str> {
        let (controllers, path) = line.split_once(':')?.1.split_once(':')?;
        controllers.split(',').any(|name| name == self.controller).then_some(path)
    }

    /// The group at the top of a mount, which in a container is not the root, and its place.
    fn mount<'a>(&self, line: &'a str) -> Option<(&'a str, &'a str)> {
        let (about_mount, about_device) = line.split_once(" - ")?;
        let mut fields = about_mount.split(' ').skip(3);
        let is_ours = about_device.split(' ').next() == Some(self.file_system)
            && about_device.contains(self.controller);
        fields.next().zip(fields.next()).filter(|_| is_ours)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn limit(groups: &str, mounts: &str, limits: &[(&str, &str)]) -> Option<usize> {
        let own = [("/proc/self/cgroup", groups), ("/proc/self/mountinfo", mounts)];
        let files = || own.iter().chain(limits);
        memory_limit(|path| Some(files().find(|(name, _)| path == Path::new(name))?.1.to_owned()))
    }

    #[test]
    fn version_1_has_limits_on_nested_groups() {
        let groups = "5:cpu:/other\n4:memory,pids:/class/ana\n0::/\n";
        let root = ("/sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712\n");
        let other = ("/sys/fs/cgroup/memory/other/memory.limit_in_bytes", "1\n");
        let own = ("/sys/fs/cgroup/memory/class/ana/memory.limit_in_bytes", "300\n");
        let parent = ("/sys/fs/cgroup/memory/class/memory.limit_in_bytes", "200\n");
        assert_eq!(limit(groups, "", &[root, other, own]), Some(300));
        assert_eq!(limit(groups, "", &[root, own, parent]), Some(200));
    }

    #[test]
    fn a_container_mounts_only_its_own_part_of_the_tree() {
        let mounts = "31 30 0:27 /docker/1f /cg/mem ro,nosuid master:9 - cgroup cgroup rw,memory\n";
        let limits = [("/cg/mem/job/memory.limit_in_bytes", "70\n")];
        assert_eq!(limit("4:memory:/docker/1f/job\n", mounts, &limits), Some(70));
    }

    #[test]
    fn version_2_writes_max_for_no_limit() {
        let own = ("/sys/fs/cgroup/a/b/memory.max", "max\n");
        assert_eq!(limit("0::/a/b\n", "", &[own]), None);
        assert_eq!(limit("0::/a/b\n", "", &[own, ("/sys/fs/cgroup/memory.max", "5")]), Some(5));
    }
}
