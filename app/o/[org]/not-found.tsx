import type { ReactNode } from "react";
import { NotFoundNotice } from "@/lib/requests/view/refusal";

export default function NotFound(): ReactNode {
  return <NotFoundNotice />;
}
