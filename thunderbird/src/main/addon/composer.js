import { contentOf, outgoing, toRestore } from "./body.js";
import { preferences, settings } from "./preferences.js";
import { notify } from "./trouble.js";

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

/** In milliseconds: how long the host, and then the core, may keep a writer waiting. */
const PATIENCE = { host: 2000, core: 4000 };

/** The values of X-Justify that the core obeys, with any comments before and anything after. */
const OFF = /^(\s|\([^)]*\))*(off|no|false|0)($|[\s(;])/i;

const say = messenger.i18n.getMessage;

/** One compose window. */
export class Composer {
  #tabId;
  #engine;

  /**
   * @param {number} tabId
   * @param {import("./engine.js").Engine} engine
   */
  constructor(tabId, engine) {
    this.#tabId = tabId;
    this.#engine = engine;
  }

  /** Has the code loaded and compiled while the writer types, so that sending need not wait. */
  async warmUp() {
    const chosen = await settings();
    const text = say("sample");
    await this.#engine.warmUp({ type: "plain", text, ...chosen });
    await this.#engine.warmUp({ type: "html", text: `<p>${text}</p>`, ...chosen });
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
      ({ name, value }) => name.toLowerCase() === "x-justify" && OFF.test(value),
    );
    // A redirected message is someone else's.
    if (optedOut || details.type === "redirect" || !(await this.#isOn())) {
      return;
    }
    // What was previewed is what is sent.
    const { lastChange } = await this.#state();
    if (!details.isPlainText || contentOf(details).text !== lastChange?.after) {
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
    const [chosen, { typed }] = await Promise.all([settings(), this.#state()]);
    const { text, why, mistake } = await this.#engine.ask({ ...body, ...chosen, typed }, PATIENCE);
    if (mistake !== undefined) {
      notify(say("fileNotUsed"), mistake);
    }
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
    // An undo may have come first, and the old text must not pass for a justified one.
    if (after !== contentOf(details).text) {
      await this.#remember({ lastChange: { ...change, after } });
    }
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
