import type { Command } from "commander";

export function addCubeCommands(program: Command): void {
  program.command("cube").description("check a cube and deal packs from it");
}
