/** Walks the types that the entry points export, as a user's compiler sees them. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

/**
 * `untyped` lists the places in public signatures whose type is `any`. `unexported` lists the interfaces and aliases
 * that are named as the type of a parameter, a result or a property, and that no entry point exports.
 */
export function publicSurface(folder, entries, compilerOptions) {
  const root = join(folder, 'surface.mts');
  writeFileSync(root, entries.map((entry, i) => `import * as entry${i} from '${entry}';`).join('\n'));
  const program = ts.createProgram(
    [root],
    ts.convertCompilerOptionsFromJson(compilerOptions, folder).options,
  );
  const checker = program.getTypeChecker();
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exported = new Set(
    program
      .getSourceFile(root)
      .statements.flatMap(({ moduleSpecifier }) =>
        checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)),
      )
      .map(resolved),
  );
  const isOurs = ({ declarations }) =>
    /dist\/(?!.*node_modules)/.test(declarations?.[0].getSourceFile().fileName);
  const [untyped, unexported, seen] = [new Set(), new Set(), new Set(exported)];
  let signatures = 0;

  function visit(node, owner) {
    if (ts.isFunctionLike(node)) signatures++;
    if (
      ts.isTypeNode(node) &&
      !ts.isTypePredicateNode(node) &&
      checker.getTypeFromTypeNode(node).flags & ts.TypeFlags.Any
    )
      untyped.add(`${owner}: ${node.getText()}`);
    // The members of a base interface are public, but its name need not be.
    const isBase = ts.isExpressionWithTypeArguments(node);
    const name = isBase ? node.expression : (node.typeName ?? node.qualifier);
    const symbol = name && checker.getSymbolAtLocation(name) && resolved(checker.getSymbolAtLocation(name));
    if (symbol && isOurs(symbol) && !(symbol.flags & ts.SymbolFlags.TypeParameter)) {
      if (!isBase && !exported.has(symbol) && !ts.findAncestor(node, ts.isHeritageClause))
        unexported.add(`${symbol.name}, in ${owner}`);
      if (!seen.has(symbol)) {
        seen.add(symbol);
        if (isBase) for (const declaration of symbol.declarations) visit(declaration, owner);
      }
    }
    ts.forEachChild(node, (child) => visit(child, owner));
  }
  for (const symbol of exported)
    for (const declaration of symbol.declarations) visit(declaration, symbol.name);
  return { signatures, untyped: [...untyped], unexported: [...unexported] };
}
