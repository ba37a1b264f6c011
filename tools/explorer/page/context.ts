/** What every part of the page may ask for. */

import { type ComponentChildren, createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Example } from "../../views/example.ts";
import type { PageData } from "../../views/page.ts";
import type { Address, Go } from "./address.ts";

export interface PageState {
  readonly data: PageData;
  readonly address: Address;
  readonly go: Go;
  /** A law's two sides, and the stages of a calculation's line, on the chosen input. */
  example(id: string): Example | undefined;
  stages(id: string, line: number): ComponentChildren;
  /** A calculation as a text to edit, perhaps with its hints blanked. Only a page that carries its laws has this. */
  editor?(id: string, isBlank: boolean): ComponentChildren;
}

export const PageContext = createContext<PageState | undefined>(undefined);

export function usePage(): PageState {
  const context = useContext(PageContext);
  if (!context) throw new Error("there is no page around this part");
  return context;
}
