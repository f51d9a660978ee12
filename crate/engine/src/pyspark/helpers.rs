//! Small natives for the Python side: functions that steps call for each record, and access to the run.

use std::sync::Arc;

use rdd_python::pack::{Handle, Packed};
use rdd_python::paths;
use rdd_python::prelude::*;

use crate::driver::Driver;
use crate::rdd::Rdd;
use crate::shuffle::portable_hash;
use crate::task::Task;

pub static FUNCTIONS: &[Native] = &[
    Native::function("portable_hash", |vm, args| portable_hash(vm, &args.exactly::<1>()?[0]).map(Value::Int)),
    Native::function("add", |vm, args| {
        let [left, right] = args.exactly()?;
        vm.binary(BinaryOp::Add, left, right)
    }),
    Native::function("count_one", |vm, args| vm.binary(BinaryOp::Add, &args.exactly::<2>()?[0], &Value::Int(1))),
    Native::function("keep_first", |_, args| Ok(args.exactly::<2>()?[0].clone())),
    Native::function("inner_join", |vm, args| join(vm, args, [false, false])),
    Native::function("left_join", |vm, args| join(vm, args, [false, true])),
    Native::function("right_join", |vm, args| join(vm, args, [true, false])),
    Native::function("full_join", |vm, args| join(vm, args, [true, true])),
    Native::function("pack", |vm, args| Ok(Handle::wrap(Arc::new(Packed::of(vm, &args.exactly::<1>()?[0])?)))),
    Native::function("unpack", |vm, args| Handle::unwrap::<Packed>(&args.exactly::<1>()?[0])?.first(vm)),
    // A module, or `None` where there is none of that name.
    Native::function("load", |vm, args| {
        let name = vm.str(&args.exactly::<1>()?[0])?;
        vm.library(&name).map(|_| vm.import(&name)).transpose().map(Value::from)
    }),
    Native::function("cores", |vm, _| Ok(i64::from(Driver::of(vm)?.cluster.cores).into())),
    Native::function("now_ms", |vm, _| Ok((vm.world.host.now_ms() as i64).into())),
    // How many partitions of an RDD are stored, and their bytes.
    Native::function("cached", |_, args| {
        let rdd = Handle::unwrap::<Rdd>(&args.exactly::<1>()?[0])?;
        let cache = rdd.cache();
        let sizes = || cache.iter().flat_map(|cache| cache.blocks.values()).map(|it| it.block.records.size_in_bytes());
        Ok(Value::pair(sizes().count().into(), sizes().sum::<usize>().into()))
    }),
    // Fixes the local properties that the tasks of later jobs see.
    Native::function("set_properties", |vm, args| {
        let properties = Packed::of(vm, &args.exactly::<1>()?[0])?;
        Driver::of(vm)?.properties.replace(Arc::new(properties));
        Ok(Value::None)
    }),
    Native::function("task_properties", |vm, _| Task::of(vm).map_or(Ok(Value::None), |task| task.properties.first(vm))),
    // The running task's stage, partition and id; `None` on the driver.
    Native::function("task", |vm, _| {
        let numbers = |task: Rc<Task>| [task.stage as usize, task.partition, task.lane as usize].map(Value::from);
        Ok(Task::of(vm).map(|task| Value::tuple(numbers(task))).into())
    }),
    Native::function("program_folder", |_, _| Ok(paths::PROGRAM_FOLDER.into())),
    // The absolute path of an existing file or folder, or `None`.
    Native::function("input_path", |vm, args| {
        let written = vm.str(&args.exactly::<1>()?[0])?;
        Ok(paths::input(vm, &written).map(|path| Value::from(paths::absolute(&path))).into())
    }),
    // Where an output path lands, how Spark shows it, and whether something is there.
    Native::function("output_path", |vm, args| {
        let written = vm.str(&args.exactly::<1>()?[0])?;
        let path = paths::output(vm, &written);
        let is_taken = vm.world.host.files().entry(&path).is_some();
        Ok(Value::tuple([path.as_str().into(), format!("file:{}", paths::absolute(&path)).into(), is_taken.into()]))
    }),
    Native::function("write_file", |vm, args| {
        let [Value::Str(path), Value::Bytes(bytes)] = args.exactly()? else {
            return Err(type_error("expected a path and bytes"));
        };
        let path =
            rdd_python::files::normalize(path).ok_or_else(|| os_error("the path leaves the program's folder"))?;
        vm.world.host.files().write(&path, bytes).map(Value::from).map_err(os_error)
    }),
];

/// Pairs one key's values from two sides. `None` stands in for an empty side that is `optional`.
fn join(vm: &mut Vm, args: Args, optional: [bool; 2]) -> PyResult {
    static PAIRS: ClassSpec = ClassSpec::iterator("generator");
    let (left, right) = vm.unpack_pair(&args.exactly::<1>()?[0])?;
    let side = |values: Value, is_optional: bool| {
        let list = values.as_list().ok_or_else(|| type_error("a side is a list"))?.clone();
        if is_optional && list.borrow().is_empty() {
            list.borrow_mut().push(Value::None);
        }
        Ok(list)
    };
    let (left, right, mut row, mut column) = (side(left, optional[0])?, side(right, optional[1])?, 0, 0);
    Ok(Value::iterator(&PAIRS, move |_| {
        let (left, right) = (left.borrow(), right.borrow());
        let pair = left.get(row).zip(right.get(column)).map(|(a, b)| Value::pair(a.clone(), b.clone()));
        (row, column) = if column + 1 < right.len() { (row, column + 1) } else { (row + 1, 0) };
        Ok(pair)
    }))
}
