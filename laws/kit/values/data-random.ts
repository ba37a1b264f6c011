/** Random values of a datatype, and smaller versions of one. Nothing here recurses on a value. */

import type fc from "fast-check";
import { type Alternative, type Domain, makingOf } from "./domain.ts";
import { arbitraryOf, drawn, lesser, smallerThan } from "./shrink.ts";

/** A value of any datatype. */
export type Node = Readonly<Record<string, unknown>>;

/** A constructor, with the names of its fields. */
interface Branching extends Alternative {
  readonly keys: readonly string[];
  /** The fields that hold a value of the datatype itself, and those that hold a list of such. */
  readonly branches: readonly string[];
  readonly broods: readonly string[];
}

export function randomData(
  self: Domain<unknown>,
  alternatives: readonly Alternative[],
): Domain<Node>["arbitrary"] {
  const isBrood = (field: Domain<unknown>): boolean => {
    const making = makingOf(field);
    return making?.kind === "list" && making.of === self;
  };
  const all = alternatives.map(({ fields, ...alternative }): Branching => {
    const keys = Object.keys(fields);
    const branches = keys.filter((key) => fields[key] === self);
    const broods = keys.filter((key) => fields[key] && isBrood(fields[key]));
    return { ...alternative, fields, keys, branches, broods };
  });
  return (size) =>
    arbitraryOf(
      (random) => generate(all, size, random),
      (value) => smaller(all, value),
    );
}

/** Nodes that are still empty, each with the size that it is to have. */
type Waiting = [Record<string, unknown>, number][];

function later(waiting: Waiting, size: number): Node {
  const node = {};
  waiting.push([node, size]);
  return node;
}

/** A value is bushy, or it is deep: it leans all to its first field, or all to its last. */
const LEAN = { bushy: 0, first: 1, last: 2 };

/** How many of a node's units of size go to a field that is not its last. */
const portion = (lean: number, units: number, random: fc.Random): number =>
  lean === LEAN.bushy ? random.nextInt(0, units) : lean === LEAN.first ? units : 0;

function generate(all: readonly Branching[], whole: number, random: fc.Random): Node {
  const lean = random.nextInt(LEAN.bushy, LEAN.last);
  const waiting: Waiting = [];
  const root = later(waiting, whole);
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [node, size] = next;
    const { tag, fields, keys, branches, broods, weight } = pick(all, size, random);
    const last = branches.at(-1) ?? broods.at(-1) ?? keys.at(-1);
    let rest = Math.max(0, size - weight);
    node.tag = tag;
    for (const key of keys) {
      const [field, isBranch, isBrood] = [
        fields[key],
        branches.includes(key),
        broods.includes(key),
      ];
      const isLabel = branches.length + broods.length > 0 && !isBranch && !isBrood;
      let share = key === last ? rest : weight * portion(lean, Math.floor(rest / weight), random);
      if (isLabel) share = random.nextInt(0, Math.min(rest, 3));
      if (!field?.flat) rest -= share;
      if (isBranch) node[key] = later(waiting, share);
      else if (isBrood && lean === LEAN.first && share > 0) node[key] = [later(waiting, share - 1)];
      else node[key] = field && drawn(field.arbitrary(share), random);
    }
  }
  return root;
}

const isLeaf = ({ branches }: Branching): boolean => branches.length === 0;

/** While much of the size is left, it picks a constructor that branches. */
function pick(all: readonly Branching[], size: number, random: fc.Random): Branching {
  const fitting = all.filter(({ weight }) => weight <= size);
  const forks = fitting.filter(({ branches, broods }) => branches.length + broods.length > 0);
  // A leaf that weighs nothing would waste what is left.
  const filling = size <= 4 ? fitting.filter((each) => isLeaf(each) && each.weight > 0) : [];
  const stopsEarly = filling.length > 0 && random.nextBoolean();
  const others = forks.length > 0 ? forks : fitting.length > 0 ? fitting : all.filter(isLeaf);
  const chosen = stopsEarly ? filling : others;
  return chosen[chosen.length > 1 ? random.nextInt(0, chosen.length - 1) : 0] as Branching; // there is a leaf
}

/** A node, and where it hangs. */
interface Position {
  readonly node: Node;
  readonly above?: readonly [Position, string];
}

/** Its parts, deepest first. Then itself, with one part or one field made smaller. */
function* smaller(all: readonly Branching[], whole: Node): Generator<{ value: Node }> {
  const alternativeOf = ({ tag }: Node): Partial<Branching> =>
    all.find((other) => other.tag === tag) ?? {};
  const positions: Position[] = [{ node: whole }];
  for (const position of positions)
    for (const key of alternativeOf(position.node).branches ?? [])
      positions.push({ node: position.node[key] as Node, above: [position, key] }); // a branch is a node
  for (const { node } of positions.slice(1).reverse()) yield { value: node };
  for (const position of positions) {
    const { node } = position;
    const { fields = {}, branches = [] } = alternativeOf(node);
    for (const [key, domain] of Object.entries(fields)) {
      const isBranch = branches.includes(key);
      if (isBranch) yield { value: replaced(position, node[key] as Node) }; // as above
      for (const less of (isBranch ? smallerThan : lesser)(domain, node[key]))
        yield { value: replaced(position, { ...node, [key]: less }) };
    }
  }
}

/** The whole value, with another node in this position. */
function replaced(position: Position, other: Node): Node {
  let whole = other;
  for (let { above } = position; above; above = above[0].above)
    whole = { ...above[0].node, [above[1]]: whole };
  return whole;
}
