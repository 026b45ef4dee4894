export { Recordings } from './recordings.ts'

export { scanFile, type Finding } from './scan.ts'
export { captureCalls, type Call } from './capture.ts'
export { mergeRecording } from './merge.ts'
export { readRecording, type RecordedEntry } from './format.ts'
