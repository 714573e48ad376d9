'use strict';
const [filter, kind, tint, shown, nothing] =
  ['filter', 'kind', 'tint', 'shown', 'nothing'].map(id => document.getElementById(id));

// A phrase is found whatever gaps and line breaks stand between its words.
const plain = text => text.toLowerCase().replace(/\s+/g, ' ').trim();

const messages = [...document.querySelectorAll('article')].map(article => ({
  article,
  text: plain([...article.querySelectorAll('[data-text]')].map(e => e.textContent).join(' ')),
  kinds: new Set([...article.querySelectorAll('[data-kind]')].map(e => e.dataset.kind)),
}));

function update() {
  const phrase = plain(filter.value);
  let count = 0;
  for (const {article, text, kinds} of messages) {
    article.hidden = !text.includes(phrase) || (kind.value !== '' && !kinds.has(kind.value));
    count += article.hidden ? 0 : 1;
  }
  shown.textContent = `${count} of ${messages.length} sampled`;
  nothing.hidden = count > 0 || messages.length === 0;
  document.body.classList.toggle('tinted', tint.checked);
}

document.addEventListener('input', update);
document.addEventListener('change', update);
update();
