// Rewrites a source file so that V8 has less to do when it is loaded. What the code does stays the same.
import ts from 'typescript'

/** Such as `export const double = (n) => n * 2`, at the top level. */
const definesArrow = (node) =>
  ts.isVariableStatement(node) &&
  ts.isSourceFile(node.parent) &&
  node.declarationList.declarations.every(({ initializer }) => initializer && ts.isArrowFunction(initializer))

/** `castTo` gives its argument back, and is there only for the type checker. */
const isCast = (node) => ts.isCallExpression(node) && node.expression.getText() === 'castTo'

const hasUnicodeProperty = (node) => ts.isRegularExpressionLiteral(node) && /\\p\{/i.test(node.text)

export const tuned = (source) => {
  const withTunedChildren = (node) => {
    let text = ''
    let copied = node.getStart()
    ts.forEachChild(node, (child) => {
      text += source.slice(copied, child.getStart()) + print(child)
      copied = child.end
    })
    return text + source.slice(copied, node.end)
  }

  // V8 parses a top-level arrow in full, but only skims a `function` until it is called.
  const asFunction = ({ name, initializer: { modifiers, parameters, body }, parent }) => {
    const head = `${parent.parent.modifiers ? 'export ' : ''}${modifiers ? 'async ' : ''}function ${name.text}`
    return `${head}(${parameters.map(print)}) ${ts.isBlock(body) ? print(body) : `{ return (${print(body)}) }`}`
  }

  // V8 loads Unicode's tables as soon as it reads a literal that names them, even in a function that is never called.
  const asConstructor = ({ text }) => {
    const [, pattern, flags] = /^\/(.*)\/(\w*)$/.exec(text)
    return `new RegExp(${JSON.stringify(pattern)}, '${flags}')`
  }

  const print = (node) => {
    if (definesArrow(node)) return node.declarationList.declarations.map(asFunction).join('\n')
    if (isCast(node)) return `(${print(node.arguments[0])})`
    return hasUnicodeProperty(node) ? asConstructor(node) : withTunedChildren(node)
  }

  return print(ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest, true))
}
