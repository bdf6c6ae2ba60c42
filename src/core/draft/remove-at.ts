/** Removes a card by index. Bots use their oldest cards first, and `shift` is faster than `splice` for those. */
export function removeAt(cards: unknown[], at: number): void {
  if (at === 0) cards.shift();
  else cards.splice(at, 1);
}
