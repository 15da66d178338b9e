/** The words that this app's policies are written in. */
export { all, allow, any, deny, not } from "@/lib/authz";
export * from "./facts";
export { type AnyPolicy, resource } from "./resource";
export type { Subject } from "./subject";
