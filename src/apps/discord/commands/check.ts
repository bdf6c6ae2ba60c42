import { COMBO_CREDIT, comboSections, describeCombo } from "../../../core/decks/commander/wording.ts";
import { PLAY_FORMATS } from "../../../core/decks/legality/play-formats.ts";
import { guildRules } from "../../../services/budget/guild-rules.ts";
import { checkListLegality } from "../../../services/decks/list-report.ts";
import type { BotCommand, Option } from "../command.ts";
import { readDeckInput } from "../deck-input.ts";
import { COLORS, escapeText } from "../message.ts";
import { bracketField } from "../verdict-view.ts";

export const suggestFormat: NonNullable<Option["suggest"]> = (typed) =>
  PLAY_FORMATS.filter(({ name }) => name.toLowerCase().includes(typed.toLowerCase())).map(({ id, name }) => ({
    name,
    value: id,
  }));

export const check: BotCommand = {
  name: "check",
  description: "Say whether a deck is legal, with its Commander bracket, combos and tokens",
  options: [{ name: "format", description: "The play format, if not the likely one", suggest: suggestFormat }],
  takesDeck: true,
  async run(request, context) {
    const { list } = await readDeckInput(request, context);
    const rules = await guildRules(context.db, request, context.rules);
    const {
      name,
      legal,
      format,
      problems,
      notes,
      bracket,
      combos,
      tokens = [],
    } = await context.runJob(checkListLegality, list, request.options.format, rules, context.catalogue);
    const faults = problems.map(({ line, message }) => `- ${line > 0 ? `Line ${line}: ` : ""}${escapeText(message)}`);
    const lists = [
      ...comboSections(combos).map(([title, own]) => ({
        name: title,
        lines: own.map((combo) => `- [${escapeText(describeCombo(combo))}](${combo.url})`),
      })),
      { name: "Tokens", lines: tokens.map((token) => `- ${escapeText(token.name)}`) },
    ];
    return {
      embed: {
        title: escapeText(`${legal ? "Legal" : "Not legal"} in ${format}${name ? `: ${name}` : ""}`),
        color: legal ? COLORS.yes : COLORS.no,
        description: [...notes.map(escapeText), ...faults].join("\n") || undefined,
        fields: [
          ...(bracket ? [bracketField(bracket)] : []),
          ...lists.flatMap(({ name, lines }) => (lines.length > 0 ? { name, value: lines.join("\n") } : [])),
        ],
        footer: combos ? { text: COMBO_CREDIT } : undefined,
      },
    };
  },
};
