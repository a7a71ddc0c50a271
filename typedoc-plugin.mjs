// Leaves out of the API reference what serves only the compiler: overloads that no reader would call, and
// base classes.
import { Comment, Converter, ReflectionKind } from 'typedoc';

function servesTheCompiler(signature) {
  const summary = Comment.combineDisplayParts(signature.comment?.summary);
  return signature.isDeprecated() || /for\s+generic\s+code/.test(summary);
}

export function load({ converter }) {
  converter.on(
    Converter.EVENT_RESOLVE_END,
    ({ project }) => {
      for (const reflection of Object.values(project.reflections)) {
        if (reflection.kindOf(ReflectionKind.SomeSignature) && servesTheCompiler(reflection))
          project.removeReflection(reflection);
        reflection.inheritedFrom = reflection.overwrites = reflection.implementationOf = undefined;
        if (reflection.kindOf(ReflectionKind.Class))
          reflection.typeHierarchy = reflection.extendedTypes = undefined;
      }
    },
    -1000,
  );
}
