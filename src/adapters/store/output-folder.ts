// Writes a static site to its folder. A manifest lists the files that Deckwright wrote, and other files are left alone.
// Writes are synchronous, because there are thousands of small files and nothing else is waiting.
import { createHash } from "node:crypto";
import { lstatSync, mkdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { z } from "zod";
import { Failure } from "../../core/text/failure.ts";
import { counted } from "../../core/text/words.ts";
import { replaceFile } from "./atomic-file.ts";
import { fileErrorCause } from "./file-errors.ts";

export const MANIFEST = ".deckwright-site.json";

/** A site's files, by "/"-separated path. Content is generated on demand, so a large site is never all in memory. */
export type SiteFiles = Map<string, () => string | Uint8Array>;

/** The digest of each file, or null while the file is being written. */
type Manifest = Map<string, string | null>;

const manifestFile = z.object({ files: z.record(z.string(), z.string().nullable()) });

/** Writes `files` to the folder, and removes files from an earlier build that are no longer part of the site. */
export async function writeOutput(out: string, files: SiteFiles, { overwrite = false } = {}): Promise<void> {
  try {
    const earlier = readManifest(out);
    for (const path of files.keys()) {
      if (!staysInside(out, path)) throw new Failure(`${join(out, path)} would lead out of it through a link`);
    }
    // Many file systems ignore case, so "Legacy" may be the "legacy" that an earlier build wrote.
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

    // Record the paths first, so that after an interrupted build the next one still recognises these files as ours.
    await saveManifest(out, new Map([...earlier, ...[...files.keys()].map((path) => [path, null] as const)]));
    for (const [path, digest] of earlier) if (!files.has(path)) removeGeneratedFile(out, path, digest);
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

/** Removes a file from an earlier build, unless someone has edited it since. */
function removeGeneratedFile(out: string, path: string, digest: string | null): void {
  const bytes = staysInside(out, path) && contentOf(join(out, path));
  if (!bytes || (digest !== null && digestOf(bytes) !== digest)) return;
  rmSync(join(out, path));
  try {
    for (let folder = posix.dirname(path); folder !== "."; folder = posix.dirname(folder)) rmdirSync(join(out, folder));
  } catch {
    // Stop at the first folder that is not empty.
  }
}
