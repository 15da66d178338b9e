import { type Request, cookieOf, read, repeat, send } from "../app/requests";
import type { Server } from "../app/servers";
import type { Contender } from "../measure";

/** One piece of work. Each turn differs from the one before it, so that every save changes something. */
export type Work = (turn: number) => Promise<unknown>;

export interface Admin {
  readonly server: Server;
  readonly cookie: string;
  /** The role that every member holds. */
  readonly memberRole: { readonly id: string; readonly permissions: readonly string[] };
}

/** An admin, not an owner, so that the checks against privilege escalation have someone to protect. */
export async function signIn(server: Server): Promise<Admin> {
  const cookie = await cookieOf(server, "admin");
  const found = await read<{ items: (Admin["memberRole"] & { key: string })[] }>({
    server,
    cookie,
    path: "roles?q=member",
  });
  const memberRole = found.items.find(({ key }) => key === "member");
  if (memberRole === undefined) throw new Error("The demo has no member role.");
  return { server, cookie, memberRole };
}

export function patch({ server, cookie }: Admin, path: string, body: object): Request {
  return { server, cookie, method: "PATCH", path, body };
}

export function open({ server, cookie }: Admin, page: string): Work {
  return () => send({ server, cookie, path: `/o/acme/${page}` });
}

/** Gives a role one more permission, or takes it back. */
export function saveRole(admin: Admin, id: string, permissions: readonly string[]): Work {
  return (turn) =>
    send(patch(admin, `roles/${id}`, { permissions: turn % 2 ? [...permissions, "account:view:any"] : permissions }));
}

export function saveEveryonesRole(admin: Admin): Work {
  return saveRole(admin, admin.memberRole.id, admin.memberRole.permissions);
}

export function previewEveryonesRole(admin: Admin): Work {
  const { id, permissions } = admin.memberRole;
  const change = patch(admin, `access/what-if/roles/${id}`, { permissions: [...permissions, "token:manage"] });
  return () => send({ ...change, method: "POST" });
}

export function renameTeam(admin: Admin, id: string): Work {
  return (turn) => send(patch(admin, `teams/${id}`, { name: `Name ${turn}` }));
}

export function changeTeamRoles(admin: Admin, id: string): Work {
  return (turn) => send(patch(admin, `teams/${id}`, { roles: turn % 2 ? ["rare"] : [] }));
}

export function contender(name: string, work: Work): Contender {
  let turn = 0;
  return { name, run: (times) => repeat(times, 1, () => work(++turn)) };
}
