import type { Command } from "commander";
import { formatDollars } from "../../../core/cards/money.ts";
import type { Hit } from "../../../core/search/hits.ts";
import { QueryError } from "../../../core/search/query-error.ts";
import { searchOnce } from "../../../core/search/search.ts";
import { counted, formatCount } from "../../../core/text/words.ts";
import { openCatalogueLazily } from "../../../services/catalogue/catalogue.ts";
import type { JsonOption } from "../help.ts";
import { columns, EXIT, print, printJson, printMessage } from "../terminal.ts";

const WIDEST_CELL = 40;

export async function search(
  words: string[],
  { limit, offset, json }: JsonOption & { limit: number; offset: number },
  command: Command,
): Promise<void> {
  const unknown = words.find((word) => /^--\w/.test(word));
  if (unknown) command.error(`error: unknown option '${unknown}'`);
  const query = words.join(" ");
  const catalogue = await openCatalogueLazily();
  try {
    const { total, cards, warnings } = searchOnce(catalogue, query, {
      limit,
      offset,
      today: new Date().toISOString().slice(0, 10),
    });
    for (const { column, message } of warnings) printMessage("warning", message, `column ${column}`);
    if (catalogue.origin.kind === "starter")
      printMessage(
        "note",
        'Only the starter cards were searched, and their prices are samples. Run "deckwright cards sync".',
      );
    const suggestion =
      total === 0 ? (await import("../../../core/search/suggest.ts")).suggestName(catalogue, query) : undefined;
    if (suggestion) printMessage("note", `Did you mean "${suggestion}"?`);
    if (json) return printJson({ total, cards, warnings, suggestion });
    const shown =
      cards.length < total
        ? `${formatCount(cards.length)} of ${counted(total, "card")}. Use --limit 0 for all.`
        : `${counted(total, "card")}.`;
    print([...columns(cards.map(cells), "lllrlr"), { style: "dim", text: shown }]);
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    const { column, message } = error;
    printMessage("error", message, `column ${column}`);
    printMessage("note", query);
    printMessage("note", "^".padStart(column));
    if (json) printJson({ error: true, diagnostics: [{ severity: "error", line: 1, column, message }] });
    process.exitCode = EXIT.negative;
  }
}

function cells({ name, manaCost, typeLine, faces: [{ power, toughness, loyalty, defense }], printing }: Hit): string[] {
  const cents = printing.usd ?? printing.usdFoil ?? printing.usdEtched;
  const cut = (text: string): string => (text.length > WIDEST_CELL ? `${text.slice(0, WIDEST_CELL - 1)}…` : text);
  const stats = power === null ? (loyalty ?? defense ?? "") : `${power}/${toughness}`;
  return [
    cut(name),
    manaCost,
    cut(typeLine),
    stats,
    `${printing.set.toUpperCase()} ${printing.number}`,
    cents === null ? "" : formatDollars(cents),
  ];
}
