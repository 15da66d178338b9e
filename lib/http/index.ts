/** The guards. Every page, route method and server action is made by one of these, or the build fails. */
export { action } from "./action";
export { page } from "./page";
export { handler, route } from "./route";
