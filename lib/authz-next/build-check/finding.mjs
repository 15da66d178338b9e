/**
 * Something that the check objects to. An exemption refers to it by its file and name.
 *
 * @typedef {object} Finding
 * @property {string} file
 * @property {string} name An export's name. Anything else has a space or a dot in its name, so the two can't be confused.
 * @property {string} message
 * @property {boolean} isWarning It may be harmless, so it fails only a `strict` build.
 */

/**
 * @param {string} file
 * @param {string} name
 * @param {string} problem
 * @returns {Finding}
 */
export function fault(file, name, problem) {
  return { file, name, message: `${file}: ${problem}`, isWarning: false };
}

/**
 * @param {string} file
 * @param {string} name
 * @param {string} problem
 * @returns {Finding}
 */
export function warning(file, name, problem) {
  return { ...fault(file, name, problem), isWarning: true };
}

/** @param {readonly Finding[]} findings */
export function messagesOf(findings) {
  return {
    faults: findings.filter(({ isWarning }) => !isWarning).map(({ message }) => message),
    warnings: findings.filter(({ isWarning }) => isWarning).map(({ message }) => message),
  };
}
