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

/** For the types of node that have no name below, as in `Of<'CatchClause'>`. */
export type Of<Type extends Babel.Node['type']> = Placed<Extract<Babel.Node, { type: Type }>>

export type ArrowFunctionExpression = Placed<Babel.ArrowFunctionExpression>
export type AssignmentPattern = Placed<Babel.AssignmentPattern>
export type BlockStatement = Placed<Babel.BlockStatement>
export type CallExpression = Placed<Babel.CallExpression>
export type Class = Placed<Babel.Class>
export type ClassProperty = Placed<Babel.ClassProperty>
export type Comment = Placed<Babel.Comment>
export type Declaration = Placed<Babel.Declaration>
export type ExportDeclaration = Placed<Babel.ExportDeclaration>
export type Expression = Placed<Babel.Expression>
export type For = Placed<Babel.For>
export type ForXStatement = Placed<Babel.ForXStatement>
export type Function = Placed<Babel.Function>
export type FunctionExpression = Placed<Babel.FunctionExpression>
export type Identifier = Placed<Babel.Identifier>
export type ImportDeclaration = Placed<Babel.ImportDeclaration>
export type MemberExpression = Placed<Babel.MemberExpression>
export type NewExpression = Placed<Babel.NewExpression>
export type Node = Placed<Babel.Node>
export type NumericLiteral = Placed<Babel.NumericLiteral>
export type ObjectExpression = Placed<Babel.ObjectExpression>
export type ObjectProperty = Placed<Babel.ObjectProperty>
export type Program = Placed<Babel.Program>
export type RestElement = Placed<Babel.RestElement>
export type SpreadElement = Placed<Babel.SpreadElement>
export type Statement = Placed<Babel.Statement>
export type StringLiteral = Placed<Babel.StringLiteral>
export type TSTypeAnnotation = Placed<Babel.TSTypeAnnotation>
export type TemplateLiteral = Placed<Babel.TemplateLiteral>
export type VariableDeclaration = Placed<Babel.VariableDeclaration>
