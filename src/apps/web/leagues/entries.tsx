import type { ReactElement } from "react";
import { Link } from "wouter";
import type { League, LeagueEntry } from "../../../adapters/client/api/paths.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import { counted } from "../../../core/text/words.ts";
import { api, dataOf } from "../api.ts";
import { ListCheck } from "../stamps/list-check.tsx";
import { Ago } from "../ui/ago.tsx";
import { DeleteButton } from "../ui/delete-button.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Empty } from "../ui/states.tsx";

interface Props {
  league: League;
}

export function Entries({ league }: Props): ReactElement {
  if (league.entries.length === 0) {
    return (
      <Empty title={league.open ? "Nobody has entered yet" : "Nobody entered"}>
        {league.open && <p>Send the players this page's link. Each enters a deck here, and gets its stamp.</p>}
      </Empty>
    );
  }
  return (
    <section className="panel entries">
      <header>
        <h2>{counted(league.entries.length, "entry", "entries")}</h2>
      </header>
      <table className="table" aria-label="Entries">
        <thead>
          <tr>
            <th>Player and deck</th>
            <th className="wide-only">Entered</th>
            <th className="number wide-only">Main</th>
            <th className="number wide-only">Sideboard</th>
            <th>
              <span className="visually-hidden">Actions</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {league.entries.map((entry) => (
            <EntryRow key={entry.id} league={league} entry={entry} />
          ))}
        </tbody>
      </table>
    </section>
  );
}

function EntryRow({ league, entry }: Props & { entry: LeagueEntry }): ReactElement {
  const { id, player, deck, mine, enteredAt, underOldRules } = entry;
  const params = { path: { id: league.id, entryId: id } };
  const mayRemove = league.mine || (mine && league.state === "upcoming");
  const remove = (): Promise<unknown> =>
    dataOf(api.DELETE("/leagues/{id}/entries/{entryId}", { params, keepalive: true }));
  return (
    <tr aria-current={mine}>
      <th scope="row">
        {player}
        <div className="entry-deck">
          {deck ? (
            <Link href={`/stamps/${id}`}>{deck.name ?? "Unnamed deck"}</Link>
          ) : (
            <span className="faint">Hidden until the start</span>
          )}{" "}
          {underOldRules && <span className="tag caution">Earlier rules</span>}
        </div>
      </th>
      <td className="faint wide-only">
        <Ago time={enteredAt} />
      </td>
      <td className="number wide-only">{deck && formatDollars(deck.mainCents)}</td>
      <td className="number wide-only">{deck && formatDollars(deck.sideboardCents)}</td>
      <td>
        <div className="row">
          <DialogButton label="Check" title={`Check a list against ${player}'s entry`}>
            {() => (
              <ListCheck
                check={(body) => dataOf(api.POST("/leagues/{id}/entries/{entryId}/check", { params, body }))}
              />
            )}
          </DialogButton>
          {mayRemove && (
            <DeleteButton
              id={id}
              verb={mine ? "Withdraw" : "Remove"}
              name={mine ? "your entry" : `${player}'s entry`}
              send={remove}
            >
              The entry and its stamp go.
            </DeleteButton>
          )}
        </div>
      </td>
    </tr>
  );
}
