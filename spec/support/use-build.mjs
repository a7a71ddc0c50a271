// Makes the tests' imports of lib/index.js load the build that BUILD names instead.
import { register } from 'node:module';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) register(import.meta.url);

export function resolve(specifier, context, nextResolve) {
  return nextResolve(specifier.replace(/\/lib\/index\.js$/, `/dist/${process.env.BUILD}/index.js`), context);
}
