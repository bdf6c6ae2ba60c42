import type { Catalogue } from "../../core/cards/catalogue.ts";
import { usualPrinting } from "../../core/cards/printings.ts";
import type { Hit } from "../../core/search/hits.ts";
import { quoted } from "../../core/text/words.ts";
import { Refusal } from "../refusal.ts";

/** Finds a card by name, in its default printing or one from `set`. Throws a `Refusal` if there is none. */
export function cardNamed(catalogue: Catalogue, name: string, set?: string): Hit {
  const card = catalogue.find(name, { set });
  if (!card) {
    const suggestion = catalogue.suggest(name);
    const among = catalogue.origin.kind === "starter" ? " among the starter cards" : "";
    throw new Refusal(
      "missing",
      `No card named ${quoted(name)}${among}.${suggestion ? ` Did you mean "${suggestion}"?` : ""}`,
    );
  }
  const printing = usualPrinting(catalogue.printings(card).filter((each) => !set || each.set === set.toLowerCase()));
  if (!printing) throw new Refusal("missing", `The catalogue has no ${card.name} in set ${quoted(set ?? "")}.`);
  return { ...card, printing };
}
