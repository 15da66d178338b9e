"use client";

import type { ComponentProps, ReactNode } from "react";

/** Under this referrer policy a browser posts with `Origin: null`, as it would from a sandboxed frame. */
function withholdOrigin(): void {
  document.head.append(Object.assign(document.createElement("meta"), { name: "referrer", content: "no-referrer" }));
}

/** A form that the server cannot tell from another site's. */
export function ForgedForm(props: ComponentProps<"form">): ReactNode {
  return <form {...props} onSubmit={withholdOrigin} />;
}
