import { Agent, request } from "node:http";
import { PERSONAS, type PersonaName } from "@/lib/demo/personas";
import { type Contender, type Schedule, measure } from "../measure";
import type { Growth } from "../table";
import type { Server } from "./servers";

export interface Request {
  readonly server: Server;
  /** Without a leading slash, it is under acme's API. */
  readonly path: string;
  readonly cookie?: string;
  readonly method?: string;
  readonly body?: object;
  /** Any other answer stops the benchmark, so that a quick failure is never timed as a quick success. */
  readonly status?: number;
}

// node:http takes far less of the machine than fetch does.
const agent = new Agent({ keepAlive: true, timeout: 30_000 });

export function send({ server, path, cookie = "", method, body, status = 200 }: Request): Promise<string> {
  const url = server.url + (path.startsWith("/") ? path : `/api/orgs/acme/${path}`);
  const headers = { cookie, ...(body && { "content-type": "application/json" }) };
  return new Promise((resolve, reject) => {
    const sent = request(url, { agent, method, headers, family: 4 }, (response) => {
      let text = "";
      response.setEncoding("utf8").on("error", reject);
      response.on("data", (chunk: string) => (text += chunk));
      response.on("end", () => {
        if (response.statusCode === status) resolve(text);
        else reject(new Error(`${path} answered ${response.statusCode}: ${text.slice(0, 300)}`));
      });
    });
    sent.on("error", reject).end(body && JSON.stringify(body));
  });
}

export async function read<Body>(asked: Request): Promise<Body> {
  return JSON.parse(await send(asked)) as Body;
}

export async function cookieOf(server: Server, persona: PersonaName): Promise<string> {
  const body = new URLSearchParams({ email: PERSONAS[persona].email });
  const { headers } = await fetch(`${server.url}/session/persona`, { method: "POST", body, redirect: "manual" });
  return headers
    .getSetCookie()
    .map((line) => line.split(";")[0])
    .join("; ");
}

/** Does `work` so many times in all, with this many under way at once. */
export async function repeat(times: number, atOnce: number, work: (turn: number) => Promise<unknown>): Promise<void> {
  let begun = 0;
  const worker = async (): Promise<void> => {
    while (begun < times) await work(begun++);
  };
  await Promise.all(Array.from({ length: atOnce }, worker));
}

export function sender(name: string, asked: Request, atOnce = 1): Contender {
  return { name, run: (times) => repeat(times, atOnce, () => send(asked)) };
}

/** Times one request on little data and its twin on much, in turns. */
export async function compare(name: string, pair: readonly Contender[], schedule: Partial<Schedule>): Promise<Growth> {
  const [small, large] = await measure(pair, schedule);
  if (small === undefined || large === undefined) throw new RangeError("A comparison takes two contenders.");
  return { name, small, large };
}
