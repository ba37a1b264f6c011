/** Finds a sort that holds some given values. What fits no sort, such as 0.5, may be anything at all. */

import { isRecord } from "../../laws/kit/internal.ts";
import type { Source } from "./evaluate/context.ts";
import {
  ANY,
  BOOL,
  constructorsOf,
  INT,
  kindOf,
  listOf,
  literalsOf,
  recordOf,
  resolved,
  type Sort,
  sortName,
  tryUnify,
  tupleOf,
  unknownSort,
} from "./logic/sorts.ts";
import { Refusal } from "./refusal.ts";
import { tagsOf } from "./source/datatypes.ts";

/** Settles what is unknown of a sort, so that all these values have it. */
export function fit(source: Source, values: readonly unknown[], sort: Sort): void {
  if (values.length === 0) return;
  if (!kindOf(sort)) tryUnify(suggested(source, values), sort);
  const parts = partsOf(values, sort);
  if (!parts)
    throw new Refusal(
      `its variables take values that are not all of the type ${sortName(sort, true)}. Make the domain and the declared type agree`,
    );
  for (const [inner, of] of parts) fit(source, inner, of);
}

const isString = (value: unknown): value is string => typeof value === "string";
const isArray = (value: unknown): value is readonly unknown[] => Array.isArray(value);

function suggested({ types }: Source, values: readonly unknown[]): Sort {
  const candidates: (Sort | undefined)[] = [INT, BOOL];
  const [sample] = values;
  if (values.every(isString))
    candidates.push(
      types.literalsWith(values),
      types.textWith(values.join("")),
      literalsOf(values),
    );
  if (isArray(sample) && sample.length > 1) candidates.push(tupleOf(sample.map(unknownSort)));
  if (isArray(sample)) candidates.push(listOf(unknownSort()));
  if (isRecord(sample)) {
    const keys = Object.keys(sample);
    const stringAt = (key: string): string | undefined => [sample[key]].find(isString);
    candidates.push(
      ...types.unionsWith(keys, stringAt),
      recordOf(new Map(keys.map((key) => [key, unknownSort()]))),
    );
  }
  return candidates.find((sort) => sort && partsOf(values, sort)) ?? ANY;
}

/** What lies directly inside some values, by sort. Nothing, if one of them is not of this sort. */
function partsOf(
  values: readonly unknown[],
  sort: Sort,
): (readonly [readonly unknown[], Sort])[] | undefined {
  const { family, args } = resolved(sort);
  const [inner = ANY] = args;
  const ifAll = (test: (value: unknown) => boolean): [] | undefined =>
    values.every(test) ? [] : undefined;
  switch (family?.kind) {
    case "number":
      return ifAll(Number.isSafeInteger);
    case "boolean":
      return ifAll((value) => typeof value === "boolean");
    case "literals":
      return ifAll((value) => isString(value) && tagsOf(sort).includes(value));
    case "text":
      return values.every(isString) ? [[values.map((text) => [...text]), inner]] : undefined;
    case "list":
      return values.every(isArray) ? [[values.flat(), inner]] : undefined;
    case "tuple":
      if (!values.every(isArray) || values.some(({ length }) => length !== args.length))
        return undefined;
      return args.map((of, i) => [values.map((value) => value[i]), of]);
    case "record":
    case "tagged":
      return values.every(isRecord) ? fieldsOf(values, sort, family.tagField) : undefined;
    default:
      return [];
  }
}

function fieldsOf(
  records: readonly Readonly<Record<string, unknown>>[],
  sort: Sort,
  tagField: string | undefined,
): (readonly [readonly unknown[], Sort])[] | undefined {
  const groups = constructorsOf(sort).map(({ tag, fields }) => {
    const keys = [...fields.keys(), ...(tagField === undefined ? [] : [tagField])].sort().join();
    const isMade = (record: Readonly<Record<string, unknown>>): boolean =>
      Object.keys(record).sort().join() === keys &&
      (tagField === undefined || record[tagField] === tag);
    return { fields, made: records.filter(isMade) };
  });
  if (groups.flatMap(({ made }) => made).length !== records.length) return undefined;
  return groups.flatMap(({ fields, made }) =>
    [...fields].map(([key, of]) => [made.map((record) => record[key]), of] as const),
  );
}
