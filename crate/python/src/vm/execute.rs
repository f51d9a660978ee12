//! Runs one frame's instructions.

use std::cell::RefCell;
use std::mem::take;

use super::frame::{Frame, Pause};
use super::intrinsics::to_exception;
use crate::builtins::exceptions::UNBOUND_LOCAL_ERROR;
use crate::compile::{Instruction, Origin, Place};
use crate::prelude::*;

impl Vm {
    pub(super) fn execute(&mut self, frame: &mut Frame) -> PyResult<Pause> {
        let Frame { function, registers, counter, awaiting } = frame;
        let (loaded, registers) = (&*function.loaded, &mut registers[..]);
        let (instructions, constants) = (&loaded.code.instructions[..], &*loaded.constants);

        macro_rules! read {
            ($operand:expr) => {
                $operand.read(registers, constants)
            };
        }
        macro_rules! set {
            ($register:expr, $value:expr) => {{
                let value = $value;
                registers[$register as usize].replace(value)
            }};
        }
        macro_rules! run_of {
            ($first:expr, $count:expr) => {
                registers[$first as usize..][..$count as usize]
            };
        }
        macro_rules! jump {
            ($target:expr) => {{
                self.burn_fuel()?;
                *counter = $target as usize;
            }};
        }
        let name_at = |index: u32| &loaded.names[index as usize];

        loop {
            let instruction = &instructions[*counter];
            *counter += 1;
            match *instruction {
                Instruction::Move { to, from } => set!(to, read!(from).clone()),
                Instruction::CheckBound { register, name } => {
                    if matches!(registers[register as usize], Value::Unbound) {
                        return Err(unbound(Place::Cell(register), name_at(name)));
                    }
                }
                Instruction::Unbind { register } => set!(register, Value::Unbound),
                Instruction::MakeCell { register } => {
                    set!(register, Value::Cell(Rc::new(RefCell::new(take(&mut registers[register as usize])))));
                }
                Instruction::LoadGlobal { to, name } => set!(to, self.global(&function.module, name_at(name))?),
                Instruction::Load { to, place, name } => {
                    set!(to, self.load(function, registers, place, name_at(name))?);
                }
                Instruction::Store { from, place, name } => match home(function, registers, place) {
                    Home::Cell(cell) => cell.replace(read!(from).clone()).release(),
                    Home::Namespace(dict) => dict.set_name(name_at(name), read!(from).clone()),
                },
                Instruction::Delete { place, name } => {
                    let old = match home(function, registers, place) {
                        Home::Cell(cell) => cell.take(),
                        Home::Namespace(dict) => dict.remove_text(name_at(name)).unwrap_or_default(),
                    };
                    if matches!(old, Value::Unbound) {
                        return Err(unbound(place, name_at(name)));
                    }
                }

                Instruction::Binary { op, to, left, right } => set!(to, self.binary(op, read!(left), read!(right))?),
                Instruction::InPlace { op, to, left, right } => set!(to, self.in_place(op, read!(left), read!(right))?),
                Instruction::Unary { op, to, from } => set!(to, self.unary(op, read!(from))?),
                Instruction::Not { to, from } => set!(to, Value::Bool(!self.truth(read!(from))?)),
                Instruction::Compare { op, to, left, right } => set!(to, self.compare(op, read!(left), read!(right))?),
                Instruction::Is { negated, to, left, right } => {
                    set!(to, Value::Bool(read!(left).is(read!(right)) != negated));
                }
                Instruction::In { negated, to, left, right } => {
                    set!(to, Value::Bool(self.contains(read!(right), read!(left))? != negated));
                }

                Instruction::GetAttribute { to, object, name } => {
                    set!(to, self.get_attribute(read!(object), name_at(name))?);
                }
                Instruction::SetAttribute { object, name, from } => {
                    self.set_attribute(read!(object), name_at(name), Some(read!(from)))?;
                }
                Instruction::GetItem { to, object, key } => set!(to, self.get_item(read!(object), read!(key))?),
                Instruction::SetItem { object, key, from } => {
                    self.set_item(read!(object), read!(key), Some(read!(from)))?
                }

                Instruction::BuildTuple { to, first, count } => match &mut run_of!(first, count) {
                    [a, b] => set!(to, Value::pair(take(a), take(b))),
                    items => set!(to, Value::Tuple(items.iter_mut().map(take).collect())),
                },
                Instruction::BuildList { to, first, count } => {
                    set!(to, Value::list(run_of!(first, count).iter_mut().map(take).collect()));
                }
                Instruction::BuildString { to, first, count } => {
                    let pieces = run_of!(first, count).iter().filter_map(Value::as_str);
                    set!(to, pieces.map(Str::as_str).collect::<String>().into());
                }
                Instruction::BuildSlice { to, first } => {
                    let [start, stop, step] = std::array::from_fn(|index| take(&mut registers[first as usize + index]));
                    set!(to, Value::Slice(Rc::new(Slice { start, stop, step })));
                }
                Instruction::NewDict { to } => set!(to, Dict::default().into()),
                Instruction::NewSet { to } => set!(to, Value::Set(Rc::default())),
                Instruction::Append { collection, from } => match &registers[collection as usize] {
                    Value::List(list) => list.borrow_mut().push(read!(from).clone()),
                    Value::Set(set) => set.add(self, read!(from).clone())?,
                    _ => unreachable!("the compiler appends only to lists and sets"),
                },
                Instruction::Unpack { from, first, count } => {
                    let source = read!(from).clone();
                    self.unpack(&source, &mut run_of!(first, count))?;
                }

                Instruction::Jump { target } => jump!(target),
                Instruction::JumpIf { truth, test, target } => {
                    if self.truth(read!(test))? == truth {
                        jump!(target);
                    }
                }
                Instruction::GetIterator { to, from } => {
                    self.note_site(loaded, *counter);
                    set!(to, self.iter(read!(from))?);
                }
                Instruction::Next { to, iterator, target } => {
                    if let Some(item) = self.next(&registers[iterator as usize])? {
                        set!(to, item);
                        jump!(target);
                    }
                }

                Instruction::MakeFunction { to, child, first, has_defaults } => {
                    let made = close_over(function, registers, child as usize);
                    if has_defaults {
                        made.defaults
                            .replace(run_of!(first, made.code().signature.named()).iter_mut().map(take).collect());
                    }
                    set!(to, Value::Function(Rc::new(made)));
                }
                Instruction::LoadMethod { to, object, name } => {
                    let (callable, receiver) = self.get_method(read!(object), name_at(name))?;
                    set!(to, callable);
                    set!(to + 1, receiver);
                }
                Instruction::Call { to, first, shape, is_method } => {
                    self.note_site(loaded, *counter);
                    let (positional, named) = (shape.positional as usize, shape.named as usize);
                    let (head, arguments) = registers[first as usize..].split_at_mut(1 + usize::from(is_method));
                    let (callable, receiver) = (take(&mut head[0]), head.get_mut(1).map(take).unwrap_or_default());
                    let receiver = Some(&receiver).filter(|receiver| !matches!(receiver, Value::Unbound));
                    let args = Args {
                        names: &loaded.names[shape.first_name as usize..][..named],
                        named: &arguments[positional..][..named],
                        ..Args::new(&arguments[..positional])
                    };
                    let result = match callable {
                        Value::Function(callee) if !callee.code().is_generator => {
                            self.burn_fuel()?;
                            *awaiting = to;
                            return self.frame_for(callee, receiver, args).map(Pause::Call);
                        }
                        Value::Builtin(builtin) if builtin.native.kind == NativeKind::Scoped => {
                            self.call_builtin(builtin, Some(&Value::Module(function.module.clone())), args)?
                        }
                        _ => self.call_bound(&callable, receiver, args)?,
                    };
                    set!(to, result);
                }
                Instruction::Return { from } => return Ok(Pause::Return(read!(from).clone())),
                Instruction::Yield { to, from } => {
                    *awaiting = to;
                    return Ok(Pause::Yield(read!(from).clone()));
                }

                Instruction::Raise { from } => return Err(to_exception(self, read!(from))?),
                Instruction::Reraise { from } => return Err(to_exception(self, &registers[from as usize])?),
                Instruction::EnterExcept { exception, saved } => {
                    let current = PyErr::from_value(&registers[exception as usize]);
                    set!(saved, std::mem::replace(&mut self.handling, current).into());
                }
                Instruction::LeaveExcept { saved } => self.handling = PyErr::from_value(&registers[saved as usize]),
            }
        }
    }

    #[inline(always)]
    fn note_site(&mut self, loaded: &LoadedCode, counter: usize) {
        if loaded.code.source.origin == Origin::Program {
            self.site = loaded.code.locations[counter - 1].span;
        }
    }

    #[inline]
    fn global(&mut self, module: &Module, name: &Str) -> PyResult {
        match module.globals.get_name(name).or_else(|| self.builtins.get_name(name)) {
            Some(value) => Ok(value),
            None => crate::builtins::imported(self, name)?.ok_or_else(|| unbound(Place::Global, name)),
        }
    }

    fn load(&mut self, function: &Function, registers: &[Value], place: Place, name: &Str) -> PyResult {
        match home(function, registers, place) {
            Home::Namespace(dict) => dict.get_name(name).map_or_else(|| self.global(&function.module, name), Ok),
            Home::Cell(cell) => match &*cell.borrow() {
                Value::Unbound => Err(unbound(place, name)),
                value => Ok(value.clone()),
            },
        }
    }
}

enum Home<'a> {
    Cell(&'a Rc<RefCell<Value>>),
    Namespace(&'a Dict),
}

fn home<'a>(function: &'a Function, registers: &'a [Value], place: Place) -> Home<'a> {
    match place {
        Place::Global => Home::Namespace(&function.module.globals),
        Place::Free(index) => Home::Cell(&function.closure[index as usize]),
        Place::Class if let Value::Dict(namespace) = &registers[0] => Home::Namespace(namespace),
        Place::Cell(register) if let Value::Cell(cell) = &registers[register as usize] => Home::Cell(cell),
        _ => unreachable!("the compiler fills these registers first"),
    }
}

fn close_over(function: &Function, registers: &[Value], child: usize) -> Function {
    let loaded = function.loaded.child(child).clone();
    let cells = loaded.code.captures.iter().map(|place| match home(function, registers, *place) {
        Home::Cell(cell) => cell.clone(),
        Home::Namespace(_) => unreachable!("only cells are captured"),
    });
    let closure = cells.collect();
    Function::new(loaded, function.module.clone(), closure)
}

#[cold]
fn unbound(place: Place, name: &str) -> PyErr {
    let reason = "where it is not associated with a value";
    match place {
        Place::Global | Place::Class => name_error(format!("name '{name}' is not defined")),
        Place::Free(_) => name_error(format!("cannot access free variable '{name}' {reason} in enclosing scope")),
        Place::Cell(_) => {
            PyErr::new(&UNBOUND_LOCAL_ERROR, &[format!("cannot access local variable '{name}' {reason}").into()])
        }
    }
}
