import path from "node:path";
import ts from "typescript";

const parsed = new Map();

/**
 * Type-checks the app in a folder, and returns the files that it checked and their errors. The app's copy of the kit is
 * checked elsewhere, and the packages are parsed once for all apps.
 */
export function typeCheck(folder) {
  const { config } = ts.readConfigFile(path.join(folder, "tsconfig.json"), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.getSourceFile = (file, ...rest) => parsed.get(file) ?? parsed.set(file, parse(file, ...rest)).get(file);
  const files = fileNames.filter((file) => !/\/lib\/(authz|generated)/.test(file));
  const program = ts.createProgram(files, options, host);
  const errors = files
    .map((file) => program.getSourceFile(file))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map((error) => ts.formatDiagnostic(error, host));
  return { files, errors };
}
