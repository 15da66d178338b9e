import { postId } from "@/lib/demo/writing";
import { fill, idAt, members } from "./app/fill";
import { type Request, compare, cookieOf, read, sender } from "./app/requests";
import { type Server, withPair } from "./app/servers";
import { type Growth, type Table, growth } from "./table";

interface Role {
  readonly id: string;
  readonly key: string;
  readonly permissions: readonly string[];
}

/** Who-can and what-if, as an organization grows tenfold. */
export function run(): Promise<Table[]> {
  return withPair({}, async (small, large) => {
    const [few, many] = [await questions(small, 1000), await questions(large, 10_000)];
    const work: Growth[] = [];
    for (const name of Object.keys(few) as Question[]) {
      const pair = [sender("1,000 members", few[name]), sender("10,000 members", many[name])];
      work.push(await compare(name, pair, { rounds: 15, sliceMs: 300 }));
    }
    return [growth("Who-can and what-if", work, 12)];
  });
}

type Question = "who can act on a post" | "what if everyone's role changes" | "what if one member changes";

async function questions(server: Server, count: number): Promise<Record<Question, Request>> {
  await fill(server, members(count));
  const admin = { server, cookie: await cookieOf(server, "owner") };
  const role = (await read<{ items: Role[] }>({ ...admin, path: "roles" })).items.find(({ key }) => key === "member");
  if (role === undefined) throw new Error("The demo has no member role.");

  const whatIf = (path: string, body: object): Request => ({
    ...admin,
    method: "POST",
    path: `access/what-if/${path}`,
    body,
  });
  const whoCan = { ...admin, path: `access/who-can?type=post&recordId=${postId.memberPost}` };
  const ofRole = whatIf(`roles/${role.id}`, { permissions: [...role.permissions, "order:view:any"] });
  const { total } = await read<{ total: number }>(whoCan);
  const { affected } = await read<{ affected: number }>(ofRole);
  if (total < count || affected < count) throw new Error("The answers do not cover every member.");
  return {
    "who can act on a post": whoCan,
    "what if everyone's role changes": ofRole,
    "what if one member changes": whatIf(`members/${idAt(1)}`, { roles: ["manager"] }),
  };
}
