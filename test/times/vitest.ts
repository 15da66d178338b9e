import { noteTime } from "@/scripts/commands/test-times";

/** Notes each file's time, from its first import to its last hook. */
export default class TimesReporter {
  onTestModuleEnd(file) {
    const { setupDuration, collectDuration, duration } = file.diagnostic();
    noteTime(file.moduleId, setupDuration + collectDuration + duration);
  }
}
