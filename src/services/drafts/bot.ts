// The bot that picks for a table's bot seats, and for players whose timer has run out.
import type { Cube } from "../../core/cube/cube.ts";
import { type Bot, newBot } from "../../core/draft/bots/bot.ts";
import { isEffectLimitReached, type Table } from "./table.ts";

const bots = new WeakMap<Cube, Bot>();

export function botForTable(table: Table): Bot {
  const bot = bots.get(table.cube) ?? newBot();
  bots.set(table.cube, bot);
  return isEffectLimitReached(table) ? withoutEffects(bot) : bot;
}

/** Picks the first card of a player's queue that is still free. If none is, `otherwise` picks, or nobody does. */
export function withQueue(queue: readonly number[], otherwise: Bot | undefined): Bot {
  return (privateView) => {
    const [{ seat }, [prompt]] = [privateView, privateView.prompts];
    if (prompt?.type !== "pick" || seat === null) return undefined;
    const free = new Set(prompt.pack.map(({ id }) => id));
    const id = queue.find((id) => free.has(id));
    return id === undefined ? otherwise?.(privateView) : { type: "pick", seat, prompt: prompt.id, picks: [id] };
  };
}

function withoutEffects(bot: Bot): Bot {
  return ({ prompts: [prompt], ...privateView }) => {
    if (prompt?.type !== "pick") return bot({ ...privateView, prompts: prompt ? [prompt] : [] });
    const { type, id, pack, picks, burns, blind } = prompt;
    return bot({ ...privateView, prompts: [{ type, id, pack, picks, burns, blind, offers: [] }] });
  };
}
