import ts from "typescript";
import { walk } from "../../src/compiler/nodes";

interface Flow {
  flags: number;
  node?: ts.Node | { switchStatement: ts.Node };
  antecedent?: Flow | Flow[];
}
type BoundSymbol = ts.Symbol & { parent?: BoundSymbol; exportSymbol?: BoundSymbol };
type Bound = ts.Node & { symbol?: BoundSymbol; locals?: ts.SymbolTable } & Record<string, unknown>;

const [UNREACHABLE, START] = [1, 2];
const FLOWS = ["flowNode", "endFlowNode", "returnFlowNode", "fallthroughFlowNode"];

/** All that the binder has made of a tree, as lines that do not depend on which objects hold it. */
export function bindingsOf(source: ts.SourceFile): string[] {
  const nodes: Bound[] = [];
  walk(source, (node): undefined => void nodes.push(node as Bound));
  const places = new Map<unknown, number>(nodes.map((node, index) => [node, index]));
  const placeOf = (node: unknown) => (node ? (places.get(node) ?? "dead") : "");
  // A map that grows while it is read visits its new entries too.
  const [symbols, flows] = [new Map<BoundSymbol, number>(), new Map<Flow, number>()];
  const numberIn = <Key>(numbers: Map<Key, number>, key: Key | undefined) =>
    key && (numbers.get(key) ?? numbers.set(key, numbers.size).size - 1);
  // These two say all by their kind and their node, so which object stands for them does not matter.
  const flowName = (flow?: Flow) =>
    flow && flow.flags & (UNREACHABLE | START)
      ? [flow.flags & START, placeOf(flow.node)]
      : numberIn(flows, flow);
  const table = (names?: ts.SymbolTable) => [...(names?.values() ?? [])].map((one) => numberIn(symbols, one));

  const lines: unknown[] = nodes.map((node) => [
    ts.SyntaxKind[node.kind],
    node.pos,
    ts.isSourceFile(node) ? 0 : node.flags,
    placeOf(node.parent),
    numberIn(symbols, node.symbol),
    table(node.locals),
    FLOWS.map((name) => flowName(node[name] as Flow | undefined)),
  ]);
  for (const { escapedName, flags, declarations, members, exports, parent, exportSymbol } of symbols.keys()) {
    const name = String(escapedName).replace(/^__#\d+/, "");
    const related = [parent, exportSymbol].map((one) => numberIn(symbols, one));
    lines.push([name, flags, declarations?.map(placeOf), table(members), table(exports), related]);
  }
  for (const { flags, node, antecedent } of flows.keys()) {
    const before = [antecedent ?? []].flat().map(flowName);
    const at = node && "switchStatement" in node ? node.switchStatement : node;
    lines.push([flags, at && "kind" in at ? placeOf(at) : "", before]);
  }
  lines.push(source.bindDiagnostics.map(({ code, start }) => [code, start]));
  return lines.map((line) => JSON.stringify(line));
}
