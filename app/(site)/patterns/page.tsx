import type { ReactNode } from "react";
import { Link } from "@/components/link";
import { SearchForm } from "@/components/listing";
import { Screen } from "@/components/screen";
import { site } from "@/lib/features/site";
import { GROUPS, PATTERNS, STARTERS } from "@/lib/gallery";
import type { Pattern } from "@/lib/gallery/pattern";
import { TERMS, search } from "@/lib/gallery/search";
import { page } from "@/lib/guards";
import { Prose } from "./prose";

export default page(site.patterns, ({ query }) => {
  const sought = query.q?.trim();
  return (
    <Screen
      title="Patterns"
      lead={`${PATTERNS.length} authorization problems. Each page has the code for your own app, its test, and a live example.`}
      actions={
        <Link href="/playground" className="button">
          Open the playground
        </Link>
      }
    >
      <div className="space-y-3">
        <SearchForm key={sought} name="patterns" query={query} />
        <nav aria-label="Common terms" className="flex flex-wrap items-baseline gap-x-4 gap-y-2 text-sm">
          <span className="text-muted">Describe your problem, or pick a term:</span>
          {TERMS.map((term) => (
            <Link key={term} href={`/patterns?q=${term}`} className="link">
              {term}
            </Link>
          ))}
        </nav>
      </div>
      {sought ? (
        <Results sought={sought} />
      ) : (
        <>
          <Group
            name="Start here"
            lead="Most apps need these five. Each can also be run in the example blog."
            patterns={STARTERS}
          />
          {Object.entries(GROUPS).map(([name, patterns]) => (
            <Group key={name} name={name} patterns={patterns} />
          ))}
        </>
      )}
    </Screen>
  );
});

function Results({ sought }: { sought: string }): ReactNode {
  const found = search(PATTERNS, sought);
  return (
    <>
      {found.length === 0 ? (
        <p className="card py-12 text-center text-muted">Nothing matches “{sought}”.</p>
      ) : (
        <Group name="Results" lead={`The best matches for “${sought}” come first.`} patterns={found} />
      )}
      <p>
        <Link href="/patterns" className="link">
          Show all patterns
        </Link>
      </p>
    </>
  );
}

function Group({ name, lead, patterns }: { name: string; lead?: string; patterns: readonly Pattern[] }): ReactNode {
  return (
    <section aria-label={name} className="space-y-3 pt-2">
      <div>
        <h2>{name}</h2>
        {lead && <p className="text-sm text-muted">{lead}</p>}
      </div>
      <ul className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
        {patterns.map(({ id, title, problem }) => (
          <li key={id} className="card relative space-y-1.5 hover:border-accent">
            <h3>
              <Link href={`/patterns/${id}`} className="text-accent after:absolute after:inset-0">
                {title}
              </Link>
            </h3>
            <p className="text-sm text-muted">
              <Prose text={problem} />
            </p>
          </li>
        ))}
      </ul>
    </section>
  );
}
