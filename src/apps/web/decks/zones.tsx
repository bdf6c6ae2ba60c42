import { type DragEvent, type ReactElement, useState } from "react";
import { formatDollars } from "../../../core/cards/money.ts";
import { countCopies, ZONE_NAMES, ZONES, type Zone } from "../../../core/decks/deck.ts";
import { entryKey } from "../../../core/decks/merge.ts";
import { useOption } from "../ui/address.ts";
import { Segmented, Select } from "../ui/choosers.tsx";
import { Empty } from "../ui/states.tsx";
import { arrange, centsOf, entryOf, GROUPING_NAMES, type Line, ORDER_NAMES } from "./arrange.ts";
import { CardDialog } from "./card-dialog.tsx";
import { CardRow, CardTile } from "./card-line.tsx";
import { type Change, changeEntry, type EditedDeck } from "./edited-deck.ts";
import { hasCommander } from "./formats.tsx";
import "./zones.css";

const VIEWS = { list: "List", grid: "Grid", stacks: "Stacks" };
const LIST_CLASSES = { list: "card-rows", grid: "card-grid", stacks: "card-stack" };

interface Props {
  lines: Line[];
  edited: EditedDeck;
  problems: readonly { card: string | null; message: string }[];
  edit?(change: Change): void;
}

export function Zones({ lines, edited, problems, edit }: Props): ReactElement {
  const view = useOption("view", VIEWS);
  const grouping = useOption("group", GROUPING_NAMES);
  const order = useOption("sort", ORDER_NAMES);
  const [openKey, setOpenKey] = useState<string>();
  const [dragged, setDragged] = useState<Line>();
  const open = lines.find((line) => entryKey(line) === openKey);
  const Item = view.value === "list" ? CardRow : CardTile;

  if (lines.length === 0) {
    return (
      <Empty title="No cards yet">{edit && <p>Type a card's name above, or paste a whole list under Text.</p>}</Empty>
    );
  }

  // Empty zones are hidden, except those that the player is likely to drag a card into.
  const offered: Zone[] = edit ? ["main", hasCommander(edited.format) ? "commander" : "sideboard", "maybeboard"] : [];
  const zones = ZONES.map((zone) => [zone, lines.filter((line) => line.zone === zone)] as const).filter(
    ([zone, own]) => own.length > 0 || offered.includes(zone),
  );

  function onDrag(event: DragEvent, zone: Zone): void {
    if (!dragged || dragged.zone === zone) return;
    event.preventDefault();
    if (event.type !== "drop") return;
    edit?.(changeEntry(entryOf(dragged), { zone }, event.shiftKey ? 1 : dragged.count));
    setDragged(undefined);
  }

  return (
    <div className="stack">
      <div className="row zone-options">
        <Select label="Group" {...grouping} />
        <Select label="Sort" {...order} />
        <Segmented label="View" {...view} />
      </div>
      {zones.map(([zone, own]) => (
        <section
          key={zone}
          className="panel zone"
          aria-label={ZONE_NAMES[zone]}
          data-takes={dragged !== undefined && dragged.zone !== zone}
          onDragOver={(event) => onDrag(event, zone)}
          onDrop={(event) => onDrag(event, zone)}
        >
          <header>
            <h2>{ZONE_NAMES[zone]}</h2>
            {own.length > 0 ? (
              <p>
                {countCopies(own)} · {formatDollars(centsOf(own))}
              </p>
            ) : (
              <p>Open a card to move it here, or drag it.</p>
            )}
          </header>
          <div className="zone-groups" data-view={view.value}>
            {arrange(own, zone === "main" || own.length > 15 ? grouping.value : "none", order.value).map(
              ([title, group]) => (
                <div key={title}>
                  {title && (
                    <h3 className="eyebrow">
                      {title} <span>{countCopies(group)}</span>
                    </h3>
                  )}
                  <ul className={LIST_CLASSES[view.value]}>
                    {group.map((line) => (
                      <li
                        key={entryKey(line)}
                        draggable={edit !== undefined}
                        onDragStart={({ dataTransfer }) => {
                          dataTransfer.setData("text/plain", line.name);
                          setDragged(line);
                        }}
                        onDragEnd={() => setDragged(undefined)}
                      >
                        <Item
                          line={line}
                          hasProblem={!line.card || problems.some(({ card }) => card === line.name)}
                          onOpen={() => setOpenKey(entryKey(line))}
                          edit={edit}
                        />
                      </li>
                    ))}
                  </ul>
                </div>
              ),
            )}
          </div>
        </section>
      ))}
      {open && (
        <CardDialog
          line={open}
          faults={problems.filter(({ card }) => card === open.name).map(({ message }) => message)}
          isCover={open.card?.id === edited.coverCardId}
          edit={edit}
          onFollow={setOpenKey}
        />
      )}
    </div>
  );
}
