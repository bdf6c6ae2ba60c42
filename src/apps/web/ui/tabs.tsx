import { type KeyboardEvent, type ReactElement, type ReactNode, useId } from "react";
import "./tabs.css";

interface Props<Tab extends string> {
  label: string;
  /** Each tab's label, by its id. */
  tabs: Record<Tab, ReactNode>;
  current: Tab;
  onChange(tab: Tab): void;
  /** The current tab's content. */
  children: ReactNode;
}

export function Tabs<Tab extends string>({ label, tabs, current, onChange, children }: Props<Tab>): ReactElement {
  const id = useId();
  const all = Object.keys(tabs) as Tab[];

  function move({ key }: KeyboardEvent): void {
    const at = all.indexOf(current);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % all.length, Home: 0, End: -1 }[key];
    const tab = to === undefined ? undefined : all.at(to);
    if (tab === undefined) return;
    onChange(tab);
    document.getElementById(id + tab)?.focus();
  }

  return (
    <div className="stack">
      <div className="tabs" role="tablist" aria-label={label} onKeyDown={move}>
        {all.map((tab) => (
          <button
            key={tab}
            id={id + tab}
            type="button"
            role="tab"
            aria-selected={tab === current}
            tabIndex={tab === current ? 0 : -1}
            onClick={() => onChange(tab)}
          >
            {tabs[tab]}
          </button>
        ))}
      </div>
      <div role="tabpanel" aria-labelledby={id + current}>
        {children}
      </div>
    </div>
  );
}
