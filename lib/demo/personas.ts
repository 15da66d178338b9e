import { demoIds } from "./ids";

export const DEMO_PASSWORD = "keyward-demo";

export const PERSONAS = {
  owner: { email: "owner@acme.test", name: "Olivia Hart", shows: "Owns Acme, and alone may appoint another owner." },
  admin: {
    email: "admin@acme.test",
    name: "Adam Osei",
    shows: "Manages roles and members, but cannot touch an owner.",
  },
  editor: { email: "editor@acme.test", name: "Elena Rossi", shows: "Edits any post, and products in her category." },
  member: { email: "member@acme.test", name: "Mei Tanaka", shows: "Edits only what she made." },
  viewer: { email: "viewer@acme.test", name: "Victor Nguyen", shows: "Reads, and changes next to nothing." },
  supervisor: { email: "supervisor@acme.test", name: "Sam Okafor", shows: "Sees the people who share his manager." },
  manager: { email: "manager@acme.test", name: "Mara Lindqvist", shows: "Approves orders, though never her own." },
  hr: { email: "hr@acme.test", name: "Hana Kowalski", shows: "Edits job details, and sees no salary but her own." },
  finance: { email: "finance@acme.test", name: "Farid Aziz", shows: "Sets salaries and sees every account." },
  member2: {
    email: "member2@acme.test",
    name: "Noor Haddad",
    shows: "A member in another team, with the claim department=IT.",
  },
  payroll: {
    email: "payroll@acme.test",
    name: "Priya Nair",
    shows: "Holds hr and finance together, which opens payroll.",
  },
  junior: { email: "junior@acme.test", name: "Jonah Reyes", shows: "Is 17, and cannot order restricted products." },
  trainee: {
    email: "trainee@acme.test",
    name: "Tomás Silva",
    shows: "A member granted audit:view and denied post:create.",
  },
  suspended: {
    email: "suspended@acme.test",
    name: "Sven Berger",
    shows: "Can sign in, but his membership is inactive.",
  },
  consultant: {
    email: "consultant@example.test",
    name: "Carla Mendes",
    shows: "An editor at Acme and a viewer at Globex.",
  },
  globexOwner: { email: "owner@globex.test", name: "Greta Voss", shows: "Owns Globex, and finds nothing at Acme." },
  globexMember: { email: "member@globex.test", name: "Gil Amari", shows: "An ordinary member of Globex." },
  root: { email: "root@keyward.test", name: "Robin Root", shows: "The superuser: passes every allow, and no deny." },
  lead: {
    email: "lead@acme.test",
    name: "Lena Fischer",
    shows: "Sees everyone below her. Her role includes two others.",
  },
  engineer: {
    email: "engineer@acme.test",
    name: "Ben Adler",
    shows: "Has no role of his own. His teams give him all that he has.",
  },
  intern: { email: "intern@acme.test", name: "Ivy Chen", shows: "A viewer in no team, two levels below Lena." },
  initechOwner: {
    email: "owner@initech.test",
    name: "Inês Duarte",
    shows: "Owns Initech, on the free plan with one seat left.",
  },
  hooliOwner: { email: "owner@hooli.test", name: "Hugo Marsh", shows: "Owns Hooli, which asks for a recent sign-in." },
  freelancer: {
    email: "freelancer@example.test",
    name: "Femi Adeyemi",
    shows: "A member of Initech, and for a week an editor at Hooli.",
  },
} as const;

export type PersonaName = keyof typeof PERSONAS;

export const userId = demoIds(1, PERSONAS);

export type DemoOrg = "acme" | "globex" | "initech" | "hooli";

export const orgId = demoIds<DemoOrg>(2, { acme: null, globex: null, initech: null, hooli: null });
