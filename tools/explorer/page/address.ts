/** The page's state lives in its URL: #step=lbp-fold.3&input=(())&scan=2&law=last-head&view=scan */

import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { record } from "./history.ts";
import { reveal, useLeaving } from "./viewport.ts";

export type Address = Partial<
  Record<"step" | "edit" | "input" | "example" | "scan" | "law" | "definition" | "view", string>
>;

export type Go = (change: Address) => void;

const current = (): Address => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

/** This address with a change; an undefined part is dropped. */
export function link(address: Address, change: Address): string {
  const parts = Object.entries({ ...address, ...change }).filter(
    ([, value]) => value !== undefined,
  );
  return `#${new URLSearchParams(parts)}`;
}

const NO_DIALOGS: Address = { law: undefined, definition: undefined };

/** `go` also scrolls to any `view` that it is given. The address keeps that until the reader scrolls away. */
export function useAddress(): readonly [Address, Go] {
  const [address, setAddress] = useState(current);
  const [followed, setFollowed] = useState(address);
  // After a link, and once the page is laid out for it, show what it names.
  useEffect(() => {
    const { view, step, scan } = followed;
    reveal(view ?? (step === undefined ? scan && "scan" : "calculations"));
  }, [followed]);
  useLayoutEffect(() => {
    const follow = (): void => {
      const next = current();
      setAddress(next);
      // When Back only closes a dialog, the page behind it stays where it is.
      if (link(next, NO_DIALOGS) !== link(address, NO_DIALOGS)) setFollowed(next);
    };
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  });
  const go: Go = (change) => {
    const next = { ...address, ...change };
    setAddress(next);
    reveal(change.view);
    record(address, next, link(next, {}));
  };
  useLeaving(address.view, () => go({ view: undefined }));
  return [address, go];
}

/** A number, perhaps from the URL, brought within 0…most. */
export const clamped = (given: string | number | undefined, most: number): number =>
  Math.max(0, Math.min(most, Number.parseInt(String(given), 10) || 0));
