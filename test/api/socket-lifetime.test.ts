import { describe, expect, it } from "vitest";
import { insertSession, keepNewestSessions } from "../../src/adapters/store/accounts.ts";
import { removeUser } from "../../src/services/account-deletion.ts";
import { listKeys, revokeKey } from "../../src/services/accounts/keys.ts";
import { SESSION_MS, signOut } from "../../src/services/accounts/sessions.ts";
import { sweep } from "../../src/services/instance.ts";
import { digest, newToken } from "../../src/services/tokens.ts";
import { runCli } from "../support/cli.ts";
import { describeOnBoth } from "../support/databases.ts";
import { bearer, freezeClock, useInstance } from "../support/instance.ts";
import { connect, firstPick, openTable } from "../support/tables.ts";

describeOnBoth("how long a socket lasts", (engine) => {
  const instance = useInstance(engine);

  /** A running draft, where a guest hosts and `member` has a seat, a key and a sign-in. */
  async function seated(credential) {
    const { path, players } = await openTable(instance.url, ["Host"], { seats: 2, list: "99 Shock" });
    const member = await instance.player();
    const session = newToken("ss");
    const expiresAt = new Date(Date.now() + SESSION_MS).toISOString();
    await insertSession(instance.db, { tokenHash: digest(session), userId: member.user.id, expiresAt });
    await member.post(`${path}/seats`, { name: "Member" });
    await players[0].post(`${path}/start`);
    const headers = credential === "key" ? bearer(member.key) : { cookie: `deckwright_session=${session}` };
    const client = await connect(instance.url, path, undefined, { headers });
    const { table } = await client.next("table");
    const later = [];
    client.socket.on("message", (data) => later.push(String(data)));
    return { ...client, path, host: players[0], member, session, table, later };
  }

  const revoke = async ({ member: { user } }) =>
    revokeKey(instance.db, user, (await listKeys(instance.db, user))[0].id);
  const command = async (...args) => expect((await runCli(args, instance.place)).code).toBe(0);

  describe("an idle socket closes with 4401", () => {
    it.each([
      ["its key is revoked", "key", revoke],
      ["its account is deleted", "key", ({ member }) => removeUser(instance.db, member.user)],
      ["it is signed out", "session", ({ session }) => signOut(instance.db, session)],
      [
        "its sign-in is pushed out by newer ones",
        "session",
        (at) => keepNewestSessions(instance.db, at.member.user.id, 0),
      ],
      ["its sign-in expires", "session", () => freezeClock()(SESSION_MS / 1000 + 1)],
      ["another process resets the password", "session", (at) => command("user", "password", at.member.user.name)],
    ])("when %s", async (_, credential, end) => {
      const at = await seated(credential);
      await end(at);
      expect(await at.closed).toBe(4401);
    });
  });

  it("takes no pick once its key is revoked", async () => {
    const at = await seated("key");
    await revoke(at);
    at.send({ type: "act", action: firstPick(at.table) });
    expect([await at.closed, at.later]).toEqual([4401, []]);
    expect((await at.host.get(at.path)).data.version).toBe(at.table.version);
  });

  it("is sent no change once it is signed out", async () => {
    const at = await seated("session");
    await signOut(instance.db, at.session);
    await at.host.patch(at.path, { name: "Renamed" });
    expect([await at.closed, at.later]).toEqual([4401, []]);
  });

  it("closes with 4401 when its seat is removed", async () => {
    const { path, tokens, players } = await openTable(instance.url, ["Host", "Friend"]);
    const friend = await connect(instance.url, path, tokens[1]);
    await friend.next("table");
    await players[0].delete(`${path}/seats/1`);
    expect(await friend.closed).toBe(4401);
  });

  it("closes with 4404 when the host's account is deleted", async () => {
    const host = await instance.player();
    const path = `/drafts/${(await host.post("/drafts", { example: "starter-cube" })).data.table.id}`;
    const onlooker = await connect(instance.url, path);
    await onlooker.next("table");
    await removeUser(instance.db, host.user);
    expect(await onlooker.closed).toBe(4404);
  });

  it("closes with 4404 when a guests' table expires", async () => {
    const { path, tokens } = await openTable(instance.url, ["Host"]);
    const host = await connect(instance.url, path, tokens[0]);
    await host.next("table");
    freezeClock()(31 * 86_400);
    await sweep(instance);
    expect(await host.closed).toBe(4404);
  });
});
