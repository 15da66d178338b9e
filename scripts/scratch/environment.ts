import { SETTING_NAMES } from "@/lib/base/settings";

export type Environment = Record<string, string>;

/** Removes every setting that could point a test at the user's own data or services. A blank one hides `.env`'s too. */
export function forgetSettings(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  for (const name of Object.keys(env)) {
    if (/^(KEYWARD_(?!TEST_)|AUTH_|NEXTAUTH_|DATABASE_URL$|PORT$)/.test(name)) Reflect.deleteProperty(env, name);
  }
  for (const name of SETTING_NAMES) env[name] = "";
  return env;
}
