import { canSome } from "@/lib/authz-next";
import { route } from "@/lib/guards";
import { invoicePolicy } from "@/lib/invoice-policy";

export const GET = route(canSome(invoicePolicy, "view"), ({ db }) => db.invoice.findMany());
