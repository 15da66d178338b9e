import type { Subject } from "@/lib/access";
import { allows } from "@/lib/endpoints/judge";
import { type Records, changesOf } from "@/lib/endpoints/records";
import { everyTeamOf, loadStandings } from "../delegation/holdings";

// What-if counts records only for the members whom a change touches. These tell who they are.

/** The teams through which each member has shares. */
export async function sharedTeamsOf({ orgId }: Subject): Promise<(member: Subject) => string> {
  const standings = await loadStandings(orgId);
  return ({ id }) => {
    const standing = standings.get(id ?? "");
    const teams = standing ? everyTeamOf(standing).filter(({ hasShares }) => hasShares) : [];
    return String(teams.map((team) => team.id).sort());
  };
}

/** What each member may do to one record. Whatever a folder's move changes below it, it changes for the folder too. */
export async function decisionsOn(caller: Subject, records: Records, id: string): Promise<(member: Subject) => string> {
  const { policy } = records;
  const row = await records.lookUp(caller, id);
  return (member) => ["view", ...changesOf(policy)].filter((action) => allows({ policy }, member, action, row)).join();
}
