import { expect, succeeds, userId } from "../support";

/**
 * Sends two changes at once, one through each client, that are each fine and would together make a cycle
 * or a 65th level. Both clients are an owner's.
 */
export async function expectOneOfTwoRefused([one, other]) {
  const make = async (path, body) => (await succeeds(one.post(path, body), 201)).id;
  async function race(rule, first, second) {
    const replies = await Promise.all([one.patch(...first), other.patch(...second)]);
    expect(replies.map(({ status }) => status).sort(), first[0]).toEqual([200, 409]);
    expect(replies.find(({ status }) => status === 409).body.rule).toBe(rule);
  }

  for (const path of ["folders", "teams"]) {
    let bottom = null;
    for (let level = 0; level < 63; level++) bottom = await make(path, { name: "Level", parentId: bottom });
    const put = (id, parentId) => [`${path}/${id}`, { parentId }];
    for (let round = 0; round < 3; round++) {
      const [a, b, c, d] = await Promise.all([..."abcd"].map((name) => make(path, { name })));
      await race("no cycles", put(a, b), put(b, a));
      await race("depth limit", put(c, bottom), put(d, c));
    }
  }
  for (let round = 0; round < 3; round++) {
    const [a, b] = [`a${round}`, `b${round}`];
    const [roleA, roleB] = [await make("roles", { key: a, name: a }), await make("roles", { key: b, name: b })];
    await race("no cycles", [`roles/${roleA}`, { includes: [b] }], [`roles/${roleB}`, { includes: [a] }]);

    const report = (person, manager) => [`people/${userId[person]}`, { managerId: manager && userId[manager] }];
    for (const person of ["trainee", "consultant"]) await succeeds(one.patch(...report(person, null)));
    await race("no cycles", report("trainee", "consultant"), report("consultant", "trainee"));
  }
}
