//! Calls any kind of value.

use super::Generator;
use super::frame::Frame;
use crate::builtins::slots::new_builtin;
use crate::prelude::*;

impl Vm {
    pub fn call(&mut self, callable: &Value, arguments: &[Value]) -> PyResult {
        self.call_bound(callable, None, Args::new(arguments))
    }

    /// The arguments move into the function's frame. A `Callback` is quicker still.
    pub fn call_moving<const N: usize>(&mut self, callable: &Value, arguments: [Value; N]) -> PyResult {
        match callable {
            Value::Function(function) if function.code().signature.takes_exactly(N) => {
                let mut registers = self.empty_registers();
                registers.extend(arguments);
                self.start(Frame::new(function.clone(), registers))
            }
            _ => self.call(callable, &arguments),
        }
    }

    pub fn call_method(&mut self, object: &Value, name: &str, arguments: &[Value]) -> PyResult {
        match self.get_method(object, &Str::new(name))? {
            (callable, Value::Unbound) => self.call(&callable, arguments),
            (callable, receiver) => self.call_bound(&callable, Some(&receiver), Args::new(arguments)),
        }
    }

    /// Calls something found in the class of `object` as a method of `object`.
    pub fn call_member(&mut self, member: Value, object: &Value, args: Args) -> PyResult {
        if matches!(member, Value::Function(_)) {
            return self.call_bound(&member, Some(object), args);
        }
        match self.bind(member, Some(object), &object.class())? {
            (callable, Value::Unbound) => self.call_bound(&callable, None, args),
            (callable, receiver) => self.call_bound(&callable, Some(&receiver), args),
        }
    }

    /// Calls a special method, such as `__len__`, if the object's class has it.
    pub fn call_special(&mut self, object: &Value, name: &'static str, arguments: &[Value]) -> PyResult<Option<Value>> {
        let member = object.class().lookup_text(name).filter(|member| !member.is_none());
        member.map(|member| self.call_member(member, object, Args::new(arguments))).transpose()
    }

    /// Calls with `receiver`, if any, before the other arguments.
    pub fn call_bound(&mut self, callable: &Value, receiver: Option<&Value>, args: Args) -> PyResult {
        match (callable, receiver) {
            (Value::Function(function), _) => {
                let frame = self.frame_for(function.clone(), receiver, args)?;
                self.start(frame)
            }
            (Value::Builtin(builtin), None) => self.call_builtin(*builtin, None, args),
            (Value::Builtin(builtin), _) if builtin.native.kind != NativeKind::Function => {
                self.call_builtin(*builtin, receiver, args)
            }
            (_, Some(receiver)) => {
                let positional: Vec<Value> = std::iter::once(receiver).chain(args.positional).cloned().collect();
                self.call_bound(callable, None, Args { positional: &positional, ..args })
            }
            (Value::Method(method), None) => self.call_bound(&method.callable, Some(&method.receiver), args),
            (Value::Class(class), None) if class.metaclass.is_none() => self.construct(class, args),
            (_, None) => match callable.class().lookup_text("__call__") {
                Some(member) => self.nested("", |vm| vm.call_member(member, callable, args)),
                None => Err(type_error(format!("'{}' object is not callable", callable.type_name()))),
            },
        }
    }

    /// Calls with a sequence of positional arguments and a dict of keywords.
    pub fn call_spread(&mut self, callable: &Value, positional: &[Value], keywords: &Dict) -> PyResult {
        let (names, named) = split_keywords(keywords)?;
        self.call_bound(callable, None, Args { names: &names, named: &named, ..Args::new(positional) })
    }

    /// `call_spread` for the last act of a native that bytecode called. A Python function then runs as if bytecode had
    /// called it, so that recursion through a decorator's `f(*args)` takes none of Rust's stack.
    pub(super) fn enter_spread(&mut self, callable: &Value, positional: &[Value], keywords: &Dict) -> PyResult {
        let (names, named) = split_keywords(keywords)?;
        let args = Args { names: &names, named: &named, ..Args::new(positional) };
        match callable {
            Value::Function(function) if !function.code().is_generator => {
                self.burn_fuel()?;
                self.entering = Some(self.frame_for(function.clone(), None, args)?);
                Ok(Value::None)
            }
            _ => self.call_bound(callable, None, args),
        }
    }

    #[inline]
    fn start(&mut self, mut frame: Frame) -> PyResult {
        if frame.function.code().is_generator {
            return Ok(Value::Generator(Rc::new(Generator::new(frame))));
        }
        let pause = self.run(&mut frame, None);
        let result = self.retire(frame);
        pause.map(|_| result)
    }

    #[inline]
    pub(super) fn call_builtin(&mut self, builtin: Builtin, receiver: Option<&Value>, args: Args) -> PyResult {
        let Builtin { native, owner } = builtin;
        let mut args = Args { this: receiver.unwrap_or(&Value::None), callee: native.name, owner, ..args };
        if let (NativeKind::Method | NativeKind::Getter | NativeKind::Property, Some(owner)) = (native.kind, owner) {
            if receiver.is_none() {
                let missing = || type_error(format!("unbound method {}() needs an argument", builtin.qualified_name()));
                let (this, rest) = args.split_first().ok_or_else(missing)?;
                args = Args { this, ..rest };
            }
            if !args.this.is_a(owner) {
                let (name, class, given) = (native.name, owner.name, args.this.type_name());
                return Err(type_error(format!(
                    "descriptor '{name}' for '{class}' objects doesn't apply to a '{given}' object"
                )));
            }
        }
        (native.call)(self, args)
    }

    /// What `type.__call__` does: `__new__`, then `__init__`.
    pub fn construct(&mut self, class: &Rc<Class>, args: Args) -> PyResult {
        let is_plain = class.is_builtin && !class.spec.has_attributes;
        let (object, init) = if is_plain {
            let init = class.own("__init__");
            (new_builtin(self, class.spec, init.is_some(), args)?, init)
        } else {
            let new = match class.lookup_text("__new__") {
                Some(builtin @ Value::Builtin(_)) if class.metaclass.is_none() => builtin,
                _ => self.attribute(&class.clone().into(), "__new__")?,
            };
            let object = self.call_bound(&new, Some(&class.clone().into()), args)?;
            let made = object.class();
            (object, made.lookup_text("__init__").filter(|_| made.extends(class)))
        };
        if let Some(init) = init {
            let returned = self.call_member(init, &object, args)?;
            if !returned.is_none() {
                return Err(type_error(format!("__init__() should return None, not '{}'", returned.type_name())));
            }
        }
        Ok(object)
    }
}

fn split_keywords(keywords: &Dict) -> PyResult<(Vec<Str>, Vec<Value>)> {
    let name_of = |name: Value| name.as_str().cloned().ok_or_else(|| type_error("keywords must be strings"));
    keywords.items().map(|(name, value)| Ok((name_of(name)?, value))).collect()
}
