//! Notices a task that changes its copy of a driver's variable, which the driver then reads.

use std::hash::{DefaultHasher, Hash, Hasher};

use rdd_python::compile::{Code, Instruction, Origin};
use rdd_python::prelude::*;

use super::hint;
use crate::driver::Driver;
use crate::trace::{Hint, Span};

const MOST_FUNCTIONS: usize = 50;
/// How many of a container's items its fingerprint covers, besides their number.
const MOST_ITEMS: usize = 100;
const DEEPEST: usize = 2;

/// A task's functions, each with the fingerprints of its outer variables.
#[derive(Default)]
pub struct Variables(Vec<(Rc<Function>, Vec<u64>)>);

impl Variables {
    /// Finds the learner's functions in a step, or in the variables of the library's functions that wrap them.
    pub fn note(&mut self, value: &Value) {
        let mut waiting = vec![(value.clone(), 0)];
        while let Some((value, depth)) = waiting.pop() {
            match value {
                Value::Tuple(items) if depth < 2 => waiting.extend(items.iter().map(|item| (item.clone(), depth + 1))),
                Value::Function(function) if self.is_new(&function) => {
                    let variables = function.outer_variables();
                    self.0.push((function, variables.iter().map(|(_, value)| fingerprint(value)).collect()));
                    waiting.extend(variables.into_iter().map(|(_, value)| (value, 2)));
                }
                _ => {}
            }
        }
    }

    fn is_new(&self, function: &Rc<Function>) -> bool {
        self.0.len() < MOST_FUNCTIONS && self.0.iter().all(|(known, _)| !Rc::ptr_eq(known, function))
    }

    pub fn changed(&self) -> Vec<String> {
        let learners = self.0.iter().filter(|(function, _)| function.code().source.origin == Origin::Program);
        let variables = learners.flat_map(|(function, before)| function.outer_variables().into_iter().zip(before));
        let changed = variables.filter(|((_, value), before)| fingerprint(value) != **before);
        changed.map(|((name, _), _)| name.to_string()).collect()
    }
}

fn fingerprint(value: &Value) -> u64 {
    let mut hasher = DefaultHasher::new();
    feed(&mut hasher, value, DEEPEST);
    hasher.finish()
}

fn feed(hasher: &mut DefaultHasher, value: &Value, depth_left: usize) {
    match value.base() {
        Value::Bool(truth) => truth.hash(hasher),
        Value::Int(number) => number.hash(hasher),
        Value::Float(number) => number.to_bits().hash(hasher),
        Value::Str(text) => (text.len(), &text[..text.floor_char_boundary(MOST_ITEMS)]).hash(hasher),
        Value::Set(set) => set.len().hash(hasher),
        _ if depth_left == 0 => {}
        Value::Tuple(items) => feed_all(hasher, items.len(), items.iter().cloned(), depth_left),
        Value::List(list) => feed_all(hasher, list.borrow().len(), list.borrow().iter().cloned(), depth_left),
        // Merely reading a `defaultdict` adds an empty value to it.
        Value::Dict(dict) => {
            let filled = || dict.items().map(|(_, value)| value).filter(|value| !is_empty(value));
            feed_all(hasher, filled().count(), filled(), depth_left);
        }
        // Accumulators and broadcasts are the library's, and meant to change.
        Value::Instance(instance) if instance.class.module().as_str() == Module::MAIN => {
            feed(hasher, &Value::Dict(instance.dict.clone()), depth_left);
        }
        _ => {}
    }
}

fn feed_all(hasher: &mut DefaultHasher, count: usize, items: impl Iterator<Item = Value>, depth_left: usize) {
    count.hash(hasher);
    items.take(MOST_ITEMS).for_each(|item| feed(hasher, &item, depth_left - 1));
}

fn is_empty(value: &Value) -> bool {
    match value {
        Value::Int(0) | Value::Float(0.0) => true,
        Value::Str(text) => text.is_empty(),
        Value::List(list) => list.borrow().is_empty(),
        Value::Set(set) => set.is_empty(),
        _ => false,
    }
}

pub struct Changed {
    pub name: String,
    /// The action whose tasks changed it.
    pub action: Span,
}

impl Changed {
    /// A variable that only tasks use, such as a memo, is no mistake. So the driver must read it further down.
    pub fn hint(&self, vm: &Vm, driver: &Driver) -> Option<Hint> {
        let read = self.later_read(vm.program.as_ref()?, driver)?;
        let name = &self.name;
        Some(hint(
            "driver-variable-changed",
            Some(read),
            format!(
                "Each task of line {} changed its own copy of `{name}`, and the copies were thrown away. The \
                 driver's `{name}` never changed.",
                self.action.line
            ),
            "Have the action return the answer, with `collect`, `sum` or `reduce`. To count on the side, use \
             `sc.accumulator(0)`.",
        ))
    }

    fn later_read(&self, code: &Code, driver: &Driver) -> Option<Span> {
        let reads = code.instructions.iter().zip(&code.locations).filter(|(instruction, _)| {
            let is_named = instruction.variable().is_some_and(|(_, name)| code.names[name as usize] == self.name);
            is_named && !matches!(instruction, Instruction::Store { .. })
        });
        let own = reads.map(|(_, location)| driver.span(location.span)).find(|span| span.start >= self.action.end);
        // Only the functions around the action are sure to run on the driver.
        let mut around = code.children.iter().filter(|child| {
            let span = driver.span(child.span);
            (span.start..span.end).contains(&self.action.start)
        });
        around.find_map(|child| self.later_read(child, driver)).or(own)
    }
}
