import path from "node:path";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** A mutant's run ends at the first failure. The file that killed the last mutant goes first, and then the quickest. */
export class LikeliestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ project, moduleId }: TestSpecification) => {
      const last = this.ctx.cache.getFileTestResults(
        `${project.name}:${path.relative(this.ctx.config.root, moduleId)}`,
      );
      return last?.failed ? -1 / (last.duration + 1) : (last?.duration ?? 0);
    };
    return files.toSorted((left, right) => rank(left) - rank(right));
  }
}
