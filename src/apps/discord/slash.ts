// Slash commands: how they are declared to Discord, and how their interactions are answered.
import {
  type APIModalInteractionResponseCallbackData,
  type ApplicationCommandData,
  type AutocompleteInteraction,
  type ChatInputCommandInteraction,
  ComponentType,
  type Interaction,
  MessageFlags,
  type ModalSubmitInteraction,
  ApplicationCommandOptionType as OptionType,
  PermissionFlagsBits,
  type ApplicationCommandSubCommandData as Subcommand,
  TextInputStyle,
} from "discord.js";
import { Failure } from "../../core/text/failure.ts";
import { groupBy } from "../../core/text/order.ts";
import type { Answerer } from "./answer.ts";
import { type Ask, type BotCommand, type BotContext, holderOf } from "./command.ts";
import { COMMANDS } from "./commands/registry.ts";
import { deliver } from "./deliver.ts";
import { cut } from "./message.ts";

const MAX_CHOICES = 25;
const MAX_CHOICE = 100;
const MAX_PASTE_BOX = 4000;
const MAX_OPTION = 6000;

const TYPES = { string: OptionType.String, integer: OptionType.Integer, number: OptionType.Number } as const;

const DECK_OPTIONS = [
  { type: OptionType.String, name: "deck", description: "A link or a list. Leave it out to get a box to paste in" },
  { type: OptionType.Attachment, name: "file", description: "A deck file" },
] as const;

export function declarations(): ApplicationCommandData[] {
  return [...groupBy(COMMANDS, ({ name }) => name.split(" ")[0] ?? "")].map(([name, commands]) => {
    const [first] = commands;
    if (first.name === name) return declared(first);
    const options = commands.map((command): Subcommand => ({ ...declared(command), type: OptionType.Subcommand }));
    return { name, description: `The ${name} commands`, options };
  });
}

function declared({ name, description, options = [], takesDeck }: BotCommand): Omit<Subcommand, "type"> {
  const own = options.map(({ type, suggest, ...option }) => ({
    ...option,
    type: TYPES[type ?? "string"],
    ...(suggest && { autocomplete: true }),
    ...(type && { minValue: 0 }),
  }));
  return {
    name: name.split(" ").at(-1) ?? "",
    description,
    options: [...own, ...(takesDeck ? DECK_OPTIONS : [])] as Subcommand["options"],
  };
}

export async function onInteraction(interaction: Interaction, context: BotContext, answer: Answerer): Promise<void> {
  if (!interaction.isChatInputCommand() && !interaction.isAutocomplete() && !interaction.isModalSubmit()) return;
  const name = interaction.isModalSubmit()
    ? interaction.customId
    : [interaction.commandName, interaction.options.getSubcommand(false)].join(" ").trim();
  const command = COMMANDS.find((each) => each.name === name);
  if (!command) return;
  const ask = askOf(interaction);
  if (interaction.isAutocomplete()) return suggest(interaction, command, ask, context);

  const flags = command.discreet ? MessageFlags.Ephemeral : undefined;
  if (!command.takesDeck) {
    const { reply, failed } = await answer(command, ask);
    await deliver(reply, (message) =>
      interaction.reply({ ...message, flags: failed ? MessageFlags.Ephemeral : flags }),
    );
  } else if (interaction.isChatInputCommand() && !ask.options.deck && !ask.attachment) {
    await interaction.showModal(pasteBox(command, ask));
  } else {
    // Discord gives three seconds, and a deck site may take longer.
    await interaction.deferReply({ flags });
    await deliver((await answer(command, ask)).reply, (message) => interaction.editReply(message));
  }
}

function askOf(interaction: ChatInputCommandInteraction | AutocompleteInteraction | ModalSubmitInteraction): Ask {
  const who = {
    user: holderOf(interaction.user),
    guildId: interaction.guildId,
    isManager: interaction.memberPermissions?.has(PermissionFlagsBits.ManageGuild) ?? false,
  };
  if (interaction.isModalSubmit()) {
    const { fields } = interaction;
    return {
      ...who,
      options: Object.fromEntries(fields.fields.map((_, name) => [name, fields.getTextInputValue(name)])),
      maxDeckLength: MAX_PASTE_BOX,
    };
  }
  const given = interaction.options.data.flatMap((option) => option.options ?? option);
  return {
    ...who,
    options: Object.fromEntries(given.map(({ name, value }) => [name, String(value)])),
    maxDeckLength: MAX_OPTION,
    attachment: given.find(({ attachment }) => attachment)?.attachment,
  };
}

async function suggest(
  interaction: AutocompleteInteraction,
  { options = [] }: BotCommand,
  ask: Ask,
  context: BotContext,
): Promise<void> {
  const { name, value } = interaction.options.getFocused(true);
  const option = options.find((each) => each.name === name);
  const choices = await Promise.resolve(option?.suggest?.(value, ask, context)).catch((error: unknown) => {
    if (!(error instanceof Failure)) throw error;
  });
  await interaction.respond(
    (choices ?? [])
      .slice(0, MAX_CHOICES)
      .map(({ name, value }) => ({ name: cut(name, MAX_CHOICE), value: value.slice(0, MAX_CHOICE) })),
  );
}

// An option holds one line, so a list is pasted in a form. The other options ride along in it, and nothing is remembered.
function pasteBox({ name, options = [] }: BotCommand, ask: Ask): APIModalInteractionResponseCallbackData {
  const fields = [
    ...options.map((option) => ({
      label: option.description,
      custom_id: option.name,
      style: TextInputStyle.Short,
      value: ask.options[option.name],
    })),
    { label: "A deck list, or a link to one", custom_id: "deck", style: TextInputStyle.Paragraph },
  ];
  return {
    custom_id: name,
    title: `/${name}`,
    components: fields.map(({ label, ...input }) => ({
      type: ComponentType.Label,
      label,
      component: { type: ComponentType.TextInput, ...input },
    })),
  };
}
