import Papa from "papaparse";
import { type Catalogue, rowsOf } from "../cards/catalogue.ts";
import { formatCents } from "../cards/money.ts";
import { type Reading, warningAt } from "../text/diagnostic.ts";
import { listed } from "../text/words.ts";
import type { Collection, CollectionRow, Condition } from "./collection.ts";
import { locatorOf } from "./locate.ts";
import { FORMULA } from "./read-table.ts";
import { LANGUAGES } from "./values.ts";

/** A row, with what the catalogue adds to it. */
type Written = CollectionRow & { rarity?: string };

interface CollectionFormat {
  label: string;
  /** Each column's cell, by its heading. */
  columns: Record<string, (row: Written) => string | number | undefined>;
  /** What the columns cannot hold, each with a test for the rows that have it. */
  loses: Record<string, (row: Written) => unknown>;
  quotesAll?: boolean;
}

const MOXFIELD_CONDITIONS: Record<Condition, string> = {
  M: "Mint",
  NM: "Near Mint",
  EX: "Near Mint",
  LP: "Good (Lightly Played)",
  MP: "Played",
  HP: "Heavily Played",
  D: "Damaged",
};

const MANABOX_CONDITIONS: Record<Condition, string> = {
  M: "mint",
  NM: "near_mint",
  EX: "excellent",
  LP: "good",
  MP: "light_played",
  HP: "played",
  D: "poor",
};

const MANABOX_LANGUAGES: Record<string, string> = { zhs: "zh_CN", zht: "zh_TW" };

const blank = (): undefined => undefined;
const paid = ({ paidCents }: Written): string | undefined => (paidCents ? formatCents(paidCents) : undefined);

const moxfield: CollectionFormat = {
  label: "Moxfield",
  quotesAll: true,
  columns: {
    Count: ({ count }) => count,
    "Tradelist Count": ({ tradeCount = 0 }) => tradeCount,
    Name: ({ name }) => name,
    Edition: ({ set, setName }) => set ?? setName,
    Condition: ({ condition }) => condition && MOXFIELD_CONDITIONS[condition],
    Language: ({ language = "en" }) => LANGUAGES[language],
    Foil: ({ finish }) => finish,
    Tags: ({ wish, binder }) => [wish && "Wishlist", binder && `Binder: ${binder}`].filter(Boolean).join(","),
    "Last Modified": blank,
    "Collector Number": ({ number }) => number,
    Alter: () => "False",
    Proxy: ({ proxy }) => (proxy ? "True" : "False"),
    "Purchase Price": paid,
  },
  loses: {
    "wish lists (their cards are tagged Wishlist)": ({ wish }) => wish,
    currencies: ({ currency }) => currency,
    'the condition "excellent"': ({ condition }) => condition === "EX",
  },
};

const manabox: CollectionFormat = {
  label: "ManaBox",
  columns: {
    "Binder Name": ({ binder }) => binder,
    "Binder Type": ({ wish }) => (wish ? "list" : "binder"),
    Name: ({ name }) => name,
    "Set code": ({ set }) => set?.toUpperCase(),
    "Set name": ({ setName }) => setName,
    "Collector number": ({ number }) => number,
    Foil: ({ finish = "normal" }) => finish,
    Rarity: ({ rarity }) => rarity,
    Quantity: ({ count }) => count,
    "ManaBox ID": blank,
    "Scryfall ID": ({ cardId }) => cardId,
    "Purchase price": paid,
    Misprint: () => "false",
    Altered: () => "false",
    Condition: ({ condition }) => condition && MANABOX_CONDITIONS[condition],
    Language: ({ language = "en" }) => MANABOX_LANGUAGES[language] ?? language,
    "Purchase price currency": ({ currency }) => currency,
  },
  loses: { "trade counts": ({ tradeCount }) => tradeCount, "which cards are proxies": ({ proxy }) => proxy },
};

const complete: CollectionFormat = {
  label: "CSV with every field",
  columns: {
    ...manabox.columns,
    "Trade count": ({ tradeCount }) => tradeCount,
    Proxy: ({ proxy = false }) => String(proxy),
  },
  loses: {},
};

const COLLECTION_FORMATS = { moxfield, manabox, csv: complete };
export type CollectionFormatId = keyof typeof COLLECTION_FORMATS;
export const COLLECTION_FORMAT_IDS = Object.keys(COLLECTION_FORMATS) as [CollectionFormatId, ...CollectionFormatId[]];

/** Writes a collection as CSV, with a warning if the format cannot hold all that the rows say. */
export function writeCollection(
  { rows }: Collection,
  format: CollectionFormatId,
  catalogue: Catalogue,
): Reading<string> {
  const { label, columns, loses, quotesAll = false } = COLLECTION_FORMATS[format];
  const { locate } = locatorOf(catalogue);
  const { printings } = rowsOf(catalogue).snapshot.tables;
  const cells = Object.values(columns);
  const data = rows.map((row) => {
    const printing = locate(row)?.printing;
    const written =
      printing === undefined
        ? row
        : { ...row, setName: printings.setName.at(printing), rarity: printings.rarity.at(printing) };
    return cells.map((cell) => String(cell(written) ?? ""));
  });
  const lost = Object.keys(loses).filter((what) => rows.some(loses[what] as (row: Written) => unknown));
  return {
    value: `${Papa.unparse([Object.keys(columns), ...data], { escapeFormulae: FORMULA, quotes: quotesAll })}\r\n`,
    diagnostics: lost.length > 0 ? [warningAt(0, `${label}'s columns cannot hold ${listed(lost, "or")}.`)] : [],
  };
}
