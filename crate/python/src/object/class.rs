//! Classes and their instances.

use std::cell::{Cell, OnceCell, RefCell};
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::builtins::{object::OBJECT, slots};
use crate::ops::hash_name;
use crate::prelude::*;

/// Describes a built-in class. Each thread makes its own `Class` from it when first needed.
pub struct ClassSpec {
    pub name: &'static str,
    pub module: &'static str,
    /// `None` stands for `object`.
    pub parent: Option<&'static ClassSpec>,
    /// Makes a value from the arguments; from none, where the class has its own `__init__`.
    pub new: Option<NativeFn>,
    pub methods: &'static [&'static [Native]],
    /// Whether what `new` makes is wrapped in an `Instance`, to hold attributes, even without a subclass.
    pub has_attributes: bool,
    is_hashable: bool,
    /// Whether error messages name it with its module.
    pub(crate) shows_module: bool,
    /// One more than its place in each thread's list of classes.
    slot: AtomicUsize,
}

thread_local! {
    static BUILT: RefCell<Vec<Option<Rc<Class>>>> = const { RefCell::new(Vec::new()) };
}

impl ClassSpec {
    pub const fn new(name: &'static str, methods: &'static [&'static [Native]]) -> ClassSpec {
        let slot = AtomicUsize::new(0);
        ClassSpec {
            name,
            module: "builtins",
            parent: None,
            new: None,
            methods,
            has_attributes: false,
            is_hashable: true,
            shows_module: false,
            slot,
        }
    }

    /// The class of a `Value::iterator`.
    pub const fn iterator(name: &'static str) -> ClassSpec {
        ClassSpec::new(name, slots::ITERATOR)
    }

    pub const fn constructed_by(self, new: NativeFn) -> ClassSpec {
        ClassSpec { new: Some(new), ..self }
    }

    pub const fn in_module(self, module: &'static str) -> ClassSpec {
        ClassSpec { module, ..self }
    }

    /// For a class that CPython writes in C, and so calls `collections.deque` in its error messages.
    pub const fn in_c_module(self, module: &'static str) -> ClassSpec {
        ClassSpec { module, shows_module: true, ..self }
    }

    pub const fn child_of(self, parent: &'static ClassSpec) -> ClassSpec {
        ClassSpec { parent: Some(parent), ..self }
    }

    pub const fn with_attributes(self) -> ClassSpec {
        ClassSpec { has_attributes: true, ..self }
    }

    /// Sets `__hash__` to `None`.
    pub const fn unhashable(self) -> ClassSpec {
        ClassSpec { is_hashable: false, ..self }
    }

    #[inline]
    pub fn extends(&self, ancestor: &ClassSpec) -> bool {
        std::ptr::eq(self, ancestor)
            || self.parent.map_or(std::ptr::eq(ancestor, &OBJECT), |parent| parent.extends(ancestor))
    }

    pub fn class(&'static self) -> Rc<Class> {
        let slot = self.slot.load(Ordering::Relaxed);
        BUILT.with_borrow(|built| built.get(slot).cloned().flatten()).unwrap_or_else(|| self.build())
    }

    #[cold]
    fn build(&'static self) -> Rc<Class> {
        static NEXT_SLOT: AtomicUsize = AtomicUsize::new(1);
        let fresh = NEXT_SLOT.fetch_add(1, Ordering::Relaxed);
        let slot = self.slot.compare_exchange(0, fresh, Ordering::Relaxed, Ordering::Relaxed).err().unwrap_or(fresh);

        let parent = (!std::ptr::eq(self, &OBJECT)).then(|| self.parent.unwrap_or(&OBJECT).class());
        let ancestors = parent.iter().flat_map(Class::lineage).cloned().collect();
        let class = Class::assemble(Str::new(self.name), parent.into_iter().collect(), ancestors, None, self, true);
        let constructor = self.new.map(|_| &slots::NEW);
        for native in constructor.into_iter().chain(self.methods.iter().copied().flatten()) {
            class.dict.set_text(native.name, Value::Builtin(Builtin { native, owner: Some(self) }));
        }
        if !self.is_hashable {
            class.dict.set_text("__hash__", Value::None);
        }
        BUILT.with_borrow_mut(|built| {
            built.resize(built.len().max(slot + 1), None);
            built[slot] = Some(class.clone());
        });
        class
    }
}

pub struct Class {
    name: RefCell<Str>,
    qualified_name: RefCell<Str>,
    pub bases: Vec<Rc<Class>>,
    /// The method resolution order, less the class itself.
    pub ancestors: Vec<Rc<Class>>,
    /// `None` stands for `type`.
    pub metaclass: Option<Rc<Class>>,
    pub dict: Dict,
    /// Its own description if it is built in, and otherwise that of the built-in class that it extends.
    pub spec: &'static ClassSpec,
    pub is_builtin: bool,
    /// Lets a copy that comes back from another thread be recognised. 0 until the class is first packed.
    pub(crate) passport: Cell<u64>,
    intercepts_reads: OnceCell<bool>,
}

impl Class {
    fn assemble(
        name: Str,
        bases: Vec<Rc<Class>>,
        ancestors: Vec<Rc<Class>>,
        metaclass: Option<Rc<Class>>,
        spec: &'static ClassSpec,
        is_builtin: bool,
    ) -> Rc<Class> {
        let (qualified_name, name) = (RefCell::new(name.clone()), RefCell::new(name));
        let (dict, passport, intercepts_reads) = Default::default();
        Rc::new(Class {
            name,
            qualified_name,
            bases,
            ancestors,
            metaclass,
            dict,
            spec,
            is_builtin,
            passport,
            intercepts_reads,
        })
    }

    /// A class of the program's, with no members yet.
    pub fn derive(vm: &mut Vm, name: Str, mut bases: Vec<Rc<Class>>, meta: Option<Rc<Class>>) -> PyResult<Rc<Class>> {
        if bases.is_empty() {
            bases.push(OBJECT.class());
        }
        let mut spec: &'static ClassSpec = &OBJECT;
        for base in &bases {
            if base.spec.extends(spec) {
                spec = base.spec;
            } else if !(spec.extends(base.spec) || spec.has_attributes && base.spec.has_attributes) {
                return Err(type_error("multiple bases have instance lay-out conflict"));
            }
        }
        let ancestors = linearize(&bases)?;
        let class = Class::assemble(name, bases, ancestors, meta, spec, false);
        vm.clear_at_exit(&class.clone().into());
        Ok(class)
    }

    pub fn name(&self) -> Str {
        self.name.borrow().clone()
    }

    pub fn set_name(&self, name: Str) {
        self.name.replace(name);
    }

    pub fn qualified_name(&self) -> Str {
        self.qualified_name.borrow().clone()
    }

    pub fn set_qualified_name(&self, name: Str) {
        self.qualified_name.replace(name);
    }

    pub fn module(&self) -> Str {
        let declared = self.own("__module__");
        declared.as_ref().and_then(Value::as_str).cloned().unwrap_or_else(|| Str::new(self.spec.module))
    }

    /// The name with its module, as in a `repr`.
    pub fn full_name(&self) -> String {
        match self.module().as_str() {
            "builtins" => self.qualified_name().to_string(),
            module => format!("{module}.{}", self.qualified_name()),
        }
    }

    /// The method resolution order.
    pub fn lineage(self: &Rc<Class>) -> impl Iterator<Item = &Rc<Class>> {
        std::iter::once(self).chain(&self.ancestors)
    }

    pub fn extends(self: &Rc<Class>, ancestor: &Rc<Class>) -> bool {
        self.lineage().any(|class| Rc::ptr_eq(class, ancestor))
    }

    #[inline]
    pub fn lookup(&self, name: &Str) -> Option<Value> {
        self.lookup_hashed(name.hash(), name)
    }

    pub fn lookup_text(&self, name: &'static str) -> Option<Value> {
        self.lookup_hashed(hash_name(name), name)
    }

    /// A member of its own, and not an inherited one.
    pub fn own(&self, name: &'static str) -> Option<Value> {
        self.dict.get_hashed(hash_name(name), name)
    }

    fn lookup_hashed(&self, hash: i64, name: &str) -> Option<Value> {
        let inherited = || self.ancestors.iter().find_map(|class| class.dict.get_hashed(hash, name));
        self.dict.get_hashed(hash, name).or_else(inherited)
    }

    /// Whether it has a `__getattribute__` of the program's. Asked for each attribute, so it is looked up once.
    #[inline]
    pub(crate) fn intercepts_reads(&self) -> bool {
        *self.intercepts_reads.get_or_init(|| self.lookup_override("__getattribute__").is_some())
    }

    /// A special method, unless it is only a built-in class's.
    pub fn lookup_override(&self, name: &'static str) -> Option<Value> {
        self.lookup_text(name).filter(|found| !matches!(found, Value::Builtin(Builtin { owner: Some(_), .. })))
    }
}

/// C3 linearization.
fn linearize(bases: &[Rc<Class>]) -> PyResult<Vec<Rc<Class>>> {
    let mut queues: Vec<Vec<&Rc<Class>>> = bases.iter().map(|base| base.lineage().collect()).collect();
    queues.push(bases.iter().collect());
    let mut order = Vec::new();
    while !queues.is_empty() {
        let is_waiting = |class| queues.iter().any(|queue| queue[1..].iter().any(|later| Rc::ptr_eq(later, class)));
        let Some(next) = queues.iter().map(|queue| queue[0]).find(|head| !is_waiting(head)) else {
            let names: Vec<String> = bases.iter().map(|base| base.name().to_string()).collect();
            let names = names.join(", ");
            return Err(type_error(format!(
                "Cannot create a consistent method resolution\norder (MRO) for bases {names}"
            )));
        };
        order.push(next.clone());
        queues.retain_mut(|queue| {
            queue.retain(|class| !Rc::ptr_eq(class, next));
            !queue.is_empty()
        });
    }
    Ok(order)
}

pub struct Instance {
    pub class: Rc<Class>,
    pub dict: Rc<Dict>,
    /// The built-in value that it extends; `Unbound` for a plain object.
    pub base: Value,
}

impl Instance {
    pub fn create(class: Rc<Class>, base: Value) -> Rc<Instance> {
        Rc::new(Instance { class, dict: Rc::default(), base })
    }
}
