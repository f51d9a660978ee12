//! Errors as the program sees them, wrapped as PySpark wraps them, and as the learner is shown them.

use std::sync::Arc;

use rdd_python::builtins::exceptions::FILE_NOT_FOUND_ERROR;
use rdd_python::pack::Handle;
use rdd_python::prelude::*;
use rdd_python::traceback::Report;

use crate::driver::Driver;
use crate::hints::{self, Step};
use crate::trace::Failure;
use crate::trace::recorder::Blame;

/// The attribute of a `Py4JJavaError` that holds the task's own failure.
const TASK_FAILURE: &str = "_task_failure";
/// The attribute of a `Py4JJavaError` that names an input which was not found.
pub const MISSING_FILE: &str = "_missing_file";

pub struct TaskFailure {
    pub report: Report,
    pub stage: u32,
    pub partition: usize,
    pub blame: Blame,
}

/// What PySpark raises when its JVM does. `reason` starts with the Java class.
pub fn java_error(vm: &mut Vm, reason: &str) -> PyErr {
    let made = vm.import_member("py4j.protocol", "Py4JJavaError").and_then(|class| vm.call(&class, &[reason.into()]));
    made.map_or_else(|error| error, |made| PyErr::from_value(&made).unwrap_or_else(|| runtime_error(reason)))
}

impl TaskFailure {
    pub fn raise(self: Box<Self>, vm: &mut Vm) -> PyErr {
        let (stage, partition) = (self.stage, self.partition);
        let reason = format!(
            "org.apache.spark.SparkException: Job aborted due to stage failure: Task {partition} in stage {stage}.0 \
             failed 1 times, most recent failure: org.apache.spark.api.python.PythonException: {}",
            self.report.text()
        );
        let error = java_error(vm, &reason);
        error.instance().dict.set_text(TASK_FAILURE, Handle::wrap(Arc::<TaskFailure>::from(self)));
        error
    }

    fn whereabouts(&self) -> String {
        let record = self.blame.record.as_ref().map(|record| format!(", at the record {}", record.text));
        format!(
            "A task raised this in partition {} of stage {}{}. The driver receives it as a Py4JJavaError.",
            self.partition,
            self.stage,
            record.unwrap_or_default()
        )
    }
}

/// Describes an uncaught error. A task's is shown as itself, under the frames of the action that ran it.
pub fn describe(vm: &mut Vm, driver: &Driver, error: &PyErr) -> Failure {
    let mut report = Report::new(vm, error);
    report.hint = hints::explain(&report, None).or(report.hint);
    let mut span = report.program_span().map(|span| driver.span(span));
    if let Some(task) =
        error.instance().dict.get_text(TASK_FAILURE).and_then(|it| Handle::unwrap::<TaskFailure>(&it).ok())
    {
        let trace = driver.trace.borrow();
        let column = task.blame.column.map(|column| &trace.columns[column as usize]);
        let operation = column.map(|column| &trace.operations[column.operation as usize]);
        let step = task.report.entries.is_empty().then(|| Step {
            method: operation.map(|operation| operation.name.as_str()),
            role: column.map(|column| column.role),
            record: task.blame.record.as_ref(),
        });
        let advice = hints::explain(&task.report, step).or(task.report.hint.clone());
        let in_task = task.report.program_span().map(|span| driver.span(span));
        span = in_task.or(operation.and_then(|operation| operation.span)).or(span);
        let hint = advice.into_iter().chain([task.whereabouts()]).collect::<Vec<_>>().join("\n");
        let entries = task.report.entries.iter().cloned().chain(report.entries).collect();
        report = Report { entries, hint: Some(hint), ..task.report.clone() };
    }
    let traceback = report.text();
    Failure {
        type_name: report.type_name,
        message: report.message,
        line: span.map(|span| span.line),
        span,
        hint: report.hint,
        missing_file: missing_file(vm, error),
        traceback,
    }
}

fn missing_file(vm: &mut Vm, error: &PyErr) -> Option<String> {
    let attribute = if error.is_a(&FILE_NOT_FOUND_ERROR) { "filename" } else { MISSING_FILE };
    Some(vm.attribute(&error.value(), attribute).ok()?.as_str()?.to_string())
}
