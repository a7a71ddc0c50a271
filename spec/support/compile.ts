import ts from 'typescript';

/** Type-checks `files` as a strict consumer of the built package would, and gives the errors. */
export function typeErrors(files: string[], lib: string, types: string[] = []) {
  const program = ts.createProgram(files, {
    strict: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: [`lib.${lib}.d.ts`],
    types,
    // Without outside types in play, the package's own declarations are checked too.
    skipLibCheck: types.length > 0,
  });
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}));
}
