import { seeded, shapes } from "../../laws/vocabulary/shapes.ts";

export type ShapeName = keyof typeof shapes;

/** Decoded from bytes, as a file's text would be, so that no program pays to flatten it. */
export const flattened = (text: string): string => Buffer.from(text, "latin1").toString("latin1");

export const inputOf = (shape: ShapeName, length: number): string =>
  flattened(shapes[shape](length, seeded(length)));

export const median = (xs: readonly number[]): number =>
  xs.toSorted((a, b) => a - b)[xs.length >> 1] ?? Number.NaN;

/** The median time of one call in ms, after a warm-up. Quick calls are repeated to fill 20 ms. */
export function time(run: () => unknown): number {
  const round = (): number => {
    const started = performance.now();
    let calls = 0;
    for (; performance.now() - started < 20; calls++) run();
    return (performance.now() - started) / calls;
  };
  globalThis.gc?.();
  const rounds = round() < 200 ? 9 : 3;
  return median(Array.from({ length: rounds }, round));
}

/** The slope of the least-squares line through the points, on log-log axes. */
export function exponent(points: readonly { length: number; ms: number }[]): number {
  const logs = points.map(({ length, ms }) => ({ x: Math.log(length), y: Math.log(ms) }));
  const mean = (f: (point: { x: number; y: number }) => number): number =>
    logs.reduce((sum, point) => sum + f(point), 0) / logs.length;
  const [mx, my] = [mean(({ x }) => x), mean(({ y }) => y)];
  return mean(({ x, y }) => (x - mx) * (y - my)) / mean(({ x }) => (x - mx) ** 2);
}
