//! Reads values as truths, indices, floats and mappings, and tests their classes.

use super::{item::builtin_len, numbers};
use crate::prelude::*;

impl Vm {
    #[inline]
    pub fn truth(&mut self, value: &Value) -> PyResult<bool> {
        match value {
            Value::Bool(truth) => Ok(*truth),
            other => self.object_truth(other),
        }
    }

    #[inline(never)]
    fn object_truth(&mut self, value: &Value) -> PyResult<bool> {
        Ok(match value {
            Value::None => false,
            Value::Int(number) => *number != 0,
            Value::Float(number) => *number != 0.0,
            _ if value.is_dynamic() => match self.call_special(value, "__bool__", &[])? {
                Some(Value::Bool(truth)) => truth,
                Some(other) => {
                    return Err(type_error(format!("__bool__ should return bool, returned {}", other.type_name())));
                }
                None => value.class().lookup_text("__len__").is_none() || self.len(value)? > 0,
            },
            _ => builtin_len(value) != Some(0),
        })
    }

    /// The truth of an optional argument.
    pub fn flag(&mut self, value: Option<&Value>) -> PyResult<bool> {
        value.map_or(Ok(false), |value| self.truth(value))
    }

    /// An `Int` or `BigInt`, where the value is an integer or has `__index__`.
    pub fn try_index(&mut self, value: &Value) -> PyResult<Option<Value>> {
        match value.base() {
            Value::Bool(truth) => Ok(Some(Value::Int(i64::from(*truth)))),
            int @ (Value::Int(_) | Value::BigInt(_)) => Ok(Some(int.clone())),
            _ if value.is_dynamic() => match self.call_special(value, "__index__", &[])? {
                Some(index) => match index.as_big_int() {
                    Some(index) => Ok(Some(index.into())),
                    None => Err(type_error(format!("__index__ returned non-int (type {})", index.type_name()))),
                },
                None => Ok(None),
            },
            _ => Ok(None),
        }
    }

    /// `operator.index`: an `Int` or `BigInt`.
    pub fn integer(&mut self, value: &Value) -> PyResult {
        let refuse = || type_error(format!("'{}' object cannot be interpreted as an integer", value.type_name()));
        self.try_index(value)?.ok_or_else(refuse)
    }

    pub fn index(&mut self, value: &Value) -> PyResult<i64> {
        self.integer(value)?.as_int().ok_or_else(|| overflow_error("Python int too large to convert to C ssize_t"))
    }

    /// A real number as a float. Text is not parsed.
    pub fn try_float(&mut self, value: &Value) -> PyResult<Option<f64>> {
        match value.base() {
            Value::Float(number) => Ok(Some(*number)),
            Value::Int(number) => Ok(Some(*number as f64)),
            Value::Bool(truth) => Ok(Some(f64::from(u8::from(*truth)))),
            Value::BigInt(number) => numbers::to_float(number).map(Some),
            _ if value.is_dynamic() => match self.call_special(value, "__float__", &[])? {
                Some(ref float) if let Value::Float(number) = float.base() => Ok(Some(*number)),
                Some(other) => Err(type_error(format!(
                    "{}.__float__ returned non-float (type {})",
                    value.type_name(),
                    other.type_name()
                ))),
                None => self.try_index(value)?.map_or(Ok(None), |index| self.try_float(&index)),
            },
            _ => Ok(None),
        }
    }

    pub fn float(&mut self, value: &Value) -> PyResult<f64> {
        self.try_float(value)?.ok_or_else(|| type_error(format!("must be real number, not {}", value.type_name())))
    }

    /// The items of a dict or of anything with `keys`.
    pub fn mapping_items(&mut self, mapping: &Value) -> PyResult<Option<Vec<(Value, Value)>>> {
        if let Some(dict) = mapping.as_dict() {
            return Ok(Some(dict.items().collect()));
        }
        let Some(keys) = self.try_attribute(mapping, "keys")? else { return Ok(None) };
        let keys = self.call(&keys, &[])?;
        self.collect(&keys)?.into_iter().map(|key| Ok(Some((key.clone(), self.get_item(mapping, &key)?)))).collect()
    }

    pub fn is_instance(&mut self, value: &Value, classes: &Value) -> PyResult<bool> {
        let refusal = "isinstance() arg 2 must be a type, a tuple of types, or a union";
        self.belongs(value, &value.class(), classes, "__instancecheck__", refusal)
    }

    pub fn is_subclass(&mut self, value: &Value, classes: &Value) -> PyResult<bool> {
        let Value::Class(class) = value else { return Err(type_error("issubclass() arg 1 must be a class")) };
        let refusal = "issubclass() arg 2 must be a class, a tuple of classes, or a union";
        self.belongs(value, class, classes, "__subclasscheck__", refusal)
    }

    fn belongs(
        &mut self,
        value: &Value,
        class: &Rc<Class>,
        classes: &Value,
        hook: &'static str,
        refusal: &str,
    ) -> PyResult<bool> {
        match classes {
            Value::Class(other) if other.metaclass.is_none() => Ok(class.extends(other)),
            Value::Tuple(choices) => self.nested("", |vm| {
                let mut verdicts = choices.iter().map(|choice| vm.belongs(value, class, choice, hook, refusal));
                verdicts.find(|verdict| !matches!(verdict, Ok(false))).unwrap_or(Ok(false))
            }),
            _ => match (self.call_special(classes, hook, std::slice::from_ref(value))?, classes) {
                (Some(verdict), _) => self.truth(&verdict),
                (None, Value::Class(other)) => Ok(class.extends(other)),
                (None, _) => Err(type_error(refusal)),
            },
        }
    }
}
