import { Link } from "@/components/link";
import { SearchForm } from "@/components/listing";
import { Screen } from "@/components/screen";
import { searchText } from "@/lib/base/search";
import { site } from "@/lib/features/site/gates";
import { GROUPS, PATTERNS } from "@/lib/gallery";
import type { Pattern } from "@/lib/gallery/pattern";
import { page } from "@/lib/http";

function matches({ id, title, problem, rule, mistake, aspNet }: Pattern, sought: string): boolean {
  const text = searchText(id, title, problem, ...rule, mistake, aspNet);
  return sought.split(/\s+/).every((word) => text.includes(searchText(word)));
}

export default page(site.patterns, ({ query }) => {
  const groups = Object.entries(GROUPS)
    .map(([name, patterns]) => ({ name, patterns: patterns.filter((pattern) => matches(pattern, query.q ?? "")) }))
    .filter(({ patterns }) => patterns.length > 0);
  return (
    <Screen
      title="Patterns"
      lead={`${PATTERNS.length} authorization problems, each with its rule, the code that enforces it, and a test.`}
    >
      <SearchForm name="patterns" query={query} />
      {groups.length === 0 && <p className="card py-12 text-center text-muted">Nothing matches “{query.q}”.</p>}
      {groups.map(({ name, patterns }) => (
        <section key={name} aria-label={name} className="space-y-3 pt-2">
          <h2>{name}</h2>
          <ul className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
            {patterns.map(({ id, title, problem }) => (
              <li key={id} className="card relative space-y-1 hover:border-accent">
                <h3>
                  <Link href={`/patterns/${id}`} className="after:absolute after:inset-0">
                    {title}
                  </Link>
                </h3>
                <code className="text-accent">{id}</code>
                <p className="text-sm text-muted">{problem}</p>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </Screen>
  );
});
