/** @typedef {{ width: number, style: string, onSend: boolean }} Preferences */

/** @type {Preferences} */
const DEFAULTS = { width: 72, style: "email", onSend: true };

/** @returns {Promise<Preferences>} what the options page has set */
export async function preferences() {
  return { ...DEFAULTS, ...(await messenger.storage.local.get()) };
}
