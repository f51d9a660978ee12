//! Says what lies behind the errors that classic mistakes end in.

use rdd_python::traceback::Report;

use crate::trace::{Role, Shown};

const DATAFRAME_METHODS: &str = "show printSchema select selectExpr where withColumn withColumnRenamed orderBy agg \
    toPandas createOrReplaceTempView columns head describe dropDuplicates limit write display";

/// The step of a task that raised, outside any function of the learner's.
pub struct Step<'a> {
    /// The method, such as `reduceByKey`.
    pub method: Option<&'a str>,
    pub role: Option<Role>,
    pub record: Option<&'a Shown>,
}

/// `step` is `None` for an error of the driver's, or from inside a learner's function.
pub fn explain(report: &Report, step: Option<Step>) -> Option<String> {
    let message = report.message.as_str();
    if message.contains("SPARK-5063") {
        let used = if message.contains("reference SparkContext") { "sc" } else { "another RDD" };
        return Some(format!(
            "A function that runs in tasks uses {used}, but only the driver can work with RDDs. Use join, or \
             collect the small RDD first and share it with sc.broadcast."
        ));
    }
    if report.type_name == "AttributeError" {
        return dataframe_method(message);
    }
    let step = step.filter(|_| ["TypeError", "ValueError", "IndexError"].contains(&report.type_name.as_str()))?;
    unhashable_key(message, &step).or_else(|| too_many_parameters(message, &step)).or_else(|| no_pair(message, &step))
}

fn dataframe_method(message: &str) -> Option<String> {
    let name = message.split_once("RDD' object has no attribute '")?.1.strip_suffix('\'')?;
    DATAFRAME_METHODS.split_whitespace().any(|known| known == name).then(|| {
        format!("{name} belongs to DataFrames, and this is an RDD. To see its records, write:\nprint(rdd.take(5))")
    })
}

fn unhashable_key(message: &str, step: &Step) -> Option<String> {
    let kind = message.strip_prefix("unhashable type: '")?.strip_suffix('\'')?;
    let remedy = match kind {
        "set" => "frozenset(key)",
        "dict" => "tuple(sorted(key.items()))",
        _ => "tuple(key)",
    };
    let is_keyed = !matches!(step.role, Some(Role::Map | Role::Filter | Role::FlatMap));
    is_keyed.then(|| {
        format!(
            "Spark hashes a key to group and place it, and a {kind} has no hash, since it can change. Use {remedy} \
             as the key."
        )
    })
}

fn too_many_parameters(message: &str, step: &Step) -> Option<String> {
    let takes_one = matches!(step.role?, Role::Map | Role::Filter | Role::FlatMap);
    let method = step.method?;
    let given = if method.ends_with("Values") { "the value alone" } else { "the whole record, even if it is a pair" };
    let remedy = if method.ends_with("Values") { "lambda value: …" } else { "lambda pair: (pair[0], pair[1])" };
    (takes_one && message.contains("required positional argument"))
        .then(|| format!("{method} gives its function one argument: {given}. Take one parameter, as in:\n{remedy}"))
}

fn no_pair(message: &str, step: &Step) -> Option<String> {
    let signs = ["cannot unpack non-iterable", "values to unpack", "is not subscriptable", "index out of range"];
    let is_for_pairs = match step.method {
        Some(method) => {
            method.contains("Key") || method.contains("Values") || ["keys", "values", "partitionBy"].contains(&method)
        }
        // The steps that tag the sides of a join have no column.
        None => true,
    };
    let record = step.record.filter(|record| record.key.is_none())?;
    (is_for_pairs && signs.iter().any(|sign| message.contains(sign))).then(|| {
        format!(
            "{} works on (key, value) pairs, and {} is not one. Make pairs first, as in:\n.map(lambda x: (x, 1))",
            step.method.unwrap_or("This operation"),
            record.text
        )
    })
}
