// Controls that choose one of a few values. `options` has each value's label.
import type { ReactElement } from "react";

interface Props<Value extends string> {
  label: string;
  options: Record<Value, string>;
  value: Value;
  onChange(value: NoInfer<Value>): void;
}

export function Select<Value extends string>({ label, options, value, onChange }: Props<Value>): ReactElement {
  return (
    <label className="field inline">
      {label}
      <select className="input" value={value} onChange={({ target }) => onChange(target.value as Value)}>
        {Object.entries<string>(options).map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Segmented<Value extends string>({ label, options, value, onChange }: Props<Value>): ReactElement {
  return (
    <fieldset className="segmented" aria-label={label}>
      {Object.entries<string>(options).map(([each, text]) => (
        <button key={each} type="button" aria-pressed={each === value} onClick={() => onChange(each as Value)}>
          {text}
        </button>
      ))}
    </fieldset>
  );
}
