import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";
import { type Command, Option } from "commander";
import { codeOf, Failure, messageOf } from "../../../core/text/failure.ts";
import { counted, listed } from "../../../core/text/words.ts";
import type { KeeperEvent } from "../../../services/catalogue/keeper.ts";
import { readSettings } from "../../../services/settings.ts";
import { serverUrls } from "../../server/addresses.ts";
import { addRuleOptions, type RuleOptions } from "../budget/rule-options.ts";
import { describeSideFile, describeSize, IMPORT_ADVICE } from "../catalogue/wording.ts";
import { addCommand } from "../help.ts";
import { progressBar } from "../progress-bar.ts";
import { print, printMessage } from "../terminal.ts";
import { wholeNumber } from "../whole-number.ts";

interface ServeOptions extends RuleOptions {
  port: number;
  host: string;
  lan?: true;
}

export function addServeCommand(program: Command): void {
  const command = addCommand(program, "serve", "run the web app and the API", "serve --port 8080")
    .option("--port <number>", "the port to listen on; 0 takes any free one", wholeNumber(0, 65535), 4060)
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .addOption(
      new Option("--lan", "let phones on the same network join, and show a QR code for them").conflicts("host"),
    );
  addRuleOptions(command).action(serve);
}

async function serve(options: ServeOptions): Promise<void> {
  const [{ keepCatalogue }, { openInstance, reserveDiskSpace: reserveRoom }, { buildServer }, { loadRulesWithFlags }] =
    await Promise.all([
      import("../../../services/catalogue/keeper.ts"),
      import("../../../services/instance.ts"),
      import("../../server/server.ts"),
      import("../budget/load-rules.ts"),
    ]);
  const settings = readSettings();
  const keeper = await keepCatalogue(settings, syncReporter());
  const rules = await loadRulesWithFlags(options, keeper.current());
  const instance = await openInstance(settings);
  reserveRoom(settings);
  const server = await buildServer({ ...instance, keeper, rules });
  const stop = async (): Promise<void> => {
    keeper.stop();
    await server.close();
    await instance.db.destroy();
  };
  const host = options.lan ? "0.0.0.0" : options.host;
  await server.listen({ port: options.port, host }).catch(async (error: unknown) => {
    await stop();
    throw listenFailure(host, options.port, error);
  });
  const signalled = new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));

  const { here, network } = serverUrls(server.server.address() as AddressInfo, networkInterfaces());
  print([{ style: "bold", text: `Deckwright is at ${here}` }]);
  if (network) {
    const others = network[0] ? `Other devices reach it at ${listed(network, "or")}` : "No network is connected yet.";
    print([`It listens on every address of this machine (${host}). ${others}`]);
    if (options.lan && network[0]) await printQrCode(settings.publicUrl ?? network[0]);
  }
  if (keeper.current().origin.kind === "starter") {
    const next = settings.offline
      ? `DECKWRIGHT_OFFLINE is set, so it will not sync. ${IMPORT_ADVICE}`
      : "Syncing with Scryfall in the background.";
    printMessage("note", `Serving the starter catalogue, whose prices are samples. ${next}`);
  }
  keeper.start();

  await signalled;
  await stop();
}

async function printQrCode(url: string): Promise<void> {
  const { renderUnicodeCompact } = await import("uqr");
  print([
    `Scan this with a phone on the same Wi-Fi to open ${url}`,
    ...renderUnicodeCompact(url, { border: 2 }).split("\n"),
  ]);
}

export function listenFailure(host: string, port: number, error: unknown): Failure {
  const cause = codeOf(error) === "EADDRINUSE" ? "it is in use. Choose another with --port" : messageOf(error);
  return new Failure(`Cannot listen on ${host} port ${port}: ${cause}.`);
}

/** Returns a listener that prints the progress and outcome of background syncs of the catalogue. */
export function syncReporter(): (event: KeeperEvent) => void {
  const bar = progressBar("Downloading cards");
  return (event) => {
    if (event.kind === "progress") return bar.show(event.progress);
    bar.clear();
    if (event.kind === "failed") return printMessage("warning", `${event.message} ${IMPORT_ADVICE}`);
    if (event.kind === "side file failed") return printMessage("warning", event.message);
    const { changed, skipped } = event.installation;
    if (skipped > 0) printMessage("warning", `Skipped ${counted(skipped, "malformed record")}.`);
    const what = event.kind === "synced" ? describeSize(event.installation) : describeSideFile(event.installation);
    if (changed) printMessage("note", `Synced ${what}.`);
  };
}
