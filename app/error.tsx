"use client";

import type { ReactNode } from "react";
import { Screen } from "@/components/screen";

export default function Failed(): ReactNode {
  return (
    <main id="main" className="px-4 py-16">
      <Screen narrow title="Something went wrong" lead="The server could not finish this. It may only be busy.">
        <button className="button" onClick={() => location.reload()}>
          Try again
        </button>
      </Screen>
    </main>
  );
}
