/// <reference lib="dom" />

export interface MapData {
  columns: string[];
  /** For each reach, and then each site, what a pointer over it shows. */
  reaches: string[][];
  sites: [string, string][][];
  palette: string[];
  /** For each choice of colouring, each reach's place in the palette, and its width in pixels. */
  colourings: { colours: number[]; widths: number[] }[];
  unitsPerKm: number;
}

/** Runs in the reader's browser. Its source is put in the page, so it can use nothing outside itself. */
export function startMaps(): void {
  for (const map of Array.from(document.querySelectorAll('.map'))) {
    const part = <Found extends Element>(selector: string): Found =>
      map.querySelector(selector) as Found;
    const data = JSON.parse(part('script').textContent ?? '') as MapData;
    const [svg, tip, bar] = [
      part<SVGSVGElement>('.rivers'),
      part<HTMLElement>('.tip'),
      part<HTMLElement>('.scale'),
    ];
    const view = svg.viewBox.baseVal;
    const { x, y, width, height } = view;
    const pixelsPerUnit = (): number => svg.getScreenCTM()?.a ?? 1;

    const drawScale = (): void => {
      const pixelsPerKm = pixelsPerUnit() * data.unitsPerKm;
      const power = 10 ** Math.floor(Math.log10(140 / pixelsPerKm));
      const km = power * ([5, 2].find((times) => times * power * pixelsPerKm <= 140) ?? 1);
      bar.style.width = `${km * pixelsPerKm}px`;
      bar.textContent = `${+km.toPrecision(1)} km`;
    };
    const zoom = (
      wanted: number,
      about = new DOMPoint(view.x + view.width / 2, view.y + view.height / 2),
    ): void => {
      const factor = Math.min(
        Math.max(wanted, view.width / width / 2),
        (2000 * view.width) / width,
      );
      view.x = about.x - (about.x - view.x) / factor;
      view.y = about.y - (about.y - view.y) / factor;
      view.width /= factor;
      view.height /= factor;
      drawScale();
    };
    const pan = (right: number, down: number): void => {
      view.x -= right / pixelsPerUnit();
      view.y -= down / pixelsPerUnit();
    };

    const describe = ({ clientX, clientY }: MouseEvent): void => {
      // A thin line is hard to hit, so the pixels around the pointer count too.
      const found = [0, 3, 6]
        .flatMap((far) => [0, 1, 2, 3, 4, 5, 6, 7].map((eighth) => [far, (eighth * Math.PI) / 4]))
        .reduce<SVGElement | undefined>((first, [far, angle]) => {
          if (first) return first;
          const under = document.elementFromPoint(
            clientX + far * Math.cos(angle),
            clientY + far * Math.sin(angle),
          );
          return under?.matches('[data-reach], [data-site]') ? (under as SVGElement) : undefined;
        }, undefined);
      svg.querySelector('.chosen')?.classList.remove('chosen');
      tip.hidden = !found;
      if (!found) return;
      found.classList.add('chosen');
      const { reach, site } = found.dataset;
      const facts = site
        ? data.sites[+site]
        : data.columns.map((name, i) => [name, data.reaches[Number(reach)][i]]);
      tip.replaceChildren(
        ...facts.flatMap((fact) =>
          fact.map((textContent, i) =>
            Object.assign(document.createElement(i ? 'dd' : 'dt'), { textContent }),
          ),
        ),
      );
      const frame = svg.getBoundingClientRect();
      const [across, down] = [clientX - frame.left, clientY - frame.top];
      tip.style.left = `${Math.max(0, across > frame.width / 2 ? across - tip.offsetWidth - 14 : across + 14)}px`;
      tip.style.top = `${Math.max(0, Math.min(down + 14, frame.height - tip.offsetHeight))}px`;
    };

    let held: PointerEvent | undefined;
    svg.addEventListener('pointerdown', (event) => {
      svg.setPointerCapture((held = event).pointerId);
      describe(event);
    });
    svg.addEventListener('lostpointercapture', () => (held = undefined));
    svg.addEventListener('pointerleave', (event) => (tip.hidden ||= event.pointerType === 'mouse'));
    svg.addEventListener('pointermove', (event) => {
      if (!held) return describe(event);
      pan(event.clientX - held.clientX, event.clientY - held.clientY);
      [held, tip.hidden] = [event, true];
    });
    svg.addEventListener('wheel', (event) => {
      event.preventDefault();
      const about = new DOMPoint(event.clientX, event.clientY).matrixTransform(
        svg.getScreenCTM()?.inverse(),
      );
      zoom(event.deltaY < 0 ? 1.25 : 0.8, about);
    });
    svg.addEventListener('keydown', (event) => {
      const step = {
        ArrowLeft: [40, 0],
        ArrowRight: [-40, 0],
        ArrowUp: [0, 40],
        ArrowDown: [0, -40],
      }[event.key];
      if (!step) return;
      event.preventDefault();
      pan(step[0], step[1]);
    });
    part('.in').addEventListener('click', () => zoom(2));
    part('.out').addEventListener('click', () => zoom(0.5));
    part('.whole').addEventListener('click', () => {
      Object.assign(view, { x, y, width, height });
      drawScale();
    });

    const choice = part<HTMLSelectElement>('select');
    const recolour = (): void => {
      const { colours, widths } = data.colourings[choice.selectedIndex];
      svg.querySelectorAll('[data-reach]').forEach((path, i) => {
        path.setAttribute('stroke', data.palette[colours[i]]);
        path.setAttribute('stroke-width', String(widths[i]));
      });
      map
        .querySelectorAll<HTMLElement>('.legend')
        .forEach((legend, i) => (legend.hidden = i !== choice.selectedIndex));
    };
    choice.addEventListener('change', recolour);
    window.addEventListener('resize', drawScale);
    recolour();
    drawScale();
  }
}
