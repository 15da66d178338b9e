import { ChevronsUpDown } from "lucide-react";
import type { ReactNode } from "react";
import type { Caller } from "@/lib/access";
import { Can } from "@/lib/authz-next";
import { orgPath } from "@/lib/base/paths";
import { accessRequests } from "@/lib/features/access-requests";
import { awaitingDecision } from "@/lib/features/access-requests/summary";
import { organizationsOf } from "@/lib/features/own-account/organizations";
import type { Brand } from "@/lib/features/settings/branding";
import { mayUse } from "@/lib/resources";
import { Backdrop } from "../backdrop";
import { whyHidden } from "../controls";
import { Icon, iconClass } from "../icon";
import { NavLink } from "./nav-link";
import { type MenuItem, administrationMenu, workMenu } from "./sections";

/** Fixed beside the page on a wide screen, and a popover on a narrow one. */
export async function Sidebar({ caller, brand }: { caller: Caller; brand: Brand }): Promise<ReactNode> {
  const { slug } = caller.org;
  const others = (await organizationsOf(caller)).filter((org) => org.slug !== slug);
  const administration = administrationMenu(caller);
  const waiting = mayUse(caller, accessRequests.list) ? (await awaitingDecision(caller)).length : 0;
  return (
    <aside id="sidebar" popover="auto" aria-label="Organization" className="sidebar">
      <Backdrop of="sidebar" className="left-64 lg:hidden" />
      <details>
        <summary
          aria-label={`${brand.name}: switch organization`}
          className="flex items-center gap-3 rounded-lg p-2 hover:bg-white/10"
        >
          {brand.hasLogo ? (
            <img
              src={orgPath(slug, `assets/logo?v=${brand.version}`)}
              alt=""
              className="size-9 rounded-lg object-contain"
            />
          ) : (
            <span className="grid size-9 shrink-0 place-items-center rounded-lg bg-white/15 font-semibold">
              {Array.from(brand.name)[0]}
            </span>
          )}
          <span className="min-w-0 flex-1 truncate font-semibold">{brand.name}</span>
          <Icon of={ChevronsUpDown} />
        </summary>
        <div className="organization-menu">
          {others.map((org) => (
            <a key={org.slug} href={orgPath(org.slug, "")}>
              {org.name} <span className="text-white/75">{org.slug}</span>
            </a>
          ))}
          <a href="/">Keyward home</a>
        </div>
      </details>
      <nav aria-label="Main" className="space-y-0.5">
        <Menu slug={slug} items={workMenu(caller)} counts={{ "access-requests": waiting }} />
        {administration.some(({ decision }) => decision.allowed) && (
          <p className="px-3 pt-4 pb-1 text-xs font-medium tracking-wide text-white/75 uppercase">Administration</p>
        )}
        <Menu slug={slug} items={administration} />
      </nav>
    </aside>
  );
}

interface MenuProps {
  readonly slug: string;
  readonly items: readonly MenuItem[];
  /** By path, how many things wait there. */
  readonly counts?: Readonly<Record<string, number>>;
}

function Menu({ slug, items, counts = {} }: MenuProps): ReactNode {
  return items.map(({ path, label, icon, decision }) => (
    <Can key={path} decision={decision} fallback={whyHidden(label)}>
      <NavLink href={orgPath(slug, path)} icon={iconClass(icon)}>
        {counts[path] ? <Waiting label={label} count={counts[path]} /> : label}
      </NavLink>
    </Can>
  ));
}

function Waiting({ label, count }: { label: string; count: number }): ReactNode {
  return (
    <>
      {label}
      <span className="ml-auto rounded-full bg-white px-2 text-xs font-semibold text-black">
        {count} <span className="sr-only">waiting</span>
      </span>
    </>
  );
}
