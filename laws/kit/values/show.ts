/** Values as text. Printing does not recurse, and it stops once there is too much to read. */

import { isRecord } from "./equal.ts";

/** Literal text, or a value still to be shown. */
export type Piece = string | { readonly show: unknown };

/** Spells one level of a value, or gives undefined to leave it to the default. */
export type Notation = (value: unknown) => readonly Piece[] | undefined;

const MAX_LENGTH = 400;

export function show(value: unknown, notation?: Notation, maxLength: number = MAX_LENGTH): string {
  let text = "";
  const waiting: (Piece | { readonly close: unknown })[] = [{ show: value }];
  // The values that have been begun and not finished. One that contains itself is shown only once.
  const open = new Set<unknown>();
  for (let piece = waiting.pop(); piece !== undefined; piece = waiting.pop()) {
    if (typeof piece === "string") text += piece;
    else if ("close" in piece) open.delete(piece.close);
    else if (open.has(piece.show)) text += "<cycle>";
    else {
      if (typeof piece.show === "object") open.add(piece.show);
      waiting.push({ close: piece.show });
      for (const p of spelt(piece.show, notation).toReversed()) waiting.push(p);
    }
    if (text.length > maxLength) return `${text.slice(0, maxLength)}…`;
  }
  return text;
}

/** The input of a law. A record of its variables needs no braces: `x = 1, xs = []`. */
export function showInput(input: unknown, notation?: Notation): string {
  const isBare = isRecord(input) && Object.keys(input).length > 0 && !isTagged(input);
  return show(
    input,
    (value) => notation?.(value) ?? (isBare && value === input ? fields(input) : undefined),
  );
}

function spelt(value: unknown, notation?: Notation): readonly Piece[] {
  const own = notation?.(value);
  if (own) return own;
  if (Array.isArray(value)) return list(value);
  if (typeof value === "string") return [JSON.stringify(value)];
  if (!isRecord(value)) return instance(value) ?? [String(value)];
  if (!isTagged(value)) return ["{", ...fields(value), "}"];
  const { tag, ...parts } = value;
  return [String(tag), ...Object.values(parts).flatMap((part) => operand(part, notation))];
}

/** `Set {1, 2}`, `Map {"a" → 1}` or `Point {x = 1}`, where JavaScript would only say `[object Set]`. */
function instance(value: unknown): readonly Piece[] | undefined {
  if (!(value instanceof Object) || !String(value).startsWith("[object ")) return undefined;
  const name = value.constructor?.name || String(value).slice("[object ".length, -1);
  return [`${name} {`, ...contents(value), "}"];
}

function contents(value: object): readonly Piece[] {
  if (value instanceof Set) return commas([...value].map((item) => [{ show: item }]));
  if (value instanceof Map)
    return commas([...value].map(([key, item]) => [{ show: key }, " → ", { show: item }]));
  return fields(value);
}

/** What a constructor made. It is shown as in Haskell: `Add (Val 1) (Val 2)`. */
const isTagged = ({ tag }: Readonly<Record<string, unknown>>): boolean =>
  typeof tag === "string" && /^[A-Z]\w*$/.test(tag);

function operand(part: unknown, notation?: Notation): readonly Piece[] {
  const isNegative = typeof part === "number" && part < 0;
  const own = isRecord(part) && notation?.(part);
  const isApplied = own
    ? own.length > 1 && !/^[[({]/.test(String(own[0]))
    : isRecord(part) && isTagged(part) && Object.keys(part).length > 1;
  return isNegative || isApplied ? [" (", { show: part }, ")"] : [" ", { show: part }];
}

const fields = (value: object): readonly Piece[] =>
  commas(Object.entries(value).map(([key, field]) => [`${key} = `, { show: field }]));

export const list = (items: readonly unknown[]): Piece[] => [
  "[",
  ...commas(items.map((item) => [{ show: item }])),
  "]",
];

const commas = (items: readonly (readonly Piece[])[]): readonly Piece[] =>
  items.flatMap((item, i) => (i === 0 ? item : [", ", ...item]));
