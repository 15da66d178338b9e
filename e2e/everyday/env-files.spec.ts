import { readdirSync } from "node:fs";
import { freePort } from "@/scripts/launch/listen";
import { PERSONAS, client, expect, test } from "../support";
import { announcement, keyward, scratchData } from "../support/server";
import { builtVariant } from "../support/variant";

// In a copy that shares the project's build, so that no test writes a .env beside a developer's own.

/** Runs a command with these `.env` files, and with no setting in its environment but the port and the data folder. */
async function withFiles(files, work) {
  const root = builtVariant(`env-${test.info().workerIndex}`, files);
  const data = await scratchData("");
  await work({ root, env: { ...data.env, KEYWARD_DEMO: undefined, DATABASE_URL: undefined } }).finally(data.remove);
}

test("KEYWARD_DEMO=0 in .env closes the demo, though the file has a byte-order mark, CRLF and quotes @any-database", async ({
  launch,
}) => {
  await withFiles({ ".env": '\ufeffKEYWARD_DEMO="0"\r\n# A note\r\n' }, async ({ root, env }) => {
    const server = await launch(env, { root });
    const visitor = client(server.url);
    await visitor.form("/session/persona", { email: PERSONAS.root.email });
    expect(await visitor.status("me")).toBe(401);
    expect(Object.keys((await visitor.get("/api/auth/providers")).body)).toEqual(["credentials"]);
    expect(server.output()).not.toMatch(/demo/i);
    await server.stop();
  });
});

test("DATABASE_URL in .env is the database that is used @any-database", async () => {
  await withFiles(
    { ".env": `DATABASE_URL=postgresql://127.0.0.1:${await freePort()}/absent\n` },
    async ({ root, env }) => {
      const { child, ended } = keyward(["start"], { ...env, PORT: String(await freePort()) }, root);
      void announcement(child.stdout, ended).then(
        () => child.kill(),
        () => undefined,
      );
      expect(await ended).toEqual({ status: 1, output: expect.stringContaining("The database in DATABASE_URL") });
      expect(readdirSync(env.KEYWARD_DATA_DIR)).not.toContain("keyward.db");
    },
  );
});
