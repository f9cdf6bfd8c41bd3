//! DWARF for `-g`: a line table, the name and extent of each craft, variables, and unwind tables.

mod script;
mod variables;

use cranelift_codegen::gimli::write::{
    Address, AttributeValue, DebugFrame, DwarfUnit, EndianVec, FrameTable, LineProgram, LineString,
    RelocateWriter, Relocation, RelocationTarget, Sections,
};
use cranelift_codegen::gimli::{self, Encoding, Format, RunTimeEndian};
use cranelift_codegen::isa::unwind::UnwindInfo;
use cranelift_module::{DataId, FuncId};
use cranelift_object::ObjectProduct;
use cranelift_object::object::write::{SectionId, StandardSegment};
use cranelift_object::object::{
    self, RelocationEncoding, RelocationFlags, RelocationKind, SectionKind,
};
use rustc_hash::FxHashMap;
use snask_ir::SiteId;
use snask_source::Span;

use self::variables::Variables;
use crate::compile::{Compiled, Compiler};
use crate::symbol::Symbol;

const ENCODING: Encoding = Encoding { format: Format::Dwarf32, version: 4, address_size: 8 };

/// An address is given as an index into these, and an offset. The index after them means the slots.
type Functions<'c> = Vec<(FuncId, &'c Compiled)>;

pub fn add(
    product: &mut ObjectProduct,
    compiler: &Compiler,
    working_folder: &str,
    functions: Functions,
    slots: DataId,
) {
    let mut sections = Sections::new(Section::default());
    unit(compiler, working_folder, &functions)
        .write(&mut sections)
        .expect("the unit is well formed");
    unwind_tables(compiler, &functions, &mut sections.debug_frame);

    add_section(product, ".debug_gdb_scripts", script::section());
    let mut placed = FxHashMap::default();
    let _ = sections.for_each(|id, section| {
        if !section.bytes.slice().is_empty() {
            placed.insert(id, add_section(product, id.name(), section.bytes.slice().to_vec()));
        }
        Ok::<(), ()>(())
    });
    let _ = sections.for_each(|id, section| {
        for relocation in &section.relocations {
            let symbol = match relocation.target {
                RelocationTarget::Symbol(index) => match functions.get(index) {
                    Some(&(id, _)) => product.function_symbol(id),
                    None => product.data_symbol(slots),
                },
                RelocationTarget::Section(id) => product.object.section_symbol(placed[&id]),
            };
            let flags = RelocationFlags::Generic {
                kind: RelocationKind::Absolute,
                encoding: RelocationEncoding::Generic,
                size: relocation.size * 8,
            };
            let (offset, addend) = (relocation.offset as u64, relocation.addend);
            let relocation = object::write::Relocation { offset, symbol, addend, flags };
            product
                .object
                .add_relocation(placed[&id], relocation)
                .expect("the format has this relocation");
        }
        Ok::<(), ()>(())
    });
}

fn add_section(product: &mut ObjectProduct, name: &str, bytes: Vec<u8>) -> SectionId {
    let object = &mut product.object;
    let segment = object.segment_name(StandardSegment::Debug).to_vec();
    let section = object.add_section(segment, name.into(), SectionKind::Debug);
    object.set_section_data(section, bytes, 1);
    section
}

fn unit(compiler: &Compiler, working_folder: &str, functions: &Functions) -> DwarfUnit {
    let sources = compiler.sources;
    let text = |text: &str| LineString::String(text.into());
    let main_file = &sources.files()[0].name;
    let mut lines = LineProgram::new(
        ENCODING,
        Default::default(),
        text(working_folder),
        None,
        text(main_file),
        None,
    );
    let folder = lines.default_directory();
    let files = Vec::from_iter(
        sources.files().iter().map(|file| lines.add_file(text(&file.name), folder, None)),
    );

    let mut dwarf = DwarfUnit::new(ENCODING);
    let root = dwarf.unit.root();
    let variables = Variables::describe_type(&mut dwarf.unit, compiler, functions.len());
    variables.add_globals(&mut dwarf.unit, root);
    let mut ranges = Vec::new();
    for (index, (_, compiled)) in functions.iter().enumerate() {
        let Symbol::Function(id) = compiled.symbol else { continue };
        let (begin, length) = (
            Address::Symbol { symbol: index, addend: 0 },
            compiled.code.buffer.total_size().into(),
        );
        lines.begin_sequence(Some(begin));
        for (offset, span) in rows(compiler, compiled) {
            let row = lines.row();
            (row.address_offset, row.file) = (offset.into(), files[span.file.0 as usize]);
            row.line = sources[span.file].line_and_column(span.start).0.into();
            lines.generate_row();
        }
        lines.end_sequence(length);
        ranges.push(gimli::write::Range::StartLength { begin, length });

        let entry = dwarf.unit.add(root, gimli::DW_TAG_subprogram);
        variables.add_locals(&mut dwarf.unit, entry, &compiler.module.functions[id], compiled);
        let entry = dwarf.unit.get_mut(entry);
        entry.set(
            gimli::DW_AT_name,
            AttributeValue::String(compiler.module.functions[id].name.clone().into()),
        );
        if id == compiler.module.entry {
            // A debugger ends its backtrace here.
            entry.set(gimli::DW_AT_main_subprogram, AttributeValue::Flag(true));
        }
        entry.set(gimli::DW_AT_low_pc, AttributeValue::Address(begin));
        entry.set(gimli::DW_AT_high_pc, AttributeValue::Udata(length));
    }
    dwarf.unit.line_program = lines;
    let ranges = dwarf.unit.ranges.add(gimli::write::RangeList(ranges));
    let root = dwarf.unit.get_mut(root);
    root.set(gimli::DW_AT_producer, AttributeValue::String("snaskc".into()));
    root.set(gimli::DW_AT_name, AttributeValue::String(main_file.clone().into()));
    root.set(gimli::DW_AT_comp_dir, AttributeValue::String(working_folder.into()));
    root.set(gimli::DW_AT_low_pc, AttributeValue::Address(Address::Constant(0)));
    root.set(gimli::DW_AT_ranges, AttributeValue::RangeListRef(ranges));
    dwarf
}

/// Where the code of each place in the source begins. The prologue goes with the first.
fn rows(compiler: &Compiler, compiled: &Compiled) -> Vec<(u32, Span)> {
    let ranges =
        compiled.code.buffer.get_srclocs_sorted().iter().filter(|range| !range.loc.is_default());
    let span = |bits| compiler.module.sites[SiteId::from_u32(bits)].span;
    let mut rows = Vec::from_iter(ranges.map(|range| (range.start, span(range.loc.bits()))));
    if let Some(&(_, first)) = rows.first() {
        rows.insert(0, (0, first));
    }
    rows
}

/// Only debuggers unwind, so these are not loaded, and need no merging with the runtime's.
fn unwind_tables(compiler: &Compiler, functions: &Functions, out: &mut DebugFrame<Section>) {
    let Some(common) = compiler.target().create_systemv_cie() else { return };
    let mut table = FrameTable::default();
    let common = table.add_cie(common);
    for (symbol, (_, compiled)) in functions.iter().enumerate() {
        if let Ok(Some(UnwindInfo::SystemV(info))) =
            compiled.code.create_unwind_info(compiler.target().as_ref())
        {
            table.add_fde(common, info.to_fde(Address::Symbol { symbol, addend: 0 }));
        }
    }
    table.write_debug_frame(out).expect("the table is well formed");
}

#[derive(Clone)]
struct Section {
    bytes: EndianVec<RunTimeEndian>,
    relocations: Vec<Relocation>,
}

impl Default for Section {
    fn default() -> Section {
        Section { bytes: EndianVec::new(RunTimeEndian::default()), relocations: Vec::new() }
    }
}

impl RelocateWriter for Section {
    type Writer = EndianVec<RunTimeEndian>;

    fn writer(&self) -> &Self::Writer {
        &self.bytes
    }

    fn writer_mut(&mut self) -> &mut Self::Writer {
        &mut self.bytes
    }

    fn relocate(&mut self, relocation: Relocation) {
        self.relocations.push(relocation);
    }
}
