import { randomUUID } from "node:crypto";
import { mkdir, open, readdir, rename, rm, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { codeOf } from "../../core/text/failure.ts";

/** No write takes this long, so an older temporary file was left by a process that was killed. */
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

/** The error codes that Windows gives while another program, such as a virus scanner, has a file open. */
const IN_USE = ["EPERM", "EACCES", "EBUSY"];
const WAIT_FOR_FILE_MS = 10_000;

/** Replaces a file atomically: a reader sees either the old content or the new, even after a crash. */
export async function replaceFile(path: string, bytes: Uint8Array): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const temporary = await temporaryBeside(path);
  try {
    const file = await open(temporary, "wx");
    try {
      await file.writeFile(bytes);
      await file.sync();
    } finally {
      await file.close();
    }
    await moveFile(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

/** Renames a file, replacing any existing one. On Windows it retries while another program has either file open. */
export async function moveFile(
  from: string,
  to: string,
  { platform = process.platform, move = rename } = {},
): Promise<void> {
  const deadline = performance.now() + WAIT_FOR_FILE_MS;
  for (;;) {
    try {
      return await move(from, to);
    } catch (error) {
      if (platform !== "win32" || !IN_USE.includes(codeOf(error) ?? "") || performance.now() > deadline) throw error;
      await setTimeout(50);
    }
  }
}

/** Returns a new temporary path beside `path`, and tries to delete abandoned temporary files there. */
export async function temporaryBeside(path: string): Promise<string> {
  await removeAbandoned(path).catch(() => {});
  return `${path}.${randomUUID()}.tmp`;
}

async function removeAbandoned(path: string): Promise<void> {
  for (const name of await readdir(dirname(path))) {
    if (!name.startsWith(`${basename(path)}.`) || !/\.tmp(-journal)?$/.test(name)) continue;
    const other = join(dirname(path), name);
    const stats = await stat(other).catch(() => undefined);
    if (stats && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS) await rm(other, { force: true });
  }
}
