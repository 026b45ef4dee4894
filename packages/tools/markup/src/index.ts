export { Refusal } from './refusal.ts'
export { recordMarkup, type MarkupResult, type MarkupSettings } from './record.ts'
export { TEMPLATE_FILE, type Delimiters } from './server/dialects.ts'
