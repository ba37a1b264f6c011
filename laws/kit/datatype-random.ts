/** Random values of a datatype, and smaller versions of one. Nothing here recurses on a value. */

import fc from "fast-check";
import type { Alternative, Node } from "./datatype.ts";
import type { Domain } from "./domain.ts";
import { take } from "./search.ts";

export const randomData = (
  self: Domain<unknown>,
  alternatives: readonly Alternative[],
  size: number,
): fc.Arbitrary<Node> => new RandomData(self, alternatives, size);

/** A node, and where it hangs. */
interface Position {
  readonly node: Node;
  readonly above?: readonly [Position, string];
}

/** A constructor, with the names of those of its fields that are of the datatype itself. */
interface Branching extends Alternative {
  readonly keys: readonly string[];
  readonly branches: readonly string[];
}

class RandomData extends fc.Arbitrary<Node> {
  readonly #alternatives: readonly Branching[];
  readonly #leaves: readonly Branching[];
  readonly #forks: readonly Branching[];
  readonly #size: number;

  constructor(self: Domain<unknown>, alternatives: readonly Alternative[], size: number) {
    super();
    this.#alternatives = alternatives.map((alternative) => {
      const keys = Object.keys(alternative.fields);
      return {
        ...alternative,
        keys,
        branches: keys.filter((key) => alternative.fields[key] === self),
      };
    });
    this.#leaves = this.#alternatives.filter(({ branches }) => branches.length === 0);
    this.#forks = this.#alternatives.filter(({ branches }) => branches.length > 0);
    this.#size = size;
  }

  /** A value is bushy, or leans all to its first field, or all to its last. */
  generate(random: fc.Random): fc.Value<Node> {
    const lean = random.nextInt(0, 2);
    const part = (units: number): number =>
      lean === 0 ? random.nextInt(0, units) : lean === 1 ? units : 0;
    const root: Record<string, unknown> = {};
    const waiting: [Record<string, unknown>, number][] = [[root, this.#size]];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [node, size] = next;
      const { tag, fields, keys, branches, weight } = this.#pick(size, random);
      const last = branches.at(-1) ?? keys.at(-1);
      let rest = Math.max(0, size - weight);
      node.tag = tag;
      for (const key of keys) {
        const isBranch = branches.includes(key);
        const isLabel = branches.length > 0 && !isBranch;
        let share = key === last ? rest : weight * part(Math.floor(rest / weight));
        if (isLabel) share = random.nextInt(0, Math.min(rest, 3));
        if (!fields[key]?.flat) rest -= share;
        const child = {};
        if (isBranch) waiting.push([child, share]);
        node[key] = isBranch
          ? child
          : fields[key]?.arbitrary(share).generate(random, undefined).value;
      }
    }
    return new fc.Value(root, undefined);
  }

  /** While much of the size is left, it is one that branches. */
  #pick(size: number, random: fc.Random): Branching {
    const forks = this.#forks.filter(({ weight }) => weight <= size);
    const fitting = this.#leaves.filter(({ weight }) => weight <= size);
    // A leaf that weighs nothing would waste what is left.
    const filling = fitting.filter(({ weight }) => weight > 0);
    const stopsEarly = size <= 4 && filling.length > 0 && random.nextBoolean();
    const leaves = fitting.length > 0 ? fitting : this.#leaves;
    const chosen = stopsEarly ? filling : forks.length > 0 ? forks : leaves;
    return chosen[chosen.length > 1 ? random.nextInt(0, chosen.length - 1) : 0] as Branching; // there is a leaf
  }

  shrink(value: Node): fc.Stream<fc.Value<Node>> {
    return fc.stream(this.#smaller(value)).map((node) => new fc.Value(node, undefined));
  }

  /** Its parts, deepest first. Then itself, with one part or one field made smaller. */
  *#smaller(value: Node): Generator<Node> {
    const positions: Position[] = [{ node: value }];
    for (const position of positions)
      for (const key of this.#alternativeOf(position.node)?.branches ?? [])
        positions.push({ node: position.node[key] as Node, above: [position, key] }); // a branch is a node
    yield* positions
      .slice(1)
      .map(({ node }) => node)
      .reverse();
    for (const position of positions) {
      const { node } = position;
      const { fields = {}, branches = [] } = this.#alternativeOf(node) ?? {};
      for (const [key, domain] of Object.entries(fields)) {
        if (branches.includes(key)) yield replaced(position, node[key] as Node); // as above
        for (const less of lesser(domain, node[key]))
          yield replaced(position, { ...node, [key]: less });
      }
    }
  }

  #alternativeOf({ tag }: Node): Branching | undefined {
    return this.#alternatives.find((other) => other.tag === tag);
  }

  canShrinkWithoutContext(_value: unknown): _value is Node {
    return false;
  }
}

/** A few of the smallest values, and for a number also one of half the size and one just below. */
function lesser(domain: Domain<unknown>, value: unknown): unknown[] {
  const size = domain.size(value);
  const sizes = new Set([0, 1, ...(typeof value === "number" ? [size >> 1, size - 1] : [])]);
  return [...sizes].filter((n) => n >= 0 && n < size).flatMap((n) => take(2, domain.ofSize(n)));
}

/** The whole value, with another node in this position. */
function replaced(position: Position, other: Node): Node {
  let whole = other;
  for (let { above } = position; above; above = above[0].above)
    whole = { ...above[0].node, [above[1]]: whole };
  return whole;
}
