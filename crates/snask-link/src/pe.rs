//! Executables for Windows.
//!
//! The code and the slots each get a new section after the image's, and so does each debugging
//! section. Every reference in the code is relative, so the loader has nothing more to relocate.

use std::mem::offset_of;

use object::pe::{self, ImageNtHeaders64, ImageSectionHeader, ImageSymbol};
use object::read::pe::{ImageNtHeaders, PeFile64};
use object::{
    LittleEndian as LE, Object, ObjectSymbol, SymbolKind, U16, U32, bytes_of, bytes_of_slice,
};

use crate::program::{Addresses, Placed, Program};
use crate::{Format, Result, add_name, append, unexpected};

const CODE: u32 = pe::IMAGE_SCN_CNT_CODE | pe::IMAGE_SCN_MEM_READ | pe::IMAGE_SCN_MEM_EXECUTE;
const SLOTS: u32 =
    pe::IMAGE_SCN_CNT_UNINITIALIZED_DATA | pe::IMAGE_SCN_MEM_READ | pe::IMAGE_SCN_MEM_WRITE;
const DEBUG: u32 =
    pe::IMAGE_SCN_CNT_INITIALIZED_DATA | pe::IMAGE_SCN_MEM_READ | pe::IMAGE_SCN_MEM_DISCARDABLE;

pub struct Image<'i> {
    file: PeFile64<'i>,
}

/// An executable as it grows.
struct Writer {
    file: Vec<u8>,
    headers: ImageNtHeaders64,
    sections: Vec<ImageSectionHeader>,
    /// The names of symbols, and of sections if they are long. It starts with its own size.
    names: Vec<u8>,
}

impl<'i> Image<'i> {
    pub fn read(bytes: &'i [u8]) -> Result<Image<'i>> {
        Ok(Image { file: PeFile64::parse(bytes)? })
    }

    /// The image without its symbols, which come after every section.
    fn writer(&self) -> Result<Writer> {
        let table = self.file.section_table();
        let mut writer = Writer {
            file: self.file.data()[..table.max_section_file_offset() as usize].to_vec(),
            headers: *self.file.nt_headers(),
            sections: Vec::new(),
            names: vec![0; size_of::<u32>()],
        };
        let strings = self.file.nt_headers().symbols(self.file.data())?.strings();
        for section in table.iter() {
            let name = writer.section_name(section.name(strings)?);
            writer.sections.push(ImageSectionHeader { name, ..*section });
        }
        Ok(writer)
    }

    /// The functions of the runtime and of the program.
    fn symbols(&self, placed: &Placed, writer: &mut Writer) -> Result<Vec<ImageSymbol>> {
        let mut functions = Vec::new();
        for symbol in self.file.symbols().filter(|it| it.kind() == SymbolKind::Text) {
            functions.push((symbol.name()?, symbol.address()));
        }
        functions.extend(placed.functions.iter().map(|it| (it.name, it.address)));
        let base = self.file.relative_address_base();
        let symbol = |(name, address): (&str, u64)| {
            let address = address.checked_sub(base)? as u32;
            let start = |section: &ImageSectionHeader| section.virtual_address.get(LE);
            let section = writer.sections.iter().rposition(|it| start(it) <= address)?;
            // Four zeros say that the other four bytes are an offset among the names.
            let name = u64::from(add_name(&mut writer.names, name.as_bytes())) << 32;
            Some(ImageSymbol {
                name: name.to_le_bytes(),
                value: U32::new(LE, address - start(&writer.sections[section])),
                section_number: U16::new(LE, section as u16 + 1),
                typ: U16::new(LE, pe::IMAGE_SYM_DTYPE_FUNCTION << pe::IMAGE_SYM_DTYPE_SHIFT),
                storage_class: pe::IMAGE_SYM_CLASS_STATIC,
                number_of_aux_symbols: 0,
            })
        };
        Ok(functions.into_iter().filter_map(symbol).collect())
    }
}

impl Format for Image<'_> {
    fn addresses(&self, program: &Program) -> Addresses {
        let header = &self.file.nt_headers().optional_header;
        let page = header.section_alignment.get(LE).into();
        let end = header.image_base.get(LE) + u64::from(header.size_of_image.get(LE));
        let code = end.next_multiple_of(page);
        Addresses { code, slots: (code + program.code.len() as u64).next_multiple_of(page) }
    }

    fn write(&self, placed: &Placed, keep_symbols: bool) -> Result<Vec<u8>> {
        let mut writer = self.writer()?;
        writer.add_section(".snask", &placed.code, placed.code.len(), CODE);
        writer.add_section(".slots", &[], placed.slots_size as usize, SLOTS);
        let mut symbols = Vec::new();
        if keep_symbols {
            for section in &placed.debug {
                writer.add_section(section.name, &section.bytes, section.bytes.len(), DEBUG);
            }
            symbols = self.symbols(placed, &mut writer)?;
        }
        writer.finish(&symbols, self.file.dos_header().nt_headers_offset() as usize)
    }
}

impl Writer {
    /// Windows wants no gap between sections, so this one starts at the page after the last.
    fn add_section(&mut self, name: &str, bytes: &[u8], size: usize, characteristics: u32) {
        let name = self.section_name(name.as_bytes());
        let header = &mut self.headers.optional_header;
        let (page, block) = (header.section_alignment.get(LE), header.file_alignment.get(LE));
        let address = header.size_of_image.get(LE).next_multiple_of(page);
        header.size_of_image.set(LE, (address + size as u32).next_multiple_of(page));
        let offset = append(&mut self.file, bytes, block.into());
        let stored = append(&mut self.file, &[], block.into()) - offset;
        self.sections.push(ImageSectionHeader {
            name,
            virtual_size: U32::new(LE, size as u32),
            virtual_address: U32::new(LE, address),
            size_of_raw_data: U32::new(LE, stored as u32),
            pointer_to_raw_data: U32::new(LE, if bytes.is_empty() { 0 } else { offset as u32 }),
            characteristics: U32::new(LE, characteristics),
            ..ImageSectionHeader::default()
        });
    }

    /// A name that does not fit is written as a slash and its offset among the names.
    fn section_name(&mut self, name: &[u8]) -> [u8; pe::IMAGE_SIZEOF_SHORT_NAME] {
        let mut field = [0; pe::IMAGE_SIZEOF_SHORT_NAME];
        let short = match name.len() {
            ..=pe::IMAGE_SIZEOF_SHORT_NAME => name.to_vec(),
            _ => format!("/{}", add_name(&mut self.names, name)).into_bytes(),
        };
        field[..short.len()].copy_from_slice(&short);
        field
    }

    fn finish(mut self, symbols: &[ImageSymbol], headers_offset: usize) -> Result<Vec<u8>> {
        let mut symbols_offset = 0;
        if self.names.len() > size_of::<u32>() {
            let size = (self.names.len() as u32).to_le_bytes();
            self.names[..size.len()].copy_from_slice(&size);
            symbols_offset = append(&mut self.file, bytes_of_slice(symbols), 1);
            self.file.extend(&self.names);
        }
        let header = &mut self.headers.file_header;
        header.pointer_to_symbol_table.set(LE, symbols_offset as u32);
        header.number_of_symbols.set(LE, symbols.len() as u32);
        header.number_of_sections.set(LE, self.sections.len() as u16);
        let sections_offset = headers_offset
            + offset_of!(ImageNtHeaders64, optional_header)
            + usize::from(header.size_of_optional_header.get(LE));
        // The image's checksum no longer holds, and Windows asks for one only of drivers.
        self.headers.optional_header.check_sum.set(LE, 0);

        let room = &mut self.file[..self.headers.optional_header.size_of_headers.get(LE) as usize];
        for (offset, bytes) in [
            (headers_offset, bytes_of(&self.headers)),
            (sections_offset, bytes_of_slice(&self.sections)),
        ] {
            let place = room.get_mut(offset..offset + bytes.len());
            place.ok_or_else(|| unexpected("no room for more sections"))?.copy_from_slice(bytes);
        }
        Ok(self.file)
    }
}
