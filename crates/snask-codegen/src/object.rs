//! Gathers the compiled functions and the data into an object file.

use cranelift_module::{
    DataDescription, DataId, Linkage, Module as _, ModuleReloc, ModuleRelocTarget,
    default_libcall_names,
};
use cranelift_object::object::macho::{
    S_ATTR_NO_DEAD_STRIP, S_ATTR_PURE_INSTRUCTIONS, S_ATTR_SOME_INSTRUCTIONS,
};
use cranelift_object::object::write::{Object, StandardSection};
use cranelift_object::object::{BinaryFormat, SectionFlags};
use cranelift_object::{ObjectBuilder, ObjectModule};
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use snask_ir::Routine;

use crate::compile::{Compiled, Compiler};
use crate::description::describe;
use crate::symbol::Symbol;
use crate::{debug, glue, placement};

pub fn write(compiler: &Compiler, working_folder: &str) -> Vec<u8> {
    let Compiler { module, sources, .. } = *compiler;
    // The entry comes first: the runtime measures return addresses from it.
    let others = module.functions.keys().filter(|&id| id != module.entry);
    let order = Vec::from_iter([module.entry].into_iter().chain(others).map(Symbol::Function));
    let mut functions: Vec<Compiled> = match order[..] {
        [only] => vec![compiler.compile(only)],
        _ => order.par_iter().with_max_len(1).map(|&symbol| compiler.compile(symbol)).collect(),
    };
    let offsets = placement::place(&mut functions);
    let description = describe(module, sources, offsets.iter().copied().zip(&functions));
    for wrapper in Routine::ALL.iter().copied().map(Symbol::Preserving) {
        if functions.iter().any(|function| function.imports.contains(&wrapper)) {
            functions.push(compiler.compile(wrapper));
        }
    }
    functions.push(compiler.compile_with(Symbol::Main, |code, imports| {
        glue::main(compiler, description.len(), code, imports);
    }));

    let builder = ObjectBuilder::new(compiler.target().clone(), "program", default_libcall_names());
    let object = ObjectModule::new(builder.expect("the target has an object format"));
    let mut writer = Writer { compiler, object, declared: FxHashMap::default() };
    let slots = writer.data(Symbol::Slots, |data| data.define_zeroinit(compiler.slots.size()));
    writer.data(Symbol::Description, |data| data.define(description.into()));
    let ids = Vec::from_iter(functions.iter().map(|function| writer.function(function)));

    let mut product = writer.object.finish();
    let placed = |&id| product.object.symbol(product.function_symbol(id)).value as u32;
    debug_assert!(ids.iter().map(placed).take(offsets.len()).eq(offsets));
    if product.object.format() == BinaryFormat::MachO {
        // No DWARF: Apple's linker would leave it in this object, which is deleted after linking.
        keep_every_function(&mut product.object);
    } else if compiler.options.debug_info {
        let functions = ids.into_iter().zip(&functions).collect();
        debug::add(&mut product, compiler, working_folder, functions, slots);
    }
    product.emit().expect("the object is well formed")
}

/// Apple's linker drops each function that nothing calls. The later ones would then move from the
/// offsets in the description, and errors would name the wrong places.
fn keep_every_function(object: &mut Object) {
    let code = object.section_id(StandardSection::Text);
    let flags = S_ATTR_PURE_INSTRUCTIONS | S_ATTR_SOME_INSTRUCTIONS | S_ATTR_NO_DEAD_STRIP;
    object.section_mut(code).flags = SectionFlags::MachO { flags };
}

struct Writer<'c> {
    compiler: &'c Compiler<'c>,
    object: ObjectModule,
    declared: FxHashMap<Symbol, ModuleRelocTarget>,
}

impl Writer<'_> {
    fn data(&mut self, symbol: Symbol, fill: impl FnOnce(&mut DataDescription)) -> DataId {
        let id = DataId::from_name(&self.declare(symbol));
        let mut data = DataDescription::new();
        data.set_align(16);
        fill(&mut data);
        self.object.define_data(id, &data).expect("it is defined once");
        id
    }

    fn function(&mut self, compiled: &Compiled) -> cranelift_module::FuncId {
        let id = cranelift_module::FuncId::from_name(&self.declare(compiled.symbol));
        let mut relocations = Vec::new();
        for relocation in compiled.code.buffer.relocs() {
            let mut relocation = ModuleReloc::from_mach_reloc(relocation, &compiled.function, id);
            if let ModuleRelocTarget::User { index, .. } = relocation.name {
                relocation.name = self.declare(compiled.imports[index as usize]);
            }
            relocations.push(relocation);
        }
        let is_first = compiled.symbol == Symbol::Function(self.compiler.module.entry);
        let alignment = if is_first { placement::LINE } else { placement::ALIGNMENT };
        self.object
            .define_function_bytes(id, alignment.into(), &compiled.bytes, &relocations)
            .expect("it is defined once");
        id
    }

    /// Only what is used is declared, so only that is linked.
    fn declare(&mut self, symbol: Symbol) -> ModuleRelocTarget {
        let Writer { compiler: Compiler { module, .. }, object, declared } = self;
        let target = declared.entry(symbol).or_insert_with(|| {
            let (name, linkage) = match symbol {
                Symbol::Function(id) => (module.label(id), Linkage::Local),
                Symbol::Builtin(builtin) => (builtin.symbol().to_owned(), Linkage::Import),
                Symbol::Routine(routine) => (routine.symbol().to_owned(), Linkage::Import),
                Symbol::Preserving(routine) => {
                    (format!("{}.preserving", routine.symbol()), Linkage::Local)
                }
                Symbol::Main => ("main".to_owned(), Linkage::Export),
                Symbol::Slots => ("snask.slots".to_owned(), Linkage::Local),
                Symbol::Description => ("snask.description".to_owned(), Linkage::Local),
            };
            match symbol {
                Symbol::Slots | Symbol::Description => object
                    .declare_data(&name, linkage, symbol == Symbol::Slots, false)
                    .map(Into::into),
                _ => object
                    .declare_function(&name, linkage, &symbol.signature(module))
                    .map(Into::into),
            }
            .expect("names are unique")
        });
        target.clone()
    }
}
