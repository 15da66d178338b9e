import { canSome } from "@/lib/authz-next";
import { page } from "@/lib/guards";
import { reportPolicy } from "@/lib/report-policy";

export default page<{ name: string }>(canSome(reportPolicy, "view"), async ({ db, params }) => {
  const report = await db.report.findUniqueOrThrow({ where: { name: params.name } });
  return <p>{report.body}</p>;
});
