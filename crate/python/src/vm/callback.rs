//! Calls one function for record after record, in a frame that it keeps.

use super::frame::Frame;
use crate::prelude::*;

/// A callable that is given `N` arguments.
pub struct Callback<const N: usize> {
    callable: Value,
    /// Between calls, its registers are all `Unbound`. `None` where the arguments need matching, or for a native.
    frame: Option<Frame>,
}

impl<const N: usize> Callback<N> {
    pub fn new(callable: Value) -> Self {
        let frame = match &callable {
            Value::Function(it) if it.code().signature.takes_exactly(N) && !it.code().is_generator => {
                Some(Frame::new(it.clone(), Vec::new()))
            }
            _ => None,
        };
        Callback { callable, frame }
    }

    #[inline(always)]
    pub fn call(&mut self, vm: &mut Vm, arguments: [Value; N]) -> PyResult {
        let Some(frame) = &mut self.frame else { return vm.call(&self.callable, &arguments) };
        let parameters = frame.registers.first_chunk_mut().expect("parameters have registers");
        std::mem::forget(std::mem::replace(parameters, arguments));
        frame.counter = 0;
        let pause = vm.run(frame, None);
        for register in &mut frame.registers {
            register.replace(Value::Unbound);
        }
        pause?;
        Ok(std::mem::take(&mut frame.result))
    }
}
