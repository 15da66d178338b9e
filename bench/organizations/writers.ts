import { idAt } from "../app/fill";
import { MIDDLE_TEAM, RARE_ROLE } from "../app/fill-organization";
import { type Request, cookieOf, read, send } from "../app/requests";
import { quantile } from "../measure";
import { type Table, type Target, duration, figure } from "../table";
import {
  type Admin,
  type Work,
  changeTeamRoles,
  patch,
  previewEveryonesRole,
  renameTeam,
  saveEveryonesRole,
  saveRole,
} from "./admin";

const POSTS = 100;

/** Each of these posts waits for a whole save, which takes far longer for everyone's role. */
const FEWER_POSTS = 25;

function newPost({ server }: Admin, cookie: string, title: string): Request {
  return { server, cookie, method: "POST", path: "posts", body: { title, body: "Text" }, status: 201 };
}

/** Each post's time in nanoseconds, or null if it was refused. Meanwhile the admin does `work` without a pause. */
async function postDuring(post: Request, work: readonly Work[], posts = POSTS): Promise<(number | null)[]> {
  const times: (number | null)[] = [];
  const administer = async (): Promise<void> => {
    for (let turn = 1; work.length > 0 && times.length < posts; turn++) for (const one of work) await one(turn);
  };
  const write = async (): Promise<void> => {
    while (times.length < posts) {
      const start = performance.now();
      const elapsed = (): number => (performance.now() - start) * 1e6;
      times.push(await send(post).then(elapsed, () => null));
    }
  };
  await Promise.all([administer(), write()]);
  return times;
}

/** How long a member's write waits for an admin's. */
export async function besideAnAdmin(database: string, admin: Admin): Promise<Table> {
  const post = newPost(admin, await cookieOf(admin.server, "member"), "Meanwhile");
  const answered = (times: readonly (number | null)[]): number[] => times.filter((time) => time !== null);
  await postDuring(post, []);
  const usual = quantile(answered(await postDuring(post, [])), 0.5);
  const saves = [
    saveRole(admin, RARE_ROLE, ["audit:view"]),
    renameTeam(admin, MIDDLE_TEAM),
    changeTeamRoles(admin, MIDDLE_TEAM),
  ];
  const cases = [
    { name: "saves roles and teams", work: saves, mostTimes: 10 },
    { name: "saves everyone's role", work: [saveEveryonesRole(admin)], posts: FEWER_POSTS },
    { name: "previews a change to everyone's role", work: [previewEveryonesRole(admin)] },
  ];

  const rows = [["does nothing", `0 of ${POSTS}`, duration(usual), "", ""]];
  const targets: Target[] = [];
  for (const { name, work, mostTimes, posts = POSTS } of cases) {
    // The first save of each kind has Prisma compile its queries.
    for (const turn of [1, 2]) for (const one of work) await one(turn);
    const times = answered(await postDuring(post, work, posts));
    const [refused, slowest] = [posts - times.length, Math.max(...times)];
    rows.push([
      name,
      `${refused} of ${posts}`,
      duration(quantile(times, 0.5)),
      duration(slowest),
      `${figure(slowest / usual)}×`,
    ]);
    targets.push({ text: `while an admin ${name}, none is refused: ${refused}`, met: refused === 0 });
    if (mostTimes === undefined) continue;
    const text = `while an admin ${name}, the slowest is within ${mostTimes}× of the usual: ${figure(slowest / usual)}×`;
    targets.push({ text, met: slowest <= usual * mostTimes });
  }
  const header = ["while an admin", "refused", "median", "slowest", "slowest against usual"];
  return { title: `A member's posts on ${database}`, header, rows, targets };
}

/** Fifty writes at once. Each is read back afterwards. */
export async function fiftyAtOnce(admin: Admin): Promise<Target> {
  const { server } = admin;
  const author = await cookieOf(server, "member");
  const writes = Array.from({ length: 10 }, (_, at) => [
    newPost(admin, author, `First ${at}`),
    newPost(admin, author, `Second ${at}`),
    patch(admin, `roles/${idAt(at + 1)}`, { permissions: ["order:approve"] }),
    patch(admin, `teams/${idAt(at + 100)}`, { roles: ["rare"] }),
    patch(admin, `members/${idAt(at + 1)}`, { roles: ["editor"] }),
  ]).flat();

  const replies = await Promise.all(writes.map((write) => read<{ id: string }>(write).catch(() => null)));
  let stored = 0;
  for (const [at, { cookie, path, body = {} }] of writes.entries()) {
    const reply = replies[at];
    if (!reply) continue;
    const record = await read<object>({ server, cookie, path: `${path.split("/")[0]}/${reply.id}` });
    if (JSON.stringify({ ...record, ...body }) === JSON.stringify(record)) stored++;
  }
  return { text: `fifty writes at once are all stored: ${stored}`, met: stored === writes.length };
}
