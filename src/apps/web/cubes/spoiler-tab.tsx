import { type ReactElement, useMemo } from "react";
import { type Cube, copiesIn } from "../../../core/cube/cube.ts";
import { groupBy } from "../../../core/text/order.ts";
import { counted, formatCount } from "../../../core/text/words.ts";
import { ManaCost } from "../cards/mana-cost.tsx";
import { useOption, useParam } from "../ui/address.ts";
import { ZoomableCard } from "../ui/card.tsx";
import { Segmented, Select } from "../ui/choosers.tsx";
import { Pagination, usePageOf } from "../ui/pagination.tsx";
import { SearchField } from "../ui/search-field.tsx";
import { Empty } from "../ui/states.tsx";
import { CubeCardItem, facesIn } from "./cube-card.tsx";
import { type GroupedBy, type SpoilerRow, spoilerOf } from "./spoiler.ts";

const GROUPS: Record<GroupedBy, string> = {
  color: "Colour",
  type: "Type",
  cost: "Mana value",
  rarity: "Rarity",
  sheet: "Sheet",
};

export function SpoilerTab({ cube }: { cube: Cube }): ReactElement {
  const q = useParam("q");
  const [by, view] = [useOption("group", GROUPS), useOption("view", { cards: "Cards", names: "Names" })];
  const rows = useMemo(() => spoilerOf(cube, by.value, q), [cube, by.value, q]);
  const groups = groupBy(rows, ({ group }) => group);
  const page = usePageOf(rows, view.value === "cards" ? 120 : 1000);
  const Group = view.value === "cards" ? Pictures : Names;
  return (
    <div className="stack">
      <div className="row">
        <SearchField label="Filter by name, type or text" />
        <Select label="Group by" {...by} />
        <Segmented label="View" {...view} />
      </div>
      {rows.length === 0 && <Empty title="No cards match" />}
      <div className={view.value === "cards" ? "stack spoiler" : "tiles spoiler-names"}>
        {[...groupBy(page.data, ({ group }) => group)].map(([group, shown]) => (
          <section key={group}>
            <h2>
              {group} <small>{counted(copiesIn(groups.get(group) ?? []), "card")}</small>
            </h2>
            <Group cube={cube} rows={shown} />
          </section>
        ))}
      </div>
      <Pagination {...page.meta} />
    </div>
  );
}

const copiesOf = (copies: number): string => (copies > 1 ? `×${formatCount(copies)}` : "");

function Pictures({ cube, rows }: { cube: Cube; rows: SpoilerRow[] }): ReactElement {
  return (
    <ul className="card-grid">
      {rows.map(({ card, copies }) => (
        <CubeCardItem key={card.id} cube={cube} card={card} caption={copiesOf(copies)} />
      ))}
    </ul>
  );
}

function Names({ cube, rows }: { cube: Cube; rows: SpoilerRow[] }): ReactElement {
  return (
    <ul className="panel">
      {rows.map(({ card, copies }) => (
        <li key={card.id}>
          <ZoomableCard faces={facesIn(cube, card)} asName />
          <small className="faint">{copiesOf(copies)}</small>
          <ManaCost cost={card.manaCost.split(" //")[0]} />
        </li>
      ))}
    </ul>
  );
}
