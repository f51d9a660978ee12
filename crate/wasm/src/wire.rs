//! Converts the engine's input and output from and to JavaScript values.

use js_sys::{Array, TypeError, Uint8Array};
use rdd_engine::trace::{Failure, Trace};
use rdd_engine::{MemoryFiles, Outcome, Pasted, Program};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct WireOutcome<'a> {
    failure: Option<&'a Failure>,
    exit_code: i32,
    /// Text crosses to JavaScript, and on to the page's thread, many times faster than as many small objects.
    trace_json: String,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct WirePasted {
    text: String,
    echoed_lines: Vec<usize>,
}

/// A `TypeError` tells the caller that its input was at fault, and that the engine is still sound.
fn refusal(reason: impl ToString) -> JsValue {
    TypeError::new(&reason.to_string()).into()
}

pub fn read_program(program: JsValue) -> Result<Program, JsValue> {
    Program::deserialize(serde_wasm_bindgen::Deserializer::from(program)).map_err(refusal)
}

pub fn read_files(pairs: &Array) -> Result<MemoryFiles, JsValue> {
    let files = MemoryFiles::default();
    for pair in pairs.iter().map(JsValue::unchecked_into::<Array>) {
        let name = pair.get(0).as_string().ok_or_else(|| refusal("a file's name must be a string"))?;
        let bytes = pair.get(1).unchecked_into::<Uint8Array>().to_vec();
        files.give(&name, bytes).map_err(|reason| refusal(format!("files[{name:?}] cannot be given: {reason}")))?;
    }
    Ok(files)
}

/// Writes `None` as null, as the generated TypeScript types promise.
pub fn write(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

pub fn trace_json(trace: &Trace) -> String {
    serde_json::to_string(trace).expect("a trace is plain data")
}

pub fn write_outcome(outcome: &Outcome) -> Result<JsValue, JsValue> {
    let trace_json = trace_json(&outcome.trace);
    write(&WireOutcome { failure: outcome.failure.as_ref(), exit_code: outcome.exit_code, trace_json })
}

pub fn write_pasted(Pasted { text, echoed_lines }: Pasted) -> Result<JsValue, JsValue> {
    write(&WirePasted { text, echoed_lines })
}

pub fn write_files(files: &MemoryFiles) -> Array {
    files.written().iter().map(|(name, bytes)| Array::of2(&name.into(), &Uint8Array::from(&bytes[..]))).collect()
}
