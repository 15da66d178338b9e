import type { Claim } from "@/lib/access/caller";
import type { BUILT_IN_ROLES } from "@/lib/access/roles";
import type { DemoOrg, PersonaName } from "./personas";
import type { CUSTOM_ROLES } from "./teams";

export interface Staff {
  readonly roles: readonly (keyof typeof BUILT_IN_ROLES | keyof typeof CUSTOM_ROLES)[];
  readonly jobTitle: string;
  readonly manager?: PersonaName;
  /** On the day the data is made. Without one, the birth date is unknown. */
  readonly age?: number;
  readonly salary?: number;
  readonly contractDays?: number;
  readonly claims?: readonly Claim[];
  readonly grants?: string;
  readonly denies?: string;
  readonly active?: false;
}

export const STAFF: Record<DemoOrg, Partial<Record<PersonaName, Staff>>> = {
  acme: {
    owner: { roles: ["owner"], jobTitle: "Chief executive", age: 54, salary: 168_400 },
    admin: { roles: ["admin"], jobTitle: "Head of IT", manager: "owner", age: 41, salary: 121_300 },
    manager: { roles: ["manager"], jobTitle: "Head of operations", manager: "owner", age: 46, salary: 117_900 },
    hr: { roles: ["hr"], jobTitle: "People partner", manager: "owner", age: 38, salary: 84_700 },
    finance: { roles: ["finance"], jobTitle: "Financial controller", manager: "owner", age: 49, salary: 108_600 },
    payroll: { roles: ["hr", "finance"], jobTitle: "Payroll specialist", manager: "finance", age: 33, salary: 71_200 },
    supervisor: {
      roles: ["supervisor"],
      jobTitle: "Warehouse supervisor",
      manager: "manager",
      age: 36,
      salary: 66_800,
    },
    editor: { roles: ["editor"], jobTitle: "Catalogue editor", manager: "manager", age: 31, salary: 63_500 },
    member: { roles: ["member"], jobTitle: "Buyer", manager: "manager", age: 28, salary: 58_900, contractDays: 160 },
    junior: {
      roles: ["member"],
      jobTitle: "Apprentice",
      manager: "manager",
      age: 17,
      salary: 24_100,
      contractDays: 250,
    },
    member2: {
      roles: ["member"],
      jobTitle: "Systems engineer",
      manager: "admin",
      age: 30,
      salary: 87_300,
      claims: [{ type: "department", value: "IT" }],
    },
    viewer: {
      roles: ["viewer"],
      jobTitle: "Support agent",
      manager: "admin",
      age: 26,
      salary: 46_200,
      contractDays: 70,
    },
    trainee: {
      roles: ["member"],
      jobTitle: "Audit trainee",
      manager: "finance",
      age: 23,
      salary: 39_400,
      contractDays: 70,
      grants: "audit:view",
      denies: "post:create",
    },
    suspended: { roles: ["member"], jobTitle: "Driver", manager: "supervisor", age: 44, salary: 48_300, active: false },
    consultant: {
      roles: ["editor"],
      jobTitle: "Brand consultant",
      contractDays: 40,
      claims: [{ type: "key", value: "spring-launch" }],
    },
    lead: { roles: ["lead"], jobTitle: "Head of engineering", manager: "owner", age: 43, salary: 131_200 },
    engineer: { roles: [], jobTitle: "Backend engineer", manager: "lead", age: 32, salary: 94_600 },
    intern: { roles: ["viewer"], jobTitle: "Engineering intern", manager: "engineer", age: 21, salary: 31_800 },
  },
  globex: {
    globexOwner: { roles: ["owner"], jobTitle: "Founder", age: 47, salary: 142_700 },
    globexMember: {
      roles: ["member"],
      jobTitle: "Head roaster",
      manager: "globexOwner",
      age: 34,
      salary: 61_600,
      contractDays: 200,
    },
    consultant: { roles: ["viewer"], jobTitle: "Brand consultant", contractDays: 100 },
  },
  initech: {
    initechOwner: { roles: ["owner"], jobTitle: "Founder", age: 39, salary: 72_000 },
    freelancer: { roles: ["member"], jobTitle: "Technical writer", manager: "initechOwner", contractDays: 120 },
  },
  hooli: {
    hooliOwner: { roles: ["owner"], jobTitle: "Managing partner", age: 51, salary: 154_000 },
    freelancer: { roles: ["member"], jobTitle: "Technical writer", manager: "hooliOwner", contractDays: 60 },
  },
};
