import { keepPreviousData, useQuery, useQueryClient } from "@tanstack/react-query";
import { type KeyboardEvent, type ReactElement, useId, useState } from "react";
import { api, dataOf } from "../api.ts";
import { completionsQuery } from "../decks/queries.ts";
import { Icon } from "../ui/icon.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { useDebounced } from "../ui/use-debounced.ts";
import "../decks/add-card.css";

/** What marks typed text as a search, such as "t:elf mv<3", and not the start of a name. */
const SEARCH_TERM = /[a-z][:<>=]\S/i;
const HITS_SHOWN = 30;

interface Props {
  label: string;
  /** Names to offer besides the catalogue's, such as those of the cube's custom cards. */
  ownNames: readonly string[];
  onPick(name: string): Promise<unknown>;
}

/** A field that completes a card's name, or lists the cards that match a search. */
export function CardFinder({ label, ownNames, onPick }: Props): ReactElement {
  const id = useId();
  const queries = useQueryClient();
  const [typed, setTyped] = useState("");
  const [marked, setMarked] = useState<string>();
  const [error, setError] = useState<Error>();

  const words = typed.trim();
  const settled = useDebounced(words, 150);
  const namesQuery = (q: string) => ({
    queryKey: ["cube card finder", q],
    async queryFn(): Promise<string[]> {
      if (!SEARCH_TERM.test(q)) return queries.fetchQuery(completionsQuery(q));
      const hits = await dataOf(api.GET("/cards", { params: { query: { q, limit: HITS_SHOWN } } }));
      return hits.map(({ name }) => name);
    },
    retry: false,
  });
  const found = useQuery({ ...namesQuery(settled), enabled: settled.length > 1, placeholderData: keepPreviousData });
  const own = ownNames.filter((name) => name.toLowerCase().includes(words.toLowerCase())).slice(0, 5);
  const names = words.length > 1 && settled.length > 1 ? [...new Set([...own, ...(found.data ?? [])])] : [];
  const at = Math.max(0, names.indexOf(marked ?? ""));

  function type(text: string): void {
    setTyped(text);
    setMarked(undefined);
    setError(undefined);
  }

  async function pick(chosen: string | undefined): Promise<void> {
    type("");
    try {
      // Enter may be pressed before the suggestions have loaded, so they are fetched here if needed.
      await onPick(chosen ?? own[0] ?? (await queries.fetchQuery(namesQuery(words)))[0] ?? words);
    } catch (failure) {
      setTyped((since) => since || typed);
      setError(failure as Error);
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    const act = {
      ArrowDown: () => setMarked(names[(at + 1) % names.length]),
      ArrowUp: () => setMarked(names.at(at - 1)),
      Escape: words ? () => type("") : undefined,
      Enter: () => words && void pick(marked),
    }[event.key];
    if (!act || event.nativeEvent.isComposing) return;
    event.preventDefault();
    act();
  }

  return (
    <div className="add-card card-finder">
      <label className="search-field">
        <Icon name="plus" />
        <input
          className="input"
          role="combobox"
          aria-label={label}
          aria-autocomplete="list"
          aria-expanded={names.length > 0}
          aria-controls={id}
          aria-activedescendant={names.length > 0 ? `${id}-${at}` : undefined}
          placeholder={`${label}: a name, or t:elf mv<3`}
          maxLength={200}
          autoComplete="off"
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
          value={typed}
          onChange={({ target }) => type(target.value)}
          onKeyDown={onKeyDown}
        />
      </label>
      <div
        className="panel completions"
        hidden={names.length === 0 || !!error}
        onPointerDown={(event) => event.preventDefault()}
      >
        <div id={id} role="listbox" aria-label="Cards">
          {names.map((name, place) => (
            // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the field takes the keys
            <div
              key={name}
              id={`${id}-${place}`}
              role="option"
              aria-selected={place === at}
              onPointerMove={() => setMarked(name)}
              onClick={() => void pick(name)}
            >
              <span>{name}</span>
            </div>
          ))}
        </div>
      </div>
      <ErrorNote error={error ?? (words === settled ? found.error : null)} />
    </div>
  );
}
