//! `snaskc FILE`: makes an executable, or shows a stage on the way to one.

use std::path::{self, PathBuf};

use snask_codegen::Target;

use crate::backend::{self, Options, Stage};
use crate::cli::{Build, Emit};
use crate::load::{self, Unit};
use crate::report::{self, Outcome};
use crate::{link, output};

pub fn build(request: &Build) -> Outcome {
    let options = request.options()?;
    link::require_runtime(options.target)?;
    let needs_exe = options.target == Target::X86_64Windows && request.emit.is_none();
    let unit = load::unit(&request.source, request.language.lang)?;
    let destination = request.output.clone().or(match request.emit {
        None => Some(request.source.with_extension(if needs_exe { "exe" } else { "" })),
        Some(Emit::Obj) => Some(request.source.with_extension("o")),
        Some(Emit::Ast | Emit::Ir | Emit::Clif | Emit::Asm) => None,
    });
    let destination = destination.filter(|_| request.output.as_deref() != Some("-".as_ref()));
    let destination = destination.map(|path| if needs_exe { with_exe(path) } else { path });
    if let Some(path) = &destination {
        output::spare_sources(path, &unit.sources, &request.source)?;
    }
    let listing =
        |stage| backend::listing(stage, &unit.program, &unit.sources, &options).into_bytes();
    let bytes = match request.emit {
        Some(Emit::Ast) => unit.program.to_string().into_bytes(),
        Some(Emit::Ir) => listing(Stage::Ir),
        Some(Emit::Clif) => listing(Stage::Clif),
        Some(Emit::Asm) => listing(Stage::Asm),
        Some(Emit::Obj) => backend::object(&unit.program, &unit.sources, &options),
        None => executable(&unit, &options)?,
    };
    match destination {
        Some(path) => output::write(&path, &bytes, request.emit.is_none()),
        None => report::to_stdout(bytes),
    }
}

/// Windows runs no file without an extension, so `-o game` means `game.exe`, as it does to gcc.
fn with_exe(path: PathBuf) -> PathBuf {
    let is_folder = path.to_string_lossy().ends_with(path::is_separator) || path.is_dir();
    let is_other = is_folder || path.starts_with("/dev") || path.exists() && !path.is_file();
    if is_other || path.extension().is_some() { path } else { path.with_extension("exe") }
}

pub fn executable(unit: &Unit, options: &Options) -> Outcome<Vec<u8>> {
    let object = backend::object(&unit.program, &unit.sources, options);
    link::link(&object, options)
}
