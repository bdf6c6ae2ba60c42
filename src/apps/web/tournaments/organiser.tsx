// The organiser's controls for the rounds.
import { type ReactElement, useState } from "react";
import type { TournamentMatch } from "../../../adapters/client/api/paths.ts";
import { counted } from "../../../core/text/words.ts";
import { api } from "../api.ts";
import { Select } from "../ui/choosers.tsx";
import { ConfirmButton } from "../ui/confirm-button.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Form } from "../ui/form.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { tournamentParams } from "../ui/tournament-tokens.ts";
import { Dispute } from "./my-match.tsx";
import { useChange } from "./queries.ts";
import { ScorePicker } from "./score-picker.tsx";
import { SettingsButton } from "./settings.tsx";
import { nameOf, type Score, type TournamentProps } from "./wording.ts";

type InDialog = TournamentProps & { close(): void };

export function OrganiserPanel({ tournament }: TournamentProps): ReactElement {
  const { id, rounds, status, settings } = tournament;
  const round = rounds.length;
  const { matches = [], endsAt } = rounds.at(-1) ?? {};
  const open = matches.filter(({ table, result }) => table && !result).length;
  const params = tournamentParams({ id, round });
  const pair = useChange(() => api.POST("/tournaments/{id}/rounds", { params, body: { round: round + 1 } }));
  const undo = useChange(() => api.DELETE("/tournaments/{id}/rounds/{round}", { params }));
  const startClock = useChange(() =>
    api.PATCH("/tournaments/{id}/rounds/{round}", { params, body: { minutesLeft: settings.roundMinutes } }),
  );
  const isPlaying = status === "running" && open > 0;
  return (
    <section className="panel padded stack" aria-label="Organiser">
      <h2 className="eyebrow">You are the organiser</h2>
      {matches.map(
        (match) =>
          match.isDisputed && (
            <div key={match.id} className="stack">
              <Dispute tournament={tournament} match={match} />
              <ResultButton tournament={tournament} match={match} />
            </div>
          ),
      )}
      <ErrorNote error={pair.error ?? startClock.error} />
      {isPlaying && <p>Waiting for {counted(open, "result")}.</p>}
      {isPlaying && !endsAt && settings.roundMinutes && (
        <button type="button" className="button primary tall" onClick={() => startClock.mutate()}>
          Start the clock
        </button>
      )}
      {status !== "finished" && open === 0 && (
        <button type="button" className="button primary tall" disabled={pair.isPending} onClick={() => pair.mutate()}>
          Pair round {round + 1}
        </button>
      )}
      <div className="row">
        <SettingsButton tournament={tournament} />
        {status === "running" && (
          <>
            <DialogButton label="Clock" title="Set the round's clock">
              {(close) => <ClockForm tournament={tournament} close={close} />}
            </DialogButton>
            <DialogButton label="Pair by hand" title={`Pair round ${round} by hand`}>
              {(close) => <PairByHand tournament={tournament} close={close} />}
            </DialogButton>
          </>
        )}
        {round > 0 && (
          <ConfirmButton verb="Undo" name={`round ${round}`} action={() => undo.mutateAsync()}>
            Its pairings and its {counted(matches.filter(({ result }) => result).length, "result")} are removed for
            good. You can then pair it again.
          </ConfirmButton>
        )}
      </div>
    </section>
  );
}

export function ResultButton({ tournament, match }: TournamentProps & { match: TournamentMatch }): ReactElement {
  const params = tournamentParams({ id: tournament.id, matchId: match.id });
  const settle = useChange((score: Score | null) =>
    api.PATCH("/tournaments/{id}/matches/{matchId}", {
      params,
      body: { result: score && { ...score, wins: [...score.wins] } },
    }),
  );
  const isLatest = tournament.rounds.at(-1)?.matches.some(({ id }) => id === match.id);
  const label = match.isDisputed ? "Settle" : match.result ? "Correct" : "Enter";
  return (
    <DialogButton label={label} title={`Result of table ${match.table}`} look="small" onOpen={settle.reset}>
      {(close) => (
        <>
          <ErrorNote error={settle.error} />
          <ScorePicker
            tournament={tournament}
            match={match}
            isSending={settle.isPending}
            onSend={(score) => settle.mutate(score, { onSuccess: close })}
          />
          {isLatest && (match.result || match.isDisputed) && (
            <button type="button" className="button danger" onClick={() => settle.mutate(null, { onSuccess: close })}>
              Clear the result
            </button>
          )}
        </>
      )}
    </DialogButton>
  );
}

const MINUTES_IN: Record<string, number> = { minutes: 1, days: 24 * 60 };

function ClockForm({ tournament: { id, rounds, settings }, close }: InDialog): ReactElement {
  const params = tournamentParams({ id, round: rounds.length });
  const set = useChange((minutesLeft: number | null) =>
    api.PATCH("/tournaments/{id}/rounds/{round}", { params, body: { minutesLeft } }),
  );
  const unit = (settings.roundMinutes ?? 0) >= 24 * 60 ? "days" : "minutes";
  return (
    <Form onSubmit={(fields) => set.mutateAsync(Number(fields.get("left")) * (MINUTES_IN[unit] ?? 1)).then(close)}>
      <label className="field">
        How many {unit} are left?
        <input className="input" name="left" type="number" min={1} required />
      </label>
      <ErrorNote error={set.error} />
      <div className="row spread">
        <button type="button" className="button" onClick={() => set.mutate(null, { onSuccess: close })}>
          Stop the clock
        </button>
        <button type="submit" className="button primary">
          Set the clock
        </button>
      </div>
    </Form>
  );
}

/** Each change is saved at once, so closing the dialog loses nothing. */
function PairByHand({ tournament, close }: InDialog): ReactElement {
  const { id, rounds, players, settings } = tournament;
  const { matches = [] } = rounds.at(-1) ?? {};
  const pairings = matches.map((match) => [...match.players]);
  const params = tournamentParams({ id, round: rounds.length });
  const save = useChange((pairings: string[][]) =>
    api.PATCH("/tournaments/{id}/rounds/{round}", {
      params,
      body: { pairings: pairings.filter(({ length }) => length > 0) },
    }),
  );
  const decided = matches.flatMap((match) => (match.result || match.isDisputed ? match.players : []));
  const isBracket = matches.some(({ stage }) => stage);
  const movable = players.filter(
    ({ id, dropped }) => !decided.includes(id) && (pairings.flat().includes(id) || !(dropped || isBracket)),
  );
  const [[one = movable[0]?.id ?? "", other = movable[1]?.id ?? ""], setChosen] = useState<(string | undefined)[]>([]);
  function placeOf(player: string): string {
    const match = matches.find((each) => each.players.includes(player));
    return match ? (match.table ? `table ${match.table}` : "bye") : "no match";
  }
  const options = Object.fromEntries(movable.map(({ id, name }) => [id, `${name} (${placeOf(id)})`]));
  const without = (...gone: string[]): string[][] =>
    pairings.map((match) => match.filter((each) => !gone.includes(each)));

  const swap = (): string[][] =>
    pairings.map((match) => match.map((each) => (each === one ? other : each === other ? one : each)));
  /** In pods, the first player joins the second's. Otherwise the two meet, and so do the opponents whom they leave. */
  function together(): string[][] {
    const host = pairings.findIndex((match) => match.includes(other));
    if (settings.system === "pods" && host >= 0)
      return without(one).map((pod, at) => (at === host ? [...pod, one] : pod));
    const isTouched = (match: string[]): boolean => match.includes(one) || match.includes(other);
    const left = pairings
      .filter(isTouched)
      .flat()
      .filter((each) => each !== one && each !== other);
    const made = [[one, other], left];
    return [...pairings.map((match) => (isTouched(match) ? (made.shift() ?? []) : match)), ...made];
  }

  if (movable.length < 2) return <p>Every match has a result. Clear a result to move its players.</p>;
  const isIdle = one === other || save.isPending;
  return (
    <>
      <Select label="Player" options={options} value={one} onChange={(chosen) => setChosen([chosen, other])} />
      <Select label="Other player" options={options} value={other} onChange={(chosen) => setChosen([one, chosen])} />
      <ErrorNote error={save.error} />
      <div className="row">
        {!isBracket && (
          <button
            type="button"
            className="button primary"
            disabled={isIdle}
            onClick={() => save.mutate(together(), { onSuccess: close })}
          >
            Pair them
          </button>
        )}
        <button
          type="button"
          className="button"
          disabled={isIdle}
          onClick={() => save.mutate(swap(), { onSuccess: close })}
        >
          Swap their places
        </button>
      </div>
      {!isBracket && (
        <p className="faint">
          Anyone left without an opponent has a bye.{" "}
          <button
            type="button"
            className="button small"
            onClick={() => save.mutate([...without(one), [one]], { onSuccess: close })}
          >
            Give {nameOf(tournament, one)} a bye
          </button>
        </p>
      )}
    </>
  );
}
