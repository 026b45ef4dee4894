// Babel's types leave a node's offsets optional, for nodes that are made by hand. Ours are all parsed.

import type * as Babel from '@babel/types'

type Offsets = { start: number; end: number }

type Parsed<Plain> = {
  [Key in keyof Plain as Exclude<Key, keyof Offsets>]: Placed<Plain[Key]>
} & Offsets

type Placed<Value> = Value extends Babel.Node | Babel.Comment
  ? Parsed<Value>
  : Value extends (infer Item)[]
    ? Placed<Item>[]
    : Value

export type ArrayExpression = Placed<Babel.ArrayExpression>
export type ArrayPattern = Placed<Babel.ArrayPattern>
export type ArrowFunctionExpression = Placed<Babel.ArrowFunctionExpression>
export type AssignmentPattern = Placed<Babel.AssignmentPattern>
export type BinaryExpression = Placed<Babel.BinaryExpression>
export type BlockStatement = Placed<Babel.BlockStatement>
export type CallExpression = Placed<Babel.CallExpression>
export type CatchClause = Placed<Babel.CatchClause>
export type Class = Placed<Babel.Class>
export type ClassExpression = Placed<Babel.ClassExpression>
export type ClassMethod = Placed<Babel.ClassMethod>
export type ClassProperty = Placed<Babel.ClassProperty>
export type Comment = Placed<Babel.Comment>
export type ConditionalExpression = Placed<Babel.ConditionalExpression>
export type Declaration = Placed<Babel.Declaration>
export type DirectiveLiteral = Placed<Babel.DirectiveLiteral>
export type ExportDeclaration = Placed<Babel.ExportDeclaration>
export type ExportDefaultDeclaration = Placed<Babel.ExportDefaultDeclaration>
export type ExportNamedDeclaration = Placed<Babel.ExportNamedDeclaration>
export type ExportSpecifier = Placed<Babel.ExportSpecifier>
export type Expression = Placed<Babel.Expression>
export type For = Placed<Babel.For>
export type ForXStatement = Placed<Babel.ForXStatement>
export type Function = Placed<Babel.Function>
export type FunctionDeclaration = Placed<Babel.FunctionDeclaration>
export type FunctionExpression = Placed<Babel.FunctionExpression>
export type Identifier = Placed<Babel.Identifier>
export type IfStatement = Placed<Babel.IfStatement>
export type ImportDeclaration = Placed<Babel.ImportDeclaration>
export type ImportDefaultSpecifier = Placed<Babel.ImportDefaultSpecifier>
export type ImportNamespaceSpecifier = Placed<Babel.ImportNamespaceSpecifier>
export type ImportSpecifier = Placed<Babel.ImportSpecifier>
export type JSXIdentifier = Placed<Babel.JSXIdentifier>
export type MemberExpression = Placed<Babel.MemberExpression>
export type NewExpression = Placed<Babel.NewExpression>
export type Node = Placed<Babel.Node>
export type NumericLiteral = Placed<Babel.NumericLiteral>
export type ObjectExpression = Placed<Babel.ObjectExpression>
export type ObjectMethod = Placed<Babel.ObjectMethod>
export type ObjectPattern = Placed<Babel.ObjectPattern>
export type ObjectProperty = Placed<Babel.ObjectProperty>
export type OptionalCallExpression = Placed<Babel.OptionalCallExpression>
export type OptionalMemberExpression = Placed<Babel.OptionalMemberExpression>
export type ParenthesizedExpression = Placed<Babel.ParenthesizedExpression>
export type Program = Placed<Babel.Program>
export type RegExpLiteral = Placed<Babel.RegExpLiteral>
export type RestElement = Placed<Babel.RestElement>
export type ReturnStatement = Placed<Babel.ReturnStatement>
export type SpreadElement = Placed<Babel.SpreadElement>
export type Statement = Placed<Babel.Statement>
export type StringLiteral = Placed<Babel.StringLiteral>
export type SwitchCase = Placed<Babel.SwitchCase>
export type SwitchStatement = Placed<Babel.SwitchStatement>
export type TSAsExpression = Placed<Babel.TSAsExpression>
export type TSImportEqualsDeclaration = Placed<Babel.TSImportEqualsDeclaration>
export type TSNonNullExpression = Placed<Babel.TSNonNullExpression>
export type TSSatisfiesExpression = Placed<Babel.TSSatisfiesExpression>
export type TSTypeAnnotation = Placed<Babel.TSTypeAnnotation>
export type TSTypeAssertion = Placed<Babel.TSTypeAssertion>
export type TaggedTemplateExpression = Placed<Babel.TaggedTemplateExpression>
export type TemplateElement = Placed<Babel.TemplateElement>
export type TemplateLiteral = Placed<Babel.TemplateLiteral>
export type TryStatement = Placed<Babel.TryStatement>
export type TypeCastExpression = Placed<Babel.TypeCastExpression>
export type UnaryExpression = Placed<Babel.UnaryExpression>
export type UpdateExpression = Placed<Babel.UpdateExpression>
export type VariableDeclaration = Placed<Babel.VariableDeclaration>
export type VariableDeclarator = Placed<Babel.VariableDeclarator>
export type WhileStatement = Placed<Babel.WhileStatement>
export type WithStatement = Placed<Babel.WithStatement>
