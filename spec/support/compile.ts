import ts from 'typescript';

const optionsFor = (lib: string, types: string[]): ts.CompilerOptions => ({
  strict: true,
  noUncheckedIndexedAccess: true,
  noEmit: true,
  // A consumer that is itself a library must be able to name every type that it infers.
  declaration: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: [`lib.${lib}.d.ts`],
  types,
  // Without outside types in play, the package's own declarations are checked too.
  skipLibCheck: types.length > 0,
  skipDefaultLibCheck: true,
});

/** Type-checks `files` as a strict consumer of the built package would, and gives the errors. */
export function typeErrors(files: string[], lib: string, types: string[] = []) {
  const program = ts.createProgram(files, optionsFor(lib, types));
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}));
}

/** All reports share the parsed declarations. Only a file whose version differs is parsed again. */
const parsedFiles = ts.createDocumentRegistry();

/**
 * What an editor says about `source`, by line from 0: its errors, what it strikes through as deprecated, and
 * its hovers.
 */
export function editorReport(source: string) {
  const file = 'spec/types/unsaved.ts';
  const read = (name: string) => (name.endsWith(file) ? source : ts.sys.readFile(name));
  const host: ts.LanguageServiceHost = {
    getCompilationSettings: () => optionsFor('es2022', []),
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name.endsWith(file) ? source : '1'),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
    getCurrentDirectory: () => process.cwd(),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (name) => read(name) !== undefined,
    readFile: read,
  };
  const service = ts.createLanguageService(host, parsedFiles);
  const locate = (found: ts.Diagnostic) => ({
    line: source.slice(0, found.start).split('\n').length - 1,
    text: ts.flattenDiagnosticMessageText(found.messageText, '\n'),
  });
  return {
    /** The hover of what stands at the first place where the source has `text`. */
    hoverAt: (text: string) =>
      ts.displayPartsToString(service.getQuickInfoAtPosition(file, source.indexOf(text))?.documentation),
    errors: service.getSemanticDiagnostics(file).map(locate),
    deprecations: service
      .getSuggestionDiagnostics(file)
      .filter((found) => found.reportsDeprecated)
      .map(locate),
  };
}
