import { once } from "node:events";
import { type AddressInfo, type Socket, createServer } from "node:net";
import pg from "pg";
import { newSecret } from "@/lib/base/secrets";
import { SetupError } from "@/lib/base/settings";
import { schemaOf } from "@/lib/db/postgres-session";
import { onPath } from "../launch/programs";
import { reasonOf } from "../launch/reason";
import { run } from "../launch/run";
import { isStillInPublic } from "./out-of-public";
import { beginTransaction, tablesIn } from "./postgres";

// pg_dump doesn't get the URL. It gets a connection that the app's own driver has opened, for two reasons. It parses
// URLs differently, and refuses some that the app accepts. And it changes session settings before it begins its
// transaction, which a pooler in transaction mode would apply to other clients' connections.

const SNAPSHOT = "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL client_min_messages = error";

/** Writes pg_dump's custom format. */
export async function dump(url: string, file: string): Promise<void> {
  if (onPath("pg_dump") === undefined) throw new SetupError("A PostgreSQL backup needs pg_dump on the PATH.");
  const client = await beginTransaction(url, SNAPSHOT).catch((error: unknown) => {
    throw new SetupError(`The database in DATABASE_URL cannot be reached: ${reasonOf(error)}.`);
  });
  // Only the process that knows this name gets the connection. Other users of the machine can't read its environment.
  const user = newSecret();
  const relay = createServer().listen(0, "127.0.0.1");
  try {
    await once(relay, "listening");
    const args = ["--format=custom", "--no-owner", `--file=${file}`, ...(await whatToDump(client, schemaOf(url)))];
    const startupReply = await startupReplyOf(client);
    relay.on("connection", (socket) => {
      socket.on("error", () => undefined);
      socket.once("data", (startup) =>
        startup.includes(user) ? handOver(client, socket, startupReply) : socket.destroy(),
      );
    });
    const port = String((relay.address() as AddressInfo).port);
    const address = `--dbname=hostaddr=127.0.0.1 port=${port} dbname=keyward sslmode=disable gssencmode=disable`;
    await run("pg_dump", "pg_dump", [...args, address], { env: { ...process.env, PGUSER: user } });
  } finally {
    relay.close();
    client.connection.stream.destroy();
  }
}

/** Keyward's schema, or the whole database if that is `public`, as it still is before an upgrade has moved it. */
async function whatToDump(client: pg.Client, named: string): Promise<string[]> {
  const schema = (await isStillInPublic(client, named)) ? "public" : named;
  if (!(await tablesIn(client, schema)).includes("User")) {
    throw new SetupError(`The schema ${schema} has no Keyward tables, so check DATABASE_URL.`);
  }
  return schema === "public" ? [] : [`--schema=${pg.escapeIdentifier(schema)}`];
}

/** Connects pg_dump directly to the server. The driver receives nothing from here on. */
function handOver({ connection: { stream } }: pg.Client, socket: Socket, startupReply: Buffer): void {
  stream.removeAllListeners("data").on("close", () => socket.destroy());
  socket.write(startupReply);
  socket.pipe(stream).pipe(socket);
}

/**
 * A server's reply to a successful startup: AuthenticationOk, a ParameterStatus for each setting, and ReadyForQuery.
 */
async function startupReplyOf(client: pg.Client): Promise<Buffer> {
  const { rows } = await client.query<{ name: string; setting: string }>(
    "SELECT name, setting FROM pg_settings WHERE name IN ('server_version', 'client_encoding', 'standard_conforming_strings')",
  );
  const parameters = rows.map(({ name, setting }) => message("S", `${name}\0${setting}\0`));
  return Buffer.concat([message("R", "\0\0\0\0"), ...parameters, message("Z", "I")]);
}

/** A message of the wire protocol: a letter, four bytes of length, and the body. */
function message(type: string, body: string): Buffer {
  const bytes = Buffer.from(`${type}\0\0\0\0${body}`);
  bytes.writeInt32BE(bytes.length - 1, 1);
  return bytes;
}
