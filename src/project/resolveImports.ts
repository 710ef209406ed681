import ts from "typescript";
import { isComponentFile } from "../formats/formats";

/** Has a host resolve imports through a cache that outlives one program. The compiler's own lasts for only one. */
export function resolveImportsIn(
  host: ts.CompilerHost,
  cache: ts.ModuleResolutionCache,
  hasComponents: boolean,
): void {
  // The compiler resolves `./Row.vue` only to a declaration file, `Row.d.vue.ts`, so the component stands in for that.
  const componentFor = (file: string): string | undefined => {
    const component = hasComponents ? file.replace(/\.d(\.\w+)\.ts$/, "$1") : file;
    const standsIn = component !== file && isComponentFile(component) && !host.fileExists(file);
    return standsIn && host.fileExists(component) ? component : undefined;
  };

  host.getModuleResolutionCache = () => cache;
  host.resolveModuleNameLiterals = (literals, importer, reference, hostOptions, source) => {
    const own = reference?.commandLine.options ?? hostOptions;
    // The compiler replaces some of the host's functions, so each is looked up when it is called.
    const withComponents: ts.ModuleResolutionHost = {
      ...host,
      fileExists: (file) => host.fileExists(file) || componentFor(file) !== undefined,
      realpath: (file) => (componentFor(file) === undefined ? (host.realpath?.(file) ?? file) : file),
    };
    return literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(source, literal, own);
      const found = ts.resolveModuleName(
        literal.text,
        importer,
        hostOptions,
        withComponents,
        cache,
        reference,
        mode,
      );
      const component = found.resolvedModule && componentFor(found.resolvedModule.resolvedFileName);
      if (!found.resolvedModule || component === undefined) return found;
      const resolvedFileName = found.resolvedModule.isExternalLibraryImport
        ? (host.realpath?.(component) ?? component)
        : component;
      return {
        ...found,
        resolvedModule: { ...found.resolvedModule, resolvedFileName, extension: ts.Extension.Ts },
      };
    });
  };
}
