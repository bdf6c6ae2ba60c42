import type { Progress } from "../../services/catalogue/install-cards.ts";
import { printMessage } from "./terminal.ts";

const BAR_WIDTH = 24;
const REDRAW_MS = 100;
const PLAIN_STEP_MS = 2_000;
const PLAIN_STEP_BYTES = 20_000_000;

interface ProgressBar<Step = Progress> {
  show(progress: Step): void;
  clear(): void;
}

/** Shows the progress of installing cards: as a bar on a terminal, or as an occasional line in a log or a pipe. */
export function progressBar(verb: string): ProgressBar {
  const { stderr } = process;
  let drawnAt = 0;
  let plainStep = 0;
  return {
    clear: () => draw(""),
    show(progress) {
      if (progress.step === "indexing") return draw("Indexing…");
      if (progress.step === "retrying") {
        draw("");
        return printMessage("warning", `${progress.reason}; trying again in ${progress.waitMs / 1000} s.`);
      }
      const { bytes, totalBytes } = progress;
      const amount = `${megabytes(bytes)}${totalBytes ? ` of ${megabytes(totalBytes)}` : ""} MB`;
      const step = Math.floor(bytes / PLAIN_STEP_BYTES);
      if (!canRedraw() && step > plainStep) stderr.write(`${verb}: ${amount}\n`);
      plainStep = step;
      if (Date.now() - drawnAt < REDRAW_MS) return;
      drawnAt = Date.now();
      draw(`${verb} ${totalBytes ? bar(bytes / totalBytes) : ""}${amount}`);
    },
  };
}

/** Like `progressBar`, but for a count of steps from 0 to `total`. */
export function countingBar(verb: string, total: number): ProgressBar<number> {
  const { stderr } = process;
  let drawnAt = Date.now();
  return {
    clear: () => draw(""),
    show(done) {
      if (Date.now() - drawnAt < (canRedraw() ? REDRAW_MS : PLAIN_STEP_MS)) return;
      drawnAt = Date.now();
      if (canRedraw()) draw(`${verb} ${bar(done / total)}${done} of ${total}`);
      else stderr.write(`${verb}: ${done} of ${total}\n`);
    },
  };
}

function canRedraw(): boolean {
  return process.stderr.isTTY && process.env.TERM !== "dumb";
}

function draw(text: string): void {
  const { stderr } = process;
  if (canRedraw()) stderr.write(`\r\x1b[K${text.slice(0, (stderr.columns || 80) - 1)}`);
}

function bar(share: number): string {
  return `${"█".repeat(Math.round(Math.min(share, 1) * BAR_WIDTH)).padEnd(BAR_WIDTH, "░")} `;
}

function megabytes(bytes: number): string {
  return (bytes / 1e6).toFixed(1);
}
