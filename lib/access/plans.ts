export const FEATURES = { customRoles: "custom roles", auditExport: "audit log export" } as const;

export type Feature = keyof typeof FEATURES;

interface Entitlements {
  /** Members who aren't suspended, and pending invitations. Null means no limit. */
  readonly seats: number | null;
  readonly features: readonly Feature[];
}

export const PLANS = {
  free: { seats: 3, features: [] },
  team: { seats: 25, features: ["customRoles"] },
  unlimited: { seats: null, features: ["customRoles", "auditExport"] },
} as const satisfies Record<string, Entitlements>;

export type Plan = keyof typeof PLANS;

export const PLAN_NAMES = Object.keys(PLANS) as [Plan, ...Plan[]];

/** A stored value that names no plan fails closed. */
export function toPlan(stored: string | null): Plan {
  return PLAN_NAMES.find((name) => name === stored) ?? "free";
}

export function includesFeature(plan: Plan, feature: Feature): boolean {
  return PLANS[plan].features.some((one) => one === feature);
}
