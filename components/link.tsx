import NextLink from "next/link";
import type { ComponentProps, ReactNode } from "react";

/** A link that fetches when it is clicked and not before, so that it shows the access that one has now. */
export function Link(props: ComponentProps<typeof NextLink>): ReactNode {
  return <NextLink prefetch={false} {...props} />;
}
