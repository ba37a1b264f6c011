import { markText } from "../../tools/mark/text.ts";

/** "pass", or else the first flaw of the text. */
export function said(task, text) {
  const { verdict, message } = markText(task, text);
  return verdict === "pass" ? verdict : message;
}
