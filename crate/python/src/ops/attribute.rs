//! Reads and writes attributes, with descriptors.

use crate::builtins::descriptors::{Super, TupleField};
use crate::builtins::exceptions::ATTRIBUTE_ERROR;
use crate::prelude::*;

/// A callable and the receiver to call it with, or any value and `Unbound`.
type Found = (Value, Value);

/// The dict that holds a value's own attributes.
fn own_attributes(object: &Value) -> Option<&Dict> {
    match object {
        Value::Instance(instance) => Some(&instance.dict),
        Value::Module(module) => Some(&module.globals),
        Value::Function(function) => Some(function.attributes()),
        Value::Class(class) if !class.is_builtin => Some(&class.dict),
        _ => None,
    }
}

/// Whether a class member takes precedence over an instance's own attribute.
fn is_data_descriptor(member: &Value) -> bool {
    match member {
        Value::Builtin(builtin) => matches!(builtin.native.kind, NativeKind::Getter | NativeKind::Property),
        Value::Instance(_) | Value::Native(_) => member.class().lookup_text("__set__").is_some(),
        _ => false,
    }
}

pub(crate) fn into_value((callable, receiver): Found) -> Value {
    match receiver {
        Value::Unbound => callable,
        receiver => Value::Method(Rc::new(Method { receiver, callable })),
    }
}

impl Vm {
    pub fn get_attribute(&mut self, object: &Value, name: &Str) -> PyResult {
        self.get_method(object, name).map(into_value)
    }

    pub fn attribute(&mut self, object: &Value, name: &str) -> PyResult {
        self.get_attribute(object, &Str::new(name))
    }

    pub fn try_attribute(&mut self, object: &Value, name: &str) -> PyResult<Option<Value>> {
        catching(&ATTRIBUTE_ERROR, self.attribute(object, name))
    }

    /// Looks up an attribute without making a bound method of it.
    pub fn get_method(&mut self, object: &Value, name: &Str) -> PyResult<Found> {
        let found = match object {
            Value::Instance(instance) if instance.class.intercepts_reads() => {
                let value = self.call_special(object, "__getattribute__", &[name.clone().into()]);
                value.map(|value| value.map(|value| (value, Value::Unbound)))
            }
            _ => self.find_attribute(object, name),
        };
        let error = match found {
            Ok(Some(found)) => return Ok(found),
            Ok(None) => None,
            Err(error) if error.is_a(&ATTRIBUTE_ERROR) => Some(error),
            Err(error) => return Err(error),
        };
        let argument = [name.clone().into()];
        let fallback = match object {
            Value::Module(module) => {
                module.globals.get_text("__getattr__").map(|hook| self.call(&hook, &argument)).transpose()?
            }
            _ => self.call_special(object, "__getattr__", &argument)?,
        };
        fallback.map(|value| (value, Value::Unbound)).ok_or_else(|| error.unwrap_or_else(|| self.missing(object, name)))
    }

    /// What `object.__getattribute__` does.
    pub(crate) fn plain_attribute(&mut self, object: &Value, name: &Str) -> PyResult {
        self.find_attribute(object, name)?.map(into_value).ok_or_else(|| self.missing(object, name))
    }

    fn find_attribute(&mut self, object: &Value, name: &Str) -> PyResult<Option<Found>> {
        if let Some(proxy) = object.as_native::<Super>() {
            return proxy.find(self, name);
        }
        let class = object.class();
        let member = class.lookup(name);
        if let Some(TupleField(index)) = member.as_ref().and_then(Value::as_native)
            && let Some(item) = object.as_tuple().and_then(|items| items.get(*index))
        {
            return Ok(Some((item.clone(), Value::Unbound)));
        }
        if !member.as_ref().is_some_and(is_data_descriptor) {
            if let Value::Class(owner) = object {
                if let Some(own) = owner.lookup(name) {
                    return self.bind(own, None, owner).map(Some);
                }
            } else if let Some(own) = own_attributes(object).and_then(|own| own.get_name(name)) {
                return Ok(Some((own, Value::Unbound)));
            }
        }
        member.map(|member| self.bind(member, Some(object), &class)).transpose()
    }

    /// Applies the descriptor protocol to a member of `class`, read from an instance or from the class itself.
    pub(crate) fn bind(&mut self, member: Value, instance: Option<&Value>, class: &Rc<Class>) -> PyResult<Found> {
        let receiver = match (&member, instance) {
            (Value::Function(_), Some(instance)) => instance.clone(),
            (Value::Builtin(builtin), _) => match (builtin.native.kind, instance) {
                (NativeKind::Method, Some(instance)) => instance.clone(),
                (NativeKind::ClassMethod, _) => class.clone().into(),
                (NativeKind::Getter | NativeKind::Property, Some(_)) => {
                    return Ok((self.call_bound(&member, instance, Args::new(&[]))?, Value::Unbound));
                }
                _ => Value::Unbound,
            },
            (Value::Instance(_) | Value::Native(_), _) => {
                let got = self.call_special(&member, "__get__", &[instance.cloned().into(), class.clone().into()])?;
                return Ok((got.unwrap_or(member), Value::Unbound));
            }
            _ => Value::Unbound,
        };
        Ok((member, receiver))
    }

    /// Sets an attribute, or deletes it where there is no value.
    pub fn set_attribute(&mut self, object: &Value, name: &Str, value: Option<&Value>) -> PyResult<()> {
        match object.class().lookup_override(if value.is_some() { "__setattr__" } else { "__delattr__" }) {
            Some(hook) => {
                let arguments: Vec<Value> = std::iter::once(name.clone().into()).chain(value.cloned()).collect();
                self.call_member(hook, object, Args::new(&arguments)).map(drop)
            }
            None => self.set_plain_attribute(object, name, value),
        }
    }

    /// What `object.__setattr__` and `object.__delattr__` do.
    pub(crate) fn set_plain_attribute(&mut self, object: &Value, name: &Str, value: Option<&Value>) -> PyResult<()> {
        let class = object.class();
        let member = class.lookup(name);
        match (member.as_ref().filter(|member| is_data_descriptor(member)), value) {
            (Some(member @ Value::Builtin(builtin)), Some(value)) if builtin.native.kind == NativeKind::Property => {
                return self.call_bound(member, Some(object), Args::new(std::slice::from_ref(value))).map(drop);
            }
            (Some(Value::Builtin(_)), _) => {
                return Err(attribute_error(format!(
                    "attribute '{name}' of '{}' objects is not writable",
                    class.name()
                )));
            }
            (Some(member), Some(value)) => {
                return self.call_special(member, "__set__", &[object.clone(), value.clone()]).map(drop);
            }
            (Some(member), None) => {
                return self.call_method(member, "__delete__", std::slice::from_ref(object)).map(drop);
            }
            (None, _) => {}
        }
        match (own_attributes(object).filter(|_| has_room_for(&class, name)), value, object) {
            (Some(own), Some(value), _) => own.set_name(name, value.clone()),
            (Some(own), None, _) => _ = own.remove_text(name).ok_or_else(|| self.missing(object, name))?,
            (None, _, Value::Class(builtin)) => {
                return Err(type_error(format!(
                    "cannot set '{name}' attribute of immutable type '{}'",
                    builtin.name()
                )));
            }
            (None, ..) if member.is_some() => {
                return Err(attribute_error(format!("'{}' object attribute '{name}' is read-only", class.name())));
            }
            (None, ..) => return Err(self.missing(object, name)),
        }
        Ok(())
    }

    #[cold]
    fn missing(&self, object: &Value, name: &str) -> PyErr {
        let error = match object {
            Value::Class(class) => attribute_error(format!("type object '{}' has no attribute '{name}'", class.name())),
            Value::Module(module) => {
                let module = &module.name;
                let hint =
                    format!("Check the spelling. If it is right, RDD Playground does not support {module}.{name}.");
                attribute_error(format!("module '{module}' has no attribute '{name}'"))
                    .with_hint(self.library(module).map(|_| hint))
            }
            _ => attribute_error(format!("'{}' object has no attribute '{name}'", object.type_name())),
        };
        error.state().searched.replace(object.clone());
        error
    }
}

/// False where `__slots__`, in the class and all its ancestors, leaves the name out.
fn has_room_for(class: &Rc<Class>, name: &str) -> bool {
    let lists = |slots: &[Value]| slots.iter().any(|slot| slot.as_str().is_some_and(|slot| slot.as_str() == name));
    let mut written = class.lineage().filter(|class| !class.is_builtin);
    class.is_builtin && !class.bases.is_empty()
        || written.any(|class| match class.own("__slots__") {
            Some(Value::Tuple(slots)) => lists(&slots),
            Some(Value::List(slots)) => lists(&slots.borrow()),
            _ => true,
        })
}
