//! Makes an overflow check on x86-64 one jump.
//!
//! Cranelift copies the overflow flag to a register and tests that: `seto r; test r, r; jne exit`.
//! The flag is still there at the jump, so this becomes `jo exit`. Idle prefixes take up the spare
//! bytes, and nothing else has to move.
//!
//! Bytes alone cannot tell a check from a constant that looks like one. So the translator gives the
//! operation and its branch source locations of their own, and only code with those is patched.

use cranelift_codegen::CompiledCode;

/// The source location of an operation that may overflow. No site has so high a number.
pub const OPERATION: u32 = u32::MAX - 1;
/// The source location of the branch on that overflow.
pub const BRANCH: u32 = u32::MAX - 2;

/// The segment override that 64-bit code ignores.
const IDLE_PREFIX: u8 = 0x2E;
const JO: u8 = 0x80;

/// Fuses the overflow checks in a copy of a function's code.
pub fn overflow_checks(code: &CompiledCode, bytes: &mut [u8]) {
    for [operation, branch] in code.buffer.get_srclocs_sorted().array_windows() {
        let are_marked = (operation.loc.bits(), branch.loc.bits()) == (OPERATION, BRANCH);
        if are_marked && operation.end == branch.start {
            let check = &mut bytes[operation.start as usize..branch.end as usize];
            let (operation, branch) =
                check.split_at_mut((operation.end - operation.start) as usize);
            fuse(operation, branch);
        }
    }
}

/// Leaves the code alone if the register allocator has put a move after the `seto`, or if the
/// branch has been turned round.
fn fuse(operation: &mut [u8], branch: &mut [u8]) {
    let (set, test_size) = match *branch {
        [0x84, registers, 0x0F, 0x85, ..] => (vec![0x0F, 0x90, registers & 0xC7], 2),
        [rex @ (0x40 | 0x45), 0x84, registers, 0x0F, 0x85, ..] => {
            (vec![rex & 0x41, 0x0F, 0x90, registers & 0xC7], 3)
        }
        _ => return,
    };
    if operation.ends_with(&set) {
        let start = operation.len() - set.len();
        operation[start..].fill(IDLE_PREFIX);
        branch[..test_size].fill(IDLE_PREFIX);
        branch[test_size + 1] = JO;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const ADD_AND_SETO_AL: [u8; 6] = [0x48, 0x01, 0xCE, 0x0F, 0x90, 0xC0];

    #[test]
    fn a_test_of_the_copied_flag_becomes_a_jump_on_the_flag() {
        let (mut operation, mut branch) = (ADD_AND_SETO_AL, [0x84, 0xC0, 0x0F, 0x85, 1, 2, 3, 4]);
        fuse(&mut operation, &mut branch);
        assert_eq!(operation, [0x48, 0x01, 0xCE, IDLE_PREFIX, IDLE_PREFIX, IDLE_PREFIX]);
        assert_eq!(branch, [IDLE_PREFIX, IDLE_PREFIX, 0x0F, JO, 1, 2, 3, 4]);
    }

    #[test]
    fn a_test_of_another_register_is_left_alone() {
        let test_cl = [0x84, 0xC9, 0x0F, 0x85, 1, 2, 3, 4];
        let (mut operation, mut branch) = (ADD_AND_SETO_AL, test_cl);
        fuse(&mut operation, &mut branch);
        assert_eq!((operation, branch), (ADD_AND_SETO_AL, test_cl));
    }
}
