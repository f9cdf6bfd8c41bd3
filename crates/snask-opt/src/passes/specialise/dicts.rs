//! The cases of built-ins on dicts.

use snask_abi::Storage;
use snask_hir::Builtin;
use snask_ir::{Cond, Const, Key, Op, Routine, Tags, Value};

use super::elements::Collection;
use super::specialiser::Specialiser;

impl Specialiser<'_> {
    pub(super) fn on_dict(&mut self, builtin: Builtin, args: &[Value]) -> Option<Value> {
        let dict = args[0];
        match builtin {
            Builtin::Length | Builtin::LoopSize => Some(self.count(Op::DictLength, dict)),
            Builtin::LoopEnd => Some(self.count(Op::DictEnd, dict)),
            Builtin::LoopSeek => {
                // The dict has neither changed its size nor any hole.
                for op in [Op::DictLength, Op::DictEnd] {
                    let count = self.count(op, dict);
                    let is_unchanged = self.code.compare(Cond::Equal, count, args[2]);
                    self.fall_back_unless(is_unchanged);
                }
                Some(args[1])
            }
            Builtin::LoopItem => {
                let ty = self.result_type();
                let ty = ty.with(ty.tags & Tags::KEY);
                (!ty.tags.is_empty()).then(|| {
                    let key = self.code.value(Op::KeyAt, args, ty.exact());
                    self.keep_small(key, ty)
                })
            }
            _ => self.with_key(builtin, args),
        }
    }

    pub(super) fn count(&mut self, op: Op, collection: Value) -> Value {
        self.code.value(op, &[collection], Tags::INT)
    }

    fn with_key(&mut self, builtin: Builtin, args: &[Value]) -> Option<Value> {
        let (dict, key) = (args[0], *args.get(1).filter(|&&key| self.tags(key).within(Tags::KEY))?);
        let values = Collection { value: dict, storage: Storage::Values, is_guessed: false };
        match builtin {
            Builtin::Contains => Some(self.find(dict, key).1),
            Builtin::Index => {
                let spot = self.spot(dict, key, |this| this.find_or_fail(dict, key));
                self.load(values, spot)
            }
            Builtin::GetOr => {
                let (position, is_found) = self.find(dict, key);
                let spot = self.spot(dict, key, |_| position);
                let found = |this: &mut Self| this.load(values, spot).unwrap_or(args[2]);
                Some(self.either(is_found, found, |_| args[2]))
            }
            Builtin::SetIndex | Builtin::Put => {
                let spot = self.spot(dict, key, |this| this.find_or_add(dict, key));
                let filler = if spot.is_fixed { Tags::EMPTY } else { Tags::NONE };
                Some(self.store(values, spot, args[2], filler))
            }
            _ => None,
        }
    }

    /// The position of a key, and whether it has one.
    fn find(&mut self, dict: Value, key: Value) -> (Value, Value) {
        let position = self.search(dict, key);
        (position, self.test(position, Cond::GreaterOrEqual, Const::Int(0)))
    }

    /// The position of a key, or -1.
    fn search(&mut self, dict: Value, key: Value) -> Value {
        match (self.code.function.as_key(key), self.tags(key)) {
            (Some(Key::Str(name)), _) => self.count(Op::FindField(name), dict),
            (_, Tags::INT) => self.routine(Routine::DictFindInt, &[dict, key]),
            (_, Tags::STR | Tags::CHAR) => self.routine(Routine::DictFindStr, &[dict, key]),
            _ => self.routine(Routine::DictFind, &[dict, key]),
        }
    }

    fn find_or_fail(&mut self, dict: Value, key: Value) -> Value {
        if let Some(Key::Str(name)) = self.code.function.as_key(key) {
            return self.code.checked(Op::FindField(name), &[dict], Tags::INT, self.fail());
        }
        let position = self.search(dict, key);
        self.code.checked(Op::Found, &[position], Tags::INT, self.fail())
    }

    fn find_or_add(&mut self, dict: Value, key: Value) -> Value {
        if !self.current().result.is_some_and(|store| self.source.follow_lookups.contains(&store)) {
            return self.routine(Routine::DictInsert, &[dict, key]);
        }
        // This search is likely to have been made already, and then costs nothing.
        let (position, is_found) = self.find(dict, key);
        let is_field = matches!(self.code.function.as_key(key), Some(Key::Str(_)));
        let add = if is_field { Routine::AddField } else { Routine::AddKey };
        self.either(is_found, |_| position, |this| this.routine(add, &[dict, key]))
    }
}
