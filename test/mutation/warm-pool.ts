import { EventEmitter } from "node:events";
import { ThreadsPoolWorker } from "vitest/node";

// Vitest starts a thread for every test file, and loading Prisma into it takes far longer than the tests do.
// This pool keeps one thread for all the mutants. The project's own modules are still evaluated anew for each file.

let thread;

/** Passes messages to the one thread, but for those that would start it again or stop it. */
class WarmWorker extends EventEmitter {
  name = "warm";
  #forward = (message) => this.emit("message", message);

  constructor(private readonly options) {
    super();
  }

  async start() {
    this.isFirst = thread === undefined;
    thread ??= new ThreadsPoolWorker(this.options);
    if (this.isFirst) await thread.start();
    thread.on("message", this.#forward);
  }

  send(message) {
    if (message.type === "start" && !this.isFirst) return this.#reply("started");
    if (message.type === "stop") return void this.#stopWhenFinished();
    if (message.type !== "run") return thread.send(message);
    this.finished = new Promise((resolve) =>
      this.on("message", ({ type }) => type === "testfileFinished" && resolve()),
    );
    // The configuration says which tests to run, and that differs from one mutant to the next.
    thread.send({ ...message, context: { ...message.context, config: this.options.project.serializedConfig } });
  }

  async stop() {
    thread.off("message", this.#forward);
  }

  deserialize(message) {
    return message;
  }

  async #stopWhenFinished() {
    await this.finished;
    this.#reply("stopped");
  }

  #reply(type) {
    setImmediate(this.#forward, { type, __vitest_worker_response__: true });
  }
}

/** A plugin, because Stryker overrides the `pool` option. */
export const warmPool = {
  name: "warm-pool",
  configureVitest({ project }) {
    project.config.pool = "warm";
    project.config.poolRunner = { name: "warm", createPoolWorker: (options) => new WarmWorker(options) };
  },
};
