import type { ReactElement } from "react";
import type { Deck } from "../../../adapters/client/api/paths.ts";
import { useKnownCards } from "../catalogue/known-cards.ts";
import { useChoice } from "../ui/address.ts";
import { Loaded, Loading } from "../ui/states.tsx";
import { Tabs } from "../ui/tabs.tsx";
import type { Line } from "./arrange.ts";
import { DeckCharts } from "./deck-charts.tsx";
import { DeckHead } from "./deck-head.tsx";
import { DeckRecord } from "./deck-record.tsx";
import { DeckText } from "./deck-text.tsx";
import { DeckVerdict } from "./deck-verdict.tsx";
import { EditBar } from "./edit-bar.tsx";
import { type EditedDeck, listOf } from "./edited-deck.ts";
import { History } from "./history.tsx";
import { useReport } from "./queries.ts";
import { SampleHand } from "./sample-hand.tsx";
import type { Editing } from "./use-editor.ts";
import { Zones } from "./zones.tsx";
import "./deck-sheet.css";

const TABS = { cards: "Cards", text: "Text", stats: "Stats", hand: "Hand", history: "History" };

interface Props {
  saved: Deck;
  edited: EditedDeck;
  /** Absent for anyone but the deck's owner. */
  editing?: Editing;
}

export function DeckSheet({ saved, edited, editing }: Props): ReactElement {
  const [tab, setTab] = useChoice("tab", Object.keys(TABS) as (keyof typeof TABS)[]);
  const report = useReport(listOf(edited.cards), edited.format);
  const known = useKnownCards(edited.cards);
  const free = new Set(report.data?.budget?.items.filter(({ unitCents }) => unitCents === 0).map(({ name }) => name));
  const lines = edited.cards.flatMap((entry): Line[] => {
    const found = known.find(entry);
    if (found === undefined) return [];
    return [{ ...entry, card: found?.card, cents: free.has(entry.name) ? 0 : (found?.cheapestCents ?? null) }];
  });
  const isLoading = lines.length === 0 && edited.cards.length > 0;
  const edit = editing?.editor.edit;

  const content = {
    cards: () =>
      isLoading ? (
        !known.error && <Loading what="cards" />
      ) : (
        <Zones lines={lines} edited={edited} problems={report.data?.legality?.problems ?? []} edit={edit} />
      ),
    text: () => <DeckText edited={edited} editing={editing} />,
    stats: () => (
      <Loaded query={report} what="statistics">
        {({ stats }) => <DeckCharts stats={stats} />}
      </Loaded>
    ),
    hand: () => <SampleHand lines={lines} />,
    history: () => <History saved={saved} editor={editing?.editor} />,
  };

  return (
    <>
      <DeckHead saved={saved} edited={edited} lines={lines} report={report.data} editing={editing} />
      <div className="deck-sheet">
        <div className="deck-main">
          {editing && <EditBar editing={editing} />}
          {known.error && (
            <p className="note bad row spread" role="alert">
              Some of the cards could not be loaded. {known.error.message}
              <button type="button" className="button small" onClick={known.retry}>
                Load them again
              </button>
            </p>
          )}
          <Tabs label="Deck" tabs={TABS} current={tab} onChange={setTab}>
            {content[tab]()}
          </Tabs>
        </div>
        <div id="verdict" className="stack">
          {edited.cards.length > 0 && (
            <Loaded query={report} what="verdict">
              {(data) => <DeckVerdict report={data} lines={lines} showsCurve={tab !== "stats"} edit={edit} />}
            </Loaded>
          )}
          <DeckRecord id={saved.id} />
          {edited.description && (
            <section className="panel padded deck-notes">
              <h2 className="eyebrow">Notes</h2>
              <p>{edited.description}</p>
            </section>
          )}
        </div>
      </div>
    </>
  );
}
