import { Card, Screen } from "@/components/screen";
import { folders } from "@/lib/features/folders";
import { shares } from "@/lib/features/shares";
import { page } from "@/lib/guards";
import { sharePanel } from "../../../documents/sharing/share-panel";

export default page(shares.folder.list, async (context) => {
  const { id, load, linkTo } = context;
  const panel = await sharePanel("folder", context);
  const { name } = await load(folders.read);
  return (
    <Screen narrow title={`Share “${name}”`} back={{ href: linkTo(`folders/${id}`), label: name }}>
      <Card title="Access">{panel}</Card>
    </Screen>
  );
});
