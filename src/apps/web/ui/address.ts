// State that lives in the address or the history entry, and so survives a reload and Back.
import { navigate, useHistoryState, useSearch } from "wouter/use-browser-location";

/** A parameter of the address, or "". */
export function useParam(name: string): string {
  return new URLSearchParams(useSearch()).get(name) ?? "";
}

/** Changes some of the address's parameters and keeps the rest. An empty value removes one. */
export function setParams(changes: Record<string, string>, { push = false } = {}): void {
  const address = new URL(location.href);
  for (const [name, value] of Object.entries(changes)) {
    if (value === "") address.searchParams.delete(name);
    else address.searchParams.set(name, value);
  }
  navigate(address, { replace: !push, state: history.state });
}

/** A parameter of the address that is one of `choices`. The first is the usual one. */
export function useChoice<Choice extends string>(
  name: string,
  choices: readonly Choice[],
): [Choice, (choice: Choice) => void] {
  const given = useParam(name);
  const usual = choices[0] as Choice;
  const chosen = choices.find((choice) => choice === given) ?? usual;
  return [chosen, (choice) => setParams({ [name]: choice === usual ? "" : choice })];
}

/** The list that another page sent here with `navigate(path, { state: { list } })`. */
export function useHandedList(): string | undefined {
  const list = useHistoryState<{ list?: unknown } | null>()?.list;
  return typeof list === "string" ? list : undefined;
}

/** A parameter that is one of the keys of `options`, as the props of a `Select` or a `Segmented`. */
export function useOption<Value extends string>(
  name: string,
  options: Record<Value, string>,
  usual = Object.keys(options)[0] as NoInfer<Value>,
): { options: Record<Value, string>; value: Value; onChange(value: Value): void } {
  const [value, choose] = useChoice(name, [usual, ...(Object.keys(options) as Value[])]);
  function onChange(chosen: Value): void {
    choose(chosen);
    setParams({ page: "" });
  }
  return { options, value, onChange };
}
