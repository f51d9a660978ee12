//! Performs the instructions that `execute` has no quick case for. None of them jumps or pauses.

use std::cell::RefCell;
use std::mem::take;

use super::intrinsics::to_exception;
use super::variables::{Home, close_over, home, unbound};
use crate::compile::{Instruction, Place};
use crate::ops::sequences::check_length;
use crate::prelude::*;

impl Vm {
    #[inline(never)]
    pub(super) fn perform(
        &mut self,
        instruction: &Instruction,
        function: &Function,
        registers: &mut [Value],
        counter: usize,
    ) -> PyResult<()> {
        let loaded = &*function.loaded;
        macro_rules! read {
            ($operand:expr) => {
                // SAFETY: the operand is from this function's code.
                unsafe { $operand.read(registers, &loaded.constants) }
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
        let name_at = |index: u32| &loaded.names[index as usize];

        match *instruction {
            Instruction::CheckBound { register, name } => {
                if matches!(registers[register as usize], Value::Unbound) {
                    return Err(unbound(Place::Cell(register), name_at(name)));
                }
            }
            Instruction::Unbind { register } => set!(register, Value::Unbound),
            Instruction::MakeCell { register } => {
                set!(register, Value::Cell(Rc::new(RefCell::new(take(&mut registers[register as usize])))));
            }
            Instruction::Load { to, place, name } => {
                set!(to, self.load(function, registers, place, name)?);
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

            Instruction::Binary { op, to, left, right } => {
                set!(to, self.operate(op, read!(left), read!(right), false)?)
            }
            Instruction::InPlace { op, to, left, right } => {
                set!(to, self.operate(op, read!(left), read!(right), true)?)
            }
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

            Instruction::BuildTuple { to, first, count } => set!(to, Value::Tuple((&mut run_of!(first, count)).into())),
            Instruction::BuildList { to, first, count } => {
                set!(to, Value::list(run_of!(first, count).iter_mut().map(take).collect()));
            }
            Instruction::BuildString { to, first, count } => {
                set!(to, build_string(&run_of!(first, count))?);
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

            Instruction::GetIterator { to, from } => {
                self.note_site(loaded, counter);
                set!(to, self.iter(read!(from))?);
            }
            Instruction::MakeFunction { to, child, first, has_defaults } => {
                let made = close_over(function, registers, child as usize);
                if has_defaults {
                    made.defaults.replace(run_of!(first, made.code().signature.named()).iter_mut().map(take).collect());
                }
                set!(to, Value::Function(Rc::new(made)));
            }

            Instruction::Raise { from } => return Err(to_exception(self, read!(from))?),
            Instruction::Reraise { from } => return Err(to_exception(self, &registers[from as usize])?),
            Instruction::EnterExcept { exception, saved } => {
                let current = PyErr::from_value(&registers[exception as usize]);
                set!(saved, std::mem::replace(&mut self.handling, current).into());
            }
            Instruction::LeaveExcept { saved } => self.handling = PyErr::from_value(&registers[saved as usize]),
            _ => unreachable!("`execute` has every case of the others"),
        }
        Ok(())
    }
}

#[inline(never)]
fn build_string(pieces: &[Value]) -> PyResult {
    let pieces = pieces.iter().filter_map(Value::as_str);
    check_length::<u8>(pieces.clone().try_fold(0usize, |size, piece| size.checked_add(piece.len())))?;
    Ok(Str::joined(pieces, None).into())
}
