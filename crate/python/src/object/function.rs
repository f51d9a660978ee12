//! Python functions, and the modules that hold their globals.

use std::cell::{Cell, OnceCell, RefCell};
use std::sync::Arc;

use crate::compile::{Code, Constant, Instruction, Origin, Place};
use crate::prelude::*;

/// One thread's view of shared code: its constants and names as values.
pub struct LoadedCode {
    pub code: Arc<Code>,
    pub constants: Box<[Value]>,
    pub names: Box<[Str]>,
    /// For each name, what it was last found to mean among things that never change.
    pub(crate) meanings: Box<[Meaning]>,
    pub(crate) is_program: bool,
    children: Box<[OnceCell<Rc<LoadedCode>>]>,
}

#[derive(Default)]
pub(crate) struct Meaning {
    pub builtin: OnceCell<Option<Value>>,
    /// A method, with the built-in class that it was found for.
    pub method: Cell<Option<(&'static ClassSpec, Builtin)>>,
}

impl LoadedCode {
    pub fn new(code: Arc<Code>) -> Rc<LoadedCode> {
        Rc::new(LoadedCode {
            constants: code.constants.iter().map(load_constant).collect(),
            names: code.names.iter().map(|name| Str::new(name)).collect(),
            meanings: code.names.iter().map(|_| Meaning::default()).collect(),
            is_program: code.source.origin == Origin::Program,
            children: code.children.iter().map(|_| OnceCell::new()).collect(),
            code,
        })
    }

    pub fn child(&self, index: usize) -> &Rc<LoadedCode> {
        self.children[index].get_or_init(|| LoadedCode::new(self.code.children[index].clone()))
    }
}

fn load_constant(constant: &Constant) -> Value {
    match constant {
        Constant::None => Value::None,
        Constant::Ellipsis => Value::Ellipsis,
        Constant::Bool(truth) => Value::Bool(*truth),
        Constant::Int(number) => number.clone().into(),
        Constant::Float(number) => Value::Float(*number),
        Constant::Str(text) => text.as_str().into(),
        Constant::Bytes(bytes) => Value::Bytes(bytes.as_slice().into()),
        Constant::Tuple(items) => Value::Tuple(items.iter().map(load_constant).collect()),
        Constant::Native(native) => native.value(),
    }
}

pub struct Function {
    pub loaded: Rc<LoadedCode>,
    pub module: Rc<Module>,
    /// For each named parameter, its default or `Unbound`. Empty where none has one.
    pub defaults: RefCell<Box<[Value]>>,
    pub closure: Box<[Rc<RefCell<Value>>]>,
    /// What the program set on it, `__name__` and `__doc__` included.
    pub attributes: OnceCell<Rc<Dict>>,
}

impl Function {
    pub fn new(loaded: Rc<LoadedCode>, module: Rc<Module>, closure: Box<[Rc<RefCell<Value>>]>) -> Function {
        Function { loaded, module, defaults: RefCell::default(), closure, attributes: OnceCell::new() }
    }

    #[inline]
    pub fn code(&self) -> &Arc<Code> {
        &self.loaded.code
    }

    pub fn attributes(&self) -> &Rc<Dict> {
        self.attributes.get_or_init(Rc::default)
    }

    /// The variables from outside that it reads or sets, as they are now. One that is not set is `Unbound`.
    pub fn outer_variables(&self) -> Vec<(Str, Value)> {
        let (mut found, mut waiting) = (Vec::<(Str, Value)>::new(), vec![self.code()]);
        while let Some(code) = waiting.pop() {
            waiting.extend(&code.children);
            for (place, name) in code.instructions.iter().filter_map(Instruction::variable) {
                let name = &code.names[name as usize];
                let value = match place {
                    _ if found.iter().any(|(known, _)| known.as_str() == name) => continue,
                    Place::Global => self.module.globals.get_text(name).unwrap_or_default(),
                    Place::Free(at) if Arc::ptr_eq(code, self.code()) => self.closure[at as usize].borrow().clone(),
                    _ => continue,
                };
                found.push((Str::new(name), value));
            }
        }
        found
    }
}

/// A callable bound to its first argument.
pub struct Method {
    pub receiver: Value,
    pub callable: Value,
}

pub struct Module {
    pub name: Str,
    pub globals: Rc<Dict>,
}

impl Module {
    pub const MAIN: &str = "__main__";

    pub fn create(vm: &mut Vm, name: &str) -> Rc<Module> {
        let module = Rc::new(Module { name: Str::new(name), globals: Rc::default() });
        module.globals.set_text("__name__", name);
        vm.clear_at_exit(&Value::Module(module.clone()));
        module
    }
}
