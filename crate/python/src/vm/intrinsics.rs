//! What compiled code calls for the operations that are too rare to be instructions.

use super::Resumed;
use crate::builtins::exceptions::{ASSERTION_ERROR, BASE_EXCEPTION, GENERATOR_EXIT, STOP_ITERATION};
use crate::builtins::type_class::build_class;
use crate::prelude::*;

pub static FORMAT: Native = Native::function("format", |vm, args| {
    let [value, conversion, spec] = args.exactly()?;
    let value = crate::format::convert(vm, value, conversion.as_str().and_then(|letter| letter.chars().next()))?;
    vm.format(&value, spec.as_str().map_or("", Str::as_str)).map(Value::Str)
});

pub static IMAGINARY: Native = Native::function("complex", |vm, args| {
    let complex = vm.import_member("builtins", "complex")?;
    vm.call(&complex, &[Value::Float(0.0), args.positional[0].clone()])
});

pub static TO_TUPLE: Native = Native::function("tuple", |vm, args| Ok(Value::tuple(vm.collect(&args.positional[0])?)));

pub static EXTEND: Native = Native::function("extend", |vm, args| {
    match args.exactly()? {
        [Value::Set(set), iterable] => set.update(vm, iterable)?,
        [Value::List(list), iterable] if iterable.is_iterable() => {
            let items = vm.collect(iterable)?;
            list.borrow_mut().extend(items);
        }
        [_, other] => return Err(type_error(format!("Value after * must be an iterable, not {}", other.type_name()))),
    }
    Ok(Value::None)
});

/// CPython builds such a display from a frozenset that its compiler has copied once, which shows in the order.
pub static FILL_CONSTANT_SET: Native = Native::function("set", |vm, args| {
    let [Value::Set(set), constants] = args.exactly()? else { unreachable!("the compiler passes a set") };
    let (first, copy) = (Set::default(), Set::default());
    first.update(vm, constants)?;
    first.keys().try_for_each(|key| copy.add(vm, key))?;
    set.merge(vm, &copy).map(Value::from)
});

pub static MERGE_MAPPING: Native = Native::function("update", |vm, args| {
    let [dict, mapping] = args.exactly()?;
    let items = vm.mapping_items(mapping)?;
    let items = items.ok_or_else(|| type_error(format!("'{}' object is not a mapping", mapping.type_name())))?;
    items.iter().try_for_each(|(key, value)| vm.set_item(dict, key, Some(value))).map(Value::from)
});

fn fail_call(vm: &mut Vm, callee: &Value, problem: String) -> PyResult {
    let mut path = Vec::new();
    for part in ["__module__", "__qualname__"] {
        path.extend(vm.try_attribute(callee, part)?.as_ref().and_then(Value::as_str).map(Str::to_string));
    }
    Err(type_error(format!("{}() {problem}", path.join(".").trim_start_matches("builtins."))))
}

/// Adds `name=value`, or `**value` where the name is `None`.
pub static ADD_KEYWORDS: Native = Native::function("update", |vm, args| {
    let [callee, keywords, name, value] = args.exactly()?;
    let items = if name.is_none() { vm.mapping_items(value)? } else { Some(vec![(name.clone(), value.clone())]) };
    let Some(items) = items else {
        return fail_call(vm, callee, format!("argument after ** must be a mapping, not {}", value.type_name()));
    };
    for (name, value) in items {
        if vm.contains(keywords, &name)? {
            let name = vm.str(&name)?;
            return fail_call(vm, callee, format!("got multiple values for keyword argument '{name}'"));
        }
        vm.set_item(keywords, &name, Some(&value))?;
    }
    Ok(Value::None)
});

pub static CALL_SPREAD: Native = Native::function("call", |vm, args| {
    let [callable, positional, Value::Dict(keywords)] = args.exactly()? else {
        unreachable!("the compiler passes a dict")
    };
    if !positional.is_iterable() {
        return fail_call(
            vm,
            callable,
            format!("argument after * must be an iterable, not {}", positional.type_name()),
        );
    }
    let positional = vm.collect(positional)?;
    vm.enter_spread(callable, &positional, keywords)
});

/// Gives a tuple of the items, with the starred ones in a list.
pub static UNPACK_STARRED: Native = Native::function("unpack", |vm, args| {
    let [iterable, before, after] = args.exactly()?;
    let (before, after) = (vm.index(before)? as usize, vm.index(after)? as usize);
    iterable.check_unpackable()?;
    let mut items = vm.collect(iterable)?;
    let (least, given) = (before + after, items.len());
    if given < least {
        return Err(value_error(format!("not enough values to unpack (expected at least {least}, got {given})")));
    }
    let starred = Value::list(items.drain(before..given - after).collect());
    items.insert(before, starred);
    Ok(Value::tuple(items))
});

pub static DELETE_ATTRIBUTE: Native = Native::function("delattr", |vm, args| {
    let [object, Value::Str(name)] = args.exactly()? else { unreachable!("the compiler passes a name") };
    vm.set_attribute(object, name, None).map(Value::from)
});

pub static DELETE_ITEM: Native = Native::function("delitem", |vm, args| {
    let [object, key] = args.exactly()?;
    vm.set_item(object, key, None).map(Value::from)
});

/// One step of `yield from`. Gives whether the iterator has ended, and its item or result.
pub static SEND: Native = Native::function("send", |vm, args| {
    let (ended, value) = match args.exactly()? {
        [Value::Generator(generator), sent] => match generator.resume(vm, Ok(sent.clone()))? {
            Resumed::Yielded(item) => (false, item),
            Resumed::Returned(result) => (true, result),
        },
        [iterator, Value::None] => vm.next(iterator)?.map_or((true, Value::None), |item| (false, item)),
        [iterator, sent] => match vm.call_method(iterator, "send", std::slice::from_ref(sent)) {
            Err(stop) if stop.is_a(&STOP_ITERATION) => (true, stop.first_argument()),
            item => (false, item?),
        },
    };
    Ok(Value::pair(ended.into(), value))
});

/// Passes an exception on to the iterator of a `yield from`. Gives what `SEND` does.
pub static THROW: Native = Native::function("throw", |vm, args| {
    let [iterator, exception] = args.exactly()?;
    let error = to_exception(vm, exception)?;
    let is_closing = error.is_a(&GENERATOR_EXIT);
    let Some(method) = vm.try_attribute(iterator, if is_closing { "close" } else { "throw" })? else {
        return Err(error);
    };
    if is_closing {
        return vm.call(&method, &[]).and(Err(error));
    }
    match vm.call(&method, std::slice::from_ref(exception)) {
        Err(stop) if stop.is_a(&STOP_ITERATION) => Ok(Value::pair(true.into(), stop.first_argument())),
        item => Ok(Value::pair(false.into(), item?)),
    }
});

pub static BUILD_CLASS: Native = Native::function("__build_class__", |vm, args| {
    let [Value::Function(body), bases, Value::Dict(keywords)] = args.exactly()? else {
        unreachable!("the compiler passes a function and a dict")
    };
    let bases = vm.collect(bases)?;
    build_class(vm, body, bases, keywords)
});

pub static ANNOTATE: Native = Native::function("annotate", |vm, args| {
    let [Value::Dict(namespace), name, annotation] = args.exactly()? else { unreachable!("only in a class body") };
    let annotations = namespace.get_text("__annotations__").unwrap_or_else(|| Dict::default().into());
    namespace.set_text("__annotations__", annotations.clone());
    vm.set_item(&annotations, name, Some(annotation)).map(Value::from)
});

pub static IMPORT: Native = Native::function("import", |vm, args| {
    let name = vm.str(&args.positional[0])?;
    vm.import(&name)
});

pub static IMPORT_FROM: Native = Native::function("import", |vm, args| {
    let [module, member] = args.exactly()?;
    let (member, name) = (vm.str(member)?, vm.attribute(module, "__name__")?);
    let name = vm.str(&name)?;
    match vm.get_attribute(module, &member) {
        Err(missing) if missing.is_a(&crate::builtins::exceptions::ATTRIBUTE_ERROR) => {
            let error =
                || import_error(format!("cannot import name '{member}' from '{name}'")).with_hint(missing.hint());
            vm.try_import(&format!("{name}.{member}"))?.ok_or_else(error)
        }
        found => found,
    }
});

pub static IMPORT_ALL: Native = Native::scoped("import", |vm, args| {
    let (Value::Module(into), [module @ Value::Module(from)]) = (args.this, args.exactly()?) else {
        return Err(import_error("from-import-* object has no __dict__ and no __all__"));
    };
    let is_public = |name: &Value| name.as_str().is_some_and(|name| !name.starts_with('_'));
    let names = match vm.try_attribute(module, "__all__")? {
        Some(listed) => vm.collect(&listed)?,
        None => from.globals.items().map(|(name, _)| name).filter(is_public).collect(),
    };
    for name in names.iter().filter_map(Value::as_str) {
        into.globals.set_name(name, vm.get_attribute(module, name)?);
    }
    Ok(Value::None)
});

/// Shows a value as Python's prompt does, and keeps it as `_`.
pub static ECHO: Native = Native::scoped("echo", |vm, args| {
    if let (Value::Module(module), [value]) = (args.this, args.exactly()?)
        && !value.is_none()
    {
        let text = vm.repr(value)?;
        vm.write(crate::host::Stream::Stdout, &format!("{text}\n"));
        module.globals.set_text("_", value.clone());
    }
    Ok(Value::None)
});

pub static FAIL_ASSERTION: Native =
    Native::function("assert", |_, args| Err(PyErr::new(&ASSERTION_ERROR, args.all()?)));

pub static CURRENT_EXCEPTION: Native = Native::function("raise", |vm, _| {
    vm.handling.clone().map(Value::from).ok_or_else(|| runtime_error("No active exception to reraise"))
});

pub static WITH_CAUSE: Native = Native::function("raise", |vm, args| {
    let [exception, cause] = args.exactly()?;
    let error = to_exception(vm, exception)?;
    error.state().cause.replace(if cause.is_none() { None } else { Some(to_exception(vm, cause)?) });
    error.state().suppress_context.set(true);
    Ok(error.into())
});

pub static EXCEPTION_MATCHES: Native = Native::function("except", |_, args| {
    let [exception, classes] = args.exactly()?;
    let mut matches = false;
    for class in classes.as_tuple().map_or(std::slice::from_ref(classes), |classes| classes) {
        match class {
            Value::Class(class) if class.spec.extends(&BASE_EXCEPTION) => matches |= exception.class().extends(class),
            _ => return Err(type_error("catching classes that do not inherit from BaseException is not allowed")),
        }
    }
    Ok(matches.into())
});

/// Gives the bound `__exit__`, and what `__enter__` returned.
pub static ENTER_CONTEXT: Native = Native::function("with", |vm, args| {
    let [manager] = args.exactly()?;
    let refuse =
        || type_error(format!("'{}' object does not support the context manager protocol", manager.type_name()));
    let callable = manager.class().lookup_text("__exit__").ok_or_else(refuse)?;
    let entered = vm.call_special(manager, "__enter__", &[])?.ok_or_else(refuse)?;
    Ok(Value::pair(Value::Method(Rc::new(Method { receiver: manager.clone(), callable })), entered))
});

pub static EXIT_CONTEXT: Native = Native::function("with", |vm, args| {
    let [exit, exception] = args.exactly()?;
    let class = (!exception.is_none()).then(|| exception.class());
    vm.call(exit, &[class.into(), exception.clone(), Value::None])
});

/// What `raise` raises for a class or an instance.
pub fn to_exception(vm: &mut Vm, value: &Value) -> PyResult<PyErr> {
    let instance = match value {
        Value::Class(class) if class.spec.extends(&BASE_EXCEPTION) => vm.call(value, &[])?,
        other => other.clone(),
    };
    PyErr::from_value(&instance).ok_or_else(|| type_error("exceptions must derive from BaseException"))
}
