// Lists the browser and JavaScript APIs that the source uses. The type checker resolves each name, so
// `list.at(…)` is known to be `Array.at`, and a method of the game's own that is called `at` is not.

import { relative } from "node:path";
import { type Node, SyntaxKind } from "typescript/ast";
import {
  isCallExpression,
  isIdentifier,
  isObjectBindingPattern,
  isObjectLiteralExpression,
} from "typescript/ast/is";
import { API, type Checker, type Symbol as TsSymbol } from "typescript/sync";

/** TypeScript's own declarations of the language and the DOM. */
const STANDARD_LIBRARY = /\/lib\.[\w.]+\.d\.ts$/;

export interface ApiUse {
  /** The interface that declares it, such as `Array` or `ObjectConstructor`. Empty for a global. */
  owner: string;
  name: string;
  /** The source file that uses it. */
  file: string;
  /** The path of the TypeScript library file that declares it. */
  library: string;
}

/** Every name in a file that may refer to an API, including destructured properties and `Object.assign` keys. */
function symbolsIn(file: Node, checker: Checker): (TsSymbol | undefined)[] {
  const identifiers: Node[] = [];
  const properties: (TsSymbol | undefined)[] = [];
  const addProperties = (owner: Node, elements: readonly Node[]): void => {
    const type = checker.getTypeAtLocation(owner);
    for (const element of elements) {
      const [name] = /^\w+/.exec(element.getText()) ?? [];
      if (type && name) properties.push(checker.getPropertyOfType(type, name));
    }
  };
  const visit = (node: Node): void => {
    if (node.kind === SyntaxKind.TypeReference) return;
    if (isIdentifier(node)) identifiers.push(node);
    if (isObjectBindingPattern(node)) addProperties(node, node.elements);
    if (isCallExpression(node) && node.expression.getText() === "Object.assign") {
      const [target, source] = node.arguments;
      if (target && source && isObjectLiteralExpression(source)) addProperties(target, source.properties);
    }
    node.forEachChild(visit);
  };
  visit(file);
  return [...checker.getSymbolAtLocation(identifiers), ...properties];
}

function ownerOf(symbol: TsSymbol): string {
  const parent = symbol.getParent();
  if (parent?.name !== "__type") return parent?.name ?? "";
  // A DOM class's static members are declared in an unnamed type, as in `declare var URL: { canParse… }`.
  const [name] = /^\w+/.exec(parent.declarations[0]?.resolve()?.parent.getText() ?? "") ?? [];
  return `${name}Constructor`;
}

/** Covers the files of `root`'s TypeScript project that are under `folder`. */
export function findUsedApis(root: string, folder: string): ApiUse[] {
  const api = new API({ cwd: root });
  try {
    const [project] = api.createSnapshot({ openProjects: [`${root}/tsconfig.json`] }).getProjects();
    if (!project) throw new Error(`${root} has no TypeScript project.`);
    return project.program.getSourceFileNames().flatMap((path) => {
      const file = relative(root, path).replaceAll("\\", "/");
      const source = file.startsWith(`${folder}/`) && project.program.getSourceFile(path);
      return [...new Set(source ? symbolsIn(source, project.checker) : [])].flatMap((symbol) => {
        const library = symbol?.declarations.find((each) => STANDARD_LIBRARY.test(each.path))?.path;
        return symbol && library ? { owner: ownerOf(symbol), name: symbol.name, file, library } : [];
      });
    });
  } finally {
    api.close();
  }
}
