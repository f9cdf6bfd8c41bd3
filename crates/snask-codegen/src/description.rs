//! What the executable says about itself. See [`snask_abi::program`].

use rustc_hash::FxHashMap;
use snask_abi::Encoded;
use snask_abi::program::{self, Call, File, Places, Startup};
use snask_ir::{Literal, LiteralId, Module, SiteId};
use snask_source::{ErrorStyle, SourceMap};

use crate::compile::Compiled;

/// The functions come in order, each with its offset from the first.
pub fn describe<'c>(
    module: &Module,
    sources: &SourceMap,
    functions: impl Iterator<Item = (u32, &'c Compiled)>,
) -> Vec<u8> {
    let startup = Startup {
        literals: module.literals.iter().map(literal).collect(),
        global_count: module.globals.len() as u32,
        may_form_cycles: module.may_form_cycles,
    };
    let mut sites = UsedSites { module, all: Vec::new(), numbers: FxHashMap::default() };
    let mut calls = Vec::new();
    for (start, compiled) in functions {
        for (offset, site) in call_sites(compiled) {
            calls.push(Call { offset: start + offset, site: sites.number(site) });
        }
    }
    let files = sources
        .files()
        .iter()
        .map(|file| File { name: file.name.clone(), text: file.text.clone() });
    let one_line_errors = module.error_style == ErrorStyle::OneLine;
    let places = Places { one_line_errors, files: files.collect(), sites: sites.all, calls };

    let mut bytes = Vec::new();
    startup.write(&mut bytes);
    places.write(&mut bytes);
    bytes
}

fn literal(literal: &Literal) -> program::Literal {
    match literal {
        Literal::Str(text) => program::Literal::Str(text.clone()),
        Literal::BigInt(digits) => program::Literal::BigInt(digits.clone()),
        Literal::Record(keys) => {
            program::Literal::Record(keys.iter().map(|key| key.as_u32()).collect())
        }
    }
}

/// The return address of each call that has a site.
fn call_sites(compiled: &Compiled) -> impl Iterator<Item = (u32, SiteId)> {
    let buffer = &compiled.code.buffer;
    let ranges = buffer.get_srclocs_sorted();
    buffer.call_sites().filter_map(move |call| {
        let range = ranges.get(ranges.partition_point(|range| range.end < call.ret_addr))?;
        let is_placed = range.start < call.ret_addr && !range.loc.is_default();
        is_placed.then(|| (call.ret_addr, SiteId::from_u32(range.loc.bits())))
    })
}

struct UsedSites<'m> {
    module: &'m Module,
    all: Vec<program::Site>,
    numbers: FxHashMap<SiteId, u32>,
}

impl UsedSites<'_> {
    fn number(&mut self, id: SiteId) -> u32 {
        if let Some(&number) = self.numbers.get(&id) {
            return number;
        }
        let site = self.module.sites[id];
        let inlined_at = site.inlined_at.map(|call| self.number(call));
        let (span, craft) = (site.span, site.craft.map(LiteralId::as_u32));
        let number = self.all.len() as u32;
        self.all.push(program::Site {
            file: span.file.0,
            start: span.start,
            end: span.end,
            craft,
            inlined_at,
        });
        self.numbers.insert(id, number);
        number
    }
}
