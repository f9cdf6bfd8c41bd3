//! Values of type `module`: libraries, and handles to objects that live outside the runtime.

use std::any::Any;

use snask_abi::{Header, Tag};
use snask_hir::Builtin;

use crate::heap::{self, Counted, Pool};
use crate::{Error, Result, Value};

/// What a module value stands for outside the runtime. It is dropped with the value.
pub trait Foreign: Any {
    /// Its text, if that is not `<module NAME>`. If the text is for an error message, finding it
    /// must not run a craft.
    fn text(&self, is_for_message: bool) -> Result<Option<String>>;

    /// If it is a handle, the result of an operation that has it among its operands.
    fn operate(&self, _builtin: Builtin, _operands: &[Value]) -> Option<Result<Value>> {
        None
    }

    /// Whether another module value, with this payload, stands for the same thing.
    fn is_same(&self, _other: &dyn Foreign) -> bool {
        false
    }
}

#[repr(C)]
pub(crate) struct ModuleObject {
    header: Header,
    name: Box<str>,
    foreign: Option<Box<dyn Foreign>>,
}

#[derive(Clone)]
#[repr(transparent)]
pub struct Module(pub(super) Counted);

impl Module {
    pub fn new(name: &str, foreign: Option<Box<dyn Foreign>>) -> Result<Module> {
        let block = heap::allocate(Pool::Plain, size_of::<ModuleObject>())?;
        let header = heap::header(Tag::Module, 0, 0, 0);
        // SAFETY: the block is new, and of the object's size.
        unsafe {
            block.cast().write(ModuleObject { header, name: name.into(), foreign });
            Ok(Module(Counted::adopt(block)))
        }
    }

    pub fn name(&self) -> &str {
        // SAFETY: the object is alive, and its name never changes.
        unsafe { &(*self.0.as_ptr::<ModuleObject>()).name }
    }

    pub fn foreign(&self) -> Option<&dyn Foreign> {
        // SAFETY: the object is alive, and its payload is never replaced.
        unsafe { (*self.0.as_ptr::<ModuleObject>()).foreign.as_deref() }
    }

    /// The payload, if it is a `T`.
    pub fn payload<T: Foreign>(&self) -> Option<&T> {
        (self.foreign()? as &dyn Any).downcast_ref()
    }
}

/// The result of an operation, if an operand is a handle that takes it over.
#[cold]
pub(crate) fn on_handle(builtin: Builtin, operands: &[Value]) -> Option<Result<Value>> {
    let takes = |&(at, _): &(usize, &Value)| builtin.takes_handle(at, operands.len());
    let mut candidates = operands.iter().enumerate().filter(takes);
    candidates.find_map(|(_, it)| it.as_module()?.foreign()?.operate(builtin, operands))
}

/// The last resort for operands that match no signature: Python's result if one is a handle, and
/// otherwise `type-mismatch`.
#[cold]
pub(crate) fn on_handle_or_mismatch(builtin: Builtin, operands: &[Value]) -> Result<Value> {
    on_handle(builtin, operands).unwrap_or_else(|| Err(Error::mismatch(builtin, operands)))
}

impl PartialEq for Module {
    fn eq(&self, other: &Module) -> bool {
        self.0.as_ptr::<Header>() == other.0.as_ptr()
            || match (self.foreign(), other.foreign()) {
                (None, None) => self.name() == other.name(),
                (Some(ours), Some(theirs)) => ours.is_same(theirs),
                _ => false,
            }
    }
}

/// # Safety
/// The object is dead.
#[cold]
pub(crate) unsafe fn destroy(object: *mut ModuleObject) {
    // SAFETY: the content is moved out before its block is given back.
    let module = unsafe {
        let module = object.read();
        heap::deallocate(Pool::Plain, object.cast(), size_of::<ModuleObject>());
        module
    };
    heap::without_collecting(|| drop(module));
}
