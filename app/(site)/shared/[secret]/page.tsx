import { Screen } from "@/components/screen";
import { linkedDocument } from "@/lib/features/links";
import { page } from "@/lib/guards";

export default page(linkedDocument, async ({ load }) => {
  const { organization, title, body } = await load(linkedDocument);
  return (
    <Screen narrow title={title} lead={`Shared by ${organization}. Anyone with this link can read it.`}>
      <meta name="robots" content="noindex" />
      <article className="card leading-relaxed whitespace-pre-wrap">{body}</article>
    </Screen>
  );
});
