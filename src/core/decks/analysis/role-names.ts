/** Each role's heading, by the slug of its Oracle tag. */
export const ROLE_NAMES = {
  ramp: "Ramp",
  draw: "Card draw",
  removal: "Removal",
  sweeper: "Sweepers",
  counterspell: "Counterspells",
  tutor: "Tutors",
  recursion: "Recursion",
} as const;

export type Role = keyof typeof ROLE_NAMES;

export const ROLES = Object.keys(ROLE_NAMES) as Role[];
