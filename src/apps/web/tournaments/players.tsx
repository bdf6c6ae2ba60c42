// Joining a tournament, and its list of players.
import { useQuery } from "@tanstack/react-query";
import type { ReactElement, ReactNode } from "react";
import { Link } from "wouter";
import type { TournamentPlayer } from "../../../adapters/client/api/paths.ts";
import { useUser } from "../accounts/session.ts";
import { api, fetchAllPages } from "../api.ts";
import { Select } from "../ui/choosers.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Form } from "../ui/form.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { readStorage, writeStorage } from "../ui/storage.ts";
import { tournamentParams } from "../ui/tournament-tokens.ts";
import { useChange } from "./queries.ts";
import { readNames, type TournamentProps } from "./wording.ts";

type PlayerProps = TournamentProps & { player: TournamentPlayer };
type PlayerEdit = { name?: string; dropped?: boolean; team?: 1 | 2; deckId?: string | null; claimed?: false };

export function Join({ tournament }: TournamentProps): ReactNode {
  const { id, you, players, settings, takesEntries, status } = tournament;
  const usualName = useUser()?.name ?? readStorage("localStorage", "player");
  const join = useChange((name: string) => {
    writeStorage("localStorage", "player", name);
    return api.POST("/tournaments/{id}/join", { params: tournamentParams({ id }), body: { name } });
  });
  const unclaimed = players.filter(({ claimed }) => !claimed);
  const takesNames = takesEntries && (settings.isOpen || you.isOrganiser);
  if (you.player || status === "finished" || (!takesNames && unclaimed.length === 0)) return null;
  return (
    <details className="panel padded join" open={!you.isOrganiser}>
      <summary>{you.isOrganiser ? "Are you playing too?" : "Are you playing?"}</summary>
      <div className="stack">
        {unclaimed.length > 0 && (
          <div className="row">
            {unclaimed.map(({ id, name }) => (
              <button
                key={id}
                type="button"
                className="button"
                disabled={join.isPending}
                onClick={() => join.mutate(name)}
              >
                I am {name}
              </button>
            ))}
          </div>
        )}
        {takesNames && (
          <Form name="join" onSubmit={(fields) => join.mutateAsync(String(fields.get("player")))}>
            <div className="field-and-button">
              <label className="field">
                Your name
                <input
                  className="input"
                  name="player"
                  required
                  maxLength={40}
                  autoComplete="nickname"
                  defaultValue={usualName}
                />
              </label>
              <button type="submit" className="button primary" disabled={join.isPending}>
                Join
              </button>
            </div>
          </Form>
        )}
        <ErrorNote error={join.error} />
      </div>
    </details>
  );
}

export function NamesField({ required }: { required?: boolean }): ReactElement {
  return (
    <label className="field">
      Players
      <textarea className="input" name="names" rows={4} required={required} placeholder="One name on each line" />
    </label>
  );
}

export function Players({ tournament }: TournamentProps): ReactElement {
  const { id, players, you, teams, takesEntries } = tournament;
  const add = useChange((names: string[]) =>
    api.POST("/tournaments/{id}/players", { params: tournamentParams({ id }), body: { names } }),
  );
  return (
    <div className="stack">
      {players.length === 0 ? (
        <p className="faint">Nobody has joined yet.</p>
      ) : (
        <div className="panel">
          <table className="table players" aria-label="Players">
            <tbody>
              {players.map((player) => (
                <tr key={player.id} aria-current={player.id === you.player}>
                  <th scope="row">
                    {player.name} {teams.length > 0 && <span className="tag">Team {player.team}</span>}{" "}
                    {player.dropped && <span className="tag">Dropped</span>}
                  </th>
                  <td>
                    <DeckLink tournament={tournament} player={player} />
                  </td>
                  <td className="number">
                    {(you.isOrganiser || player.id === you.player) && (
                      <DialogButton label="Change" title={`Player: ${player.name}`} look="small">
                        {(close) => <PlayerForm tournament={tournament} player={player} close={close} />}
                      </DialogButton>
                    )}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      {you.isOrganiser && takesEntries && (
        <div>
          <DialogButton label="Add players" title="Add players">
            {(close) => (
              <Form onSubmit={(fields) => add.mutateAsync(readNames(String(fields.get("names")))).then(close)}>
                <NamesField required />
                <ErrorNote error={add.error} />
                <button type="submit" className="button primary" disabled={add.isPending}>
                  Add
                </button>
              </Form>
            )}
          </DialogButton>
        </div>
      )}
    </div>
  );
}

function DeckLink({ tournament: { draftId }, player: { deck, stampId, seat } }: PlayerProps): ReactNode {
  if (deck) return <Link href={`/decks/${deck.id}`}>{deck.name}</Link>;
  if (stampId) return <Link href={`/stamps/${stampId}`}>League deck</Link>;
  return seat !== null && <Link href={`/drafts/${draftId}?seat=${seat}`}>Drafted deck</Link>;
}

function PlayerForm({ tournament, player, close }: PlayerProps & { close(): void }): ReactElement {
  const { id, you, teams, status, rounds } = tournament;
  const user = useUser();
  const params = tournamentParams({ id, playerId: player.id });
  const edit = useChange((body: PlayerEdit) => api.PATCH("/tournaments/{id}/players/{playerId}", { params, body }));
  const remove = useChange(() => api.DELETE("/tournaments/{id}/players/{playerId}", { params }));
  const choosesDeck = Boolean(user) && player.id === you.player;
  const { data: decks = [] } = useQuery({
    queryKey: ["all my decks", user?.id],
    queryFn: () => fetchAllPages((query) => api.GET("/decks", { params: { query } })),
    enabled: choosesDeck,
  });
  const isPaired = rounds.some(({ matches }) => matches.some(({ players }) => players.includes(player.id)));
  const act = (body: PlayerEdit): void => edit.mutate(body, { onSuccess: close });
  return (
    <>
      <Form onSubmit={(fields) => edit.mutateAsync({ name: String(fields.get("name")) }).then(close)}>
        <div className="field-and-button">
          <label className="field">
            Name
            <input className="input" name="name" required maxLength={40} defaultValue={player.name} />
          </label>
          <button type="submit" className="button">
            Rename
          </button>
        </div>
      </Form>
      {choosesDeck && (
        <Select
          label="Deck"
          options={{ "": "None of my saved decks", ...Object.fromEntries(decks.map(({ id, name }) => [id, name])) }}
          value={player.deck?.id ?? ""}
          onChange={(deckId) => edit.mutate({ deckId: deckId || null })}
        />
      )}
      <ErrorNote error={edit.error ?? remove.error} />
      <div className="row">
        {status !== "finished" && (
          <button type="button" className="button" onClick={() => act({ dropped: !player.dropped })}>
            {player.dropped ? "Come back in" : "Drop from further rounds"}
          </button>
        )}
        {you.isOrganiser && teams.length > 0 && (
          <button type="button" className="button" onClick={() => act({ team: player.team === 1 ? 2 : 1 })}>
            Move to the other team
          </button>
        )}
        {you.isOrganiser && player.claimed && (
          <button type="button" className="button" onClick={() => act({ claimed: false })}>
            Let another phone take this name
          </button>
        )}
        {!isPaired && !player.stampId && (
          <button type="button" className="button danger" onClick={() => remove.mutate()}>
            Remove
          </button>
        )}
      </div>
    </>
  );
}
