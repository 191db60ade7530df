// Type-checks scripts/, bench/ and the panel's page. Plain `tsc` would also check all that they import: the tests,
// which have no annotations, and the core a second time.
import path from 'node:path';
import ts from 'typescript';
import { root } from './project.mjs';

/** @param {string} project */
function check(project) {
  const configPath = path.join(root, project);
  const { config, error } = ts.readConfigFile(configPath, ts.sys.readFile);
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, path.dirname(configPath));
  const program = ts.createProgram(fileNames, options);
  const ownFiles = program.getSourceFiles().filter((file) => fileNames.includes(file.fileName));
  if (ownFiles.length === 0) throw new Error(`${project} names no file to check.`);
  const problems = [
    ...(error ? [error] : errors),
    ...program.getOptionsDiagnostics(),
    ...ownFiles.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
  ];
  process.stdout.write(ts.formatDiagnostics(problems, ts.createCompilerHost(options)));
  if (problems.length > 0) process.exitCode = 1;
}

check('src/panel/tsconfig.json');
check('tsconfig.scripts.json');
