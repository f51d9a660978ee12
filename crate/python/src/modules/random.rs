//! `_random`: the Mersenne Twister, seeded and drawn from as CPython does.

use std::cell::{RefCell, RefMut};

use num_bigint::{BigInt, Sign};

use crate::ops::sequences::check_length;
use crate::prelude::*;
use crate::vm::Library;

pub fn library() -> Library {
    static CLASSES: &[&ClassSpec] = &[&RANDOM];
    Library { classes: CLASSES, ..Library::default() }
}

const WORDS: usize = 624;

struct Twister {
    words: [u32; WORDS],
    used: usize,
}

impl Twister {
    fn seeded(key: &[u32]) -> Twister {
        let spread = |word: u32, factor: u32| (word ^ (word >> 30)).wrapping_mul(factor);
        let mut words = [19_650_218; WORDS];
        for place in 1..WORDS {
            words[place] = spread(words[place - 1], 1_812_433_253).wrapping_add(place as u32);
        }
        let keyed_steps = key.len().max(WORDS);
        for step in 0..keyed_steps + WORDS - 1 {
            let (place, index) = (step % (WORDS - 1) + 1, step % key.len().max(1));
            let (factor, addend) = match key.get(index).unwrap_or(&0) {
                part if step < keyed_steps => (1_664_525, part.wrapping_add(index as u32)),
                _ => (1_566_083_941, (place as u32).wrapping_neg()),
            };
            words[place] = (words[place] ^ spread(words[place - 1], factor)).wrapping_add(addend);
            if place == WORDS - 1 {
                words[0] = words[place];
            }
        }
        words[0] = 1 << 31;
        Twister { words, used: WORDS }
    }

    fn twist(&mut self) {
        for place in 0..WORDS {
            let joined = self.words[place] & 0x8000_0000 | self.words[(place + 1) % WORDS] & 0x7FFF_FFFF;
            self.words[place] = self.words[(place + 397) % WORDS] ^ (joined >> 1) ^ ((joined & 1) * 0x9908_B0DF);
        }
        self.used = 0;
    }

    fn word(&mut self) -> u32 {
        if self.used >= WORDS {
            self.twist();
        }
        let mut word = self.words[self.used];
        self.used += 1;
        word ^= word >> 11;
        word ^= (word << 7) & 0x9D2C_5680;
        word ^= (word << 15) & 0xEFC6_0000;
        word ^ (word >> 18)
    }

    fn fraction(&mut self) -> f64 {
        (f64::from(self.word() >> 5) * 67_108_864.0 + f64::from(self.word() >> 6)) / 9_007_199_254_740_992.0
    }

    fn bits(&mut self, count: u64) -> Value {
        let mut part = |done: u64| self.word() >> 32u64.saturating_sub(count - done);
        match count {
            1..=32 => Value::Int(part(0).into()),
            _ => BigInt::new(Sign::Plus, (0..count).step_by(32).map(part).collect()).into(),
        }
    }

    /// For a limit above zero.
    fn below(&mut self, limit: i64) -> i64 {
        loop {
            match self.bits(u64::from(limit.ilog2() + 1)) {
                Value::Int(drawn) if drawn < limit => return drawn,
                _ => {}
            }
        }
    }
}

impl NativeObject for RefCell<Twister> {
    fn spec(&self) -> &'static ClassSpec {
        &RANDOM
    }
}

/// It is made blank, since `random.Random.__init__` seeds it.
static RANDOM: ClassSpec = ClassSpec::new("Random", &[METHODS])
    .in_module("_random")
    .constructed_by(|_, _| Ok(Value::native(RefCell::new(Twister { words: [1; WORDS], used: WORDS }))));

fn twister<'a>(args: &Args<'a>) -> RefMut<'a, Twister> {
    args.this_as::<RefCell<Twister>>().borrow_mut()
}

static METHODS: &[Native] = &[
    Native::method("random", |_, args| args.exactly::<0>().map(|_| twister(&args).fraction().into())),
    Native::method("getrandbits", |vm, args| {
        let count = u64::try_from(vm.index(&args.exactly::<1>()?[0])?);
        let count = count.map_err(|_| value_error("number of bits must be non-negative"))?;
        check_length::<u8>(count.try_into().ok())?;
        Ok(twister(&args).bits(count))
    }),
    Native::method("randint", |vm, args| match args.bind(["a", "b"], [])?.0 {
        [Value::Int(low), Value::Int(high)] if let Some(count @ 1..) = high.saturating_sub(*low).checked_add(1) => {
            Ok((low + twister(&args).below(count)).into())
        }
        [low, high] => {
            let stop = vm.binary(BinaryOp::Add, high, &Value::Int(1))?;
            vm.call_method(args.this, "randrange", &[low.clone(), stop])
        }
    }),
    Native::method("_randbelow", |vm, args| match &args.exactly::<1>()?[0] {
        Value::Int(limit @ 1..) => Ok(twister(&args).below(*limit).into()),
        limit @ Value::BigInt(huge) if huge.sign() == Sign::Plus => loop {
            let drawn = twister(&args).bits(huge.bits());
            if vm.holds(CompareOp::Lt, &drawn, limit)? {
                return Ok(drawn);
            }
        },
        _ => Err(value_error("the limit must be a positive int")),
    }),
    Native::method("seed", |vm, args| {
        let key = match &args.exactly::<1>()?[0] {
            Value::None => vm.entropy().into(),
            seed => seed.as_big_int().map_or_else(|| vm.hash(seed).map(|hash| BigInt::from(hash as u64)), Ok)?,
        };
        *twister(&args) = Twister::seeded(&key.to_u32_digits().1);
        Ok(Value::None)
    }),
    Native::method("getstate", |_, args| {
        let twister = twister(&args);
        let words = twister.words.iter().map(|word| Value::Int((*word).into()));
        Ok(Value::Tuple(words.chain([twister.used.into()]).collect()))
    }),
    Native::method("setstate", |vm, args| {
        let state = args.exactly::<1>()?[0].as_tuple().ok_or_else(|| type_error("state vector must be a tuple"))?;
        if state.len() != WORDS + 1 {
            return Err(value_error("state vector is the wrong size"));
        }
        let mut restored = Twister { words: [0; WORDS], used: vm.index(&state[WORDS])? as usize };
        for (word, saved) in restored.words.iter_mut().zip(state.iter()) {
            *word = vm.index(saved)? as u32;
        }
        *twister(&args) = restored;
        Ok(Value::None)
    }),
];
