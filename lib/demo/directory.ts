import type { DemoOrg } from "./personas";

/** Someone in the demo's company directory. They have no account in Keyward until they sign in. */
export interface DirectoryPerson {
  readonly name: string;
  readonly email: string;
  readonly emailVerified: boolean;
  readonly groups: readonly string[];
  readonly shows: string;
}

const PROJECTS = Array.from({ length: 249 }, (_, at) => `project-${at + 1}`);

/** By subject. */
export const DIRECTORY_PEOPLE = {
  dana: {
    name: "Dana Whitfield",
    email: "dana@acme.test",
    emailVerified: true,
    groups: ["acme-staff", "acme-editors"],
    shows: "Her two groups make her a member and an editor at Acme.",
  },
  lior: {
    name: "Lior Ben-Ami",
    email: "lior@acme.test",
    emailVerified: true,
    groups: ["acme-staff", "auditors"],
    shows: "One of his groups gives finance at Acme and viewer at Globex.",
  },
  omar: {
    name: "Omar Diallo",
    email: "omar@acme.test",
    emailVerified: true,
    groups: [...PROJECTS, "acme-managers"],
    shows: "Is in 250 groups, too many for a token. The last makes him a manager.",
  },
  nadia: {
    name: "Nadia Petrova",
    email: "nadia@acme.test",
    emailVerified: true,
    groups: ["alumni"],
    shows: "Can sign in, but no organization maps her group.",
  },
} as const satisfies Record<string, DirectoryPerson>;

/** Programs that get a JWT with their own credentials, by client id, and the groups that it lists. */
export const DIRECTORY_PROGRAMS = { "stock-sync": ["acme-integrations"] } as const;

/** Each organization's groups, and the role that each gives. */
export const GROUP_MAPPINGS: Record<DemoOrg, Record<string, string>> = {
  acme: {
    "acme-staff": "member",
    "acme-editors": "editor",
    "acme-managers": "manager",
    "acme-integrations": "viewer",
    auditors: "finance",
  },
  globex: { auditors: "viewer" },
  initech: {},
  hooli: {},
};
