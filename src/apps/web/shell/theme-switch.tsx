import { type ReactElement, useLayoutEffect, useState, useSyncExternalStore } from "react";
import { Icon } from "../ui/icon.tsx";
import { readStorage, writeStorage } from "../ui/storage.ts";

const SYSTEM_IS_DARK = matchMedia("(prefers-color-scheme: dark)");

function watchSystem(onChange: () => void): () => void {
  SYSTEM_IS_DARK.addEventListener("change", onChange);
  return () => SYSTEM_IS_DARK.removeEventListener("change", onChange);
}

/** Toggles light and dark. Choosing the theme that the system uses goes back to following the system's setting. */
export function ThemeSwitch(): ReactElement {
  const system = useSyncExternalStore(watchSystem, () => (SYSTEM_IS_DARK.matches ? "dark" : "light"));
  const [chosen, setChosen] = useState(() => readStorage("localStorage", "theme"));
  const other = (chosen ?? system) === "dark" ? "light" : "dark";
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = chosen ?? "";
    writeStorage("localStorage", "theme", chosen);
  }, [chosen]);
  return (
    <button
      type="button"
      className="theme-switch"
      aria-label={`Switch to the ${other} theme`}
      onClick={() => setChosen(other === system ? undefined : other)}
    >
      <Icon name={other === "dark" ? "moon" : "sun"} />
    </button>
  );
}
