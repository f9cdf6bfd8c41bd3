//! Chooses the version of a function that serves a call.
//!
//! Calls with the same signature share one. A function gets only so many versions: the first are
//! told apart by the classes of their arguments too, the next by tags alone, and the last takes all.

use cranelift_entity::{PrimaryMap, SecondaryMap};
use rustc_hash::FxHashMap;
use snask_hir::component_numbers;
use snask_ir::{Block, Class, FuncId, Module, Type, Value};

use super::{Cell, InstanceId, Reached, Solver, Task};

// More versions give narrower types, and cost code size and compile time.
const VERSIONS_BY_CLASS: usize = 6;
const VERSIONS_BY_TAGS: usize = 12;
/// A function larger than this gets a third as many.
const LARGE: usize = 400;

/// One version of a function.
pub struct Instance {
    pub function: FuncId,
    pub types: SecondaryMap<Value, Type>,
    pub reached: Reached,
    pub result: Cell,
    /// The version that each of its calls goes to.
    pub callees: FxHashMap<(Block, usize), InstanceId>,
    /// The class of what each of its instructions makes.
    pub made: FxHashMap<(Block, usize), Class>,
    signature: Option<Signature>,
    callers: usize,
    /// Numbers the version by which this recursion was entered. Recursive calls stay in their family.
    family: usize,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Signature {
    function: FuncId,
    params: Vec<Type>,
    /// For a recursive call. Its classes are left out, or each level could make a new one.
    family: Option<usize>,
}

pub struct Signatures {
    known: FxHashMap<Signature, InstanceId>,
    versions: SecondaryMap<FuncId, usize>,
    component: PrimaryMap<FuncId, usize>,
    /// The runtime calls it too, so it has just one version.
    dispatcher: Option<FuncId>,
}

impl Signatures {
    pub fn new(module: &Module) -> Signatures {
        let component = component_numbers(&module.call_graph()).into_iter().collect();
        Signatures {
            known: FxHashMap::default(),
            versions: SecondaryMap::new(),
            component,
            dispatcher: module.dispatcher,
        }
    }
}

impl Solver<'_> {
    pub(super) fn instantiate(&mut self, function: FuncId, family: usize) -> InstanceId {
        let (types, reached, result, callees, made) = Default::default();
        let instance = Instance {
            function,
            types,
            reached,
            result,
            callees,
            made,
            signature: None,
            callers: 0,
            family,
        };
        let instance = self.instances.push(instance);
        self.signatures.versions[function] += 1;
        self.reach(instance, self.functions[function].entry);
        instance
    }

    pub(super) fn call(&mut self, task: Task, callee: FuncId, args: &[Type]) -> Type {
        let before = self.instances[task.instance].callees.get(&(task.block, task.index)).copied();
        let target = self.version(task.instance, callee, args, before);
        if before != Some(target) {
            before.into_iter().for_each(|before| self.instances[before].callers -= 1);
            self.instances[target].callers += 1;
            self.instances[task.instance].callees.insert((task.block, task.index), target);
        }
        for (&param, &arg) in self.functions[callee].params().iter().zip(args) {
            self.widen_value(target, param, arg);
        }
        let result = &mut self.instances[target].result;
        result.readers.insert(task);
        result.ty
    }

    fn version(
        &mut self,
        caller: InstanceId,
        callee: FuncId,
        args: &[Type],
        before: Option<InstanceId>,
    ) -> InstanceId {
        let fits = |instance: &Instance, same_class: bool| {
            let params = self.functions[callee].params().iter().map(|&param| instance.types[param]);
            params.zip(args).all(|(param, &arg)| {
                param.tags == arg.tags && (!same_class || self.classes.same(param.class, arg.class))
            })
        };
        let Instance { function, family, .. } = self.instances[caller];
        if let Some(before) = before.filter(|&before| fits(&self.instances[before], true)) {
            return before;
        }
        if function == callee && fits(&self.instances[caller], false) {
            return caller;
        }
        let is_recursive = self.signatures.component[function] == self.signatures.component[callee]
            && self.signatures.dispatcher != Some(callee);
        let signature = self.signature(callee, args, is_recursive.then_some(family));
        if let Some(&known) = self.signatures.known.get(&signature) {
            return known;
        }
        // A version that no other call uses can grow along with this one's arguments.
        let instance =
            before.filter(|&before| self.instances[before].callers == 1).unwrap_or_else(|| {
                self.instantiate(callee, signature.family.unwrap_or(self.instances.len()))
            });
        if let Some(outgrown) = self.instances[instance].signature.replace(signature.clone()) {
            self.signatures.known.remove(&outgrown);
        }
        self.signatures.known.insert(signature, instance);
        instance
    }

    fn signature(&self, function: FuncId, args: &[Type], family: Option<usize>) -> Signature {
        let cost = if self.functions[function].size() > LARGE { 3 } else { 1 };
        let spent = self.signatures.versions[function] * cost;
        let by_class = family.is_none() && spent < VERSIONS_BY_CLASS;
        let param = |arg: &Type| Type {
            tags: arg.tags,
            class: arg.class.filter(|_| by_class).map(|class| self.classes.find(class)),
        };
        let signature = Signature { function, params: args.iter().map(param).collect(), family };
        if spent < VERSIONS_BY_TAGS || self.signatures.known.contains_key(&signature) {
            signature
        } else {
            Signature { function, params: Vec::new(), family: None }
        }
    }
}
