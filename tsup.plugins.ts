import type { Options } from "tsup";
import ts from "typescript";

type Plugin = NonNullable<Options["plugins"]>[number];

/**
 * esbuild writes every top-level `const` and class as `var`, whose value the engine must load and check at each use. That
 * costs the kernels about a fifth of their time. A capitalised name is never reassigned, so it gets its `const` back.
 */
export const KEEP_CONSTANTS: Plugin = {
  name: "keep-constants",
  renderChunk: (code) => ({ code: code.replace(/^var (?=[A-Z]\w* = )/gm, "const ") }),
};

/** What the arithmetic of balls and pairs uses at every step. Copies of more names would only lengthen bundles and the import. */
const HOT_NAMES = new Set(
  `ROUND_UP SPLITTER sumError productError powerOfTwo exponentOf scaleUp addUp nextUpIf spend
  PAIR_ERROR headOf midpointTail shiftTail productTail multiplyAddTail quotientTail`.split(/\s+/),
);

/** The names in the lists of a chunk's imports from other chunks, or in that of its exports. */
function sharedNames(statement: ts.Statement): readonly (ts.ImportSpecifier | ts.ExportSpecifier)[] {
  if (ts.isExportDeclaration(statement) && !statement.moduleSpecifier) {
    return statement.exportClause && ts.isNamedExports(statement.exportClause) ? statement.exportClause.elements : [];
  }
  const isChunk = ts.isImportDeclaration(statement) && statement.moduleSpecifier.getText().includes("chunk-");
  const bindings = isChunk ? statement.importClause?.namedBindings : undefined;
  return bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
}

/**
 * The engine also loads and checks every name that a module imports or exports, at each use. So the code sees constant
 * copies of the busiest ones. No export is ever reassigned, and chunks form no circle.
 */
export const COPY_SHARED_NAMES: Plugin = {
  name: "copy-shared-names",
  renderChunk(code) {
    const { statements } = ts.createSourceFile("chunk.js", code, ts.ScriptTarget.Latest, true);
    const pieces = statements.map((statement) => {
      const names = sharedNames(statement).map(({ name, propertyName = name }) => [propertyName.text, name.text]);
      const hot = names.filter(([first]) => HOT_NAMES.has(first));
      if (hot.length === 0) return statement.getFullText();
      const prefix = ts.isImportDeclaration(statement) ? "$in_" : "$out_";
      const hidden = (name: string, first: string): string => (HOT_NAMES.has(first) ? prefix + name : name);
      if (!ts.isImportDeclaration(statement)) {
        const list = names.map(([own, outer]) => `${hidden(own, own)} as ${outer}`);
        return `\nconst ${hot.map(([own]) => `${hidden(own, own)} = ${own}`)};\nexport { ${list} };`;
      }
      const list = names.map(([outer, own]) => `${outer} as ${hidden(own, outer)}`);
      const copies = hot.map(([outer, own]) => `${own} = ${hidden(own, outer)}`);
      return `\nimport { ${list} } from ${statement.moduleSpecifier.getText()};\nconst ${copies};`;
    });
    return { code: pieces.join("") };
  },
};

const isCall = (node: ts.Node): node is ts.CallExpression | ts.NewExpression =>
  ts.isCallExpression(node) || ts.isNewExpression(node);

/** Whether a bundler must assume that evaluating this runs other code: a call, a getter or an iterator. */
function mayRunCode(node: ts.Node): boolean {
  if (ts.isFunctionLike(node) || ts.isClassLike(node)) return false;
  const isAccess = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
  const isSpread = ts.isSpreadElement(node) || ts.isSpreadAssignment(node);
  const isComputed = ts.isTemplateExpression(node) || (ts.isBinaryExpression(node) && ts.isIdentifier(node.left));
  return isCall(node) || isAccess || isSpread || isComputed || ts.forEachChild(node, mayRunCode) === true;
}

function markedPure(value: ts.Expression): string {
  const isPlainCall = isCall(value) && !ts.forEachChild(value, mayRunCode);
  return `/* @__PURE__ */ ${isPlainCall ? value.getText() : `(() => (${value.getText()}))()`}`;
}

/**
 * A chunk joins many modules, so a user's bundler can no longer drop them whole, and would keep every law whose
 * description has a call or a spread. No top-level constant is made for a side effect, so each is marked as droppable.
 */
export const DROPPABLE_CONSTANTS: Plugin = {
  name: "droppable-constants",
  renderChunk(code) {
    const { statements } = ts.createSourceFile("chunk.js", code, ts.ScriptTarget.Latest, true);
    const values = statements
      .filter(ts.isVariableStatement)
      .flatMap(({ declarationList }) => declarationList.declarations.flatMap(({ initializer }) => initializer ?? []))
      // Arithmetic on numbers holds no law, and a function around it would only slow the import.
      .filter(
        (value) =>
          (isCall(value) || ts.isObjectLiteralExpression(value) || ts.isArrayLiteralExpression(value)) &&
          mayRunCode(value),
      );
    const pieces = values.map((value, i) => code.slice(values[i - 1]?.end, value.getStart()) + markedPure(value));
    return { code: pieces.join("") + code.slice(values.at(-1)?.end) };
  },
};
