import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import type { Alternative, BudgetRules, Swap, SwapPlan } from "../../../adapters/client/api/paths.ts";
import { asChanges } from "../../../core/budget/rules.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import { ZONE_NAMES } from "../../../core/decks/deck.ts";
import { api, dataOf } from "../api.ts";
import { ManaCost } from "../cards/mana-cost.tsx";
import { faceFor, useKnownCards } from "../catalogue/known-cards.ts";
import { CardPreview } from "../ui/card.tsx";
import { useCatalogueStatus } from "../ui/catalogue.ts";
import { Loaded } from "../ui/states.tsx";
import { useDebounced } from "../ui/use-debounced.ts";
import "./cheaper-cards.css";

export type ChosenSwap = Swap & { to: string };

interface Props {
  list: string;
  rules: BudgetRules;
  /** Omitted when the list cannot be edited. */
  onSwap?(swaps: ChosenSwap[]): void;
  /** Set if `onSwap` goes by line numbers, so that swaps which were planned for an earlier list must wait. */
  swapsByLine?: boolean;
}

/** Suggests similar but cheaper cards for a list that is over budget. */
export function CheaperCards({ list: typed, rules, onSwap, swapsByLine = false }: Props): ReactElement {
  const list = useDebounced(typed, 300);
  const cheaper = useQuery({
    queryKey: ["cheaper", list, rules, useCatalogueStatus().data?.installedAt],
    queryFn: ({ signal }) => dataOf(api.POST("/cheaper", { body: { list, rules: asChanges(rules) }, signal })),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const isStale = swapsByLine && (list !== typed || cheaper.isPlaceholderData);
  return (
    <section className="panel padded stack cheaper" aria-label="Cheaper cards">
      <h2>Cheaper cards</h2>
      <Loaded query={cheaper} what="suggestions">
        {({ plans }) => plans.map((plan) => <Plan key={plan.board} plan={plan} isStale={isStale} onSwap={onSwap} />)}
      </Loaded>
    </section>
  );
}

function Plan({ plan, isStale, onSwap }: { plan: SwapPlan; isStale: boolean } & Pick<Props, "onSwap">): ReactElement {
  const { board, overCents, savedCents, swaps } = plan;
  const known = useKnownCards(swaps.flatMap(({ alternatives }) => alternatives.map(({ name }) => ({ name }))));
  const over = `The ${ZONE_NAMES[board].toLowerCase()} is ${formatDollars(overCents)} over`;
  if (swaps.length === 0) return <p className="faint">{over}, and no cheaper card is enough like those in it.</p>;

  const take = (chosen: ChosenSwap[]) => () => !isStale && onSwap?.(chosen);
  const offer = (swap: Swap, { name, manaCost, savedCents, owned }: Alternative): ReactElement => (
    <li key={name}>
      <CardPreview face={faceFor({ name }, known.find({ name }))}>
        <button type="button" disabled={!onSwap} onClick={take([{ ...swap, to: name }])}>
          <span>
            <span className="visually-hidden">Swap {swap.name} for </span>
            {name}
            {owned && <span className="tag good"> Owned</span>}
          </span>
          <ManaCost cost={manaCost} />
          <b>−{formatDollars(savedCents)}</b>
        </button>
      </CardPreview>
    </li>
  );
  return (
    <div className="stack" aria-busy={isStale}>
      <p className="faint">
        {over}. The first choices save {formatDollars(savedCents)}
        {savedCents < overCents ? ", which is not enough." : "."}
        {onSwap && " Press a card to swap it in."}
      </p>
      <div className="tiles">
        {swaps.map((swap) => (
          <div key={`${swap.zone} ${swap.name}`}>
            <h3>
              For {swap.count} {swap.name} <small className="faint">{formatDollars(swap.count * swap.unitCents)}</small>
            </h3>
            <ul>{swap.alternatives.map((alternative) => offer(swap, alternative))}</ul>
          </div>
        ))}
      </div>
      {onSwap && (
        <button
          type="button"
          className="button"
          onClick={take(
            swaps.flatMap((swap) => swap.alternatives.slice(0, 1).map(({ name }) => ({ ...swap, to: name }))),
          )}
        >
          Take the first choices
        </button>
      )}
    </div>
  );
}
