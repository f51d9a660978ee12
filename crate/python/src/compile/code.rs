//! Bytecode for a register machine. It holds no values, so all threads share it.

use std::sync::Arc;

use num_bigint::BigInt;

use super::{Source, Span};
use crate::prelude::*;

/// Parameters come first, then other locals, then temporaries.
pub type Register = u32;
/// An index into `Code::names`.
pub type Name = u32;
/// An index into `Code::instructions`.
pub type Target = u32;

/// A register or a constant.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Operand(u32);

impl Operand {
    const CONSTANT: u32 = 1 << 31;

    pub fn register(register: Register) -> Operand {
        Operand(register)
    }

    pub fn constant(index: usize) -> Operand {
        Operand(index as u32 | Operand::CONSTANT)
    }

    #[inline(always)]
    pub fn as_register(self) -> Option<Register> {
        (self.0 & Operand::CONSTANT == 0).then_some(self.0)
    }

    /// Among the registers, or among the constants.
    #[inline(always)]
    pub fn index(self) -> usize {
        (self.0 & !Operand::CONSTANT) as usize
    }

    /// # Safety
    /// These are the registers and constants of the code that it is from. Debug builds check that it is among them.
    #[inline(always)]
    pub unsafe fn read<'a>(self, registers: &'a [Value], constants: &'a [Value]) -> &'a Value {
        let values = if self.0 & Operand::CONSTANT == 0 { registers } else { constants };
        unsafe { values.get_unchecked(self.index()) }
    }
}

/// Where a variable that is not in a plain register lives.
#[derive(Clone, Copy)]
pub enum Place {
    Global,
    /// The namespace of the class being defined, which is register 0.
    Class,
    /// The cell in this register.
    Cell(Register),
    /// This cell of the function's closure.
    Free(u32),
}

/// `first` starts a run of temporaries, which the instruction may empty. Rare operations are not
/// instructions, but calls to the natives of `vm::intrinsics`.
#[derive(Clone, Copy)]
pub enum Instruction {
    Move {
        to: Register,
        from: Operand,
    },
    CheckBound {
        register: Register,
        name: Name,
    },
    Unbind {
        register: Register,
    },
    MakeCell {
        register: Register,
    },
    LoadGlobal {
        to: Register,
        name: Name,
    },
    Load {
        to: Register,
        place: Place,
        name: Name,
    },
    Store {
        from: Operand,
        place: Place,
        name: Name,
    },
    Delete {
        place: Place,
        name: Name,
    },

    Binary {
        op: BinaryOp,
        to: Register,
        left: Operand,
        right: Operand,
    },
    InPlace {
        op: BinaryOp,
        to: Register,
        left: Operand,
        right: Operand,
    },
    Unary {
        op: UnaryOp,
        to: Register,
        from: Operand,
    },
    Not {
        to: Register,
        from: Operand,
    },
    Compare {
        op: CompareOp,
        to: Register,
        left: Operand,
        right: Operand,
    },
    Is {
        negated: bool,
        to: Register,
        left: Operand,
        right: Operand,
    },
    In {
        negated: bool,
        to: Register,
        left: Operand,
        right: Operand,
    },

    GetAttribute {
        to: Register,
        object: Operand,
        name: Name,
    },
    SetAttribute {
        object: Operand,
        name: Name,
        from: Operand,
    },
    GetItem {
        to: Register,
        object: Operand,
        key: Operand,
    },
    SetItem {
        object: Operand,
        key: Operand,
        from: Operand,
    },

    BuildTuple {
        to: Register,
        first: Register,
        count: u32,
    },
    BuildList {
        to: Register,
        first: Register,
        count: u32,
    },
    BuildString {
        to: Register,
        first: Register,
        count: u32,
    },
    BuildSlice {
        to: Register,
        first: Register,
    },
    NewDict {
        to: Register,
    },
    NewSet {
        to: Register,
    },
    /// Adds to a list or set under construction.
    Append {
        collection: Register,
        from: Operand,
    },
    Unpack {
        from: Operand,
        first: Register,
        count: u32,
    },

    Jump {
        target: Target,
    },
    JumpIf {
        truth: bool,
        test: Operand,
        target: Target,
    },
    GetIterator {
        to: Register,
        from: Operand,
    },
    /// Jumps when the iterator has another item, so a loop keeps it at the bottom.
    Next {
        to: Register,
        iterator: Register,
        target: Target,
    },

    /// The defaults, if any, are in as many registers from `first` as the child has named parameters.
    MakeFunction {
        to: Register,
        child: u32,
        first: Register,
        has_defaults: bool,
    },
    /// Fills `to` with the callable and the next register with its receiver, or `Unbound`.
    LoadMethod {
        to: Register,
        object: Operand,
        name: Name,
    },
    /// `first` holds the callable, then a receiver if `is_method`, then the arguments.
    Call {
        to: Register,
        first: Register,
        shape: CallShape,
        is_method: bool,
    },
    Return {
        from: Operand,
    },
    /// What `send` gives arrives in `to`.
    Yield {
        to: Register,
        from: Operand,
    },

    Raise {
        from: Operand,
    },
    /// Raises without a new traceback entry.
    Reraise {
        from: Register,
    },
    EnterExcept {
        exception: Register,
        saved: Register,
    },
    LeaveExcept {
        saved: Register,
    },
}

impl Instruction {
    /// The variable that it loads or stores, unless that is a plain register.
    pub fn variable(&self) -> Option<(Place, Name)> {
        match *self {
            Instruction::LoadGlobal { name, .. } => Some((Place::Global, name)),
            Instruction::Load { place, name, .. } | Instruction::Store { place, name, .. } => Some((place, name)),
            _ => None,
        }
    }
}

#[derive(Clone, Copy)]
pub struct CallShape {
    pub positional: u8,
    pub named: u8,
    /// The keywords are consecutive names.
    pub first_name: Name,
}

#[derive(Clone)]
pub enum Constant {
    None,
    Ellipsis,
    Bool(bool),
    Int(BigInt),
    Float(f64),
    Str(String),
    Bytes(Vec<u8>),
    Tuple(Vec<Constant>),
    Native(&'static Native),
}

#[derive(Clone, Copy)]
pub struct Handler {
    pub target: Target,
    pub exception: Register,
}

/// The slow-path facts about one instruction.
#[derive(Clone, Copy)]
pub struct Location {
    pub span: Span,
    /// An index into `Code::handlers`.
    pub handler: Option<u32>,
}

/// Registers hold the positional parameters, the keyword-only ones, `*args`, then `**kwargs`.
#[derive(Clone, Copy, Default)]
pub struct Signature {
    pub positional_only: usize,
    pub positional: usize,
    pub keyword_only: usize,
    pub has_rest: bool,
    pub has_keywords: bool,
}

impl Signature {
    /// How many parameters have names of their own; these are the first of `Code::names`.
    pub fn named(&self) -> usize {
        self.positional + self.keyword_only
    }

    #[inline]
    pub fn takes_exactly(&self, count: usize) -> bool {
        self.positional == count && self.keyword_only == 0 && !self.has_rest && !self.has_keywords
    }
}

pub struct Code {
    pub name: String,
    pub qualified_name: String,
    pub doc: Option<String>,
    pub source: Arc<Source>,
    pub span: Span,
    pub signature: Signature,
    pub is_generator: bool,
    pub registers: usize,
    pub instructions: Vec<Instruction>,
    pub locations: Vec<Location>,
    pub handlers: Vec<Handler>,
    pub constants: Vec<Constant>,
    pub names: Vec<String>,
    pub children: Vec<Arc<Code>>,
    /// Where the enclosing function keeps each cell of this one's closure.
    pub captures: Vec<Place>,
}

impl Code {
    /// The globals that it or any function inside it may use: what must travel with it.
    pub fn visit_globals<'a>(&'a self, visit: &mut dyn FnMut(&'a str)) {
        for instruction in &self.instructions {
            if let Instruction::LoadGlobal { name, .. } | Instruction::Load { place: Place::Class, name, .. } =
                instruction
            {
                visit(&self.names[*name as usize]);
            }
        }
        self.children.iter().for_each(|child| child.visit_globals(visit));
    }
}
