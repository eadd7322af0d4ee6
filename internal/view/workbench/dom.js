export const $ = (id) => document.getElementById(id);

// make builds an element. Strings among the children go in as text.
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}
