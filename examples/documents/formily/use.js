import { createForm } from '@formily/core'
import { Schema } from '@formily/json-schema'

/** Makes the fields as a renderer would, fills them in, and gives their state after each change. */
export function use(json) {
  const form = createForm()
  const scope = { t: (key) => key.toUpperCase() }
  const fields = new Schema(json).mapProperties((schema, name) =>
    form.createField({ ...schema.toFieldProps({ scope }), name }),
  )
  return [{}, { kilos: 2.5, express: true }, { kilos: 40 }].map((values) => {
    form.setValues(values)
    return fields.map(({ title, description, value, visible }) => ({
      title,
      description,
      value,
      visible,
    }))
  })
}
