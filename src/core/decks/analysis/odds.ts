export const OPENING_HAND = 7;

/** The probability of drawing exactly `hits` of `copies` cards in `draws` draws from a library of `size` cards. */
export function chanceOfExactly(hits: number, copies: number, size: number, draws: number): number {
  const drawn = Math.min(draws, size);
  if (hits > drawn || hits > copies || drawn - hits > size - copies) return 0;
  // This is the probability of one ordering times the number of orderings, multiplied a factor at a time to avoid
  // overflow.
  let chance = 1;
  for (let at = 0; at < hits; at++) chance *= ((copies - at) / (size - at)) * ((drawn - at) / (at + 1));
  for (let at = 0; at < drawn - hits; at++) chance *= (size - copies - at) / (size - hits - at);
  return chance;
}

/** The chance of having seen at least one of `copies` by a turn. The player who goes first skips a draw. */
export function chanceByTurn(copies: number, size: number, turn: number, onTheDraw: boolean): number {
  return 1 - chanceOfExactly(0, copies, size, OPENING_HAND + turn - (onTheDraw ? 0 : 1));
}
