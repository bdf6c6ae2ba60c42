// Hooks for state kept in the URL or the history entry, which survives a reload and the Back button.
import { navigate, useHistoryState, useSearch } from "wouter/use-browser-location";

/** Returns a query parameter of the URL, or "" if it is absent. */
export function useParam(name: string): string {
  return new URLSearchParams(useSearch()).get(name) ?? "";
}

/** Sets some of the URL's query parameters and keeps the rest. An empty value removes the parameter. */
export function setParams(changes: Record<string, string>, { push = false } = {}): void {
  const address = new URL(location.href);
  for (const [name, value] of Object.entries(changes)) {
    if (value === "") address.searchParams.delete(name);
    else address.searchParams.set(name, value);
  }
  navigate(address, { replace: !push, state: history.state });
}

/** Reads and sets a query parameter that must be one of `choices`. The first choice is the default. */
export function useChoice<Choice extends string>(
  name: string,
  choices: readonly Choice[],
): [Choice, (choice: Choice) => void] {
  const given = useParam(name);
  const fallback = choices[0] as Choice;
  const chosen = choices.find((choice) => choice === given) ?? fallback;
  return [chosen, (choice) => setParams({ [name]: choice === fallback ? "" : choice })];
}

/** The list that another page sent here with `navigate(path, { state: { list } })`. */
export function usePassedList(): string | undefined {
  const list = useHistoryState<{ list?: unknown } | null>()?.list;
  return typeof list === "string" ? list : undefined;
}

/** Binds a query parameter to the keys of `options`, and returns the props for a `Select` or a `Segmented`. */
export function useOption<Value extends string>(
  name: string,
  options: Record<Value, string>,
  fallback = Object.keys(options)[0] as NoInfer<Value>,
): { options: Record<Value, string>; value: Value; onChange(value: Value): void } {
  const [value, choose] = useChoice(name, [fallback, ...(Object.keys(options) as Value[])]);
  function onChange(chosen: Value): void {
    choose(chosen);
    setParams({ page: "" });
  }
  return { options, value, onChange };
}
