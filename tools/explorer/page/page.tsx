/** The frame of a page, and the sections that any derivation has. */

import type { ComponentChildren, JSX } from "preact";
import { link } from "./address.ts";
import { Calculations } from "./calculations.tsx";
import { PageContext, type PageState } from "./context.ts";
import { Cost } from "./cost.tsx";
import { DeadLink, Dialogs } from "./dialogs.tsx";
import { FalseClaims } from "./false-claims.tsx";
import { LawMap } from "./map.tsx";
import { toggleTheme } from "./start.ts";
import { useStillness } from "./viewport.ts";

interface Props extends PageState {
  readonly opening: ComponentChildren;
  /** It stays at the top of the window. */
  readonly bar: ComponentChildren;
  readonly scan?: ComponentChildren;
  readonly checks: ComponentChildren;
  readonly footer?: ComponentChildren;
}

export function Page({ opening, bar, scan, checks, footer, ...context }: Props): JSX.Element {
  const { data, address, go } = context;
  useStillness(`${address.input} ${address.example}`);
  const has = (kind: string): boolean => data.laws.some((law) => law.kind === kind);
  const sections = Object.entries({
    calculations: ["The calculations", has("calculation") && <Calculations />],
    scan: ["The scan", scan],
    cost: ["The cost", data.laws.some((law) => law.isAboutCost) && <Cost />],
    map: ["The map of laws", <LawMap key="" />],
    "false-claims": ["False claims", has("false claim") && <FalseClaims />],
    checks: ["The checks", checks],
  }).filter(([, [, body]]) => body);

  return (
    <PageContext.Provider value={context}>
      <header>
        <h1>{data.title}</h1>
        <nav>
          {sections.map(([view, [title]]) => (
            <a
              key={view}
              href={link(address, { view })}
              onClick={(event) => {
                event.preventDefault();
                go({ view });
              }}
            >
              {title}
            </a>
          ))}
          <button type="button" class="link" onClick={toggleTheme}>
            Light / dark
          </button>
        </nav>
        {opening}
      </header>
      <main>
        {bar && <div class="bar">{bar}</div>}
        {sections.map(([view, [title, body]]) => (
          <section key={view} id={view} tabIndex={-1}>
            <h2>{title}</h2>
            {body}
          </section>
        ))}
        {address.view && !sections.some(([view]) => view === address.view) && (
          <DeadLink part="view" />
        )}
        <Dialogs />
      </main>
      <footer>
        {footer} Written by <code>lbs explore</code>.
      </footer>
    </PageContext.Provider>
  );
}
