// What the group's drafts say of a cube.
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link } from "wouter";
import type { Cube as SavedCube } from "../../../adapters/client/api/paths.ts";
import { COLORS } from "../../../core/cards/card.ts";
import { foldName } from "../../../core/cards/names.ts";
import { type CubeFigures, compareEstimates, ENOUGH_DRAFTS } from "../../../core/cube/record/figures.ts";
import { counted, formatCount } from "../../../core/text/words.ts";
import { api, dataOf } from "../api.ts";
import { ColorPips } from "../cards/mana-cost.tsx";
import { useOption, useParam } from "../ui/address.ts";
import { Segmented, Select } from "../ui/choosers.tsx";
import { download } from "../ui/files.tsx";
import { Icon } from "../ui/icon.tsx";
import { Pagination, usePageOf } from "../ui/pagination.tsx";
import { SearchField } from "../ui/search-field.tsx";
import { Empty, ErrorNote, Loaded } from "../ui/states.tsx";
import { colorsName } from "./arrange.ts";
import { FIGURE_NAMES, Figure, formatRecord } from "./figures.tsx";
import { PastDrafts } from "./past-drafts.tsx";
import { useFigures } from "./queries.ts";
import "./drafts-tab.css";

type FigureName = keyof typeof FIGURE_NAMES;

const FIGURES = Object.keys(FIGURE_NAMES) as FigureName[];

export function DraftsTab({ saved, mayEdit }: { saved: SavedCube; mayEdit: boolean }): ReactElement {
  const show = useOption("show", { cards: "Cards", pairs: "Colours", cuts: "Cuts", drafts: "Drafts" });
  const by = useOption("by", { people: "People", bots: "Bots" });
  const figures = useFigures(saved.id, by.value);
  const exporting = useMutation({
    async mutationFn() {
      const query = { by: by.value, table: show.value === "pairs" ? "pairs" : "cards" } as const;
      const file = await dataOf(
        api.GET("/cubes/{id}/draft-stats/export", { params: { path: { id: saved.id }, query } }),
      );
      download(file.filename, `\ufeff${file.content}`);
    },
  });
  const closed = figures.data?.closed ?? 0;
  return (
    <div className="stack cube-drafts">
      <div className="row">
        <Segmented label="Show" {...show} />
        {show.value !== "drafts" && <Segmented label="Whose picks" {...by} />}
        {show.value !== "drafts" && !!figures.data?.drafts && (
          <button type="button" className="button" onClick={() => exporting.mutate()}>
            <Icon name="download" /> CSV
          </button>
        )}
      </div>
      <ErrorNote error={exporting.error} />
      {closed > 0 && <p className="note">Left out: {counted(closed, "draft")} whose host has not opened the log.</p>}
      {show.value === "drafts" ? (
        <PastDrafts cubeId={saved.id} mayEdit={mayEdit} />
      ) : (
        <Loaded query={figures} what="statistics">
          {(data) => {
            if (data.drafts === 0) return <NoDrafts cubeId={saved.id} who={by.value} />;
            const Table = { cards: Cards, pairs: Pairs, cuts: Cuts }[show.value as "cards" | "pairs" | "cuts"];
            return (
              <>
                <p className="faint">
                  From {counted(data.drafts, "draft")}. Under each figure is the range that it probably lies in (95%).
                  The ranking goes by the cautious end of that range, and figures from fewer than {ENOUGH_DRAFTS} drafts
                  come last.
                </p>
                <Table {...data} />
              </>
            );
          }}
        </Loaded>
      )}
    </div>
  );
}

function NoDrafts({ cubeId, who }: { cubeId: string; who: string }): ReactElement {
  return (
    <Empty title={`No ${who} have drafted this cube yet`}>
      <p>Each finished draft adds its picks here, and its tournament adds the results.</p>
      <Link className="button" href={`/drafts/new?cube=${cubeId}`}>
        Draft it
      </Link>
    </Empty>
  );
}

function Cards({ cards }: CubeFigures): ReactElement {
  const rank = useOption("rank", FIGURE_NAMES, cards.some(({ winRate }) => winRate) ? "winRate" : "pickRate");
  const q = foldName(useParam("q"));
  const ranked = cards
    .filter(({ name }) => foldName(name).includes(q))
    .sort((a, b) => compareEstimates(a[rank.value], b[rank.value], rank.value === "averagePick" ? "low" : "high"));
  const page = usePageOf(ranked, 100);
  return (
    <>
      <div className="row">
        <SearchField label="Find a card" />
        <Select label="Rank by" {...rank} />
      </div>
      <CardTable cards={page.data} narrow={rank.value} />
      <Pagination {...page.meta} />
    </>
  );
}

function Cuts({ cards, cuts }: CubeFigures): ReactElement {
  if (cuts.length === 0) {
    return (
      <Empty title="No card stands out as weak yet">
        <p>
          A card is listed once {ENOUGH_DRAFTS} or more drafts show that it is picked, played or wins less than the
          average.
        </p>
      </Empty>
    );
  }
  const reasons = new Map(cuts.map(({ name, reasons }) => [name, reasons]));
  return (
    <CardTable
      cards={cuts.flatMap(({ name }) => cards.find((card) => card.name === name) ?? [])}
      narrow="pickRate"
      noteOn={(name) =>
        `Low ${reasons
          .get(name)
          ?.map((reason) => FIGURE_NAMES[reason].toLowerCase())
          .join(", ")}`
      }
    />
  );
}

interface CardTableProps {
  cards: CubeFigures["cards"];
  /** The one figure that a narrow screen has room for. */
  narrow: FigureName;
  noteOn?(name: string): string;
}

function CardTable({ cards, narrow, noteOn }: CardTableProps): ReactElement {
  const classOf = (figure: FigureName): string => (figure === narrow ? "number" : "number wide-only");
  return (
    <div className="panel">
      <table className="table" aria-label="Cards">
        <thead>
          <tr>
            <th>Card</th>
            <th className="number">Matches</th>
            {FIGURES.map((figure) => (
              <th key={figure} className={classOf(figure)}>
                {FIGURE_NAMES[figure]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {cards.map((card) => (
            <tr key={card.name}>
              <th scope="row">
                {card.inCube ? (
                  <Link href={`?tab=cards&q=${encodeURIComponent(`!"${card.name.replace(/["\\]/g, "\\$&")}"`)}`}>
                    {card.name}
                  </Link>
                ) : (
                  card.name
                )}{" "}
                {!card.inCube && <span className="tag">not in the cube</span>}
                {noteOn && <span className="note caution">{noteOn(card.name)}</span>}
                <small className="faint">
                  Seen {formatCount(card.seen)} · picked {formatCount(card.picked)} · wheeled{" "}
                  {formatCount(card.wheeled)} · played {formatCount(card.played)}
                </small>
              </th>
              <td className="number">{card.winRate ? formatRecord(card) : ""}</td>
              {FIGURES.map((figure) => (
                <td key={figure} className={classOf(figure)}>
                  <Figure estimate={card[figure]} isRate={figure !== "averagePick"} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Pairs({ pairs }: CubeFigures): ReactElement {
  return (
    <div className="panel">
      <table className="table" aria-label="Colour pairs">
        <thead>
          <tr>
            <th>Colours</th>
            <th className="number">Matches</th>
            <th className="number">Win rate</th>
            <th className="number wide-only">Share of decks</th>
          </tr>
        </thead>
        <tbody>
          {pairs.map((pair) => (
            <tr key={pair.colors}>
              <th scope="row">
                <ColorPips colors={COLORS.filter((color) => pair.colors.includes(color))} /> {colorsName(pair.colors)}
                <small className="faint">{counted(pair.decks, "deck")}</small>
              </th>
              <td className="number">{pair.winRate ? formatRecord(pair) : ""}</td>
              <td className="number">
                <Figure estimate={pair.winRate} />
              </td>
              <td className="number wide-only">
                <Figure estimate={pair.share} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
