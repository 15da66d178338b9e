import type { ReactNode } from "react";
import type { Caller } from "@/lib/access";
import { orgPath } from "@/lib/base/paths";
import { assets } from "@/lib/features/settings";
import { brandOf } from "@/lib/features/settings/branding";
import { viewerKeyOf } from "@/lib/requests/view/for-caller";
import { mayUse } from "@/lib/resources";
import { Sidebar } from "./sidebar";
import { TopBar } from "./top-bar";
import { WatchPerson } from "./watch-person";

interface Props {
  readonly caller: Caller;
  readonly children: ReactNode;
}

function Main({ caller, children }: Props): ReactNode {
  return (
    <main id="main" className="mx-auto max-w-6xl px-4 py-8 lg:px-8">
      <WatchPerson person={caller.account?.id ?? ""} viewerKey={viewerKeyOf(caller)}>
        {children}
      </WatchPerson>
    </main>
  );
}

/** The frame for pages outside an organization. It says nothing of any. */
export function SiteShell({ caller, children }: Props): ReactNode {
  return (
    <>
      <TopBar caller={caller} />
      <Main caller={caller}>{children}</Main>
    </>
  );
}

export async function OrganizationShell({ caller, children }: Props): Promise<ReactNode> {
  // An outsider's frame names no organization.
  if (!mayUse(caller, assets.theme)) return <SiteShell caller={caller}>{children}</SiteShell>;
  const brand = await brandOf(caller);
  return (
    <div className="lg:pl-64">
      <link rel="stylesheet" href={orgPath(caller.org.slug, `assets/theme.css?v=${brand.version}`)} />
      <Sidebar caller={caller} brand={brand} />
      <TopBar caller={caller} withSidebar />
      <Main caller={caller}>{children}</Main>
    </div>
  );
}
