/** A build that is made for recording has these words in it, and `scan` looks for them. */
export const RECORDING_MARK = 'fnspec: this build was made for record --browser'
