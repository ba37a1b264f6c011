import { hierarchy, tree as tidy } from "d3-hierarchy";
import type { JSX } from "preact";
import { inPaperNotation } from "../../../laws/vocabulary/notation.ts";
import type { Tree } from "../../../spec/tree.ts";

/** A small tree grows and shrinks with the text beside it. */
const UNITS_PER_EM = 19;

/** Bin is a disc and Nul a small square. */
export function DrawnTree({ tree, small }: { tree: Tree; small?: boolean }): JSX.Element {
  const [STEP_X, STEP_Y, MARGIN] = small ? [17, 13, 8] : [26, 30, 12];
  const shape = hierarchy(tree, (t) => (t.tag === "Bin" ? [t.left, t.right] : null));
  const root = tidy<Tree>()
    .nodeSize([STEP_X, STEP_Y])
    .separation(() => 1)(shape);
  const nodes = root.descendants();
  const left = Math.min(...nodes.map(({ x }) => x)) - MARGIN;
  const width = Math.max(...nodes.map(({ x }) => x)) + MARGIN - left;
  const height = root.height * STEP_Y + 2 * MARGIN;
  return (
    <svg
      class="tree"
      role="img"
      aria-label={inPaperNotation(tree)}
      viewBox={`${left} ${-MARGIN} ${width} ${height}`}
      width={small ? `${width / UNITS_PER_EM}em` : width}
      height={small ? `${height / UNITS_PER_EM}em` : height}
    >
      <path
        d={root
          .links()
          .map(({ source: a, target: b }) => `M${a.x} ${a.y}L${b.x} ${b.y}`)
          .join("")}
      />
      {nodes.map(({ x, y, children }) =>
        children ? (
          <circle key={`${x} ${y}`} cx={x} cy={y} r="7" />
        ) : (
          <rect key={`${x} ${y}`} x={x - 5} y={y - 5} width="10" height="10" />
        ),
      )}
    </svg>
  );
}
