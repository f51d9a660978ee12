//! Checks, in debug builds, what the machine takes on trust: that code refers to nothing beyond its own tables.
//! Unlike running it, this also covers the instructions that no test reaches.

use super::Instruction::*;
use super::*;

pub(super) fn verify(code: &Code) {
    let within = |what: &str, end: usize, length: usize| {
        assert!(end <= length, "{} needs {end} {what}, and has {length}", code.qualified_name);
    };
    let run = |first: Register, count: usize| within("registers", first as usize + count, code.registers);
    let jump = |target: Target| within("instructions", target as usize + 1, code.instructions.len());
    let names = |first: Name, count: usize| within("names", first as usize + count, code.names.len());
    let read = |operand: Operand| match operand.as_register() {
        Some(register) => run(register, 1),
        None => within("constants", operand.index() + 1, code.constants.len()),
    };
    let reach = |place: Place| match place {
        Place::Global => {}
        Place::Class => run(0, 1),
        Place::Cell(register) => run(register, 1),
        Place::Free(index) => within("captures", index as usize + 1, code.captures.len()),
    };

    assert!(matches!(code.instructions.last(), Some(Return { .. })), "{} runs off its end", code.qualified_name);
    let Signature { has_rest, has_keywords, .. } = code.signature;
    run(0, code.signature.named() + usize::from(has_rest) + usize::from(has_keywords));
    names(0, code.signature.named());
    code.children.iter().flat_map(|child| &child.captures).for_each(|place| reach(*place));
    for handler in &code.handlers {
        jump(handler.target);
        run(handler.exception, 1);
    }
    for instruction in &code.instructions {
        match *instruction {
            Unbind { register }
            | MakeCell { register }
            | NewDict { to: register }
            | NewSet { to: register }
            | Reraise { from: register }
            | LeaveExcept { saved: register } => run(register, 1),
            Move { to, from }
            | Unary { to, from, .. }
            | Not { to, from }
            | GetIterator { to, from }
            | Yield { to, from }
            | Append { collection: to, from } => _ = (run(to, 1), read(from)),
            Binary { to, left, right, .. }
            | InPlace { to, left, right, .. }
            | Compare { to, left, right, .. }
            | Is { to, left, right, .. }
            | In { to, left, right, .. }
            | GetItem { to, object: left, key: right } => _ = (run(to, 1), read(left), read(right)),
            CheckBound { register: to, name } | LoadGlobal { to, name } => _ = (run(to, 1), names(name, 1)),
            Load { to, place, name } => _ = (run(to, 1), reach(place), names(name, 1)),
            Store { from, place, name } => _ = (read(from), reach(place), names(name, 1)),
            Delete { place, name } => _ = (reach(place), names(name, 1)),
            GetAttribute { to, object, name } => _ = (run(to, 1), read(object), names(name, 1)),
            LoadMethod { to, object, name } => _ = (run(to, 2), read(object), names(name, 1)),
            SetAttribute { object, name, from } => _ = (read(object), names(name, 1), read(from)),
            SetItem { object, key, from } => _ = (read(object), read(key), read(from)),
            BuildTuple { to, first, count } | BuildList { to, first, count } | BuildString { to, first, count } => {
                _ = (run(to, 1), run(first, count as usize));
            }
            BuildSlice { to, first } => _ = (run(to, 1), run(first, 3)),
            Unpack { from, first, count } => _ = (read(from), run(first, count as usize)),
            Jump { target } => jump(target),
            JumpIf { test, target, .. } => _ = (read(test), jump(target)),
            Next { to, iterator, target } => _ = (run(to, 1), run(iterator, 1), jump(target)),
            MakeFunction { to, child, first, has_defaults } => {
                run(to, 1);
                run(first, if has_defaults { code.children[child as usize].signature.named() } else { 0 });
            }
            Call { to, first, shape, is_method } => {
                run(to, 1);
                run(first, 1 + usize::from(is_method) + usize::from(shape.positional) + usize::from(shape.named));
                names(shape.first_name, shape.named.into());
            }
            Return { from } | Raise { from } => read(from),
            EnterExcept { exception, saved } => _ = (run(exception, 1), run(saved, 1)),
        }
    }
}
