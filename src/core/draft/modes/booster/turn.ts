// One turn: cards leave the pack, declared effects are used, picked cards take effect, and the pack moves on.
import type { Copy, Offer } from "../../draft.ts";
import type { Picking } from "./effects/effect.ts";
import { EFFECTS } from "./effects/registry.ts";
import { passOn } from "./passing.ts";
import { announce, boosterSeatOf, type Move } from "./play.ts";
import { addToPool, findInPool, mark } from "./pool.ts";
import type { Selection } from "./selection.ts";

export function takeTurn({ draft, seat, recordedRandom }: Move, { picked, burned, rest, used }: Selection): void {
  const { play } = draft;
  const picking: Picking = { draft, seat, recordedRandom, picked, kept: picked, rest };
  const boosterSeat = boosterSeatOf(picking);
  const pack = boosterSeat.queue.shift() ?? [];
  boosterSeat.blind = Math.max(0, boosterSeat.blind - picked.length);

  for (const offer of used) if (offer.from === "pool") use(picking, offer);
  const gone = picking.kept === picked ? burned : [...picked, ...burned];
  play.discarded.push(...gone);
  draft.seats[seat]?.turns.push({
    round: play.round,
    turn: boosterSeat.turn,
    pack,
    picked: picking.kept,
    burned: gone,
  });
  for (const copy of picking.kept) keep(picking, copy, used);

  boosterSeat.turn++;
  if (play.discardsRest) play.discarded.push(...picking.rest);
  else if (!play.lasting.some(({ effect }) => EFFECTS[effect].onPass?.(picking))) passOn(play, seat, picking.rest);
}

function use(picking: Picking, { card, effect }: Offer): void {
  const source = findInPool(picking, card) as Copy;
  const { usable } = EFFECTS[effect];
  if (!usable || usable.use(picking, source) === "no effect") return;
  if (source.marks?.facing === "up" && !usable.isQuiet) announce(picking, "used", source);
  if (usable.once) mark(picking, source, () => ({ facing: "down" }));
}

function keep(picking: Picking, copy: Copy, used: readonly Offer[]): void {
  for (const lasting of picking.draft.play.lasting) {
    if (lasting.seat === picking.seat) EFFECTS[lasting.effect].onLaterPick?.(picking, lasting, copy);
  }
  addToPool(picking, copy);
  const { effects } = copy.card;
  if (effects.length === 0) return;
  for (const stage of ["mark", "tell", "act", "leave"] as const) {
    for (const declared of effects) {
      const { onPick, optional } = EFFECTS[declared.type];
      const isWanted = !optional || used.some(({ card, effect }) => card === copy.id && effect === declared.type);
      if (isWanted) onPick?.[stage]?.(picking, copy, declared);
    }
  }
}
