// Pans, zooms and searches the drawing of the network, and picks out what a table's row is about.
(() => {
  'use strict';
  const MOST_NAMES = 120;
  const REACH = 14;
  const figure = document.querySelector('figure.map');
  const svg = figure.querySelector('svg');
  const [shapes, labels] = svg.querySelectorAll('g');
  const {width, height} = svg.viewBox.baseVal;
  const make = (parent, tag, attributes, text = '') => {
    const element = parent.namespaceURI === svg.namespaceURI ? document.createElementNS(svg.namespaceURI, tag) : document.createElement(tag);
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
    element.textContent = text;
    return parent.appendChild(element);
  };

  const parts = new Map();
  for (const path of shapes.querySelectorAll('[data-part]')) {
    const text = path.textContent;
    const isLink = path.matches('.link, .weak');
    const numbers = (path.getAttribute('d').split('M')[1] || '').match(/-?[\d.]+/g)?.map(Number) || [];
    const box = isLink || path.matches('.dot, .group') ? null : path.getBBox();
    const points = box ? [[box.x + box.width / 2, box.y + box.height / 2]]
      : Array.from({length: numbers.length >> 1}, (unused, at) => numbers.slice(2 * at, 2 * at + 2));
    parts.set(path.dataset.part, {path, text, isLink, points, name: text.split(' · ')[0], members: path.dataset.members?.split(' ')});
    // The line of details takes the place of the browser's own tooltip.
    path.replaceChildren();
  }
  const drawn = [...parts.values()].filter(part => !part.members);
  const picks = make(shapes, 'g', {class: 'picks'});
  const pointed = make(shapes, 'path', {class: 'pointed', d: ''});
  const names = make(svg, 'g', {});

  const bar = document.createElement('div');
  bar.className = 'tools';
  figure.prepend(bar);
  const search = make(bar, 'input', {type: 'search', placeholder: 'Find a node or link', 'aria-label': 'Find a node or link'});
  const details = document.createElement('p');
  details.className = 'details';
  details.setAttribute('aria-live', 'polite');
  svg.after(details);
  const HINT = 'Drag to move; zoom with two fingers, or Ctrl and the wheel. Point at a link or node for its details.';
  details.textContent = HINT;

  let view = d3.zoomIdentity;
  const zoom = d3.zoom().scaleExtent([1, 400]).extent([[0, 0], [width, height]]).translateExtent([[0, 0], [width, height]])
    // The wheel, and one finger on the whole map, go on scrolling the page.
    .filter(event => event.type === 'wheel' ? event.ctrlKey || event.metaKey : event.touches ? event.touches.length > 1 || view.k > 1 : !event.button)
    .wheelDelta(event => -Math.max(-0.5, Math.min(0.5, event.deltaY * (event.deltaMode ? 0.05 : 0.02))))
    .on('zoom', event => {
      view = event.transform;
      shapes.setAttribute('transform', view);
      shapes.style.setProperty('--shrink', 1 / view.k);
      figure.classList.toggle('zoomed', view.k > 1);
      labels.style.display = view.k > 1 ? 'none' : '';
      names.replaceChildren();
    })
    .on('end', () => {
      const seen = view.k === 1 ? [] : drawn.filter(part => !part.isLink).map(part => [part.name, ...view.apply(part.points[0])])
        .filter(([, x, y]) => x >= 0 && x <= width && y >= 0 && y <= height);
      const taken = [];
      const size = matchMedia('(max-width: 600px)').matches ? 19 : 11;
      for (const [name, x, y] of seen.length <= MOST_NAMES ? seen : []) {
        if (!taken.some(([left, right, top]) => x < right && x + 0.6 * size * name.length > left && Math.abs(y - top) < size)) {
          taken.push([x, x + 0.6 * size * name.length, y]);
          make(names, 'text', {class: 'name', x: x + 8, y: y + 4}, name);
        }
      }
    });
  const map = d3.select(svg).call(zoom);
  for (const [sign, label, action] of [['+', 'Zoom in', () => map.call(zoom.scaleBy, 2)], ['−', 'Zoom out', () => map.call(zoom.scaleBy, 0.5)], ['Whole', 'Show the whole network', () => pick([], HINT)]]) {
    make(bar, 'button', {type: 'button', 'aria-label': label}, sign).addEventListener('click', action);
  }

  function outline(part) {
    return part.isLink ? part.path.getAttribute('d') : `M${part.points[0].join(' ')}h0`;
  }

  function pick(chosen, words) {
    const all = chosen.flatMap(part => part.members ? part.members.map(member => parts.get(member)) : [part]).filter(Boolean);
    picks.replaceChildren();
    for (const isLink of [true, false]) {
      make(picks, 'path', {class: isLink ? 'picked' : 'picked point', d: all.filter(part => part.isLink === isLink).map(outline).join('')});
    }
    details.textContent = words;
    const points = all.flatMap(part => part.points);
    const [left, top, right, bottom] = points.reduce(([l, t, r, b], [x, y]) => [Math.min(l, x), Math.min(t, y), Math.max(r, x), Math.max(b, y)], [width, height, 0, 0]);
    // A single place is shown with some fifty others around it.
    const scale = points.length ? Math.max(1, Math.min(Math.sqrt(drawn.length / 100), 0.7 * width / (right - left), 0.7 * height / (bottom - top))) : 1;
    map.call(zoom.transform, scale === 1 ? d3.zoomIdentity
      : d3.zoomIdentity.translate(width / 2, height / 2).scale(scale).translate(-(left + right) / 2, -(top + bottom) / 2));
  }

  function distance(part, x, y) {
    return part.points.reduce((least, [toX, toY], at) => {
      const [fromX, fromY] = part.points[Math.max(0, at - 1)];
      const along = Math.max(0, Math.min(1, ((x - fromX) * (toX - fromX) + (y - fromY) * (toY - fromY)) / ((toX - fromX) ** 2 + (toY - fromY) ** 2) || 0));
      return Math.min(least, Math.hypot(x - fromX - along * (toX - fromX), y - fromY - along * (toY - fromY)));
    }, Infinity);
  }

  function point(event) {
    const [x, y] = view.invert(d3.pointer(event, svg));
    let nearest = null;
    let least = REACH;
    for (const part of drawn) {
      // A node wins over the links that end at it.
      const gap = distance(part, x, y) * view.k + (part.isLink ? 5 : 0);
      [nearest, least] = gap < least ? [part, gap] : [nearest, least];
    }
    pointed.setAttribute('d', nearest ? outline(nearest) : '');
    pointed.classList.toggle('point', Boolean(nearest && !nearest.isLink));
    details.textContent = nearest ? nearest.text : details.textContent;
  }
  svg.addEventListener('pointermove', event => event.buttons || point(event));
  svg.addEventListener('click', point);

  search.addEventListener('input', () => {
    const wanted = search.value.trim().toLowerCase();
    const all = wanted ? [...parts.values()].filter(part => part.name.toLowerCase().includes(wanted)) : [];
    const exact = all.filter(part => [wanted, `link ${wanted}`].includes(part.name.toLowerCase()) || part.name.toLowerCase().endsWith(`(${wanted})`));
    const found = exact.length ? exact : all;
    pick(found, !wanted ? HINT : found.length === 1 ? found[0].text : `${found.length || 'No'} nodes or links match.`);
  });

  for (const cell of document.querySelectorAll('td[data-parts]')) {
    const row = cell.parentElement;
    const chosen = cell.dataset.parts.split(' ').map(number => parts.get(number)).filter(Boolean);
    if (chosen.length) {
      const choose = () => {
        document.querySelector('tr.chosen')?.classList.remove('chosen');
        row.classList.add('chosen');
        pick(chosen, chosen.length === 1 ? chosen[0].text : cell.textContent);
        figure.scrollIntoView({block: 'nearest'});
      };
      row.tabIndex = 0;
      row.title = 'Show on the map';
      row.addEventListener('click', choose);
      row.addEventListener('keydown', event => event.key === 'Enter' && choose());
    }
  }
  addEventListener('beforeprint', () => pick([], HINT));
})();
