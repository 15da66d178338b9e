import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";

/** Stands in for `create-next-app --empty`, which needs the network. It has that app's settings, as of Next.js 16.4. */
export const NEW_APP = {
  "package.json": JSON.stringify({
    name: "my-app",
    private: true,
    scripts: { build: "next build", start: "next start" },
    dependencies: { next: "16", react: "19", "react-dom": "19" },
    devDependencies: { typescript: "*" },
  }),
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      target: "ES2017",
      lib: ["dom", "dom.iterable", "esnext"],
      allowJs: true,
      skipLibCheck: true,
      strict: true,
      noEmit: true,
      esModuleInterop: true,
      module: "esnext",
      moduleResolution: "bundler",
      resolveJsonModule: true,
      isolatedModules: true,
      jsx: "react-jsx",
      incremental: true,
      plugins: [{ name: "next" }],
      paths: { "@/*": ["./*"] },
    },
    include: ["next-env.d.ts", "**/*.ts", "**/*.tsx", ".next/types/**/*.ts", ".next/dev/types/**/*.ts", "**/*.mts"],
    exclude: ["node_modules"],
  }),
  "next.config.ts": "export default { cacheComponents: true, partialPrefetching: true };",
  "app/layout.tsx": `export default function Layout({ children }: LayoutProps<"/">) {
  return <html lang="en"><body>{children}</body></html>;
}`,
  "app/page.tsx": "export default function Home() { return <main>Hello</main>; }",
};

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
}
