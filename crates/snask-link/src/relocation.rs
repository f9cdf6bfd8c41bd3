//! The relocations that the code generator makes, and how each is filled in.

use object::Architecture::{self, Aarch64, X86_64};
use object::elf;

use crate::{Result, unexpected};

/// One reference to fill in.
#[derive(Clone, Copy, Debug)]
pub struct Fixup {
    pub architecture: Architecture,
    /// The type of the ELF relocation.
    pub kind: u32,
    /// The address of the bytes that hold the reference.
    pub place: u64,
    /// The address that it refers to, with the addend.
    pub target: u64,
    /// Whether the bytes are loaded. The system loads them at an address of its choice, so they can
    /// hold only relative references.
    pub is_loaded: bool,
}

impl Fixup {
    /// `bytes` start at the place.
    pub fn apply(self, bytes: &mut [u8]) -> Result<()> {
        self.try_to_apply(bytes).ok_or_else(|| unexpected(format_args!("{self:x?}")))
    }

    /// `None` if the kind is unknown, or the target is out of its reach.
    fn try_to_apply(self, bytes: &mut [u8]) -> Option<()> {
        let distance = self.target.wrapping_sub(self.place) as i64;
        let word = bytes.first_chunk().copied().map(u32::from_le_bytes)?;
        let word = match (self.architecture, self.kind) {
            (X86_64, elf::R_X86_64_PC32 | elf::R_X86_64_PLT32) => signed_field(distance, 32)?,
            (Aarch64, elf::R_AARCH64_CALL26) if distance % 4 == 0 => {
                word & !0x03FF_FFFF | signed_field(distance / 4, 26)?
            }
            // `adrp` holds a distance in 4 kB pages, split between two fields.
            (Aarch64, elf::R_AARCH64_ADR_PREL_PG_HI21) => {
                let pages = (self.target >> 12).wrapping_sub(self.place >> 12) as i64;
                let pages = signed_field(pages, 21)?;
                word & 0x9F00_001F | (pages & 3) << 29 | (pages >> 2) << 5
            }
            // The `add` after it holds the offset in the page, which loading does not change.
            (Aarch64, elf::R_AARCH64_ADD_ABS_LO12_NC) => {
                word & !(0xFFF << 10) | (self.target as u32 & 0xFFF) << 10
            }
            _ if self.is_loaded => return None,
            (X86_64, elf::R_X86_64_32) | (Aarch64, elf::R_AARCH64_ABS32) => {
                self.target.try_into().ok()?
            }
            (X86_64, elf::R_X86_64_64) | (Aarch64, elf::R_AARCH64_ABS64) => {
                *bytes.first_chunk_mut()? = self.target.to_le_bytes();
                return Some(());
            }
            _ => return None,
        };
        *bytes.first_chunk_mut()? = word.to_le_bytes();
        Some(())
    }
}

/// The value in two's complement, if it fits in this many bits.
fn signed_field(value: i64, bits: u32) -> Option<u32> {
    let limit = 1 << (bits - 1);
    (-limit..limit).contains(&value).then_some((value & (2 * limit - 1)) as u32)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn patched(architecture: Architecture, kind: u32, word: u32, target: u64) -> Option<u32> {
        let mut bytes = word.to_le_bytes();
        let fixup = Fixup { architecture, kind, place: 0x1000_0FFC, target, is_loaded: true };
        fixup.apply(&mut bytes).ok().map(|()| u32::from_le_bytes(bytes))
    }

    #[test]
    fn arm_instructions_keep_their_opcodes_and_registers() {
        let arm = |kind, word, target| patched(Aarch64, kind, word, target);
        // `bl` to the instruction before.
        assert_eq!(arm(elf::R_AARCH64_CALL26, 0x9400_0000, 0x1000_0FF8), Some(0x97FF_FFFF));
        // `adrp x3` of the next page, which is only four bytes away, and of the page before.
        let adrp = |target| arm(elf::R_AARCH64_ADR_PREL_PG_HI21, 0x9000_0003, target);
        assert_eq!((adrp(0x1000_1000), adrp(0x0FFF_F123)), (Some(0xB000_0003), Some(0xF0FF_FFE3)));
        // `add x3, x3, #0x123`
        assert_eq!(arm(elf::R_AARCH64_ADD_ABS_LO12_NC, 0x9100_0063, 0x7123), Some(0x9104_8C63));
    }

    #[test]
    fn a_target_out_of_reach_is_refused() {
        assert_eq!(patched(Aarch64, elf::R_AARCH64_CALL26, 0, 0x1800_0FFC), None);
        assert_eq!(patched(X86_64, elf::R_X86_64_PLT32, 0, 0x9000_0FFC), None);
        assert_eq!(patched(X86_64, elf::R_X86_64_PLT32, 0, 0x9000_0FFB), Some(0x7FFF_FFFF));
    }

    #[test]
    fn loaded_bytes_cannot_hold_an_absolute_address() {
        assert_eq!(patched(X86_64, elf::R_X86_64_32, 0, 0x1000), None);
    }
}
