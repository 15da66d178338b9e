import { canSome } from "@/lib/authz-next";
import { route } from "@/lib/guards";
import { projectPolicy } from "@/lib/project-policy";

// A query asks only for "view", so the route has to ask for "export" itself.
export const GET = route(canSome(projectPolicy, "export"), ({ db, caller }) =>
  db.project.findMany({ where: projectPolicy.for(caller).where("export") }),
);
