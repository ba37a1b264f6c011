import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { lawIn } from "../../views/derivation.ts";
import type { Address } from "./address.ts";
import { usePage } from "./context.ts";
import { LawCard } from "./law.tsx";
import { DefinitionCard } from "./text.tsx";

/** Released links that a function's name does not settle, each with its present key. */
const FORMER_KEYS = new Map([
  ["derived/prf-inductive.ts#clause", "derived/prf-inductive.ts#prFInductive"],
  ["laws/vocabulary/terms.ts#head", "laws/vocabulary/stacks.ts#head"],
]);

/** Released links may call two functions by these names. */
const FORMER_NAMES = new Map([
  ["prefixes", "forestsUpTo"],
  ["along", "atEveryStep"],
]);

/** The law that the address names and, above it, the definition. */
export function Dialogs(): JSX.Element {
  const { data, address, go } = usePage();
  const law = lawIn(data, address.law);
  // A function's name is enough, so a link goes on working when the function moves to another file.
  const given = FORMER_KEYS.get(address.definition ?? "") ?? address.definition ?? "";
  const written = given.replace(/.*#/, "");
  const wanted = FORMER_NAMES.get(written) ?? written;
  const definitions = Object.entries(data.definitions);
  const namesakes = definitions.filter(([, { name }]) => name === wanted);
  const [key, definition] =
    definitions.find(([key]) => key === given) ??
    (namesakes.length > 0 ? namesakes : definitions).find(([key]) => key.endsWith(`#${wanted}`)) ??
    namesakes[0] ??
    [];
  return (
    <>
      {address.law && !law && <DeadLink part="law" />}
      {given && !key && <DeadLink part="definition" />}
      <Dialog label={law?.id} close={() => go({ law: undefined })}>
        {law && <LawCard law={law} />}
      </Dialog>
      <Dialog label={definition?.name} close={() => go({ definition: undefined })}>
        {key && <DefinitionCard id={key} />}
      </Dialog>
    </>
  );
}

/** Says that a part of the address names nothing. */
export function DeadLink({ part }: { part: keyof Address }): JSX.Element {
  const { address, go } = usePage();
  return (
    <p role="alert" class="dead-link mistake">
      ✗ The link asks for the {part} “{address[part]}”, which this page does not have.{" "}
      <button type="button" onClick={() => go({ [part]: undefined })}>
        Dismiss
      </button>
    </p>
  );
}

function Dialog({
  label,
  close,
  children,
}: {
  label: string | undefined;
  close: () => void;
  children: ComponentChildren;
}): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    if (label === undefined) return dialog.current?.close();
    if (!dialog.current?.open) dialog.current?.showModal();
    dialog.current?.querySelector("button")?.focus();
    dialog.current?.scrollTo(0, 0);
  }, [label]);
  return (
    <dialog ref={dialog} aria-label={label} onClose={close}>
      <form method="dialog">
        <button type="submit">Close</button>
      </form>
      {children}
    </dialog>
  );
}
