import type { ReactNode } from "react";
import { ForgetOnBack } from "@/components/shell/forget-on-back";
import { SurviveTranslation } from "@/components/shell/survive-translation";
import "./globals.css";

/** Every page depends on who is asking, so none is rendered ahead of time. */
export const dynamic = "force-dynamic";

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <a href="#main" className="button fixed -top-20 left-2 z-50 focus:top-2">
          Skip to content
        </a>
        {children}
        <ForgetOnBack />
        <SurviveTranslation />
      </body>
    </html>
  );
}
