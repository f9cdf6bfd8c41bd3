//! Objects for macOS, which can be made and read on any system with the same processor.

use object::macho::S_ATTR_NO_DEAD_STRIP;
use object::read::macho::MachOFile64;
use object::{Endianness, Object, ObjectSection, SectionFlags};
use snask_codegen::{Options, Target};
use snask_source::SourceMap;

fn object_for_macos(debug_info: bool) -> Vec<u8> {
    let mut sources = SourceMap::default();
    let main = sources.add("main.spy".to_owned(), "int n; read(n); print(7 / n);".to_owned());
    let program = snask_snippy::check(&sources, main).program.unwrap();
    let mut module = snask_ir::lower(&program, debug_info);
    snask_opt::optimise(&mut module, snask_opt::Level::Generic, true, &mut |_, _| {});
    let target = if Target::HOST.is_x86() { Target::X86_64Macos } else { Target::Aarch64Macos };
    snask_codegen::object(&module, &sources, ".", Options { target, debug_info, native_cpu: false })
}

#[test]
fn an_object_has_a_main_and_code_that_the_linker_keeps_whole() {
    for debug_info in [false, true] {
        let bytes = object_for_macos(debug_info);
        let object = MachOFile64::<Endianness>::parse(&*bytes).unwrap();
        assert!(object.symbol_by_name("_main").is_some());
        let code = object.section_by_name("__text").unwrap().flags();
        assert!(matches!(code, SectionFlags::MachO { flags } if flags & S_ATTR_NO_DEAD_STRIP != 0));
    }
}
