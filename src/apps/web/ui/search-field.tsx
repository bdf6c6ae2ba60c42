import { type InputHTMLAttributes, type ReactElement, type RefObject, useEffect, useRef, useState } from "react";
import { setParams, useParam } from "./address.ts";
import { Icon } from "./icon.tsx";
import "./search-field.css";

const PAUSE_MS = 200;

interface Props extends InputHTMLAttributes<HTMLInputElement> {
  label: string;
  /** Focuses the field if it is empty, except on touch screens, where the keyboard would cover the page. */
  takesFocus?: boolean;
}

/** A search field that sets the URL's `q` parameter at each pause in typing. Pages read it with `useParam`. */
export function SearchField({ label, takesFocus, ...input }: Props): ReactElement {
  const q = useParam("q");
  const [typed, setTyped] = useState<string>();
  const field = useSlashField();

  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => {
      setParams({ q: typed, page: "" });
      setTyped(undefined);
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  useEffect(() => {
    const isWanted = takesFocus && field.current?.value === "" && matchMedia("(pointer: fine)").matches;
    if (isWanted) field.current?.focus({ preventScroll: true });
  }, [takesFocus, field]);

  return (
    <label className="search-field">
      <Icon name="search" />
      <input
        ref={field}
        className="input"
        type="search"
        aria-label={label}
        placeholder={label}
        value={typed ?? q}
        onChange={({ target }) => setTyped(target.value)}
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        spellCheck={false}
        {...input}
      />
    </label>
  );
}

/** Returns a ref for an input that gets the focus when "/" is pressed. */
export function useSlashField(): RefObject<HTMLInputElement | null> {
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const focusOnSlash = (event: KeyboardEvent): void => {
      if (event.key !== "/" || (event.target as Element).closest("input, textarea, select, dialog")) return;
      event.preventDefault();
      field.current?.focus();
    };
    addEventListener("keydown", focusOnSlash);
    return () => removeEventListener("keydown", focusOnSlash);
  }, []);
  return field;
}
