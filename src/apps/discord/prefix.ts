// Handles commands in ordinary messages that start with "$$", as Dreadbot did.
import type { Message } from "discord.js";
import type { CommandRunner } from "./answer.ts";
import { holderOf } from "./command.ts";
import { COMMANDS, help, PREFIX } from "./commands/registry.ts";
import { sendReply } from "./send-reply.ts";

export async function onMessage(message: Message, answer: CommandRunner): Promise<void> {
  if (message.author.bot || message.webhookId) return;
  // Without the message-content intent, Discord still shows the bot a message that mentions it.
  const text = message.content.replace(new RegExp(`^<@!?${message.client.user.id}>`), "").trimStart();
  if (!text.startsWith(PREFIX)) return;
  const [, word = "", deck] = /^(\w*)(.*)$/s.exec(text.slice(PREFIX.length)) ?? [];
  const command = COMMANDS.find(({ name, prefixed }) => prefixed && name === word.toLowerCase()) ?? help;
  // The typing indicator is optional, so a failure to show it is ignored.
  if (command.takesDeck && message.channel.isSendable()) message.channel.sendTyping().catch(() => {});
  const { reply } = await answer(command, {
    user: holderOf(message.author),
    guildId: message.guildId,
    isManager: false,
    options: { deck },
    attachment: message.attachments.first(),
  });
  await sendReply(reply, (options) => message.reply(options));
}
