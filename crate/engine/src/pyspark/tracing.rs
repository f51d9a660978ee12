//! Natives that tell the trace what the learner wrote.

use rdd_python::compile::Origin;
use rdd_python::prelude::*;

use super::{column, optional_text};
use crate::driver::Driver;
use crate::task::Task;
use crate::trace::preview::show;
use crate::trace::{Column, Operation, PassedFunction, Role, SharedVariable, Trace};

pub static FUNCTIONS: &[Native] = &[
    Native::function("operation", operation),
    Native::function("column", new_column),
    // Notes what an action returns, on its last job.
    Native::function("conclude", |vm, args| {
        let ([operation, result], driver) = (args.exactly()?, Driver::of(vm)?);
        let shown = show(vm, result);
        if let Some(job) =
            driver.trace.borrow_mut().jobs.last_mut().filter(|job| Some(job.operation) == column(operation))
        {
            job.result = Some(shown);
        }
        Ok(result.clone())
    }),
    Native::function("note_broadcast", |vm, args| share(vm, args, |trace| &mut trace.broadcasts)),
    Native::function("note_accumulator", |vm, args| share(vm, args, |trace| &mut trace.accumulators)),
    Native::function("note_broadcast_read", |vm, args| {
        if let (Some(task), Some(id)) = (Task::of(vm), column(&args.exactly::<1>()?[0]))
            && !task.broadcasts.borrow().contains(&id)
        {
            task.broadcasts.borrow_mut().push(id);
        }
        Ok(Value::None)
    }),
    // The program's file, and the line of the call that is running.
    Native::function("call_site", |vm, _| {
        let source = &Driver::of(vm)?.source;
        Ok(Value::pair(source.name.as_str().into(), source.line_number(vm.site.start).into()))
    }),
];

/// Notes a new broadcast or accumulator, and gives its id.
fn share(vm: &mut Vm, args: Args, list: fn(&mut Trace) -> &mut Vec<SharedVariable>) -> PyResult {
    let ([value], driver) = (args.exactly()?, Driver::of(vm)?);
    let variable = SharedVariable { span: driver.site(vm), jobs_before: driver.jobs_so_far(), value: show(vm, value) };
    let mut trace = driver.trace.borrow_mut();
    list(&mut trace).push(variable);
    Ok((list(&mut trace).len() - 1).into())
}

fn operation(vm: &mut Vm, args: Args) -> PyResult {
    let ([name, parents], driver) = (args.exactly()?, Driver::of(vm)?);
    let operation = Operation {
        name: vm.str(name)?.to_string(),
        span: driver.site(vm),
        jobs_before: driver.jobs_so_far(),
        parents: vm.collect(parents)?.iter().filter_map(column).collect(),
    };
    let operations = &mut driver.trace.borrow_mut().operations;
    operations.push(operation);
    Ok((operations.len() - 1).into())
}

fn new_column(vm: &mut Vm, args: Args) -> PyResult {
    let ([operation, role, detail, functions], driver) = (args.exactly()?, Driver::of(vm)?);
    let functions = vm.mapping_items(functions)?.unwrap_or_default();
    let functions = functions.iter().filter(|(_, function)| !function.is_none());
    let id = driver.trace.borrow().columns.len() as u32;
    for (_, function) in functions.clone() {
        driver.observations.borrow_mut().captures.declare(id, driver.site(vm), function);
    }
    let column = Column {
        operation: vm.index(operation)? as u32,
        role: role_named(&vm.str(role)?)?,
        detail: optional_text(detail),
        functions: functions.map(|(parameter, function)| describe(&driver, parameter, function)).collect(),
    };
    driver.trace.borrow_mut().columns.push(column);
    Ok(i64::from(id).into())
}

fn describe(driver: &Driver, parameter: &Value, function: &Value) -> PassedFunction {
    let function = if let Value::Method(method) = function { &method.callable } else { function };
    let (name, span) = match function {
        Value::Function(function) => {
            let code = function.code();
            let span = (code.source.origin == Origin::Program).then(|| driver.span(code.span));
            (Some(code.name.clone()).filter(|name| name != "<lambda>"), span)
        }
        Value::Builtin(builtin) => (Some(builtin.qualified_name()), None),
        Value::Class(class) => (Some(class.name().to_string()), None),
        other => (Some(other.type_name().to_string()), None),
    };
    PassedFunction { parameter: optional_text(parameter).unwrap_or_default(), name, span }
}

fn role_named(name: &str) -> PyResult<Role> {
    Ok(match name {
        "source" => Role::Source,
        "cache" => Role::Cache,
        "map" => Role::Map,
        "filter" => Role::Filter,
        "flatMap" => Role::FlatMap,
        "partition" => Role::Partition,
        "gather" => Role::Gather,
        "pair" => Role::Pair,
        "sort" => Role::Sort,
        "combine" => Role::Combine,
        "send" => Role::Send,
        "receive" => Role::Receive,
        "merge" => Role::Merge,
        "fold" => Role::Fold,
        "collect" => Role::Collect,
        other => return Err(value_error(format!("no column has the role {other}"))),
    })
}
