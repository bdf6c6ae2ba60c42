/** What an API key can be allowed to do. Writing does not imply reading. */
export const SCOPES = [
  "decks:read",
  "decks:write",
  "cubes:read",
  "cubes:write",
  "collections:read",
  "collections:write",
  "stamps:read",
  "stamps:write",
  "leagues:read",
  "leagues:write",
  "drafts:read",
  "drafts:write",
  "tournaments:read",
  "tournaments:write",
] as const;

export type Scope = (typeof SCOPES)[number];
