"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "../link";

export function NavLink({ href, exact, children }: { href: string; exact?: boolean; children: ReactNode }): ReactNode {
  const path = usePathname();
  const current = path === href || (!exact && path.startsWith(`${href}/`));
  return (
    <Link
      href={href}
      aria-current={current ? "page" : undefined}
      onClick={(event) => event.currentTarget.closest<HTMLElement>(":popover-open")?.hidePopover()}
      className="flex items-center gap-2.5 rounded-lg px-3 py-1.5 text-sm text-white/85 hover:bg-white/10 aria-[current]:bg-white/15 aria-[current]:font-medium aria-[current]:text-white"
    >
      {children}
    </Link>
  );
}
