import { lazy, type ReactElement, Suspense, useState } from "react";
import type { Deck } from "../../../adapters/client/api/paths.ts";
import type { Zone } from "../../../core/decks/deck.ts";
import { OwnedMarks } from "../collections/owned-marks.tsx";
import { OwnedTab } from "../collections/owned-tab.tsx";
import { setParams, useChoice } from "../ui/address.ts";
import { ErrorNote, Loaded, Loading } from "../ui/states.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { AddCard } from "./add-card.tsx";
import { CardSearch } from "./card-search.tsx";
import { DeckCharts } from "./deck-charts.tsx";
import { DeckHead } from "./deck-head.tsx";
import { DeckRecord } from "./deck-record.tsx";
import { DeckText } from "./deck-text.tsx";
import { DeckVerdict } from "./deck-verdict.tsx";
import { EditBar } from "./edit-bar.tsx";
import { addCardByName, type EditedDeck, listOf } from "./edited-deck.ts";
import { hasCommander } from "./formats.tsx";
import { History } from "./history.tsx";
import { useLeague, useReport } from "./queries.ts";
import { SampleHand } from "./sample-hand.tsx";
import { SummaryBar } from "./summary-bar.tsx";
import type { Editing } from "./use-editor.ts";
import { useLines } from "./use-lines.ts";
import { Zones } from "./zones.tsx";
import "./deck-sheet.css";

const Notes = lazy(() => import("./notes.tsx"));

const TABS = {
  cards: "Cards",
  search: "Search",
  text: "Text",
  stats: "Stats",
  hand: "Hand",
  owned: "Owned",
  history: "History",
};
const { search: _, ...READER_TABS } = TABS;

type Tab = keyof typeof TABS;

interface Props {
  saved: Deck;
  edited: EditedDeck;
  /** Absent for anyone but the deck's owner. */
  editing?: Editing;
}

export function DeckSheet({ saved, edited, editing }: Props): ReactElement {
  const tabs = (editing ? TABS : READER_TABS) as typeof TABS;
  const [tab, setTab] = useChoice("tab", Object.keys(tabs) as Tab[]);
  const league = useLeague(saved.leagueId);
  const rules = league.data?.rules;
  const report = useReport(listOf(edited.cards), { format: edited.format, rules }, !league.isLoading);
  const { lines, known } = useLines(edited.cards, report.data);
  const isLoading = lines.length === 0 && edited.cards.length > 0;
  const edit = editing?.editor.edit;

  const formatRules = report.data?.legality ? report.data.budget?.rules : undefined;
  const needsCommander = hasCommander(formatRules ? (formatRules.format ?? null) : edited.format);
  const [chosenZone, setZone] = useState<Zone>();
  // The first card of a Commander deck is its commander.
  const zone = chosenZone ?? (needsCommander && edited.cards.length === 0 ? "commander" : "main");
  const { pool = "", colors = "" } = report.data?.scope ?? {};
  // A second commander may bring new colours.
  const scope = zone === "commander" ? pool : `${pool} ${colors}`.trim();

  const content = {
    cards: () =>
      isLoading ? (
        !known.error && <Loading what="cards" />
      ) : (
        <OwnedMarks list={listOf(edited.cards)}>
          <Zones lines={lines} edited={edited} report={report.data} needsCommander={needsCommander} edit={edit} />
        </OwnedMarks>
      ),
    search: () =>
      edit && (
        <Loaded query={report} what="deck's rules">
          {() => (
            <CardSearch cards={edited.cards} zone={zone} scope={scope} banned={formatRules?.banned ?? []} edit={edit} />
          )}
        </Loaded>
      ),
    text: () => <DeckText edited={edited} editing={editing} />,
    stats: () => (
      <Loaded query={report} what="statistics">
        {({ stats }) => <DeckCharts stats={stats} />}
      </Loaded>
    ),
    hand: () => <SampleHand lines={lines} />,
    owned: () => <OwnedTab title={edited.name} kind="deck" list={listOf(edited.cards)} deckId={saved.id} />,
    history: () => <History saved={saved} editor={editing?.editor} />,
  };

  return (
    <>
      <DeckHead
        saved={saved}
        edited={edited}
        lines={lines}
        report={report.data}
        league={league.data}
        editing={editing}
      />
      <div className="deck-sheet wide-page">
        <div className="deck-main">
          {editing && (
            <EditBar editing={editing}>
              <AddCard
                zone={zone}
                scope={scope}
                onZone={setZone}
                onAdd={(card) => editing.editor.edit(addCardByName(card))}
                onSearch={(q) => setParams({ tab: "search", q, page: "" })}
              />
            </EditBar>
          )}
          <ErrorNote
            error={league.error && { message: `The league's rules could not be loaded. ${league.error.message}` }}
          />
          {known.error && (
            <p className="note bad row spread" role="alert">
              Some of the cards could not be loaded. {known.error.message}
              <button type="button" className="button small" onClick={known.retry}>
                Load them again
              </button>
            </p>
          )}
          <Tabs
            label="Deck"
            tabs={tabs}
            current={tab}
            onChange={(chosen) => {
              setTab(chosen);
              setParams({ page: "" });
            }}
          >
            {content[tab]()}
          </Tabs>
          <Suspense>{edited.description && tab === "cards" && <Notes text={edited.description} />}</Suspense>
        </div>
        <div id="verdict" className="stack">
          {edited.cards.length > 0 && (
            <Loaded query={report} what="verdict">
              {(data) => <DeckVerdict report={data} lines={lines} showsCurve={tab !== "stats"} edit={edit} />}
            </Loaded>
          )}
          <DeckRecord id={saved.id} />
        </div>
      </div>
      {report.data && edited.cards.length > 0 && (
        <SummaryBar report={report.data}>
          <DeckVerdict report={report.data} lines={lines} showsCurve edit={edit} />
        </SummaryBar>
      )}
    </>
  );
}
