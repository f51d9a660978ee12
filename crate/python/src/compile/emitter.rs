//! Builds the code of one function: its instructions, registers, constants and jumps.

use std::collections::HashMap;
use std::sync::Arc;

use ruff_text_size::Ranged;

use super::scopes::{Kind, Scope, Scopes};
use super::unwinding::Block;
use super::*;
use crate::object::Native;

pub(super) struct Emitter<'a> {
    pub scopes: &'a Scopes,
    pub scope: &'a Scope,
    pub code: Code,
    name_indices: HashMap<String, Name>,
    /// The first free temporary. They are taken and given back like a stack.
    pub top: Register,
    /// Which locals are sure to have a value here.
    pub assigned: Vec<bool>,
    pub blocks: Vec<Block<'a>>,
    /// What the next instructions are blamed on, and who catches for them.
    pub location: Location,
    /// Set by `from __future__ import annotations`.
    pub postpones_annotations: bool,
}

/// Jumps that wait for their target.
pub(super) type Jumps = Vec<usize>;

impl<'a> Emitter<'a> {
    pub fn for_module(source: &Arc<Source>, scopes: &'a Scopes) -> Emitter<'a> {
        Emitter::new(source, scopes, scopes.module(), "<module>", Span::default())
    }

    pub fn child(&self, name: &str, node: impl Ranged) -> Emitter<'a> {
        let mut child = Emitter::new(&self.code.source, self.scopes, self.scopes.of(&node), name, node.range().into());
        child.postpones_annotations = self.postpones_annotations;
        child.code.qualified_name = match self.scope.kind {
            Kind::Module => name.to_owned(),
            Kind::Function => format!("{}.<locals>.{name}", self.code.qualified_name),
            Kind::Class | Kind::Comprehension => format!("{}.{name}", self.code.qualified_name),
        };
        child.code.captures = child.scope.free.iter().map(|name| self.cell_of(name)).collect();
        child
    }

    fn new(source: &Arc<Source>, scopes: &'a Scopes, scope: &'a Scope, name: &str, span: Span) -> Emitter<'a> {
        let code = Code {
            name: name.to_owned(),
            qualified_name: name.to_owned(),
            doc: None,
            source: source.clone(),
            span,
            signature: Signature { positional: scope.parameters, ..Signature::default() },
            is_generator: scope.is_generator,
            registers: scope.locals.len(),
            instructions: Vec::new(),
            locations: Vec::new(),
            handlers: Vec::new(),
            constants: Vec::new(),
            names: scope.locals[..scope.parameters].to_vec(),
            children: Vec::new(),
            captures: Vec::new(),
        };
        let mut emitter = Emitter {
            scopes,
            scope,
            code,
            name_indices: HashMap::new(),
            top: scope.locals.len() as Register,
            assigned: (0..scope.locals.len()).map(|index| index < scope.parameters).collect(),
            blocks: Vec::new(),
            location: Location { span, handler: None },
            postpones_annotations: false,
        };
        for index in scope.cells.iter().filter_map(|name| scope.local_index(name)) {
            emitter.emit(Instruction::MakeCell { register: index as Register });
        }
        emitter
    }

    pub fn finish(self) -> Arc<Code> {
        #[cfg(debug_assertions)]
        super::verify::verify(&self.code);
        Arc::new(self.code)
    }

    pub fn emit(&mut self, instruction: Instruction) -> usize {
        self.code.instructions.push(instruction);
        self.code.locations.push(self.location);
        self.code.instructions.len() - 1
    }

    pub fn here(&self) -> Target {
        self.code.instructions.len() as Target
    }

    pub fn jump(&mut self) -> usize {
        self.emit(Instruction::Jump { target: 0 })
    }

    pub fn jump_if(&mut self, truth: bool, test: Operand) -> usize {
        self.emit(Instruction::JumpIf { truth, test, target: 0 })
    }

    /// Points jumps at the next instruction.
    pub fn land(&mut self, jumps: impl IntoIterator<Item = usize>) {
        let here = self.here();
        for jump in jumps {
            if let Instruction::Jump { target } | Instruction::JumpIf { target, .. } = &mut self.code.instructions[jump]
            {
                *target = here;
            }
        }
    }

    pub fn temporaries(&mut self, count: usize) -> Register {
        let first = self.top;
        self.top += count as Register;
        self.code.registers = self.code.registers.max(self.top as usize);
        first
    }

    pub fn temporary(&mut self) -> Register {
        self.temporaries(1)
    }

    /// Blames what `compile` emits on a node, and then frees the temporaries that it took.
    pub fn at<T>(&mut self, node: impl Ranged, compile: impl FnOnce(&mut Self) -> Compiled<T>) -> Compiled<T> {
        let (top, span) = (self.top, std::mem::replace(&mut self.location.span, node.range().into()));
        let result = compile(self);
        (self.top, self.location.span) = (top, span);
        result
    }

    /// For code that may not run, so that its assignments prove nothing afterwards.
    pub fn perhaps<T>(&mut self, compile: impl FnOnce(&mut Self) -> Compiled<T>) -> Compiled<T> {
        let assigned = self.assigned.clone();
        let result = compile(self);
        self.assigned = assigned;
        result
    }

    pub fn constant(&mut self, constant: Constant) -> Operand {
        self.code.constants.push(constant);
        Operand::constant(self.code.constants.len() - 1)
    }

    pub fn text(&mut self, text: &str) -> Operand {
        self.constant(Constant::Str(text.to_owned()))
    }

    pub fn number(&mut self, number: usize) -> Operand {
        self.constant(Constant::Int(number.into()))
    }

    pub fn name(&mut self, name: &str) -> Name {
        *self.name_indices.entry(self.scope.mangle(name)).or_insert_with_key(|mangled| {
            self.code.names.push(mangled.clone());
            self.code.names.len() as Name - 1
        })
    }

    pub fn copy(&mut self, to: Register, from: Operand) {
        if from != Operand::register(to) {
            self.emit(Instruction::Move { to, from });
        }
    }

    pub fn call(&mut self, to: Register, callable: Operand, arguments: &[Operand]) {
        let first = self.temporaries(1 + arguments.len());
        for (register, from) in (first..).zip(std::iter::once(&callable).chain(arguments)) {
            self.copy(register, *from);
        }
        let shape = CallShape { positional: arguments.len() as u8, named: 0, first_name: 0 };
        self.emit(Instruction::Call { to, first, shape, is_method: false });
        self.top = first;
    }

    /// Calls one of `vm::intrinsics`, and gives the new temporary that holds its result.
    pub fn intrinsic(&mut self, native: &'static Native, arguments: &[Operand]) -> Operand {
        let (to, callable) = (self.temporary(), self.constant(Constant::Native(native)));
        self.call(to, callable, arguments);
        Operand::register(to)
    }
}
