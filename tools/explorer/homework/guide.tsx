import type { JSX } from "preact";

/** It is about no function of any task, so that it gives no answer away. */
const EXAMPLE = `lemma doubling
  double x = 2 * x
  double x = { definition of double } x + x = { arithmetic } 2 * x

goal
  by induction on xs

  case []
    first line
  = { definition of f }
    next line

  case x : xs
    first line
  = { definitions of f and g, doubling }
    next line
  = { induction hypothesis }
    last line`;

/** The short form of docs/writing-an-answer.md. */
export const Guide = (): JSX.Element => (
  <section class="guide">
    <h2>How to write an answer</h2>
    <p>
      A calculation is a chain of lines, with the hints for each step between braces. It leads from
      one side of what is to be shown to the other. Any lemmas come first. This is the layout:
    </p>
    <pre>{EXAMPLE}</pre>
    <ul>
      <li>
        A hint names a law or a function of the sheet, or one of your lemmas. It may be used in
        either direction, and more than once. Every hint that a step needs must be named, and no
        other.
      </li>
      <li>
        To split a case by a test, write <code>case x : xs, even x</code> and{" "}
        <code>case x : xs, not (even x)</code>. Then cite <code>{"{ this case }"}</code>.
      </li>
      <li>
        Terms are as in Haskell, but with no <code>let</code> or <code>where</code>. You may type{" "}
        <code>.</code> for <code>·</code>, <code>{"\\x ->"}</code> for <code>λx →</code>, and{" "}
        <code>/=</code> for <code>≠</code>. A λ's parameter cannot be applied as a function.
      </li>
      <li>
        A remark of your own starts with <code>--</code>. Your name may stand on the first line.
      </li>
    </ul>
  </section>
);
