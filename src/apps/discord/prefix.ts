// Dreadbot's commands, in ordinary messages.
import type { Message } from "discord.js";
import type { Answerer } from "./answer.ts";
import { holderOf } from "./command.ts";
import { COMMANDS, help, PREFIX } from "./commands/registry.ts";
import { deliver } from "./deliver.ts";

export async function onMessage(message: Message, answer: Answerer): Promise<void> {
  if (message.author.bot || message.webhookId) return;
  // Without the message-content intent, Discord still shows the bot a message that mentions it.
  const text = message.content.replace(new RegExp(`^<@!?${message.client.user.id}>`), "").trimStart();
  if (!text.startsWith(PREFIX)) return;
  const [, word = "", deck] = /^(\w*)(.*)$/s.exec(text.slice(PREFIX.length)) ?? [];
  const command = COMMANDS.find(({ name, prefixed }) => prefixed && name === word.toLowerCase()) ?? help;
  // Typing is a courtesy, and no reason for a command to fail.
  if (command.takesDeck && message.channel.isSendable()) message.channel.sendTyping().catch(() => {});
  const { reply } = await answer(command, {
    user: holderOf(message.author),
    guildId: message.guildId,
    isManager: false,
    options: { deck },
    attachment: message.attachments.first(),
  });
  await deliver(reply, (options) => message.reply(options));
}
