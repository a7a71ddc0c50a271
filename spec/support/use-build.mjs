// Makes the imports of lib/index.js in the tests, and of the package in the examples, load the build that
// BUILD names.
import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) register(import.meta.url);

export function resolve(specifier, context, nextResolve) {
  const isLibrary = specifier === 'sorted-collections' || specifier.endsWith('/lib/index.js');
  return nextResolve(
    isLibrary ? pathToFileURL(`dist/${process.env.BUILD}/index.js`).href : specifier,
    context,
  );
}
