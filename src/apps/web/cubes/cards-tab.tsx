import { type ReactElement, useMemo, useState } from "react";
import { formatDollars } from "../../../core/cards/money.ts";
import { copiesIn } from "../../../core/cube/cube.ts";
import { counted, formatCount } from "../../../core/text/words.ts";
import type { CubeContents } from "../../../services/cubes/reports.ts";
import { useOption, useParam } from "../ui/address.ts";
import { Segmented, Select } from "../ui/choosers.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Pagination, usePageOf } from "../ui/pagination.tsx";
import { SearchField } from "../ui/search-field.tsx";
import { Empty, ErrorNote } from "../ui/states.tsx";
import { columnsOf, type GroupedBy, type Row, rowsOf } from "./arrange.ts";
import { CardDialog } from "./card-dialog.tsx";
import { CardFinder } from "./card-finder.tsx";
import { VIEWS } from "./card-views.tsx";
import { useMatchingCards } from "./queries.ts";
import { SelectionBar } from "./selection-bar.tsx";
import { useChanges } from "./use-changes.ts";
import type { Edits } from "./use-edits.ts";
import "./cards-tab.css";

const GROUPS: Record<GroupedBy, string> = {
  color: "Colour",
  type: "Type",
  cost: "Mana value",
  rarity: "Rarity",
  sheet: "Sheet",
};

interface Props {
  cubeId?: string;
  contents: CubeContents;
  /** The names of the list's sheets. */
  sheets: string[];
  edits: Edits;
}

export function CardsTab({ cubeId, contents, sheets, edits }: Props): ReactElement {
  const changing = useChanges(edits);
  const board = useOption("board", { cube: "Cube", maybe: "Maybeboard" });
  const by = useOption("group", GROUPS);
  const view = useOption("view", { table: "Table", grid: "Grid", stacks: "Stacks" });
  const [chosenSheet, setSheet] = useState("");
  const sheet = sheets.includes(chosenSheet)
    ? chosenSheet
    : (sheets[0] ?? contents.entries.find((entry) => entry.sheet !== null)?.sheet ?? "default");
  const [opened, setOpened] = useState<Row>();
  /** The keys of the selected rows, while the user is selecting. */
  const [selected, setSelected] = useState<ReadonlySet<string>>();

  const q = useParam("q").trim();
  const matching = useMatchingCards(edits.text, q);
  const all = useMemo(() => rowsOf(contents), [contents]);
  const isMaybe = board.value === "maybe";
  const ids = q && !matching.error ? matching.data : undefined;
  const rows = all.filter((row) => (row.sheet === null) === isMaybe && (ids?.has(row.card.id) ?? true));
  const columns = columnsOf(rows, by.value);
  const { View, pageSize } = VIEWS[view.value];
  const page = usePageOf(
    columns.flatMap((column) => column.rows),
    pageSize,
  );
  const maybes = copiesIn(all.filter((row) => row.sheet === null));
  const ownNames = [...new Set(contents.cards.filter(({ source }) => source === "custom").map(({ name }) => name))];

  function press(row: Row): void {
    if (!selected) return void setOpened(row);
    const next = new Set(selected);
    if (!next.delete(row.key)) next.add(row.key);
    setSelected(next);
  }

  return (
    <div className="stack cube-cards">
      <div className="cube-fields">
        <CardFinder
          label={isMaybe ? "Add to the maybeboard" : "Add a card"}
          ownNames={ownNames}
          onPick={(name) => changing.mutateAsync([{ name, count: 1, ...(isMaybe ? { maybeboard: true } : { sheet }) }])}
        />
        <SearchField label="Filter: c:r mv<3, or tag:aggro" maxLength={1000} />
      </div>
      <div className="row">
        <div className="row cube-controls">
          <Segmented label="Board" {...board} options={{ cube: "Cube", maybe: `Maybeboard (${maybes})` }} />
          <Segmented label="View" {...view} />
          <Select label="Group by" {...by} />
          {sheets.length > 1 && (
            <Select
              label="Add to"
              options={Object.fromEntries(sheets.map((name) => [name, name]))}
              value={sheet}
              onChange={setSheet}
            />
          )}
          <button type="button" className="button" onClick={() => setSelected(selected ? undefined : new Set())}>
            {selected ? "Stop selecting" : "Select"}
          </button>
          {contents.tokens.length > 0 && <Tokens tokens={contents.tokens} />}
        </div>
        <Totals rows={rows} />
      </div>
      <ErrorNote error={q ? matching.error : null} />
      {selected && (
        <SelectionBar
          rows={rows.filter(({ key }) => selected.has(key))}
          onSelectAll={() => setSelected(new Set(rows.map(({ key }) => key)))}
          onClear={() => setSelected(new Set())}
          otherBoard={isMaybe ? sheet : null}
          edits={edits}
        />
      )}
      {rows.length === 0 && (
        <Empty title={q ? "No cards match" : isMaybe ? "The maybeboard is empty" : "There are no cards yet"} />
      )}
      <View
        columns={columnsOf(page.data, by.value).map((column) => ({
          ...column,
          copies: copiesIn(columns.find(({ name }) => name === column.name)?.rows ?? []),
        }))}
        by={by.value}
        cards={contents}
        selected={selected}
        onPress={press}
      />
      <Pagination {...page.meta} />
      {opened && (
        <CardDialog
          cubeId={cubeId}
          row={all.find(({ key }) => key === opened.key) ?? opened}
          cards={contents}
          otherBoard={opened.sheet === null ? sheet : null}
          ownNames={ownNames}
          edits={edits}
          onClose={() => setOpened(undefined)}
        />
      )}
    </div>
  );
}

function Totals({ rows }: { rows: Row[] }): ReactElement {
  const cents = rows.reduce((sum, row) => sum + (row.cents ?? 0) * row.copies, 0);
  const unpriced = copiesIn(rows.filter((row) => row.cents === null));
  return (
    <p className="faint cube-totals" title="Each card is priced at its cheapest paper printing.">
      {counted(copiesIn(rows), "card")}
      {cents > 0 && ` · ${formatDollars(cents)}${unpriced > 0 ? ` + ${formatCount(unpriced)} unpriced` : ""}`}
    </p>
  );
}

function Tokens({ tokens }: Pick<CubeContents, "tokens">): ReactElement {
  return (
    <DialogButton label={`Tokens (${tokens.length})`} title="Tokens that the cube needs" wide>
      {() => (
        <table className="table cube-tokens">
          <thead>
            <tr>
              <th>Token</th>
              <th>Made by</th>
            </tr>
          </thead>
          <tbody>
            {tokens.map(({ name, makers }) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td>{makers.join("; ")}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </DialogButton>
  );
}
