//! `snaskc FILE`: makes an executable, or shows a stage on the way to one.

use snask_source::Diagnostic;

use crate::backend::{self, Options, Stage};
use crate::cli::{Build, Emit};
use crate::load::{self, Unit};
use crate::report::{self, Outcome, Stop};
use crate::{link, output};

pub fn build(request: &Build) -> Outcome {
    let unit = load::unit(&request.source, request.language.lang)?;
    let destination = request.output.clone().or(match request.emit {
        None => Some(request.source.with_extension("")),
        Some(Emit::Obj) => Some(request.source.with_extension("o")),
        Some(Emit::Ast | Emit::Ir | Emit::Clif | Emit::Asm) => None,
    });
    let destination = destination.filter(|_| request.output.as_deref() != Some("-".as_ref()));
    if let Some(path) = &destination {
        output::spare_sources(path, &unit.sources, &request.source)?;
    }
    let options = request.code.options();
    let bytes = match request.emit {
        Some(Emit::Ast) => unit.program.to_string().into_bytes(),
        Some(Emit::Ir) => listing(Stage::Ir, &unit, &options)?,
        Some(Emit::Clif) => listing(Stage::Clif, &unit, &options)?,
        Some(Emit::Asm) => listing(Stage::Asm, &unit, &options)?,
        Some(Emit::Obj) => object(&unit, &options)?,
        None => executable(&unit, &options)?,
    };
    match destination {
        Some(path) => output::write(&path, &bytes, request.emit.is_none()),
        None => report::to_stdout(bytes),
    }
}

pub fn executable(unit: &Unit, options: &Options) -> Outcome<Vec<u8>> {
    link::link(&unit.program, &object(unit, options)?, options.debug_info)
}

fn object(unit: &Unit, options: &Options) -> Outcome<Vec<u8>> {
    backend::object(&unit.program, &unit.sources, options).map_err(|error| refused(unit, *error))
}

fn listing(stage: Stage, unit: &Unit, options: &Options) -> Outcome<Vec<u8>> {
    let listing = backend::listing(stage, &unit.program, &unit.sources, options);
    listing.map(String::into_bytes).map_err(|error| refused(unit, *error))
}

fn refused(unit: &Unit, error: Diagnostic) -> Stop {
    report::diagnostics(&[error], &unit.sources, unit.program.error_style);
    Stop::REPORTED
}
