import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import type { Caller } from "@/lib/access";
import { settings } from "@/lib/base/settings";
import { Icon } from "../icon";
import { PersonaSwitcher } from "./persona-switcher";

/** Who is signed in, always in view. In the demo it opens the persona switcher. */
export function AccountMenu({ caller }: { caller: Caller }): ReactNode {
  const { account } = caller;
  const { demo } = settings();
  if (account === null && !demo) {
    return (
      <a href="/sign-in" className="button">
        Sign in
      </a>
    );
  }
  const roleSummary = account?.superuser ? "superuser" : [...(caller.viewer ?? caller).roles].slice(0, 3).join(", ");
  return (
    <>
      <button type="button" popoverTarget="account-menu" className="button min-w-0 shrink">
        <span className="sr-only">{demo ? "Switch persona: " : "Account: "}</span>
        <span className="truncate">{account?.name ?? "Not signed in"}</span>
        {roleSummary && <span className="badge whitespace-nowrap max-sm:hidden">{roleSummary}</span>}
        <Icon of={ChevronDown} />
      </button>
      <div id="account-menu" popover="auto" className="card account-menu">
        <div className="flex flex-wrap items-center gap-2 p-2">
          <p className="min-w-0 flex-1 basis-32 text-sm text-muted">{account?.email}</p>
          <a href={account ? "/account" : "/sign-in"} className="button">
            {account ? "Your account" : "Sign in"}
          </a>
          {account && (
            <form method="post" action="/session/sign-out">
              <button className="button">Sign out</button>
            </form>
          )}
        </div>
        {demo && <PersonaSwitcher current={account?.email} />}
      </div>
    </>
  );
}
