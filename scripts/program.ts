import { Argument, Command } from "commander";
import { build, ensureClients } from "./launch/build";
import { readEnvFiles } from "./launch/env-files";

// Each action imports its module when it runs. Most of them use the Prisma client, which may not be generated until then.

/** These commands create their own data. They skip the `.env` files so that they can never reach the operator's. */
const IGNORES_SETTINGS = /^(test|bench|screenshot|conformance|blog)/;

/** The `keyward` command line. `home` is the folder that holds the operator's `.env` files. */
export function createProgram(home: string): Command {
  const program = new Command("keyward")
    .enablePositionalOptions()
    .showHelpAfterError()
    .hook("preAction", async (_, command) => {
      if (!IGNORES_SETTINGS.test(command.name())) readEnvFiles(home, command.name() === "dev");
      await ensureClients();
    });
  addServerCommands(program.commandsGroup("Run:"));
  addOperatorCommands(program.commandsGroup("Operate:"));
  addDeveloperCommands(program.commandsGroup("Develop:"));
  addTestCommands(program.commandsGroup("Test:"));
  return program.commandsGroup("Help:").helpCommand(true);
}

function addServerCommands(program: Command): void {
  program
    .command("start")
    .description("build if needed, and serve (the default)")
    .action(async () => (await import("./commands/start")).start("production"));
  program
    .command("dev")
    .description("serve with hot reload")
    .action(async () => (await import("./commands/start")).start("development"));
  program.command("build").description("check the guards and build").action(build);
  program
    .command("blog")
    .description("serve the example blog on PORT, or 3100")
    .addArgument(new Argument("[mode]", "dev serves with hot reload, and test runs its tests").choices(["dev", "test"]))
    .option("--folder <path>", "serve a copy of the blog, such as examples/my-blog")
    .action(async (mode: "dev" | "test" | undefined, options: { folder?: string }) =>
      (await import("./commands/blog")).blog(mode, options.folder),
    );
}

function addOperatorCommands(program: Command): void {
  program
    .command("superuser <email>")
    .description("make an account the superuser")
    .option("--revoke", "make it an ordinary account again")
    .action(async (email: string, options: { revoke?: boolean }) =>
      (await import("./commands/accounts")).superuser(email, options),
    );
  program
    .command("reset-link <email>")
    .description("print a link for choosing a new password")
    .action(async (email: string) => (await import("./commands/accounts")).resetLink(email));
  program
    .command("carry-over")
    .description("link an account to a person at the identity provider")
    .argument("<id>", "the account's id")
    .argument("<subject>", "the person's id at the provider")
    .option("--merge", "merge the two accounts if that person already has one")
    // A provider's ids can start with a dash.
    .allowUnknownOption()
    .action(async (id: string, subject: string, options: { merge?: boolean }) =>
      (await import("./commands/carry-over")).carryOverAccount(id, subject, options),
    );
  program
    .command("backup <file>")
    .description("copy the database while the app runs")
    .action(async (file: string) => (await import("./commands/backup")).backup(file));
  program
    .command("move-data <postgresql-url>")
    .description("copy the SQLite database into an empty PostgreSQL database or schema")
    .action(async (url: string) => (await import("./commands/move-data")).moveDataCommand(url));
  program
    .command("reset-demo")
    .description("restore the demo's original data")
    .action(async () => (await import("./commands/reset-demo")).resetDemo());
}

function addDeveloperCommands(program: Command): void {
  // Listed here only for the help. bin/keyward.js runs it before Commander, or anything else, is installed.
  program
    .command("add")
    .description("copy the authorization kit into the Next.js app in this folder")
    .option("--force", "replace files of the kit that differ")
    .option("--schema <path>", "the Prisma schema's file or folder");
  program
    .command("migration <name>")
    .description("write migrations for a changed schema")
    .action(async (name: string) => {
      const { newMigration } = await import("./database/new-migration");
      console.log((await newMigration(name)).join("\n"));
    });
  program
    .command("generate")
    .description("generate the Prisma clients, the gallery's excerpts and the blog's copy of the kit")
    .action(async () => (await import("./commands/generate")).generate());
  program
    .command("screenshot")
    .description("retake the README's screenshot")
    .action(async () => (await import("./commands/screenshot")).screenshot());
}

function addTestCommands(program: Command): void {
  // Every argument of these commands, even --help, goes to Vitest, Playwright or Stryker.
  const runner = (name: string): Command =>
    program.command(name).argument("[args...]").helpOption(false).allowUnknownOption().passThroughOptions();

  runner("test")
    .usage("[unit|e2e] [args...]")
    .description("run the quick tests: all, unit or e2e")
    .action(async (args: string[]) => (await import("./commands/test")).test(args));
  runner("test:slow")
    .description("run the slow tests")
    .action(async (args: string[]) => (await import("./commands/test")).testSlow(args));
  runner("test:postgres")
    .usage("[url] [unit|e2e] [args...]")
    .description("run the database tests on PostgreSQL, at a URL or on a temporary server")
    .action(async (args: string[]) => (await import("./commands/test")).testOnPostgres(args));
  runner("test:prisma")
    .usage("[version] [--postgres] [args...]")
    .description("run the kit's examples with another version of Prisma, by default the oldest that it supports")
    .action(async (args: string[]) => (await import("./commands/test-prisma")).testWithPrisma(args));
  runner("test:mutation")
    .usage("[files or folders...] [options...]")
    .description("count the small faults that the unit tests catch, in some files or in all the rules' code")
    .action(async (args: string[]) => (await import("./commands/mutation")).testMutation(args));
  program
    .command("test:exhaustive")
    .description("repeat the sweeps for every demo account, and the other tests on PostgreSQL")
    .action(async () => (await import("./commands/test")).testExhaustively());
  program
    .command("test:package")
    .description("install from a tarball and from git, and start each")
    .action(async () => (await import("./commands/package")).testPackage());
  program
    .command("conformance <folder>")
    .description("run the AuthZEN interop cases")
    .action(async (folder: string) => (await import("./commands/conformance")).conformance(folder));
  program
    .command("bench [tables...]")
    .description("run the benchmarks")
    .action(async (tables: string[]) => (await import("./commands/bench")).bench(tables));
}
