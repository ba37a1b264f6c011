/** Values as text. It does not recurse, and it stops once there is too much to read. */

import { isRecord } from "./equal.ts";

/** Literal text, or a value still to be shown. */
export type Piece = string | { readonly show: unknown };

/** Spells one level of a value, or gives undefined to leave it to the default. */
export type Notation = (value: unknown) => readonly Piece[] | undefined;

const MAX_LENGTH = 400;

export function show(value: unknown, notation?: Notation, maxLength: number = MAX_LENGTH): string {
  let text = "";
  const waiting: Piece[] = [{ show: value }];
  for (let piece = waiting.pop(); piece !== undefined; piece = waiting.pop()) {
    if (typeof piece === "string") text += piece;
    else
      for (const p of (notation?.(piece.show) ?? plain(piece.show)).toReversed()) waiting.push(p);
    if (text.length > maxLength) return `${text.slice(0, maxLength)}…`;
  }
  return text;
}

function plain(value: unknown): readonly Piece[] {
  if (Array.isArray(value)) return list(value);
  if (isRecord(value))
    return commas(Object.entries(value).map(([k, v]) => [`${k} = `, { show: v }]));
  return [typeof value === "string" ? JSON.stringify(value) : String(value)];
}

export const list = (items: readonly unknown[]): Piece[] => [
  "[",
  ...commas(items.map((item) => [{ show: item }])),
  "]",
];

const commas = (items: readonly (readonly Piece[])[]): readonly Piece[] =>
  items.flatMap((item, i) => (i === 0 ? item : [", ", ...item]));
