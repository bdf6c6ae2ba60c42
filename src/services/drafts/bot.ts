// The bot that picks for a table's bot seats, and for players whose timer has run out.
import { type Bot, newBot } from "../../core/draft/bots/bot.ts";
import { isEffectLimitReached, type Table } from "./table.ts";

export function botForTable(table: Table): Bot {
  // The deal's seed is secret, so the bots' tastes come from the table's id.
  const bot = newBot(table.id);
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

export function withoutEffects(bot: Bot): Bot {
  return ({ prompts: [prompt], ...privateView }) => {
    if (prompt?.type !== "pick") return bot({ ...privateView, prompts: prompt ? [prompt] : [] });
    const { type, id, pack, picks, burns, blind } = prompt;
    return bot({ ...privateView, prompts: [{ type, id, pack, picks, burns, blind, offers: [] }] });
  };
}
