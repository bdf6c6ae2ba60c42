// Decides what a line with no count is. In a list of bare names it is a card; among counted lines it may be a title,
// a heading or a remark.
import { isDeckCard } from "../../cards/card.ts";
import { foldName } from "../../cards/names.ts";
import type { Names } from "../names.ts";
import type { ListLine } from "./line-kinds.ts";

export type Role = "card" | "title" | "heading" | "remark";

const MAX_NAME_WORDS = 8;

export function bareWordsClassifier(lines: readonly ListLine[], names: Names): (at: number) => Role {
  const counted = lines.flatMap((line) => (line.kind === "card" ? [line.card] : []));
  const mostlyCounted = counted.length >= lines.filter(({ kind }) => kind === "words").length;
  const firstContent = lines.findIndex(({ kind }) => kind === "words" || kind === "card");
  const firstCounted = lines.findIndex(({ kind }) => kind === "card");
  const holdsCard = (at: number): boolean => lines[at]?.kind === "card" || lines[at]?.kind === "words";

  return (at) => {
    const line = lines[at];
    if (line?.kind !== "words") return "remark";
    const { name, set } = line.card;
    const card = names.find(name);
    const isFirst = at === firstContent && lines.slice(0, at).every(({ kind }) => kind !== "zone");
    const looksLikeName = name.split(" ").length <= MAX_NAME_WORDS && !/https?:|[<>{}=|]|[a-z]{2}\.( |$)/.test(name);

    if (!mostlyCounted) {
      if (card || names.suggest(name)) return "card";
      if (isFirst && (!holdsCard(at + 1) || !looksLikeName)) return "title";
      return looksLikeName ? "card" : "remark";
    }
    // "Sacrifice (5)" is five copies only in a list that puts its counts last.
    if (line.card.count !== undefined) return "heading";
    if (card && isDeckCard(card)) {
      // A deck is often named after one of its cards, and a heading such as "Burn" can be the back half of one.
      if (isFirst && counted.some((other) => names.find(other.name) === card)) return "title";
      if (holdsCard(at - 1) || !card.faces.slice(1).some((face) => foldName(face.name) === foldName(name)))
        return "card";
    }
    if (isFirst) return set && line.card.number ? "card" : "title";
    if (set && looksLikeName) return "card";
    if (!looksLikeName) return "remark";
    if (!holdsCard(at - 1) && lines[at + 1]?.kind === "card") return "heading";
    return at < firstCounted || (!holdsCard(at - 1) && !names.suggest(name)) ? "remark" : "card";
  };
}
