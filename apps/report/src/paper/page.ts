import { figure, type Drawing } from "../page/figure.js";
import { html, type Content, type Html } from "../page/html.js";
import { formulas, mathStyle } from "../page/math.js";
import { section, table, wholePage } from "../page/shell.js";
import { AGREE_DB, TIGHT_DB, type Claim } from "./claims.js";
import { PATTERNS } from "./series.js";
import { TEX } from "./tex.js";

type Show = (name: string, title: string, caption: Content) => Html;

const FORMATS = ["svg", "png", "pdf", "csv"];

function paragraph(text: Content): Html {
  return html`<p>${text}</p>`;
}

function claimTable(claims: readonly Claim[]): Html {
  const rows = claims.map(({ where, claim, holds, finding }) => [
    html`<strong class="${holds ? "holds" : "fails"}">${holds ? "Holds" : "Fails"}</strong>`,
    html`${claim} <small>${where}</small>`,
    finding,
  ]);
  return section(
    "The claims, checked",
    paragraph(
      `Of these ${claims.length}, ${claims.filter(({ holds }) => holds).length} hold. Two curves agree where they are ` +
        `within ${AGREE_DB} dB. Bounds count as tight within ${TIGHT_DB} dB, about what the disk round a small square adds.`,
    ),
    table("prose", ["Result", "Claim", "What the numbers show"], rows),
  );
}

function model(show: Show): Html {
  return section(
    "The model",
    html`<p>
      The wavelength is λ = 0.125 m and the pitch is d = λ/3. The surface lies in the plane x = 0. The base station and
      the user are r<sub>q</sub> and r<sub>p</sub> from its centre, at angles ε<sub>q</sub> and ε<sub>p</sub> from its
      normal. A position in brackets is (distance, zenith, azimuth). The transmit SNR P̄ is the power that is sent over
      the noise power. Equation numbers are the paper's, and q is its q′. Each element has the pattern (3):
    </p>`,
    formulas(TEX.pattern, TEX.patternRange),
    show(
      "fig3",
      "Fig. 3. Element gain against angle",
      "The gain is a ratio, and 0 behind the surface. Our choice: straight axes, from 0° to 180°.",
    ),
    paragraph(
      "With the best phases the elements' paths add up to the SNR γ of the exact sum (17), (18), over all M elements. The far-field law (36), which the paper calls UPW, counts every element as the one at the centre:",
    ),
    formulas(TEX.sum, TEX.farField),
  );
}

function size(show: Show): Html {
  const caption = (q: number): string =>
    "A square surface, with the base station at [10, 0, 0] m, the user at [100, 0, 0] m and a transmit SNR of 90 dB. " +
    `${q === 0 ? "The limit is infinite. " : ""}Our choice: odd counts from 3 a side to 10 km. The far-field law leaves by the top.`;
  return section(
    "SNR against size",
    paragraph(
      "The disks inside and around the surface bound the sum's integral, by (23) and (25). On boresight a disk's SNR is (26), (27), and an endless disk gives the limit (32):",
    ),
    formulas(TEX.bounds, TEX.radii),
    formulas(TEX.disk, TEX.diskIntegral),
    PATTERNS.map(({ q, label, name }, k) =>
      show(`fig7${"abc"[k]}`, `Fig. 7(${"abc"[k]}). SNR against size, ${name} elements (${label})`, caption(q)),
    ),
  );
}

function distance(show: Show): Html {
  const caption = html`193 × 193 elements, 8 m a side. The base station is at (r<sub>q</sub>, π/3, π/6) and the user at
  (200 m, 3π/4, −π/5). Our choices: a transmit SNR of 90 dB, and 1 m to 100 m.`;
  return section(
    "SNR against distance",
    paragraph(
      "Off boresight the bounds (23) come from quadrature of (24). The far-field law is that of a co-phased surface, so its array factors (37) are 1.",
    ),
    PATTERNS.map(({ label, name }, k) =>
      show(`fig8${"abc"[k]}`, `Fig. 8(${"abc"[k]}). SNR against distance, ${name} elements (${label})`, caption),
    ),
  );
}

function row(show: Show): Html {
  return section(
    "A single row",
    html`<p>
      For q = ½ and a far user, a row has the closed form (39) and its limit (40). F is the elliptic integral of the
      first kind, φ<sub>q</sub> is the base station's azimuth, and α<sub>1</sub> + α<sub>2</sub> is the angle that the
      row spans there. Both treat the user as equally far from every element, which a long row is not.
    </p>`,
    formulas(TEX.row, TEX.rowLimit),
    show(
      "fig9",
      "Fig. 9. SNR against the length of a row",
      "One row along z with q = ½. The base station is at (10 m, π/3, π/6), the user at (100 m, 3π/4, −π/5), and the " +
        "transmit SNR is 120 dB. Our choices: lengths from 1 m to 10 km, and the true limit, which is (38) over the whole line.",
    ),
  );
}

function antennas(show: Show): Html {
  return section(
    "Several antennas",
    paragraph(
      "A distant base station with N antennas sends one plane wave, so its channel has rank one. The SNR is then (50), (51). For q = ½ and a user on boresight, the disks of the bounds (53) give (55):",
    ),
    formulas(TEX.rankOne, TEX.rankOneDisk),
    show(
      "fig10",
      "Fig. 10. SNR against size, with several antennas",
      "A square surface with q = ½. The base station is at (1 km, π/3, −π/4), the user at (10 m, π/2, 0), and the transmit " +
        "SNR is 90 dB. Our choices: 5 × 5 antennas λ/2 apart, and sides from 1 m to 100 m, which is small beside the base station's distance.",
    ),
    paragraph(
      "Close in, no single plane wave lights the whole surface. On the exact channel H of (43), the best unit beam v gives:",
    ),
    formulas(TEX.bestBeam),
    show(
      "fig-distance",
      "Our addition, not in the paper. The rank-one model as the base station comes close",
      "As Fig. 10, with 33 × 33 elements, 1.4 m a side. The steered beam is (49) on the exact channel. The best beam is " +
        "the best that a search found, and the ceiling is a proven bound that no beam exceeds.",
    ),
  );
}

/** The page of the paper's figures, from their drawings by name. */
export function paperPage(drawings: ReadonlyMap<string, Drawing>, claims: readonly Claim[]): string {
  const show: Show = (name, title, caption) => {
    const drawing = drawings.get(name);
    if (!drawing) throw new Error(`${name} was not drawn`);
    const links = FORMATS.map((format) => html` <a href="${name}.${format}">${format.toUpperCase()}</a>`);
    return figure(drawing, title, html`<strong>${title}.</strong> ${caption} <span class="screen">${links}</span>`);
  };
  return wholePage(
    "The paper's figures, reproduced",
    "Feng, Lu, Zeng, Li, Jin and Zhang, “Near-Field Modelling and Performance Analysis for Extremely Large-Scale IRS " +
      "Communications”. xlirs computed every curve and every check on this page.",
    [claimTable(claims), ...[model, size, distance, row, antennas].map((part) => part(show))],
    mathStyle(),
  );
}
