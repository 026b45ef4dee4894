export { captureCalls } from './capture/capture.ts'
export { scanFile, type Finding } from './detect/scan.ts'
export {
  packageOfEntry,
  readRecording,
  type RecordedCall,
  type RecordedEntry,
} from './recording/format.ts'
export { mergeRecording } from './recording/merge.ts'
export { Recordings } from './redirect/recordings.ts'
