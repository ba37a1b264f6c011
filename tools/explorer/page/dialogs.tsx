import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { lawIn } from "../../views/derivation.ts";
import { usePage } from "./context.ts";
import { LawCard } from "./law.tsx";
import { DefinitionCard } from "./text.tsx";

/** Released links that end in neither a function's name nor its present key. */
const FORMER_KEYS = new Map([
  ["derived/sweeps.ts#BEGIN", "begin"],
  ["derived/prf-inductive.ts#clause", "prFInductive"],
]);

/** The law that the address names and, above it, the definition. */
export function Dialogs(): JSX.Element {
  const { data, address, go } = usePage();
  const law = lawIn(data, address.law);
  // A link goes on working when a function moves to another file.
  const definitions = Object.entries(data.definitions);
  const [key, definition] =
    definitions.find(([key]) => key === address.definition) ??
    definitions.find(([, { name }]) => address.definition?.endsWith(`#${name}`)) ??
    definitions.find(([key]) => key.endsWith(`#${FORMER_KEYS.get(address.definition ?? "")}`)) ??
    [];
  return (
    <>
      <Dialog label={law?.id} close={() => go({ law: undefined })}>
        {law && <LawCard law={law} />}
      </Dialog>
      <Dialog label={definition?.name} close={() => go({ definition: undefined })}>
        {key && <DefinitionCard id={key} />}
      </Dialog>
    </>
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
