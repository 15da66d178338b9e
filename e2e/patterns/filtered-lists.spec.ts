import { statusOfList } from "../access-matrix/table";
import { PERSONAS, expect, idsIn, postId, succeeds, test } from "../support";
import { everyRecord } from "../support/records";
import { sweepTags } from "../support/sweeps";

for (const persona of Object.keys(PERSONAS)) {
  const tags = sweepTags(persona, ["manager", "member", "supervisor", "engineer", "consultant", "globexOwner"]);
  test(`each list of ${persona}'s holds exactly the records that open one by one ${tags}`, async ({ as }) => {
    const api = await as(persona);
    const collections = await everyRecord(await as("root"));
    for (const [path, records] of Object.entries(collections)) {
      const opened = [];
      for (const { id } of records) {
        const status = await api.status(`${path}/${id}`);
        expect([200, 403, 404], `${path}/${id}`).toContain(status);
        if (status === 200) opened.push(id);
      }
      // The access matrix gives the status of each list but those below a record, which depend on that record.
      const listed = await api.status(path);
      expect(path.includes("/") ? [200, 403, 404] : [statusOfList(path, persona)], path).toContain(listed);
      expect(listed === 200 ? await idsIn(api, path) : [], path).toEqual(opened.sort());
    }
  });
}

test("pages are full, and a search finds nothing that is hidden", async ({ as }) => {
  const member2 = await as("member2");
  // The three newest posts at acme include two drafts that are not hers.
  const { items, next } = await succeeds(member2.get("posts?limit=3"));
  expect(items.map(({ id }) => id)).toEqual([postId.memberPost, postId.stocktake, postId.styleGuide]);
  expect((await succeeds(member2.get(`posts?limit=3&cursor=${next}`))).next).toBeNull();
  expect(await idsIn(member2, "posts?q=packing")).toEqual([]);
  expect(await idsIn(await as("member"), "posts?q=packing")).toEqual([postId.memberDraft]);
});

test("a total counts only what its reader may see", async ({ as, office }) => {
  const finance = await as("finance");
  expect((await succeeds(finance.get("reports/sales"))).rows).toHaveLength(5);
  await office.member("finance", { denies: ["order:view:any"] });
  expect((await succeeds(finance.get("reports/sales"))).rows).toEqual([]);
});
