import type { InputHTMLAttributes, ReactElement } from "react";

/** The name of a deck, a stamp or a league. */
export function NameField(input: InputHTMLAttributes<HTMLInputElement>): ReactElement {
  return (
    <label className="field">
      Name
      <input className="input" name="name" required pattern=".*\S.*" maxLength={200} autoComplete="off" {...input} />
    </label>
  );
}
