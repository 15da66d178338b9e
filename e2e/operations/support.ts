import { setTimeout as sleep } from "node:timers/promises";
import { client, expect } from "../support";

/** The settings that put another server or a command on this server's data. */
export function dataOf({ env: { KEYWARD_DATA_DIR, DATABASE_URL } }) {
  return { KEYWARD_DATA_DIR, ...(DATABASE_URL && { DATABASE_URL }) };
}

/** The same browser, talking to another server. */
export function moved(api, server) {
  return client(server.url, { cookie: api.cookie() });
}

/** Four writers, each creating one post after another until told to stop. Only a 201 counts as acknowledged. */
export function keepWriting(api) {
  const [acknowledged, failed] = [[], []];
  let writing = true;
  const writer = async () => {
    while (writing) {
      const response = await api.post("posts", { title: "Under load", body: "One of many." }).catch(() => null);
      if (response?.status === 201) acknowledged.push(response.body.id);
      else {
        failed.push(response?.status ?? "no answer");
        await sleep(20);
      }
    }
  };
  const writers = Array.from({ length: 4 }, writer);
  return {
    acknowledged,
    failed,
    reach: (count) =>
      expect.poll(() => acknowledged.length, { intervals: [5], timeout: 60_000 }).toBeGreaterThanOrEqual(count),
    stop() {
      writing = false;
      return Promise.all(writers);
    },
  };
}

/** Every acknowledged post is there, and the posts and their audit rows match one for one. */
export async function expectKept(admin, acknowledged) {
  const posts = (await admin.all("posts?q=under load&limit=100")).map(({ id }) => id);
  const audited = (await admin.all("audit?kind=change&q=post.create&limit=100")).map(({ target }) => target);
  expect(acknowledged.filter((id) => !posts.includes(id))).toEqual([]);
  expect(audited.sort()).toEqual(posts.sort());
}
