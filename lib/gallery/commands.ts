/** What to type in a clone of the repository to run the blog, with a patch if there is one. */
export function commandsFor(patch: string | undefined): string[] {
  if (patch === undefined) return ["npm run blog"];
  return [
    "cp -r examples/blog examples/my-blog",
    `git apply --directory=examples/my-blog ${patch}`,
    "npm run blog -- --folder examples/my-blog",
  ];
}
