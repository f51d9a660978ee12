//! The virtual machine. The driver has one, and so has each task.

mod call;
mod callback;
mod execute;
mod frame;
mod generator;
mod import;
mod instructions;
pub(crate) mod intrinsics;
pub(crate) mod matching;
mod parameters;
mod variables;

use std::any::Any;
use std::collections::HashMap;
use std::rc::Weak;
use std::sync::Arc;

pub use callback::Callback;
pub use generator::{Generator, Resumed};
pub use import::Library;
pub(crate) use import::compile_text;

use crate::compile::{Code, Span};
use crate::host::{Host, Stream};
use crate::paths::PathState;
use crate::prelude::*;

/// What all the machines of one run share.
pub struct World {
    pub host: Arc<dyn Host>,
    pub argv: Vec<String>,
    /// Finds modules beyond the standard ones.
    pub libraries: fn(&str) -> Option<Library>,
}

pub struct Vm {
    pub world: Arc<World>,
    /// `sys.modules`.
    pub modules: Rc<Dict>,
    pub builtins: Rc<Dict>,
    /// Where the program made the call that is now running.
    pub site: Span,
    /// The program that `site` points into. A task has none.
    pub program: Option<Arc<Code>>,
    /// When set, output collects here in place of reaching the host.
    pub captured: Option<String>,
    /// The state of whoever embeds the machine.
    pub extension: Option<Rc<dyn Any>>,
    /// The exception whose `except` block is running.
    pub handling: Option<PyErr>,
    pub recursion_limit: usize,
    pub paths: PathState,
    /// When set, unseeded random numbers follow from this and not from the host.
    pub seed: Option<u64>,
    /// How many more jumps and calls it may make. It also bounds the bits of an int.
    pub fuel: u64,
    depth: usize,
    /// How much deeper Rust code may recurse, whatever the program sets as its limit.
    native_room: usize,
    spare_registers: Vec<Vec<Value>>,
    entering: Option<frame::Frame>,
    /// The containers whose `repr` is being written, to notice one inside itself.
    pub(crate) showing: Vec<usize>,
    /// Classes by passport, and code by address, that packing has brought or taken.
    pub(crate) known_classes: HashMap<u64, Rc<Class>>,
    pub(crate) known_code: HashMap<*const Code, Rc<LoadedCode>>,
    namespaces: Vec<Namespace>,
}

enum Namespace {
    Globals(Weak<Dict>),
    Class(Weak<Class>),
}

impl Vm {
    pub fn new(world: Arc<World>) -> Vm {
        Vm {
            native_room: world.host.native_depth(),
            world,
            modules: Rc::default(),
            builtins: crate::builtins::namespace(),
            site: Span::default(),
            program: None,
            captured: None,
            extension: None,
            handling: None,
            recursion_limit: 1000,
            paths: PathState::default(),
            seed: None,
            fuel: u64::MAX,
            depth: 0,
            spare_registers: Vec::new(),
            entering: None,
            showing: Vec::new(),
            known_classes: HashMap::new(),
            known_code: HashMap::new(),
            namespaces: Vec::new(),
        }
    }

    pub fn write(&mut self, stream: Stream, text: &str) {
        match &mut self.captured {
            Some(captured) => captured.push_str(text),
            None => self.world.host.write(stream, text),
        }
    }

    /// `write`, for the program's own output, which must not fill the memory while it is held back.
    pub fn print(&mut self, stream: Stream, text: &str) -> PyResult<()> {
        const MOST_MEGABYTES: usize = 20;
        if self.captured.as_ref().is_some_and(|held| held.len() + text.len() > MOST_MEGABYTES * 1_000_000) {
            return Err(memory_error(format!("RDD Playground limits what one task prints to {MOST_MEGABYTES} MB")));
        }
        self.write(stream, text);
        Ok(())
    }

    /// Bits for random numbers that the program did not seed.
    pub fn entropy(&mut self) -> u64 {
        let Some(seed) = &mut self.seed else { return self.world.host.entropy() };
        *seed = derive_seed(*seed, 0);
        *seed
    }

    #[inline(always)]
    fn burn_fuel(&mut self) -> PyResult<()> {
        self.fuel = self.fuel.checked_sub(1).ok_or_else(|| runtime_error("out of fuel"))?;
        Ok(())
    }

    /// Guards Rust code that recurses as deep as a value is nested. `activity` ends the error's message.
    #[inline(always)]
    pub fn nested<T>(&mut self, activity: &str, work: impl FnOnce(&mut Vm) -> PyResult<T>) -> PyResult<T> {
        if self.native_room == 0 {
            return Err(self.out_of_native_room(activity));
        }
        self.native_room -= 1;
        let result = work(self);
        self.native_room += 1;
        result
    }

    #[cold]
    fn out_of_native_room(&self, activity: &str) -> PyErr {
        let limit = self.world.host.native_depth();
        let advice = format!(
            "Look for recursion that never ends. If there is none: RDD Playground limits nested values, generators \
             and special methods to {limit} levels, where Python allows about {}.",
            self.recursion_limit
        );
        too_deep(activity).with_hint((limit < self.recursion_limit).then_some(advice))
    }

    /// The living classes that have this one as a base, oldest first.
    pub(crate) fn subclasses(&self, base: &Rc<Class>) -> Vec<Value> {
        let classes = self.namespaces.iter().filter_map(|namespace| match namespace {
            Namespace::Class(class) => class.upgrade(),
            Namespace::Globals(_) => None,
        });
        classes.filter(|class| class.bases.iter().any(|other| Rc::ptr_eq(other, base))).map(Value::Class).collect()
    }

    /// Functions and their modules or classes refer to each other, so counting references never frees them.
    pub(crate) fn clear_at_exit(&mut self, namespace: &Value) {
        if self.namespaces.len() == self.namespaces.capacity() {
            self.namespaces.retain(|namespace| match namespace {
                Namespace::Globals(globals) => globals.strong_count() > 0,
                Namespace::Class(class) => class.strong_count() > 0,
            });
            self.namespaces.reserve(self.namespaces.len());
        }
        match namespace {
            Value::Module(module) => self.namespaces.push(Namespace::Globals(Rc::downgrade(&module.globals))),
            Value::Class(class) => self.namespaces.push(Namespace::Class(Rc::downgrade(class))),
            _ => {}
        }
    }
}

/// A seed that looks unrelated to `seed`, and to those of other branches.
pub fn derive_seed(seed: u64, branch: u64) -> u64 {
    siphasher::sip::SipHasher13::new_with_keys(seed, branch).hash(&[])
}

#[cold]
fn too_deep(activity: &str) -> PyErr {
    recursion_error(format!("maximum recursion depth exceeded{activity}"))
}

impl Drop for Vm {
    fn drop(&mut self) {
        self.modules.clear();
        for namespace in self.namespaces.drain(..) {
            match namespace {
                Namespace::Globals(globals) => globals.upgrade().iter().for_each(|globals| globals.clear()),
                Namespace::Class(class) => class.upgrade().iter().for_each(|class| class.dict.clear()),
            }
        }
    }
}
