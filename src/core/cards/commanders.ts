// Which cards can be commanders, and which can be partners. Only the front face counts.
import type { Face } from "./card.ts";

type Front = Pick<Face, "name" | "typeLine" | "text" | "toughness">;

/**
 * A commander is a legendary creature, a legendary card with a toughness (a Vehicle or Spacecraft), or a card whose
 * text allows it.
 */
export function canBeCommander({ typeLine, text, toughness }: Front): boolean {
  // Grist is a creature everywhere but on the battlefield.
  if (/can be your commander\.$|isn't on the battlefield, it's a .* creature/m.test(text)) return true;
  return typeLine.includes("Legendary") && (toughness !== null || typeLine.includes("Creature"));
}

export function isBackground({ typeLine }: Front): boolean {
  return /Legendary.*\bBackground\b/.test(typeLine);
}

/** The ability that lets a commander share the command zone, without its reminder text. */
export function partnerAbility({ text }: Pick<Front, "text">): string | undefined {
  const ability =
    /^(?:.*, )?(Partner(?: with [^(\n]+|—[^(\n]+)?|Friends forever|Choose a Background|Doctor's companion) ?(?:\(|$)/im.exec(
      text,
    )?.[1];
  return ability
    ?.trim()
    .toLowerCase()
    .replace(/^partner—(?=friends forever)/, "");
}

/** Whether two cards can be commanders of the same deck. */
export function canPair(a: Front, b: Front): boolean {
  return allowsPartner(a, b) || allowsPartner(b, a);
}

function allowsPartner(host: Front, guest: Front): boolean {
  const ability = partnerAbility(host);
  if (ability === undefined) return false;
  if (ability === "choose a background") return isBackground(guest);
  if (ability === "doctor's companion") return /Creature — Time Lord Doctor$/.test(guest.typeLine);
  if (ability.startsWith("partner with ")) return ability === `partner with ${guest.name.toLowerCase()}`;
  return ability === partnerAbility(guest);
}
