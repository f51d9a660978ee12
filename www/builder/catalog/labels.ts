// PySpark's parameter names, in a learner's words.

const LABELS: Record<string, string> = {
  "f func op": "Function",
  c: "Values, in Python",
  "numSlices numPartitions": "Partitions",
  minPartitions: "Partitions, at least",
  zeroValue: "Start from",
  "seqOp seqFunc mergeValue": "Add one value, within a partition",
  "combOp combFunc mergeCombiners": "Merge two partitions' results",
  createCombiner: "Start from a key's first value",
  "keyfunc key": "Compare by",
  "lookup.key": "Key",
  other: "With",
  num: "How many",
  withReplacement: "Allow repeats",
  fraction: "Fraction",
  seed: "Random seed",
  ascending: "Smallest first",
  "name path": "Path",
  "setName.name": "Name",
  "saveAsTextFile.path": "New folder",
};

const labels = new Map(
  Object.entries(LABELS).flatMap(([names, label]) => names.split(" ").map((name) => [name, label])),
);

export function labelOf(method: string, parameter: string): string {
  return labels.get(`${method}.${parameter}`) ?? labels.get(parameter) ?? parameter;
}

export function isPartitionCount(parameter: string): boolean {
  return /^(numSlices|(num|min)Partitions)$/.test(parameter);
}

/** Its value is a word or two, so it fits beside its label. */
export function isShort(parameter: string): boolean {
  const short = /^(zeroValue|num|withReplacement|fraction|seed|ascending|start|end|step|depth)$/;
  return isPartitionCount(parameter) || short.test(parameter);
}
