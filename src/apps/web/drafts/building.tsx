// The deck builder for a draft or sealed pool. Each change is saved immediately.

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import type { DraftBuild, DraftCopy, DraftResult, DraftTable } from "../../../adapters/client/api/paths.ts";
import { mainTypeOf } from "../../../core/cards/classify.ts";
import { DECK_SIZE, type Lands, suggestLands } from "../../../core/draft/bots/lands.ts";
import { BASIC_LANDS } from "../../../core/draft/deck.ts";
import { counted } from "../../../core/text/words.ts";
import { api, dataOf } from "../api.ts";
import { ManaSymbol } from "../cards/mana-cost.tsx";
import { Segmented } from "../ui/choosers.tsx";
import { Icon } from "../ui/icon.tsx";
import { type History, useBuildHistory } from "./build-history.ts";
import { Columns } from "./columns.tsx";
import { useLookup } from "./copies.tsx";
import { ExportButtons } from "./export-buttons.tsx";
import { tableParams } from "./my-seats.ts";
import { SortChoice } from "./pool-sort.tsx";
import { PrintPool } from "./print-pool.tsx";

const LAND_COLORS = Object.keys(BASIC_LANDS) as (keyof Lands)[];
const MAX_LANDS = 99;
const UNDO_STEPS = 200;

interface Props {
  table: DraftTable;
  seat: number;
  result: DraftResult;
}

export function Building({ table: { id, you }, seat, result }: Props): ReactElement {
  const { cardOf } = useLookup();
  const queries = useQueryClient();
  const [build, setBuild] = useState(result.build);
  const [history, setHistory] = useBuildHistory(id, seat);
  const [press, setPress] = useState<"move" | "zoom">("move");
  const save = useMutation({
    scope: { id },
    mutationFn: (body: DraftBuild) =>
      dataOf(api.PATCH("/drafts/{id}/seats/{seat}/build", { params: tableParams({ id, seat }), body })),
    retry: 2,
  });
  const isMine = seat === you.seat;
  const cardsOf = (ids: readonly number[]): DraftCopy[] => result.pool.filter((copy) => ids.includes(copy.id));
  const landsFor = (ids: readonly number[]): Lands => suggestLands(cardsOf(ids).map(cardOf));
  const suggested = landsFor(build.main);
  const areLandsSuggested = LAND_COLORS.every((color) => build.lands[color] === suggested[color]);

  function change(next: DraftBuild): void {
    if (JSON.stringify(next) === JSON.stringify(build)) return;
    setHistory({ undo: [...history.undo, build].slice(-UNDO_STEPS), redo: [] });
    show(next);
  }
  function undoOrRedo(direction: keyof History): void {
    const next = history[direction].at(-1);
    if (!next) return;
    const back = direction === "undo" ? "redo" : "undo";
    setHistory({ ...history, [direction]: history[direction].slice(0, -1), [back]: [...history[back], build] });
    show(next);
  }
  function show(next: DraftBuild): void {
    setBuild(next);
    queries.setQueryData(["draft seat", id, seat], { ...result, build: next });
    save.mutate(next);
  }
  // Moves a card between deck and sideboard. The basic lands are adjusted too, unless the player has changed them.
  function move({ id }: DraftCopy): void {
    const main = build.main.includes(id) ? build.main.filter((each) => each !== id) : [...build.main, id];
    change({ main, lands: areLandsSuggested ? landsFor(main) : build.lands });
  }

  const [main, sideboard] = [cardsOf(build.main), result.pool.filter((copy) => !build.main.includes(copy.id))];
  const basics = LAND_COLORS.reduce((sum, color) => sum + build.lands[color], 0);
  const creatures = main.filter((copy) => mainTypeOf(cardOf(copy).type) === "Creature").length;
  const onPress = isMine && press === "move" ? move : undefined;
  const size = (
    <span className={main.length + basics < DECK_SIZE ? "tag caution" : "tag good"}>
      {counted(main.length + basics, "card")}
    </span>
  );
  return (
    <div className="stack building">
      <div className="panel padded row spread">
        <fieldset className="row" aria-label="Basic lands" disabled={!isMine}>
          {LAND_COLORS.map((color) => (
            <label key={color} className="basic-land">
              <span className="mana-cost">
                <ManaSymbol symbol={color} />
              </span>
              <input
                className="input"
                type="number"
                min={0}
                max={MAX_LANDS}
                aria-label={BASIC_LANDS[color]}
                value={build.lands[color]}
                onFocus={({ target }) => target.select()}
                onChange={({ target }) => {
                  const count = Math.max(0, Math.min(MAX_LANDS, Math.trunc(target.valueAsNumber) || 0));
                  change({ ...build, lands: { ...build.lands, [color]: count } });
                }}
              />
            </label>
          ))}
          {isMine && !areLandsSuggested && (
            <button type="button" className="button" onClick={() => change({ ...build, lands: suggested })}>
              Suggest lands
            </button>
          )}
        </fieldset>
        <ExportButtons id={id} seat={seat} build={build} isSaving={save.isPending || save.isError} />
        <PrintPool result={result} />
      </div>
      {save.error && (
        <p className="note bad row spread" role="alert">
          The deck is not saved. {save.error.message}
          <button type="button" className="button small" onClick={() => save.mutate(build)}>
            Try again
          </button>
        </p>
      )}
      {isMine && (
        <div className="row spread">
          <Segmented
            label="Pressing a card"
            options={{ move: "Press to move", zoom: "Press to zoom" }}
            value={press}
            onChange={setPress}
          />
          <SortChoice />
          <div className="row">
            {(["undo", "redo"] as const).map((direction) => (
              <button
                key={direction}
                type="button"
                className="button"
                disabled={history[direction].length === 0}
                onClick={() => undoOrRedo(direction)}
              >
                <Icon name={direction} /> {direction === "undo" ? "Undo" : "Redo"}
              </button>
            ))}
            <button type="button" className="button" onClick={() => change(result.suggestion)}>
              Suggest a deck
            </button>
            <button type="button" className="button" onClick={() => change({ main: [], lands: landsFor([]) })}>
              Start empty
            </button>
          </div>
        </div>
      )}
      <Columns
        title="Main deck"
        about={
          <>
            {size} {counted(creatures, "creature")}, {counted(basics, "basic land")}
          </>
        }
        copies={main}
        empty="Press cards in the sideboard to play them."
        onPress={onPress}
      />
      <Columns
        title="Sideboard"
        about={counted(sideboard.length, "card")}
        copies={sideboard}
        empty="Every card is in the deck."
        onPress={onPress}
      />
    </div>
  );
}
