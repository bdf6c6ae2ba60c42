// What a collection is worth today, and its totals by binder.
import { type Catalogue, rowsOf } from "../cards/catalogue.ts";
import { cheapestPaperPrice } from "../cards/price.ts";
import { compareText } from "../text/order.ts";
import { type Collection, type CollectionRow, isOwned } from "./collection.ts";
import { type Location, locatorOf } from "./locate.ts";

export interface Totals {
  rows: number;
  /** Every copy, including those on a wish list and proxies. */
  copies: number;
  /** The copies that are foil or etched. */
  foils: number;
  /** The copies that are neither wished for nor proxies. */
  owned: number;
  /** Today's value of the owned copies that have a price, in US cents. */
  cents: number;
  /** The owned copies that have no price. */
  unpriced: number;
}

export interface CollectionSummary extends Totals {
  /** In order of name. The name is "" for the rows that are in no binder. */
  binders: (Totals & { name: string })[];
}

type Pricer = (found: Location | undefined, finish: CollectionRow["finish"]) => number | null;

/** Prices one copy by its printing and finish. A copy whose printing is not known is priced as the cheapest. */
export function pricerOf(catalogue: Catalogue): Pricer {
  const { snapshot, cardAt } = rowsOf(catalogue);
  const { usd, usdFoil, usdEtched, finishes } = snapshot.tables.printings;
  const cheapest = new Map<number, number | null>();
  return (found, finish) => {
    if (!found) return null;
    const { card, printing } = found;
    if (printing === undefined) {
      if (!cheapest.has(card)) cheapest.set(card, cheapestPaperPrice(cardAt(card), catalogue)?.cents ?? null);
      return cheapest.get(card) ?? null;
    }
    const price = { nonfoil: usd, foil: usdFoil, etched: usdEtched }[finish ?? "nonfoil"].at(printing);
    // Some tools call an etched card foil, or do not mark a card that comes only in foil.
    const isMislabelled = price === null && !finishes.at(printing).includes(finish ?? "nonfoil");
    return isMislabelled ? (usdFoil.at(printing) ?? usdEtched.at(printing) ?? usd.at(printing)) : price;
  };
}

export function summarise({ rows }: Collection, catalogue: Catalogue): CollectionSummary {
  const [{ locate }, priceOf] = [locatorOf(catalogue), pricerOf(catalogue)];
  return summaryOf(rows, (row) => priceOf(locate(row), row.finish));
}

export function summaryOf(
  rows: readonly CollectionRow[],
  priceOf: (row: CollectionRow, at: number) => number | null,
): CollectionSummary {
  const empty: Totals = { rows: 0, copies: 0, foils: 0, owned: 0, cents: 0, unpriced: 0 };
  const all = { ...empty };
  const binders = new Map<string, Totals & { name: string }>();
  rows.forEach((row, at) => {
    const { count, finish, binder: name = "" } = row;
    const binder = binders.get(name) ?? { name, ...empty };
    binders.set(name, binder);
    const [owned, cents] = [isOwned(row) ? count : 0, priceOf(row, at)];
    for (const totals of [all, binder]) {
      totals.rows++;
      totals.copies += count;
      totals.foils += finish ? count : 0;
      totals.owned += owned;
      totals.cents += owned * (cents ?? 0);
      totals.unpriced += cents === null ? owned : 0;
    }
  });
  const order = (a: { name: string }, b: { name: string }): number =>
    compareText(a.name.toLowerCase(), b.name.toLowerCase());
  return { ...all, binders: [...binders.values()].sort(order) };
}
