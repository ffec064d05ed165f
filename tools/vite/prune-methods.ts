// Dead-code elimination for class members, which tree shaking keeps whether or not they are used. It is a
// mark and sweep by name: a method stays if any code that stays mentions a property of that name, on any
// object or as a string. So it fails only on code that puts a method's name together from pieces.

import { type ESTree, parseSync } from "vite";

type Node = ESTree.Node;

export interface Span {
  start: number;
  end: number;
}

/** Properties that the language or the browser reads by itself. */
const IMPLICIT = ["toString", "valueOf", "toJSON", "then", "next", "return", "handleEvent"];

/** Properties and variables are separate namespaces. */
const property = (name: string): string => `.${name}`;

function childrenOf(node: Node): Node[] {
  return Object.values(node)
    .flat()
    .filter((value) => typeof value?.type === "string");
}

/** The identifier that names a property in `object.key`, `{ key: value }` or a class. */
function keyOf(node: Node): (Node & { name: string }) | null {
  const key = node.type === "MemberExpression" ? node.property : "key" in node ? node.key : null;
  return key?.type === "Identifier" && "computed" in node && !node.computed ? key : null;
}

/** Whether evaluating the definition of a class runs no code. */
function isInert({ body, superClass }: ESTree.Class): boolean {
  const hasPlainBase = !superClass || superClass.type === "Identifier";
  return hasPlainBase && body.body.every((member) => member.type === "MethodDefinition" && !member.computed);
}

/** The name that `node` defines, if it does nothing else and so can go when the name is unused. */
function nameDefinedBy(node: Node, parent: Node): string | null {
  const asProperty = (key: { name: string } | null): string | null => key && property(key.name);
  if (node.type === "MethodDefinition") return node.kind === "constructor" ? null : asProperty(keyOf(node));
  if (node.type === "ExpressionStatement" && node.expression.type === "AssignmentExpression") {
    // Babylon's extensions add methods as `Class.prototype.name = function`.
    const { left, right } = node.expression;
    const isInBlock = parent.type === "BlockStatement" || parent.type === "Program";
    const isOnPrototype = left.type === "MemberExpression" && keyOf(left.object)?.name === "prototype";
    return isInBlock && isOnPrototype && right.type === "FunctionExpression" ? asProperty(keyOf(left)) : null;
  }
  if (parent.type !== "Program") return null;
  if (node.type === "FunctionDeclaration") return node.id?.name ?? null;
  if (node.type !== "VariableDeclaration" || node.declarations.length !== 1) return null;
  const { id, init } = node.declarations[0] ?? {};
  const isDefinition =
    init?.type === "ArrowFunctionExpression" || (init?.type === "ClassExpression" && isInert(init));
  return isDefinition && id?.type === "Identifier" ? id.name : null;
}

/**
 * Returns `code` without the unused definitions that lie in the `prunable` spans. `otherCode` is the rest
 * of the program, which may use them too.
 */
export function pruneMethods(code: string, prunable: readonly Span[], otherCode: readonly string[]): string {
  const used = new Set(IMPLICIT.map(property));
  const unused = new Map<string, Node[]>();
  const pending: [node: Node, mayPrune: boolean][] = [];
  const use = (name: string): void => {
    used.add(name);
    for (const node of unused.get(name) ?? []) pending.push([node, true]);
    unused.delete(name);
  };
  const parse = (source: string): Node => parseSync("chunk.js", source, { preserveParens: false }).program;

  pending.push([parse(code), true]);
  for (const source of otherCode) pending.push([parse(source), false]);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, mayPrune] = next;
    if (node.type === "Identifier" && mayPrune) use(node.name);
    if (node.type === "Literal" && typeof node.value === "string") use(property(node.value));
    if (node.type === "TemplateElement") use(property(node.value.raw));
    const key = keyOf(node);
    // The key of a method is its definition, not a use.
    if (key && node.type !== "MethodDefinition") use(property(key.name));
    for (const child of childrenOf(node)) {
      if (child === key) continue;
      const name = mayPrune ? nameDefinedBy(child, node) : null;
      const isUnused =
        name &&
        !used.has(name) &&
        prunable.some(({ start, end }) => start <= child.start && child.end <= end);
      if (isUnused) unused.set(name, [...(unused.get(name) ?? []), child]);
      else pending.push([child, mayPrune]);
    }
  }

  const cuts = [...unused.values()].flat().sort((a, b) => a.start - b.start);
  return [...cuts, { start: code.length }]
    .map(({ start }, index) => code.slice(cuts[index - 1]?.end ?? 0, start))
    .join("");
}
