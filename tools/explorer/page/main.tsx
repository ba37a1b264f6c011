import { type JSX, render } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { longestSegment } from "../../../index.ts";
import { laws } from "../../../laws/pearl.ts";
import { clean, InputError } from "../../input/clean.ts";
import { FIGURE_1, studied } from "../../views/trace.ts";
import { link, useAddress } from "./address.ts";
import { Calculations } from "./calculations.tsx";
import { Checks } from "./checks.tsx";
import { FalseClaims } from "./false-claims.tsx";
import { LawDialog } from "./law.tsx";
import { LawMap } from "./map.tsx";
import { Scan } from "./scan.tsx";

/** While the box holds a mistake, the page stays on the last good input. */
function useInput(typed: string): { text: string; mistake?: string } {
  const good = useRef(FIGURE_1);
  try {
    good.current = studied(clean(typed));
    return { text: good.current };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { text: good.current, mistake: `${error.message}. Still showing "${good.current}".` };
  }
}

function switchTheme(): void {
  const { style } = document.documentElement;
  const dark = style.colorScheme
    ? style.colorScheme === "dark"
    : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = dark ? "light" : "dark";
}

function Page(): JSX.Element {
  const [address, go] = useAddress();
  const typed = address.input ?? FIGURE_1;
  const { text, mistake } = useInput(typed);
  const { start, length } = longestSegment(text);
  const show = (view: string | undefined): void =>
    document.getElementById(view ?? "")?.scrollIntoView();
  useEffect(() => show(address.view), [address.view]);

  const sections = [
    [
      "calculations",
      "The calculations",
      <Calculations key="" step={address.step} text={text} go={go} />,
    ],
    ["scan", "The scan", <Scan key="" read={address.scan} text={text} go={go} />],
    ["map", "The map of laws", <LawMap key="" address={address} />],
    ["false-claims", "False claims", <FalseClaims key="" go={go} />],
    ["checks", "The checks", <Checks key="" go={go} />],
  ] as const;

  return (
    <>
      <header>
        <h1>The longest balanced segment, calculated</h1>
        <p>
          A companion to Shin-Cheng Mu and Tsung-Ju Chiang's functional pearl. Every line on this
          page runs.
        </p>
        <nav>
          {sections.map(([view, title]) => (
            <a key={view} href={link(address, { view })} onClick={() => show(view)}>
              {title}
            </a>
          ))}
          <button type="button" class="link" onClick={switchTheme}>
            Light / dark
          </button>
        </nav>
      </header>
      <main>
        <div class="input">
          <label for="input">Input</label>
          <input
            id="input"
            value={typed}
            autocomplete="off"
            spellcheck={false}
            aria-invalid={mistake !== undefined}
            aria-describedby="message"
            onInput={({ currentTarget }) => go({ input: currentTarget.value, scan: undefined })}
          />
          <span id="message" role="status" class={mistake && "mistake"}>
            {mistake ? (
              `✗ ${mistake}`
            ) : (
              <>
                longest: <code>"{text.slice(start, start + length)}"</code>, from offset {start}
              </>
            )}
          </span>
        </div>
        {sections.map(([view, title, body]) => (
          <section key={view} id={view}>
            <h2>{title}</h2>
            {body}
          </section>
        ))}
        <LawDialog law={laws.find(({ id }) => id === address.law)} text={text} go={go} />
      </main>
      <footer>
        Section numbers are those of S.-C. Mu and T.-J. Chiang, “Longest segment of balanced
        parentheses: an exercise in program inversion in a segment problem”,{" "}
        <cite>Journal of Functional Programming</cite>, 2021, doi:10.1017/S0956796821000253. Written
        by <code>lbs explore</code>.
      </footer>
    </>
  );
}

render(<Page />, document.getElementById("page") ?? document.body);
