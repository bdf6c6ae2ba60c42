// Shows the seats in order, with the packs that each holds and the time that each has left.
import { type ReactElement, useEffect, useState } from "react";
import { counted, formatCount } from "../../../core/text/words.ts";
import type { TableProps } from "./use-table.ts";

const PACKS_DRAWN = 2;
const HURRY_SECONDS = 10;

export function Seats({ live, table: { seats, you, board } }: TableProps): ReactElement {
  const passing = seats[0]?.passing;
  // The user's seat is near the middle, and the next seat is on its left, as at a real table.
  const first = (you.seat ?? 0) + (seats.length >> 1) - 1;
  const order = seats.map((_, at) => (passing ? (first - at + seats.length) % seats.length : at));
  return (
    <ol className="seats" data-passing={passing} aria-label={passing ? `Seats, passing ${passing}` : "Seats"}>
      {order.map((seat) => {
        const { name, holding, isBot, isPerson, isAsked, millisecondsLeft, team } = seats[
          seat
        ] as (typeof seats)[number];
        return (
          <li key={seat} aria-current={seat === you.seat || undefined} data-asked={isAsked} data-team={team}>
            <span className="seat-name">{isBot && isPerson ? `Bot for ${name}` : name}</span>
            {millisecondsLeft !== null && <Countdown endsAt={live.receivedAt + millisecondsLeft} />}
            {team !== undefined && <span>Team {team + 1}</span>}
            {board?.funds && <span>{formatCount(board.funds[seat] ?? 0)} left</span>}
            {board && isAsked && <span className="seat-turn" role="img" aria-label="to move" />}
            {passing && (
              <span className="seat-packs" role="img" aria-label={`holding ${counted(holding, "pack")}`}>
                {[...Array(holding > PACKS_DRAWN ? 1 : holding).keys()].map((at) => (
                  <i key={at} />
                ))}
                {holding > PACKS_DRAWN && `×${holding}`}
              </span>
            )}
          </li>
        );
      })}
    </ol>
  );
}

/** Counts down to `endsAt`, which is a `performance.now()` time so that a wrong device clock does not matter. */
export function Countdown({ endsAt }: { endsAt: number }): ReactElement {
  const [, setTicks] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTicks((ticks) => ticks + 1), 250);
    return () => clearInterval(timer);
  }, []);
  const seconds = Math.max(0, Math.ceil((endsAt - performance.now()) / 1000));
  const minutes = Math.floor(seconds / 60);
  return (
    <span className="countdown" role="timer" data-hurry={seconds <= HURRY_SECONDS}>
      {minutes < 60
        ? `${minutes}:${String(seconds % 60).padStart(2, "0")}`
        : `${Math.floor(minutes / 60)} h ${minutes % 60} min`}
    </span>
  );
}
