import { collection, pagesOf } from "@/lib/endpoints/collection";
import type { Feature } from "@/lib/endpoints/endpoint";
import { teamPolicy } from "./policy";
import { teamRecords } from "./records";
import { newTeam, teamChanges, teamItem } from "./schema";
import { createTeam, deleteTeam, updateTeam } from "./service";

const endpoints = collection("teams", teamPolicy, teamItem);

export const teams = {
  list: endpoints.list(teamRecords),
  read: endpoints.read(teamRecords),
  create: endpoints.create(newTeam, createTeam),
  update: endpoints.update(teamChanges, updateTeam),
  delete: endpoints.delete(deleteTeam),
};

export const teamsFeature: Feature = {
  api: Object.values(teams),
  pages: pagesOf("teams", teams),
  records: [teamRecords],
};
