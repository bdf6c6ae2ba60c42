import { type DragEvent, type KeyboardEvent, type ReactElement, useState } from "react";
import type { ListReport } from "../../../adapters/client/api/paths.ts";
import { howToInstall } from "../../../core/cards/data-sources.ts";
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
import { SelectionBar } from "./selection-bar.tsx";
import { useSelection } from "./use-selection.ts";
import "./zones.css";

const VIEWS = { list: "List", grid: "Grid", stacks: "Stacks" };
const LIST_CLASSES = { list: "card-rows", grid: "card-grid", stacks: "card-stack" };

interface Props {
  lines: Line[];
  edited: EditedDeck;
  report: ListReport | undefined;
  needsCommander: boolean;
  edit?(change: Change): void;
}

export function Zones({ lines, edited, report, needsCommander, edit }: Props): ReactElement {
  const problems = report?.legality?.problems ?? [];
  const selection = useSelection(lines);
  const view = useOption("view", VIEWS);
  const grouping = useOption("group", GROUPING_NAMES);
  const order = useOption("sort", ORDER_NAMES);
  const [openKey, setOpenKey] = useState<string>();
  const [dragged, setDragged] = useState<Line>();
  const open = lines.find((line) => entryKey(line) === openKey);
  const Item = view.value === "list" ? CardRow : CardTile;

  if (lines.length === 0) {
    return (
      <Empty title="No cards yet">
        {edit && (
          <p>
            {needsCommander ? "Start with your commander: type its name above" : "Type a card's name above"}, browse
            under Search, or paste a whole list under Text.
          </p>
        )}
      </Empty>
    );
  }

  // Empty zones are hidden, except those that the player is likely to drag a card into.
  const offered: Zone[] = edit ? ["main", needsCommander ? "commander" : "sideboard", "maybeboard"] : [];
  const zones = ZONES.map((zone) => [zone, lines.filter((line) => line.zone === zone)] as const).filter(
    ([zone, own]) => own.length > 0 || offered.includes(zone),
  );

  const groupsOf = (zone: Zone, own: Line[]): ReturnType<typeof arrange> =>
    arrange(own, zone === "main" || own.length > 15 ? grouping.value : "none", order.value);
  const inOrder = (): Line[] => zones.flatMap(([zone, own]) => groupsOf(zone, own).flatMap(([, group]) => group));

  function onDrag(event: DragEvent, zone: Zone): void {
    if (!dragged || dragged.zone === zone) return;
    event.preventDefault();
    if (event.type !== "drop") return;
    edit?.(changeEntry(entryOf(dragged), { zone }, event.shiftKey ? 1 : dragged.count));
    setDragged(undefined);
  }

  return (
    <div className="stack zones" data-selecting={selection.isOn}>
      <div className="row zone-options">
        <Select label="Group" {...grouping} />
        <Select label="Sort" {...order} />
        <Segmented label="View" {...view} />
        {edit && (
          <button
            type="button"
            className="button"
            aria-pressed={selection.isOn}
            onClick={() => selection.turn(!selection.isOn)}
          >
            Select
          </button>
        )}
      </div>
      {grouping.value === "role" && report?.roles === null && (
        <p className="note caution">Roles come from Scryfall's tags, which this site lacks. {howToInstall("tags")}</p>
      )}
      {edit && selection.isOn && <SelectionBar selection={selection} lines={lines} edit={edit} />}
      {zones.map(([zone, own]) => (
        <section
          key={zone}
          className="panel zone"
          aria-label={ZONE_NAMES[zone]}
          data-short={own.length <= 2 && view.value === "list"}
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
            {groupsOf(zone, own).map(([title, group]) => (
              <div key={title}>
                {title && (
                  <h3 className="eyebrow">
                    {selection.isOn && (
                      <input
                        type="checkbox"
                        aria-label={`Select all: ${title}`}
                        checked={group.every(selection.has)}
                        onChange={({ target }) => selection.set(group, target.checked)}
                      />
                    )}
                    {title} <span>{countCopies(group)}</span>
                  </h3>
                )}
                <ul className={LIST_CLASSES[view.value]}>
                  {group.map((line) => (
                    <li
                      key={entryKey(line)}
                      draggable={edit !== undefined && !selection.isOn}
                      onDragStart={({ dataTransfer }) => {
                        dataTransfer.setData("text/plain", line.name);
                        setDragged(line);
                      }}
                      onDragEnd={() => setDragged(undefined)}
                    >
                      {selection.isOn && (
                        <input
                          type="checkbox"
                          aria-label={`Select ${line.name}`}
                          checked={selection.has(line)}
                          onChange={({ nativeEvent }) =>
                            selection.toggle(line, (nativeEvent as MouseEvent).shiftKey ? inOrder() : undefined)
                          }
                          onKeyDown={moveBetweenBoxes}
                        />
                      )}
                      <Item
                        line={line}
                        hasProblem={!line.card || problems.some(({ card }) => card === line.name)}
                        onOpen={() => (selection.isOn ? selection.toggle(line) : setOpenKey(entryKey(line)))}
                        edit={selection.isOn ? undefined : edit}
                      />
                    </li>
                  ))}
                </ul>
              </div>
            ))}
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

/** Lets the arrow keys move the focus between the lines' tick boxes. */
function moveBetweenBoxes(event: KeyboardEvent<HTMLInputElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const boxes = [...document.querySelectorAll<HTMLInputElement>(".zones li > input")];
  boxes[boxes.indexOf(event.currentTarget) + step]?.focus();
}
