//! A Python value. It is reference counted without atomics, so it never leaves its thread; see `pack`.

use std::any::Any;
use std::cell::RefCell;

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use crate::builtins as classes;
use crate::prelude::*;
use crate::vm::Generator;

/// A tag as wide as the payload makes a move two whole words. With a narrow one, it goes piece by piece.
#[derive(Default)]
#[repr(u64)]
pub enum Value {
    /// An empty register or cell. Programs never see it.
    #[default]
    Unbound,
    None,
    NotImplemented,
    Ellipsis,
    Bool(bool),
    Int(i64),
    Float(f64),
    Builtin(Builtin),
    Str(Str),
    Tuple(Tuple),
    Bytes(Rc<[u8]>),
    /// Only for what does not fit `Int`.
    BigInt(Rc<BigInt>),
    List(Rc<List>),
    Dict(Rc<Dict>),
    Set(Rc<Set>),
    FrozenSet(Rc<Set>),
    Range(Rc<Range>),
    Slice(Rc<Slice>),
    Function(Rc<Function>),
    Method(Rc<Method>),
    Class(Rc<Class>),
    Instance(Rc<Instance>),
    Module(Rc<Module>),
    Generator(Rc<Generator>),
    Iterator(Rc<NativeIterator>),
    Cell(Rc<RefCell<Value>>),
    Native(Rc<dyn NativeObject>),
}

impl Clone for Value {
    #[inline(always)]
    fn clone(&self) -> Value {
        match self {
            _ if self.is_unboxed() => {}
            Value::Str(text) => std::mem::forget(text.clone()),
            Value::Tuple(items) => std::mem::forget(items.clone()),
            _ => self.add_owner(),
        }
        // SAFETY: a boxed value has just counted the new owner, and an unboxed one has none.
        unsafe { std::ptr::read(self) }
    }
}

impl Value {
    pub fn list(items: Vec<Value>) -> Value {
        Value::List(Rc::new(List::new(items)))
    }

    pub fn tuple(items: impl Into<Tuple>) -> Value {
        Value::Tuple(items.into())
    }

    #[inline]
    pub fn pair(first: Value, second: Value) -> Value {
        Value::Tuple([first, second].into())
    }

    pub fn native(object: impl NativeObject) -> Value {
        Value::Native(Rc::new(object))
    }

    /// Overwrites a slot, skipping the destructor call for unboxed values.
    #[inline(always)]
    pub fn replace(&mut self, value: Value) {
        match self {
            _ if self.is_unboxed() => std::mem::forget(std::mem::replace(self, value)),
            Value::Tuple(_) => std::mem::replace(self, value).release(),
            _ => *self = value,
        }
    }

    /// A `drop` that costs nothing for unboxed values.
    #[inline(always)]
    pub fn release(self) {
        match self {
            _ if self.is_unboxed() => std::mem::forget(self),
            Value::Tuple(items) => drop(items),
            Value::Str(text) => drop(text),
            _ => {}
        }
    }

    #[inline(always)]
    pub fn is_unboxed(&self) -> bool {
        use Value::*;
        matches!(self, Unbound | None | NotImplemented | Ellipsis | Bool(_) | Int(_) | Float(_) | Builtin(_))
    }

    #[inline(never)]
    fn add_owner(&self) {
        use std::mem::forget;
        match self {
            Value::Unbound | Value::None | Value::NotImplemented | Value::Ellipsis => {}
            Value::Bool(_) | Value::Int(_) | Value::Float(_) | Value::Builtin(_) => {}
            Value::BigInt(it) => forget(it.clone()),
            Value::Str(it) => forget(it.clone()),
            Value::Bytes(it) => forget(it.clone()),
            Value::Tuple(it) => forget(it.clone()),
            Value::List(it) => forget(it.clone()),
            Value::Dict(it) => forget(it.clone()),
            Value::Set(it) | Value::FrozenSet(it) => forget(it.clone()),
            Value::Range(it) => forget(it.clone()),
            Value::Slice(it) => forget(it.clone()),
            Value::Function(it) => forget(it.clone()),
            Value::Method(it) => forget(it.clone()),
            Value::Class(it) => forget(it.clone()),
            Value::Instance(it) => forget(it.clone()),
            Value::Module(it) => forget(it.clone()),
            Value::Generator(it) => forget(it.clone()),
            Value::Iterator(it) => forget(it.clone()),
            Value::Cell(it) => forget(it.clone()),
            Value::Native(it) => forget(it.clone()),
        }
    }

    pub fn is_none(&self) -> bool {
        matches!(self, Value::None)
    }

    /// The built-in value inside an instance of a built-in type's subclass; any other value itself.
    #[inline]
    pub fn base(&self) -> &Value {
        match self {
            Value::Instance(instance) if !matches!(instance.base, Value::Unbound) => &instance.base,
            other => other,
        }
    }

    pub fn as_str(&self) -> Option<&Str> {
        if let Value::Str(text) = self.base() { Some(text) } else { None }
    }

    pub fn as_tuple(&self) -> Option<&Tuple> {
        if let Value::Tuple(items) = self.base() { Some(items) } else { None }
    }

    pub fn as_list(&self) -> Option<&Rc<List>> {
        if let Value::List(list) = self.base() { Some(list) } else { None }
    }

    pub fn as_dict(&self) -> Option<&Rc<Dict>> {
        if let Value::Dict(dict) = self.base() { Some(dict) } else { None }
    }

    /// A set or a frozenset.
    pub fn as_set(&self) -> Option<&Rc<Set>> {
        if let Value::Set(set) | Value::FrozenSet(set) = self.base() { Some(set) } else { None }
    }

    /// An int or bool that fits 64 bits.
    pub fn as_int(&self) -> Option<i64> {
        match self.base() {
            Value::Int(number) => Some(*number),
            Value::Bool(truth) => Some(i64::from(*truth)),
            _ => None,
        }
    }

    /// An int or bool of any size.
    pub fn as_big_int(&self) -> Option<BigInt> {
        match self.base() {
            Value::BigInt(number) => Some((**number).clone()),
            other => other.as_int().map(BigInt::from),
        }
    }

    pub fn as_native<T: NativeObject>(&self) -> Option<&T> {
        let Value::Native(object) = self.base() else { return None };
        (&**object as &dyn Any).downcast_ref()
    }

    /// The address of a boxed value.
    pub fn address(&self) -> Option<usize> {
        fn of<T: ?Sized>(pointer: &Rc<T>) -> Option<usize> {
            Some(Rc::as_ptr(pointer).addr())
        }
        match self {
            Value::Unbound | Value::None | Value::NotImplemented | Value::Ellipsis => None,
            Value::Bool(_) | Value::Int(_) | Value::Float(_) => None,
            Value::Builtin(builtin) => Some(std::ptr::from_ref(builtin.native).addr()),
            Value::Str(text) => Some(text.as_ptr().addr()),
            Value::BigInt(it) => of(it),
            Value::Bytes(it) => of(it),
            Value::Tuple(items) => Some(items.as_ptr().addr()),
            Value::List(it) => of(it),
            Value::Dict(it) => of(it),
            Value::Set(it) | Value::FrozenSet(it) => of(it),
            Value::Range(it) => of(it),
            Value::Slice(it) => of(it),
            Value::Function(it) => of(it),
            Value::Method(it) => of(it),
            Value::Class(it) => of(it),
            Value::Instance(it) => of(it),
            Value::Module(it) => of(it),
            Value::Generator(it) => of(it),
            Value::Iterator(it) => of(it),
            Value::Cell(it) => of(it),
            Value::Native(it) => of(it),
        }
    }

    /// Python's `is`.
    pub fn is(&self, other: &Value) -> bool {
        match (self, other) {
            (Value::Bool(a), Value::Bool(b)) => a == b,
            (Value::Int(a), Value::Int(b)) => a == b,
            (Value::Float(a), Value::Float(b)) => a.to_bits() == b.to_bits(),
            // CPython interns most strings that programs compare this way.
            (Value::Str(a), Value::Str(b)) => a == b,
            (Value::Tuple(a), Value::Tuple(b)) if a.is_empty() => b.is_empty(),
            _ => std::mem::discriminant(self) == std::mem::discriminant(other) && self.address() == other.address(),
        }
    }

    /// The value's class where that is built in, and otherwise its nearest built-in ancestor.
    pub fn spec(&self) -> &'static ClassSpec {
        match self {
            Value::Unbound | Value::None => &classes::singletons::NONE,
            Value::NotImplemented => &classes::singletons::NOT_IMPLEMENTED,
            Value::Ellipsis => &classes::singletons::ELLIPSIS,
            Value::Bool(_) => &classes::int::BOOL,
            Value::Int(_) | Value::BigInt(_) => &classes::int::INT,
            Value::Float(_) => &classes::float::FLOAT,
            Value::Str(_) => &classes::string::STR,
            Value::Bytes(_) => &classes::bytes::BYTES,
            Value::Tuple(_) => &classes::tuple::TUPLE,
            Value::List(_) => &classes::list::LIST,
            Value::Dict(_) => &classes::dict::DICT,
            Value::Set(_) => &classes::set::SET,
            Value::FrozenSet(_) => &classes::set::FROZENSET,
            Value::Range(_) => &classes::range::RANGE,
            Value::Slice(_) => &classes::range::SLICE,
            Value::Builtin(_) => &classes::callables::BUILTIN,
            Value::Function(_) => &classes::callables::FUNCTION,
            Value::Method(_) => &classes::callables::METHOD,
            Value::Cell(_) => &classes::callables::CELL,
            Value::Class(_) => &classes::type_class::TYPE,
            Value::Module(_) => &classes::object::MODULE,
            Value::Generator(_) => &classes::generator::GENERATOR,
            Value::Instance(instance) => instance.class.spec,
            Value::Iterator(iterator) => iterator.spec,
            Value::Native(object) => object.spec(),
        }
    }

    /// Python's `type(value)`.
    pub fn class(&self) -> Rc<Class> {
        match self {
            Value::Instance(instance) => instance.class.clone(),
            Value::Class(class) if let Some(metaclass) = &class.metaclass => metaclass.clone(),
            other => other.spec().class(),
        }
    }

    /// The name that error messages give its class. One written in Python asks for its module with `__shows_module__`.
    pub fn type_name(&self) -> Str {
        let class = self.class();
        let asks = class.dict.get_text("__shows_module__").is_some();
        if asks || class.is_builtin && class.spec.shows_module { Str::new(&class.full_name()) } else { class.name() }
    }

    pub fn is_a(&self, spec: &'static ClassSpec) -> bool {
        self.spec().extends(spec) || matches!(self, Value::Instance(it) if it.class.extends(&spec.class()))
    }
}

macro_rules! value_from {
    ($($source:ty: $it:ident => $value:expr,)*) => {
        $(impl From<$source> for Value {
            #[inline]
            fn from($it: $source) -> Value {
                $value
            }
        })*
    };
}

value_from! {
    (): _unit => Value::None,
    bool: truth => Value::Bool(truth),
    i64: number => Value::Int(number),
    usize: number => Value::Int(number as i64),
    f64: number => Value::Float(number),
    BigInt: number => number.to_i64().map_or_else(|| Value::BigInt(Rc::new(number)), Value::Int),
    Str: text => Value::Str(text),
    &str: text => Value::Str(Str::new(text)),
    String: text => Value::Str(Str::new(&text)),
    char: letter => Value::Str(Str::new(letter.encode_utf8(&mut [0; 4]))),
    Dict: dict => Value::Dict(Rc::new(dict)),
    Rc<Class>: class => Value::Class(class),
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(option: Option<T>) -> Value {
        option.map_or(Value::None, Into::into)
    }
}
