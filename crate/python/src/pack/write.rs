//! Packs values.

use std::collections::HashMap;
use std::sync::atomic::{AtomicU64, Ordering};

use super::{Handle, Packed, Shared, Tag};
use crate::object::short_bytes;
use crate::prelude::*;

#[derive(Default)]
pub struct Packer {
    pub(super) packed: Packed,
    /// Mutable objects of the value being packed, so that two references to one stay so.
    objects: Memo,
    /// Functions and classes, which all the values share.
    definitions: Memo,
}

/// Numbers objects in the order that the reader will meet them.
#[derive(Default)]
struct Memo {
    /// Holds each value, so that no other takes its address.
    numbers: HashMap<usize, (usize, Value)>,
    count: usize,
}

impl Memo {
    #[inline]
    fn number(&self, value: &Value) -> Option<usize> {
        if self.numbers.is_empty() {
            return None;
        }
        Some(self.numbers.get(&value.address()?)?.0)
    }

    #[inline]
    fn add(&mut self, value: &Value) {
        // With one reference it cannot come up again, and most records are like that.
        if !matches!(value, Value::List(list) if Rc::strong_count(list) == 1) {
            self.numbers.insert(value.address().unwrap_or_default(), (self.count, value.clone()));
        }
        self.count += 1;
    }
}

impl Packer {
    pub fn push(&mut self, vm: &mut Vm, value: &Value) -> PyResult<()> {
        self.write(vm, value)?;
        self.end_value();
        Ok(())
    }

    /// Packs `(first, second)` without making the tuple.
    pub fn push_pair(&mut self, vm: &mut Vm, first: &Value, second: &Value) -> PyResult<()> {
        self.header(Tag::Tuple, 2);
        self.write(vm, first)?;
        self.write(vm, second)?;
        self.end_value();
        Ok(())
    }

    pub fn finish(self) -> Packed {
        self.packed
    }

    fn end_value(&mut self) {
        self.packed.count += 1;
        if std::mem::take(&mut self.objects.count) > 0 && !self.objects.numbers.is_empty() {
            self.objects.numbers.clear();
        }
    }

    fn tag(&mut self, tag: Tag) {
        self.packed.bytes.push(tag as u8);
    }

    /// Seven bits a byte, lowest first.
    #[inline]
    fn number(&mut self, mut number: u64) {
        while number >= 0x80 {
            self.packed.bytes.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.packed.bytes.push(number as u8);
    }

    fn signed(&mut self, number: i64) {
        self.number(((number << 1) ^ (number >> 63)) as u64);
    }

    fn header(&mut self, tag: Tag, number: usize) {
        self.tag(tag);
        self.number(number as u64);
    }

    fn blob(&mut self, tag: Tag, bytes: &[u8]) {
        self.header(tag, bytes.len());
        short_bytes::append(&mut self.packed.bytes, bytes);
    }

    fn shared(&mut self, tag: Tag, shared: Shared) {
        self.header(tag, self.packed.shared.len());
        self.packed.shared.push(shared);
    }

    fn all<'a>(&mut self, vm: &mut Vm, values: impl IntoIterator<Item = &'a Value>) -> PyResult<()> {
        vm.nested(" while pickling an object", |vm| values.into_iter().try_for_each(|value| self.write(vm, value)))
    }

    fn counted(&mut self, vm: &mut Vm, values: &[Value]) -> PyResult<()> {
        self.number(values.len() as u64);
        self.all(vm, values)
    }

    fn items(&mut self, vm: &mut Vm, items: impl Iterator<Item = (Value, Value)>) -> PyResult<()> {
        self.counted(vm, &items.flat_map(<[Value; 2]>::from).collect::<Vec<_>>())
    }

    #[inline(always)]
    fn write(&mut self, vm: &mut Vm, value: &Value) -> PyResult<()> {
        if self.write_scalar(value) { Ok(()) } else { self.write_compound(vm, value) }
    }

    /// Whether it was one.
    fn write_scalar(&mut self, value: &Value) -> bool {
        match value {
            Value::Unbound => self.tag(Tag::Unbound),
            Value::None => self.tag(Tag::None),
            Value::NotImplemented => self.tag(Tag::NotImplemented),
            Value::Ellipsis => self.tag(Tag::Ellipsis),
            Value::Bool(truth) => self.tag(if *truth { Tag::True } else { Tag::False }),
            Value::Int(number) => {
                self.tag(Tag::Int);
                self.signed(*number);
            }
            Value::Float(number) => {
                self.tag(Tag::Float);
                self.packed.bytes.extend_from_slice(&number.to_le_bytes());
            }
            Value::Str(text) => self.blob(Tag::Str, text.as_bytes()),
            _ => return false,
        }
        true
    }

    fn write_compound(&mut self, vm: &mut Vm, value: &Value) -> PyResult<()> {
        match value {
            Value::Tuple(items) => {
                self.tag(Tag::Tuple);
                self.counted(vm, items)
            }
            Value::List(list) if self.objects.number(value).is_none() => {
                self.objects.add(value);
                let length = list.borrow().len();
                self.header(Tag::List, length);
                let scalars = list.borrow().iter().take_while(|item| self.write_scalar(item)).count();
                (scalars..length).try_for_each(|index| self.list_item(vm, list, index))
            }
            _ => self.write_rare(vm, value),
        }
    }

    #[inline(never)]
    fn write_rare(&mut self, vm: &mut Vm, value: &Value) -> PyResult<()> {
        match value {
            Value::BigInt(number) => self.blob(Tag::BigInt, &number.to_signed_bytes_le()),
            Value::Bytes(bytes) => self.blob(Tag::Bytes, bytes),
            Value::Range(range) => {
                self.tag(Tag::Range);
                [range.start, range.stop, range.step].into_iter().for_each(|part| self.signed(part));
            }
            Value::Slice(slice) => {
                self.tag(Tag::Slice);
                self.all(vm, [&slice.start, &slice.stop, &slice.step])?;
            }
            Value::FrozenSet(set) => {
                self.tag(Tag::FrozenSet);
                self.counted(vm, &set.keys().collect::<Vec<_>>())?;
            }
            Value::Method(method) => {
                self.tag(Tag::Method);
                self.all(vm, [&method.receiver, &method.callable])?;
            }
            Value::Builtin(builtin) => self.shared(Tag::Shared, Shared::Builtin(*builtin)),
            Value::Native(_) if let Some(handle) = value.as_native::<Handle>() => {
                self.shared(Tag::Shared, Shared::Handle(handle.clone()));
            }
            Value::Function(_) | Value::Class(_) | Value::Module(_) => match self.definitions.number(value) {
                Some(number) => self.header(Tag::SeenDefinition, number),
                None => self.definition(vm, value)?,
            },
            _ => match self.objects.number(value) {
                Some(number) => self.header(Tag::SeenObject, number),
                None => self.object(vm, value)?,
            },
        }
        Ok(())
    }

    /// Each is numbered before its contents, which may refer back to it.
    fn object(&mut self, vm: &mut Vm, value: &Value) -> PyResult<()> {
        let mut open = |tag| {
            self.tag(tag);
            self.objects.add(value);
        };
        match value {
            Value::Dict(dict) => {
                open(Tag::Dict);
                self.items(vm, dict.items())
            }
            Value::Set(set) => {
                open(Tag::Set);
                self.counted(vm, &set.keys().collect::<Vec<_>>())
            }
            Value::Cell(cell) => {
                open(Tag::Cell);
                let content = cell.borrow().clone();
                self.all(vm, [&content])
            }
            _ => self.instance(vm, value),
        }
    }

    /// `__reduce__` may run Python code, so the list is borrowed only to fetch the item.
    fn list_item(&mut self, vm: &mut Vm, list: &List, index: usize) -> PyResult<()> {
        let item =
            list.borrow().get(index).cloned().ok_or_else(|| runtime_error("list changed size while pickling"))?;
        self.all(vm, [&item])
    }

    fn instance(&mut self, vm: &mut Vm, value: &Value) -> PyResult<()> {
        let state = match (vm.call_special(value, "__reduce__", &[])?, value) {
            (Some(recipe), _) => {
                let Some([callable, arguments, rest @ ..]) = recipe.as_tuple().map(|recipe| &recipe[..]) else {
                    return Err(type_error("__reduce__ must return a tuple of a callable and its arguments"));
                };
                self.tag(Tag::Reduced);
                self.all(vm, [callable, arguments])?;
                rest.first().cloned().into()
            }
            (None, Value::Instance(instance)) => {
                self.tag(Tag::Instance);
                self.all(vm, [&instance.class.clone().into(), &instance.base])?;
                let attributes = || (!instance.dict.is_empty()).then(|| Value::Dict(instance.dict.clone())).into();
                vm.call_special(value, "__getstate__", &[])?.unwrap_or_else(attributes)
            }
            (None, _) => return Err(type_error(format!("cannot pickle '{}' object", value.class().full_name()))),
        };
        self.objects.add(value);
        self.all(vm, [&state])
    }

    fn definition(&mut self, vm: &mut Vm, value: &Value) -> PyResult<()> {
        let (module, path) = match value {
            Value::Class(class) if class.is_builtin => {
                self.shared(Tag::Shared, Shared::Class(class.spec));
                return Ok(());
            }
            Value::Class(class) => {
                let (module, path) = (class.module(), class.qualified_name());
                let home = crate::builtins::home_module(&path).filter(|_| module.as_str() == "builtins");
                (home.map_or(module, Str::new), path)
            }
            Value::Function(function) => (function.module.name.clone(), Str::new(&function.code().qualified_name)),
            Value::Module(module) => (module.name.clone(), Str::new("")),
            _ => unreachable!("not a definition"),
        };
        match value {
            Value::Class(class) if !is_importable(vm, value, &module, &path) => self.class(vm, class),
            Value::Function(function) if !is_importable(vm, value, &module, &path) => self.function(vm, function),
            _ => {
                self.tag(Tag::Import);
                self.definitions.add(value);
                self.all(vm, &[module.into(), path.into()])
            }
        }
    }

    fn class(&mut self, vm: &mut Vm, class: &Rc<Class>) -> PyResult<()> {
        static NEXT_PASSPORT: AtomicU64 = AtomicU64::new(1);
        if class.passport.get() == 0 {
            class.passport.set(NEXT_PASSPORT.fetch_add(1, Ordering::Relaxed));
            vm.known_classes.insert(class.passport.get(), class.clone());
        }
        self.tag(Tag::Class);
        self.number(class.passport.get());
        let bases = Value::Tuple(class.bases.iter().cloned().map(Value::Class).collect());
        self.all(vm, &[class.name().into(), class.qualified_name().into(), class.metaclass.clone().into(), bases])?;
        self.definitions.add(&class.clone().into());
        self.items(vm, class.dict.items())
    }

    /// A function of the program's takes along the globals that it uses; any other finds its module again.
    fn function(&mut self, vm: &mut Vm, function: &Rc<Function>) -> PyResult<()> {
        let module = &function.module;
        let is_imported = module.name.as_str() != Module::MAIN && vm.modules.get_name(&module.name).is_some();
        self.shared(Tag::Function, Shared::Code(function.code().clone()));
        self.write(vm, &is_imported.then(|| Value::Module(module.clone())).into())?;
        // The cells must exist before the function, and their contents may be the function itself.
        let mut unfilled = Vec::new();
        for cell in &function.closure {
            let seen = self.objects.number(&Value::Cell(cell.clone()));
            self.number(seen.map_or(0, |number| number as u64 + 1));
            if seen.is_none() {
                self.objects.add(&Value::Cell(cell.clone()));
                unfilled.push(cell.borrow().clone());
            }
        }
        self.definitions.add(&Value::Function(function.clone()));
        self.all(vm, &unfilled)?;
        let defaults = function.defaults.borrow().clone();
        self.counted(vm, &defaults)?;
        self.items(vm, function.attributes.get().into_iter().flat_map(|attributes| attributes.items()))?;
        let globals = Dict::default();
        if !is_imported {
            function.code().visit_globals(&mut |name| {
                module.globals.get_text(name).into_iter().for_each(|value| globals.set_text(name, value));
            });
        }
        self.items(vm, globals.items())
    }
}

fn is_importable(vm: &mut Vm, value: &Value, module: &Str, path: &str) -> bool {
    // A library class may name a module that nothing has imported yet, as `json.decoder.JSONDecodeError` does.
    let start = if vm.library(module).is_some() { vm.import(module).ok() } else { vm.modules.get_name(module) };
    let start = start.filter(|_| module.as_str() != Module::MAIN);
    start.and_then(|module| super::read::follow(vm, module, path)).is_some_and(|found| found.is(value))
}
