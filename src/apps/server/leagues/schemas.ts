// The tag and access rules shared by the league routes and the entry routes.
export const tags = ["Leagues"];

export const READ = { scope: "leagues:read" } as const;
export const READ_SHARED = { ...READ, orAnonymous: true } as const;
export const WRITE = { scope: "leagues:write" } as const;
