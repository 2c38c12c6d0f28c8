// Rewrites a source file so that V8 has less to do when it is loaded. What the code does stays the same.
import ts from 'typescript'

const isTopLevelArrow = (node) =>
  ts.isArrowFunction(node) && ts.isVariableDeclaration(node.parent) && ts.isSourceFile(node.parent.parent.parent.parent)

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

  // V8 parses a top-level arrow in full, but only skims a `function` until it is called. The function also gets a name
  // of its own, which stays in stacks when its variable's name is shortened.
  const asFunction = ({ modifiers, parameters, body, parent }) => {
    const block = ts.isBlock(body) ? print(body) : `{ return (${print(body)}) }`
    return `${modifiers ? 'async ' : ''}function ${parent.name.text}(${parameters.map(print)}) ${block}`
  }

  // V8 loads Unicode's tables as soon as it reads a literal that names them, even in a function that is never called.
  const asConstructor = ({ text }) => {
    const [, pattern, flags] = /^\/(.*)\/(\w*)$/.exec(text)
    return `new RegExp(${JSON.stringify(pattern)}, '${flags}')`
  }

  const print = (node) => {
    if (isTopLevelArrow(node)) return asFunction(node)
    return hasUnicodeProperty(node) ? asConstructor(node) : withTunedChildren(node)
  }

  return print(ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest, true))
}
