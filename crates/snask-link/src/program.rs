//! The program's object: where each of its sections goes, and its bytes once they are there.

use object::read::elf::ElfFile64;
use object::{
    Architecture, LittleEndian, Object, ObjectSection, ObjectSymbol, RelocationFlags,
    RelocationTarget, SectionIndex, SectionKind, SymbolIndex, SymbolKind,
};
use rustc_hash::FxHashMap;

use crate::relocation::Fixup;
use crate::{Result, append, unexpected};

/// Both loaded areas start at a multiple of this, a cache line, and no section may ask for more.
pub const ALIGNMENT: u64 = 64;

/// A part of the executable that the object's sections are gathered into.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Area {
    /// Machine code and constant data.
    Code,
    /// Writable data that starts as zeros, and takes no room in the file.
    Slots,
    /// One debugging section, by its position among them. It is never loaded.
    Debug(usize),
}

#[derive(Clone, Copy)]
pub struct Addresses {
    pub code: u64,
    pub slots: u64,
}

#[derive(Clone)]
pub struct DebugSection<'o> {
    pub name: &'o str,
    pub bytes: Vec<u8>,
}

pub struct Program<'o> {
    file: ElfFile64<'o, LittleEndian>,
    /// For each section that is kept, its area and its offset there.
    homes: FxHashMap<SectionIndex, (Area, u64)>,
    pub code: Vec<u8>,
    pub slots_size: u64,
    debug: Vec<DebugSection<'o>>,
}

/// The program at its addresses, with every reference filled in.
pub struct Placed<'o> {
    pub addresses: Addresses,
    pub main: u64,
    pub code: Vec<u8>,
    pub slots_size: u64,
    pub debug: Vec<DebugSection<'o>>,
    pub functions: Vec<Function<'o>>,
}

pub struct Function<'o> {
    pub name: &'o str,
    pub address: u64,
    pub size: u64,
}

impl<'o> Program<'o> {
    pub fn read(object: &'o [u8]) -> Result<Program<'o>> {
        let file = ElfFile64::parse(object)?;
        let (mut code, mut slots_size, mut debug) = (Vec::new(), 0u64, Vec::new());
        let mut homes = FxHashMap::default();
        for section in file.sections() {
            let (name, alignment) = (section.name()?, section.align().max(1));
            let home = match section.kind() {
                SectionKind::Metadata => continue,
                _ if alignment > ALIGNMENT => {
                    return Err(unexpected(format_args!("`{name}` is aligned to {alignment}")));
                }
                SectionKind::Text | SectionKind::ReadOnlyData => {
                    (Area::Code, append(&mut code, section.data()?, alignment))
                }
                SectionKind::UninitializedData => {
                    let offset = slots_size.next_multiple_of(alignment);
                    slots_size = offset + section.size();
                    (Area::Slots, offset)
                }
                _ if name.starts_with(".debug_") => {
                    debug.push(DebugSection { name, bytes: section.data()?.to_vec() });
                    (Area::Debug(debug.len() - 1), 0)
                }
                _ if section.size() == 0 => continue,
                _ => return Err(unexpected(format_args!("a section `{name}`"))),
            };
            homes.insert(section.index(), home);
        }
        Ok(Program { file, homes, code, slots_size, debug })
    }

    pub fn architecture(&self) -> Architecture {
        self.file.architecture()
    }

    /// `entry_point` gives the address of what the program imports.
    pub fn place(
        &self,
        addresses: Addresses,
        entry_point: impl Fn(&str) -> Result<u64>,
    ) -> Result<Placed<'o>> {
        let mut symbols = FxHashMap::<SymbolIndex, u64>::default();
        let mut functions = Vec::new();
        for symbol in self.file.symbols() {
            let name = symbol.name()?;
            let address = match symbol.section_index().and_then(|index| self.homes.get(&index)) {
                Some(&(area, offset)) => addresses.of(area) + offset + symbol.address(),
                None if symbol.is_undefined() => entry_point(name)?,
                None => continue,
            };
            symbols.insert(symbol.index(), address);
            if symbol.kind() == SymbolKind::Text && !symbol.is_undefined() {
                functions.push(Function { name, address, size: symbol.size() });
            }
        }
        let main = self.file.symbols().find(|it| it.is_global() && it.name() == Ok("main"));
        let main = main.and_then(|main| symbols.get(&main.index()));
        let mut placed = Placed {
            addresses,
            main: *main.ok_or_else(|| unexpected("no `main`"))?,
            code: self.code.clone(),
            slots_size: self.slots_size,
            debug: self.debug.clone(),
            functions,
        };
        self.relocate(&mut placed, &symbols)?;
        Ok(placed)
    }

    fn relocate(&self, placed: &mut Placed, symbols: &FxHashMap<SymbolIndex, u64>) -> Result<()> {
        for section in self.file.sections() {
            let Some(&(area, start)) = self.homes.get(&section.index()) else { continue };
            let bytes: &mut [u8] = match area {
                Area::Code => &mut placed.code,
                Area::Slots => &mut [],
                Area::Debug(index) => &mut placed.debug[index].bytes,
            };
            for (offset, relocation) in section.relocations() {
                let unknown = || unexpected(format_args!("{relocation:?}"));
                let (RelocationTarget::Symbol(symbol), RelocationFlags::Elf { r_type }) =
                    (relocation.target(), relocation.flags())
                else {
                    return Err(unknown());
                };
                let symbol = symbols.get(&symbol).ok_or_else(unknown)?;
                let fixup = Fixup {
                    architecture: self.architecture(),
                    kind: r_type,
                    place: placed.addresses.of(area) + start + offset,
                    target: symbol.wrapping_add_signed(relocation.addend()),
                    is_loaded: area == Area::Code,
                };
                fixup.apply(bytes.get_mut((start + offset) as usize..).ok_or_else(unknown)?)?;
            }
        }
        Ok(())
    }
}

impl Addresses {
    fn of(self, area: Area) -> u64 {
        match area {
            Area::Code => self.code,
            Area::Slots => self.slots,
            // Debugging sections refer to each other by offsets.
            Area::Debug(_) => 0,
        }
    }
}

#[cfg(test)]
mod tests {
    use object::write::{self, StandardSection, SymbolSection};
    use object::{BinaryFormat, Endianness, SymbolFlags, SymbolScope, elf};

    use super::*;
    use crate::Error;

    const AT: Addresses = Addresses { code: 0x5000, slots: 0x3000 };

    /// An object whose `main` is four bytes that refer to `snask_call` in this way.
    fn object(r_type: u32) -> write::Object<'static> {
        let mut object =
            write::Object::new(BinaryFormat::Elf, Architecture::X86_64, Endianness::Little);
        let text = object.section_id(StandardSection::Text);
        let [main, symbol] = ["main", "snask_call"].map(|name| {
            object.add_symbol(write::Symbol {
                name: name.into(),
                value: 0,
                size: 0,
                kind: SymbolKind::Text,
                scope: SymbolScope::Dynamic,
                weak: false,
                section: SymbolSection::Undefined,
                flags: SymbolFlags::None,
            })
        });
        let offset = object.add_symbol_data(main, text, &[0; 4], 16);
        let flags = RelocationFlags::Elf { r_type };
        object
            .add_relocation(text, write::Relocation { offset, symbol, addend: -4, flags })
            .unwrap();
        object
    }

    fn code(object: &write::Object, entry_point: fn(&str) -> Result<u64>) -> Result<Vec<u8>> {
        Ok(Program::read(&object.write().unwrap())?.place(AT, entry_point)?.code)
    }

    #[test]
    fn a_call_reaches_its_entry_point() {
        let code = code(&object(elf::R_X86_64_PLT32), |_| Ok(0x1000));
        assert_eq!(code, Ok((-0x4004i32).to_le_bytes().into()));
    }

    #[test]
    fn a_missing_entry_point_is_named() {
        let code = code(&object(elf::R_X86_64_PLT32), |name| Err(Error::NoEntryPoint(name.into())));
        assert_eq!(code, Err(Error::NoEntryPoint("snask_call".into())));
    }

    #[test]
    fn an_unknown_relocation_is_refused() {
        let code = code(&object(elf::R_X86_64_GOTPCREL), |_| Ok(0x1000));
        assert!(matches!(code, Err(Error::Unexpected(_))), "{code:?}");
    }

    #[test]
    fn data_that_would_be_lost_is_refused() {
        let mut object = object(elf::R_X86_64_PLT32);
        let data = object.section_id(StandardSection::Data);
        object.append_section_data(data, &[1], 1);
        assert_eq!(code(&object, |_| Ok(0x1000)), Err(unexpected("a section `.data`")));
    }
}
