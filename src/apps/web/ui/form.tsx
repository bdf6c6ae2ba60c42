import { type ReactElement, type ReactNode, use, useEffect, useRef, useState } from "react";
import { DialogTitle } from "./dialog.tsx";
import { editsOf, type FieldEdits, nameOf, storableFieldsOf, storeEdits, typeInto, valueIn } from "./typed-fields.ts";

/** The fields that the user changed in a form. Saving only these preserves changes made on another device. */
export interface Changes {
  has(name: string): boolean;
  /**
   * Throws if a field that the user changed has also been changed in `saved`, the values now on the server. The error
   * shows the other value, and a second attempt is allowed to overwrite it.
   */
  refuseOverwriting(saved: Record<string, string>): void;
}

interface Props {
  /** Distinguishes this form from others on the same page or dialog. */
  name?: string;
  /** If this returns a promise, the stored input is cleared when it resolves. The caller must show any error. */
  onSubmit(fields: FormData, changes: Changes, form: HTMLFormElement): unknown;
  children: ReactNode;
}

/** A form that remembers its input, except passwords, after a failed submit or when its dialog or page is closed. */
export function Form({ name = "", onSubmit, children }: Props): ReactElement {
  const dialog = use(DialogTitle);
  const key = JSON.stringify([location.pathname, dialog, name]);
  const form = useRef<HTMLFormElement>(null);
  const [firstValues] = useState(() => new WeakMap<Element, string>());
  const [isRestored, setRestored] = useState(false);
  const [discarded, setDiscarded] = useState<FieldEdits>();
  const fields = (): ReturnType<typeof storableFieldsOf> => (form.current ? storableFieldsOf(form.current) : []);

  useEffect(() => {
    const element = form.current as HTMLFormElement;
    function restoreNewFields(): void {
      for (const field of storableFieldsOf(element).filter((each) => !firstValues.has(each))) {
        const [first, edit] = [valueIn(field), editsOf(key)[nameOf(field)]];
        firstValues.set(field, first);
        // If a page opens with a different initial value, such as one from a link, that value wins over the stored
        // edit.
        if (!edit || edit.value === first || (dialog === undefined && edit.was !== first)) continue;
        typeInto(field, edit.value);
        setRestored(true);
      }
    }
    // This is deferred because React ignores events that are dispatched while it is rendering.
    queueMicrotask(restoreNewFields);
    const observer = new MutationObserver(restoreNewFields);
    observer.observe(element, { childList: true, subtree: true });
    return () => observer.disconnect();
  }, [key, dialog, firstValues]);

  function record(changed: EventTarget): void {
    const field = fields().find((each) => each === changed);
    if (!field) return;
    const { [nameOf(field)]: earlier, ...others } = editsOf(key);
    const [first = "", value] = [firstValues.get(field), valueIn(field)];
    const was = dialog === undefined ? first : (earlier?.was ?? first);
    storeEdits(key, value === first ? others : { ...others, [nameOf(field)]: { was, value } });
  }

  function discardOrUndo(): void {
    const edits = editsOf(key);
    storeEdits(key, discarded ?? {});
    for (const field of fields()) {
      const value = discarded ? discarded[nameOf(field)]?.value : firstValues.get(field);
      if (value !== undefined) typeInto(field, value);
    }
    setDiscarded(discarded ? undefined : edits);
  }

  async function submit(element: HTMLFormElement): Promise<void> {
    const sent = new Map(fields().map((field) => [field, valueIn(field)]));
    const sending = onSubmit(new FormData(element), changesIn(key, element), element);
    if (!(sending instanceof Promise)) return;
    await sending;
    storeEdits(key, {});
    for (const [field, value] of sent) firstValues.set(field, value);
    setRestored(false);
  }

  return (
    <form
      ref={form}
      className="stack"
      onChange={({ target }) => record(target)}
      onSubmit={(event) => {
        event.preventDefault();
        submit(event.currentTarget).catch(() => {});
      }}
    >
      {isRestored && dialog !== undefined && (
        <p className="note row spread">
          {discarded ? "What you typed is discarded." : "What you typed is not saved yet."}
          <button type="button" className="button small" onClick={discardOrUndo}>
            {discarded ? "Undo" : "Discard"}
          </button>
        </p>
      )}
      {children}
    </form>
  );
}

function changesIn(key: string, form: HTMLFormElement): Changes {
  const edits = editsOf(key);
  return {
    has: (name) => name in edits,
    refuseOverwriting(saved) {
      const faults = storableFieldsOf(form).flatMap((field) => {
        const name = nameOf(field);
        const [edit, theirs] = [editsOf(key)[name], saved[name]];
        if (!edit || theirs === undefined || theirs === edit.was || theirs === edit.value.trim()) return [];
        storeEdits(key, { ...editsOf(key), [name]: { ...edit, was: theirs } });
        const label = field.labels?.[0]?.firstChild?.textContent || name;
        return `“${label}” was ${theirs === "" ? "cleared elsewhere" : `changed elsewhere to “${theirs}”`}.`;
      });
      if (faults.length > 0) throw new Error(`${faults.join(" ")} Add what you want to keep, and save again.`);
    },
  };
}
