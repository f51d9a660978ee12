//! Frames, and the loop that calls, returns and unwinds between them without growing Rust's stack.

use super::too_deep;
use crate::compile::{Instruction, Register, Span};
use crate::prelude::*;
use crate::traceback::TracebackEntry;

pub(super) struct Frame {
    pub function: Rc<Function>,
    pub registers: Vec<Value>,
    /// The next instruction.
    pub counter: usize,
    /// The register that awaits the result of a call, or what `send` gives.
    pub awaiting: Register,
    /// What it has just returned or yielded.
    pub result: Value,
}

/// Why a frame stopped running.
#[derive(Clone, Copy)]
pub(super) enum Pause {
    Return,
    Yield,
    /// The callee's frame is the machine's `entering`.
    Call,
}

impl Frame {
    /// `registers` holds the parameters.
    #[inline]
    pub fn new(function: Rc<Function>, mut registers: Vec<Value>) -> Frame {
        registers.resize_with(function.code().registers, Value::default);
        Frame { function, registers, counter: 0, awaiting: 0, result: Value::Unbound }
    }
}

impl Vm {
    /// Registers are recycled, so that a call allocates nothing.
    #[inline]
    pub(super) fn empty_registers(&mut self) -> Vec<Value> {
        self.spare_registers.pop().unwrap_or_default()
    }

    /// Gives its result.
    #[inline]
    pub(super) fn retire(&mut self, frame: Frame) -> Value {
        let Frame { mut registers, result, .. } = frame;
        while let Some(value) = registers.pop() {
            value.release();
        }
        self.spare_registers.push(registers);
        result
    }

    /// Runs until the frame returns or yields. With `thrown`, it starts by raising that.
    #[inline(always)]
    pub(super) fn run(&mut self, frame: &mut Frame, thrown: Option<PyErr>) -> PyResult<Pause> {
        if self.depth >= self.recursion_limit {
            return Err(too_deep(""));
        }
        self.nested("", |vm| {
            let (depth, site) = (vm.depth, vm.site);
            vm.depth += 1;
            let mut pause = thrown.map_or_else(|| vm.execute(frame), Err);
            if matches!(pause, Ok(Pause::Call) | Err(_)) {
                pause = vm.run_calls(frame, pause);
            }
            (vm.depth, vm.site) = (depth, site);
            pause
        })
    }

    #[inline(never)]
    fn run_calls(&mut self, entry: &mut Frame, mut pause: PyResult<Pause>) -> PyResult<Pause> {
        let mut callees: Vec<(Frame, Span)> = Vec::new();
        loop {
            let finished = match pause {
                Ok(Pause::Call) if self.depth >= self.recursion_limit => {
                    self.entering = None;
                    pause = Err(too_deep(""));
                    continue;
                }
                Ok(Pause::Call) => {
                    self.depth += 1;
                    callees.extend(self.entering.take().map(|callee| (callee, self.site)));
                    None
                }
                Ok(Pause::Return) if !callees.is_empty() => Some(Ok(())),
                Ok(exit) => return Ok(exit),
                Err(error) => match self.catch(callees.last_mut().map_or(entry, |(frame, _)| frame), error) {
                    Ok(()) => None,
                    Err(error) if callees.is_empty() => return Err(error),
                    Err(error) => Some(Err(error)),
                },
            };
            let mut result = Value::Unbound;
            if finished.is_some()
                && let Some((callee, site)) = callees.pop()
            {
                (self.depth, self.site) = (self.depth - 1, site);
                result = self.retire(callee);
            }
            let frame = callees.last_mut().map_or(&mut *entry, |(frame, _)| frame);
            pause = match finished {
                Some(Err(error)) => Err(error),
                Some(Ok(())) => {
                    frame.registers[frame.awaiting as usize].replace(result);
                    self.execute(frame)
                }
                None => self.execute(frame),
            };
        }
    }

    /// Notes the frame in the traceback, and moves it to its handler if it has one.
    #[cold]
    fn catch(&mut self, frame: &mut Frame, error: PyErr) -> PyResult<()> {
        let (code, at) = (frame.function.code(), frame.counter.saturating_sub(1));
        if !matches!(code.instructions[at], Instruction::Reraise { .. }) {
            let state = error.state();
            let mut traceback = state.traceback.borrow_mut();
            if traceback.is_empty()
                && let Some(context) = self.handling.clone().filter(|other| !other.is(&error))
            {
                state.context.replace(Some(context));
            }
            let span = code.locations[at].span;
            traceback.push(TracebackEntry { source: code.source.clone(), span, code: Some(code.clone()) });
        }
        let Some(index) = code.locations[at].handler else { return Err(error) };
        let handler = code.handlers[index as usize];
        frame.registers[handler.exception as usize] = error.into();
        frame.counter = handler.target as usize;
        Ok(())
    }
}
