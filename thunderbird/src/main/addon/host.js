// The way to the program that does the layout. The Java class Host describes the protocol.

import { Trouble } from "./trouble.js";

/**
 * @typedef {object} Request
 * @property {"plain" | "html"} type
 * @property {string} text
 * @property {number} width
 * @property {string} style
 * @property {number} [wrap] the column at which Thunderbird wraps what it sends
 * @property {string} [typed] the text before it was first laid out, which shows the typed breaks
 */

/**
 * @typedef {object} Answer
 * @property {string} version
 * @property {string} text as it was asked for, if the host left it alone
 * @property {string} why a sentence on what was done
 */

const NAME = "org.mailjustify.host";

/** Thunderbird takes no longer reply, and justified text is no shorter than its source. */
const LARGEST_TEXT = 1024 * 1024;

/** In milliseconds, for a question that holds up no mail. */
const LONG_PATIENCE = 30_000;

/** One process of the host, started by the first question and again after any failure. */
export class Host {
  /** @type {messenger.runtime.Port | undefined} */
  #port;

  /**
   * The open questions. The host answers in order.
   * @type {PromiseWithResolvers<unknown>[]}
   */
  #waiting = [];

  /**
   * @param {Request} request
   * @param {number} [patience] in milliseconds
   * @returns {Promise<Answer>}
   * @throws {Trouble}
   */
  async ask(request, patience = LONG_PATIENCE) {
    if (new Blob([request.text]).size > LARGEST_TEXT) {
      throw new Trouble("tooLarge");
    }
    const reply = Promise.withResolvers();
    this.#port ??= this.#connect();
    this.#port.postMessage(request);
    this.#waiting.push(reply);
    const timer = setTimeout(() => this.close(), patience);
    try {
      return answerIn(await reply.promise, request);
    } finally {
      clearTimeout(timer);
    }
  }

  /** Ends the process, which Thunderbird kills if it must, and fails the open questions. */
  close(trouble = new Trouble("silent")) {
    this.#port?.disconnect();
    this.#port = undefined;
    for (const reply of this.#waiting.splice(0)) {
      reply.reject(trouble);
    }
  }

  #connect() {
    const port = messenger.runtime.connectNative(NAME);
    port.onMessage.addListener((reply) => {
      const question = this.#waiting.shift();
      if (question) {
        question.resolve(reply);
      } else {
        this.close();
      }
    });
    port.onDisconnect.addListener(() => this.close(troubleOf(port.error?.message ?? "")));
    return port;
  }
}

/** @param {string} error Thunderbird's words for a lost connection, which are never translated */
function troubleOf(error) {
  if (error.startsWith("No such native application")) {
    return new Trouble("missing");
  }
  return new Trouble(error.includes("exceeds the limit") ? "nonsense" : "crashed");
}

/**
 * @param {unknown} reply
 * @param {Request} request
 * @returns {Answer}
 */
function answerIn(reply, request) {
  /** @type {Record<string, unknown>} */
  const { version, text = request.text, why, error } = Object(reply);
  if (typeof version !== "string" || typeof why !== "string" || typeof text !== "string") {
    throw new Trouble("nonsense");
  }
  if (error !== undefined) {
    throw error === "too-large" ? new Trouble("tooLarge") : new Trouble("refused", why);
  }
  if (substanceOf(text, request.type) !== substanceOf(request.text, request.type)) {
    throw new Trouble("nonsense");
  }
  return { version, text, why };
}

/**
 * What justifying never changes. The host checks its own work, but this may not be our host.
 *
 * @param {string} text
 * @param {Request["type"]} type
 */
function substanceOf(text, type) {
  if (type === "plain") {
    return text
      .replace(/^[> ]+/gm, "")
      .match(/[^ \t\r\n]+/g)
      ?.join(" ");
  }
  const page = new DOMParser().parseFromString(text, "text/html");
  for (const element of page.querySelectorAll("[style]")) {
    element.removeAttribute("style");
  }
  return page.documentElement.outerHTML;
}
