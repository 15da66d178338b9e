/** Removes every setting that could point a test at the user's own data or services. */
export function forgetSettings(env: NodeJS.ProcessEnv) {
  for (const name of Object.keys(env)) {
    if (/^(KEYWARD_(?!TEST_)|AUTH_|NEXTAUTH_|DATABASE_URL$|PORT$)/.test(name)) delete env[name];
  }
  return env;
}
