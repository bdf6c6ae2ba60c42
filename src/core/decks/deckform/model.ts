/** The value of a directive. */
export type Primitive = string | number | boolean | null;

/** The number of copies by card name. The object has no prototype, so a name such as "constructor" is safe. */
export type CardList = Record<string, number>;

/** A block's own directives, the file's directives that it does not override, and its card lists. */
export type OuterBlock = Record<string, Primitive | CardList>;

/** The file's directives, and its outer blocks gathered by name. Every name is in upper case. */
export type Deckform = Record<string, Primitive | OuterBlock[]>;

export function cardListOf(cards: readonly { name: string; count: number }[]): CardList {
  const list: CardList = Object.create(null);
  for (const { name, count } of cards) list[name] = (list[name] ?? 0) + count;
  return list;
}
