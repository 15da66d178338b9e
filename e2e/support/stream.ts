import { expect } from "@playwright/test";

/** Opens an event stream and collects what arrives. `closed` settles when the server ends it. */
export async function follow(api, path, headers) {
  const leave = new AbortController();
  const response = await api.open("GET", path, { headers, signal: leave.signal });
  expect(response.status).toBe(200);

  let text = "";
  const closed = (async () => {
    for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) text += chunk;
  })().catch((error) => expect(error.name).toBe("AbortError"));
  const values = (field) => [...text.matchAll(new RegExp(`^${field}: (.*)\n`, "gm"))].map(([, value]) => value);
  return {
    closed,
    bodies: () => values("data").flatMap((data) => JSON.parse(data).body ?? []),
    lastId: () => values("id").at(-1),
    drop() {
      leave.abort();
      return closed;
    },
  };
}
