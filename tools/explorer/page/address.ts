/** The page's state lives in its URL: #step=lbp-fold.3&input=(())&scan=2&law=last-head&view=scan */

import { useEffect, useState } from "preact/hooks";
import { reveal } from "./viewport.ts";

export type Address = Partial<
  Record<"step" | "input" | "example" | "scan" | "law" | "definition" | "view", string>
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

export function useAddress(): readonly [Address, Go] {
  const [address, setAddress] = useState(current);
  const [followed, setFollowed] = useState(address);
  // After a link, and once the page is laid out for it, show what it names.
  useEffect(() => {
    const { view, step, scan } = followed;
    reveal(view ?? (step === undefined ? scan && "scan" : "calculations"));
  }, [followed]);
  useEffect(() => {
    const follow = (): void => {
      setAddress(current());
      setFollowed(current());
    };
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  const go: Go = (change) => {
    setAddress({ ...address, ...change });
    try {
      history.replaceState(null, "", link(address, change));
    } catch {
      // Some browsers ration this call, and some frames forbid it. The page works without it.
    }
  };
  return [address, go];
}

/** A number, perhaps from the URL, brought within 0…most. */
export const clamped = (given: string | number | undefined, most: number): number =>
  Math.max(0, Math.min(most, Number.parseInt(String(given), 10) || 0));
