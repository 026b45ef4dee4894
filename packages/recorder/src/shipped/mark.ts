/** A build that is made for recording has these words in it, and `scan` looks for them. */
export const RECORDING_MARK = 'fnspec: this build was made for record --browser'

/** The global function that takes the reports, in a page that `record --markup` has opened. */
export const COLLECTOR = 'fnspec_collect'
