//! Idle instructions before a short loop on x86-64, which move it to the start of a cache line.
//!
//! Cranelift cannot be asked for them. So the translator puts one-byte breakpoints there, with source
//! locations that tell them from all other code, and those are overwritten afterwards. A function is
//! compiled with one before each loop, and again with more where that shows them to be needed.

use cranelift_codegen::CompiledCode;
use cranelift_codegen::ir::{InstBuilder, SourceLoc};
use cranelift_frontend::FunctionBuilder;
use rustc_hash::FxHashMap;
use snask_ir::Block;

/// The source locations from here up to those of [`fuse`](crate::fuse). No site has so high a number.
const FIRST_MARK: u32 = 1 << 31;
const BREAKPOINT: u8 = 0xCC;

/// By length, from one byte on.
const IDLE_INSTRUCTIONS: [&[u8]; 8] = [
    &[0x90],
    &[0x66, 0x90],
    &[0x0F, 0x1F, 0],
    &[0x0F, 0x1F, 0x40, 0],
    &[0x0F, 0x1F, 0x44, 0, 0],
    &[0x66, 0x0F, 0x1F, 0x44, 0, 0],
    &[0x0F, 0x1F, 0x80, 0, 0, 0, 0],
    &[0x0F, 0x1F, 0x84, 0, 0, 0, 0, 0],
];

/// How many bytes more than one come before the loop with each header.
pub type Padding = FxHashMap<Block, u32>;

pub fn reserve(code: &mut FunctionBuilder, header: Block, padding: &Padding) {
    for index in 0..=padding.get(&header).copied().unwrap_or(0) {
        // Neighbours differ, so that each starts a range even if a move comes between them.
        code.set_srcloc(SourceLoc::new(FIRST_MARK + 2 * header.as_u32() + index % 2));
        code.ins().debugtrap();
    }
}

/// The offset of each reserved byte, in order, and the header of its loop.
pub fn reserved(code: &CompiledCode) -> impl Iterator<Item = (u32, Block)> {
    let ranges = code.buffer.get_srclocs_sorted().iter();
    ranges
        .filter(|range| (FIRST_MARK..crate::fuse::BRANCH).contains(&range.loc.bits()))
        .map(|range| (range.start, Block::from_u32((range.loc.bits() - FIRST_MARK) / 2)))
}

pub fn fill(code: &CompiledCode, bytes: &mut [u8]) {
    replace_breakpoints(&Vec::from_iter(reserved(code)), bytes);
}

fn replace_breakpoints(reserved: &[(u32, Block)], bytes: &mut [u8]) {
    // An outer loop may start with the padding of an inner one, and then jumps to between the two.
    let runs = reserved.chunk_by(|&(offset, header), &next| next == (offset + 1, header));
    for run in runs.flat_map(|run| run.chunks(IDLE_INSTRUCTIONS.len())) {
        let room = &mut bytes[run[0].0 as usize..][..run.len()];
        assert!(room.iter().all(|&byte| byte == BREAKPOINT), "only padding has these locations");
        room.copy_from_slice(IDLE_INSTRUCTIONS[run.len() - 1]);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_idle_instruction_spans_the_start_of_a_loop() {
        let [outer, inner] = [1, 2].map(Block::from_u32);
        let mut bytes = [BREAKPOINT; 3];
        replace_breakpoints(&[(0, outer), (1, inner), (2, inner)], &mut bytes);
        assert_eq!(bytes[..], [IDLE_INSTRUCTIONS[0], IDLE_INSTRUCTIONS[1]].concat());
    }
}
