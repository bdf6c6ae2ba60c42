// How packs get from seat to seat, and when the next ones are opened.
import { type BoosterPlay, type BoosterSeat, directionOf, type Pack, seatToLeft } from "./play.ts";

export function deliver(play: BoosterPlay, seat: number, pack: Pack): void {
  if (pack.length > 0) play.boosterSeats[seat]?.queue.push(pack);
}

export function passOn(play: BoosterPlay, seat: number, pack: Pack): void {
  deliver(play, seatToLeft(play, seat, directionOf(play)), pack);
}

/** Moves packs past the seats that must skip them, and opens rounds, until a seat has to act or the draft is over. */
export function settle(play: BoosterPlay): void {
  for (;;) {
    const skipping = play.boosterSeats.findIndex(mustSkip);
    if (skipping >= 0) skip(play, skipping);
    else if (play.unopened.length > 0 && !isPackOut(play)) openRound(play);
    else return;
  }
}

export function isPackOut({ boosterSeats, questions }: BoosterPlay): boolean {
  return boosterSeats.some(({ queue }) => queue.length > 0) || questions.some(({ pack }) => pack.length > 0);
}

function mustSkip({ queue, skips, sitsOut }: BoosterSeat): boolean {
  return queue.length > 0 && (sitsOut || skips > 0);
}

function skip(play: BoosterPlay, seat: number): void {
  const boosterSeat = play.boosterSeats[seat] as BoosterSeat;
  const pack = boosterSeat.queue.shift() as Pack;
  boosterSeat.turn++;
  boosterSeat.skips = Math.max(0, boosterSeat.skips - 1);
  // With everyone sitting out, the pack would go round for ever.
  if (play.boosterSeats.every(({ sitsOut }) => sitsOut)) play.discarded.push(...pack);
  else passOn(play, seat, pack);
}

function openRound(play: BoosterPlay): void {
  play.round++;
  play.boosterSeats.forEach((boosterSeat, seat) => {
    boosterSeat.turn = 0;
    boosterSeat.sitsOut = false;
    deliver(play, seat, play.unopened.shift() as Pack);
  });
}
