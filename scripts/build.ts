// Builds the package into dist/. With --if-stale, does nothing if dist/ is newer than all of its sources.
import { execSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const STAMP = "dist/.built";
const INPUTS = ["src", "package-lock.json", "tsconfig.json", "tsconfig.build.json", "vite.config.ts"];

function lastChange(path: string): number {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  const inside = stats.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(stats.mtimeMs, ...inside);
}

if (!process.argv.includes("--if-stale") || lastChange(STAMP) <= Math.max(...INPUTS.map(lastChange))) {
  console.error("Building Deckwright…");
  rmSync("dist", { recursive: true, force: true });
  try {
    execSync("tsc -p tsconfig.build.json && vite build --app", { stdio: "inherit" });
  } catch {
    process.exit(1); // The compiler has already said why.
  }
  chmodSync("dist/cli/main.js", 0o755);
  writeFileSync(STAMP, "");
}
