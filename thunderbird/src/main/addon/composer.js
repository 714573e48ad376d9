import { contentOf, outgoing, toRestore } from "./body.js";
import { preferences } from "./preferences.js";

/** @typedef {import("./body.js").Details} Details */

/**
 * What is known of one message. It is in session storage, which is never written to disk, because
 * Thunderbird may stop the background page at any time.
 *
 * @typedef {object} State
 * @property {boolean} [onSend] the writer's choice for this message, if there is one
 * @property {string} [typed] the plain text before we first laid it out
 * @property {{ before: string, after?: string, first: boolean }} [lastChange] our last change
 */

/** In milliseconds: how long the host may keep a writer waiting. */
const PATIENCE = 4000;

const say = messenger.i18n.getMessage;

/** One compose window. */
export class Composer {
  #tabId;
  #host;

  /**
   * @param {number} tabId
   * @param {import("./host.js").Host} host
   */
  constructor(tabId, host) {
    this.#tabId = tabId;
    this.#host = host;
  }

  /** Starts the host while the writer types, so that sending need not wait for it. */
  async warmUp() {
    const { width, style } = await preferences();
    const text = say("sample");
    await this.#host.ask({ type: "plain", text, width, style });
    await this.#host.ask({ type: "html", text: `<p>${text}</p>`, width, style });
  }

  /** Makes the button show whether the message will be justified. */
  async showState() {
    const on = await this.#isOn();
    const tabId = this.#tabId;
    await Promise.all([
      messenger.composeAction.setIcon({ tabId, path: `/icons/${on ? "on" : "off"}.svg` }),
      messenger.composeAction.setTitle({ tabId, title: say(on ? "titleOn" : "titleOff") }),
      messenger.composeAction.setLabel({ tabId, label: say(on ? "labelOn" : "labelOff") }),
    ]);
  }

  async toggle() {
    await this.#remember({ onSend: !(await this.#isOn()) });
    await this.showState();
  }

  /** @param {Details} details of the message that is about to leave */
  async beforeSend(details) {
    const optedOut = details.customHeaders?.some(
      ({ name, value }) => `${name}:${value.trim()}`.toLowerCase() === "x-justify:off",
    );
    // A redirected message is someone else's.
    if (!optedOut && details.type !== "redirect" && (await this.#isOn())) {
      await this.#justify(details);
    }
  }

  /** @returns {Promise<string | undefined>} why nothing changed, if so */
  async justifyNow() {
    return this.#justify(await this.#details());
  }

  /** @returns {Promise<string | undefined>} why nothing changed, if so */
  async takeBack() {
    const { lastChange, typed } = await this.#state();
    if (!lastChange) {
      return say("nothingToTakeBack");
    }
    const content = contentOf(await this.#details());
    if (content.text !== lastChange.after) {
      return say("editedSince");
    }
    await messenger.compose.setComposeDetails(this.#tabId, content.replacedBy(lastChange.before));
    await this.#remember({ lastChange: undefined, typed: lastChange.first ? undefined : typed });
    return undefined;
  }

  async forget() {
    await messenger.storage.session.remove(String(this.#tabId));
  }

  /**
   * Even when sending, the composer is changed here and not through the listener's result. So a
   * failure is ours to catch, and the writer who cancels the send can take the change back.
   *
   * @param {Details} details
   * @returns {Promise<string | undefined>} why nothing changed, if so
   */
  async #justify(details) {
    const { replacedBy, ...body } = outgoing(details);
    const [{ width, style }, { typed }] = await Promise.all([preferences(), this.#state()]);
    const { text, why } = await this.#host.ask({ ...body, width, style, typed }, PATIENCE);
    if (text === body.text) {
      return why;
    }
    if ((await this.#details()).body !== details.body) {
      return say("editedMeanwhile");
    }
    // What cannot be remembered is not changed.
    const change = { before: toRestore(details), first: typed === undefined };
    const firstText = typed ?? (body.type === "plain" ? body.text : undefined);
    await this.#remember({ lastChange: change, typed: firstText });
    await messenger.compose.setComposeDetails(this.#tabId, replacedBy(text));
    const after = contentOf(await this.#details()).text;
    await this.#remember({ lastChange: { ...change, after } });
    return undefined;
  }

  async #isOn() {
    return (await this.#state()).onSend ?? (await preferences()).onSend;
  }

  #details() {
    return messenger.compose.getComposeDetails(this.#tabId);
  }

  /** @returns {Promise<State>} */
  async #state() {
    return (await messenger.storage.session.get(String(this.#tabId)))[this.#tabId] ?? {};
  }

  /** @param {State} news */
  async #remember(news) {
    await messenger.storage.session.set({ [this.#tabId]: { ...(await this.#state()), ...news } });
  }
}
