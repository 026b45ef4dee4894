/** The run can't go on, for a reason that the user can mend. */
export class Refusal extends Error {}
