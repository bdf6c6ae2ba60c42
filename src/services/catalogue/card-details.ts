// What the side files and the catalogue know about a card, beyond its rules and printings.
import type { Card } from "../../core/cards/card.ts";
import { type Catalogue, foreignNamesOf } from "../../core/cards/catalogue.ts";
import { type ForeignName, LANGUAGES } from "../../core/cards/foreign-names.ts";
import { type Ruling, rulingsOf } from "../../core/cards/side-files/rulings.ts";
import { tagFileOf, tagsOfCard } from "../../core/cards/side-files/tags.ts";
import type { Hit } from "../../core/search/hits.ts";
import { relatedCards } from "../../core/search/related.ts";

/** A list is null if the side file that it comes from is not installed. */
export interface CardDetails {
  rulings: Ruling[] | null;
  tags: string[] | null;
  foreignNames: (ForeignName & { languageName: string })[] | null;
  tokens: Hit[];
  related: Hit[];
}

export function cardDetails(catalogue: Catalogue, card: Card): CardDetails {
  const tags = tagFileOf(catalogue);
  const names = foreignNamesOf(catalogue, card.oracleId);
  return {
    rulings: rulingsOf(catalogue, card.oracleId) ?? null,
    tags: tags ? tagsOfCard(tags, card.oracleId) : null,
    foreignNames: names?.map((each) => ({ ...each, languageName: LANGUAGES[each.language] ?? each.language })) ?? null,
    ...relatedCards(catalogue, card),
  };
}
