//! Writes values as text for the board, in bounded time and without calling the learner's `__repr__`.

use rdd_python::format::{float_repr, str_repr};
use rdd_python::prelude::*;

use super::Shown;
use crate::pyspark::ResultIterable;

const MOST_CHARACTERS: usize = 200;

pub fn show(vm: &mut Vm, value: &Value) -> Shown {
    let Preview { text, short, .. } = Preview::of(vm, value);
    let key = match value.base() {
        Value::Tuple(items) if items.len() == 2 => Some(items[0].clone()),
        Value::List(list) if let [key @ Value::Str(_), rest] = &list.borrow()[..] => {
            rest.as_str().is_none().then(|| key.clone())
        }
        _ => None,
    };
    Shown { short: short.filter(|short| *short != text), text, key: key.map(|key| Preview::of(vm, &key).text) }
}

/// Plain text, ending in "…" where it is too long for the board.
pub fn clip(text: &str) -> String {
    text.char_indices().nth(MOST_CHARACTERS).map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}

/// Four decimals, or four digits of a very small or large number.
fn shorten(number: f64) -> f64 {
    match number.abs() {
        0.0 | 0.01..1e11 => (number * 1e4).round() / 1e4,
        1e11..1e16 => number,
        _ => format!("{number:.3e}").parse().unwrap_or(number),
    }
}

struct Preview {
    text: String,
    /// `None` while it is the same as the text.
    short: Option<String>,
    room: usize,
    is_cut: bool,
}

impl Preview {
    fn of(vm: &mut Vm, value: &Value) -> Preview {
        let mut preview =
            Preview { text: String::with_capacity(32), short: None, room: MOST_CHARACTERS, is_cut: false };
        preview.value(vm, value);
        preview
    }

    fn push(&mut self, text: &str) {
        self.push_both(text, text);
    }

    fn push_both(&mut self, exact: &str, short: &str) {
        if self.is_cut {
            return;
        }
        let room = self.room;
        let length = exact.chars().take(room + 1).count();
        (self.is_cut, self.room) = (length > room, room.saturating_sub(length));
        let append = |target: &mut String, text: &str| {
            let end = if text.len() > room { text.char_indices().nth(room) } else { None };
            target.push_str(end.map_or(text, |(end, _)| &text[..end]));
            target.extend((length > room).then_some('…'));
        };
        if self.short.is_some() || exact != short {
            append(self.short.get_or_insert_with(|| self.text.clone()), short);
        }
        append(&mut self.text, exact);
    }

    fn each<T>(
        &mut self,
        brackets: [&str; 2],
        items: impl IntoIterator<Item = T>,
        mut write: impl FnMut(&mut Self, T),
    ) {
        self.push(brackets[0]);
        for (index, item) in items.into_iter().enumerate() {
            self.push(if index > 0 { ", " } else { "" });
            if self.is_cut {
                return;
            }
            write(self, item);
        }
        self.push(brackets[1]);
    }

    fn items(&mut self, vm: &mut Vm, brackets: [&str; 2], items: impl IntoIterator<Item = Value>) {
        self.each(brackets, items, |this, item| this.value(vm, &item));
    }

    fn fields(&mut self, vm: &mut Vm, class: &str, fields: impl IntoIterator<Item = (Value, Value)>) {
        self.each([&format!("{class}("), ")"], fields, |this, (name, value)| {
            this.push(&format!("{}=", name.as_str().map_or("?", Str::as_str)));
            this.value(vm, &value);
        });
    }

    fn value(&mut self, vm: &mut Vm, value: &Value) {
        match value {
            Value::Float(number) => match shorten(*number) {
                short if short == *number => self.push(&float_repr(short)),
                short => self.push_both(&float_repr(*number), &float_repr(short)),
            },
            Value::Str(text) => self.push(&str_repr(&text[..text.byte_offset(MOST_CHARACTERS)])),
            Value::Bytes(bytes) if bytes.len() > MOST_CHARACTERS => {
                self.value(vm, &Value::Bytes(bytes[..MOST_CHARACTERS].into()));
            }
            Value::Tuple(items) => {
                self.items(vm, ["(", if items.len() == 1 { ",)" } else { ")" }], items.iter().cloned())
            }
            Value::List(list) => self.items(vm, ["[", "]"], (0..).map_while(|index| list.borrow().get(index).cloned())),
            Value::Set(set) if !set.is_empty() => self.items(vm, ["{", "}"], set.keys()),
            Value::FrozenSet(set) if !set.is_empty() => self.items(vm, ["frozenset({", "})"], set.keys()),
            Value::Dict(dict) => self.each(["{", "}"], dict.items(), |this, (key, value)| {
                this.value(vm, &key);
                this.push(": ");
                this.value(vm, &value);
            }),
            _ if let Some(group) = value.as_native::<ResultIterable>() => {
                self.items(vm, ["ResultIterable(", ")"], [group.data.clone()]);
            }
            Value::Instance(instance) => self.instance(vm, value, instance),
            // Their reprs hold addresses, which differ between runs, or may hold the learner's objects.
            Value::Function(_) | Value::Method(_) | Value::Generator(_) | Value::Iterator(_) | Value::Slice(_) => {
                self.name_only(value);
            }
            Value::Class(class) => self.push(&format!("<class '{}'>", class.full_name())),
            Value::Native(_) => self.library_object(vm, value),
            _ => self.exactly(vm, value),
        }
    }

    fn name_only(&mut self, value: &Value) {
        self.push(&format!("<{}>", value.type_name()));
    }

    fn exactly(&mut self, vm: &mut Vm, value: &Value) {
        match vm.repr(value) {
            Ok(text) if !text.contains(" at 0x") => self.push(&text),
            _ => self.name_only(value),
        }
    }

    fn instance(&mut self, vm: &mut Vm, value: &Value, instance: &Instance) {
        let (class, name) = (&instance.class, instance.class.name());
        let field_names = instance.dict.get_text("__fields__").or_else(|| class.lookup_text("_fields"));
        let field_names = field_names.and_then(|names| match names {
            Value::Tuple(names) => Some(names.to_vec()),
            Value::List(names) => Some(names.borrow().clone()),
            _ => None,
        });
        match (&instance.base, field_names) {
            (Value::Tuple(items), Some(names)) => self.fields(vm, &name, names.into_iter().zip(items.iter().cloned())),
            (Value::Tuple(_) | Value::List(_) | Value::Dict(_) | Value::Set(_), _) => {
                self.items(vm, [&format!("{name}("), ")"], [instance.base.clone()]);
            }
            _ if !class.is_builtin && vm.library(&class.module()).is_some() => self.library_object(vm, value),
            _ if let Some(Value::Str(member)) = instance.dict.get_text("_name_") => {
                self.push(&format!("{name}.{member}"))
            }
            (Value::Unbound, _) => self.fields(vm, &name, instance.dict.items()),
            _ if let Some(error) = PyErr::from_value(value) => {
                self.items(vm, [&format!("{name}("), ")"], [error.first_argument()]);
            }
            (base, _) => self.items(vm, [&format!("{name}("), ")"], [base.clone()]),
        }
    }

    /// Our own classes' reprs are safe to call, except where they show items that may be the learner's.
    fn library_object(&mut self, vm: &mut Vm, value: &Value) {
        let class = value.class();
        match class.module().as_str() {
            "collections" | "builtins" if class.lookup_text("__len__").is_some() => {
                let Ok(iterator) = vm.iter(value) else { return self.name_only(value) };
                let items: Vec<Value> = (0..MOST_CHARACTERS).map_while(|_| vm.next(&iterator).ok().flatten()).collect();
                self.items(vm, [&format!("{}([", class.name()), "])"], items);
            }
            "collections" | "functools" | "itertools" | "operator" | "types" => self.name_only(value),
            _ => self.exactly(vm, value),
        }
    }
}
