import { teamId } from "@/lib/demo/teams";
import { withCluster } from "@/scripts/database/cluster";
import { fill } from "../app/fill";
import { MIDDLE_TEAM, RARE_ROLE, organization, rareRole } from "../app/fill-organization";
import { WITH_PROBE, staysSmall, usageOf } from "../app/memory-use";
import { compare } from "../app/requests";
import { withPair } from "../app/servers";
import { type Growth, type Table, growth } from "../table";
import { type Work, contender, open, renameTeam, saveEveryonesRole, saveRole, signIn } from "./admin";
import { besideAnAdmin, fiftyAtOnce } from "./writers";

/** Administration with 5,000 members, 200 roles and 300 teams. */
export async function run(): Promise<Table[]> {
  return [...(await on("SQLite")), ...(await withCluster(({ url }) => on("PostgreSQL", url)))];
}

function on(database: string, postgres?: string): Promise<Table[]> {
  return withPair({ postgres, env: WITH_PROBE }, async (smallServer, largeServer) => {
    await fill(smallServer, rareRole);
    await fill(largeServer, [...organization(5000), ...rareRole]);
    const [small, large] = [await signIn(smallServer), await signIn(largeServer)];
    const time = (name: string, few: Work, many: Work, smaller = "the demo"): Promise<Growth> =>
      compare(name, [contender(smaller, few), contender("5,000 members", many)], { sliceMs: 100 });

    const rare = ["audit:view"];
    const threefold = [
      await time("saving a role that few hold", saveRole(small, RARE_ROLE, rare), saveRole(large, RARE_ROLE, rare)),
      await time("the roles matrix", open(small, "admin/roles"), open(large, "admin/roles")),
      await time("a role's page", open(small, `admin/roles/${RARE_ROLE}`), open(large, `admin/roles/${RARE_ROLE}`)),
      await time("a team's page", open(small, `teams/${teamId.warehouse}`), open(large, `teams/${MIDDLE_TEAM}`)),
      await time("the route matrix", open(small, "admin/access/matrix"), open(large, "admin/access/matrix")),
    ];
    const rename = await time("renaming a team", renameTeam(small, teamId.warehouse), renameTeam(large, MIDDLE_TEAM));

    await fill(smallServer, organization(500));
    const everyone = await time("saving it", saveEveryonesRole(small), saveEveryonesRole(large), "500 members");

    const waits = await besideAnAdmin(database, large);
    const others = [await fiftyAtOnce(large), staysSmall((await usageOf(largeServer)).peak)];
    return [
      growth(`A large organization on ${database}`, threefold, 3),
      growth(`A rename on ${database}`, [rename], 2),
      growth(`A role that everyone holds, on ${database}`, [everyone], 10),
      { ...waits, targets: [...waits.targets, ...others] },
    ];
  });
}
