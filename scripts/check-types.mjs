// Type-checks scripts/ and bench/. Plain `tsc` would also check the tests that they import, which have no annotations.
import path from 'node:path';
import ts from 'typescript';
import { root } from './project.mjs';

const { config, error } = ts.readConfigFile(path.join(root, 'tsconfig.scripts.json'), ts.sys.readFile);
const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const program = ts.createProgram(fileNames, options);
const ownFiles = program.getSourceFiles().filter((file) => fileNames.includes(file.fileName));
if (ownFiles.length === 0) throw new Error('tsconfig.scripts.json names no file to check.');
const problems = [
  ...(error ? [error] : errors),
  ...program.getOptionsDiagnostics(),
  ...ownFiles.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
];
process.stdout.write(ts.formatDiagnostics(problems, ts.createCompilerHost(options)));
process.exitCode = problems.length > 0 ? 1 : 0;
