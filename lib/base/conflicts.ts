// Two kinds of 409 that a form treats in a way of their own.

/** The rule of a 409 for something that changed after its form was shown. The form is then sent the present values. */
export const CHANGED_RULE = "changed since";

/** The rule of a 409 that only warns. Its form offers to go ahead anyway, and then sends the param `confirmed`. */
export const CONFIRM_RULE = "needs confirming";
