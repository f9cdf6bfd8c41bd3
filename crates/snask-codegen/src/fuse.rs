//! Makes an overflow check on x86-64 one jump.
//!
//! Cranelift copies the overflow flag to a register and tests that: `seto r; test r, r; jne exit`.
//! The flag is still there at the jump, so this becomes `jo exit`. Idle prefixes take up the spare
//! bytes, and nothing else has to move.

use cranelift_codegen::CompiledCode;

/// The segment override that 64-bit code ignores.
const IDLE_PREFIX: u8 = 0x2E;
/// `jne` with its 32-bit distance.
const JUMP_SIZE: usize = 6;
const JO: u8 = 0x80;

/// The code of a function with its overflow checks fused.
pub fn overflow_checks(code: &CompiledCode) -> Vec<u8> {
    let mut bytes = code.code_buffer().to_vec();
    // A check ends its block, and from there the instructions can be told apart backwards.
    code.bb_starts.iter().for_each(|&start| fuse_last(&mut bytes[..start as usize]));
    bytes
}

fn fuse_last(bytes: &mut [u8]) {
    let Some((before, jump @ [0x0F, 0x85, ..])) = bytes.split_last_chunk_mut::<JUMP_SIZE>() else {
        return;
    };
    let tests = |set: u8, test: u8| set & 0xF8 == 0xC0 && test == set | (set & 7) << 3;
    let spare = match *before {
        [.., 0x40, 0x0F, 0x90, set, 0x40, 0x84, test]
        | [.., 0x41, 0x0F, 0x90, set, 0x45, 0x84, test]
            if tests(set, test) =>
        {
            7
        }
        [.., 0x0F, 0x90, set, 0x84, test] if tests(set, test) => 5,
        _ => return,
    };
    let start = before.len() - spare;
    before[start..].fill(IDLE_PREFIX);
    jump[1] = JO;
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fused(bytes: &[u8]) -> Vec<u8> {
        let mut bytes = bytes.to_vec();
        fuse_last(&mut bytes);
        bytes
    }

    #[test]
    fn a_test_of_the_copied_flag_becomes_a_jump_on_the_flag() {
        let add = [0x48, 0x01, 0xCE];
        let seto_al_test_al = [0x0F, 0x90, 0xC0, 0x84, 0xC0];
        let before = [&add[..], &seto_al_test_al, &[0x0F, 0x85, 1, 2, 3, 4]].concat();
        let after = [&add[..], &[IDLE_PREFIX; 5], &[0x0F, 0x80, 1, 2, 3, 4]].concat();
        assert_eq!(fused(&before), after);
    }

    #[test]
    fn a_test_of_another_register_is_left_alone() {
        let seto_al_test_cl = [0x0F, 0x90, 0xC0, 0x84, 0xC9, 0x0F, 0x85, 1, 2, 3, 4];
        assert_eq!(fused(&seto_al_test_cl), seto_al_test_cl);
    }
}
