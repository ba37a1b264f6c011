import type { JSX } from "preact";
import { longestSegment } from "../../../index.ts";
import { usePage } from "../page/context.ts";
import { Named } from "../page/text.tsx";

const EXAMPLE = "))(()())())()(";

/** The problem, an example and the spec. */
export function Opening(): JSX.Element {
  const { start, length } = longestSegment(EXAMPLE);
  const [name, spec] = usePage().data.laws.find(({ id }) => id === "main-derivation")?.lines ?? [];
  return (
    <div class="opening">
      <p>Given a string of parentheses, find its longest segment that is balanced.</p>
      <p class="example">
        {EXAMPLE.slice(0, start)}
        <b>{EXAMPLE.slice(start, start + length)}</b>
        {EXAMPLE.slice(start + length)}
      </p>
      <p>
        The specification takes every segment, parses each, keeps those that parse, and picks the
        largest:
      </p>
      <p class="formula">
        {name && <Named formula={name} />} = {spec && <Named formula={spec} />}
      </p>
      <p>
        A parse is a tree: <i>Nul</i> stands for the empty string, and <i>Bin t u</i> for{" "}
        <code>(</code>
        <i>t</i>
        <code>)</code>
        <i>u</i>. This takes cubic time, and Shin-Cheng Mu and Tsung-Ju Chiang calculate from it a
        program that takes linear time. Every line below runs, and every name in it opens its
        definition.
      </p>
    </div>
  );
}
