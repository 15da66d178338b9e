"use server";

import { explorer } from "@/lib/features/explorer";
import { teams } from "@/lib/features/teams";
import { action } from "@/lib/guards";

export const createTeam = action(teams.create, ({ id }) => ({ goTo: `teams/${id}` }));
export const updateTeam = action(teams.update, ({ id }) => ({ goTo: `teams/${id}` }));
export const deleteTeam = action(teams.delete, () => ({ goTo: "teams" }));
export const previewTeam = action(explorer.whatIfTeam, (data) => ({ data }));
