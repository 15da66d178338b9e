import type { Level } from "@/lib/access/levels";
import { demoIds } from "./ids";
import type { DemoOrg, PersonaName } from "./personas";
import type { TEAMS } from "./teams";

export type Audience = PersonaName | `team ${keyof typeof TEAMS}` | "everyone";

export interface Filed {
  readonly org: DemoOrg;
  readonly name: string;
  readonly owner: PersonaName;
  /** The folder that it is in. */
  readonly in?: string;
  readonly shares?: Partial<Record<Audience, Level>>;
  readonly locked?: true;
  readonly body?: string;
}

/** Each comes after the folder that it is in. */
export const FOLDERS = {
  handbook: { org: "acme", name: "Handbook", owner: "hr", shares: { everyone: "viewer" } },
  signed: { org: "acme", name: "Signed policies", owner: "hr", in: "handbook", locked: true },
  signedThisYear: { org: "acme", name: "In force", owner: "hr", in: "signed" },
  plans: { org: "acme", name: "Plans", owner: "lead", shares: { "team engineering": "editor", manager: "viewer" } },
  roadmap: { org: "acme", name: "Roadmap", owner: "lead", in: "plans" },
  checkout: { org: "acme", name: "Checkout", owner: "lead", in: "roadmap", shares: { intern: "viewer" } },
  operations: { org: "acme", name: "Operations", owner: "manager", shares: { "team operations": "viewer" } },
  suppliers: {
    org: "acme",
    name: "Suppliers",
    owner: "manager",
    in: "operations",
    shares: { "team buying": "editor" },
  },
  board: { org: "acme", name: "Board papers", owner: "owner" },
  takeover: { org: "acme", name: "Northpeak takeover", owner: "owner", in: "board" },
  ideas: { org: "acme", name: "Ideas for next season", owner: "member" },
  recipes: { org: "globex", name: "Roast profiles", owner: "globexOwner", shares: { "team roastery": "editor" } },
} as const satisfies Record<string, Filed>;

export const DOCUMENTS = {
  welcome: {
    ...{ org: "acme", name: "Your first week", owner: "hr", in: "handbook" },
    body: "Collect your badge at reception on Monday.\n\nEveryone spends Wednesday in the warehouse, whatever their job, so bring closed shoes.",
  },
  conduct: {
    ...{ org: "acme", name: "Code of conduct", owner: "hr", in: "signedThisYear" },
    body: "Treat colleagues, customers and suppliers fairly. Declare any gift worth more than $50.\n\nThe board has signed this version, so it is kept as it is.",
  },
  hiring: {
    ...{ org: "acme", name: "Hiring plan", owner: "lead", in: "plans" },
    body: "Two backend engineers in spring, and one more if the checkout rebuild goes ahead.",
  },
  checkout: {
    ...{ org: "acme", name: "Checkout rebuild", owner: "lead", in: "checkout" },
    body: "One page in place of four. Guests can pay without an account.\n\nWe move gift cards first, as they have the fewest orders.",
  },
  stocktake: {
    ...{ org: "acme", name: "Stocktake checklist", owner: "manager", in: "operations" },
    body: "Close the loading bay at noon. Count each aisle twice, in pairs, and recount any line that differs by more than two.",
  },
  tents: {
    ...{ org: "acme", name: "Tent makers compared", owner: "manager", in: "suppliers" },
    body: "Fjellduk is the cheapest and needs fourteen weeks. Ridgeline costs 8% more and delivers in five.",
  },
  questionnaire: {
    ...{ org: "acme", name: "Supplier questionnaire", owner: "owner", in: "takeover", shares: { member: "manager" } },
    body: "Which suppliers have been late more than twice this year? Which contracts end before the summer?",
  },
  minutes: {
    ...{ org: "acme", name: "Minutes of the autumn meeting", owner: "owner", in: "board" },
    body: "The board approved the budget for a second warehouse, and asked for a valuation by March.",
  },
  prices: {
    ...{ org: "acme", name: "Trade price list", owner: "member", shares: { editor: "editor", viewer: "viewer" } },
    body: "Clubs and schools pay 15% less on orders over $500, and 20% less over $2,000.\n\nDelivery is free within the state.",
  },
  espresso: {
    ...{ org: "globex", name: "House espresso", owner: "globexMember", in: "recipes" },
    body: "Charge at 205 °C. First crack at nine minutes, and drop ninety seconds later.",
  },
} as const satisfies Record<string, Filed>;

export const folderId = demoIds(21, FOLDERS);
export const documentId = demoIds(22, DOCUMENTS);

/** The link that Mei has made to her price list. Like the demo's password it is public, and works only in the demo. */
export const DEMO_LINK = "demo-trade-price-list";
