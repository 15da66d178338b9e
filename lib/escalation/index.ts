/** The checks against privilege escalation: nobody can grant access that they don't have. */
export * from "./effects";
export * from "./grantor";
export * from "./grants";
export * from "./member-access";
export { loadMemberAccess } from "./member-query";
export * from "./predictor";
export * from "./structure";
export * from "./team-access";
