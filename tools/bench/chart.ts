import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import type { Curve } from "./stages.ts";

const TITLES: Readonly<Record<string, string>> = {
  random: "Random input",
  flat: "Flat input: ()()()…",
};

/** One log-log panel for each shape. Its key lists the curves from slowest to fastest. */
export function chart(curves: readonly Curve[]): string {
  const points = curves.flatMap(({ points, ...curve }) =>
    points.map((point) => ({ ...curve, ...point })),
  );
  const stages = [...new Set(curves.map(({ stage }) => stage))];
  const place = { x: "length", y: "ms", fx: "shape", z: "stage" } as const;
  const svg = Plot.plot({
    document: parseHTML("<html></html>").document,
    width: 1000,
    height: 460,
    marginLeft: 64,
    marginTop: 40,
    marginBottom: 46,

    ariaLabel: "Time against length for five stages of the derivation",
    x: {
      type: "log",
      domain: [12, 3e7],
      label: "characters",
      ticks: [1e2, 1e3, 1e4, 1e5, 1e6, 1e7],
      tickFormat: "~s",
      grid: true,
    },
    y: {
      type: "log",
      domain: [1e-4, 1e4],
      label: "ms",
      ticks: 8,
      tickFormat: (ms: number) => String(ms),
      grid: true,
    },
    fx: { label: null, domain: Object.keys(TITLES), tickFormat: (shape: string) => TITLES[shape] },
    color: { range: ["#b3261e", "#1c4f8c", "#6b3fa0", "#25633a", "#9a5b00"] },
    marks: [
      Plot.frame({ stroke: "#999" }),
      Plot.line(points, { ...place, stroke: "stage", marker: "dot" }),
      Plot.text(curves, {
        fx: "shape",
        x: 6e4,
        y: ({ stage }: Curve) => 0.02 / 3 ** stages.indexOf(stage),
        text: ({ stage, exponent }: Curve) => `${stage}: n^${exponent.toFixed(1)}`,
        fill: "stage",
        fontWeight: "bold",
        textAnchor: "start",
      }),
    ],
  });
  svg.setAttribute("style", "background: white; color: #222; font-size: 13px");
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  return `${svg.outerHTML.replace(/(\d\.\d\d)\d{4,}/g, "$1")}\n`;
}
