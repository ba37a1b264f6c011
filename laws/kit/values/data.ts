/** The domain of a datatype, whose values are objects such as `{ tag: "Val", n: 1 }`. */

import { type Node, randomData } from "./data-random.ts";
import { type Alternative, type Domain, made, record, remembering } from "./domain.ts";

/** Every datatype so far. From these the prover knows the type of an object that some code builds. */
export const datatypes: (readonly Alternative[])[] = [];

/** `declare` gets the domain that is being made, so that a field can be of the datatype itself. */
export function dataDomain(declare: (self: Domain<Node>) => readonly Alternative[]): Domain<Node> {
  const alternatives: Alternative[] = [];
  const self: Domain<Node> = made(
    { kind: "datatype", alternatives },
    {
      ofSize: remembering(function* (size) {
        for (const { tag, weight, parts } of listed)
          if (size >= weight)
            for (const fields of parts.ofSize(size - weight)) yield { tag, ...fields };
      }),
      arbitrary: (size) => random(size),
      size: (value) => sizeOf(self, alternatives, value),
    },
  );
  alternatives.push(...declare(self));
  if (alternatives.every(({ fields }) => Object.values(fields).includes(self)))
    throw new Error("a datatype needs a constructor that has no field of the datatype itself");
  const listed = alternatives.map((each) => ({ ...each, parts: record<Node>(each.fields) }));
  const random = randomData(self, alternatives);
  datatypes.push(alternatives);
  return self;
}

/** It does not recurse, so values may be of any depth. */
function sizeOf(self: Domain<unknown>, alternatives: readonly Alternative[], value: Node): number {
  let size = 0;
  const waiting = [value];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const { tag } = node;
    const { weight = 0, fields = {} } = alternatives.find((other) => other.tag === tag) ?? {};
    size += weight;
    for (const key in fields) {
      if (fields[key] === self)
        waiting.push(node[key] as Node); // that field is of this datatype
      else size += fields[key]?.size(node[key]) ?? 0;
    }
  }
  return size;
}
