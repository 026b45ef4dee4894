// The library has a few strings of code of its own, which no form holds. Here they are as functions.

import { Components } from '@formio/js'

const { address: Address, editgrid: EditGrid } = Components.components
const CELL = 'editgrid-table-column'

const element = (tag, classes, content) => `<${tag} class="${classes}">${content ?? ''}</${tag}>\n`
const isEditable = ({ instance }) => !instance.options.readOnly && !instance.disabled
const isInTable = (field) => !Object.hasOwn(field, 'tableView') || field.tableView

function columns({ util, components }, isShown, render) {
  const shown = []
  util.eachComponent(components, (field) => void (isShown(field) && shown.push(render(field))))
  return shown.join('')
}

function buttons({ instance, iconClass, t }, classes, hasLabels) {
  const button = (kind, icon, label) =>
    `<button class="btn ${kind}"${hasLabels ? ` aria-label="${t(label)}"` : ''}><i class="${iconClass(icon)}"></i></button>\n`
  const edit = button('btn-default btn-light btn-sm editRow', 'edit', 'Edit row')
  const canRemove = instance.hasRemoveButtons?.() ?? true
  return element(
    'div',
    classes,
    edit + (canRemove ? button('btn-danger btn-sm removeRow', 'trash', 'Remove row') : ''),
  )
}

function header(names) {
  const cells = columns(names, names.displayValue, (field) =>
    element('div', 'col-sm-2', names.t(field.label)),
  )
  return element('div', 'row', cells)
}

function row(names) {
  const viewOf = (field) =>
    names.isVisibleInRow(field) ? names.getView(field, names.row[field.key]) : ''
  const cells = columns(names, names.displayValue, (field) =>
    element('div', 'col-sm-2', viewOf(field)),
  )
  const actions = isEditable(names)
    ? element('div', 'col-sm-2', buttons(names, 'btn-group pull-right'))
    : ''
  return element('div', 'row', cells + actions)
}

function tableHeader(names) {
  const cells = columns(names, isInTable, (field) => element('td', CELL, field.label))
  return `<tr>${cells}${isEditable(names) ? element('td', CELL, 'Actions') : ''}</tr>`
}

function tableRow(names) {
  const cells = columns(names, isInTable, (field) =>
    element('td', CELL, names.getView(field, names.row[field.key])),
  )
  return cells + (isEditable(names) ? element('td', CELL, buttons(names, 'btn-group', true)) : '')
}

/** For an edit grid that has none of its own. */
export const OWN_TEMPLATES = new Map([
  [EditGrid.defaultHeaderTemplate, header],
  [EditGrid.defaultRowTemplate, row],
  [EditGrid.defaultTableHeaderTemplate, tableHeader],
  [EditGrid.defaultTableRowTemplate, tableRow],
])

/** For the button of a nested form, and for the parts of an address. */
export const OWN_CONDITIONS = new Map([
  ['show = false', () => false],
  [
    Address.schema().components[0].customConditional,
    ({ instance }) => instance?.parent?.manualMode ?? false,
  ],
])
