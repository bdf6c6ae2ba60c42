#!/usr/bin/env node
import { CommanderError } from "commander";
import { fileErrorCause } from "../../adapters/store/file-errors.ts";
import { codeOf, Failure } from "../../core/text/failure.ts";
import { newProgram } from "./program.ts";
import { EXIT, printJson, printMessage } from "./terminal.ts";

const program = newProgram();

let wantsJson = false;
program.hook("preAction", (_, command) => {
  wantsJson = command.opts().json === true;
});

process.stdout.on("error", (error) => {
  // A reader such as `head` may close the pipe once it has seen enough.
  if (codeOf(error) === "EPIPE") process.exit();
  printMessage("error", `Cannot write the output: ${fileErrorCause(error)}.`);
  process.exit(EXIT.negative);
});
// A closed stderr must not stop the command.
process.stderr.on("error", () => {});

// This is not awaited. The lazily loaded actions import from this module's bundle, so a top-level await would deadlock.
program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.success : EXIT.usage;
  } else if (error instanceof Failure) {
    printMessage("error", error.message);
    if (wantsJson) printJson({ error: true, diagnostics: [{ severity: "error", line: 0, message: error.message }] });
    process.exitCode = EXIT.negative;
  } else {
    throw error;
  }
});
