import { keepPreviousData, useQuery, useQueryClient } from "@tanstack/react-query";
import { type KeyboardEvent, type ReactElement, useId, useState } from "react";
import type { DeckCard } from "../../../adapters/client/api/paths.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import { ZONE_NAMES, ZONES, type Zone } from "../../../core/decks/deck.ts";
import { quoted } from "../../../core/text/words.ts";
import { ManaCost } from "../cards/mana-cost.tsx";
import { faceFor, useKnownCards } from "../catalogue/known-cards.ts";
import { Card } from "../ui/card.tsx";
import { Icon } from "../ui/icon.tsx";
import { useSlashField } from "../ui/search-field.tsx";
import { useDebounced } from "../ui/use-debounced.ts";
import { completionsQuery } from "./queries.ts";
import "./add-card.css";

/** Matches a search term such as t:elf or mv<3. The colon in a card's name is followed by a space. */
const SEARCH_TERM = /[a-z][:<>=!]+\S/i;

interface Props {
  /** The zone that cards are added to. */
  zone: Zone;
  /** A search that the offered cards must match. */
  scope: string;
  onZone(zone: Zone): void;
  onAdd(card: DeckCard): void;
  onSearch(query: string): void;
}

/**
 * The field for adding a card, as "bolt" or "4 bolt". Enter adds the highlighted card; Shift+Enter sideboards it. If the
 * text is a search, Enter runs it.
 */
export function AddCard({ zone, scope, onZone, onAdd, onSearch }: Props): ReactElement {
  const id = useId();
  const queries = useQueryClient();
  const field = useSlashField();
  const [typed, setTyped] = useState("");
  const [marked, setMarked] = useState<string>();
  const [outcome, setOutcome] = useState({ message: "", hasFailed: false });

  const isSearch = SEARCH_TERM.test(typed);
  const [, count = "1", words = ""] = /^\s*(?:([1-9]\d{0,2})x?\s+)?(.*?)\s*$/is.exec(isSearch ? "" : typed) ?? [];
  const noSuchCard = scope
    ? `No card that this deck may play has a name like ${quoted(words)}. The Search tab can show all cards.`
    : `No card has a name like ${quoted(words)}.`;
  const settled = useDebounced(words, 150);
  const found = useQuery({
    ...completionsQuery(settled, scope),
    enabled: settled.length > 1,
    placeholderData: keepPreviousData,
  });
  const names = words.length > 1 && settled.length > 1 ? (found.data ?? []) : [];
  const known = useKnownCards(useDebounced(found.data, 150)?.map((name) => ({ name })) ?? []);
  const at = Math.max(0, names.indexOf(marked ?? ""));
  const current = names[at];
  const hasNone = settled === words && words.length > 1 && !found.isPlaceholderData && found.data?.length === 0;

  function type(text: string): void {
    setTyped(text);
    setMarked(undefined);
    setOutcome({ message: "", hasFailed: false });
  }

  async function add(chosen: string | undefined, to: Zone): Promise<void> {
    type("");
    try {
      // Enter may be pressed before the suggestions have loaded, so they are fetched here if needed.
      const name = chosen ?? (await queries.fetchQuery(completionsQuery(words, scope)))[0];
      if (name === undefined) throw new Error(noSuchCard);
      onAdd({ name, zone: to, count: Number(count) });
      setOutcome({ message: `Added ${count} ${name}: ${ZONE_NAMES[to]}.`, hasFailed: false });
    } catch (error) {
      setTyped((since) => since || typed);
      setOutcome({ message: (error as Error).message, hasFailed: true });
    }
  }

  function search(): void {
    onSearch(typed.trim());
    type("");
  }

  function onKeyDown(event: KeyboardEvent): void {
    const act = {
      ArrowDown: () => setMarked(names[(at + 1) % names.length]),
      ArrowUp: () => setMarked(names.at(at - 1)),
      Escape: () => type(""),
      Enter: () => (isSearch ? search() : words && void add(marked, event.shiftKey ? "sideboard" : zone)),
    }[event.key];
    if (!act || event.nativeEvent.isComposing) return;
    event.preventDefault();
    act();
  }

  const hint = outcome.hasFailed ? outcome.message : isSearch ? "Press Enter to search." : hasNone && noSuchCard;
  return (
    <div className="add-card">
      <label className="search-field">
        <Icon name="plus" />
        <input
          ref={field}
          className="input"
          role="combobox"
          aria-label="Add a card"
          aria-autocomplete="list"
          aria-expanded={current !== undefined}
          aria-controls={id}
          aria-activedescendant={current && `${id}-${at}`}
          placeholder="Add “4 bolt”, or search t:elf"
          maxLength={500}
          autoComplete="off"
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
          value={typed}
          onChange={({ target }) => type(target.value)}
          onKeyDown={onKeyDown}
        />
      </label>
      <select
        className="input"
        aria-label="Add to"
        value={zone}
        onChange={({ target }) => onZone(target.value as Zone)}
      >
        {ZONES.map((each) => (
          <option key={each} value={each}>
            {ZONE_NAMES[each]}
          </option>
        ))}
      </select>
      <div className="panel completions" hidden={!current} onPointerDown={(event) => event.preventDefault()}>
        <div id={id} role="listbox" aria-label="Cards">
          {names.map((name, place) => {
            const { card, cheapestCents } = known.find({ name }) ?? {};
            return (
              // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the field takes the keys
              <div
                key={name}
                id={`${id}-${place}`}
                role="option"
                aria-selected={place === at}
                onPointerMove={() => setMarked(name)}
                onClick={({ shiftKey }) => void add(name, shiftKey ? "sideboard" : zone)}
              >
                <span>{name}</span>
                <ManaCost cost={card?.manaCost} />
                <small>{typeof cheapestCents === "number" && formatDollars(cheapestCents)}</small>
              </div>
            );
          })}
        </div>
        <div className="wide-only" aria-hidden="true">
          {current && <Card face={faceFor({ name: current }, known.find({ name: current }))} />}
        </div>
        <small className="wide-only">
          <kbd>Enter</kbd> adds · <kbd>Shift+Enter</kbd> adds to the sideboard
        </small>
      </div>
      <p className={hint && !current ? "panel completions" : "visually-hidden"} aria-live="polite">
        {hint || outcome.message}
      </p>
    </div>
  );
}
