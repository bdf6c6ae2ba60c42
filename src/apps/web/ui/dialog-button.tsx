import { type ReactElement, type ReactNode, useState } from "react";
import { Dialog } from "./dialog.tsx";

interface Props {
  label: ReactNode;
  title: string;
  /** The button's classes besides "button". */
  look?: string;
  wide?: boolean;
  onOpen?(): void;
  children(close: () => void): ReactNode;
}

/** A button that opens a dialog. */
export function DialogButton({ label, title, look = "", wide, onOpen, children }: Props): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <button
        type="button"
        className={`button ${look}`}
        onClick={() => {
          setOpen(true);
          onOpen?.();
        }}
      >
        {label}
      </button>
      {isOpen && (
        <Dialog title={title} wide={wide} onClose={close}>
          {children(close)}
        </Dialog>
      )}
    </>
  );
}
