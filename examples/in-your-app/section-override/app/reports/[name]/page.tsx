import { signedIn } from "@/lib/authz-next";
import { page } from "@/lib/guards";

export default page<{ name: string }>(signedIn, async ({ db, params }) => {
  const report = await db.report.findUniqueOrThrow({ where: { name: params.name } });
  return <p>{report.body}</p>;
});
