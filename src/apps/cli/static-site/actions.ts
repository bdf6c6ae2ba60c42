import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { join, resolve, sep } from "node:path";
import type { Command } from "commander";
import { addFiles, isEmptyFolder } from "../../../adapters/store/content-folder.ts";
import { writeOutput } from "../../../adapters/store/output-folder.ts";
import { counted } from "../../../core/text/words.ts";
import { openCatalogue } from "../../../services/catalogue/catalogue.ts";
import { readSettings } from "../../../services/settings.ts";
import type { Finding } from "../../../services/static-site/content.ts";
import { assembleSite, type Site, type SiteOptions } from "../../static-site/assemble.ts";
import { previewServer } from "../../static-site/preview.ts";
import { starterFiles } from "../../static-site/starter.ts";
import type { JsonOption } from "../help.ts";
import { listenFailure } from "../server/commands.ts";
import { EXIT, print, printDiagnostics, printJson, printMessage } from "../terminal.ts";

type Flags = Pick<SiteOptions, "release" | "refresh">;

export async function init(folder = "."): Promise<void> {
  const added = await addFiles(folder, await starterFiles(await isEmptyFolder(folder)));
  print([
    added.length > 0 ? `Wrote ${counted(added.length, "file")} to ${folder}.` : `${folder} is already started.`,
    `Look at the site with: deckwright site serve ${folder}`,
  ]);
}

export async function build(
  folder: string,
  { out, overwrite, json, ...flags }: Flags & JsonOption & { out: string; overwrite?: boolean },
  command: Command,
): Promise<void> {
  if (join(resolve(folder), sep).startsWith(join(resolve(out), sep))) {
    command.error("error: the decks would be inside --out. Give the site a folder of its own.");
  }
  const { site, diagnostics } = await assemble(folder, flags);
  const { files, ...counts } = site;
  await writeOutput(out, files, { overwrite });
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  if (errors > 0) process.exitCode = EXIT.negative;
  if (json) return printJson({ ...counts, diagnostics });
  print([
    `Built ${describe(site)}. Open ${join(out, "index.html")}.`,
    ...(site.pictures > 0 ? ["It holds copies of the publishers' pictures. To publish it, build with --release."] : []),
    ...(errors > 0
      ? [{ style: "red", text: `${counted(errors, "error")}: a deck that has one is left out.` } as const]
      : []),
  ]);
}

export async function serve(
  folder = ".",
  { port, host, ...flags }: Flags & { port: number; host: string },
): Promise<void> {
  const server = await previewServer({
    folder,
    async build() {
      const { site } = await assemble(folder, flags);
      printMessage("note", `Built ${describe(site)}.`);
      return site.files;
    },
    onFailure: ({ message }) => printMessage("error", message),
  });
  await once(server.listen(port, host), "listening").catch((error: unknown) => {
    throw listenFailure(host, port, error);
  });
  const signalled = new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  const address = `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  print([{ style: "bold", text: `The site is at ${address}` }]);
  await signalled;
  // Exit without waiting for a rebuild's downloads. What has been downloaded so far is already cached.
  process.exit();
}

async function assemble(folder: string, flags: Flags): Promise<{ site: Site; diagnostics: Finding[] }> {
  const diagnostics: Finding[] = [];
  const site = await assembleSite(folder, {
    ...flags,
    settings: readSettings(),
    catalogue: await openCatalogue(),
    onProgress: (message) => printMessage("note", message),
    onFinding(finding) {
      diagnostics.push(finding);
      printDiagnostics(finding.file ?? "", [finding]);
    },
  });
  return { site, diagnostics };
}

function describe({ decks, pages, pictures }: Site): string {
  const lists = Object.values(decks).reduce((sum, count) => sum + count, 0);
  return `${counted(pages, "page")} for ${counted(lists, "list")}${pictures > 0 ? `, with ${counted(pictures, "picture")}` : ""}`;
}
