// Reports on a list that is not saved: what it is, whether it is legal, and what it costs.

import { checkAnyFormat, type FormatCheck } from "../../core/budget/check.ts";
import { judge } from "../../core/budget/judge.ts";
import { type BudgetRules, budgetFormatNamed, playFormatOf } from "../../core/budget/rules.ts";
import { type SearchScope, searchScope } from "../../core/budget/scope.ts";
import type { Verdict } from "../../core/budget/verdict.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { ROLES, type Role } from "../../core/decks/analysis/role-names.ts";
import { roleFinder } from "../../core/decks/analysis/roles.ts";
import { type DeckStats, deckStats } from "../../core/decks/analysis/stats.ts";
import { type Deck, distinctEntries } from "../../core/decks/deck.ts";
import { playFormatNamed } from "../../core/decks/legality/play-formats.ts";
import { readDeck } from "../../core/decks/read.ts";
import { recogniseDeck } from "../../core/decks/recognise.ts";
import { writeDeck } from "../../core/decks/write.ts";
import type { Diagnostic } from "../../core/text/diagnostic.ts";
import { listed, quoted } from "../../core/text/words.ts";
import { replyJson } from "../event-loop/reply-size.ts";
import { Refusal, refuseErrors } from "../refusal.ts";
import { type SavedCard, toSavedCard } from "./cards.ts";
import { FORMAT_IDS, formatIdNamed } from "./reports.ts";
import { chooseCover } from "./workbench.ts";

export interface ReportRequest {
  list: string;
  /** The format to judge by, in place of the list's own. */
  format?: string;
  /** The rules of the "budget" format. */
  rules: BudgetRules;
  /** Whether to guess the name, format and commanders that the list does not give. */
  recognise?: boolean;
  /** Whether the site's owner chose the rules, and so wants the decks that they suit to be judged by them. */
  prefersBudget?: boolean;
}

export interface ListReport {
  name: string | null;
  format: string | null;
  /** If the commanders were guessed: a note that says so, and the list with them marked. */
  guess: { note: string; list: string } | null;
  cards: SavedCard[];
  coverCardId: string | null;
  diagnostics: Diagnostic[];
  stats: DeckStats;
  legality: FormatCheck | null;
  budget: Verdict | null;
  scope: SearchScope;
  /** The names of the cards that have each role, or null if the tags are not installed. */
  roles: { role: Role; cards: string[] }[] | null;
}

/** Reports on a list. If it has no format, it is checked only against the budget rules. */
export function reportOnList(request: ReportRequest, catalogue: Catalogue): ListReport {
  const { value: read, diagnostics } =
    request.list.trim() === "" ? { value: { entries: [] }, diagnostics: [] } : readDeck(request.list, catalogue);
  const { deck, name, format, note } = identify(read, request, catalogue);
  const rules = format ? budgetFormatNamed(format, request.rules) : request.rules;
  const formatRules = format ? rules : undefined;
  const cards = distinctEntries(deck).map(toSavedCard);
  return {
    name,
    format,
    guess: note ? { note, list: writeDeck(deck, "text", catalogue).value } : null,
    cards,
    coverCardId: chooseCover(cards, catalogue),
    diagnostics,
    stats: deckStats(deck, catalogue),
    legality: format ? checkAnyFormat(deck, format, request.rules, catalogue) : null,
    budget: rules ? judge(deck, rules, catalogue) : null,
    scope: searchScope(deck, playFormatOf(formatRules ?? { format }), formatRules, catalogue),
    roles: rolesIn(deck, catalogue),
  };
}

function rolesIn(deck: Deck, catalogue: Catalogue): ListReport["roles"] {
  const rolesOf = roleFinder(catalogue);
  if (!rolesOf) return null;
  const cards = [...new Set(deck.entries.flatMap(({ card }) => card ?? []))].map((card) => ({
    name: card.name,
    roles: rolesOf(card),
  }));
  return ROLES.map((role) => ({
    role,
    cards: cards.filter(({ roles }) => roles.includes(role)).map(({ name }) => name),
  }));
}

/** Returns `reportOnList`'s result as the API's JSON. */
export function listReportJson(request: ReportRequest, catalogue: Catalogue): Uint8Array {
  const { legality, ...report } = reportOnList(request, catalogue);
  return replyJson({
    ...report,
    legality: legality && { ...legality, problems: legality.problems.map(({ card, message }) => ({ card, message })) },
  });
}

/** Checks a list in the named format, or else in its likely one. A list with an unreadable line is refused. */
export function checkListLegality(
  list: string | Uint8Array,
  formatName: string | undefined,
  rules: BudgetRules,
  catalogue: Catalogue,
): FormatCheck & { name: string | null } {
  const given = formatName && formatIdNamed(formatName);
  if (formatName && !given)
    throw new Refusal("invalid", `There is no format ${quoted(formatName)}. Use ${listed(FORMAT_IDS, "or")}.`);
  const { value: read, diagnostics } = readDeck(list, catalogue, { printings: false });
  refuseErrors(diagnostics);
  const { deck, name, format, note } = identify(read, { format: given, rules, recognise: true }, catalogue);
  if (!format) throw new Refusal("invalid", "The list does not look like a deck of any format. Say which to check.");
  const check = checkAnyFormat(deck, format, rules, catalogue);
  return { name, ...check, notes: [...(note ? [note] : []), ...check.notes] };
}

function identify(
  deck: Deck,
  { format: given, rules, recognise, prefersBudget }: Omit<ReportRequest, "list">,
  catalogue: Catalogue,
): Pick<ListReport, "name" | "format"> & { deck: Deck; note: string | null } {
  const named = given ?? formatIdNamed(deck.format ?? "");
  if (!recognise) return { deck, name: deck.name ?? null, format: named ?? null, note: null };
  const playFormat = named && playFormatOf(budgetFormatNamed(named, rules) ?? { format: named });
  const { format: likely, guess, ...found } = recogniseDeck(deck, catalogue, playFormat ? playFormat.id : "");
  // A $20 budget for 60 cards says nothing useful about a Commander deck, nor a Commander budget about any other.
  const suitsBudget = (playFormatOf(rules)?.leader ?? null) === (playFormatNamed(likely ?? "")?.leader ?? null);
  const usesBudget = prefersBudget && (suitsBudget || deck.entries.length === 0);
  return { ...found, format: named ?? (usesBudget ? "budget" : likely), note: guess };
}
