import { priceOf } from "../../../core/budget/items.ts";
import { fullNames } from "../../../core/budget/judge.ts";
import { poolOf } from "../../../core/budget/pool.ts";
import { describePrinting } from "../../../core/budget/wording.ts";
import type { Face } from "../../../core/cards/card.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import { imageUrl } from "../../../core/cards/printings.ts";
import { autocomplete } from "../../../core/search/autocomplete.ts";
import { guildRules } from "../../../services/budget/guild-rules.ts";
import { cardNamed } from "../../../services/catalogue/card-named.ts";
import type { BotCommand, Option } from "../command.ts";
import { COLORS, escapeText } from "../message.ts";

export const suggestCard: NonNullable<Option["suggest"]> = (typed, _, { catalogue }) =>
  autocomplete(catalogue, typed).map((name) => ({ name, value: name }));

export const card: BotCommand = {
  name: "card",
  description: "Show a card, and what it costs under this server's rules",
  options: [{ name: "name", description: "The card's name", required: true, suggest: suggestCard }],
  async run(request, { db, catalogue, rules: groupRules }) {
    const typed = request.options.name ?? "";
    const hit = cardNamed(catalogue, catalogue.find(typed) ? typed : (autocomplete(catalogue, typed, 1)[0] ?? typed));
    const rules = await guildRules(db, request, groupRules);
    const { unitCents, printing } = priceOf(hit, fullNames(rules.free, catalogue), catalogue);
    const cost = unitCents === null ? "No paper price" : printing ? formatDollars(unitCents) : "Free";
    const isSample = catalogue.origin.kind === "starter";
    const source = printing && (isSample ? "A sample price" : describePrinting(printing));
    const inPool = poolOf(rules, catalogue).has(hit) ? "Allowed" : "Not in the card pool";
    const image = imageUrl(hit.printing, "normal");
    return {
      embed: {
        title: escapeText(hit.name),
        color: COLORS.plain,
        description: hit.faces.map(faceText).join("\n\n"),
        fields: [
          { name: "Price", value: `**${cost}**${source ? `\n${escapeText(source)}` : ""}`, inline: true },
          {
            name: escapeText(rules.name),
            value: fullNames(rules.banned, catalogue).has(hit.name) ? "Banned" : inPool,
            inline: true,
          },
        ],
        ...(image && { image: { url: image } }),
      },
    };
  },
};

function faceText({ manaCost, typeLine, text, power, toughness, loyalty, defense }: Face): string {
  const size = power === null ? (loyalty ?? defense) : `${power}/${toughness}`;
  const lines = [...text.split("\n"), size ?? ""].filter(Boolean).map(escapeText);
  return [`**${escapeText(typeLine)}** ${manaCost}`.trim(), ...lines].join("\n");
}
