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
import type { CommandRunner } from "./answer.ts";
import { type BotCommand, type BotContext, type CommandRequest, holderOf } from "./command.ts";
import { COMMANDS } from "./commands/registry.ts";
import { truncate } from "./message.ts";
import { sendReply } from "./send-reply.ts";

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
    if (first.name === name) return declarationOf(first);
    const options = commands.map((command): Subcommand => ({ ...declarationOf(command), type: OptionType.Subcommand }));
    return { name, description: `The ${name} commands`, options };
  });
}

function declarationOf({ name, description, options = [], takesDeck }: BotCommand): Omit<Subcommand, "type"> {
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

export async function onInteraction(
  interaction: Interaction,
  context: BotContext,
  answer: CommandRunner,
): Promise<void> {
  if (!interaction.isChatInputCommand() && !interaction.isAutocomplete() && !interaction.isModalSubmit()) return;
  const name = interaction.isModalSubmit()
    ? interaction.customId
    : [interaction.commandName, interaction.options.getSubcommand(false)].join(" ").trim();
  const command = COMMANDS.find((each) => each.name === name);
  if (!command) return;
  const request = requestOf(interaction);
  if (interaction.isAutocomplete()) return suggest(interaction, command, request, context);

  const flags = command.ephemeral ? MessageFlags.Ephemeral : undefined;
  if (!command.takesDeck) {
    const { reply, failed } = await answer(command, request);
    await sendReply(reply, (message) =>
      interaction.reply({ ...message, flags: failed ? MessageFlags.Ephemeral : flags }),
    );
  } else if (interaction.isChatInputCommand() && !request.options.deck && !request.attachment) {
    await interaction.showModal(pasteModal(command, request));
  } else {
    // Discord requires a response within three seconds, and a deck site may take longer.
    await interaction.deferReply({ flags });
    await sendReply((await answer(command, request)).reply, (message) => interaction.editReply(message));
  }
}

function requestOf(
  interaction: ChatInputCommandInteraction | AutocompleteInteraction | ModalSubmitInteraction,
): CommandRequest {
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
  request: CommandRequest,
  context: BotContext,
): Promise<void> {
  const { name, value } = interaction.options.getFocused(true);
  const option = options.find((each) => each.name === name);
  const choices = await Promise.resolve(option?.suggest?.(value, request, context)).catch((error: unknown) => {
    if (!(error instanceof Failure)) throw error;
  });
  await interaction.respond(
    (choices ?? [])
      .slice(0, MAX_CHOICES)
      .map(({ name, value }) => ({ name: truncate(name, MAX_CHOICE), value: value.slice(0, MAX_CHOICE) })),
  );
}

// An option holds only one line, so a list is pasted into a modal. The command's other options become fields of the
// modal, so the bot stores nothing until it is submitted.
function pasteModal(
  { name, options = [] }: BotCommand,
  request: CommandRequest,
): APIModalInteractionResponseCallbackData {
  const fields = [
    ...options.map((option) => ({
      label: option.description,
      custom_id: option.name,
      style: TextInputStyle.Short,
      value: request.options[option.name],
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
