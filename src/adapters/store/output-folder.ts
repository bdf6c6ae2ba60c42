// The folder that a static site is written to. A manifest records what is ours, and nothing else is touched.
// Files are written synchronously: there are thousands, all small, and nothing else is waiting.
import { createHash } from "node:crypto";
import { lstatSync, mkdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { z } from "zod";
import { Failure } from "../../core/text/failure.ts";
import { counted } from "../../core/text/words.ts";
import { replaceFile } from "./atomic-file.ts";
import { fileErrorCause } from "./file-errors.ts";

export const MANIFEST = ".deckwright-site.json";

/** By path, with "/" between its parts. Content is made on demand, so that a large site is never held whole. */
export type SiteFiles = Map<string, () => string | Uint8Array>;

/** Each file's digest; null while it is being written. */
type Manifest = Map<string, string | null>;

const manifestFile = z.object({ files: z.record(z.string(), z.string().nullable()) });

/** Makes the folder hold `files`, and removes what an earlier build wrote and this one does not. */
export async function writeOutput(out: string, files: SiteFiles, { overwrite = false } = {}): Promise<void> {
  try {
    const earlier = readManifest(out);
    for (const path of files.keys()) {
      if (!staysInside(out, path)) throw new Failure(`${join(out, path)} would lead out of it through a link`);
    }
    // Many disks ignore case, and there "Legacy" is the "legacy" that an earlier build wrote.
    const ours = new Set([...earlier.keys()].map((path) => path.toLowerCase()));
    const foreign = [...files].filter(
      ([path, content]) =>
        !ours.has(path.toLowerCase()) && contentOf(join(out, path))?.equals(Buffer.from(content())) === false,
    );
    if (foreign[0] && !overwrite) {
      throw new Failure(
        `${counted(foreign.length, "file")} that Deckwright did not write would be replaced, such as ${foreign[0][0]}. Choose another folder, or add --overwrite`,
      );
    }

    // Claimed first, so that a build that is cut short leaves no file that the next one would take for a stranger's.
    await saveManifest(out, new Map([...earlier, ...[...files.keys()].map((path) => [path, null] as const)]));
    for (const [path, digest] of earlier) if (!files.has(path)) removeOurs(out, path, digest);
    const written: Manifest = new Map();
    for (const [path, content] of files) written.set(path, writeIfChanged(join(out, path), Buffer.from(content())));
    await saveManifest(out, written);
  } catch (error) {
    if (!(error instanceof Failure || (error instanceof Error && "syscall" in error))) throw error;
    throw new Failure(`Cannot write the site to ${out}: ${fileErrorCause(error)}.`, { cause: error });
  }
}

function readManifest(out: string): Manifest {
  try {
    return new Map(Object.entries(manifestFile.parse(JSON.parse(readFileSync(join(out, MANIFEST), "utf8"))).files));
  } catch {
    return new Map();
  }
}

function saveManifest(out: string, manifest: Manifest): Promise<void> {
  return replaceFile(
    join(out, MANIFEST),
    Buffer.from(JSON.stringify({ files: Object.fromEntries(manifest) }, null, 1)),
  );
}

function staysInside(out: string, path: string): boolean {
  const parts = path.split("/");
  if (parts.some((part) => /^\.{0,2}$|[\\:\0]/.test(part))) return false;
  return parts.every(
    (_, at) => !lstatSync(join(out, ...parts.slice(0, at + 1)), { throwIfNoEntry: false })?.isSymbolicLink(),
  );
}

function contentOf(path: string): Buffer | undefined {
  return lstatSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path) : undefined;
}

function digestOf(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("base64url").slice(0, 22);
}

// An unchanged file keeps its date, so that an upload sends only what is new.
function writeIfChanged(path: string, bytes: Buffer): string {
  if (!contentOf(path)?.equals(bytes)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, bytes);
  }
  return digestOf(bytes);
}

/** A file that someone has edited since is no longer ours to remove. */
function removeOurs(out: string, path: string, digest: string | null): void {
  const bytes = staysInside(out, path) && contentOf(join(out, path));
  if (!bytes || (digest !== null && digestOf(bytes) !== digest)) return;
  rmSync(join(out, path));
  try {
    for (let folder = posix.dirname(path); folder !== "."; folder = posix.dirname(folder)) rmdirSync(join(out, folder));
  } catch {
    // The first folder that holds something else ends the climb.
  }
}
