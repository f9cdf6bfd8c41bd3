//! Interprocedural constant propagation: a parameter that always gets one constant becomes it.
//!
//! Assumes that every call is in the module. Ensures that such a parameter is not used. A recursive
//! call that hands the parameter on unchanged does not count against it.
//!
//! ```text
//! call f(x, 10); call f(y, 10)
//! f(a, base): return a % base    =>    return a % 10
//! ```

use cranelift_entity::{EntityRef, SecondaryMap};
use snask_hir::strongly_connected;
use snask_ir::{Const, FuncId, Function, Module, Op};

pub fn run(module: &mut Module) {
    // For each parameter, the constant that all the calls so far have passed.
    let mut passed = SecondaryMap::<FuncId, Option<Vec<Option<Const>>>>::new();
    for component in strongly_connected(&module.call_graph()).into_iter().rev() {
        if let [only] = component[..] {
            let (id, function) = (FuncId::new(only), &mut module.functions[FuncId::new(only)]);
            for (index, constant) in passed[id].iter().flatten().enumerate() {
                if let Some(constant) = constant.filter(|_| is_handed_on(function, id, index)) {
                    let (param, constant) = (function.params()[index], function.constant(constant));
                    function.map_uses(|value| if value == param { constant } else { value });
                }
            }
        }
        for function in component.into_iter().map(|member| &module.functions[FuncId::new(member)]) {
            for inst in function.insts() {
                let Op::Call(callee) = inst.op else { continue };
                let constants = inst.args.iter().map(|&arg| function.as_const(arg));
                let so_far = passed[callee].get_or_insert_with(|| constants.clone().collect());
                so_far
                    .iter_mut()
                    .zip(constants)
                    .for_each(|(old, new)| *old = new.filter(|_| new == *old));
            }
        }
    }
}

fn is_handed_on(function: &Function, id: FuncId, index: usize) -> bool {
    let mut own_calls = function.insts().filter(|inst| inst.op == Op::Call(id));
    own_calls.all(|call| call.args[index] == function.params()[index])
}
