// The three ways to show a cube's cards.
import type { CSSProperties, ReactElement } from "react";
import { type Cube, copiesIn } from "../../../core/cube/cube.ts";
import { counted, formatCount } from "../../../core/text/words.ts";
import { frameOf } from "../cards/frame.ts";
import { Card, CardPreview } from "../ui/card.tsx";
import { columnsOf, type Group, type GroupedBy, groupsOf, type Row } from "./arrange.ts";
import { facesIn } from "./cube-card.tsx";

interface Props {
  /** `copies` counts a column's cards on every page. */
  columns: (Group & { copies: number })[];
  by: GroupedBy;
  cards: Pick<Cube, "cards">;
  selected?: ReadonlySet<string>;
  onPress(row: Row): void;
}

export const VIEWS = {
  table: { View: Table, pageSize: 1500 },
  grid: { View: Grid, pageSize: 120 },
  stacks: { View: Stacks, pageSize: 360 },
};

const copiesOf = ({ copies }: Row): string => (copies > 1 ? `×${formatCount(copies)}` : "");

function Heading({ name, copies }: Props["columns"][number]): ReactElement {
  return (
    <h2>
      {name} <small>{counted(copies, "card")}</small>
    </h2>
  );
}

function Table({ columns, by, cards, selected, onPress }: Props): ReactElement {
  return (
    <div className="cube-table">
      {columns.map((column) => (
        <section key={column.name}>
          <Heading {...column} />
          {groupsOf(column, by).map(({ name, rows }) => (
            <div key={name} className="panel">
              <h3>
                {name} <span>{formatCount(copiesIn(rows))}</span>
              </h3>
              <ul>
                {rows.map((row, at) => {
                  const [face] = facesIn(cards, row.card);
                  const startsCost = at > 0 && rows[at - 1]?.card.manaValue !== row.card.manaValue;
                  const style = { "--frame": `var(--mana-${frameOf(face).frame})` } as CSSProperties;
                  return (
                    <li key={row.key} data-starts-cost={startsCost || undefined} style={style}>
                      <CardPreview face={face}>
                        <button type="button" aria-pressed={selected?.has(row.key)} onClick={() => onPress(row)}>
                          {face.name} <small>{copiesOf(row)}</small>
                        </button>
                      </CardPreview>
                    </li>
                  );
                })}
              </ul>
            </div>
          ))}
        </section>
      ))}
    </div>
  );
}

function Picture({ row, cards, selected, onPress }: Props & { row: Row }): ReactElement {
  return (
    <button type="button" className="card-button" aria-pressed={selected?.has(row.key)} onClick={() => onPress(row)}>
      <Card face={facesIn(cards, row.card)[0]} />
    </button>
  );
}

function Grid(props: Props): ReactElement {
  return (
    <div className="stack cube-pictures">
      {props.columns.map((column) => (
        <section key={column.name}>
          <Heading {...column} />
          <ul className="card-grid">
            {column.rows.map((row) => (
              <li key={row.key}>
                <Picture row={row} {...props} />
                {(row.copies > 1 || row.tags.length > 0) && (
                  <p className="card-caption">
                    <span>{row.tags.join(", ")}</span> {copiesOf(row)}
                  </p>
                )}
              </li>
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}

function Stacks(props: Props): ReactElement {
  return (
    <div className="stack cube-pictures">
      {props.columns.map((column) => (
        <section key={column.name}>
          <Heading {...column} />
          <div className="card-grid cube-stacks">
            {stacksOf(column, props.by).map(({ name, rows }) => (
              <div key={name}>
                <h3>
                  {name} <span>{formatCount(copiesIn(rows))}</span>
                </h3>
                <ul className="card-stack">
                  {rows.map((row) => (
                    <li key={row.key}>
                      <CardPreview face={facesIn(props.cards, row.card)[0]}>
                        <Picture row={row} {...props} />
                      </CardPreview>
                    </li>
                  ))}
                </ul>
              </div>
            ))}
          </div>
        </section>
      ))}
    </div>
  );
}

function stacksOf({ rows }: Group, by: GroupedBy): Group[] {
  return columnsOf(rows, by === "cost" ? "color" : "cost");
}
