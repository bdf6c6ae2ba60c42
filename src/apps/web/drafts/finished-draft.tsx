// The page of a finished draft. It shows the deck and picks of the user's seat, or of any seat if the log is open.
import type { ReactElement } from "react";
import { modeNamed } from "../../../core/draft/modes/registry.ts";
import { groupBy } from "../../../core/text/order.ts";
import { listed } from "../../../core/text/words.ts";
import { useChoice, useOption } from "../ui/address.ts";
import { Select } from "../ui/choosers.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { TournamentButton } from "../ui/tournament-button.tsx";
import { Building } from "./building.tsx";
import { DraftCardsContext } from "./copies.tsx";
import { tokenFor } from "./my-seats.ts";
import { useSeatResult } from "./queries.ts";
import { Replay } from "./replay.tsx";
import { TableMenu } from "./table-menu.tsx";
import { TimerNote } from "./timer-note.tsx";
import type { TableProps } from "./use-table.ts";
import "./drafting.css";

export function FinishedDraft({ live, table }: TableProps): ReactElement {
  const { name, seats, settings, you } = table;
  const open = [...seats.entries()].filter(([seat]) => settings.openLog || seat === you.seat);
  const names = Object.fromEntries(open.map(([seat, { name }]) => [seat, seat === you.seat ? `${name} (you)` : name]));
  const whose = useOption("seat", names, String(you.seat ?? 0));
  const over = modeNamed(settings.mode).isSealed ? "Every pack has been opened." : "The draft is over.";
  return (
    <div className="wide-page">
      <PageHeading title={name} about={you.seat === null ? over : `${over} A deck is laid out for you to change.`}>
        {open.length > 1 && <Select label="Seat" {...whose} />}
        <TableMenu live={live} table={table} />
        <TournamentButton
          from="draft"
          id={table.id}
          players={seats.filter(({ isPerson }) => isPerson).length}
          isHost={you.isHost}
          seatToken={tokenFor(table.id)}
        />
      </PageHeading>
      <Teams seats={seats} />
      <DraftCardsContext value={table}>
        <TimerNote table={table} />
      </DraftCardsContext>
      {open.length === 0 ? (
        <Empty title="The cards are private">
          <p>Each player sees only their own, until the host opens them to view.</p>
        </Empty>
      ) : (
        <Seat key={whose.value} table={table} seat={Number(whose.value)} />
      )}
    </div>
  );
}

function Teams({ seats }: Pick<TableProps["table"], "seats">): ReactElement | undefined {
  const teams = [...groupBy(seats, ({ team }) => team).values()];
  if (teams.length < 2) return undefined;
  const lineUps = teams.map((members, at) => `Team ${at + 1}: ${listed(members.map(({ name }) => name))}.`);
  return <p className="note teams">{lineUps.join(" ")}</p>;
}

function Seat({ table, seat }: Pick<TableProps, "table"> & { seat: number }): ReactElement {
  const [tab, setTab] = useChoice("tab", ["deck", "picks"] as const);
  return (
    <Loaded query={useSeatResult(table.id, seat)} what="pool">
      {(result) => {
        const building = <Building table={table} seat={seat} result={result} />;
        return (
          <DraftCardsContext value={{ ...table, cards: result.cards }}>
            {result.turns.length === 0 ? (
              building
            ) : (
              <div className="stack">
                <Tabs label="What to see" tabs={{ deck: "Deck", picks: "Picks" }} current={tab} onChange={setTab}>
                  {tab === "deck" ? (
                    building
                  ) : (
                    <Replay id={table.id} mode={table.settings.mode} seat={seat} result={result} />
                  )}
                </Tabs>
              </div>
            )}
          </DraftCardsContext>
        );
      }}
    </Loaded>
  );
}
