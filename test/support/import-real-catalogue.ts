// Imports the real catalogue once for the whole run, and gives the run a scratch folder.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runCli } from "./cli.ts";
import { hasShared, REAL_BULK_FILE } from "./shared.ts";

export default async function setup(project) {
  const scratch = await mkdtemp(join(tmpdir(), "deckwright-test-"));
  const realHome = join(scratch, "real");
  if (hasShared) {
    const { code, stderr } = await runCli(["cards", "import", REAL_BULK_FILE], { home: realHome });
    if (code !== 0) throw new Error(stderr);
  }
  project.provide("scratch", scratch);
  project.provide("realHome", realHome);
  return () => rm(scratch, { recursive: true, force: true });
}
