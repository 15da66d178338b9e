import { cpSync, mkdtempSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type pg from "pg";
import { run } from "@/scripts/launch/run";
import { inRoot } from "@/scripts/paths";
import { type Caller, type Enforcer, PAGE, firstOrders } from "./workload";

/** The part of ZenStack's client that is used. It is installed at run time, so its own types are not there to import. */
interface Client {
  $setAuth(caller: Caller): { product: Record<"findMany" | "create" | "update", (query: object) => Promise<unknown>> };
}

/** Its CLI brings a second Prisma and 180 MB, so it is no dependency of the project. */
async function install(): Promise<{ connect(pool: pg.Pool): Client }> {
  console.error("Installing ZenStack in a temporary folder…");
  const cwd = mkdtempSync(path.join(os.tmpdir(), "keyward-zenstack-"));
  cpSync(inRoot("bench/zenstack"), cwd, { recursive: true });
  const options = { cwd, env: { ...process.env, DO_NOT_TRACK: "1" }, quiet: true };
  await run("Installing ZenStack", "npm", ["ci", "--ignore-scripts", "--no-audit", "--no-fund"], options);
  const generate = ["--no", "--", "zen", "generate", "--schema", "schema.zmodel", "--no-version-check"];
  await run("zen generate", "npx", generate, options);
  return import(pathToFileURL(path.join(cwd, "connect.js")).href) as ReturnType<typeof install>;
}

let installed: ReturnType<typeof install> | undefined;

export async function zenstackClient(pool: pg.Pool): Promise<Client> {
  return (await (installed ??= install())).connect(pool);
}

export async function zenstack(pool: pg.Pool): Promise<Enforcer> {
  const client = await zenstackClient(pool);
  return {
    name: "ZenStack",
    list: (caller) => client.$setAuth(caller).product.findMany(PAGE),
    listWithOrders: (caller, take) =>
      client
        .$setAuth(caller)
        .product.findMany({ ...PAGE, include: { orders: firstOrders(take), _count: { select: { orders: true } } } }),
    rename: (caller, id, name) => client.$setAuth(caller).product.update({ where: { id }, data: { name } }),
  };
}
