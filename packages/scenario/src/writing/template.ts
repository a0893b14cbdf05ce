const TEMPLATE = `# One radio link through a reflecting surface. Bare lengths are metres; angles, powers and gains need their unit.
version: 1
frequency: 28 GHz            # or wavelength: 10.7 mm

surface:
  size: [0.5 m, 0.5 m]       # width (y), then height (z); or elements: [93, 93]
  spacing: lambda/2          # between elements; one value or two
  pattern: cosine            # semi-isotropic, cosine, cosine-square, or {q: 0.285}
  aperture: cell             # an element collects over its own cell; "pattern" is the paper's model
  position: [0, 0, 0]        # of the centre
  normal: [1, 0, 0]          # or facing: a point
  # up: [0, 0, 1]
  # loss: 1 dB               # of the reflected power
  # bits: 2                  # or states: [{amplitude: -1 dB, phase: 20 deg}, 170 deg], or states: {file: cell.csv}
  # phases: {file: phases.csv, unit: deg}    # a given configuration, in place of the best one

bs:                          # the base station
  position: {distance: 20 m, zenith: 80 deg, azimuth: 30 deg}    # from the surface's centre, in its own frame
  gain: 8 dBi                # of each antenna
  # pattern: horn            # flat (the default), horn, dipole, tr38901, or {file: antenna.msi}
  # antennas: [8, 8]
  # spacing: lambda/2
  # facing: [0, 0, 0]        # or normal. Without, the array is parallel to the surface and aims at its centre
  # polarization: vertical   # horizontal, rhcp, lhcp, or a slant such as 45 deg

user:
  position: [5, -2, 0]       # x, y, z in the world's frame; takes every key of bs

power:                       # or transmitSnr: 90 dB alone, or transmit with noise: -90 dBm
  transmit: 20 dBm
  bandwidth: 100 MHz
  noiseFigure: 7 dB

# direct:                    # a free-space path from base station to user
#   loss: 30 dB              # on top of free space

# walls:
#   - {from: [3, 1], to: [3, 4], material: glass}    # upright; or loss: 7 dB

# For several of either, write a list under "users" or "surfaces". docs/scenario.md has those, and fading.
`;

/** A commented scenario that is valid as it stands. With `schemaUrl`, its first line points editors to the schema. */
export function scenarioTemplate(schemaUrl?: string): string {
  if (!schemaUrl) return TEMPLATE;
  return `# yaml-language-server: $schema=${schemaUrl.replace(/\s/g, encodeURIComponent)}\n${TEMPLATE}`;
}
