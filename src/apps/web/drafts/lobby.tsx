import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { modeNamed } from "../../../core/draft/modes/registry.ts";
import { counted } from "../../../core/text/words.ts";
import { api, dataOf } from "../api.ts";
import { deleteSoon, finishDeletions, useDeletions } from "../ui/deletions.ts";
import { Form } from "../ui/form.tsx";
import { Invitation } from "../ui/invitation.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { ModeChoice } from "./mode-choice.tsx";
import { tableParams } from "./my-seats.ts";
import { PlayerField } from "./player-field.tsx";
import { storePlayerName } from "./queries.ts";
import { ReadyQuestion, ReadyTag } from "./ready-check.tsx";
import { Settings } from "./settings.tsx";
import { TableMenu } from "./table-menu.tsx";
import type { TableProps } from "./use-table.ts";
import "./lobby.css";

export function Lobby({ live, table }: TableProps): ReactElement {
  const { id, name, seats, settings, you } = table;
  const empty = settings.seats - seats.length;
  const mode = modeNamed(settings.mode);
  const bots = mode.isSealed ? Math.max(0, mode.seats.least - seats.length) : empty;
  const teams = mode.teams?.(settings.modeSettings);
  const start = useMutation({
    mutationFn: () =>
      finishDeletions().then(() => dataOf(api.POST("/drafts/{id}/start", { params: tableParams({ id }) }))),
  });
  const leave = useMutation({ mutationFn: (seat: number) => freeSeat(id, seat) });
  const check = useMutation({
    mutationFn: () => dataOf(api.POST("/drafts/{id}/ready-check", { params: tableParams({ id }) })),
  });
  const moveUp = useMutation({
    mutationFn(seat: number) {
      const order = [...seats.keys()].with(seat, seat - 1).with(seat - 1, seat);
      return dataOf(api.POST("/drafts/{id}/seating", { params: tableParams({ id }), body: { order } }));
    },
  });
  const removals = useDeletions().filter(({ state }) => state === "held" || state === "sent");
  const isBeingRemoved = (seat: number): boolean =>
    removals.some((removal) => removal.id === `${id} ${seats[seat]?.name}`);
  return (
    <>
      <PageHeading
        title={name}
        tab={`Lobby: ${name}`}
        about={you.isHost ? "Start when everyone is here." : "The host starts the draft when everyone is here."}
      >
        <TableMenu live={live} table={table} />
        {you.isHost && seats.length > 1 && (
          <button type="button" className="button" onClick={() => check.mutate()}>
            Ready check
          </button>
        )}
        {you.isHost && (
          <button type="button" className="button primary" disabled={start.isPending} onClick={() => start.mutate()}>
            {bots > 0 ? `Start with ${counted(bots, "bot")}` : "Start"}
          </button>
        )}
      </PageHeading>
      <div className="with-aside">
        <div className="stack">
          <ErrorNote
            error={
              start.error ??
              leave.error ??
              check.error ??
              moveUp.error ??
              (live.refusal ? { message: live.refusal } : null)
            }
          />
          <ReadyQuestion table={table} />
          {table.hasSpectatorLink && (
            <p className="note">Spectators with the host's secret link will see every pack.</p>
          )}
          {you.seat === null &&
            !you.isSpectator &&
            (empty > 0 ? (
              <Join live={live} table={table} />
            ) : (
              <p className="note">Every seat is taken. You can stay and watch.</p>
            ))}
          <ol className="lobby-seats" aria-label="Seats">
            {Array.from({ length: settings.seats }, (_, seat) => seat).map((seat) => (
              <li key={seat} data-taken={seat < seats.length}>
                <b>{seats[seat]?.name ?? "Open seat"}</b>
                <small>{seat === you.seat ? "You" : seat >= seats.length && bots > 0 && "or a bot"}</small>
                {seats[seat]?.isHost && seat !== you.seat && <small>Host</small>}
                {teams && !settings.shuffleSeats && <small>Team {(seat % teams) + 1}</small>}
                {table.readyChecks && seats[seat] && <ReadyTag isReady={seats[seat].isReady} />}
                {you.isHost && seat > 0 && seat < seats.length && (
                  <button type="button" disabled={moveUp.isPending} onClick={() => moveUp.mutate(seat)}>
                    Move up
                  </button>
                )}
                {isBeingRemoved(seat) && <small>Being removed</small>}
                {seat < seats.length && !isBeingRemoved(seat) && (you.isHost || seat === you.seat) && (
                  <button
                    type="button"
                    onClick={() => (seat === you.seat ? leave.mutate(seat) : removeSoon(id, seats[seat]?.name))}
                  >
                    {seat === you.seat ? "Leave" : "Remove"}
                  </button>
                )}
              </li>
            ))}
          </ol>
          <Invitation path={`/drafts/${id}`} />
          <ModeChoice table={table} />
        </div>
        <Settings table={table} />
      </div>
    </>
  );
}

function Join({ live, table: { id } }: TableProps): ReactElement {
  const join = useMutation({
    mutationFn: (name: string) =>
      dataOf(api.POST("/drafts/{id}/seats", { params: tableParams({ id }), body: { name } })),
    onSuccess({ token }, name) {
      storePlayerName(name);
      live.setSeatToken(token);
    },
  });
  return (
    <div className="panel padded">
      <Form onSubmit={(fields) => join.mutate(String(fields.get("player")))}>
        <div className="field-and-button">
          <PlayerField />
          <button type="submit" className="button primary" disabled={join.isPending}>
            Take a seat
          </button>
        </div>
        <ErrorNote error={join.error} />
      </Form>
    </div>
  );
}

function freeSeat(id: string, seat: number): Promise<unknown> {
  return dataOf(api.DELETE("/drafts/{id}/seats/{seat}", { params: tableParams({ id, seat }) }));
}

let removing: Promise<unknown> = Promise.resolve();

/** Removes a player after the undo period. Removals run in turn and find the seat by name, because seats renumber. */
function removeSoon(id: string, player = ""): void {
  async function remove(): Promise<void> {
    const { seats } = await dataOf(api.GET("/drafts/{id}", { params: tableParams({ id }) }));
    const seat = seats.findIndex(({ name }) => name === player);
    if (seat >= 0) await freeSeat(id, seat);
  }
  function send(): Promise<unknown> {
    removing = removing.then(remove, remove);
    return removing;
  }
  deleteSoon({ id: `${id} ${player}`, message: `Removed ${player} from the table.`, send });
}
