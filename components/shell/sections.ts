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
import type { Subject } from "@/lib/access";
import type { Explanation } from "@/lib/authz";
import { explainGate, passesGate } from "@/lib/endpoints/gate";
import { catalog } from "@/lib/features/catalog";
import { reports } from "@/lib/features/reports";
import { REPORTS } from "@/lib/features/reports/service";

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

/** A menu item has no rule of its own: it asks the gate of the page that it leads to. */
function menuOf(subject: Subject, sections: readonly Section[]): MenuItem[] {
  return sections.map(([path, label, icon]) => {
    const gate = catalog.pages[path];
    if (gate === undefined) throw new Error(`The menu leads to "${path}", which no feature registers.`);
    return { path, label, icon, decision: explainGate(subject, gate) };
  });
}

export function workMenu(subject: Subject): MenuItem[] {
  // Someone may open one report without being let into the section, and needs a way to it.
  const direct = passesGate(subject, reports.list)
    ? []
    : REPORTS.filter(({ name }) => passesGate(subject, reports.read, { name }));
  return [
    ...menuOf(subject, WORK),
    ...direct.map(({ name, title }) => ({
      path: `reports/${name}`,
      label: `${title} report`,
      icon: BarChart3,
      decision: explainGate(subject, reports.read, { name }),
    })),
  ];
}

export function administrationMenu(subject: Subject): MenuItem[] {
  return menuOf(subject, subject.confirmSensitive ? [...ADMINISTRATION, STEP_UP] : ADMINISTRATION);
}
