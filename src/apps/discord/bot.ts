// The connection to Discord.

import { Client, Events, GatewayCloseCodes, GatewayIntentBits as Intent, OAuth2Scopes, Partials } from "discord.js";
import type { BudgetRules } from "../../core/budget/rules.ts";
import { Failure, messageOf } from "../../core/text/failure.ts";
import type { CatalogueKeeper } from "../../services/catalogue/keeper.ts";
import { type Instance, SWEEP_EVERY_MS, sweep } from "../../services/instance.ts";
import { openWorkers } from "../../services/jobs/workers.ts";
import { createCommandRunner } from "./answer.ts";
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
  /** Called with each error that no user caused, so that it can be logged. */
  onFault(error: unknown): void;
  /** Called once when the connection is lost and once when it is back, however many attempts that takes. */
  onConnection?(state: "lost" | "back"): void;
}

export interface Bot {
  name: string;
  invite: string;
  /** False if Discord withheld the message-content intent. */
  readsMessages: boolean;
  /** Resolves if Discord closes the connection permanently, for example when the token is reset. */
  dropped: Promise<Failure>;
  /** Waits for the running commands to finish, then disconnects. */
  stop(): Promise<void>;
}

class DisconnectFailure extends Failure {
  readonly closeCode: number;

  constructor(closeCode: number) {
    super(
      `Discord closed the connection (${GatewayCloseCodes[closeCode] ?? closeCode}). Check DISCORD_TOKEN, and start the bot again.`,
    );
    this.closeCode = closeCode;
  }
}

/** Connects to Discord. If Discord refuses the message-content intent, connects again without it. */
export async function startBot(setup: BotSetup): Promise<Bot> {
  try {
    return await connect(setup, true);
  } catch (error) {
    if (error instanceof DisconnectFailure && error.closeCode === GatewayCloseCodes.DisallowedIntents)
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
  // Lists are parsed on worker threads, so that heartbeats and the first response to a command are never late.
  const workers = openWorkers(instance.settings.jobs);
  const runningCommands = new Set<Promise<void>>();
  const handle = (respond: (context: BotContext) => Promise<void>): void => {
    const task = respond({ ...instance, catalogue: keeper.current(), runJob: workers.runJob })
      .catch(onFault)
      .finally(() => runningCommands.delete(task));
    runningCommands.add(task);
  };
  client.on(Events.MessageCreate, (message) =>
    handle((context) => onMessage(message, createCommandRunner(context, onFault))),
  );
  client.on(Events.InteractionCreate, (interaction) =>
    handle((context) => onInteraction(interaction, context, createCommandRunner(context, onFault))),
  );
  client.on(Events.Error, onFault);

  let drop: DisconnectFailure | undefined;
  const dropped = new Promise<DisconnectFailure>((resolve) =>
    client.once(Events.ShardDisconnect, ({ code }) => {
      drop = new DisconnectFailure(code);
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
      await Promise.all(runningCommands);
      client.removeAllListeners(Events.ShardReconnecting);
      await Promise.all([client.destroy(), workers.close()]);
    },
  };
}
