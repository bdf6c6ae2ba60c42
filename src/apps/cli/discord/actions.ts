import { Failure } from "../../../core/text/failure.ts";
import { keepCatalogue } from "../../../services/catalogue/keeper.ts";
import { openInstance } from "../../../services/instance.ts";
import { readSettings } from "../../../services/settings.ts";
import { loadRulesWithFlags } from "../budget/load-rules.ts";
import type { RuleOptions } from "../budget/rule-options.ts";
import { syncReporter } from "../server/commands.ts";
import { print, printMessage } from "../terminal.ts";

export async function run(options: RuleOptions): Promise<void> {
  const settings = readSettings();
  const { discordToken: token } = settings;
  if (!token) {
    throw new Failure(
      "Set DISCORD_TOKEN to your bot's token, from the Bot page of its application at https://discord.com/developers/applications.",
    );
  }
  if (settings.offline) throw new Failure("Cannot reach Discord: DECKWRIGHT_OFFLINE is set.");
  const [{ startBot }, keeper] = await Promise.all([
    import("../../discord/bot.ts"),
    keepCatalogue(settings, syncReporter()),
  ]);
  const rules = await loadRulesWithFlags(options, keeper.current());
  const instance = await openInstance(settings);
  try {
    const onFault = (error: unknown): void =>
      printMessage("error", (error instanceof Error && error.stack) || String(error));
    const onConnection = (state: "lost" | "back"): void =>
      state === "lost"
        ? printMessage("warning", "The connection to Discord is lost. Trying again until it is back.")
        : printMessage("note", "The connection to Discord is back.");
    const bot = await startBot({ ...instance, keeper, rules, token, onFault, onConnection });
    const signalled = new Promise<void>((resolve) =>
      process.once("SIGINT", () => resolve()).once("SIGTERM", () => resolve()),
    );
    if (!bot.readsMessages) {
      printMessage(
        "warning",
        'The Message Content intent is off, so "$$" commands work only in direct messages and after a mention of the bot. Slash commands all work.',
      );
    }
    if (!settings.publicUrl)
      printMessage("note", "DECKWRIGHT_PUBLIC_URL is not set, so stamps are attached as files, not linked.");
    if (keeper.current().origin.kind === "starter")
      printMessage("note", "Prices are samples until the first sync with Scryfall is done.");
    print([{ style: "bold", text: `${bot.name} is connected!` }, `Invite it to a server: ${bot.invite}`]);
    keeper.start();

    const drop = await Promise.race([signalled, bot.dropped]);
    await bot.stop();
    if (drop) throw drop;
  } finally {
    keeper.stop();
    await instance.db.destroy();
  }
}
