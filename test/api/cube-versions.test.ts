import { expect, it } from "vitest";
import { describeOnBoth } from "../support/databases.ts";
import { useInstance } from "../support/instance.ts";

describeOnBoth("a cube's version", (engine) => {
  const instance = useInstance(engine);

  async function newCube() {
    const player = await instance.player();
    const { data } = await player.post("/cubes", { name: "Fair", list: "Shock" });
    return { player, path: `/cubes/${data.id}` };
  }

  it("counts the edits that change something, and starts again in a copy", async () => {
    const { player, path } = await newCube();
    const versions = [];
    for (const edit of [{}, { list: "Opt" }, { list: "Opt", name: "Fair" }, { visibility: "public", version: 2 }])
      versions.push((await player.patch(path, edit)).data.version);
    expect(versions).toEqual([1, 2, 2, 3]);
    expect((await player.get("/cubes")).data).toMatchObject([{ version: 3 }]);
    expect((await player.post(`${path}/clone`)).data.version).toBe(1);
  });

  it("lets only one of two saves from the same version through", async () => {
    const { player, path } = await newCube();
    const replies = await Promise.all(["Opt", "Duress"].map((list) => player.patch(path, { list, version: 1 })));
    const [won, lost] = replies.sort((a, b) => a.status - b.status);
    expect([won.status, lost.status]).toEqual([200, 409]);
    expect(lost.body.message).toMatch(/^The cube is at version 2, and this edit was made to version 1\./);
    expect((await player.get(path)).data).toEqual(won.data);
  });

  it("takes a repeated save, whose first answer was lost, as done", async () => {
    const { player, path } = await newCube();
    const first = await player.patch(path, { list: "Opt", version: 1 });
    expect((await player.patch(path, { list: "Opt", version: 1 })).data).toEqual(first.data);
  });
});
