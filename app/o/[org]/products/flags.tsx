import type { ReactNode } from "react";
import { Badge } from "@/components/screen";
import type { ProductItem } from "@/lib/features/products/schema";

export function ProductFlags({ product: { archived, ageRestricted } }: { product: ProductItem }): ReactNode {
  return (
    <span className="inline-flex gap-1 whitespace-nowrap">
      <Badge tone={archived ? undefined : "good"}>{archived ? "archived" : "on sale"}</Badge>
      {ageRestricted && <Badge tone="warn">18+</Badge>}
    </span>
  );
}
