import { demoIds } from "./ids";
import type { DemoOrg, PersonaName } from "./personas";

export interface DemoRequest {
  readonly org: DemoOrg;
  readonly by: PersonaName;
  readonly role: string;
  readonly minutes: number;
  readonly reason: string;
  readonly status: "pending" | "approved" | "rejected";
  readonly decidedBy?: PersonaName;
  /** When it was made and decided, counted back from the day the data is made. */
  readonly daysAgo: number;
}

/** None of Acme's is running, so that each of its accounts holds just the role that it is named for. */
export const ACCESS_REQUESTS = {
  stocktake: {
    ...{ org: "acme", by: "supervisor", role: "manager", minutes: 480, daysAgo: 9 },
    ...{ status: "approved", decidedBy: "admin" },
    reason: "Mara is away for the stocktake, and the pallet orders need approving.",
  },
  salaries: {
    ...{ org: "acme", by: "junior", role: "finance", minutes: 10_080, daysAgo: 4 },
    ...{ status: "rejected", decidedBy: "owner" },
    reason: "For a college project on pay.",
  },
  invoices: {
    ...{ org: "acme", by: "member", role: "finance", minutes: 120, daysAgo: 0, status: "pending" },
    reason: "Two tent invoices don't match their orders. I need the statements to see what we paid.",
  },
  handbook: {
    ...{ org: "hooli", by: "freelancer", role: "editor", minutes: 10_080, daysAgo: 0 },
    ...{ status: "approved", decidedBy: "hooliOwner" },
    reason: "To proofread the partners' drafts before they are published.",
  },
} as const satisfies Record<string, DemoRequest>;

export const accessRequestId = demoIds(30, ACCESS_REQUESTS);
