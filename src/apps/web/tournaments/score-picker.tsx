// Takes a result in two taps: the score, and then Send.
import { type ReactElement, useState } from "react";
import type { TournamentMatch } from "../../../adapters/client/api/paths.ts";
import { Select } from "../ui/choosers.tsx";
import { describeScore, nameOf, type Score, type TournamentProps } from "./wording.ts";

interface Props extends TournamentProps {
  match: TournamentMatch;
  /** The player from whose side the scores are worded. The organiser has none. */
  me?: string;
  isSending: boolean;
  onSend(score: Score): void;
}

const upTo = (most: number): Record<string, string> =>
  Object.fromEntries(Array.from({ length: most + 1 }, (_, count) => [count, String(count)]));

export function ScorePicker({ tournament, match, me, isSending, onSend }: Props): ReactElement {
  const [chosen, setChosen] = useState<Score>();
  const { players } = match;
  const needed = Math.ceil(tournament.settings.bestOf / 2);
  const side = Math.max(0, players.indexOf(me ?? ""));

  function labelOf(score: Score): string {
    if (!me || players.length > 2) return describeScore(tournament, match, score);
    const [mine = 0, theirs = 0] = [score.wins[side], score.wins[1 - side]];
    return `${mine > theirs ? "I won" : mine < theirs ? "I lost" : "Draw"} ${mine}–${theirs}`;
  }

  const score = chosen ?? { wins: players.map(() => 0), draws: 0 };
  return (
    <div className="stack">
      <fieldset className="scores" aria-label="Result">
        {usualScores(match, needed, side).map((each) => (
          <button
            key={String(each.wins)}
            type="button"
            className="button"
            aria-pressed={JSON.stringify(each) === JSON.stringify(chosen)}
            onClick={() => setChosen(each)}
          >
            {labelOf(each)}
          </button>
        ))}
      </fieldset>
      <button
        type="button"
        className="button primary tall"
        disabled={!chosen || isSending}
        onClick={() => onSend(score)}
      >
        {chosen ? `Send: ${describeScore(tournament, match, chosen)}` : "Choose the result"}
      </button>
      {players.length === 2 && (
        <details>
          <summary className="faint">Another score</summary>
          <div className="row other-score">
            {players.map((player, at) => (
              <Select
                key={player}
                label={`${nameOf(tournament, player)} won`}
                options={upTo(needed)}
                value={String(score.wins[at])}
                onChange={(won) => setChosen({ ...score, wins: score.wins.with(at, Number(won)) })}
              />
            ))}
            <Select
              label="Games drawn"
              options={upTo(3)}
              value={String(score.draws)}
              onChange={(draws) => setChosen({ ...score, draws: Number(draws) })}
            />
          </div>
        </details>
      )}
    </div>
  );
}

/** In a match of two, the wins of the player at `side` alternate with their losses, which makes two columns. */
function usualScores({ players, stage }: TournamentMatch, needed: number, side: number): Score[] {
  const draw = {
    wins: players.map(() => (players.length > 2 ? 0 : needed - 1)),
    draws: Number(players.length > 2 || needed === 1),
  };
  if (players.length > 2)
    return [...players.map((winner) => ({ wins: players.map((each) => Number(each === winner)), draws: 0 })), draw];
  const decided = Array.from({ length: needed }, (_, lost) =>
    [side, 1 - side].map((winner) => ({ wins: [0, 1].map((at) => (at === winner ? needed : lost)), draws: 0 })),
  );
  return [...decided.flat(), ...(stage ? [] : [draw])];
}
