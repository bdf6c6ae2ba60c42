import type { ReactElement, ReactNode } from "react";

interface Props {
  onSubmit(fields: FormData, form: HTMLFormElement): void;
  children: ReactNode;
}

/** A form that a script sends. Unlike one with an `action`, it keeps what was typed when the server refuses it. */
export function Form({ onSubmit, children }: Props): ReactElement {
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(new FormData(event.currentTarget), event.currentTarget);
      }}
    >
      {children}
    </form>
  );
}
