import { KeyRound, Mail, Menu, ScanEye } from "lucide-react";
import type { ReactNode } from "react";
import type { Caller } from "@/lib/access";
import { settings } from "@/lib/base/settings";
import { temporaryRolesOf } from "@/lib/features/access-requests/summary";
import { Icon } from "../icon";
import { Moment } from "../moment";
import { xrayIsOn } from "../x-ray";
import { AccountMenu } from "./account-menu";

export async function TopBar({ caller, withSidebar }: { caller: Caller; withSidebar?: boolean }): Promise<ReactNode> {
  const xray = await xrayIsOn();
  return (
    <header className="sticky top-0 z-10 border-b border-line bg-surface">
      <div className="flex h-14 items-center gap-2 px-4 sm:gap-4 lg:px-8">
        {withSidebar && (
          <button type="button" popoverTarget="sidebar" aria-label="Menu" className="button px-2 lg:hidden">
            <Icon of={Menu} className="before:size-5" />
          </button>
        )}
        <a
          href="/"
          aria-label="Keyward"
          className={`flex shrink-0 items-center gap-2 font-semibold ${withSidebar ? "max-sm:hidden" : ""}`}
        >
          <Icon of={KeyRound} className="text-accent before:size-5" />
          <span className="max-sm:hidden">Keyward</span>
        </a>
        <a href="/patterns" className="shrink-0 text-sm text-muted hover:text-ink">
          Patterns
        </a>
        {settings().demo && (
          <a href="/mailbox" aria-label="Mailbox" className="flex shrink-0 text-sm text-muted hover:text-ink">
            <Icon of={Mail} className="before:size-5 sm:hidden" />
            <span className="max-sm:hidden">Mailbox</span>
          </a>
        )}
        <span className="flex-1" />
        {withSidebar && settings().demo && (
          <form method="post" action="/session/x-ray">
            <button
              role="switch"
              aria-checked={xray}
              aria-label="X-ray"
              className="button aria-checked:border-warn aria-checked:text-warn"
            >
              <Icon of={ScanEye} />
              <span className="max-sm:hidden">X-ray</span>
            </button>
          </form>
        )}
        <AccountMenu caller={caller} />
      </div>
      <Banners caller={caller} />
      <TemporaryRoles caller={caller} />
    </header>
  );
}

function Banners({ caller: { viewing, viewer, groupsUnknown } }: { caller: Caller }): ReactNode {
  return (
    <>
      {viewing && (
        <form
          method="post"
          action="/session/stop-viewing"
          aria-label="Viewing as someone"
          className="notice notice-warn flex flex-wrap items-center justify-between gap-2 rounded-none lg:px-8"
        >
          <p>
            <strong>Viewing as {viewing.name}</strong>
            {viewer ? "" : " in another organization"}, read-only, until <Moment at={viewing.until.toISOString()} />.
            You see nothing that you could not see as yourself.
          </p>
          <button className="button">Stop viewing</button>
        </form>
      )}
      {groupsUnknown && (
        <p role="status" className="notice notice-warn rounded-none lg:px-8">
          Your groups could not be read from the company directory, so you have no roles from them. Sign in again later.
        </p>
      )}
    </>
  );
}

async function TemporaryRoles({ caller }: { caller: Caller }): Promise<ReactNode> {
  const roles = await temporaryRolesOf(caller);
  if (roles.length === 0) return null;
  return (
    <p role="note" aria-label="Temporary access" className="notice notice-good rounded-none lg:px-8">
      {roles.map(({ role, roleName, until }) => (
        <span key={role}>
          You hold the <strong>{roleName}</strong> role until <Moment at={until} />.{" "}
        </span>
      ))}
    </p>
  );
}
