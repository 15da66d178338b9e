/** Something that the person at the terminal can put right. It is shown without a stack trace. */
export class Refusal extends Error {}
