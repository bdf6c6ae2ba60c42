// The connection to Discord.

import { Client, Events, GatewayCloseCodes, GatewayIntentBits as Intent, OAuth2Scopes, Partials } from "discord.js";
import type { BudgetRules } from "../../core/budget/rules.ts";
import { Failure, messageOf } from "../../core/text/failure.ts";
import type { CatalogueKeeper } from "../../services/catalogue/keeper.ts";
import { type Instance, SWEEP_EVERY_MS, sweep } from "../../services/instance.ts";
import { openWorkers } from "../../services/jobs/workers.ts";
import { answerer } from "./answer.ts";
import type { BotContext } from "./command.ts";
import { onMessage } from "./prefix.ts";
import { declarations, onInteraction } from "./slash.ts";

const INTENTS = [Intent.Guilds, Intent.GuildMessages, Intent.DirectMessages];
const PERMISSIONS = [
  "ViewChannel",
  "SendMessages",
  "SendMessagesInThreads",
  "EmbedLinks",
  "AttachFiles",
  "ReadMessageHistory",
] as const;

export interface BotSetup extends Instance {
  keeper: Pick<CatalogueKeeper, "current">;
  rules: BudgetRules;
  token: string;
  /** Hears of what went wrong that was no user's doing. */
  onFault(error: unknown): void;
  /** Hears once when the connection is lost, however often the bot then tries, and once when it is back. */
  onConnection?(state: "lost" | "back"): void;
}

export interface Bot {
  name: string;
  invite: string;
  /** False if Discord withheld the message-content intent. */
  readsMessages: boolean;
  /** Resolves if Discord ends the connection for good, as when the token is reset. */
  dropped: Promise<Failure>;
  /** Lets the commands in hand finish. */
  stop(): Promise<void>;
}

class Dropped extends Failure {
  readonly closeCode: number;

  constructor(closeCode: number) {
    super(
      `Discord closed the connection (${GatewayCloseCodes[closeCode] ?? closeCode}). Check DISCORD_TOKEN, and start the bot again.`,
    );
    this.closeCode = closeCode;
  }
}

export async function startBot(setup: BotSetup): Promise<Bot> {
  try {
    return await connect(setup, true);
  } catch (error) {
    if (error instanceof Dropped && error.closeCode === GatewayCloseCodes.DisallowedIntents)
      return connect(setup, false);
    throw error;
  }
}

async function connect(
  { keeper, token, onFault, onConnection, ...instance }: BotSetup,
  readsMessages: boolean,
): Promise<Bot> {
  const client = new Client({
    intents: readsMessages ? [...INTENTS, Intent.MessageContent] : INTENTS,
    partials: [Partials.Channel],
    allowedMentions: { parse: [], repliedUser: false },
    failIfNotExists: false,
    rest: { api: instance.settings.discordUrl },
  });
  // Lists are read on other threads, so that heartbeats and the first answer to a command are never late.
  const workers = openWorkers(instance.settings.jobs);
  const inHand = new Set<Promise<void>>();
  const handle = (respond: (context: BotContext) => Promise<void>): void => {
    const task = respond({ ...instance, catalogue: keeper.current(), runJob: workers.runJob })
      .catch(onFault)
      .finally(() => inHand.delete(task));
    inHand.add(task);
  };
  client.on(Events.MessageCreate, (message) => handle((context) => onMessage(message, answerer(context, onFault))));
  client.on(Events.InteractionCreate, (interaction) =>
    handle((context) => onInteraction(interaction, context, answerer(context, onFault))),
  );
  client.on(Events.Error, onFault);

  let drop: Dropped | undefined;
  const dropped = new Promise<Dropped>((resolve) =>
    client.once(Events.ShardDisconnect, ({ code }) => {
      drop = new Dropped(code);
      resolve(drop);
    }),
  );
  const ready = new Promise<Client<true>>((resolve) => client.once(Events.ClientReady, resolve));
  await client.login(token).catch((error: unknown) => {
    throw (
      drop ??
      new Failure(
        `Cannot sign in to Discord: ${messageOf(error).replace(/\.$/, "")}. Check DISCORD_TOKEN and the network.`,
      )
    );
  });
  const { application, user } = await ready;
  await application.commands.set(declarations()).catch(onFault);

  let connection: "lost" | "back" = "back";
  const report = (state: typeof connection) => (): void => {
    if (state !== connection) onConnection?.(state);
    connection = state;
  };
  client.on(Events.ShardReconnecting, report("lost"));
  client.on(Events.ShardResume, report("back")).on(Events.ShardReady, report("back"));

  const sweeper = setInterval(() => sweep(instance).catch(onFault), SWEEP_EVERY_MS).unref();

  return {
    name: user.username,
    invite: client.generateInvite({
      scopes: [OAuth2Scopes.Bot, OAuth2Scopes.ApplicationsCommands],
      permissions: PERMISSIONS,
    }),
    readsMessages,
    dropped,
    async stop() {
      clearInterval(sweeper);
      client.removeAllListeners(Events.MessageCreate).removeAllListeners(Events.InteractionCreate);
      await Promise.all(inHand);
      client.removeAllListeners(Events.ShardReconnecting);
      await Promise.all([client.destroy(), workers.close()]);
    },
  };
}
