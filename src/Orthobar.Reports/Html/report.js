'use strict';
const svgSpace = 'http://www.w3.org/2000/svg';
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const switches = all('#switches input').sort((one, other) => one.value - other.value);

// Switching sources

function showSwitchedSources() {
  for (const element of all('[data-source], [data-key]'))
    element.classList.toggle('off', !switches[element.dataset.source ?? element.dataset.key].checked);
}

document.querySelector('#switches').open = innerWidth >= 1150;
document.addEventListener('change', showSwitchedSources);
document.addEventListener('click', ({ target }) => {
  const key = target.closest('[data-key]');
  if (key) switches[key.dataset.key].click();
  if (target.dataset.show) {
    for (const box of switches) box.checked = target.dataset.show === 'all';
    showSwitchedSources();
  }
  if (target.dataset.save) save(target.closest('figure'), target.dataset.save);
});

// Folding

document.addEventListener('click', ({ target }) => {
  if (target.dataset.fold) for (const fold of all('main details')) fold.open = target.dataset.fold === 'open';
  const link = target.closest('nav a');
  if (link) for (const fold of all(`${link.hash} > details`)) fold.open = true;
});

// Pointing at markers

const reach = 9;
const { files, tips } = JSON.parse(document.querySelector('#tips').textContent);
const labels = document.querySelector('#labels').content.children;
const tip = document.querySelector('#tip');
const ring = document.createElementNS(svgSpace, 'circle');
ring.setAttribute('class', 'pointed');
ring.setAttribute('r', 6);
const parsed = new WeakMap();

// A polyline holds a whole series, and data-tips has the steps between its points' tips' numbers.
function markersOf(series) {
  if (!parsed.has(series)) {
    const steps = series.dataset.tips.split(' ');
    let number = 0;
    parsed.set(series, Array.from(series.points, ({ x, y }, i) => ({ x, y, tip: number += +steps[i] })));
  }
  return parsed.get(series);
}

function nearestMarker(svg, event) {
  const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
  let nearest = null, least = reach;
  for (const marker of all('[data-tips]:not(.off)', svg).flatMap(markersOf)) {
    const distance = Math.hypot(marker.x - at.x, marker.y - at.y);
    if (distance <= least) [nearest, least] = [marker, distance];
  }
  return nearest;
}

function element(name, ...children) {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

function fillTip([source, line, ...lines]) {
  const table = element('table');
  for (let i = 0; i < lines.length; i += 2)
    table.append(element('tr', element('td', labels[lines[i]].cloneNode(true)), element('td', String(lines[i + 1]))));
  tip.replaceChildren(table);
  if (source >= 0)
    tip.prepend(element('b', switches[source].parentElement.lastChild.cloneNode(true)), element('div', files[source] + (line ? `, line ${line}` : '')));
}

function hideTip() {
  tip.hidden = true;
  ring.remove();
}

function point(event) {
  const svg = event.target.closest?.('figure > svg');
  const marker = svg && nearestMarker(svg, event);
  if (!marker) return hideTip();
  ring.setAttribute('cx', marker.x);
  ring.setAttribute('cy', marker.y);
  svg.append(ring);
  fillTip(tips[marker.tip]);
  tip.hidden = false;
  tip.style.left = tip.style.top = 0;
  const beside = (at, size, room) => `${at + 16 + size < room ? at + 16 : Math.max(0, at - 16 - size)}px`;
  tip.style.top = beside(event.clientY, tip.offsetHeight, innerHeight);
  tip.style.left = beside(event.clientX, tip.offsetWidth, document.documentElement.clientWidth);
}

document.addEventListener('pointermove', point);
document.addEventListener('pointerdown', point);
document.addEventListener('scroll', hideTip);

// Saving a figure, without the sources that are switched off

const pngScale = 2.5;

async function save(figure, format) {
  const svg = figure.querySelector('svg').cloneNode(true);
  for (const hidden of all('.off, .pointed', svg)) hidden.remove();
  const fonts = document.createElementNS(svgSpace, 'style');
  fonts.textContent = document.querySelector('#fonts').textContent;
  svg.prepend(fonts);
  const file = new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' });
  const link = element('a');
  link.href = URL.createObjectURL(format === 'svg' ? file : await toPng(file, svg.viewBox.baseVal));
  link.download = `${figure.dataset.name}.${format}`;
  link.click();
}

async function toPng(svgFile, { width, height }) {
  const image = new Image();
  image.src = URL.createObjectURL(svgFile);
  await image.decode();
  const canvas = Object.assign(element('canvas'), { width: width * pngScale, height: height * pngScale });
  canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return new Promise(resolve => canvas.toBlob(resolve));
}
