import { describePrinting } from "../../../core/budget/wording.ts";
import type { Face } from "../../../core/cards/card.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import { cheapestPaperPrice } from "../../../core/cards/price.ts";
import { groupBy } from "../../../core/text/order.ts";
import { counted } from "../../../core/text/words.ts";
import { cardNamed } from "../../../services/catalogue/card-named.ts";
import { openCatalogueLazily } from "../../../services/catalogue/catalogue.ts";
import type { JsonOption } from "../help.ts";
import { columns, type Line, print, printJson } from "../terminal.ts";

const PRINTINGS_SHOWN = 8;
const LEGALITY_LABELS = { legal: "Legal in", restricted: "Restricted in", banned: "Banned in" } as const;

export async function show(words: string[], { all, json }: JsonOption & { all?: boolean }): Promise<void> {
  const catalogue = await openCatalogueLazily();
  const card = cardNamed(catalogue, words.join(" "));
  const printings = catalogue.printings(card);
  const cheapest = cheapestPaperPrice(card, catalogue);
  if (json) return printJson({ ...card, cheapestCents: cheapest?.cents ?? null, printings });

  const formats = groupBy(Object.keys(card.legalities), (format) => card.legalities[format]);
  const legalityLines = Object.entries(LEGALITY_LABELS).flatMap(([status, words]) => {
    const own = formats.get(status as keyof typeof LEGALITY_LABELS);
    return own ? [`${words} ${own.join(", ")}.`] : [];
  });
  const price = (cents: number | null): string => (cents === null ? "" : formatDollars(cents));
  const shown = printings.slice(0, all ? undefined : PRINTINGS_SHOWN);
  const rows = shown.map(({ setName, set, number, rarity, releasedAt, usd, usdFoil }) => [
    `${setName} (${set.toUpperCase()}) ${number}`,
    rarity,
    releasedAt,
    price(usd),
    price(usdFoil),
  ]);
  const source =
    catalogue.origin.kind === "starter"
      ? "a sample price"
      : cheapest && describePrinting({ ...cheapest.printing, finish: cheapest.finish });
  print([
    ...card.faces.flatMap(faceLines),
    ...legalityLines,
    cheapest ? `Cheapest on paper: ${formatDollars(cheapest.cents)}, ${source}.` : "No paper printing has a price.",
    "",
    ...columns([[counted(printings.length, "printing"), "", "", "Price", "Foil"], ...rows], "lllrr"),
    ...(shown.length < printings.length ? [{ style: "dim", text: "Use --all for the older ones." } as const] : []),
  ]);
}

function faceLines({ name, manaCost, typeLine, text, power, toughness, loyalty, defense }: Face): Line[] {
  const stats = [
    power !== null && `${power}/${toughness}`,
    loyalty !== null && `Loyalty ${loyalty}`,
    defense !== null && `Defence ${defense}`,
  ];
  return [
    { style: "bold", text: `${name}  ${manaCost}`.trim() },
    ...[typeLine, ...text.split("\n"), ...stats].filter((line) => line !== false).filter(Boolean),
    "",
  ];
}
