/** The buttons that save the text as a file, open one, and start again. */

import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { KeptText } from "./keeping.ts";

/** Far above the longest text that can be checked. */
const MAX_BYTES = 1_000_000;

function save(text: string, name: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "text/plain;charset=utf-8" }));
  link.download = name;
  link.click();
}

/** A FileReader takes UTF-8, and UTF-16 that starts with its mark. */
const read = (file: File): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsText(file);
  });

async function contentsOf(file: File): Promise<{ text: string } | { fault: string }> {
  if (file.size > MAX_BYTES) return { fault: "it is larger than a million bytes" };
  const text = await read(file).catch(() => undefined);
  if (text === undefined) return { fault: "it could not be read" };
  if (/^(\{\\rtf|%PDF)|[\0\ufffd]/.test(text))
    return {
      fault: "it is not plain text in UTF-8. Save it so in your editor, or paste its text here",
    };
  return { text: text.replace(/\r\n?/g, "\n") };
}

interface Props {
  readonly kept: KeptText;
  readonly original: string;
  readonly fileName: string;
}

export function Files({ kept: { text, isKept, change }, original, fileName }: Props): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const [fault, setFault] = useState("");
  const mayReplace = (next: string): boolean =>
    [original, next].includes(text) || confirm("Discard the text that you have here?");

  async function open(input: HTMLInputElement): Promise<void> {
    const [file] = input.files ?? [];
    if (!file) return;
    const contents = await contentsOf(file);
    input.value = ""; // so that the same file can be chosen again
    setFault("fault" in contents ? `${file.name} was not opened: ${contents.fault}.` : "");
    if ("text" in contents && mayReplace(contents.text)) change(contents.text);
  }

  return (
    <p class="files">
      <button type="button" onClick={() => save(text, fileName)}>
        Save as a file
      </button>
      <button type="button" onClick={() => chooser.current?.click()}>
        Open a file
      </button>
      <input
        type="file"
        hidden
        ref={chooser}
        onChange={({ currentTarget }) => open(currentTarget)}
      />
      <button
        type="button"
        disabled={text === original}
        onClick={() => mayReplace(original) && change(original)}
      >
        Start again
      </button>
      {isKept ? (
        <small>Your text is kept in this browser.</small>
      ) : (
        <span class="mistake" role="alert">
          This browser could not keep your text, as its storage is blocked or full. Save it as a
          file.
        </span>
      )}
      {fault && (
        <span class="mistake" role="alert">
          {fault}
        </span>
      )}
    </p>
  );
}
