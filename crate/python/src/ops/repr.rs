//! `repr`, `str` and `format`.

use crate::format::{self, bytes_repr, float_repr, str_repr};
use crate::prelude::*;

impl Vm {
    pub fn repr(&mut self, value: &Value) -> PyResult<Str> {
        if value.is_dynamic() { self.text_from(value, "__repr__") } else { Ok(Str::new(&builtin_repr(self, value)?)) }
    }

    pub fn str(&mut self, value: &Value) -> PyResult<Str> {
        match value {
            Value::Str(text) => Ok(text.clone()),
            _ if value.is_dynamic() => self.text_from(value, "__str__"),
            _ => self.repr(value),
        }
    }

    pub fn format(&mut self, value: &Value, spec: &str) -> PyResult<Str> {
        if !value.is_dynamic() {
            return if spec.is_empty() { self.str(value) } else { format::builtin_format(self, value, spec) };
        }
        let text = self.call_special(value, "__format__", &[spec.into()])?.unwrap_or(Value::None);
        text.as_str()
            .cloned()
            .ok_or_else(|| type_error(format!("__format__ must return a str, not {}", text.type_name())))
    }

    fn text_from(&mut self, value: &Value, method: &'static str) -> PyResult<Str> {
        let text = self.nested(GETTING_REPR, |vm| vm.call_special(value, method, &[]))?.unwrap_or(Value::None);
        text.as_str()
            .cloned()
            .ok_or_else(|| type_error(format!("{method} returned non-string (type {})", text.type_name())))
    }

    /// Writes a container with `show`, or gives `inside_itself` where it is already being written.
    pub fn show_container(
        &mut self,
        container: &Value,
        inside_itself: &str,
        show: impl FnOnce(&mut Vm) -> PyResult<String>,
    ) -> PyResult<String> {
        let address = container.address().unwrap_or_default();
        if self.showing.contains(&address) {
            return Ok(inside_itself.to_owned());
        }
        self.showing.push(address);
        let text = self.nested(GETTING_REPR, show);
        self.showing.pop();
        text
    }

    /// The items' reprs, with commas between.
    pub fn join_reprs(&mut self, items: &[Value]) -> PyResult<String> {
        let mut text = String::new();
        for (index, item) in items.iter().enumerate() {
            text.push_str(if index > 0 { ", " } else { "" });
            text.push_str(&self.repr(item)?);
        }
        Ok(text)
    }
}

const GETTING_REPR: &str = " while getting the repr of an object";

fn address_text(value: &Value) -> String {
    format!("{:#x}", 0x7f00_0000_0000 | value.address().unwrap_or_default() as u64)
}

/// What `object.__repr__` gives.
pub fn default_repr(value: &Value) -> String {
    format!("<{} object at {}>", value.class().full_name(), address_text(value))
}

pub fn builtin_repr(vm: &mut Vm, value: &Value) -> PyResult<String> {
    let base = value.base();
    Ok(match base {
        Value::Unbound | Value::None => "None".into(),
        Value::NotImplemented => "NotImplemented".into(),
        Value::Ellipsis => "Ellipsis".into(),
        Value::Bool(truth) => (if *truth { "True" } else { "False" }).into(),
        Value::Int(number) => number.to_string(),
        Value::BigInt(number) => format::big_int_repr(number)?,
        Value::Float(number) => float_repr(*number),
        Value::Str(text) => str_repr(text),
        Value::Bytes(bytes) => bytes_repr(bytes),
        Value::Tuple(items) => vm.show_container(base, "(...)", |vm| {
            Ok(format!("({}{})", vm.join_reprs(items)?, if items.len() == 1 { "," } else { "" }))
        })?,
        Value::List(list) => vm.show_container(base, "[...]", |vm| {
            let items = list.borrow().clone();
            Ok(format!("[{}]", vm.join_reprs(&items)?))
        })?,
        Value::Dict(dict) => vm.show_container(base, "{...}", |vm| {
            let items = dict.items().map(|(key, value)| Ok(format!("{}: {}", vm.repr(&key)?, vm.repr(&value)?)));
            Ok(format!("{{{}}}", items.collect::<PyResult<Vec<_>>>()?.join(", ")))
        })?,
        Value::Set(set) | Value::FrozenSet(set) if set.is_empty() => format!("{}()", value.type_name()),
        Value::Set(set) | Value::FrozenSet(set) => vm.show_container(base, "set(...)", |vm| {
            let items = format!("{{{}}}", vm.join_reprs(&set.keys().collect::<Vec<_>>())?);
            Ok(if matches!(value, Value::Set(_)) { items } else { format!("{}({items})", value.type_name()) })
        })?,
        Value::Range(range) if range.step == 1 => format!("range({}, {})", range.start, range.stop),
        Value::Range(range) => format!("range({}, {}, {})", range.start, range.stop, range.step),
        Value::Slice(it) => format!("slice({})", vm.join_reprs(&[it.start.clone(), it.stop.clone(), it.step.clone()])?),
        Value::Builtin(Builtin { native, owner: Some(owner) }) => {
            format!("<method '{}' of '{}' objects>", native.name, owner.name)
        }
        Value::Builtin(builtin) => format!("<built-in function {}>", builtin.native.name),
        Value::Function(function) => {
            format!("<function {} at {}>", function.code().qualified_name, address_text(value))
        }
        Value::Generator(it) => {
            format!("<generator object {} at {}>", it.function.code().qualified_name, address_text(value))
        }
        Value::Method(method) => match (&method.callable, &method.receiver) {
            (Value::Builtin(builtin), of) => {
                format!(
                    "<built-in method {} of {} object at {}>",
                    builtin.native.name,
                    of.type_name(),
                    address_text(of)
                )
            }
            (Value::Function(function), of) => {
                format!("<bound method {} of {}>", function.code().qualified_name, vm.repr(of)?)
            }
            (_, of) => format!("<bound method ? of {}>", vm.repr(of)?),
        },
        Value::Class(class) => format!("<class '{}'>", class.full_name()),
        Value::Module(module) => format!("<module '{}' (built-in)>", module.name),
        Value::Instance(_) | Value::Iterator(_) | Value::Cell(_) | Value::Native(_) => default_repr(value),
    })
}
