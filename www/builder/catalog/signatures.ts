// The methods that can be cards, with PySpark's names for their parameters. "?" marks an optional one.

const SOURCES = `parallelize c numSlices?
range start end? step? numSlices?
textFile name minPartitions? use_unicode?
wholeTextFiles path minPartitions? use_unicode?
binaryFiles path minPartitions?
binaryRecords path recordLength
pickleFile name minPartitions?
emptyRDD`;

const STEPS = `map,flatMap,mapPartitions,mapPartitionsWithIndex f preservesPartitioning?
filter,keyBy,mapValues,flatMapValues f
keys,values,glom,zipWithIndex,zipWithUniqueId,cache
persist storageLevel?
unpersist blocking?
setName name
sample withReplacement fraction seed?
sampleByKey withReplacement fractions seed?
union,intersection,cartesian,zip,groupWith other
subtract,subtractByKey,join,leftOuterJoin,rightOuterJoin,fullOuterJoin,cogroup other numPartitions?
distinct numPartitions?
repartition numPartitions
coalesce numPartitions shuffle?
partitionBy numPartitions partitionFunc?
reduceByKey func numPartitions? partitionFunc?
foldByKey zeroValue func numPartitions? partitionFunc?
aggregateByKey zeroValue seqFunc combFunc numPartitions? partitionFunc?
combineByKey createCombiner mergeValue mergeCombiners numPartitions? partitionFunc?
groupByKey numPartitions? partitionFunc?
groupBy f numPartitions? partitionFunc?
sortByKey ascending? numPartitions? keyfunc?
sortBy keyfunc ascending? numPartitions?
repartitionAndSortWithinPartitions numPartitions? partitionFunc? ascending? keyfunc?`;

const ENDINGS = `collect,collectAsMap,count,countByKey,countByValue,first,isEmpty,getNumPartitions,toDebugString
sum,mean,stats,stdev,variance,sampleStdev,sampleVariance
toLocalIterator prefetchPartitions?
countApproxDistinct relativeSD?
take num
top,takeOrdered num key?
takeSample withReplacement num seed?
max,min key?
reduce,foreach,foreachPartition f
treeReduce f depth?
reduceByKeyLocally func
fold zeroValue op
aggregate zeroValue seqOp combOp
treeAggregate zeroValue seqOp combOp depth?
histogram buckets
lookup key
saveAsTextFile path compressionCodecClass?
saveAsPickleFile path batchSize?`;

/** An ending gives something other than an RDD, so no step can follow it. */
export type MethodRole = "source" | "step" | "ending";

export interface Signature {
  role: MethodRole;
  parameters: string[];
  optional: Set<string>;
}

function readTable(role: MethodRole, table: string): [string, Signature][] {
  return table.split("\n").flatMap((line) => {
    const [methods = "", ...words] = line.split(" ");
    const parameters = words.map((word) => word.replace("?", ""));
    const optional = new Set(parameters.filter((name) => words.includes(`${name}?`)));
    return methods.split(",").map((method): [string, Signature] => [method, { role, parameters, optional }]);
  });
}

export const SIGNATURES: ReadonlyMap<string, Signature> = new Map([
  ...readTable("source", SOURCES),
  ...readTable("step", STEPS),
  ...readTable("ending", ENDINGS),
]);

export function roleOf(method: string): MethodRole | undefined {
  return SIGNATURES.get(method)?.role;
}

export function parametersOf(method: string): string[] {
  return SIGNATURES.get(method)?.parameters ?? [];
}

/** Strings, sets, dicts, arrays and modules have these too, so a call to one is no sign of an RDD. */
export const COMMON_NAMES: ReadonlySet<string> = new Set(
  `count join keys values max min sum mean stdev variance union intersection subtract sample take reduce histogram
  range filter lookup first cache`.split(/\s+/),
);

/** These change the RDD itself, so they have an effect even where nothing keeps their result. */
export const IN_PLACE: ReadonlySet<string> = new Set(["cache", "persist", "unpersist", "setName"]);
