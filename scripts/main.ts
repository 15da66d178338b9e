import { SetupError } from "@/lib/base/settings";
import { ensureClients } from "./launch/build";
import { readEnvFiles } from "./launch/env-files";
import { ROOT } from "./paths";

interface Command {
  readonly usage: string;
  readonly does: string;
  /** Loaded on demand: most commands import the Prisma client, which may have yet to be generated. */
  readonly run: (args: readonly string[]) => Promise<void>;
}

const COMMANDS: Record<string, Command> = {
  start: {
    usage: "start",
    does: "build if needed, and serve (the default)",
    run: async () => (await import("./commands/start")).start("production"),
  },
  dev: {
    usage: "dev",
    does: "serve with hot reload",
    run: async () => (await import("./commands/start")).start("development"),
  },
  build: {
    usage: "build",
    does: "check the guards and build",
    run: async () => (await import("./launch/build")).build(),
  },
  blog: {
    usage: "blog [dev] [folder]",
    does: "serve the example blog or a copy, built or with hot reload",
    run: async (args) => (await import("./commands/blog")).blog(args),
  },
  test: {
    usage: "test [unit|e2e] [args]",
    does: "run the quick tests",
    run: async (args) => (await import("./commands/test")).test(args),
  },
  "test:slow": {
    usage: "test:slow [args]",
    does: "run the slow tests",
    run: async (args) => (await import("./commands/test")).testSlow(args),
  },
  "test:postgres": {
    usage: "test:postgres [url] [args]",
    does: "run the tests that touch the database on PostgreSQL",
    run: async (args) => (await import("./commands/test")).testOnPostgres(args),
  },
  "test:package": {
    usage: "test:package",
    does: "install from a tarball and from git, and start each",
    run: async () => (await import("./commands/package")).testPackage(),
  },
  screenshot: {
    usage: "screenshot",
    does: "remake the README's picture",
    run: async () => (await import("./commands/screenshot")).screenshot(),
  },
  bench: {
    usage: "bench [table…]",
    does: "run the benchmarks",
    run: async (args) => (await import("./commands/bench")).bench(args),
  },
  superuser: {
    usage: "superuser <email> [--revoke]",
    does: "make an account the superuser",
    run: async (args) => (await import("./commands/accounts")).superuser(args),
  },
  "reset-link": {
    usage: "reset-link <email>",
    does: "print a link for choosing a new password",
    run: async (args) => (await import("./commands/accounts")).resetLink(args),
  },
  "carry-over": {
    usage: "carry-over <id> <subject> [--merge]",
    does: "say which person at the identity provider an account belongs to",
    run: async (args) => (await import("./commands/carry-over")).carryOverAccount(args),
  },
  conformance: {
    usage: "conformance <folder>",
    does: "run the AuthZEN interop cases",
    run: async (args) => (await import("./commands/conformance")).conformance(args),
  },
  backup: {
    usage: "backup <file>",
    does: "copy the database while it runs",
    run: async (args) => (await import("./commands/data")).backup(args),
  },
  "move-data": {
    usage: "move-data <PostgreSQL URL>",
    does: "copy the SQLite database into an empty PostgreSQL database or schema",
    run: async (args) => (await import("./commands/move-data")).moveDataCommand(args),
  },
  "reset-demo": {
    usage: "reset-demo",
    does: "put the demo back as it began",
    run: async () => (await import("./commands/data")).resetDemo(),
  },
  migration: {
    usage: "migration <name>",
    does: "write migrations for a changed schema",
    run: async ([name = ""]) =>
      console.log((await (await import("./database/new-migration")).newMigration(name)).join("\n")),
  },
  generate: {
    usage: "generate",
    does: "generate the Prisma clients, the gallery's excerpts and the blog's copy of the kit",
    run: async () => (await import("./commands/generate")).generate(),
  },
};

const HELP = [
  "Usage: keyward <command>",
  ...Object.values(COMMANDS).map(({ usage, does }) => `  ${usage.padEnd(37)}${does}`),
  // bin/keyward.js runs this one itself.
  `  ${"add [--force] [--schema path]".padEnd(37)}copy the authorization kit into the Next.js app in this folder`,
].join("\n");

/** These make data of their own, and must never be pointed at the operator's. */
const IGNORES_SETTINGS = /^(test|bench|screenshot|conformance|blog)/;

/** `home` is the folder that holds the operator's `.env` files. */
export async function main([name = "start", ...args]: readonly string[], home = ROOT): Promise<void> {
  try {
    if (["help", "--help", "-h"].includes(name)) return console.log(HELP);
    const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
    if (command === undefined) throw new SetupError(`There is no command "${name}".\n${HELP}`);
    if (!IGNORES_SETTINGS.test(name)) readEnvFiles(home, name === "dev");
    await ensureClients();
    await command.run(args);
    process.exit(0);
  } catch (error) {
    console.error(error instanceof SetupError ? error.message : error);
    process.exit(1);
  }
}
