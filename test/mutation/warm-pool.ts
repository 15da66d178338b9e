import { EventEmitter } from "node:events";
import type { Plugin } from "vitest/config";
import { type PoolOptions, type PoolWorker, ThreadsPoolWorker, type WorkerRequest } from "vitest/node";

// Vitest starts a thread for every test file, and loading Prisma into it takes far longer than the tests do.
// This pool keeps one thread for all the mutants. The project's own modules are still evaluated anew for each file.

let thread: ThreadsPoolWorker | undefined;

/** Passes messages to the one thread, but for those that would start it again or stop it. */
class WarmWorker extends EventEmitter implements PoolWorker {
  name = "warm";
  #isFirst = false;
  #finished?: Promise<void>;
  #forward = (message: unknown) => this.emit("message", message);

  constructor(private readonly options: PoolOptions) {
    super();
  }

  async start() {
    this.#isFirst = thread === undefined;
    thread ??= new ThreadsPoolWorker(this.options);
    if (this.#isFirst) await thread.start();
    thread.on("message", this.#forward);
  }

  send(message: WorkerRequest) {
    if (message.type === "start" && !this.#isFirst) return this.#reply("started");
    if (message.type === "stop") return void this.#stopWhenFinished();
    if (message.type !== "run") return thread?.send(message);
    this.#finished = new Promise((resolve) =>
      this.on("message", ({ type }) => type === "testfileFinished" && resolve()),
    );
    // The configuration says which tests to run, and that differs from one mutant to the next.
    const context = { ...message.context, config: this.options.project.serializedConfig };
    thread?.send({ ...message, context });
  }

  async stop() {
    thread?.off("message", this.#forward);
  }

  deserialize(message: unknown) {
    return message;
  }

  async #stopWhenFinished() {
    await this.#finished;
    this.#reply("stopped");
  }

  #reply(type: string) {
    setImmediate(this.#forward, { type, __vitest_worker_response__: true });
  }
}

/** A plugin, because Stryker overrides the `pool` option. */
export const warmPool: Plugin = {
  name: "warm-pool",
  configureVitest({ project }) {
    project.config.pool = "warm";
    project.config.poolRunner = { name: "warm", createPoolWorker: (options) => new WarmWorker(options) };
  },
};
