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

const PARTNER_ABILITY =
  /^(?:[\w ]+, )*(Partner(?: with [^(\n]+|—[^(\n]+)?|Friends forever|Choose a Background|Doctor's companion) ?(?:\(|$)/gim;

/** The abilities that let a commander share the command zone, without their reminder text. */
export function partnerAbilities({ text }: Pick<Front, "text">): string[] {
  return Array.from(text.matchAll(PARTNER_ABILITY), ([, ability = ""]) =>
    ability
      .trim()
      .toLowerCase()
      .replace(/^partner—(?=friends forever)/, ""),
  );
}

/** Whether two cards can be commanders of the same deck. */
export function canPair(a: Front, b: Front): boolean {
  return allowsPartner(a, b) || allowsPartner(b, a);
}

function allowsPartner(host: Front, guest: Front): boolean {
  return partnerAbilities(host).some((ability) => {
    if (ability === "choose a background") return isBackground(guest);
    if (ability === "doctor's companion") return /Creature — Time Lord Doctor$/.test(guest.typeLine);
    if (ability.startsWith("partner with ")) return ability === `partner with ${guest.name.toLowerCase()}`;
    return partnerAbilities(guest).includes(ability);
  });
}
