import {
  BarChart3,
  Clock,
  FileText,
  Fingerprint,
  FolderOpen,
  Gauge,
  House,
  Inbox,
  KeyRound,
  Landmark,
  type LucideIcon,
  Mail,
  MessageSquare,
  MessagesSquare,
  Network,
  Package,
  Route,
  ScanSearch,
  ScrollText,
  Settings,
  ShieldCheck,
  ShoppingCart,
  Tags,
  UserCog,
  Users,
  Workflow,
} from "lucide-react";
import type { Caller } from "@/lib/access";
import type { Explanation } from "@/lib/authz";
import { catalog } from "@/lib/features/catalog";
import { reports } from "@/lib/features/reports";
import { REPORTS } from "@/lib/features/reports/reports";
import { explainUse, mayUse } from "@/lib/resources";

type Section = readonly [path: string, label: string, icon: LucideIcon];

const WORK: readonly Section[] = [
  ["", "Overview", House],
  ["posts", "Posts", FileText],
  ["products", "Products", Package],
  ["categories", "Categories", Tags],
  ["orders", "Orders", ShoppingCart],
  ["people", "People", Users],
  ["teams", "Teams", Workflow],
  ["documents", "Documents", FolderOpen],
  ["accounts", "Accounts", Landmark],
  ["rooms", "Rooms", MessagesSquare],
  ["feedback/new", "Send feedback", MessageSquare],
  ["feedback", "Feedback inbox", Inbox],
  ["reports", "Reports", BarChart3],
  ["access-requests", "Access requests", Clock],
];

const ADMINISTRATION: readonly Section[] = [
  ["admin/members", "Members", UserCog],
  ["admin/invitations", "Invitations", Mail],
  ["admin/roles", "Roles", ShieldCheck],
  ["admin/group-mappings", "Group mappings", Network],
  ["admin/route-rules", "Route rules", Route],
  ["admin/access", "Access explorer", ScanSearch],
  ["admin/audit", "Audit log", ScrollText],
  ["admin/tokens", "API tokens", KeyRound],
  ["admin/plan", "Plan", Gauge],
  ["admin/settings", "Settings", Settings],
];

const STEP_UP: Section = ["step-up", "Confirm it’s you", Fingerprint];

export interface MenuItem {
  readonly path: string;
  readonly label: string;
  readonly icon: LucideIcon;
  readonly decision: Explanation;
}

/** A menu item has no rule of its own: it asks the endpoint of the page that it leads to. */
function menuOf(caller: Caller, sections: readonly Section[]): MenuItem[] {
  return sections.map(([path, label, icon]) => {
    const endpoint = catalog.pages[path];
    if (endpoint === undefined) throw new Error(`The menu leads to "${path}", which no feature registers.`);
    return { path, label, icon, decision: explainUse(caller, endpoint) };
  });
}

export function workMenu(caller: Caller): MenuItem[] {
  // Someone may open one report without being let into the section, and needs a way to it.
  const direct = mayUse(caller, reports.list)
    ? []
    : REPORTS.filter(({ name }) => mayUse(caller, reports.read, { name }));
  return [
    ...menuOf(caller, WORK),
    ...direct.map(({ name, title }) => ({
      path: `reports/${name}`,
      label: `${title} report`,
      icon: BarChart3,
      decision: explainUse(caller, reports.read, { name }),
    })),
  ];
}

export function administrationMenu(caller: Caller): MenuItem[] {
  return menuOf(caller, caller.confirmSensitive ? [...ADMINISTRATION, STEP_UP] : ADMINISTRATION);
}
