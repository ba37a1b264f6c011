/** The page of a user's derivation. It runs nothing: every value was worked out by `lbs explore`. */

import type { JSX } from "preact";
import type { OwnPageData } from "../views/page.ts";
import { pageSummaryOf, resultsOf } from "../views/report.ts";
import { clamped, useAddress } from "./page/address.ts";
import { Reports } from "./page/checks.tsx";
import { isolatedText } from "./page/isolated.tsx";
import { Page } from "./page/page.tsx";
import { Stages } from "./page/stages.tsx";
import { embedded, start } from "./page/start.ts";

const data = embedded<OwnPageData>();
const results = resultsOf(data, data.reports);
const isBroken = data.reports.some(({ status }) => status === "broken");

function Own(): JSX.Element {
  const [address, go] = useAddress();
  const chosen = clamped(address.example, data.shown.length - 1);
  const shownOf = (id: string): OwnPageData["shown"][0][0] | undefined =>
    data.shown[chosen]?.[data.laws.findIndex((law) => law.id === id)];
  return (
    <Page
      {...{ data, address, go }}
      example={(id) => shownOf(id)?.example}
      stages={(id, line) => {
        const values = shownOf(id)?.lines[line];
        // A broken step shows its counterexample, and not an example on which it may seem to hold.
        const { law, report } = results.find(({ law }) => law.id === id) ?? {};
        const isWrong = report?.checks[law?.lines[line]?.step ?? -1]?.status === "broken";
        return values && !isWrong && <Stages {...values} />;
      }}
      opening={<p class={isBroken ? "mistake" : "aside"}>{pageSummaryOf(results)}</p>}
      bar={
        data.shown.length > 1 && (
          <label>
            Example{" "}
            <select
              value={chosen}
              onChange={({ currentTarget }) => go({ example: currentTarget.value })}
            >
              {data.examples.map((example, i) => (
                <option key={i} value={i}>
                  {isolatedText(example)}
                </option>
              ))}
            </select>
          </label>
        )
      }
      checks={
        <>
          <p>
            These ran when the page was written. They test each law up to a size; they do not prove
            it.
          </p>
          <Reports results={results} />
        </>
      }
    />
  );
}

start(<Own />, data.title);
