import { Card, Screen } from "@/components/screen";
import { documents } from "@/lib/features/documents";
import { links } from "@/lib/features/links";
import { page } from "@/lib/guards";
import { linksPanel } from "../../sharing/links-panel";

export default page(links.list, async (context) => {
  const { id, load, linkTo } = context;
  const panel = await linksPanel(context);
  const { title } = await load(documents.read);
  return (
    <Screen narrow title={`Links to “${title}”`} back={{ href: linkTo(`documents/${id}`), label: title }}>
      <Card title="Access without signing in">{panel}</Card>
    </Screen>
  );
});
