import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { laws } from "../../../laws/pearl.ts";
import { type Address, link } from "./address.ts";
import { built } from "./built.ts";

export function LawMap({ address }: { address: Address }): JSX.Element {
  const { width, height, nodes, edges } = built.map;
  const [near, setNear] = useState<string>();
  const kindOf = (id: string): string | undefined => laws.find((law) => law.id === id)?.kind;
  return (
    <>
      <p>
        An arrow runs from a law to one that rests on it: from the spec at the top to the final
        programs at the bottom. Arrows that others imply are left out. Calculations have a heavy
        border. Choose any law to open it.
      </p>
      <div class="scrolls">
        <svg class="map" viewBox={`0 0 ${width} ${height}`} aria-label="Which law rests on which">
          <marker
            id="arrow"
            viewBox="0 0 8 8"
            refX="8"
            refY="4"
            markerUnits="userSpaceOnUse"
            markerWidth="8"
            markerHeight="8"
            orient="auto"
          >
            <path d="M0 0L8 4L0 8z" />
          </marker>
          {edges.map(({ from, to, path }) => (
            <path
              key={path}
              d={path}
              class={near === from || near === to ? "edge near" : "edge"}
              marker-end="url(#arrow)"
            />
          ))}
          {nodes.map(({ id, x, y, width, height }) => (
            <a
              key={id}
              href={link(address, { law: id })}
              class={`node is-${kindOf(id)}`}
              onMouseEnter={() => setNear(id)}
              onMouseLeave={() => setNear(undefined)}
              onFocus={() => setNear(id)}
            >
              <rect x={x - width / 2} y={y - height / 2} width={width} height={height} rx="4" />
              <text x={x} y={y}>
                {id}
              </text>
            </a>
          ))}
        </svg>
      </div>
    </>
  );
}
