import dagre from "@dagrejs/dagre";
import { curveBasis, line } from "d3-shape";
import type { Law } from "../../../laws/kit/index.ts";
import { laws } from "../../../laws/pearl.ts";
import type { MapLayout } from "../data.ts";

type Point = { x: number; y: number };

const restsOn = (law: Law, other: Law): boolean =>
  law.uses.some((used) => used === other || restsOn(used, other));

/** Lays out which law rests on which, leaving out each arrow that others imply. */
export function layOutMap(): MapLayout {
  const graph = new dagre.graphlib.Graph();
  graph.setGraph({ nodesep: 12, ranksep: 26, edgesep: 10, marginx: 6, marginy: 6 });
  const sound = laws.filter((law) => law.kind !== "false claim");
  for (const { id } of sound) graph.setNode(id, { width: 20 + 7.3 * id.length, height: 30 });
  for (const law of sound) {
    const direct = law.uses.filter((used) => !law.uses.some((other) => restsOn(other, used)));
    for (const used of direct) graph.setEdge(used.id, law.id, {});
  }
  dagre.layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  return {
    width,
    height,
    nodes: sound.map(({ id }) => ({ id, ...graph.node(id) })),
    edges: graph.edges().map((edge: { v: string; w: string }) => ({
      from: edge.v,
      to: edge.w,
      path:
        line<Point>(
          ({ x }) => x,
          ({ y }) => y,
        ).curve(curveBasis)(graph.edge(edge).points) ?? "",
    })),
  };
}
