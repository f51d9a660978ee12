//! Finds the variables that are not in plain registers: globals, built-ins, cells and a class's namespace.

use std::cell::RefCell;

use crate::builtins::exceptions::UNBOUND_LOCAL_ERROR;
use crate::compile::{Name, Place};
use crate::prelude::*;

impl Vm {
    #[inline]
    pub(super) fn global(&mut self, function: &Function, index: Name) -> PyResult {
        let (name, meaning) = (&function.loaded.names[index as usize], &function.loaded.meanings[index as usize]);
        let builtin = || meaning.builtin.get_or_init(|| self.builtins.get_name(name)).clone();
        match function.module.globals.get_name(name).or_else(builtin) {
            Some(value) => Ok(value),
            None => crate::builtins::imported(self, name)?.ok_or_else(|| unbound(Place::Global, name)),
        }
    }

    pub(super) fn load(&mut self, function: &Function, registers: &[Value], place: Place, index: Name) -> PyResult {
        let name = &function.loaded.names[index as usize];
        match home(function, registers, place) {
            Home::Namespace(dict) => dict.get_name(name).map_or_else(|| self.global(function, index), Ok),
            Home::Cell(cell) => match &*cell.borrow() {
                Value::Unbound => Err(unbound(place, name)),
                value => Ok(value.clone()),
            },
        }
    }
}

pub(super) enum Home<'a> {
    Cell(&'a Rc<RefCell<Value>>),
    Namespace(&'a Dict),
}

pub(super) fn home<'a>(function: &'a Function, registers: &'a [Value], place: Place) -> Home<'a> {
    match place {
        Place::Global => Home::Namespace(&function.module.globals),
        Place::Free(index) => Home::Cell(&function.closure[index as usize]),
        Place::Class if let Value::Dict(namespace) = &registers[0] => Home::Namespace(namespace),
        Place::Cell(register) if let Value::Cell(cell) = &registers[register as usize] => Home::Cell(cell),
        _ => unreachable!("the compiler fills these registers first"),
    }
}

#[inline(never)]
pub(super) fn close_over(function: &Function, registers: &[Value], child: usize) -> Function {
    let loaded = function.loaded.child(child).clone();
    let cells = loaded.code.captures.iter().map(|place| match home(function, registers, *place) {
        Home::Cell(cell) => cell.clone(),
        Home::Namespace(_) => unreachable!("only cells are captured"),
    });
    let closure = cells.collect();
    Function::new(loaded, function.module.clone(), closure)
}

#[cold]
pub(super) fn unbound(place: Place, name: &str) -> PyErr {
    let reason = "where it is not associated with a value";
    match place {
        Place::Global | Place::Class => name_error(format!("name '{name}' is not defined")),
        Place::Free(_) => name_error(format!("cannot access free variable '{name}' {reason} in enclosing scope")),
        Place::Cell(_) => {
            PyErr::new(&UNBOUND_LOCAL_ERROR, &[format!("cannot access local variable '{name}' {reason}").into()])
        }
    }
}
