//! Runs a frame. This loop has only the commonest instructions, as each case that it held would slow every call of it.

use std::mem::take;

use super::frame::{Frame, Pause};
use crate::compile::{CallShape, Instruction, Name, Operand, Register};
use crate::ops::numbers;
use crate::prelude::*;

impl Vm {
    pub(super) fn execute(&mut self, frame: &mut Frame) -> PyResult<Pause> {
        let Frame { function, registers, counter, awaiting, result } = frame;
        let (loaded, registers) = (&*function.loaded, &mut registers[..]);
        let (instructions, constants) = (&loaded.code.instructions[..], &*loaded.constants);
        let mut next = *counter;

        // SAFETY, for each unchecked index here: the emitter counts every register, constant and instruction that it
        // refers to and ends code with a return, and a frame has all its code's registers.
        macro_rules! read {
            ($operand:expr) => {
                unsafe { $operand.read(registers, constants) }
            };
        }
        macro_rules! slot {
            ($register:expr) => {
                unsafe { registers.get_unchecked_mut($register as usize) }
            };
        }
        macro_rules! set {
            ($register:expr, $value:expr) => {{
                let value = $value;
                slot!($register).replace(value)
            }};
        }
        macro_rules! jump {
            ($target:expr) => {{
                self.burn_fuel()?;
                next = $target as usize;
            }};
        }

        loop {
            let instruction = unsafe { instructions.get_unchecked(next) };
            next += 1;
            *counter = next;
            match *instruction {
                Instruction::Move { to, from } => set!(to, read!(from).clone()),
                Instruction::Binary { op, to, left, right } | Instruction::InPlace { op, to, left, right }
                    if let Some(number) = numbers::quick(op, read!(left), read!(right)) =>
                {
                    set!(to, number);
                }
                Instruction::Compare { op, to, left, right }
                    if let Some(order) = numbers::quick_order(read!(left), read!(right)) =>
                {
                    set!(to, Value::Bool(op.holds(order)));
                }
                Instruction::GetItem { to, object, key }
                    if let (Value::Tuple(items), Value::Int(index @ 0..=0xFFFF)) = (read!(object), read!(key))
                        && let Some(item) = items.get(*index as usize) =>
                {
                    set!(to, item.clone());
                }
                Instruction::BuildTuple { to, first, count: 2 } => {
                    set!(to, Value::Tuple(Tuple::from_fn(2, |at| take(slot!(first as usize + at)))));
                }
                Instruction::Unary { op: UnaryOp::Negative, to, from }
                    if let Value::Int(number) = read!(from)
                        && let Some(negated) = number.checked_neg() =>
                {
                    set!(to, Value::Int(negated));
                }
                Instruction::Jump { target } => jump!(target),
                Instruction::JumpIf { truth, test, target } => {
                    if self.truth(read!(test))? == truth {
                        jump!(target);
                    }
                }
                Instruction::Next { to, iterator, target } => {
                    if self.next_into(registers, to, iterator)? {
                        jump!(target);
                    }
                }
                Instruction::LoadGlobal { to, name } => self.global_into(slot!(to), function, name)?,
                Instruction::LoadMethod { to, object, name } => {
                    self.method_into(registers, to, loaded, object, name)?
                }
                Instruction::Call { to, first, shape, is_method } => {
                    self.note_site(loaded, next);
                    self.call_into(registers, to, function, first, shape, is_method)?;
                    if self.entering.is_some() {
                        *awaiting = to;
                        return Ok(Pause::Call);
                    }
                }
                Instruction::Return { from } => {
                    result.replace(match from.as_register() {
                        Some(register) => take(slot!(register)),
                        None => read!(from).clone(),
                    });
                    return Ok(Pause::Return);
                }
                Instruction::Yield { to, from } => {
                    *awaiting = to;
                    result.replace(read!(from).clone());
                    return Ok(Pause::Yield);
                }
                _ => self.perform(instruction, function, registers, next)?,
            }
        }
    }

    #[inline(always)]
    pub(super) fn note_site(&mut self, loaded: &LoadedCode, counter: usize) {
        if loaded.is_program {
            self.site = loaded.code.locations[counter - 1].span;
        }
    }

    /// Whether the iterator had another item.
    #[inline(never)]
    fn next_into(&mut self, registers: &mut [Value], to: Register, iterator: Register) -> PyResult<bool> {
        Ok(self.next(&registers[iterator as usize])?.map(|item| registers[to as usize].replace(item)).is_some())
    }

    #[inline(never)]
    fn global_into(&mut self, slot: &mut Value, function: &Function, name: Name) -> PyResult<()> {
        self.global(function, name).map(|value| slot.replace(value))
    }

    #[inline(never)]
    fn method_into(
        &mut self,
        registers: &mut [Value],
        to: Register,
        loaded: &LoadedCode,
        object: Operand,
        name: Name,
    ) -> PyResult<()> {
        // SAFETY: the operand is from this code.
        let (callable, receiver) = self.method(loaded, unsafe { object.read(registers, &loaded.constants) }, name)?;
        registers[to as usize].replace(callable);
        registers[to as usize + 1].replace(receiver);
        Ok(())
    }

    /// `get_method`, which remembers the methods of values that have no attributes of their own.
    #[inline(always)]
    fn method(&mut self, loaded: &LoadedCode, object: &Value, index: Name) -> PyResult<(Value, Value)> {
        let (name, known) = (&loaded.names[index as usize], &loaded.meanings[index as usize].method);
        if !matches!(object, Value::Str(_) | Value::List(_) | Value::Dict(_) | Value::Set(_) | Value::Tuple(_)) {
            return self.get_method(object, name);
        }
        if let Some((spec, method)) = known.get()
            && std::ptr::eq(spec, object.spec())
        {
            return Ok((Value::Builtin(method), object.clone()));
        }
        let found = self.get_method(object, name)?;
        if let (Value::Builtin(method), _) = found
            && method.native.kind == NativeKind::Method
        {
            known.set(Some((object.spec(), method)));
        }
        Ok(found)
    }

    /// A Python function is not run here: its frame is left in `entering`.
    #[inline(never)]
    fn call_into(
        &mut self,
        registers: &mut [Value],
        to: Register,
        caller: &Function,
        first: Register,
        shape: CallShape,
        is_method: bool,
    ) -> PyResult<()> {
        let (positional, named) = (shape.positional as usize, shape.named as usize);
        let (head, arguments) = registers[first as usize..].split_at_mut(1 + usize::from(is_method));
        let receiver = head.get(1).filter(|receiver| !matches!(receiver, Value::Unbound));
        let args = Args {
            names: &caller.loaded.names[shape.first_name as usize..][..named],
            named: &arguments[positional..][..named],
            ..Args::new(&arguments[..positional])
        };
        let result = match &head[0] {
            Value::Function(callee) if !callee.code().is_generator => {
                self.burn_fuel()?;
                self.entering = Some(self.frame_for(callee.clone(), receiver, args)?);
                Value::Unbound
            }
            Value::Builtin(builtin) if builtin.native.kind == NativeKind::Scoped => {
                self.call_builtin(*builtin, Some(&Value::Module(caller.module.clone())), args)?
            }
            Value::Builtin(builtin) if receiver.is_none() || builtin.native.kind == NativeKind::Method => {
                self.call_builtin(*builtin, receiver, args)?
            }
            callable => self.call_bound(callable, receiver, args)?,
        };
        head.iter_mut().for_each(|register| register.replace(Value::Unbound));
        if self.entering.is_none() {
            registers[to as usize].replace(result);
        }
        Ok(())
    }
}
