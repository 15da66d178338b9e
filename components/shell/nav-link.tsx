"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "../link";

interface Props {
  readonly href: string;
  readonly icon: string;
  readonly children: ReactNode;
}

export function NavLink({ href, icon, children }: Props): ReactNode {
  return (
    <Link
      href={href}
      aria-current={isCurrent(href, usePathname()) ? "page" : undefined}
      onClick={(event) => event.currentTarget.closest<HTMLElement>(":popover-open")?.hidePopover()}
      className={`menu-link ${icon}`}
    >
      {children}
    </Link>
  );
}

function isCurrent(href: string, pathname: string): boolean {
  const belowOrganization = (address: string): string => address.split("/").slice(3).join("/");
  const section = belowOrganization(href);
  // Folders have no menu item of their own.
  const page = belowOrganization(pathname).replace(/^folders/, "documents");
  // "Send feedback" has its own item, at feedback/new.
  return page === section || (section !== "feedback" && page.startsWith(`${section}/`));
}
