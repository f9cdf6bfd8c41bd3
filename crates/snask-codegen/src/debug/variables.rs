//! The variables in DWARF: globals in their slots, and locals in the copies that a frame keeps.
//!
//! All have one type, a tag and a payload. Even without the script, a debugger shows a number as
//! `{type = int, value = 7}`, and a condition can say `n.value > 5`.

use std::mem::offset_of;

use cranelift_codegen::entity::EntityRef;
use cranelift_codegen::gimli::write::{Address, AttributeValue, Expression, Unit, UnitEntryId};
use cranelift_codegen::gimli::{self, DwAt, DwTag};
use cranelift_codegen::ir::StackSlot;
use snask_abi::{RawValue, Tag};
use snask_ir::{Function, Op, Scope};

use crate::compile::{Compiled, Compiler};
use crate::slots::VALUE_SIZE;

/// The script recognises values by this name.
pub const TYPE_NAME: &str = "snask_value";

pub const TAGS: [(Tag, &str); 10] = [
    (Tag::Unset, "unset"),
    (Tag::None, "none"),
    (Tag::Bool, "bool"),
    (Tag::Int, "int"),
    (Tag::Float, "float"),
    (Tag::BigInt, "big_int"),
    (Tag::Str, "str"),
    (Tag::List, "list"),
    (Tag::Dict, "dict"),
    (Tag::Module, "module"),
];

/// A frame's canonical address lies above its frame pointer by that pointer and the return address.
const FRAME_RECORD_SIZE: i64 = 16;

pub struct Variables<'c> {
    compiler: &'c Compiler<'c>,
    ty: UnitEntryId,
    slots_symbol: usize,
}

impl<'c> Variables<'c> {
    pub fn describe_type(unit: &mut Unit, compiler: &'c Compiler, slots_symbol: usize) -> Self {
        let root = unit.root();
        let size = |bytes: usize| (gimli::DW_AT_byte_size, AttributeValue::Udata(bytes as u64));
        let tags = add(unit, root, gimli::DW_TAG_enumeration_type, [named("snask_type"), size(8)]);
        // Its names, such as `list`, must not hide the program's variables.
        unit.get_mut(tags).set(gimli::DW_AT_enum_class, AttributeValue::Flag(true));
        for (tag, name) in TAGS {
            let number = (gimli::DW_AT_const_value, AttributeValue::Udata(tag as u64));
            add(unit, tags, gimli::DW_TAG_enumerator, [named(name), number]);
        }
        let mut base = |name, encoding| {
            let encoding = (gimli::DW_AT_encoding, AttributeValue::Encoding(encoding));
            add(unit, root, gimli::DW_TAG_base_type, [named(name), size(8), encoding])
        };
        let payloads = [
            (Some(Tag::Bool), base("snask_bool", gimli::DW_ATE_boolean)),
            (Some(Tag::Int), base("snask_int", gimli::DW_ATE_signed)),
            (Some(Tag::Float), base("snask_float", gimli::DW_ATE_float)),
            (None, add(unit, root, gimli::DW_TAG_pointer_type, [size(8)])),
        ];

        let ty =
            add(unit, root, gimli::DW_TAG_structure_type, [named(TYPE_NAME), size(VALUE_SIZE)]);
        let part = add(unit, ty, gimli::DW_TAG_variant_part, []);
        let tag = member(unit, part, "type", tags, offset_of!(RawValue, tag));
        unit.get_mut(part).set(gimli::DW_AT_discr, AttributeValue::UnitRef(tag));
        for (tag, payload) in payloads {
            let case = tag.map(|tag| (gimli::DW_AT_discr_value, AttributeValue::Data1(tag as u8)));
            let variant = add(unit, part, gimli::DW_TAG_variant, case);
            member(unit, variant, "value", payload, offset_of!(RawValue, payload));
        }
        Variables { compiler, ty, slots_symbol }
    }

    pub fn add_globals(&self, unit: &mut Unit, parent: UnitEntryId) {
        let globals = self.compiler.module.globals.iter();
        for (id, name) in globals.filter(|(_, name)| Scope::is_visible(name)) {
            let mut place = Expression::new();
            let addend = self.compiler.slots.global(id).into();
            place.op_addr(Address::Symbol { symbol: self.slots_symbol, addend });
            self.add_variable(unit, parent, gimli::DW_TAG_variable, name, place);
        }
    }

    pub fn add_locals(
        &self,
        unit: &mut Unit,
        craft: UnitEntryId,
        function: &Function,
        compiled: &Compiled,
    ) {
        let scope = function.insts().find_map(|inst| match inst.op {
            Op::Show(scope) => Some(&self.compiler.module.scopes[scope]),
            _ => None,
        });
        let Some((scope, frame)) = scope.zip(compiled.code.buffer.frame_layout()) else { return };
        let mut base = Expression::new();
        base.op(gimli::DW_OP_call_frame_cfa);
        unit.get_mut(craft).set(gimli::DW_AT_frame_base, AttributeValue::Exprloc(base));
        let copies = i64::from(frame.stackslots[StackSlot::new(0)].offset)
            - i64::from(frame.frame_to_fp_offset)
            - FRAME_RECORD_SIZE;
        for (index, name) in scope.names.iter().enumerate() {
            let mut place = Expression::new();
            place.op_fbreg(copies + (index * VALUE_SIZE) as i64);
            let kind = match index < scope.param_count {
                true => gimli::DW_TAG_formal_parameter,
                false => gimli::DW_TAG_variable,
            };
            self.add_variable(unit, craft, kind, name, place);
        }
        if scope.is_top_level {
            self.add_globals(unit, craft);
        }
    }

    fn add_variable(
        &self,
        unit: &mut Unit,
        parent: UnitEntryId,
        kind: DwTag,
        name: &str,
        place: Expression,
    ) {
        let place = (gimli::DW_AT_location, AttributeValue::Exprloc(place));
        add(unit, parent, kind, [named(name), typed(self.ty), place]);
    }
}

type Attribute = (DwAt, AttributeValue);

fn add(
    unit: &mut Unit,
    parent: UnitEntryId,
    tag: DwTag,
    attributes: impl IntoIterator<Item = Attribute>,
) -> UnitEntryId {
    let entry = unit.add(parent, tag);
    attributes.into_iter().for_each(|(name, value)| unit.get_mut(entry).set(name, value));
    entry
}

fn member(
    unit: &mut Unit,
    parent: UnitEntryId,
    name: &str,
    ty: UnitEntryId,
    offset: usize,
) -> UnitEntryId {
    let offset = (gimli::DW_AT_data_member_location, AttributeValue::Udata(offset as u64));
    add(unit, parent, gimli::DW_TAG_member, [named(name), typed(ty), offset])
}

fn named(name: &str) -> Attribute {
    (gimli::DW_AT_name, AttributeValue::String(name.into()))
}

fn typed(ty: UnitEntryId) -> Attribute {
    (gimli::DW_AT_type, AttributeValue::UnitRef(ty))
}
