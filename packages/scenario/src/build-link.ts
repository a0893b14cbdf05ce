import {
  createLink,
  fromDb,
  toDb,
  uniformStates,
  type Aperture,
  type CellState,
  type Link,
  type LinkOptions,
  type TerminalOptions,
  type TerminalPattern,
} from "@xlirs/channel";
import { MAX_DB, PATTERNS } from "./keys.js";
import { countsOf, numberOf, poseOptionsOf, sidesOf, spacingOf, wavelengthOf, worldPositionOf } from "./layout.js";
import { need, refuseSetting, type Setting } from "./setting.js";

// k·T in watts per hertz, at the 290 K for which noise figures are defined.
const THERMAL_NOISE = 1.380649e-23 * 290;

/** The link that the settings describe, without its given phases. */
export function buildLink(root: Setting): Link {
  const wavelength = wavelengthOf(root);
  const [surface, bs, direct] = [need(root, "surface"), need(root, "bs"), root.keys?.direct];
  const { pattern, aperture, loss } = surface.keys ?? {};
  const { position, normal, facing, up } = poseOptionsOf(surface, wavelength);
  const station = terminalOf(bs, root, wavelength);
  return createLink({
    wavelength,
    surface: {
      position,
      normal,
      facing,
      up,
      elements: countsOf(surface, wavelength),
      spacing: spacingOf(surface, wavelength),
      q: pattern && (pattern.text ? PATTERNS[pattern.text] : numberOf(need(pattern, "q"), "")),
      aperture: aperture?.text as Aperture | undefined,
      efficiency: loss && fromDb(-numberOf(loss, "dB")),
      states: statesOf(surface),
    },
    bs: {
      position: station.position,
      gain: station.gain,
      pattern: station.pattern,
      antennas: bs.keys?.antennas && sidesOf(bs.keys.antennas, ""),
      spacing: spacingOf(bs, wavelength),
    },
    user: terminalOf(need(root, "user"), root, wavelength),
    power: powerOf(need(root, "power", "; give it with transmitSnr, or with transmit and noise")),
    direct: direct && { transmission: fromDb(-numberOf(need(direct, "loss", "; 0 dB is a clear path"), "dB")) },
  });
}

function statesOf(surface: Setting): CellState[] | undefined {
  const { bits, states } = surface.keys ?? {};
  if (bits) return uniformStates(numberOf(bits, ""));
  return states?.items?.map((state) => ({
    amplitude: numberOf(need(state, "amplitude"), ""),
    phase: numberOf(need(state, "phase"), "rad"),
  }));
}

function terminalOf(terminal: Setting, root: Setting, wavelength: number): TerminalOptions {
  const { gain, pattern } = terminal.keys ?? {};
  const ratio = gain && fromDb(numberOf(gain, "dBi"));
  if (pattern?.text === "horn" && !(ratio >= 2)) {
    if (!gain) refuseSetting(pattern, `is horn, which needs ${terminal.key}.gain of at least 3.02 dBi`);
    refuseSetting(gain, `must be at least 3.02 dBi for a horn, but is ${gain.text}`);
  }
  return {
    position: worldPositionOf(need(terminal, "position"), root, wavelength),
    gain: ratio,
    pattern: pattern?.text as TerminalPattern | undefined,
  };
}

function powerOf(power: Setting): LinkOptions["power"] {
  const keys = power.keys ?? {};
  const bandwidth = keys.bandwidth && numberOf(keys.bandwidth, "Hz");
  if (keys.transmitSnr) return { transmitSnr: fromDb(numberOf(keys.transmitSnr, "dB")), bandwidth };
  const transmit = need(power, "transmit", "; give it, such as 30 dBm, or power.transmitSnr in place of the noise");
  const noise = keys.noiseFigure
    ? THERMAL_NOISE *
      numberOf(need(power, "bandwidth", "; noiseFigure needs it"), "Hz") *
      fromDb(numberOf(keys.noiseFigure, "dB"))
    : numberOf(need(power, "noise", "; transmit needs it, or bandwidth with noiseFigure"), "W");
  const transmitSnr = numberOf(transmit, "W") / noise;
  if (Math.abs(toDb(transmitSnr)) > MAX_DB) {
    refuseSetting(
      transmit,
      `must be within ${MAX_DB} dB of the noise, but is ${toDb(transmitSnr).toFixed(0)} dB from it`,
    );
  }
  return { transmitSnr, noise, bandwidth };
}
