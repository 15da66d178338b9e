import { Card, Screen } from "@/components/screen";
import { documents } from "@/lib/features/documents";
import { links } from "@/lib/features/links";
import { shares } from "@/lib/features/shares";
import { page } from "@/lib/guards";
import { linksPanel } from "../../sharing/links-panel";
import { sharePanel } from "../../sharing/share-panel";

export default page(shares.document.list, async (context) => {
  const { id, load, may, linkTo } = context;
  const panel = await sharePanel("document", context);
  const { title } = await load(documents.read);
  return (
    <Screen narrow title={`Share “${title}”`} back={{ href: linkTo(`documents/${id}`), label: title }}>
      <Card title="Access">
        {panel}
        {may(links.list) && (await linksPanel(context))}
      </Card>
    </Screen>
  );
});
