import { createContext, type ReactElement, type ReactNode, useId } from "react";
import { Icon } from "./icon.tsx";
import "./dialog.css";

interface Props {
  title: string;
  onClose(): void;
  wide?: boolean;
  children: ReactNode;
}

/** The title of the dialog that a component is in, if it is in one. */
export const DialogTitle = createContext<string | undefined>(undefined);

/** A modal dialog, open for as long as it is rendered. Escape, the backdrop and its own button close it; a `Form` in it keeps what was typed. */
export function Dialog({ title, onClose, wide, children }: Props): ReactElement {
  const id = useId();
  return (
    <dialog
      ref={showModal}
      className={wide ? "dialog wide" : "dialog"}
      aria-labelledby={id}
      onClose={({ target, currentTarget }) => target === currentTarget && !currentTarget.open && onClose()}
      onPointerDown={({ target, currentTarget }) => target === currentTarget && currentTarget.close()}
    >
      <div className="stack">
        <h2 id={id}>{title}</h2>
        <DialogTitle value={title}>{children}</DialogTitle>
        <button
          type="button"
          className="button quiet dialog-close"
          aria-label="Close"
          onClick={({ currentTarget }) => currentTarget.closest("dialog")?.close()}
        >
          <Icon name="close" />
        </button>
      </div>
    </dialog>
  );
}

// Opens the dialog. The cleanup closes it before removal, which returns focus to the element that opened it.
function showModal(dialog: HTMLDialogElement): () => void {
  dialog.showModal();
  return () => dialog.close();
}
