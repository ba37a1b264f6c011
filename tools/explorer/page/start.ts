/** What every page does first: it reads its data, sets its theme and draws itself. */

import { type JSX, render } from "preact";
import { stored } from "./storage.ts";

export const embedded = <Data>(): Data =>
  JSON.parse(document.getElementById("data")?.textContent ?? "");

const setDark = (dark?: boolean): boolean =>
  document.documentElement.classList.toggle("dark", dark);

/** Whether the reader last chose the dark theme, after keeping any new choice. */
function chosenDark(dark?: boolean): boolean | undefined {
  const choice = stored("lbsDark", dark?.toString());
  return choice === undefined ? undefined : choice === "true";
}

export const toggleTheme = (): unknown => chosenDark(setDark());

export function start(page: JSX.Element, title: string): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const setTheme = (): boolean => setDark(chosenDark() ?? system.matches);
  system.addEventListener("change", setTheme);
  setTheme();
  document.title = title;
  render(page, document.getElementById("page") ?? document.body);
}
