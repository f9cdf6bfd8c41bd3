//! Executables for Linux.
//!
//! The image's last segment is writable, and grows to hold the slots. The code gets a new segment
//! after it. The table of segments cannot grow in place, so that takes the entry of a note, which
//! no loader needs. This works with the layout of any linker.

use object::elf::{self, FileHeader64, ProgramHeader64, SectionHeader64, Sym64};
use object::read::elf::{ElfFile64, ProgramHeader, SectionHeader, Sym};
use object::{LittleEndian as LE, U16, U32, U64, bytes_of, bytes_of_slice};

use crate::program::{ALIGNMENT, Addresses, Placed, Program};
use crate::{Format, Result, add_name, append, unexpected};

/// The code starts at a multiple of this in the file, so that it shares no small page with data.
const PAGE: u64 = 4 << 10;

pub struct Image<'i> {
    file: ElfFile64<'i, LE>,
    /// The index of the last segment that is loaded.
    data_segment: usize,
}

impl<'i> Image<'i> {
    pub fn read(bytes: &'i [u8]) -> Result<Image<'i>> {
        let file = ElfFile64::<LE>::parse(bytes)?;
        let segments = file.elf_program_headers();
        let data_segment = segments
            .iter()
            .rposition(|segment| segment.p_type(LE) == elf::PT_LOAD)
            .filter(|&last| segments[last].p_flags(LE) & elf::PF_W != 0)
            .ok_or_else(|| unexpected("the image does not end in writable data"))?;
        Ok(Image { file, data_segment })
    }

    fn data(&self) -> &ProgramHeader64<LE> {
        &self.file.elf_program_headers()[self.data_segment]
    }

    /// How much of the file is loaded. Only symbols and the like come after that.
    fn loaded_size(&self) -> u64 {
        self.data().p_offset(LE) + self.data().p_filesz(LE)
    }

    fn segments(&self, placed: &Placed, code_offset: u64) -> Result<Vec<ProgramHeader64<LE>>> {
        let mut segments = self.file.elf_program_headers().to_vec();
        let data_size = placed.addresses.slots + placed.slots_size - self.data().p_vaddr(LE);
        segments[self.data_segment].p_memsz.set(LE, data_size);
        let [address, size] =
            [placed.addresses.code, placed.code.len() as u64].map(|it| U64::new(LE, it));
        let code = ProgramHeader64 {
            p_type: U32::new(LE, elf::PT_LOAD),
            p_flags: U32::new(LE, elf::PF_R | elf::PF_X),
            p_offset: U64::new(LE, code_offset),
            p_vaddr: address,
            p_paddr: address,
            p_filesz: size,
            p_memsz: size,
            p_align: self.data().p_align,
        };
        // Loaded segments must be listed in the order of their addresses.
        segments.insert(self.data_segment + 1, code);
        let note = segments.iter().rposition(|segment| segment.p_type(LE) == elf::PT_NOTE);
        segments.remove(note.ok_or_else(|| unexpected("the image has no note"))?);
        Ok(segments)
    }

    /// The image's loaded sections, which come first and so keep their indexes.
    fn loaded_sections(&self) -> Result<Sections> {
        let table = self.file.elf_section_table();
        let is_loaded =
            |header: &SectionHeader64<LE>| header.sh_flags(LE) & u64::from(elf::SHF_ALLOC) != 0;
        let count = table.iter().as_slice().iter().rposition(is_loaded).map_or(0, |last| last + 1);
        let mut sections = Sections { headers: Vec::new(), names: Vec::new() };
        for (index, header) in table.iter().take(count).enumerate() {
            if index > 0 && !is_loaded(header) {
                return Err(unexpected("the image's loaded sections do not come first"));
            }
            sections.add(table.section_name(LE, header)?, *header);
        }
        Ok(sections)
    }

    /// The symbols of the runtime's loaded sections and the program's functions, and their names.
    /// All are made local, since nothing links against an executable.
    fn symbols(&self, placed: &Placed, code_section: u16) -> Result<(Vec<Sym64<LE>>, Vec<u8>)> {
        let (mut symbols, mut names) = (vec![Sym64::default()], vec![0]);
        let mut add = |name: &[u8], mut symbol: Sym64<LE>| {
            symbol.st_name.set(LE, add_name(&mut names, name));
            symbol.set_st_info(elf::STB_LOCAL, symbol.st_type());
            symbols.push(symbol);
        };
        let table = self.file.elf_symbol_table();
        for symbol in table.iter().filter(|it| (1..code_section).contains(&it.st_shndx(LE))) {
            add(table.symbol_name(LE, symbol)?, *symbol);
        }
        for function in &placed.functions {
            let symbol = Sym64 {
                st_info: elf::STT_FUNC,
                st_shndx: U16::new(LE, code_section),
                st_value: U64::new(LE, function.address),
                st_size: U64::new(LE, function.size),
                ..Sym64::default()
            };
            add(function.name.as_bytes(), symbol);
        }
        Ok((symbols, names))
    }
}

impl Format for Image<'_> {
    fn addresses(&self, program: &Program) -> Addresses {
        let (data, largest_page) = (self.data(), self.data().p_align(LE));
        let slots = (data.p_vaddr(LE) + data.p_memsz(LE)).next_multiple_of(ALIGNMENT);
        // A segment's address and its offset in the file must agree within the largest page.
        let within_page = self.loaded_size().next_multiple_of(PAGE) % largest_page;
        let code = (slots + program.slots_size).next_multiple_of(largest_page) + within_page;
        Addresses { code, slots }
    }

    fn write(&self, placed: &Placed, keep_symbols: bool) -> Result<Vec<u8>> {
        let mut file = self.file.data()[..self.loaded_size() as usize].to_vec();
        let mut sections = self.loaded_sections()?;

        let mut slots = header(elf::SHT_NOBITS, self.loaded_size(), placed.slots_size, ALIGNMENT);
        load(&mut slots, placed.addresses.slots, elf::SHF_WRITE);
        sections.add(b".snask.bss", slots);
        let code_offset = append(&mut file, &placed.code, PAGE);
        let mut code = header(elf::SHT_PROGBITS, code_offset, placed.code.len() as u64, ALIGNMENT);
        load(&mut code, placed.addresses.code, elf::SHF_EXECINSTR);
        let code_section = sections.add(b".snask.text", code);

        if keep_symbols {
            for section in &placed.debug {
                let header = store(&mut file, elf::SHT_PROGBITS, &section.bytes, 1);
                sections.add(section.name.as_bytes(), header);
            }
            let (symbols, names) = self.symbols(placed, code_section)?;
            let names = sections.add(b".strtab", store(&mut file, elf::SHT_STRTAB, &names, 1));
            let mut table = store(&mut file, elf::SHT_SYMTAB, bytes_of_slice(&symbols), 8);
            table.sh_link.set(LE, names.into());
            // The count of local symbols.
            table.sh_info.set(LE, symbols.len() as u32);
            table.sh_entsize.set(LE, size_of::<Sym64<LE>>() as u64);
            sections.add(b".symtab", table);
        }

        let mut file_header = *self.file.elf_header();
        sections.finish(&mut file, &mut file_header);
        let segments = self.segments(placed, code_offset)?;
        let segments_offset = file_header.e_phoff.get(LE) as usize;
        for (offset, bytes) in
            [(0, bytes_of(&file_header)), (segments_offset, bytes_of_slice(&segments))]
        {
            file[offset..][..bytes.len()].copy_from_slice(bytes);
        }
        Ok(file)
    }
}

/// The table of sections. The loader ignores it, but debuggers, profilers and `strip` read it.
struct Sections {
    headers: Vec<SectionHeader64<LE>>,
    names: Vec<u8>,
}

impl Sections {
    /// Gives the section's index.
    fn add(&mut self, name: &[u8], mut header: SectionHeader64<LE>) -> u16 {
        header.sh_name.set(LE, add_name(&mut self.names, name));
        self.headers.push(header);
        self.headers.len() as u16 - 1
    }

    fn finish(mut self, file: &mut Vec<u8>, file_header: &mut FileHeader64<LE>) {
        let own_name = add_name(&mut self.names, b".shstrtab");
        let mut names = store(file, elf::SHT_STRTAB, &self.names, 1);
        names.sh_name.set(LE, own_name);
        file_header.e_shstrndx.set(LE, self.headers.len() as u16);
        self.headers.push(names);
        file_header.e_shnum.set(LE, self.headers.len() as u16);
        file_header.e_shoff.set(LE, append(file, bytes_of_slice(&self.headers), 8));
    }
}

/// Adds a section's bytes to the file, and gives its header.
fn store(file: &mut Vec<u8>, kind: u32, bytes: &[u8], alignment: u64) -> SectionHeader64<LE> {
    header(kind, append(file, bytes, alignment), bytes.len() as u64, alignment)
}

fn header(kind: u32, offset: u64, size: u64, alignment: u64) -> SectionHeader64<LE> {
    SectionHeader64 {
        sh_name: U32::default(),
        sh_type: U32::new(LE, kind),
        sh_flags: U64::default(),
        sh_addr: U64::default(),
        sh_offset: U64::new(LE, offset),
        sh_size: U64::new(LE, size),
        sh_link: U32::default(),
        sh_info: U32::default(),
        sh_addralign: U64::new(LE, alignment),
        sh_entsize: U64::default(),
    }
}

fn load(header: &mut SectionHeader64<LE>, address: u64, access: u32) {
    header.sh_addr.set(LE, address);
    header.sh_flags.set(LE, (elf::SHF_ALLOC | access).into());
}
