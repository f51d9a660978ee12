//! Unpacks values. Its input only ever comes from `Packer`, in the same process.

use std::cell::RefCell;
use std::sync::Arc;

use num_bigint::BigInt;

use super::{Packed, Shared, TAGS, Tag};
use crate::prelude::*;

/// A position in one `Packed`.
#[derive(Default)]
pub struct Unpacker {
    pub(super) offset: usize,
    objects: Vec<Value>,
    definitions: Vec<Value>,
    /// The globals that the program's functions share on this side.
    main: Option<Rc<Module>>,
    is_in_transit: bool,
}

/// Finds a dotted path in a module, without running any code.
pub(super) fn follow(vm: &mut Vm, module: Value, path: &str) -> Option<Value> {
    path.split('.').filter(|name| !name.is_empty()).try_fold(module, |owner, name| match owner {
        Value::Module(_) => vm.attribute(&owner, name).ok(),
        Value::Class(class) => class.dict.get_text(name),
        _ => None,
    })
}

impl Unpacker {
    /// For values that will only be packed again. Their sets keep the packed order, which rebuilding would change,
    /// and cannot be searched.
    pub fn in_transit() -> Unpacker {
        Unpacker { is_in_transit: true, ..Unpacker::default() }
    }

    #[inline]
    pub fn next(&mut self, vm: &mut Vm, packed: &Packed) -> PyResult<Option<Value>> {
        if self.offset == packed.bytes.len() {
            return Ok(None);
        }
        let value = Reader { state: self, packed, vm }.value();
        self.objects.clear();
        value.map(Some)
    }

    /// Reads the key of the next value, which is a pair. `second` or `append_second` must follow.
    #[inline]
    pub fn next_key(&mut self, vm: &mut Vm, packed: &Packed) -> PyResult<Option<Value>> {
        let Some(header) = packed.bytes.get(self.offset..self.offset + 2) else { return Ok(None) };
        assert!(header[0] == Tag::Tuple as u8 && header[1] == 2, "the value is no pair");
        self.offset += 2;
        Reader { state: self, packed, vm }.value().map(Some)
    }

    pub fn second(&mut self, vm: &mut Vm, packed: &Packed) -> PyResult {
        self.next(vm, packed).map(Value::from)
    }

    /// Where the pair's second is a list that nothing else refers to, or a tuple of such, adds its items to the list
    /// or lists of `target`. It is never built itself.
    #[inline]
    pub fn append_second(&mut self, vm: &mut Vm, packed: &Packed, target: &Value) -> PyResult<()> {
        let mut reader = Reader { state: self, packed, vm };
        let outcome = match target {
            Value::Tuple(lists) => {
                assert!(reader.take(1)[0] == Tag::Tuple as u8 && reader.count() == lists.len(), "the shapes differ");
                lists.iter().try_for_each(|list| reader.append_list(list))
            }
            list => reader.append_list(list),
        };
        while let Some(object) = self.objects.pop() {
            object.release();
        }
        outcome
    }
}

struct Reader<'a> {
    state: &'a mut Unpacker,
    packed: &'a Packed,
    vm: &'a mut Vm,
}

impl<'a> Reader<'a> {
    fn take(&mut self, count: usize) -> &'a [u8] {
        self.state.offset += count;
        &self.packed.bytes[self.state.offset - count..self.state.offset]
    }

    #[inline(always)]
    fn number(&mut self) -> u64 {
        let (mut number, mut shift, mut offset) = (0, 0, self.state.offset);
        loop {
            let byte = self.packed.bytes[offset];
            offset += 1;
            number |= u64::from(byte & 0x7F) << shift;
            if byte < 0x80 {
                self.state.offset = offset;
                return number;
            }
            shift += 7;
        }
    }

    fn signed(&mut self) -> i64 {
        let number = self.number();
        (number >> 1) as i64 ^ -((number & 1) as i64)
    }

    fn count(&mut self) -> usize {
        self.number() as usize
    }

    fn blob(&mut self) -> &'a [u8] {
        let count = self.count();
        self.take(count)
    }

    fn values(&mut self, count: usize) -> PyResult<Vec<Value>> {
        let mut values = Vec::with_capacity(count);
        for _ in 0..count {
            values.push(self.value()?);
        }
        Ok(values)
    }

    #[inline]
    fn append_list(&mut self, target: &Value) -> PyResult<()> {
        let (Value::List(list), true) = (target, self.take(1)[0] == Tag::List as u8) else {
            unreachable!("the shapes differ")
        };
        // It keeps its number among the objects.
        self.state.objects.push(Value::Unbound);
        for _ in 0..self.count() {
            let item = self.value()?;
            let mut items = list.borrow_mut();
            // A list that is appended to once is likely to be again.
            if items.len() == items.capacity() {
                items.reserve(7);
            }
            items.push(item);
        }
        Ok(())
    }

    fn counted(&mut self) -> PyResult<Vec<Value>> {
        let count = self.count();
        self.values(count)
    }

    fn text(&mut self) -> PyResult<Str> {
        let text = self.value()?;
        self.vm.str(&text)
    }

    fn fill_dict(&mut self, dict: &Dict) -> PyResult<()> {
        for _ in 0..self.count() / 2 {
            let (key, value) = (self.for_use(Self::value)?, self.value()?);
            dict.insert(self.vm, key, value)?;
        }
        Ok(())
    }

    fn fill_set(&mut self, set: &Set) -> PyResult<()> {
        (0..).zip(self.counted()?).try_for_each(|(place, key)| match self.state.is_in_transit {
            true => set.add_hashed(self.vm, place, key),
            false => set.add(self.vm, key),
        })
    }

    /// Reads something that will be hashed, or given to Python code, and so needs working sets.
    fn for_use(&mut self, read: impl FnOnce(&mut Self) -> PyResult) -> PyResult {
        let was_in_transit = std::mem::take(&mut self.state.is_in_transit);
        let value = read(self);
        self.state.is_in_transit = was_in_transit;
        value
    }

    /// Numbers a new, empty object before its contents are read.
    fn open<T: Default>(&mut self, wrap: fn(Rc<T>) -> Value) -> (Rc<T>, Value) {
        let object = Rc::new(T::default());
        self.state.objects.push(wrap(object.clone()));
        (object.clone(), wrap(object))
    }

    #[inline(always)]
    fn value(&mut self) -> PyResult {
        if self.packed.bytes[self.state.offset] != Tag::Int as u8 {
            return self.any_value();
        }
        self.state.offset += 1;
        Ok(Value::Int(self.signed()))
    }

    fn any_value(&mut self) -> PyResult {
        Ok(match TAGS[usize::from(self.take(1)[0])] {
            Tag::Unbound => Value::Unbound,
            Tag::None => Value::None,
            Tag::NotImplemented => Value::NotImplemented,
            Tag::Ellipsis => Value::Ellipsis,
            Tag::False => Value::Bool(false),
            Tag::True => Value::Bool(true),
            Tag::Int => Value::Int(self.signed()),
            Tag::Float => Value::Float(f64::from_le_bytes(self.take(8).try_into().unwrap_or_default())),
            // SAFETY: `Packer` wrote these bytes from a `str`, and nothing else can make a `Packed`.
            Tag::Str => unsafe { std::str::from_utf8_unchecked(self.blob()) }.into(),
            Tag::Tuple => match self.count() {
                2 => Value::pair(self.value()?, self.value()?),
                count => Value::tuple(self.values(count)?),
            },
            Tag::List => {
                let (list, value) = self.open(Value::List);
                list.replace(self.counted()?);
                value
            }
            rare => self.rare_value(rare)?,
        })
    }

    #[inline(never)]
    fn rare_value(&mut self, tag: Tag) -> PyResult {
        Ok(match tag {
            Tag::Instance | Tag::Reduced if self.state.is_in_transit => self.for_use(|it| it.rare_value(tag))?,
            Tag::BigInt => BigInt::from_signed_bytes_le(self.blob()).into(),
            Tag::Bytes => Value::Bytes(self.blob().into()),
            Tag::Range => {
                Value::Range(Rc::new(Range { start: self.signed(), stop: self.signed(), step: self.signed() }))
            }
            Tag::Slice => {
                Value::Slice(Rc::new(Slice { start: self.value()?, stop: self.value()?, step: self.value()? }))
            }
            Tag::Method => Value::Method(Rc::new(Method { receiver: self.value()?, callable: self.value()? })),
            Tag::Dict => {
                let (dict, value) = self.open(Value::Dict);
                self.fill_dict(&dict)?;
                value
            }
            Tag::Set => {
                let (set, value) = self.open(Value::Set);
                self.fill_set(&set)?;
                value
            }
            Tag::FrozenSet => {
                let set = Set::default();
                self.fill_set(&set)?;
                Value::FrozenSet(Rc::new(set))
            }
            Tag::Cell => {
                let (cell, value) = self.open(Value::Cell);
                cell.replace(self.value()?);
                value
            }
            Tag::Instance => {
                let (Value::Class(class), base) = (self.value()?, self.value()?) else {
                    unreachable!("a class is first")
                };
                self.restore(Value::Instance(Instance::create(class, base)))?
            }
            Tag::Reduced => {
                let (callable, arguments) = (self.value()?, self.value()?);
                let arguments = self.vm.collect(&arguments)?;
                let object = self.vm.call(&callable, &arguments)?;
                self.restore(object)?
            }
            Tag::Function => self.function()?,
            Tag::Class => self.class()?,
            Tag::Import => {
                let (module, path) = (self.text()?, self.text()?);
                let start = self.vm.import(&module)?;
                let found = follow(self.vm, start, &path);
                let found = found
                    .ok_or_else(|| attribute_error(format!("Can't get attribute '{path}' on <module '{module}'>")))?;
                self.state.definitions.push(found.clone());
                found
            }
            Tag::Shared => match &self.packed.shared[self.count()] {
                Shared::Builtin(builtin) => Value::Builtin(*builtin),
                Shared::Class(spec) => spec.class().into(),
                Shared::Handle(handle) => Value::native(handle.clone()),
                Shared::Code(_) => unreachable!("code follows its own tag"),
            },
            Tag::SeenObject => {
                let number = self.count();
                self.state.objects[number].clone()
            }
            Tag::SeenDefinition => {
                let number = self.count();
                self.state.definitions[number].clone()
            }
            _ => unreachable!("`value` reads the common tags"),
        })
    }

    fn restore(&mut self, object: Value) -> PyResult {
        self.state.objects.push(object.clone());
        let state = self.value()?;
        if !state.is_none()
            && self.vm.call_special(&object, "__setstate__", std::slice::from_ref(&state))?.is_none()
            && let (Value::Instance(instance), Some(attributes)) = (&object, state.as_dict())
        {
            attributes.items().try_for_each(|(name, value)| instance.dict.insert(self.vm, name, value))?;
        }
        Ok(object)
    }

    fn class(&mut self) -> PyResult {
        let (passport, name, qualified_name) = (self.number(), self.text()?, self.text()?);
        let as_class = |value: Value| if let Value::Class(class) = value { Some(class) } else { None };
        let (metaclass, bases) = (as_class(self.value()?), self.value()?);
        let known = self.vm.known_classes.get(&passport).cloned();
        let class = match &known {
            Some(class) => class.clone(),
            None => {
                let bases = self.vm.collect(&bases)?.into_iter().filter_map(as_class).collect();
                let class = Class::derive(self.vm, name, bases, metaclass)?;
                class.set_qualified_name(qualified_name);
                class.passport.set(passport);
                self.vm.known_classes.insert(passport, class.clone());
                class
            }
        };
        self.state.definitions.push(class.clone().into());
        let discarded = Dict::default();
        self.fill_dict(if known.is_some() { &discarded } else { &class.dict })?;
        Ok(class.into())
    }

    fn function(&mut self) -> PyResult {
        let Shared::Code(code) = &self.packed.shared[self.count()] else { unreachable!("a function has code") };
        let loaded =
            self.vm.known_code.entry(Arc::as_ptr(code)).or_insert_with(|| LoadedCode::new(code.clone())).clone();
        let module = match self.value()? {
            Value::Module(module) => module,
            _ => self.state.main.get_or_insert_with(|| Module::create(self.vm, Module::MAIN)).clone(),
        };
        let mut unfilled: Vec<Rc<RefCell<Value>>> = Vec::new();
        let closure = code.captures.iter().map(|_| match self.count().checked_sub(1) {
            Some(number) if let Value::Cell(cell) = &self.state.objects[number] => cell.clone(),
            _ => {
                unfilled.push(self.open(Value::Cell).0);
                unfilled[unfilled.len() - 1].clone()
            }
        });
        let function = Rc::new(Function::new(loaded, module, closure.collect()));
        self.state.definitions.push(Value::Function(function.clone()));
        for cell in unfilled {
            cell.replace(self.value()?);
        }
        function.defaults.replace(self.counted()?.into());
        self.fill_dict(function.attributes())?;
        self.fill_dict(&function.module.globals)?;
        Ok(Value::Function(function))
    }
}
