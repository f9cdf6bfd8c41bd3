//! Makes an executable without a linker, by placing a program's object in an image.
//!
//! An *image* is the runtime and `runtime/image/main.c`, linked into an executable when `snaskc` is
//! built. Placing adds the program's code and its zeroed data after the image's own, points each
//! call at its entry point, and tells the image's `main` where the program's is.
//!
//! The object is ELF whatever the image is. This crate knows only what the code generator makes,
//! and refuses anything else, so a surprise is an error and never a wrong executable.
//!
//! Internal to `snaskc`: this crate is not a public API.

mod elf;
mod pe;
mod program;
mod relocation;

use std::fmt;

use object::{BinaryFormat, Object, ObjectSection, ObjectSymbol};
use rustc_hash::FxHashMap;

use crate::program::{Addresses, Placed, Program};

/// What the name of each of the runtime's entry points starts with.
const PREFIX: &str = "snask_";

/// The word through which the image's `main` finds the program's.
const PROGRAM_WORD: &str = "snask_program";

/// Why a program could not be placed.
#[derive(Debug, PartialEq, Eq)]
pub enum Error {
    /// The program calls something that this image lacks.
    NoEntryPoint(String),
    /// The object or the image is not as `snaskc` makes them.
    Unexpected(String),
}

type Result<T> = std::result::Result<T, Error>;

/// A kind of executable file.
trait Format {
    /// Where the program's parts will be in memory.
    fn addresses(&self, program: &Program) -> Addresses;

    /// The executable, in which every loaded byte of the image keeps its offset.
    fn write(&self, placed: &Placed, keep_symbols: bool) -> Result<Vec<u8>>;
}

/// The bytes of the executable. With `keep_symbols` it names the runtime's functions and the
/// program's, and has the object's debugging sections.
pub fn place(image: &[u8], object: &[u8], keep_symbols: bool) -> Result<Vec<u8>> {
    let runtime = object::File::parse(image)?;
    let program = Program::read(object)?;
    if program.architecture() != runtime.architecture() {
        return Err(unexpected(format_args!("an object for {:?}", program.architecture())));
    }
    let format: &dyn Format = match runtime.format() {
        BinaryFormat::Elf => &elf::Image::read(image)?,
        BinaryFormat::Pe => &pe::Image::read(image)?,
        other => return Err(unexpected(format_args!("an image in the format {other:?}"))),
    };
    let exported = runtime.symbols().filter(|symbol| symbol.is_global() && !symbol.is_undefined());
    let exported: FxHashMap<_, _> = exported
        .filter_map(|symbol| Some((symbol.name_bytes().ok()?, symbol)))
        .filter(|(name, _)| name.starts_with(PREFIX.as_bytes()))
        .collect();
    let find = |name: &str| {
        exported.get(name.as_bytes()).ok_or_else(|| Error::NoEntryPoint(name.to_owned()))
    };

    let placed = program.place(format.addresses(&program), |name| Ok(find(name)?.address()))?;
    let mut executable = format.write(&placed, keep_symbols)?;

    let word = find(PROGRAM_WORD)?;
    let distance = placed.main.wrapping_sub(word.address()).to_le_bytes();
    let offset = file_offset(&runtime, word).ok_or_else(|| unexpected("no word for `main`"))?;
    executable[offset..][..distance.len()].copy_from_slice(&distance);
    Ok(executable)
}

fn file_offset(file: &object::File, symbol: &object::Symbol) -> Option<usize> {
    let section = file.section_by_index(symbol.section_index()?).ok()?;
    let (start, _) = section.file_range()?;
    Some((start + symbol.address() - section.address()) as usize)
}

/// Adds the bytes to the file at a multiple of `alignment`, and gives their offset.
fn append(file: &mut Vec<u8>, bytes: &[u8], alignment: u64) -> u64 {
    let offset = (file.len() as u64).next_multiple_of(alignment);
    file.resize(offset as usize, 0);
    file.extend_from_slice(bytes);
    offset
}

/// Adds a name to a table of strings that each end in a zero, and gives its offset.
fn add_name(table: &mut Vec<u8>, name: &[u8]) -> u32 {
    let offset = append(table, name, 1);
    table.push(0);
    offset as u32
}

fn unexpected(what: impl fmt::Display) -> Error {
    Error::Unexpected(what.to_string())
}

impl From<object::Error> for Error {
    fn from(error: object::Error) -> Error {
        unexpected(error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Error::NoEntryPoint(name) => write!(out, "the runtime has no `{name}`"),
            Error::Unexpected(what) => write!(out, "the program cannot be placed: {what}"),
        }
    }
}
